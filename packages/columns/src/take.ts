// Choosing rows of columns: a range without copying, or any rows by index.
import { peekValues } from "@kindling/linalg/packed";
import { buildColumn, offsetsOf } from "./build-column.js";
import {
  type Batch,
  type BinaryColumn,
  type ColumnVector,
  DENSE_ROW,
  type FlatColumn,
  isFlat,
} from "./column-vector.js";
import type { DataType } from "./data-type.js";
import { Dictionary } from "./dictionary.js";
import { residentColumn } from "./resident-vectors.js";

/** The rows from `start` up to `end`, sharing the column's memory. */
export function sliceColumn(column: ColumnVector, start: number, end: number): ColumnVector {
  if (start === 0 && end === column.length) return column;
  const rows = { length: end - start, valid: column.valid?.subarray(start, end) };
  switch (column.kind) {
    case "binary":
    case "list":
      return { ...column, ...rows, offsets: column.offsets.subarray(start, end + 1) };
    case "vector": {
      const offsets = column.offsets.subarray(start, end + 1);
      const { resident } = column;
      if (resident)
        return residentColumn({ ...rows, offsets }, resident.home, resident.start + offsets[0]);
      const sparse = column.sparse && {
        ...column.sparse,
        sizes: column.sparse.sizes.subarray(start, end),
      };
      return { ...column, ...rows, offsets, sparse };
    }
    case "struct":
      return { ...column, ...rows, fields: column.fields.map((f) => sliceColumn(f, start, end)) };
    case "matrix":
      return { ...column, ...rows, matrices: column.matrices.slice(start, end) };
    default:
      return { ...column, ...rows, values: column.values.subarray(start, end) } as ColumnVector;
  }
}

type Values = FlatColumn["values"];

/** Gives an array, whose contents will all be overwritten. */
export type Allocator = <T extends Values>(
  kind: {
    readonly BYTES_PER_ELEMENT: number;
    new (length: number): T;
    new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  },
  length: number,
) => T;

const fresh: Allocator = (kind, length) => new kind(length);

// One loop for each array type, so that each is compiled for that type alone. Row -1 reads row 0,
// since a branch on it would often be guessed wrongly.
function takeBytes(values: Uint8Array, rows: Int32Array, allocate = fresh): Uint8Array {
  if (values.length === 0) return new Uint8Array(rows.length);
  const taken = allocate<Uint8Array>(Uint8Array, rows.length);
  for (let i = 0; i < rows.length; i++) {
    const keep = ~(rows[i] >> 31);
    taken[i] = values[rows[i] & keep] & keep;
  }
  return taken;
}

/** The values at some rows. Row -1 gives 0. */
export function takeInts(values: Int32Array, rows: Int32Array, allocate = fresh): Int32Array {
  if (values.length === 0) return new Int32Array(rows.length);
  const taken = allocate<Int32Array>(Int32Array, rows.length);
  for (let i = 0; i < rows.length; i++) {
    const keep = ~(rows[i] >> 31);
    taken[i] = values[rows[i] & keep] & keep;
  }
  return taken;
}

function takeDoubles(values: Float64Array, rows: Int32Array, allocate = fresh): Float64Array {
  if (values.length === 0) return new Float64Array(rows.length);
  const taken = allocate<Float64Array>(Float64Array, rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i] & ~(rows[i] >> 31)];
  return taken;
}

function takeLongs(values: BigInt64Array, rows: Int32Array, allocate = fresh): BigInt64Array {
  if (values.length === 0) return new BigInt64Array(rows.length);
  const taken = allocate<BigInt64Array>(BigInt64Array, rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i] & ~(rows[i] >> 31)];
  return taken;
}

function takeSizes(sizes: Int32Array, rows: Int32Array): Int32Array {
  const taken = takeInts(sizes, rows);
  for (let i = rows.indexOf(-1); i >= 0; i = rows.indexOf(-1, i + 1)) taken[i] = DENSE_ROW;
  return taken;
}

/** For rows of varying length: their new offsets, and where each of their elements was. */
function takeRuns(from: Int32Array, rows: Int32Array): { offsets: Int32Array; picks: Int32Array } {
  const offsets = offsetsOf(rows.length, (i) =>
    rows[i] < 0 ? 0 : from[rows[i] + 1] - from[rows[i]],
  );
  const picks = new Int32Array(offsets[rows.length]);
  for (let i = 0; i < rows.length; i++) {
    for (let k = offsets[i]; k < offsets[i + 1]; k++) picks[k] = from[rows[i]] + k - offsets[i];
  }
  return { offsets, picks };
}

