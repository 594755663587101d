// Whole columns of labels, weights and scores, checked, for learners and evaluators alike.
import {
  type Batch,
  type ColumnKeeper,
  type ColumnVector,
  concatBuffers,
  doublesOf,
  firstNull,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { accessTo, type Dataset } from "./dataset.js";

/**
 * Every batch of the named columns that has rows.
 * @param keeper Takes the first column as it comes.
 */
export async function readBatches(
  dataset: Dataset,
  names: readonly string[],
  signal?: AbortSignal,
  keeper?: ColumnKeeper,
): Promise<Batch[]> {
  const batches: Batch[] = [];
  for await (const { length, columns } of accessTo(dataset).batches(names, signal)) {
    if (length === 0) continue;
    keeper?.add(columns[0]);
    batches.push({ length, columns: keeper ? columns.slice(1) : columns });
  }
  if (!keeper) return batches;
  const kept = keeper.finish();
  return batches.map(({ length, columns }, at) => ({ length, columns: [kept[at], ...columns] }));
}

const NEEDS_VALUE = "there must be one. Drop or fill such rows with df.na";

/** The values that occur in a numeric column with few of them. */
export interface Categories {
  /** One for each row or, on a cluster, each distinct value once. */
  readonly values: Float64Array;
  /** The row of the value at an index. A cluster's rows have no numbers. */
  readonly rowOf: (index: number) => number | undefined;
}

export async function readCategories(
  dataset: Dataset,
  role: string,
  name: string,
  signal?: AbortSignal,
): Promise<Categories> {
  const { cluster } = accessTo(dataset);
  const batches = await (cluster?.distinct(dataset, name, signal) ??
    readBatches(dataset, [name], signal));
  const parts = batches.map(({ columns }) => columns[0]);
  if (cluster && parts.some((part) => firstNull(part) >= 0))
    throw invalidValue(role, name, undefined, null, NEEDS_VALUE);
  return { values: numbersOf(parts, role, name), rowOf: (index) => (cluster ? undefined : index) };
}

/** The error for a value that a stage cannot take. Rows count from 1. */
export function invalidValue(
  role: string,
  column: string,
  row: number | undefined,
  value: unknown,
  rule: string,
): KindlingError {
  const place = row === undefined ? "a row" : `row ${row + 1}`;
  return new KindlingError(
    "INVALID_INPUT_VALUE",
    `The ${role} in ${place} of \`${column}\` is ${String(value)}, but ${rule}.`,
  );
}

/** The same for NaN and the infinities. */
export function notFinite(role: string, column: string, row: number, value: number): KindlingError {
  return invalidValue(role, column, row, value, "it must be a finite number");
}

/** Refuses a null in the parts of a column, the first of which comes after `start` rows. */
export function checkNoNull(
  parts: readonly ColumnVector[],
  role: string,
  column: string,
  start = 0,
): void {
  for (const part of parts) {
    const row = firstNull(part);
    if (row >= 0) throw invalidValue(role, column, start + row, null, NEEDS_VALUE);
    start += part.length;
  }
}

/** A numeric column as one array, which may share the column's memory. Nulls are refused. */
export function numbersOf(
  parts: readonly ColumnVector[],
  role: string,
  column: string,
): Float64Array {
  checkNoNull(parts, role, column);
  return parts.length === 1
    ? doublesOf(parts[0])
    : concatBuffers([new Float64Array(0), ...parts.map(doublesOf)]);
}

/** The same, refusing NaN and the infinities too. */
export function finiteNumbersOf(
  parts: readonly ColumnVector[],
  role: string,
  column: string,
): Float64Array {
  const values = numbersOf(parts, role, column);
  for (let row = 0; row < values.length; row++) {
    if (!Number.isFinite(values[row])) throw notFinite(role, column, row, values[row]);
  }
  return values;
}

/** A column of weights, which must be finite and not negative. */
export function weightsOf(parts: readonly ColumnVector[], column: string): Float64Array {
  const weights = finiteNumbersOf(parts, "weight", column);
  for (let row = 0; row < weights.length; row++) {
    if (weights[row] < 0)
      throw invalidValue("weight", column, row, weights[row], "it must not be negative");
  }
  return weights;
}

/** The error for a DataFrame with no rows. */
export function emptyInput(stageName: string): KindlingError {
  return new KindlingError("EMPTY_DATASET", `${stageName} was given no rows: the data is empty.`);
}
