import { crc32, narrowLong } from "@kindling/core/internal";
import { CutShort, Damaged, Unsupported } from "../faults.js";
import { Codec, type ColumnMetadata, Encoding, PageHeader, Physical } from "../metadata.js";
import { ThriftReader } from "../read/thrift-reader.js";
import { unsnappy } from "./unsnappy.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const cutShort = (): Error => new CutShort("a page ends early");
const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
/** The bits that a level takes. */
const widthOf = (highest: number): number => 32 - Math.clz32(highest);

/** Fills an array from Parquet's mixture of runs and packed bits. */
function readRuns(bytes: Uint8Array, width: number, into: Uint8Array | Int32Array): void {
  if (width > 24) throw new Unsupported("so large a dictionary");
  const mask = (1 << width) - 1;
  for (let at = 0, filled = 0; filled < into.length;) {
    let header = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7)
      header |= ((byte = bytes[at++]) & 127) << shift;
    const isPacked = (header & 1) === 1;
    const end = Math.min(into.length, filled + (header >>> 1) * (isPacked ? 8 : 1));
    let bits = 0;
    let held = 0;
    for (; filled < end; filled++) {
      for (; held < width; held += 8) bits |= bytes[at++] << held;
      if (!isPacked) break;
      into[filled] = bits & mask;
      bits >>>= width;
      held -= width;
    }
    if (at > bytes.length) throw cutShort();
    into.fill(bits, filled, (filled = end));
  }
}

function stringsIn(bytes: Uint8Array, count: number): string[] {
  const [view, strings] = [viewOf(bytes), [] as string[]];
  for (let at = 0; strings.length < count;) {
    const end = at + 4 <= bytes.length ? at + 4 + view.getUint32(at, true) : Infinity;
    if (end > bytes.length) throw cutShort();
    strings.push(decoder.decode(bytes.subarray(at + 4, (at = end))));
  }
  return strings;
}

function plainValues(bytes: Uint8Array, type: number, count: number): ArrayLike<unknown> {
  const copy = (byteLength: number): ArrayBuffer => {
    if (count < 0 || byteLength > bytes.length) throw cutShort();
    return bytes.slice(0, byteLength).buffer;
  };
  switch (type) {
    case Physical.DOUBLE:
      return new Float64Array(copy(8 * count));
    case Physical.FLOAT:
      return new Float32Array(copy(4 * count));
    case Physical.INT32:
      return new Int32Array(copy(4 * count));
    case Physical.INT64:
      return Array.from(new BigInt64Array(copy(8 * count)), narrowLong);
    case Physical.BOOLEAN: {
      const bits = new Uint8Array(copy(Math.ceil(count / 8)));
      return Array.from({ length: count }, (_, i) => ((bits[i >> 3] >> (i & 7)) & 1) === 1);
    }
    case Physical.BYTE_ARRAY:
      return stringsIn(bytes, count);
    default:
      throw new Unsupported("values of fixed length");
  }
}

/** The levels that say that a field is present, and that it repeats. */
export interface Levels {
  readonly definition: number;
  readonly repetition: number;
}

/** A page's three parts, unpacked. */
interface Page extends Record<keyof Levels | "values", Uint8Array> {
  readonly numValues: number;
  readonly encoding: number;
}

function pageOf(header: PageHeader, stored: Uint8Array, isSnappy: boolean, most: Levels): Page {
  const { data, dataV2, dictionary, uncompressedSize } = header;
  const counts = data ?? dataV2 ?? dictionary;
  if (!counts) throw new Unsupported("this kind of page");
  let rest = isSnappy && !dataV2 ? unsnappy(stored, uncompressedSize) : stored;
  const cut = (length: number): Uint8Array => {
    const part = rest.subarray(0, length);
    if (part.length !== length) throw cutShort();
    rest = rest.subarray(length);
    return part;
  };
  // The first version gives each part's length before it, and the second in the header.
  const levels = (kind: keyof Levels): Uint8Array => {
    if (!data || most[kind] === 0) return cut(dataV2?.[`${kind}Bytes`] ?? 0);
    if (data[`${kind}Encoding`] !== Encoding.RLE) throw new Unsupported("the levels' encoding");
    return cut(viewOf(cut(4)).getUint32(0, true));
  };
  const [repetition, definition] = [levels("repetition"), levels("definition")];
  const isPacked = isSnappy && dataV2 && dataV2.isCompressed !== false && rest.length > 0;
  const values = isPacked ? unsnappy(rest, uncompressedSize - (stored.length - rest.length)) : rest;
  return { numValues: counts.numValues, encoding: counts.encoding, repetition, definition, values };
}

