// Compression. Snappy, which most files use, is a kernel; libraries provide the other codecs.
import { KindlingError } from "@kindling/core";
import { crc32 } from "@kindling/core/internal";
import type { Arena } from "@kindling/wasm";
import { nodeZlib } from "../files/node-zlib.js";
import { Unsupported } from "./faults.js";
import { Codec, nameOf } from "./metadata.js";
import type { Region } from "./region.js";
import { compressSnappy } from "./snappy.js";

type Result = Uint8Array | Promise<Uint8Array>;
type Decompress = (bytes: Uint8Array, length: number) => Result;
type Callback = (error: Error | null, result: Uint8Array) => void;

const zlib = nodeZlib();

/** A page's checksum, as its header holds it. */
export const checksumOf = (bytes: Uint8Array): number => (zlib?.crc32 ?? crc32)(bytes) | 0;

/** From this size on, Node's thread pool repays the cost of handing a page over. */
export const THREAD_POOL_BYTES = 2 ** 17;

const promised = (start: (callback: Callback) => void): Promise<Uint8Array> =>
  new Promise((resolve, reject) =>
    start((error, result) => (error ? reject(error) : resolve(result))),
  );

function viaZlib(
  now: (bytes: Uint8Array, options: object) => Uint8Array,
  later: (bytes: Uint8Array, options: object, callback: Callback) => void,
): Decompress {
  return (bytes, length) => {
    const options = { chunkSize: length + 64, maxOutputLength: length };
    const isSmall = length < THREAD_POOL_BYTES;
    return isSmall ? now(bytes, options) : promised((done) => later(bytes, options, done));
  };
}

const loadZstd = async (): Promise<import("@hpcc-js/wasm-zstd").Zstd> =>
  (await import("@hpcc-js/wasm-zstd")).Zstd.load();

async function loadDecompressor(codec: number): Promise<Decompress> {
  if (zlib && codec === Codec.GZIP) return viaZlib(zlib.gunzipSync, zlib.gunzip);
  if (zlib && codec === Codec.BROTLI) {
    return viaZlib(zlib.brotliDecompressSync, zlib.brotliDecompress);
  }
  if (codec === Codec.ZSTD) {
    const zstd = await loadZstd();
    return (bytes, length) => {
      // Only the streaming call takes a bound on its output.
      zstd.reset();
      return zstd.decompressChunk(bytes, length);
    };
  }
  const { compressors } = await import("hyparquet-compressors");
  const name = nameOf(Codec, codec);
  const decompress = compressors[name as keyof typeof compressors];
  if (decompress) return decompress;
  throw new Unsupported(`the compression codec ${name}`);
}

const decompressors = new Map<number, Promise<Decompress>>();

export function decompressorFor(codec: number): Promise<Decompress> {
  const decompressor = decompressors.get(codec) ?? loadDecompressor(codec);
  decompressors.set(codec, decompressor);
  return decompressor;
}

/** A codec to write with. */
export interface Compressor {
  readonly codec: number;
  /** What Spark puts before `.parquet` in a file's name. */
  readonly suffix: string;
  readonly compress: (pages: readonly Region[], arena: Arena) => Promise<Uint8Array[]>;
}

export const WRITTEN_CODECS = ["snappy", "gzip", "zstd", "none", "uncompressed"] as const;

function eachPage(compress: (bytes: Uint8Array) => Result): Compressor["compress"] {
  return (pages) => Promise.all(pages.map(async (page) => compress(page.toBytes())));
}

export async function compressorFor(name: (typeof WRITTEN_CODECS)[number]): Promise<Compressor> {
  if (name === "snappy") {
    const compress: Compressor["compress"] = async (pages, arena) =>
      compressSnappy(arena, pages).map((page) => page.toBytes());
    return { codec: Codec.SNAPPY, suffix: ".snappy", compress };
  }
  if (name === "zstd") {
    const zstd = await loadZstd();
    return {
      codec: Codec.ZSTD,
      suffix: ".zstd",
      compress: eachPage((page) => zstd.compress(page)),
    };
  }
  if (name !== "gzip") {
    return { codec: Codec.UNCOMPRESSED, suffix: "", compress: eachPage((page) => page) };
  }
  const gzip = zlib?.gzip;
  if (!gzip) {
    const message = "Writing Parquet with gzip needs Node. Choose snappy or zstd.";
    throw new KindlingError("CODEC_NOT_AVAILABLE", message);
  }
  const compress = eachPage((page) => promised((done) => gzip(page, done)));
  return { codec: Codec.GZIP, suffix: ".gz", compress };
}
