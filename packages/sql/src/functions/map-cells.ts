// Running a function's row form on columns.
import type { DataType } from "@kindling/columns";
import {
  type ColumnVector,
  kindOf,
  type StringColumn,
  takeColumn,
} from "@kindling/columns/internal";
import type { Evaluator, Scalar } from "../analyzer/scalar.js";
import { type Cell, cellReader, columnOfCells } from "../engine/cells.js";
import type { Chunk } from "../engine/chunk.js";
import { andMasks, selectedRows } from "../kernels/masks.js";
import type { Scratch } from "../kernels/scratch.js";
import type { Form } from "./define.js";

/** The rows at which none of the columns is null, or `undefined` if that is all of them. */
export function jointValidity(
  columns: readonly ColumnVector[],
  scratch?: Scratch,
): Uint8Array | undefined {
  return columns.reduce<Uint8Array | undefined>(
    (all, { valid }) => (all && valid ? andMasks(all, valid, scratch) : (all ?? valid)),
    undefined,
  );
}

/** As in Spark, an argument cannot fail on a row where one before it is null. */
export function evaluateArguments(
  evaluators: readonly Evaluator[],
  chunk: Chunk,
  scratch?: Scratch,
): ColumnVector[] {
  const columns: ColumnVector[] = [];
  for (const evaluate of evaluators) {
    try {
      columns.push(evaluate(chunk, scratch));
    } catch (error) {
      const valid = jointValidity(columns);
      if (!valid) throw error;
      const rows = selectedRows(valid);
      const picks = new Int32Array(chunk.length).fill(-1);
      rows.forEach((row, i) => (picks[row] = i));
      columns.push(takeColumn(evaluate(chunk.take(rows)), picks));
    }
  }
  return columns;
}

const FLAT_ARRAYS = {
  boolean: Uint8Array,
  int: Int32Array,
  long: BigInt64Array,
  double: Float64Array,
};

/** A column of each row's result. Numbers go straight into its buffer. */
function gather(length: number, type: DataType, result: (row: number) => Cell): ColumnVector {
  const kind = kindOf(type);
  if (!(kind in FLAT_ARRAYS)) {
    const cells = new Array<Cell>(length);
    for (let row = 0; row < length; row++) cells[row] = result(row);
    return columnOfCells(cells, type);
  }
  const values = new FLAT_ARRAYS[kind as keyof typeof FLAT_ARRAYS](length);
  let valid: Uint8Array | undefined;
  for (let row = 0; row < length; row++) {
    const cell = result(row);
    if (cell === null) (valid ??= new Uint8Array(length).fill(1))[row] = 0;
    else values[row] = cell as never;
  }
  return { kind, length, valid, values } as ColumnVector;
}

function rowFunction(form: Form, columns: readonly ColumnVector[]): (row: number) => Cell {
  const apply = form.row as (...cells: Cell[]) => Cell;
  const readers = columns.map(cellReader);
  const [first, second, third] = readers;
  if (readers.length === 1) return (row) => apply(first(row));
  if (readers.length === 2) return (row) => apply(first(row), second(row));
  if (readers.length === 3) return (row) => apply(first(row), second(row), third(row));
  return (row) => apply(...readers.map((read) => read(row)));
}

/** Computes a result once for each string that is in use. */
function perString(
  { length, values, valid, dictionary }: StringColumn,
  result: (row: number) => Cell,
  form: Form,
): ColumnVector {
  const cells: Cell[] = [];
  const places = new Int32Array(dictionary.length + 1).fill(-1);
  const picks = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    const code = valid && !valid[row] ? dictionary.length : values[row];
    if (places[code] < 0) places[code] = cells.push(result(row)) - 1;
    picks[row] = places[code];
  }
  return takeColumn(columnOfCells(cells, form.returns), picks);
}

export function mapCells(
  form: Form,
  args: readonly Scalar[],
  columns: readonly ColumnVector[],
  length: number,
): ColumnVector {
  const apply = rowFunction(form, columns);
  const valid = form.seesNulls ? undefined : jointValidity(columns);
  const result = valid ? (row: number): Cell => (valid[row] ? apply(row) : null) : apply;
  const [varying, other] = columns.filter((_, i) => args[i].kind !== "constant");
  if (
    varying?.kind === "string" &&
    !other &&
    form.deterministic !== false &&
    varying.dictionary.length < length
  ) {
    return perString(varying, result, form);
  }
  return gather(length, form.returns, result);
}
