// Zip archives, whole and in memory. The small libraries check no checksums, and a flipped bit in a
// model's weights would go unseen.
import { crc32 } from "@kindling/core/internal";
import { nodeZlib } from "./node-zlib.js";
import { throughStream } from "./web-streams.js";

const LOCAL_HEADER = 0x04034b50;
const ENTRY = 0x02014b50;
const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const STORED = 0;
const DEFLATED = 8;
const UTF8_NAMES = 0x800;
/** A 32-bit field with this value has its true one in a 64-bit field elsewhere. */
const SEE_64 = 0xffffffff;
/** 1 January 1980, so that an archive's bytes depend on its files alone. */
const FIRST_DATE = 0x21;

/** A file in an archive. Its failures are plain errors, whose messages can follow "because". */
export interface ZipEntry {
  readonly size: number;
  read(): Promise<Uint8Array>;
}

export const isZip = (head: Uint8Array): boolean =>
  head[0] === 0x50 && head[1] === 0x4b && (head[2] === 3 || head[2] === 5);

async function inflate(packed: Uint8Array, size: number): Promise<Uint8Array> {
  const zlib = nodeZlib();
  if (zlib) return new Uint8Array(zlib.inflateRawSync(packed, { maxOutputLength: size + 1 }));
  const bytes = new Uint8Array(size);
  let length = 0;
  for await (const chunk of throughStream(new DecompressionStream("deflate-raw"), [packed])) {
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
}

class Archive {
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  entries(): Map<string, ZipEntry> {
    const entries = new Map<string, ZipEntry>();
    const decoder = new TextDecoder();
    const { start, count } = this.directory();
    for (let at = start, index = 0; index < count; index++) {
      if (this.u32(at) !== ENTRY) throw new RangeError();
      const extras = at + 46 + this.u16(at + 28);
      // Windows PowerShell writes backslashes.
      const name = decoder.decode(this.bytes.subarray(at + 46, extras)).replaceAll("\\", "/");
      if (!name.endsWith("/")) entries.set(name, this.entry(name, at, extras));
      at = extras + this.u16(at + 30) + this.u16(at + 32);
    }
    return entries;
  }

  private directory(): { start: number; count: number } {
    let end = this.bytes.length - 22;
    while (this.u32(end) !== END) end--;
    if (end < 20 || this.u32(end - 20) !== END_64_LOCATOR) {
      return { start: this.u32(end + 16), count: this.u16(end + 10) };
    }
    const end64 = this.u64(end - 12);
    return { start: this.u64(end64 + 48), count: this.u64(end64 + 32) };
  }

  private entry(name: string, at: number, extras: number): ZipEntry {
    let wide = extras;
    const limit = extras + this.u16(at + 30);
    while (wide < limit && this.u16(wide) !== 1) wide += 4 + this.u16(wide + 2);
    wide += 4;
    const [size, packedSize, header] = [24, 20, 42].map((offset) =>
      this.u32(at + offset) === SEE_64 ? this.u64((wide += 8) - 8) : this.u32(at + offset),
    );
    const start = header + 30 + this.u16(header + 26) + this.u16(header + 28);
    const packed = this.bytes.subarray(start, start + packedSize);
    const method = this.u16(at + 10);
    const read = async (): Promise<Uint8Array> => {
      if (this.u16(at + 8) & 1) throw new Error("it is encrypted. Zip it without a password");
      if (method !== STORED && method !== DEFLATED) {
        throw new Error(`it is compressed by method ${method}. Zip it with Deflate`);
      }
      const bytes = method === STORED ? packed : await inflate(packed, size).catch(() => undefined);
      if (bytes?.length === size && crc32(bytes) === this.u32(at + 16)) return bytes;
      throw new Error(`its file ${name} is damaged`);
    };
    return { size, read };
  }

  private u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  private u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private u64(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}

/** An archive's files by path. None is unpacked until it is read. */
export function readZip(bytes: Uint8Array): Map<string, ZipEntry> {
  try {
    return new Archive(bytes).entries();
  } catch (cause) {
    throw new Error("it is cut short or damaged", { cause });
  }
}

/** Little-endian numbers, each with its width in bytes. */
function fields(...values: readonly (readonly [width: 2 | 4, value: number])[]): Uint8Array {
  return Uint8Array.from(
    values.flatMap(([width, value]) => [0, 8, 16, 24].slice(0, width).map((by) => value >>> by)),
  );
}

/** An archive of some files, which are stored as they are. */
export async function writeZip(
  files: ReadonlyMap<string, Uint8Array>,
): Promise<Uint8Array<ArrayBuffer>> {
  const [bodies, directory]: Uint8Array[][] = [[], []];
  let [offset, directorySize] = [0, 0];
  for (const [path, content] of files) {
    const name = new TextEncoder().encode(path);
    const shared = [
      fields([2, 20], [2, UTF8_NAMES], [2, STORED], [2, 0], [2, FIRST_DATE], [4, crc32(content)]),
      fields([4, content.length], [4, content.length], [2, name.length], [2, 0]),
    ];
    bodies.push(fields([4, LOCAL_HEADER]), ...shared, name, content);
    const place = fields([2, 0], [2, 0], [2, 0], [4, 0], [4, offset]);
    directory.push(fields([4, ENTRY], [2, 20]), ...shared, place, name);
    offset += 30 + name.length + content.length;
    directorySize += 46 + name.length;
  }
  const { size } = files;
  if (size > 0xffff || offset >= SEE_64) throw new Error("it has over 65,535 files or 4 GiB");
  const end = fields(
    [4, END],
    [4, 0],
    [2, size],
    [2, size],
    [4, directorySize],
    [4, offset],
    [2, 0],
  );
  const parts = [...bodies, ...directory, end] as Uint8Array<ArrayBuffer>[];
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
