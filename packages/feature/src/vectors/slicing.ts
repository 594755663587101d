import { denseVectorColumn, type VectorColumn, vectorSize } from "@kindling/columns/internal";
import { isSparseRow } from "../vector-stage.js";
import { VectorWriter } from "../vector-writer.js";

/**
 * Keeps some distinct slots of each vector, in the order given. Each row keeps its form.
 * @param tooShort Makes the error for a vector that lacks a slot.
 */
export function slicing(
  slots: readonly number[],
  tooShort: (slot: number, size: number) => Error,
): (column: VectorColumn) => VectorColumn {
  const last = slots.reduce((most, slot) => Math.max(most, slot), -1);
  const positions = new Map(slots.map((slot, position) => [slot, position]));
  const writer = new VectorWriter();
  return (column) => {
    const { length, offsets, values, sparse } = column;
    for (let row = 0; row < length; row++) {
      if (vectorSize(column, row) <= last) throw tooShort(last, vectorSize(column, row));
    }
    if (!sparse) {
      const kept = new Float64Array(length * slots.length);
      for (let row = 0, at = 0; row < length; row++) {
        for (let k = 0; k < slots.length; k++) kept[at++] = values[offsets[row] + slots[k]];
      }
      return denseVectorColumn(kept, length);
    }
    return writer.column(length, (row) => {
      if (!isSparseRow(column, row)) {
        for (let k = 0; k < slots.length; k++) writer.push(k, values[offsets[row] + slots[k]]);
        return writer.end(slots.length, "dense");
      }
      for (let k = offsets[row]; k < offsets[row + 1]; k++) {
        const position = positions.get(sparse.indices[k]);
        if (position !== undefined) writer.add(position, values[k]);
      }
      writer.end(slots.length, "sparse");
    });
  };
}
