import { sumOf, warn } from "@kindling/core/internal";
import { DenseMatrix, DenseVector, Matrices, type Matrix } from "@kindling/linalg";
import { compressMatrix } from "@kindling/linalg/internal";
import { placeOf } from "@kindling/linalg/packed";
import { columnMoments, shiftedColumnSums } from "@kindling/optim";
import { describeSlot, invalidValue, type Values } from "@kindling/pipeline/internal";
import type { Instances } from "@kindling/pipeline/training";
import { runtime } from "@kindling/wasm";
import { weighClasses } from "../class-weights.js";
import { featureRule, firstForbidden } from "./feature-rules.js";
import type { NaiveBayesData } from "./model.js";
import type { ModelType, params } from "./params.js";

/** The share of the largest feature's variance that is added to every variance. */
const VARIANCE_FLOOR = 1e-9;

/** What the rows of one class add up to. */
interface ClassSums {
  readonly weight: number;
  readonly sums: Float64Array;
  readonly squares: Float64Array;
}

export function fitNaiveBayes(rows: Instances, values: Values<typeof params>): NaiveBayesData {
  const { modelType, smoothing, thresholds } = values;
  checkFeatures(rows, modelType);
  const { histogram } = weighClasses(rows, thresholds?.length);
  return modelType === "gaussian"
    ? fitGaussian(rows, histogram)
    : fitCounts(rows, histogram, modelType, smoothing);
}

function checkFeatures({ features, fields, attributes }: Instances, modelType: ModelType): void {
  const values = features.values.view();
  const at = firstForbidden(values, modelType);
  if (at < 0) return;
  const [row, column] = placeOf(features, at);
  const { name } = fields.features;
  throw invalidValue(
    "value",
    name,
    row,
    values[at],
    featureRule(modelType, describeSlot(name, attributes, column)),
  );
}

/** Sums the features less their shifts for each class that has rows. Spark leaves out the others. */
function sumClasses(rows: Instances, histogram: Float64Array, shifts: Float64Array): ClassSums[] {
  const { numCols } = rows.features;
  const weights = histogram.filter((weight) => weight > 0);
  let count = 0;
  const positions = histogram.map((weight) => (weight > 0 ? count++ : 0));
  if (count < histogram.length) {
    const missing = histogram.indexOf(0);
    warn(
      `No row has the label ${missing}, so NaiveBayes numbers the later classes from ` +
        `${missing} in its predictions. StringIndexer can number the labels without gaps.`,
    );
  }
  const all = runtime.withArena((arena) => {
    const groups = rows.labels.view().map((label) => positions[label] ?? 0);
    return shiftedColumnSums(rows, shifts, { count, ofRows: arena.copy(groups) });
  });
  const run = (index: number): Float64Array => all.subarray(index * numCols, (index + 1) * numCols);
  return Array.from(weights, (weight, k) => ({
    weight,
    sums: run(2 * k),
    squares: run(2 * k + 1),
  }));
}

function fitCounts(
  rows: Instances,
  histogram: Float64Array,
  modelType: ModelType,
  smoothing: number,
): NaiveBayesData {
  const { numCols } = rows.features;
  const classes = sumClasses(rows, histogram, new Float64Array(numCols));
  const logShares = (counts: Float64Array, whole: number): Float64Array =>
    counts.map((count) => Math.log(count + smoothing) - Math.log(whole));
  const ofTheirSum = (counts: Float64Array): Float64Array =>
    logShares(counts, sumOf(counts) + counts.length * smoothing);
  const overall = new Float64Array(numCols);
  for (const { sums } of classes) sums.forEach((sum, j) => (overall[j] += sum));

  const theta = classes.map(({ weight, sums }) => {
    if (modelType === "bernoulli") return logShares(sums, weight + 2 * smoothing);
    if (modelType === "multinomial") return ofTheirSum(sums);
    // A feature speaks for a class by being rare in all the others.
    return ofTheirSum(overall.map((sum, j) => sum - sums[j])).map((value) => -value);
  });
  const pi = ofTheirSum(Float64Array.from(classes, ({ weight }) => weight));
  return { pi: new DenseVector(pi).compressed, theta: stack(theta), sigma: Matrices.zeros(0, 0) };
}

function fitGaussian(rows: Instances, histogram: Float64Array): NaiveBayesData {
  const { centres, variance, totalWeight } = columnMoments(rows);
  const classes = sumClasses(rows, histogram, centres);
  // Where every feature is constant any floor will do, since it is the same for all classes.
  const floor = VARIANCE_FLOOR * (variance.reduce((most, value) => Math.max(most, value), 0) || 1);
  const theta = classes.map(({ weight, sums }) => sums.map((sum, j) => centres[j] + sum / weight));
  const sigma = classes.map(({ weight, sums, squares }) =>
    squares.map((square, j) => floor + Math.max(0, square / weight - (sums[j] / weight) ** 2)),
  );
  const pi = classes.map(({ weight }) => Math.log(weight / totalWeight));
  return { pi: new DenseVector(pi).compressed, theta: stack(theta), sigma: stack(sigma) };
}

function stack(rows: readonly Float64Array[]): Matrix {
  const numCols = rows[0].length;
  const values = new Float64Array(rows.length * numCols);
  rows.forEach((row, k) => values.set(row, k * numCols));
  return compressMatrix(new DenseMatrix(rows.length, numCols, values, true));
}
