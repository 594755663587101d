import { KindlingError } from "@kindling/core";
import { checkpoint, messageOf } from "@kindling/core/internal";
import { ExpansionLimit } from "./expansion-limit.js";
import { displayPath, type FileStatus, type FileSystem } from "./files/index.js";
import type { InputFile } from "./format.js";
import { gunzip, isGzip } from "./gzip.js";

/** The first piece is small, since readers that only want a header stop after it. */
const FIRST_CHUNK_BYTES = 2 ** 18;
const CHUNK_BYTES = 2 ** 22;
const SMALL_FILE_BYTES = 2 ** 18;

/** Marks a promise as handled, for work that is started early and may never be awaited. */
function speculative<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/** An input file over anything that can read a range of bytes. */
export class SourceFile implements InputFile {
  private preloaded: Promise<Uint8Array> | undefined;
  private readonly expansion: ExpansionLimit;

  constructor(
    readonly name: string,
    readonly size: number,
    private readonly readRange: (
      start: number,
      end: number,
      into?: Uint8Array,
    ) => Promise<Uint8Array>,
    decompressedLimit?: number,
  ) {
    this.expansion = new ExpansionLimit(this, decompressedLimit);
  }

  /** Starts to fetch the file if it is small, so that many such files do not wait in turn. */
  preload(): void {
    if (this.size <= SMALL_FILE_BYTES) this.preloaded ??= speculative(this.readRange(0, this.size));
  }

  /** Lets go of what was preloaded. */
  release(): void {
    this.preloaded = undefined;
  }

  readonly read = async (start: number, end: number, into?: Uint8Array): Promise<Uint8Array> => {
    if (this.preloaded) return (await this.preloaded).subarray(start, end);
    return this.readRange(start, Math.min(end, this.size), into);
  };

  async *chunks(signal?: AbortSignal, areBrief = false): AsyncGenerator<Uint8Array> {
    const first = await this.read(0, FIRST_CHUNK_BYTES);
    const stored = this.storedChunks(first, areBrief && !isGzip(first));
    for await (const chunk of isGzip(first) ? this.inflated(stored) : stored) {
      await checkpoint(signal);
      yield chunk;
    }
  }

  /** After the first, each is fetched while the one before it is worked on. Brief ones take turns in two buffers. */
  private async *storedChunks(first: Uint8Array, areBrief: boolean): AsyncGenerator<Uint8Array> {
    if (first.length > 0) yield first;
    let previous: Promise<Uint8Array> | undefined;
    const buffers: Uint8Array[] = [];
    for (
      let start = FIRST_CHUNK_BYTES, turn = 0;
      start < this.size;
      start += CHUNK_BYTES, turn ^= 1
    ) {
      if (areBrief) buffers[turn] ??= new Uint8Array(Math.min(CHUNK_BYTES, this.size - start) + 1);
      const next = speculative(this.read(start, start + CHUNK_BYTES, buffers[turn]));
      if (previous) yield previous;
      previous = next;
    }
    if (previous) yield previous;
  }

  private async *inflated(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let total = 0;
    try {
      for await (const chunk of gunzip(chunks)) {
        await this.expansion.check((total += chunk.length));
        yield chunk;
      }
    } catch (cause) {
      if (cause instanceof KindlingError) throw cause;
      const message = `Cannot read ${this.name}: its gzip data is cut short or damaged (${messageOf(cause)}).`;
      throw new KindlingError("FAILED_READ_FILE.DAMAGED", message, { cause });
    }
  }
}

/** An input file over bytes in memory. */
export function memoryFile(
  bytes: Uint8Array,
  name = "the given bytes",
  limit?: number,
): SourceFile {
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return new SourceFile(
    name,
    plain.length,
    async (start, end) => plain.subarray(start, end),
    limit,
  );
}

/** An input file over a stored one. One that cannot be read in ranges is read now, once. */
export async function storedFile(
  system: FileSystem,
  { path, size }: FileStatus,
  limit?: number,
): Promise<SourceFile> {
  const name = displayPath(path);
  if (Number.isNaN(size)) return memoryFile(await system.read(path), name, limit);
  const readRange = async (start: number, end: number, into?: Uint8Array): Promise<Uint8Array> => {
    if (start >= end) return new Uint8Array(0);
    // Asking for one byte past the end shows whether the file has grown.
    const bytes = await system.read(path, { start, end: end === size ? end + 1 : end, into });
    if (bytes.length === end - start) return bytes;
    throw new KindlingError(
      "FAILED_READ_FILE.FILE_CHANGED",
      `${name} has changed since its table was opened. Read the table again.`,
    );
  };
  return new SourceFile(name, size, readRange, limit);
}
