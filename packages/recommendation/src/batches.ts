// The columns of the tables that a model gives.
import type { ColumnVector, ListColumn } from "@kindling/columns/internal";

/** Elements cut into `length` arrays of one size. */
export function evenLists(elements: ColumnVector, length: number): ListColumn {
  const size = length > 0 ? elements.length / length : 0;
  const offsets = new Int32Array(length + 1).map((_, row) => row * size);
  return { kind: "list", length, valid: undefined, offsets, elements };
}
