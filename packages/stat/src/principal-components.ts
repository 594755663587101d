import type { Monitor } from "@kindling/core/internal";
import { DenseMatrix, DenseVector } from "@kindling/linalg";
import { type SymmetricEigen, symmetricEigen } from "@kindling/linalg/internal";
import { multiplyRows, type PackedMatrix } from "@kindling/linalg/packed";
import { columnMoments, type Doubles, shiftedColumnSums, storedColumns } from "@kindling/optim";
import type { UnpackedRows } from "@kindling/pipeline/training";
import { runtime } from "@kindling/wasm";
import { checkTwoRows, gramian, sampleCovariance, streamedCovariance } from "./covariance.js";
import { leadingEigen } from "./leading-eigen.js";

/** Up to this many features, or ten for each component, finding every eigenvector is quickest. */
const MAX_DIRECT = 256;
/** Past this many features, the square matrix is never formed. */
const MAX_FORMED = 4096;
const ROUNDING = 2 * Number.EPSILON;

/** A symmetric matrix that follows from some rows. */
interface Square {
  form(features: PackedMatrix, monitor: Monitor): Promise<Float64Array>;
  /** Its product with a vector, by two passes over the rows, which stay sparse. */
  multiplier(features: PackedMatrix): (vector: Doubles) => Float64Array;
}

function weightedColumnSums(
  features: PackedMatrix,
  weights: Float64Array,
  centres: Float64Array,
): Float64Array {
  return runtime.withArena((arena) =>
    shiftedColumnSums({ features, weights: arena.copy(weights) }, centres).subarray(
      0,
      features.numCols,
    ),
  );
}

const COVARIANCE: Square = {
  form: sampleCovariance,
  multiplier(features) {
    const [{ numRows }, { centres }] = [features, columnMoments({ features })];
    return (vector) => {
      const scores = multiplyRows(runtime, features, vector.view().slice());
      const mean = scores.reduce((sum, score) => sum + score) / numRows;
      return weightedColumnSums(
        features,
        scores.map((score) => (score - mean) / (numRows - 1)),
        centres,
      );
    };
  },
};

const GRAMIAN: Square = {
  form: gramian,
  multiplier: (features) => (vector) =>
    weightedColumnSums(
      features,
      multiplyRows(runtime, features, vector.view().slice()),
      new Float64Array(features.numCols),
    ),
};

async function decompose(
  features: PackedMatrix,
  square: Square,
  k: number,
  monitor: Monitor,
): Promise<SymmetricEigen> {
  const size = features.numCols;
  const isDirect = size <= Math.max(MAX_DIRECT, 10 * k);
  if (size > MAX_FORMED && !isDirect)
    return leadingEigen(size, k, square.multiplier(features), monitor);
  const elements = await square.form(features, monitor);
  await monitor.step(1, 2);
  if (isDirect) return symmetricEigen(elements, size);
  return runtime.withArena((arena) => {
    const matrix = { numRows: size, numCols: size, values: arena.copy(elements) };
    return leadingEigen(
      size,
      k,
      (vector) => multiplyRows(runtime, matrix, vector.view().slice()),
      monitor,
    );
  });
}

/** The same, without the columns that no row stores: most of those of hashed text. */
function decomposeStored(
  features: PackedMatrix,
  square: Square,
  k: number,
  monitor: Monitor,
): Promise<SymmetricEigen> {
  return runtime.withArena(async (arena) => {
    const { features: stored, columns } = storedColumns(arena, features);
    if (stored === features || columns.length < k) return decompose(features, square, k, monitor);
    const { values, vectors } = await decompose(stored, square, k, monitor);
    const widened = new Float64Array(k * features.numCols);
    for (let i = 0; i < k; i++)
      columns.forEach(
        (column, j) => (widened[i * features.numCols + column] = vectors[i * columns.length + j]),
      );
    return { values, vectors: widened };
  });
}

/** The first `k` eigenvectors as columns, each with its largest element positive. */
function directions({ vectors }: SymmetricEigen, size: number, k: number): DenseMatrix {
  const components = vectors.slice(0, k * size);
  for (let start = 0; start < components.length; start += size) {
    const component = components.subarray(start, start + size);
    const largest = component.reduce((most, x) => (Math.abs(x) > Math.abs(most) ? x : most));
    if (largest < 0) component.set(component.map((x) => 0 - x));
  }
  return new DenseMatrix(size, k, components);
}

/** The `k` directions of most variance, as columns, each with its largest element positive. */
export interface PrincipalComponents {
  readonly pc: DenseMatrix;
  readonly explainedVariance: DenseVector;
}

function componentsOf(
  eigen: SymmetricEigen,
  variances: Float64Array,
  k: number,
): PrincipalComponents {
  const total = variances.reduce((sum, variance) => sum + variance, 0);
  const shares = eigen.values.slice(0, k).map((value) => Math.abs(value) / total);
  return { pc: directions(eigen, variances.length, k), explainedVariance: new DenseVector(shares) };
}

export async function principalComponents(
  features: PackedMatrix,
  k: number,
  monitor: Monitor,
): Promise<PrincipalComponents> {
  checkTwoRows(features, monitor.task);
  const eigen = await decomposeStored(features, COVARIANCE, k, monitor);
  const variances = columnMoments({ features }).std.map((std) => std * std);
  return componentsOf(eigen, variances, k);
}

/** The same for rows that are still in their batches. Narrow dense ones are read only once. */
export async function principalComponentsOfRows(
  features: UnpackedRows,
  k: number,
  monitor: Monitor,
): Promise<PrincipalComponents> {
  const size = features.numCols;
  if (!features.isDense || size > MAX_DIRECT)
    return runtime.withArena((arena) => principalComponents(features.pack(arena), k, monitor));
  const matrix = await streamedCovariance(features, monitor);
  await monitor.step(1, 2);
  const variances = Float64Array.from({ length: size }, (_, j) => matrix[j * size + j]);
  return componentsOf(symmetricEigen(matrix, size), variances, k);
}

/** Up to `k` singular values, none below `least` times the first, and their right vectors as columns. */
export async function singularValues(
  features: PackedMatrix,
  k: number,
  least: number,
  monitor: Monitor,
): Promise<{ s: DenseVector; V: DenseMatrix }> {
  const eigen = await decomposeStored(features, GRAMIAN, k, monitor);
  // The eigenvalues are their squares, and one that is lost in the rounding of the first is 0.
  const floor = eigen.values[0] * Math.max(least * least, Math.sqrt(features.numCols) * ROUNDING);
  const values = eigen.values
    .slice(0, k)
    .filter((square) => square > 0 && square >= floor)
    .map(Math.sqrt);
  return { s: new DenseVector(values), V: directions(eigen, features.numCols, values.length) };
}
