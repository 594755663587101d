// A column chunk's pages, fetched a window at a time so that a row group need not fit in memory.
import { checksumOf } from "../codecs.js";
import { CutShort, Damaged, Unsupported } from "../faults.js";
import { type ColumnMetadata, PageHeader } from "../metadata.js";
import type { ParquetFile } from "./footer.js";
import { ThriftReader } from "./thrift-reader.js";

export const MAX_PAGE_BYTES = 2 ** 30;
const MAX_PAGE_VALUES = 2 ** 27;
const MAX_HEADER_BYTES = 2 ** 24;
/** What the windows of one row group may hold together, and the least and most for one. */
const [ALL_WINDOWS_BYTES, MIN_WINDOW_BYTES, MAX_WINDOW_BYTES] = [2 ** 24, 2 ** 16, 2 ** 23];
/** Chunks that lie closer than this are fetched in one read. */
const GAP_BYTES = 2 ** 16;

export const pageTooLarge = (): Error =>
  new Unsupported("a page of more than 1 GiB or 2^27 values, once decompressed");

/** A page as it is stored. */
export interface StoredPage {
  readonly header: PageHeader;
  /** How many entries it holds, nulls and empty lists included. */
  readonly length: number;
  readonly bytes: Uint8Array;
}

/** Some writers give 0 for the offset of a page that does not exist. */
function startOf({ dataPageOffset, dictionaryPageOffset }: ColumnMetadata): number {
  return Math.min(dataPageOffset || Infinity, dictionaryPageOffset || Infinity);
}

export class PageStream {
  private position: number;
  private readonly end: number;
  /** The bytes from `position` on that have been fetched. */
  private window: Uint8Array = new Uint8Array(0);

  private constructor(
    private readonly file: ParquetFile,
    chunk: ColumnMetadata,
    private readonly windowBytes: number,
  ) {
    this.position = Math.max(0, Math.min(file.size, startOf(chunk)));
    this.end = Math.min(file.size, this.position + Math.max(0, chunk.compressedSize));
  }

  /** A stream for each chunk. Small chunks that are neighbours arrive with one read. */
  static async openAll(
    file: ParquetFile,
    chunks: readonly ColumnMetadata[],
  ): Promise<PageStream[]> {
    const share = Math.floor(ALL_WINDOWS_BYTES / chunks.length);
    const windowBytes = Math.max(MIN_WINDOW_BYTES, Math.min(MAX_WINDOW_BYTES, share));
    const streams = chunks.map((chunk) => new PageStream(file, chunk, windowBytes));
    const small = streams.filter(({ position, end }) => end - position <= windowBytes);
    const reads: { start: number; end: number; streams: PageStream[] }[] = [];
    for (const stream of small.sort((a, b) => a.position - b.position)) {
      const last = reads.at(-1);
      if (last && stream.position - last.end < GAP_BYTES && last.end - last.start < windowBytes) {
        last.end = Math.max(last.end, stream.end);
        last.streams.push(stream);
      } else {
        reads.push({ start: stream.position, end: stream.end, streams: [stream] });
      }
    }
    const fetches = reads.map(async ({ start, end, streams }) => {
      const bytes = await file.read(start, end);
      for (const stream of streams) stream.window = bytes.subarray(stream.position - start);
    });
    await Promise.all(fetches);
    return streams;
  }

  async next(): Promise<StoredPage> {
    let header = this.takeHeader();
    while (!header) {
      if (this.window.length > MAX_HEADER_BYTES) throw new Damaged("a page's header has no end");
      await this.fetch(this.window.length + 1, 2 * this.window.length + 256);
      header = this.takeHeader();
    }
    const { compressedSize, uncompressedSize, checksum } = header;
    const length = (header.data ?? header.dataV2 ?? header.dictionary)?.numValues ?? 0;
    if (Math.min(compressedSize, uncompressedSize, length) < 0) {
      throw new Damaged("a page has a negative size");
    }
    if (uncompressedSize > MAX_PAGE_BYTES || length > MAX_PAGE_VALUES) throw pageTooLarge();
    if (this.window.length < compressedSize) await this.fetch(compressedSize, compressedSize);
    const bytes = this.take(compressedSize);
    if (checksum !== undefined && checksumOf(bytes) !== checksum) {
      throw new Damaged("a page does not match its checksum");
    }
    return { header, length, bytes };
  }

  private takeHeader(): PageHeader | undefined {
    if (this.window.length === 0) return undefined;
    try {
      const reader = new ThriftReader(this.window);
      const header = reader.struct(PageHeader);
      this.take(reader.position);
      return header;
    } catch (error) {
      if (error instanceof CutShort) return undefined;
      throw error;
    }
  }

  private take(length: number): Uint8Array {
    const bytes = this.window.subarray(0, length);
    this.window = this.window.subarray(length);
    this.position += length;
    return bytes;
  }

  /** It may go past the chunk's end, which old writers understate. */
  private async fetch(needed: number, wanted: number): Promise<void> {
    const { position, file } = this;
    const end = Math.max(position + wanted, Math.min(this.end, position + this.windowBytes));
    if (position + needed <= file.size) {
      this.window = await file.read(position, Math.min(file.size, end));
    }
    if (this.window.length < needed) throw new Damaged("a page runs past the end of the file");
  }
}
