// Joining columns of one kind end to end.
import { peekValues } from "@kindling/linalg/packed";
import { buildColumns } from "./build-column.js";
import {
  type Batch,
  type BinaryColumn,
  type ColumnVector,
  DENSE_ROW,
  type StringColumn,
  type VectorColumn,
} from "./column-vector.js";
import type { StructType } from "./data-type.js";
import { Dictionary } from "./dictionary.js";
import { sliceColumn } from "./take.js";

type Buffer = Uint8Array | Int32Array | BigInt64Array | Float64Array;

/** Joins one or more typed arrays of one type. */
export function concatBuffers<T extends Buffer>(parts: readonly T[]): T {
  const total = parts.reduce((sum, part) => sum + part.length, 0);
  const kind = parts[0] instanceof Uint8Array ? Uint8Array : parts[0].constructor;
  const joined = new (kind as new (length: number) => T)(total);
  let at = 0;
  for (const part of parts) {
    joined.set(part as never, at);
    at += part.length;
  }
  return joined;
}

function concatOffsets(parts: readonly { offsets: Int32Array }[], length: number): Int32Array {
  const joined = new Int32Array(length + 1);
  let row = 0;
  for (const { offsets } of parts) {
    const shift = joined[row] - offsets[0];
    for (let i = 1; i < offsets.length; i++) joined[++row] = offsets[i] + shift;
  }
  return joined;
}

const span = ({ offsets }: { offsets: Int32Array }): [number, number] => [
  offsets[0],
  offsets[offsets.length - 1],
];

/** Gives the parts one dictionary by putting theirs end to end as UTF-8, which decodes no text. */
export function shareDictionary(parts: readonly StringColumn[]): readonly StringColumn[] {
  const distinct = [...new Set(parts.map((part) => part.dictionary))];
  if (distinct.length === 1) return parts;
  const joined = concatColumns(
    distinct.map(({ length, utf8 }) => ({ kind: "binary", length, ...utf8 })),
  );
  const dictionary = new Dictionary(joined as BinaryColumn);
  const shifts = new Map<Dictionary, number>();
  distinct.reduce((shift, own) => (shifts.set(own, shift), shift + own.length), 0);
  return parts.map((part) => {
    const shift = shifts.get(part.dictionary) ?? 0;
    return { ...part, dictionary, values: part.values.map((code) => code + shift) };
  });
}

/** Whether text has about an entry for each row, so that looking for repeats would not pay. */
function hardlyRepeats(parts: readonly StringColumn[], length: number): boolean {
  const distinct = [...new Set(parts.map((part) => part.dictionary))];
  const entries = distinct.reduce((sum, own) => sum + own.length, 0);
  const bytes = distinct.reduce(
    (sum, own) => sum + (own.isUtf8 ? own.utf8.bytes.length : Infinity),
    0,
  );
  return entries >= Math.max(4096, length / 2) && entries <= 2 * length && bytes < 2 ** 30;
}

/** Recodes the parts against one dictionary, which holds each string that is in use once. */
function concatStrings(
  parts: readonly StringColumn[],
): Pick<StringColumn, "values" | "dictionary"> {
  const { dictionary } = parts[0];
  const values = concatBuffers(parts.map((part) => part.values));
  if (parts.every((part) => part.dictionary === dictionary)) return { values, dictionary };
  const known = new Map<string, number>();
  const recodings = new Map<Dictionary, Int32Array>();
  let at = 0;
  for (const { length, valid, dictionary: own } of parts) {
    const recoded = recodings.get(own) ?? new Int32Array(own.length).fill(-1);
    recodings.set(own, recoded);
    // A few rows are not worth decoding a whole dictionary for.
    const strings = 8 * length < own.length ? undefined : own.strings;
    for (let row = 0; row < length; row++, at++) {
      if (valid && !valid[row]) continue;
      const code = values[at];
      if (recoded[code] < 0) {
        const text = strings?.[code] ?? own.at(code);
        recoded[code] = known.get(text) ?? known.set(text, known.size).size - 1;
      }
      values[at] = recoded[code];
    }
  }
  return { values, dictionary: new Dictionary([...known.keys()]) };
}

function sparseParts(part: VectorColumn): NonNullable<VectorColumn["sparse"]> {
  const { length, offsets, sparse } = part;
  const [start, end] = span(part);
  if (sparse) return { sizes: sparse.sizes, indices: sparse.indices.subarray(start, end) };
  const indices = new Int32Array(end - start);
  for (let row = 0; row < length; row++) {
    for (let k = offsets[row]; k < offsets[row + 1]; k++) indices[k - start] = k - offsets[row];
  }
  return { sizes: new Int32Array(length).fill(DENSE_ROW), indices };
}

/** Joins one or more columns of one type. */
export function concatColumns(parts: readonly ColumnVector[]): ColumnVector {
  const [first] = parts;
  if (parts.length === 1) return first;
  const like = <C extends ColumnVector>(_: C): readonly C[] => parts as readonly C[];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const valid = parts.some((part) => part.valid)
    ? concatBuffers(parts.map((part) => part.valid ?? new Uint8Array(part.length).fill(1)))
    : undefined;
  switch (first.kind) {
    case "string": {
      const texts = like(first);
      const joined = concatStrings(hardlyRepeats(texts, length) ? shareDictionary(texts) : texts);
      return { kind: "string", length, valid, ...joined };
    }
    case "binary": {
      const bytes = concatBuffers(like(first).map((part) => part.bytes.subarray(...span(part))));
      return { kind: "binary", length, valid, offsets: concatOffsets(like(first), length), bytes };
    }
    case "list": {
      const elements = concatColumns(
        like(first).map((part) => sliceColumn(part.elements, ...span(part))),
      );
      return { kind: "list", length, valid, offsets: concatOffsets(like(first), length), elements };
    }
    case "struct": {
      const fields = first.fields.map((_, i) =>
        concatColumns(like(first).map((part) => part.fields[i])),
      );
      return { kind: "struct", length, valid, fields };
    }
    case "vector": {
      const vectors = like(first);
      const values = concatBuffers(vectors.map((part) => peekValues(part).subarray(...span(part))));
      const forms = vectors.some((part) => part.sparse) ? vectors.map(sparseParts) : undefined;
      const sparse = forms && {
        sizes: concatBuffers(forms.map((form) => form.sizes)),
        indices: concatBuffers(forms.map((form) => form.indices)),
      };
      return {
        kind: "vector",
        length,
        valid,
        offsets: concatOffsets(vectors, length),
        values,
        sparse,
      };
    }
    case "matrix":
      return {
        kind: "matrix",
        length,
        valid,
        matrices: like(first).flatMap((part) => part.matrices),
      };
    default: {
      const values = concatBuffers<Buffer>(like(first).map((part) => part.values));
      return { kind: first.kind, length, valid, values } as ColumnVector;
    }
  }
}

/** Joins any number of batches of one schema. */
export function concatBatches(batches: readonly Batch[], schema: StructType): Batch {
  if (batches.length === 0) return { length: 0, columns: buildColumns([], schema) };
  return {
    length: batches.reduce((sum, batch) => sum + batch.length, 0),
    columns: schema.fields.map((_, i) => concatColumns(batches.map((batch) => batch.columns[i]))),
  };
}
