import type { PackedMatrix } from "@kindling/linalg/packed";
import type { Arena } from "@kindling/wasm";

/** Some of a matrix's columns. */
export interface ColumnChoice {
  readonly features: PackedMatrix;
  /** Where each of them is in the whole matrix. */
  readonly columns: Int32Array;
}

/** Dropping fewer columns than this is not worth a second copy of the indices. */
const WORTH_DROPPING = 1024;

export function allColumns(features: PackedMatrix): ColumnChoice {
  return { features, columns: new Int32Array(features.numCols).map((_, j) => j) };
}

/**
 * Leaves out the columns that no row stores. Hashed text uses a small share of its 262,144, and an
 * optimizer keeps some twenty-five vectors of that width for each class.
 */
export function storedColumns(arena: Arena, matrix: PackedMatrix): ColumnChoice {
  const { sparse, numCols } = matrix;
  if (!sparse || numCols < WORTH_DROPPING) return allColumns(matrix);
  const positions = new Int32Array(numCols);
  const stored = sparse.indices.view();
  for (let k = 0; k < stored.length; k++) positions[stored[k]] = 1;
  const used: number[] = [];
  for (let j = positions.indexOf(1); j >= 0; j = positions.indexOf(1, j + 1)) used.push(j);
  const columns = Int32Array.from(used);
  if (numCols - columns.length < WORTH_DROPPING) return allColumns(matrix);

  columns.forEach((column, position) => (positions[column] = position));
  const indices = arena.reserve(Int32Array, stored.length);
  const [source, target] = [sparse.indices.view(), indices.view()];
  for (let k = 0; k < source.length; k++) target[k] = positions[source[k]];
  return {
    features: { ...matrix, numCols: columns.length, sparse: { offsets: sparse.offsets, indices } },
    columns,
  };
}
