import { KindlingError, type Long } from "@kindling/core";
import { type Monitor, sampleIndices, sumOf } from "@kindling/core/internal";
import { DenseMatrix, DenseVector, Matrices } from "@kindling/linalg";
import { matrixArguments } from "@kindling/linalg/packed";
import { PartialSums } from "@kindling/optim";
import { runtime } from "@kindling/wasm";
import { denseRow, type Points } from "../centers/points.js";
import { expectationOf, type Mixture, TILE_ROWS, tileBytes } from "./mixture.js";
import { MultivariateGaussian } from "./multivariate-gaussian.js";

type Rows = Pick<Points, "features" | "weights">;

/** The sampled rows from which each Gaussian starts. */
const SAMPLES = 5;
/** The most elements that the covariances may have together. */
const MAX_COVARIANCE_ELEMENTS = 2 ** 26;

/** Gaussians with the means and variances of a few random rows each. */
export function firstMixture(
  { features, weights }: Rows,
  { k, seed }: { k: number; seed: Long },
): Mixture {
  const size = features.numCols;
  if (k * size * size > MAX_COVARIANCE_ELEMENTS) {
    throw new KindlingError(
      "TOO_MANY_FEATURES",
      `${k} covariances of ${size} features are past the limit of 2^26 elements. Reduce the features with PCA, or use KMeans.`,
    );
  }
  const sample = sampleIndices(true, k * SAMPLES, features.numRows, BigInt(seed));
  const parts = Array.from({ length: k }, (_, j) => {
    const rows = sample.slice(j * SAMPLES, (j + 1) * SAMPLES);
    const points = rows.map((row) => denseRow(features, row));
    const given = rows.map((row) => weights?.view()[row] ?? 1);
    // Rows that all weigh nothing would leave the Gaussian undefined.
    const masses = sumOf(given) > 0 ? given : given.map(() => 1);
    const average = (term: (x: number, i: number) => number): Float64Array =>
      new Float64Array(size).map(
        (_, i) =>
          sumOf(points.map((point, s) => masses[s] * term(point[i], i))) * (1 / sumOf(masses)),
      );
    const mean = average((x) => x);
    const cov = Matrices.diag(new DenseVector(average((x, i) => (x - mean[i]) ** 2)));
    return { mass: sumOf(masses), gaussian: new MultivariateGaussian(new DenseVector(mean), cov) };
  });
  const total = sumOf(parts.map(({ mass }) => mass));
  return {
    weights: parts.map(({ mass }) => mass / total),
    gaussians: parts.map(({ gaussian }) => gaussian),
  };
}

/** The Gaussian of rows with these products, sum and weight, all taken from `origin`. */
function gaussianOf(moments: Float64Array, origin: Float64Array): MultivariateGaussian {
  const size = origin.length;
  const weight = moments[size * (size + 1)];
  const shift = moments.subarray(size * size, size * (size + 1)).map((sum) => sum / weight);
  const cov = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = i; j < size; j++) {
      cov[i * size + j] = cov[j * size + i] = moments[i * size + j] / weight - shift[i] * shift[j];
    }
  }
  return new MultivariateGaussian(
    new DenseVector(origin.map((x, i) => x + shift[i])),
    new DenseMatrix(size, size, cov),
  );
}

/** One step of expectation and maximization. The likelihood is that of the mixture before it. */
function improve(
  { features, weights }: Rows,
  mixture: Mixture,
  sums: PartialSums,
): [Mixture, number] {
  const k = mixture.weights.length;
  const length = features.numCols * (features.numCols + 1) + 1;
  return runtime.withArena((arena) => {
    const { components, probabilities, logDensities } = expectationOf(
      mixture,
      features,
      runtime,
      arena,
    );
    runtime.parallel(
      "mixtureMoments",
      { chunks: sums.chunks, scratchBytes: tileBytes(features) },
      ...sums.arguments,
      ...matrixArguments(features),
      weights?.address ?? 0,
      components.address,
      k,
      TILE_ROWS,
      probabilities.address,
    );
    const moments = sums.total();
    const masses = mixture.weights.map((_, j) => moments[(j + 1) * length - 1]);
    const total = sumOf(masses);
    if (total === 0) {
      throw new KindlingError(
        "INVALID_INPUT_VALUE",
        "Every row's weight is 0, so there is nothing to fit.",
      );
    }
    const gaussians = mixture.gaussians.map(({ mean }, j) =>
      gaussianOf(
        moments.subarray(j * length),
        features.sparse ? new Float64Array(mean.size) : mean.toDense.values,
      ),
    );
    const rowWeights = weights?.view();
    const logLikelihood = logDensities
      .view()
      .reduce((sum, log, row) => sum + log * (rowWeights?.[row] ?? 1), 0);
    return [{ weights: masses.map((mass) => mass / total), gaussians }, logLikelihood];
  });
}

/** Improves a mixture until its log-likelihood changes by no more than `tol`. */
export function fitMixture(
  rows: Rows,
  start: Mixture,
  { maxIter, tol }: { maxIter: number; tol: number },
  monitor: Monitor,
): Promise<{ mixture: Mixture; logLikelihood: number; numIter: number }> {
  const { numCols, values } = rows.features;
  const k = start.weights.length;
  return runtime.withArena(async (arena) => {
    const sums = new PartialSums(
      arena,
      rows.features,
      k * (numCols * (numCols + 1) + 1),
      k * numCols * values.length,
    );
    let [mixture, logLikelihood, before, numIter] = [start, -Number.MAX_VALUE, 0, 0];
    while (numIter < maxIter && Math.abs(logLikelihood - before) > tol) {
      before = logLikelihood;
      [mixture, logLikelihood] = improve(rows, mixture, sums);
      await monitor.step(++numIter, maxIter);
    }
    return { mixture, logLikelihood, numIter };
  });
}
