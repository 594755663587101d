import { type PackedMatrix, rowChunks } from "@kindling/linalg/packed";
import { type Arena, runtime, THREAD_GAP_BYTES } from "@kindling/wasm";
import type { Doubles } from "../vector-space.js";

const MAX_CHUNKS = 64;
/** Doubles that all the chunks' sums may take together, unless one alone needs more. */
const MAX_TOTAL_LENGTH = 1 << 23;
/** Multiplications that make a chunk worth another thread, and the fewest rows that may. */
const CHUNK_WORK = 1 << 18;
const CHUNK_ROWS = 1024;
/** Elements that a chunk adds up at the end. */
const SPAN = 1 << 13;

/**
 * A sum over a matrix's rows, of which each chunk of rows takes a part. A long sum gets few chunks,
 * so that clearing and adding the parts costs little beside the pass over the rows.
 */
export class PartialSums {
  readonly chunks: number;
  readonly chunkRows: number;
  private readonly stride: number;
  private readonly parts: Doubles;

  /** @param work About how many multiplications the whole sum takes. */
  constructor(
    arena: Arena,
    matrix: PackedMatrix,
    private readonly length: number,
    work = matrix.values.length,
  ) {
    const { numRows } = matrix;
    const worthwhile = Math.max(
      rowChunks(matrix).chunks,
      Math.min(work / CHUNK_WORK, numRows / CHUNK_ROWS),
    );
    const affordable = Math.min(MAX_CHUNKS, work / (2 * length), MAX_TOTAL_LENGTH / length);
    // A power of two shares out evenly among the usual numbers of cores.
    const wanted = 2 ** Math.floor(Math.log2(Math.max(1, Math.min(worthwhile, affordable) || 1)));
    this.chunkRows = Math.max(1, Math.ceil(numRows / wanted));
    this.chunks = Math.max(1, Math.ceil(numRows / this.chunkRows));
    this.stride = Math.ceil(length / 8) * 8 + (this.chunks > 1 ? THREAD_GAP_BYTES / 8 : 0);
    this.parts = arena.zeros(Float64Array, this.chunks * this.stride);
  }

  /** The first arguments of a kernel that fills these. */
  get arguments(): [chunkRows: number, partials: number, stride: number] {
    return [this.chunkRows, this.parts.address, this.stride];
  }

  /** Adds the parts into the first, in order, and gives a view of it. */
  total(): Float64Array {
    const { parts, stride, length, chunks } = this;
    if (chunks > 1) {
      const work = { chunks: Math.ceil(length / SPAN) };
      runtime.parallel("addPartialSums", work, SPAN, parts.address, stride, length, chunks);
    }
    return parts.view().subarray(0, length);
  }
}

/** What a column of a tile takes once a kernel has turned the tile on its side. */
export const STRIP_BYTES = 384;

/** Rows that are worked on together: a multiple of four, few enough to stay in cache. */
export function tileRows(width: number): number {
  return Math.min(64, Math.max(8, 4 * Math.floor(8192 / width)));
}
