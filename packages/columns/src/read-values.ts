import { narrowLong } from "@kindling/core/internal";
import { DenseVector, SparseVector, type Vector } from "@kindling/linalg";
import {
  type ColumnVector,
  DENSE_ROW,
  type StringColumn,
  type StructColumn,
  type VectorColumn,
} from "./column-vector.js";
import type { DataType, StructType } from "./data-type.js";

/** Gives the JavaScript value in a row, or `null`. */
export type ValueReader = (row: number) => unknown;

export const MILLISECONDS_PER_DAY = 86_400_000;

/** The vector in a row that is not null. It shares the column's memory. */
export function vectorAt({ offsets, values, sparse }: VectorColumn, row: number): Vector {
  const start = offsets[row];
  const end = offsets[row + 1];
  const size = sparse ? sparse.sizes[row] : DENSE_ROW;
  return sparse && size !== DENSE_ROW
    ? new SparseVector(size, partOf(sparse.indices, start, end), partOf(values, start, end))
    : new DenseVector(partOf(values, start, end));
}

/** A view of a short array is slow to make, and a single row needs none. */
function partOf<T extends Int32Array | Float64Array>(array: T, start: number, end: number): T {
  return end - start === array.length ? array : (array.subarray(start, end) as T);
}

function dateOfMicroseconds(microseconds: bigint): Date {
  const remainder = microseconds % 1000n;
  return new Date(Number(microseconds / 1000n) - (remainder < 0n ? 1 : 0));
}

/** Gives each row of some columns as an object keyed by field name. */
export function rowReader(
  columns: readonly ColumnVector[],
  schema: StructType,
): (row: number) => Record<string, unknown> {
  const names = schema.fieldNames;
  const readers = schema.fields.map((field, i) => valueReader(columns[i], field.dataType));
  // Copying a template gives every row one shape, and makes even `__proto__` an ordinary key.
  const template = Object.fromEntries<unknown>(names.map((name) => [name, null]));
  return (row) => {
    const object = { ...template };
    for (let i = 0; i < names.length; i++) object[names[i]] = readers[i](row);
    return object;
  };
}

/** Reads the rows that are not null. A few rows do not decode all of a long dictionary. */
export function stringReader({
  length,
  values,
  dictionary,
}: StringColumn): (row: number) => string {
  if (dictionary.length > 8 * length) return (row) => dictionary.at(values[row]);
  return (row) => dictionary.strings[values[row]];
}

export function listReader<T>(
  offsets: Int32Array,
  element: (at: number) => T,
): (row: number) => T[] {
  return (row) => {
    const items = [];
    for (let k = offsets[row]; k < offsets[row + 1]; k++) items.push(element(k));
    return items;
  };
}

function presentValueReader(column: ColumnVector, type: DataType): ValueReader {
  switch (column.kind) {
    case "boolean":
      return (row) => column.values[row] !== 0;
    case "int":
      if (type.typeName === "date")
        return (row) => new Date(column.values[row] * MILLISECONDS_PER_DAY);
      return (row) => column.values[row];
    case "long":
      if (type.typeName === "long") return (row) => narrowLong(column.values[row]);
      if (type.typeName === "day_time_interval") return (row) => Number(column.values[row]) / 1000;
      return (row) => dateOfMicroseconds(column.values[row]);
    case "double":
      return (row) => column.values[row];
    case "string":
      return stringReader(column);
    case "binary":
      return (row) => column.bytes.slice(column.offsets[row], column.offsets[row + 1]);
    case "list": {
      if (type.typeName === "array") {
        return listReader(column.offsets, valueReader(column.elements, type.elementType));
      }
      const { keyType, valueType } = type as Extract<DataType, { typeName: "map" }>;
      const [keys, values] = (column.elements as StructColumn).fields;
      const [key, value] = [valueReader(keys, keyType), valueReader(values, valueType)];
      const entries = listReader(column.offsets, (k) => [key(k), value(k)]);
      return (row) => new Map(entries(row) as [unknown, unknown][]);
    }
    case "struct":
      return rowReader(column.fields, type as StructType);
    case "vector":
      return (row) => vectorAt(column, row);
    case "matrix":
      return (row) => column.matrices[row];
  }
}

/** Reads a column as the values that users see. */
export function valueReader(column: ColumnVector, type: DataType): ValueReader {
  const read = presentValueReader(column, type);
  const { valid } = column;
  return valid ? (row) => (valid[row] ? read(row) : null) : read;
}

/** Every value of a column. */
export function valuesOf(column: ColumnVector, type: DataType): unknown[] {
  const read = valueReader(column, type);
  return Array.from({ length: column.length }, (_, row) => read(row));
}
