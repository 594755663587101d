// A column's values in memory. The buffers are Arrow's, with two differences that keep loops
// simple: validity takes a byte a row, and narrow numbers are widened to one of three arrays.
// Columns are never changed once made, so they share buffers freely. `offsets` has `length + 1`
// entries and need not start at 0.
import type { Matrix } from "@kindling/linalg";
import type { RowRun } from "@kindling/linalg/packed";
import type { DataType } from "./data-type.js";
import type { Dictionary } from "./dictionary.js";

interface Rows {
  readonly length: number;
  /** 1 for a value and 0 for a null, whose slot may hold anything. Absent if there is no null. */
  readonly valid?: Uint8Array;
}

/** 0 or 1. A column of the `void` type is one of these, all null. */
export interface BooleanColumn extends Rows {
  readonly kind: "boolean";
  readonly values: Uint8Array;
}

/** Bytes, shorts, ints, and dates as days since 1970. */
export interface IntColumn extends Rows {
  readonly kind: "int";
  readonly values: Int32Array;
}

/** Longs, and timestamps as microseconds since 1970. */
export interface LongColumn extends Rows {
  readonly kind: "long";
  readonly values: BigInt64Array;
}

/** Doubles, decimals, and floats, which are already rounded to 32 bits. */
export interface DoubleColumn extends Rows {
  readonly kind: "double";
  readonly values: Float64Array;
}

/** Each value is a code into `dictionary`. A null row's code must not be looked up. */
export interface StringColumn extends Rows {
  readonly kind: "string";
  readonly values: Int32Array;
  readonly dictionary: Dictionary;
}

export interface BinaryColumn extends Rows {
  readonly kind: "binary";
  readonly offsets: Int32Array;
  readonly bytes: Uint8Array;
}

/** Arrays, and maps as arrays of `key`, `value` structs. */
export interface ListColumn extends Rows {
  readonly kind: "list";
  readonly offsets: Int32Array;
  readonly elements: ColumnVector;
}

export interface StructColumn extends Rows {
  readonly kind: "struct";
  readonly fields: readonly ColumnVector[];
}

/** Vectors end to end. Each row keeps its own form, which shows in Spark's output and sort order. */
export interface VectorColumn extends Rows {
  readonly kind: "vector";
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  /** Absent when every row is dense. With it, the column is CSR. */
  readonly sparse?: {
    /** A sparse row's size, or {@link DENSE_ROW}. */
    readonly sizes: Int32Array;
    /** The index of each of `values`, in dense rows too. */
    readonly indices: Int32Array;
  };
  /** Where `values` lies in Wasm memory, if it does. Reading `values` then makes a copy. */
  readonly resident?: RowRun["resident"];
}

export const DENSE_ROW = -1;

/** Matrix columns are rare and short, so they hold objects. */
export interface MatrixColumn extends Rows {
  readonly kind: "matrix";
  readonly matrices: readonly (Matrix | null)[];
}

/** A column with one array element a row. */
export type FlatColumn = BooleanColumn | IntColumn | LongColumn | DoubleColumn | StringColumn;

export type ColumnVector =
  FlatColumn | BinaryColumn | ListColumn | StructColumn | VectorColumn | MatrixColumn;

/** Some consecutive rows of a table, with a column for each field of its schema. */
export interface Batch {
  readonly length: number;
  readonly columns: readonly ColumnVector[];
}

const KINDS: Readonly<Record<DataType["typeName"], ColumnVector["kind"]>> = {
  void: "boolean",
  boolean: "boolean",
  byte: "int",
  short: "int",
  integer: "int",
  date: "int",
  long: "long",
  timestamp: "long",
  timestamp_ntz: "long",
  year_month_interval: "int",
  day_time_interval: "long",
  float: "double",
  double: "double",
  decimal: "double",
  string: "string",
  binary: "binary",
  array: "list",
  map: "list",
  struct: "struct",
  vector: "vector",
  matrix: "matrix",
};

/** The kind of column that holds a type. */
export const kindOf = (type: DataType): ColumnVector["kind"] => KINDS[type.typeName];

/** Whether columns of a kind are {@link FlatColumn}s. */
export const isFlat = (kind: ColumnVector["kind"]): kind is FlatColumn["kind"] =>
  kind === "int" || kind === "double" || kind === "string" || kind === "long" || kind === "boolean";

export function doubleColumn(values: Float64Array, valid?: Uint8Array): DoubleColumn {
  return { kind: "double", length: values.length, valid, values };
}

export function intColumn(values: Int32Array): IntColumn {
  return { kind: "int", length: values.length, valid: undefined, values };
}

/** A column of dense vectors of one size, from their values row by row. */
export function denseVectorColumn(values: Float64Array, length: number): VectorColumn {
  const size = length > 0 ? values.length / length : 0;
  const offsets = new Int32Array(length + 1);
  for (let row = 1; row <= length; row++) offsets[row] = row * size;
  return { kind: "vector", length, valid: undefined, offsets, values, sparse: undefined };
}

/** The size of the vector in a row. */
export function vectorSize({ offsets, sparse }: VectorColumn, row: number): number {
  const size = sparse ? sparse.sizes[row] : DENSE_ROW;
  return size === DENSE_ROW ? offsets[row + 1] - offsets[row] : size;
}

/** A numeric or boolean column's values as doubles, without a copy if they already are. */
export function doublesOf(column: ColumnVector): Float64Array {
  if (column.kind === "double") return column.values;
  const { values } = column as IntColumn | LongColumn | BooleanColumn;
  if (!(values instanceof BigInt64Array)) return new Float64Array(values);
  const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const doubles = new Float64Array(values.length);
  for (let i = 0; i < doubles.length; i++) {
    doubles[i] = halves[2 * i + 1] * 2 ** 32 + (halves[2 * i] >>> 0);
  }
  return doubles;
}

/** The first row that is null, or -1. */
export const firstNull = (column: ColumnVector): number => column.valid?.indexOf(0) ?? -1;
