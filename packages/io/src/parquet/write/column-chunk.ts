import { type Arena, runtime } from "@kindling/wasm";
import { checksumOf, type Compressor } from "../codecs.js";
import { type ColumnMetadata, Encoding, PageHeader, PageType, Physical } from "../metadata.js";
import { Region } from "../region.js";
import { buildDictionary, joinValues, statisticsOf, type ValueDictionary } from "./chunk-values.js";
import type { LeafPage } from "./shred.js";
import { thriftBytes } from "./thrift-writer.js";

/** One leaf of one row group, ready to be written. */
export interface EncodedChunk {
  readonly parts: readonly Uint8Array[];
  /** Its metadata, once it is known where in the file it starts. */
  metadataAt(offset: number): ColumnMetadata;
}

interface Page {
  readonly header: Pick<PageHeader, "type" | "data" | "dictionary">;
  readonly body: Region;
}

const bitsOf = (largest: number): number => 32 - Math.clz32(largest);
const roomForRuns = (count: number, width: number): number =>
  4 + Math.ceil(count / 8) * (width + 5);

/** Writes levels after their length, and gives how many bytes that took. */
function writeLevels(levels: Uint8Array, largest: number, target: Region, arena: Arena): number {
  if (largest === 0) return 0;
  const { address } = Region.copyOf(arena, levels);
  const [count, width] = [levels.length, bitsOf(largest)];
  const length = runtime.kernels.parquetEncodeLevels(address, count, width, target.address + 4);
  target.write(0, new Uint8Array(Int32Array.of(length).buffer));
  return 4 + length;
}

/** @param first The position of the page's first value among the chunk's. */
function writeValues(
  { leaf, values }: LeafPage,
  first: number,
  dictionary: ValueDictionary | undefined,
  target: Region,
  arena: Arena,
): number {
  const { kernels } = runtime;
  if (dictionary) {
    const { codes, width } = dictionary;
    target.view()[0] = width;
    const own = codes.address + 4 * first;
    return 1 + kernels.parquetEncodeIndices(own, values.length, width, target.address + 1);
  }
  if (leaf.element.type === Physical.BOOLEAN) {
    kernels.packBits(Region.copyOf(arena, values.bytes).address, values.length, target.address);
    return Math.ceil(values.length / 8);
  }
  target.write(0, values.bytes);
  return values.bytes.length;
}

function dataPage(
  page: LeafPage,
  first: number,
  dictionary: ValueDictionary | undefined,
  arena: Arena,
): Page {
  const { leaf, repetitions, definitions, values } = page;
  const numValues = definitions.length;
  const valueRoom = dictionary ? roomForRuns(values.length, dictionary.width) : values.bytes.length;
  const body = Region.reserve(arena, 2 * roomForRuns(numValues, 8) + valueRoom);
  let used = writeLevels(repetitions, leaf.repetition, body, arena);
  used += writeLevels(definitions, leaf.definition, body.part(used), arena);
  used += writeValues(page, first, dictionary, body.part(used), arena);
  const data = {
    numValues,
    encoding: dictionary ? Encoding.RLE_DICTIONARY : Encoding.PLAIN,
    definitionEncoding: Encoding.RLE,
    repetitionEncoding: Encoding.RLE,
  };
  return { header: { type: PageType.DATA, data }, body: body.part(0, used) };
}

function dictionaryPage({ entries }: ValueDictionary): Page {
  const dictionary = { numValues: entries.count, encoding: Encoding.PLAIN };
  return { header: { type: PageType.DICTIONARY, dictionary }, body: entries.bytes };
}

const lengthOf = (parts: readonly { length: number }[]): number =>
  parts.reduce((sum, part) => sum + part.length, 0);

/** @param leafPages One or more, all of one leaf. */
export function encodeChunk(
  leafPages: readonly LeafPage[],
  { codec, compress }: Compressor,
): Promise<EncodedChunk> {
  const [{ leaf }] = leafPages;
  const type = leaf.element.type as number;
  return runtime.withArena(async (arena) => {
    const plain = leafPages.map((page) => page.values);
    const values = joinValues(plain, arena);
    const dictionary =
      type === Physical.BOOLEAN ? undefined : buildDictionary(values, plain, arena);
    const pages = dictionary ? [dictionaryPage(dictionary)] : [];
    let first = 0;
    for (const page of leafPages) {
      pages.push(dataPage(page, first, dictionary, arena));
      first += page.values.length;
    }
    const bodies = pages.map((page) => page.body);
    const stored = await compress(bodies, arena);
    const headers = pages.map(({ header, body }, i) => {
      const sizes = { uncompressedSize: body.length, compressedSize: stored[i].length };

      return thriftBytes(PageHeader, { ...header, ...sizes, checksum: checksumOf(stored[i]) });
    });
    const numValues = lengthOf(leafPages.map((page) => page.definitions));
    const metadata = {
      type,
      encodings: [Encoding.PLAIN, Encoding.RLE, ...(dictionary ? [Encoding.RLE_DICTIONARY] : [])],
      path: [...leaf.path],
      codec,
      numValues,
      uncompressedSize: lengthOf(headers) + lengthOf(bodies),
      compressedSize: lengthOf(headers) + lengthOf(stored),
      statistics: {
        nullCount: numValues - values.count,
        ...statisticsOf(values, dictionary, type, arena),
      },
    };
    const dictionaryBytes = dictionary ? headers[0].length + stored[0].length : 0;
    return {
      parts: headers.flatMap((header, i) => [header, stored[i]]),
      metadataAt: (offset: number) => ({
        ...metadata,
        dataPageOffset: offset + dictionaryBytes,
        dictionaryPageOffset: dictionary && offset,
      }),
    };
  });
}
