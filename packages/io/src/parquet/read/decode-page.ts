import { type ColumnVector, takeColumn } from "@kindling/columns/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { Damaged, Unsupported } from "../faults.js";
import { Encoding, nameOf } from "../metadata.js";
import type { Region } from "../region.js";
import type { OpenPage } from "./decompress.js";
import type { StoredDictionary } from "./dictionary-store.js";
import { checked, decodeLevels, decodeValues } from "./encodings.js";
import type { StoredLeaf } from "./stored-schema.js";

/** Consecutive entries of one leaf. */
export interface LeafData {
  /** A value or a null for each element of the innermost list, or for each row if there is none. */
  readonly values: ColumnVector;
  /** The levels of a nested leaf, unless they can only be 0. */
  readonly repetitions?: Uint8Array;
  readonly definitions?: Uint8Array;
}

interface Sections {
  readonly encoding: number;
  readonly repetitions?: Region;
  readonly definitions?: Region;
  readonly values: Region;
}

function sectionsOf({ header, levels, body }: OpenPage, leaf: StoredLeaf): Sections {
  const { repetition, present } = leaf.levels;
  if (header.dataV2 && levels) {
    const { encoding, repetitionBytes } = header.dataV2;
    const repetitions = repetition > 0 ? levels.part(0, repetitionBytes) : undefined;
    const definitions = present > 0 ? levels.part(repetitionBytes) : undefined;
    return { encoding, repetitions, definitions, values: body };
  }
  if (!header.data) throw new Damaged("a page has no header of its kind");
  let rest = body;
  const next = (encoding: number): Region => {
    if (encoding !== Encoding.RLE) {
      throw new Unsupported(`the encoding ${nameOf(Encoding, encoding)} for levels`);
    }
    const section = rest.afterLength();
    rest = rest.part(4 + section.length);
    return section;
  };
  const repetitions = repetition > 0 ? next(header.data.repetitionEncoding) : undefined;
  const definitions = present > 0 ? next(header.data.definitionEncoding) : undefined;
  return { encoding: header.data.encoding, repetitions, definitions, values: rest };
}

function decodeIndices(
  { address, length }: Region,
  count: number,
  limit: number,
  arena: Arena,
): Block<Int32Array> {
  const indices = arena.reserve(Int32Array, count);
  checked(runtime.kernels.parquetDecodeIndices(address, length, count, limit, indices.address));
  return indices;
}

export function decodeDictionaryPage({ body, length }: OpenPage, leaf: StoredLeaf): ColumnVector {
  return runtime.withArena((arena) =>
    leaf.convert(decodeValues(Encoding.PLAIN, body, length, leaf, arena)),
  );
}

export function decodeDataPage(
  page: OpenPage,
  leaf: StoredLeaf,
  dictionary: StoredDictionary | undefined,
): LeafData {
  const { length } = page;
  const { repetition, slot, present } = leaf.levels;
  const { kernels } = runtime;
  const sections = sectionsOf(page, leaf);
  const { encoding } = sections;
  const isCoded = encoding === Encoding.RLE_DICTIONARY || encoding === Encoding.PLAIN_DICTIONARY;
  return runtime.withArena((arena) => {
    const repetitions =
      sections.repetitions && decodeLevels(sections.repetitions, length, repetition, arena);
    const definitions =
      sections.definitions && decodeLevels(sections.definitions, length, present, arena);
    const count = definitions ? kernels.countBytes(definitions.address, length, present) : length;

    let source: () => ColumnVector;
    let indices: Block<Int32Array> | undefined;
    if (count > 0 && isCoded) {
      if (!dictionary) throw new Damaged("a dictionary page is missing");
      source = dictionary;
      indices = decodeIndices(sections.values, count, dictionary().length, arena);
    } else {
      const plain = leaf.convert(decodeValues(encoding, sections.values, count, leaf, arena));
      source = () => plain;
    }

    let picks = indices?.view();
    if (definitions && count < length) {
      const placed = arena.reserve(Int32Array, length);
      const [from, to] = [indices?.address ?? 0, placed.address];
      const slots = kernels.parquetPlaceValues(
        definitions.address,
        length,
        slot,
        present,
        from,
        to,
      );
      picks = placed.view().subarray(0, slots);
    }
    return {
      values: picks ? takeColumn(source(), picks) : source(),
      repetitions: repetitions?.toBytes(),
      definitions: leaf.isNested ? definitions?.toBytes() : undefined,
    };
  });
}