function takeValidity(
  { valid }: ColumnVector,
  rows: Int32Array,
  allocate: Allocator,
): Uint8Array | undefined {
  if (valid) {
    const taken = takeBytes(valid, rows, allocate);
    return taken.includes(0) ? taken : undefined;
  }
  // On an Int32Array, V8's indexOf is several times as fast as its includes.
  if (rows.indexOf(-1) < 0) return undefined;
  const taken = allocate<Uint8Array>(Uint8Array, rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = ~rows[i] >>> 31;
  return taken;
}

/**
 * The given rows, in the given order. Row -1 is a null.
 * @param allocate Gives the arrays of a flat column.
 */
export function takeColumn(column: ColumnVector, rows: Int32Array, allocate = fresh): ColumnVector {
  const { length } = rows;
  const valid = takeValidity(column, rows, isFlat(column.kind) ? allocate : fresh);
  switch (column.kind) {
    case "boolean":
      return { kind: "boolean", length, valid, values: takeBytes(column.values, rows, allocate) };
    case "int":
    case "string":
      return { ...column, length, valid, values: takeInts(column.values, rows, allocate) };
    case "long":
      return { kind: "long", length, valid, values: takeLongs(column.values, rows, allocate) };
    case "double":
      return { kind: "double", length, valid, values: takeDoubles(column.values, rows, allocate) };
    case "binary": {
      const { offsets, picks } = takeRuns(column.offsets, rows);
      return { kind: "binary", length, valid, offsets, bytes: takeBytes(column.bytes, picks) };
    }
    case "list": {
      const { offsets, picks } = takeRuns(column.offsets, rows);
      return { kind: "list", length, valid, offsets, elements: takeColumn(column.elements, picks) };
    }
    case "struct":
      return {
        kind: "struct",
        length,
        valid,
        fields: column.fields.map((f) => takeColumn(f, rows)),
      };
    case "vector": {
      const { offsets, picks } = takeRuns(column.offsets, rows);
      const sparse = column.sparse && {
        sizes: takeSizes(column.sparse.sizes, rows),
        indices: takeInts(column.sparse.indices, picks),
      };
      return {
        kind: "vector",
        length,
        valid,
        offsets,
        values: takeDoubles(peekValues(column), picks),
        sparse,
      };
    }
    case "matrix":
      return {
        kind: "matrix",
        length,
        valid,
        matrices: Array.from(rows, (row) => column.matrices[row] ?? null),
      };
  }
}

/** A column of nothing but nulls. */
export const nullColumn = (type: DataType, length: number): ColumnVector =>
  takeColumn(buildColumn([], type, ""), new Int32Array(length).fill(-1));

export function sliceBatch({ columns }: Batch, start: number, end: number): Batch {
  return { length: end - start, columns: columns.map((column) => sliceColumn(column, start, end)) };
}

export function takeBatch({ columns }: Batch, rows: Int32Array): Batch {
  return { length: rows.length, columns: columns.map((column) => takeColumn(column, rows)) };
}

/** The positions at which a mask of zeros and ones holds a one. */
export function rowsWhere(mask: Uint8Array): Int32Array {
  const rows = new Int32Array(mask.length + 1);
  let count = 0;
  for (let row = 0; row < mask.length; row++) {
    rows[count] = row;
    count += mask[row];
  }
  return rows.subarray(0, count);
}

/** The rows at which a mask of zeros and ones holds a one. */
export function filterBatch(batch: Batch, keep: Uint8Array): Batch {
  return keep.includes(0) ? takeBatch(batch, rowsWhere(keep)) : batch;
}

/** A column to keep. If it is text that uses little of its dictionary, it gets one of its own. */
export function withOwnText(column: ColumnVector): ColumnVector {
  if (column.kind !== "string" || column.dictionary.length <= 2 * column.length) return column;
  const { dictionary, valid, values } = column;
  const codes = valid ? values.map((code, row) => (valid[row] ? code : 0)) : values;
  const entries = dictionary.isUtf8
    ? (takeColumn(
        { kind: "binary", length: dictionary.length, ...dictionary.utf8 },
        codes,
      ) as BinaryColumn)
    : Array.from(codes, (code) => dictionary.at(code));
  return { ...column, dictionary: new Dictionary(entries), values: codes.map((_, row) => row) };
}
