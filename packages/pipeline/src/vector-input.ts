// Checks on the vectors that a model is given, for its row code and its batch code.
import {
  type ColumnVector,
  describeValue,
  doublesOf,
  firstNull,
  vectorAt,
  type VectorColumn,
  vectorSize,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { DenseVector, type Vector } from "@kindling/linalg";
import { isVector } from "@kindling/linalg/internal";

/**
 * The value, which must be a vector and, if `size` is given, of that size.
 * @param column Where the value is from, if it is from a column.
 */
export function checkedVector(
  value: unknown,
  stageName: string,
  column?: string,
  size?: number,
): Vector {
  if (isVector(value) && (size === undefined || value.size === size)) return value;
  const where = column === undefined ? "" : ` in \`${column}\``;
  if (isVector(value)) {
    const message = `${stageName} needs vectors of size ${size}${where}, but got one of size ${value.size}.`;
    throw new KindlingError("VECTOR_SIZE_MISMATCH", message);
  }
  throw new KindlingError(
    "INVALID_VECTOR",
    `${stageName} needs a vector${where}, but got ${describeValue(value ?? null)}.`,
  );
}

/** What the clustering stages take as features. */
export const VECTOR_OR_ARRAY = ["vector", "number[]"] as const;

/** An array of numbers as a vector, with NaN for a null. Any other value stays as it is. */
export function arrayAsVector(value: unknown): unknown {
  return Array.isArray(value) ? new DenseVector(value.map((item) => Number(item ?? NaN))) : value;
}

/** The same for a column. */
export function arraysAsVectors(column: ColumnVector): ColumnVector {
  if (column.kind !== "list") return column;
  const { length, valid, offsets, elements } = column;
  const numbers = doublesOf(elements);
  const values = elements.valid ? numbers.map((x, i) => (elements.valid?.[i] ? x : NaN)) : numbers;
  return { kind: "vector", length, valid, offsets, values, sparse: undefined };
}

/** The first row that is null or has a vector of another size, or -1. */
function firstMisfit(column: VectorColumn, size: number): number {
  const { length, offsets } = column;
  const end = column.valid?.includes(0) ? firstNull(column) : length;
  let row = 0;
  if (column.sparse) while (row < end && vectorSize(column, row) === size) row++;
  else while (row < end && offsets[row + 1] - offsets[row] === size) row++;
  return row < length ? row : -1;
}

/** Whether every row of a column is a vector of this size. */
export function isUniform(column: ColumnVector, size: number): column is VectorColumn {
  return column.kind === "vector" && firstMisfit(column, size) < 0;
}

/** Refuses a column unless every row is a vector of this size. */
export function checkUniform(
  column: VectorColumn,
  size: number,
  stageName: string,
  name: string,
): void {
  const row = firstMisfit(column, size);
  if (row < 0) return;
  checkedVector(column.valid?.[row] === 0 ? null : vectorAt(column, row), stageName, name, size);
}

/** The most slots that a stage gives a vector. */
export const MAX_VECTOR_SIZE = 2 ** 24;
