import { type ColumnMetadata, Physical } from "../metadata.js";
import type { Leaf } from "./leaf.js";

/** A column of numbers, of booleans as 0 and 1, or of lists of them. A null is NaN. */
export interface StoredNumbers {
  readonly values: Float64Array;
  /** For lists: where each row's values begin, and where the last ends. */
  readonly offsets: Int32Array | undefined;
  readonly hasNulls: boolean;
  /** If not, it holds something else, and has no values here. */
  readonly isNumeric: boolean;
}

/** Notes where each list begins in a chunk with no nulls, and gives the number of rows after it. */
function markRows(
  { definitions, repetitions, most }: Leaf,
  offsets: Int32Array,
  rows: number,
  size: number,
): number {
  const { length } = definitions;
  const present = most.definition;
  for (let i = 0; i < length; i++) {
    if (repetitions[i] === 0) offsets[rows++] = size;
    if (definitions[i] === present) size++;
  }
  return rows;
}

/** @param emptyLevel The definition level of an empty list, if the column is of lists. */
export function numbersOf(
  file: Uint8Array,
  leaf: Leaf,
  chunks: readonly ColumnMetadata[],
  emptyLevel: number | undefined,
): StoredNumbers {
  const { definition: present, repetition: depth } = leaf.most;
  const isNumeric = depth < 2 && chunks.every(({ type }) => type !== Physical.BYTE_ARRAY);
  const total = isNumeric ? chunks.reduce((sum, { numValues }) => sum + numValues, 0) : 0;
  const values = new Float64Array(total);
  const offsets = depth > 0 ? new Int32Array(total + 1) : undefined;
  let [size, rows, hasNulls] = [0, 0, false];
  for (const chunk of isNumeric ? chunks : []) {
    leaf.load(file, chunk);
    const { definitions, repetitions } = leaf;
    let hasGaps = false;
    for (let level = 0; level < present; level++)
      hasGaps ||= level !== emptyLevel && definitions.includes(level);
    hasNulls ||= hasGaps;
    if (!hasGaps) {
      const count = leaf.copyInto(values, size);
      if (offsets) rows = markRows(leaf, offsets, rows, size);
      size += count;
      continue;
    }
    for (let i = 0; i < definitions.length; i++) {
      if (offsets && repetitions[i] === 0) offsets[rows++] = size;
      if (definitions[i] === present) values[size++] = Number(leaf.take());
      else if (definitions[i] !== emptyLevel) values[size++] = NaN;
    }
  }
  if (offsets) offsets[rows] = size;
  return {
    values: values.subarray(0, size),
    offsets: offsets?.subarray(0, rows + 1),
    hasNulls,
    isNumeric,
  };
}