function valuesOf(
  { encoding, values: bytes }: Page,
  type: number,
  count: number,
  dictionary: ArrayLike<unknown>,
): ArrayLike<unknown> {
  if (encoding === Encoding.PLAIN) return plainValues(bytes, type, count);
  const [codes, values] = [new Int32Array(count), new Array<unknown>(count)];
  if (encoding === Encoding.RLE && type === Physical.BOOLEAN) {
    readRuns(bytes.subarray(4), 1, codes);
    return Array.from(codes, Boolean);
  }
  if (encoding !== Encoding.PLAIN_DICTIONARY && encoding !== Encoding.RLE_DICTIONARY) {
    throw new Unsupported("the values' encoding");
  }
  readRuns(bytes.subarray(1), bytes[0], codes);
  for (let i = 0; i < count; i++) values[i] = dictionary[codes[i]];
  if (values.includes(undefined)) throw new Damaged("a code is not in its dictionary");
  return values;
}

/** The values of one column in one row group, with a cursor that the rows advance. */
export class Leaf {
  definitions = new Uint8Array(0);
  repetitions = new Uint8Array(0);
  /** The next pair of levels. */
  at = 0;
  private pages: ArrayLike<unknown>[] = [];
  private page: ArrayLike<unknown> = [];
  private next = 0;

  constructor(readonly most: Levels) {}

  /** The next value that is not null. */
  take(): unknown {
    this.at++;
    while (this.next === this.page.length) {
      const page = this.pages.pop();
      if (!page) throw new Damaged("a column has too few values");
      [this.page, this.next] = [page, 0];
    }
    return this.page[this.next++];
  }

  /** Copies all the values that are not null, in place of taking them, and gives how many there are. */
  copyInto(numbers: Float64Array, start: number): number {
    let end = start;
    for (const page of this.pages.toReversed()) {
      numbers.set(Array.isArray(page) ? page.map(Number) : (page as Float64Array), end);
      end += page.length;
    }
    return end - start;
  }

  load(file: Uint8Array, chunk: ColumnMetadata): void {
    const { codec, numValues, type } = chunk;
    if (codec !== Codec.SNAPPY && codec !== Codec.UNCOMPRESSED) throw new Unsupported("the codec");
    [this.definitions, this.repetitions] = [new Uint8Array(numValues), new Uint8Array(numValues)];
    [this.at, this.next, this.page, this.pages] = [0, 0, [], []];
    let dictionary: ArrayLike<unknown> = [];
    let rest = file.subarray(chunk.dictionaryPageOffset || chunk.dataPageOffset);
    for (let filled = 0; filled < numValues;) {
      const reader = new ThriftReader(rest);
      const header = reader.struct(PageHeader);
      const end = reader.position + header.compressedSize;
      if (header.compressedSize < 0 || end > rest.length) throw cutShort();
      const stored = rest.subarray(reader.position, end);
      rest = rest.subarray(end);
      if (header.checksum !== undefined && (crc32(stored) | 0) !== header.checksum) {
        throw new Damaged("a page does not match its checksum");
      }
      const page = pageOf(header, stored, codec === Codec.SNAPPY, this.most);
      if (header.dictionary) dictionary = plainValues(page.values, type, page.numValues);
      else this.pages.push(valuesOf(page, type, this.readLevels(page, filled), dictionary));
      if (!header.dictionary) filled += page.numValues;
    }
    this.pages.reverse();
  }

  /** Reads a page's levels, from `start` on, and gives how many of its values are not null. */
  private readLevels(page: Page, start: number): number {
    const { definitions, repetitions, most } = this;
    const end = start + page.numValues;
    if (end < start || end > definitions.length) throw new Damaged("a column has too many values");
    const read = (kind: keyof Levels, levels: Uint8Array): void => {
      if (most[kind] > 0) readRuns(page[kind], widthOf(most[kind]), levels.subarray(start, end));
    };
    read("repetition", repetitions);
    read("definition", definitions);
    // Levels below the highest are searched for, since most columns have few or none.
    const levels = definitions.subarray(start, end);
    let count = levels.length;
    for (let level = 0; level < most.definition; level++)
      for (let at = levels.indexOf(level); at >= 0; at = levels.indexOf(level, at + 1)) count--;
    for (let level = most.definition + 1; level < 1 << widthOf(most.definition); level++)
      if (levels.includes(level)) throw new Damaged("a value is nested deeper than its schema");
    return count;
  }
}
