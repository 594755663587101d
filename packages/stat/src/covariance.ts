import { KindlingError } from "@kindling/core";
import type { Monitor } from "@kindling/core/internal";
import { DenseMatrix } from "@kindling/linalg";
import type { PackedMatrix } from "@kindling/linalg/packed";
import { columnMoments, covariance, gramSums } from "@kindling/optim";
import type { UnpackedRows } from "@kindling/pipeline/training";
import { type Arena, runtime } from "@kindling/wasm";
import { byColumn } from "./by-column.js";

/** The widest rows whose square matrix fits in Wasm memory with room to work. */
const MAX_COLUMNS = 16_000;
/** Spark takes a column whose variance is no more than this to be constant. */
const NO_VARIANCE = 1e-12;

export function checkTwoRows({ numRows }: { numRows: number }, task: string): void {
  if (numRows > 1) return;
  const message = `${task} needs at least 2 rows to measure a covariance, but the data has ${numRows}.`;
  throw new KindlingError("TOO_FEW_ROWS", message);
}

function checkWidth(size: number, task: string): void {
  if (size <= MAX_COLUMNS) return;
  const message = `${task} needs a ${size} by ${size} matrix, but the limit is ${MAX_COLUMNS} features. Select fewer first.`;
  throw new KindlingError("TOO_MANY_FEATURES", message);
}

/** Every element of the product of the matrix's transpose with the matrix. */
export async function gramian(
  features: PackedMatrix,
  { task, signal }: Monitor,
): Promise<Float64Array> {
  const { numRows, numCols: size } = features;
  checkWidth(size, task);
  const sums = await runtime.withArena((arena) =>
    gramSums(
      { features, labels: arena.zeros(Float64Array, numRows) },
      new Float64Array(size + 1),
      signal,
    ),
  );
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++)
      matrix[i * size + j] = matrix[j * size + i] = sums[i * (size + 1) + j];
  }
  return matrix;
}

/** Every element of the columns' sample covariance matrix. */
export async function sampleCovariance(
  features: PackedMatrix,
  { task, signal }: Monitor,
): Promise<Float64Array> {
  const { numRows, numCols: size } = features;
  checkTwoRows(features, task);
  checkWidth(size, task);
  const { triangle } = await runtime.withArena((arena) =>
    covariance({ features, labels: arena.zeros(Float64Array, numRows) }, signal),
  );
  const matrix = new Float64Array(size * size);
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = 0; j <= i; j++)
      matrix[i * size + j] = matrix[j * size + i] = (triangle[at++] * numRows) / (numRows - 1);
  }
  return matrix;
}

/**
 * The same in one pass over dense rows, which are never all in Wasm memory. Products are taken about the
 * first slice's means, whose squared distance from the true ones is at most the variance times the
 * number of slices, so few digits cancel.
 */
export async function streamedCovariance(
  features: UnpackedRows,
  { task, signal }: Monitor,
): Promise<Float64Array> {
  const { numRows, numCols: size } = features;
  checkTwoRows(features, task);
  const width = size + 1;
  const sums = new Float64Array(width * width);
  let centres: Float64Array | undefined;
  for (const { rows } of features.unchecked.packedSlices()) {
    const about = (centres ??= Float64Array.from([...columnMoments({ features: rows }).mean, 0]));
    const part = await runtime.withArena((arena) => {
      // With a label of 1, the last row of products is the columns' sums.
      const labels = arena.reserve(Float64Array, rows.numRows);
      labels.view().fill(1);
      return gramSums({ features: rows, labels }, about, signal);
    });
    for (let at = 0; at < sums.length; at++) sums[at] += part[at];
  }
  // A NaN or an infinity among the rows spreads to the sums, so only then need they be searched.
  if (!sums.every(Number.isFinite)) features.verify();
  const totals = sums.subarray(size * width);
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const product = sums[i * width + j] - (totals[i] / numRows) * totals[j];
      matrix[i * size + j] = matrix[j * size + i] = product / (numRows - 1);
    }
  }
  return matrix;
}

/** Each value's rank in its column, less the rank of zero, so that a sparse matrix stays sparse. */
export function ranked(arena: Arena, features: PackedMatrix): PackedMatrix {
  const values = arena.reserve(Float64Array, features.values.length);
  const columns = byColumn(arena, features);
  const work = { chunks: columns.chunks, scratchBytes: 1024 + 16 * columns.longest };
  runtime.parallel("rankColumns", work, ...columns.arguments, values.address);
  return { ...features, values };
}

/** The correlation of each pair of columns. A constant column has NaN, except with itself. */
export function correlationMatrix(
  features: PackedMatrix,
  method: "pearson" | "spearman",
  monitor: Monitor,
): Promise<DenseMatrix> {
  const size = features.numCols;
  return runtime.withArena(async (arena) => {
    const rows = method === "spearman" ? ranked(arena, features) : features;
    await monitor.step(1, 2);
    const matrix = await sampleCovariance(rows, monitor);
    const spreads = Float64Array.from({ length: size }, (_, i) => matrix[i * size + i]).map(
      (variance) => (variance > NO_VARIANCE ? Math.sqrt(variance) : NaN),
    );
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) matrix[i * size + j] /= spreads[i] * spreads[j];
      matrix[i * size + i] = 1;
    }
    return new DenseMatrix(size, size, matrix);
  });
}
