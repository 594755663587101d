import { KindlingError } from "@kindling/core";
import type { Arena, Block, Resident, Runtime } from "@kindling/wasm";

/** Consecutive rows of one size, as a vector column lays them out. */
export interface RowRun {
  readonly length: number;
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  /** Absent when every row is dense. */
  readonly sparse?: { readonly indices: Int32Array };
  /** Where `values` begins in Wasm memory, if it lies there. Its offsets then start at 0. */
  readonly resident?: { readonly home: Resident; readonly start: number };
}

/** Rows in Wasm memory: dense and row-major, or CSR when `sparse` is there. */
export interface PackedMatrix {
  readonly numRows: number;
  readonly numCols: number;
  readonly values: Block<Float64Array>;
  readonly sparse?: { readonly offsets: Block<Int32Array>; readonly indices: Block<Int32Array> };
}

/** From this share of stored elements up, SIMD over the zeros beats skipping them. */
const DENSE_FROM = 0.25;
/** Work on about this many elements makes a chunk worth handing to another thread. */
const CHUNK_ELEMENTS = 1 << 16;
/** Only looking at elements is quicker. */
const SEARCH_ELEMENTS = 1 << 18;

/** A run's values without a copy, to be read before anything is allocated or awaited. */
export function peekValues(run: RowRun): Float64Array {
  const { resident, offsets, length } = run;
  return resident?.home.peek(resident.start, resident.start + offsets[length]) ?? run.values;
}

/** The values of runs that already lie end to end in Wasm memory. */
function lendValues(arena: Arena, runs: readonly RowRun[]): Block<Float64Array> | undefined {
  const first = runs.at(0)?.resident;
  if (!first) return undefined;
  let end = first.start;
  for (const { resident, offsets, length } of runs) {
    if (resident?.home !== first.home || resident.start !== end) return undefined;
    end += offsets[length];
  }
  return first.home.lend(arena, first.start, end);
}

/** Rows in Wasm memory, in the layout that suits their density. They may be shared, and must not be changed. */
export function packRows(arena: Arena, runs: readonly RowRun[], numCols: number): PackedMatrix {
  const numRows = runs.reduce((sum, run) => sum + run.length, 0);
  const values = lendValues(arena, runs);
  if (values) return { numRows, numCols, values };
  const stored = runs.reduce((sum, run) => sum + run.offsets[run.length] - run.offsets[0], 0);
  const isDense = stored >= DENSE_FROM * numRows * numCols;
  const blocks = isDense
    ? packDense(arena, runs, numRows, numCols)
    : packSparse(arena, runs, numRows, stored);
  return { numRows, numCols, ...blocks };
}

type Blocks = Pick<PackedMatrix, "values" | "sparse">;

function packDense(
  arena: Arena,
  runs: readonly RowRun[],
  numRows: number,
  numCols: number,
): Blocks {
  const block = arena.reserveWarm(Float64Array, numRows * numCols);
  const target = block.view();
  let at = 0;
  for (const run of runs) {
    const { length, offsets, sparse } = run;
    const values = peekValues(run);
    if (sparse) {
      const { indices } = sparse;
      target.fill(0, at, at + length * numCols);
      for (let row = 0; row < length; row++, at += numCols) {
        for (let k = offsets[row]; k < offsets[row + 1]; k++) target[at + indices[k]] = values[k];
      }
    } else {
      target.set(values.subarray(offsets[0], offsets[length]), at);
      at += length * numCols;
    }
  }
  return { values: block };
}

function packSparse(
  arena: Arena,
  runs: readonly RowRun[],
  numRows: number,
  stored: number,
): Blocks {
  const values = arena.reserveWarm(Float64Array, stored);
  const sparse = {
    offsets: arena.zeros(Int32Array, numRows + 1),
    indices: arena.reserveWarm(Int32Array, stored),
  };
  const [offsets, indices] = [sparse.offsets.view(), sparse.indices.view()];
  let row = 0;
  for (const run of runs) {
    const [start, end] = [run.offsets[0], run.offsets[run.length]];
    values.view().set(peekValues(run).subarray(start, end), offsets[row]);
    if (run.sparse) indices.set(run.sparse.indices.subarray(start, end), offsets[row]);
    for (let i = 0; i < run.length; i++, row++) {
      const count = run.offsets[i + 1] - run.offsets[i];
      offsets[row + 1] = offsets[row] + count;
      if (!run.sparse) for (let j = 0; j < count; j++) indices[offsets[row] + j] = j;
    }
  }
  return { values, sparse };
}

/** A cut of the rows that depends on the matrix alone, so that any thread count sums alike. */
export function rowChunks(
  { numRows, values }: PackedMatrix,
  maxChunks = Infinity,
): { chunks: number; chunkRows: number } {
  const wanted = Math.min(maxChunks, Math.floor((values.length + numRows) / CHUNK_ELEMENTS));
  const chunkRows = Math.max(1, Math.ceil(numRows / Math.max(1, wanted)));
  return { chunks: Math.ceil(numRows / chunkRows), chunkRows };
}

/** The matrix as kernels take it. The last two are 0 for a dense one. */
export function matrixArguments(
  matrix: PackedMatrix,
): [numRows: number, numCols: number, values: number, offsets: number, indices: number] {
  const { numRows, numCols, values, sparse } = matrix;
  return [
    numRows,
    numCols,
    values.address,
    sparse?.offsets.address ?? 0,
    sparse?.indices.address ?? 0,
  ];
}

/** Where a stored value is in the matrix. */
export function placeOf(
  { numCols, sparse }: PackedMatrix,
  at: number,
): [row: number, column: number] {
  if (!sparse) return [Math.floor(at / numCols), at % numCols];
  return [sparse.offsets.view().findLastIndex((start) => start <= at), sparse.indices.view()[at]];
}

/** The index of the first stored value that is NaN or infinite, or -1. */
export function firstNonFinite(runtime: Runtime, { values }: PackedMatrix): number {
  const chunks = Math.ceil(values.length / SEARCH_ELEMENTS);
  return runtime.withArena((arena) => {
    const findings = arena.reserve(Int32Array, chunks);
    runtime.parallel(
      "findNonFinite",
      { chunks },
      SEARCH_ELEMENTS,
      values.address,
      values.length,
      findings.address,
    );
    return findings.view().find((at) => at >= 0) ?? -1;
  });
}

/** The product of each row with `weights`. */
export function multiplyRows(
  runtime: Runtime,
  matrix: PackedMatrix,
  weights: Float64Array,
): Float64Array {
  if (weights.length !== matrix.numCols) {
    throw new KindlingError(
      "INTERNAL_ERROR",
      `${weights.length} weights for ${matrix.numCols} columns.`,
    );
  }
  return runtime.withArena((arena) => {
    const factors = arena.copy(weights).address;
    const products = arena.reserve(Float64Array, matrix.numRows);
    const { chunks, chunkRows } = rowChunks(matrix);
    runtime.parallel(
      "multiplyRows",
      { chunks },
      chunkRows,
      ...matrixArguments(matrix),
      factors,
      products.address,
    );
    return products.view().slice();
  });
}
