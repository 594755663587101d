import { KindlingError } from "@kindling/core";
import { isLong } from "@kindling/core/internal";
import { SparseVector, type Vector } from "@kindling/linalg";
import { isMatrix, isVector } from "@kindling/linalg/internal";
import { type ColumnVector, DENSE_ROW, doubleColumn, type VectorColumn } from "./column-vector.js";
import { type DataType, type MapType, StructType } from "./data-type.js";
import { Dictionary } from "./dictionary.js";
import { MILLISECONDS_PER_DAY } from "./read-values.js";

const isDate = (value: unknown): boolean => value instanceof Date && !Number.isNaN(value.getTime());
const isNumber = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "bigint";
const isObject = (value: unknown): boolean => typeof value === "object";
const hasBits =
  (bits: number) =>
  (value: unknown): boolean =>
    typeof value === "number" && (value << (32 - bits)) >> (32 - bits) === value;

const FITS: Readonly<Record<DataType["typeName"], (value: unknown) => boolean>> = {
  void: () => false,
  boolean: (value) => typeof value === "boolean",
  byte: hasBits(8),
  short: hasBits(16),
  integer: hasBits(32),
  long: isLong,
  float: isNumber,
  double: isNumber,
  decimal: isNumber,
  string: (value) => typeof value === "string",
  binary: (value) => value instanceof Uint8Array,
  date: isDate,
  timestamp: isDate,
  timestamp_ntz: isDate,
  year_month_interval: hasBits(32),
  day_time_interval: Number.isFinite,
  array: (value) => Array.isArray(value) || ArrayBuffer.isView(value),
  map: isObject,
  struct: isObject,
  vector: isVector,
  matrix: isMatrix,
};

/** A value as an error message shows it. */
export function describeValue(value: unknown): string {
  const isPlain = typeof value === "object" && value !== null && !isVector(value);
  const plain = (_: string, item: unknown): unknown =>
    typeof item === "bigint" ? `${item}` : item;
  try {
    const text =
      typeof value === "string" || isPlain ? JSON.stringify(value, plain) : String(value);
    return text.length > 80 ? `${text.slice(0, 80)}…` : text;
  } catch {
    return "an object that holds itself or is nested very deeply";
  }
}

/** The struct that holds one entry of a map. */
export const entryType = ({ keyType, valueType }: MapType): StructType =>
  new StructType().add("key", keyType, false).add("value", valueType);

/** The running totals of `length` sizes, from 0. */
export function offsetsOf(length: number, sizeAt: (row: number) => number): Int32Array {
  const offsets = new Int32Array(length + 1);
  let total = 0;
  for (let row = 0; row < length; row++) offsets[row + 1] = total += sizeAt(row);
  if (total < 2 ** 31) return offsets;
  throw new KindlingError("OUT_OF_MEMORY", `A column cannot hold ${total} elements in one batch.`);
}

function fill<E, A extends { [row: number]: E }>(
  array: A,
  values: readonly unknown[],
  convert: (value: never) => E,
): A {
  for (let row = 0; row < values.length; row++) {
    if (values[row] != null) array[row] = convert(values[row] as never);
  }
  return array;
}

function vectorBuffers(
  vectors: readonly (Vector | null)[],
): Pick<VectorColumn, "offsets" | "values" | "sparse"> {
  const offsets = offsetsOf(vectors.length, (row) => vectors[row]?.values.length ?? 0);
  const values = new Float64Array(offsets[vectors.length]);
  vectors.forEach((vector, row) => vector && values.set(vector.values, offsets[row]));
  if (!vectors.some((vector) => vector instanceof SparseVector)) {
    return { offsets, values, sparse: undefined };
  }
  const sizes = new Int32Array(vectors.length).fill(DENSE_ROW);
  const indices = new Int32Array(values.length);
  vectors.forEach((vector, row) => {
    let at = offsets[row];
    vector?.foreachActive((index) => (indices[at++] = index));
    if (vector instanceof SparseVector) sizes[row] = vector.size;
  });
  return { offsets, values, sparse: { sizes, indices } };
}

function validityOf(
  values: readonly unknown[],
  type: DataType,
  name: string,
): Uint8Array | undefined {
  const fits = FITS[type.typeName];
  let valid: Uint8Array | undefined;
  for (let row = 0; row < values.length; row++) {
    if (values[row] == null) {
      (valid ??= new Uint8Array(values.length).fill(1))[row] = 0;
    } else if (!fits(values[row])) {
      const message = `\`${name}\` has the type ${type.simpleString}, which cannot hold ${describeValue(values[row])}.`;
      throw new KindlingError("INVALID_EXTERNAL_TYPE", message);
    }
  }
  return valid;
}

