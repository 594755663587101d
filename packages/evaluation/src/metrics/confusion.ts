import { KindlingError } from "@kindling/core";
import { sumOf } from "@kindling/core/internal";
import { DenseMatrix } from "@kindling/linalg";
import { fMeasureOf } from "./binary-curves.js";
import type { Outcomes } from "./outcomes.js";

/** How much weight of each label went to each prediction, and the measures that follow from it. */
export class Confusion {
  /** The labels that occur, rising. */
  readonly labels: readonly number[];
  private readonly byLabel = new Map<number, Map<number, number>>();
  private readonly total: number;

  constructor({ predictions, labels, weights }: Outcomes) {
    for (let row = 0; row < labels.length; row++) {
      let byPrediction = this.byLabel.get(labels[row]);
      if (!byPrediction) this.byLabel.set(labels[row], (byPrediction = new Map<number, number>()));
      byPrediction.set(
        predictions[row],
        (byPrediction.get(predictions[row]) ?? 0) + (weights ? weights[row] : 1),
      );
    }
    this.labels = [...Float64Array.from(this.byLabel.keys()).sort()];
    this.total = sumOf(this.labels.map((label) => this.support(label)));
  }

  /** A row for each label and a column for each prediction, both in the order of `labels`. */
  get matrix(): DenseMatrix {
    const { labels } = this;
    return new DenseMatrix(
      labels.length,
      labels.length,
      labels.flatMap((predicted) => labels.map((label) => this.cell(label, predicted))),
    );
  }

  get accuracy(): number {
    return sumOf(this.labels.map((label) => this.cell(label, label))) / this.total;
  }

  get hammingLoss(): number {
    return (
      sumOf(this.labels.map((label) => this.support(label) - this.cell(label, label))) / this.total
    );
  }

  get weightedPrecision(): number {
    return this.weighted((label) => this.precision(label));
  }

  get weightedRecall(): number {
    return this.weighted((label) => this.recall(label));
  }

  get weightedFalsePositiveRate(): number {
    return this.weighted((label) => this.falsePositiveRate(label));
  }

  weightedFMeasure(beta: number): number {
    return this.weighted((label) => this.fMeasure(label, beta));
  }

  precision(label: number): number {
    const hits = this.cell(label, label);
    return hits === 0 ? 0 : hits / (hits + this.falsePositives(label));
  }

  recall(label: number): number {
    return this.cell(label, label) / this.support(label);
  }

  falsePositiveRate(label: number): number {
    return this.falsePositives(label) / (this.total - this.support(label));
  }

  fMeasure(label: number, beta: number): number {
    return fMeasureOf(this.precision(label), this.recall(label), beta);
  }

  private row(label: number): ReadonlyMap<number, number> {
    const row = this.byLabel.get(label);
    if (row) return row;
    const known = this.labels.slice(0, 20).join(", ");
    throw new KindlingError(
      "INVALID_PARAMETER_VALUE",
      `No row has the label ${label}. The labels are ${known}.`,
    );
  }

  private cell(label: number, prediction: number): number {
    return this.row(label).get(prediction) ?? 0;
  }

  private support(label: number): number {
    return sumOf(this.row(label).values());
  }

  private falsePositives(label: number): number {
    return sumOf(this.labels.map((other) => (other === label ? 0 : this.cell(other, label))));
  }

  private weighted(measure: (label: number) => number): number {
    return sumOf(this.labels.map((label) => (measure(label) * this.support(label)) / this.total));
  }
}

/**
 * The mean of minus the logarithm of each row's probability for its own label, which is first
 * clipped to `[eps, 1 - eps]`.
 */
export function logLoss(
  ownProbabilities: Float64Array,
  weights: Float64Array | undefined,
  eps: number,
): number {
  let loss = 0;
  let weightSum = 0;
  ownProbabilities.forEach((probability, row) => {
    const weight = weights ? weights[row] : 1;
    loss -=
      weight * (probability > 1 - eps ? Math.log1p(-eps) : Math.log(Math.max(probability, eps)));
    weightSum += weight;
  });
  return loss / weightSum;
}
