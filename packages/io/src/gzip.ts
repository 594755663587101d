// Streaming gzip. Node's zlib is faster than the web's streams and reads files of many members.
import type { Transform } from "node:stream";
import { nodeZlib } from "./files/node-zlib.js";
import { throughStream } from "./files/web-streams.js";

const PIECE_BYTES = 2 ** 20;

export const isGzip = (head: Uint8Array): boolean =>
  head[0] === 0x1f && head[1] === 0x8b && head[2] === 8;

async function* through(
  transform: Transform,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const { pipeline } = process.getBuiltinModule("node:stream");
  // A failure on either side destroys `transform`, which the loop below then reports.
  for await (const piece of pipeline(chunks, transform, () => undefined) as AsyncIterable<Buffer>) {
    yield new Uint8Array(piece.buffer, piece.byteOffset, piece.length);
  }
}

export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const native = nodeZlib()?.createGunzip({ chunkSize: PIECE_BYTES });
  yield* native ? through(native, chunks) : throughStream(new DecompressionStream("gzip"), chunks);
}

export async function* gzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const native = nodeZlib()?.createGzip({ chunkSize: PIECE_BYTES / 16 });
  yield* native ? through(native, chunks) : throughStream(new CompressionStream("gzip"), chunks);
}