/**
 * Makes a column from the values that users see; `null` and `undefined` are null. A struct is an
 * object or a positional array, and a map a `Map` or an object.
 * @param name What an error calls the column.
 */
export function buildColumn(
  values: readonly unknown[],
  type: DataType,
  name: string,
): ColumnVector {
  const { length } = values;
  const valid = validityOf(values, type, name);
  const list = (lists: readonly (ArrayLike<unknown> | null)[], of: DataType): ColumnVector => {
    const offsets = offsetsOf(length, (row) => lists[row]?.length ?? 0);
    const items = lists.flatMap((items) => (items ? Array.from(items) : []));
    return { kind: "list", length, valid, offsets, elements: buildColumn(items, of, name) };
  };
  const ints = (convert: (value: never) => number): ColumnVector => {
    return { kind: "int", length, valid, values: fill(new Int32Array(length), values, convert) };
  };
  const longs = (convert: (value: never) => bigint): ColumnVector => {
    return {
      kind: "long",
      length,
      valid,
      values: fill(new BigInt64Array(length), values, convert),
    };
  };
  const doubles = (convert: (value: never) => number): ColumnVector =>
    doubleColumn(fill(new Float64Array(length), values, convert), valid);
  switch (type.typeName) {
    case "void":
    case "boolean":
      return {
        kind: "boolean",
        length,
        valid,
        values: fill(new Uint8Array(length), values, Number),
      };
    case "byte":
    case "short":
    case "integer":
    case "year_month_interval":
      return ints(Number);
    case "date":
      return ints((date: Date) => Math.floor(date.getTime() / MILLISECONDS_PER_DAY));
    case "long":
      return longs(BigInt);
    case "timestamp":
    case "timestamp_ntz":
      return longs((date: Date) => BigInt(date.getTime()) * 1000n);
    case "day_time_interval":
      return longs((milliseconds: number) => BigInt(Math.round(milliseconds * 1000)));
    case "float":
      return doubles((value) => Math.fround(Number(value)));
    case "double":
    case "decimal":
      return doubles(Number);
    case "string": {
      const known = new Map<string, number>();
      const code = (text: string): number =>
        known.get(text) ?? known.set(text, known.size).size - 1;
      const codes = fill(new Int32Array(length), values, code);
      const dictionary = new Dictionary([...known.keys()]);
      return { kind: "string", length, valid, values: codes, dictionary };
    }
    case "binary": {
      const blobs = values as (Uint8Array | null)[];
      const offsets = offsetsOf(length, (row) => blobs[row]?.length ?? 0);
      const bytes = new Uint8Array(offsets[length]);
      blobs.forEach((blob, row) => blob && bytes.set(blob, offsets[row]));
      return { kind: "binary", length, valid, offsets, bytes };
    }
    case "array":
      return list(values as (unknown[] | null)[], type.elementType);
    case "map": {
      const entries = (map: unknown): unknown[] =>
        map instanceof Map ? [...map] : Object.entries(map ?? {});
      return list(values.map(entries), entryType(type));
    }
    case "struct":
      return { kind: "struct", length, valid, fields: buildColumns(values, type, `${name}.`) };
    case "vector":
      return { kind: "vector", length, valid, ...vectorBuffers(values as (Vector | null)[]) };
    case "matrix":
      return {
        kind: "matrix",
        length,
        valid,
        matrices: values.map((value) => (isMatrix(value) ? value : null)),
      };
  }
}

/** Makes a column for each field, from rows that are objects or positional arrays. */
export function buildColumns(
  rows: readonly unknown[],
  schema: StructType,
  prefix = "",
): ColumnVector[] {
  return schema.fields.map(({ name, dataType }, position) => {
    // Every object inherits names such as `constructor`, which must not be taken for values.
    const mustBeOwn = name in Object.prototype;
    const cell = (row: unknown): unknown => {
      if (Array.isArray(row)) return row[position];
      if (row == null || (mustBeOwn && !Object.hasOwn(row, name))) return null;
      return (row as Record<string, unknown>)[name];
    };
    return buildColumn(rows.map(cell), dataType, prefix + name);
  });
}
