import { DoubleType, VectorType } from "@kindling/columns";
import type { Vector } from "@kindling/linalg";
import { FeedForward, type PackedMatrix } from "@kindling/linalg/packed";
import {
  type AnyDataFrame,
  asDataset,
  attribution,
  type Attribution,
  binaryAttribution,
  bothSides,
  ClassificationModel,
  type Decision,
  model,
  type NamedValues,
  oneRow,
  requireSummary,
  struct,
} from "@kindling/pipeline/internal";
import type { Runtime } from "@kindling/wasm";
import {
  binarySummary,
  type LinearSVCSummary,
  type LinearSVCTrainingSummary,
} from "../summaries.js";
import { params } from "./params.js";

export interface LinearSVCData {
  readonly coefficients: Vector;
  readonly intercept: number;
  readonly summary?: LinearSVCTrainingSummary;
}

/** A fitted {@link LinearSVC}. */
export class LinearSVCModel extends model(ClassificationModel<LinearSVCData>, {
  className: "org.apache.spark.ml.classification.LinearSVCModel",
  uidPrefix: "linearsvc",
  params,
  storage: oneRow<LinearSVCData>(struct({ coefficients: VectorType, intercept: DoubleType })),
}) {
  private readonly line = FeedForward.line(this.coefficients, this.intercept);

  /** One for each feature, on the features' own scale. */
  get coefficients(): Vector {
    return this.data.coefficients;
  }

  /** {@link coefficients} by the features' names. */
  namedCoefficients(): NamedValues {
    return this.named(this.coefficients);
  }

  get intercept(): number {
    return this.data.intercept;
  }

  readonly numClasses: number = 2;

  get numFeatures(): number {
    return this.coefficients.size;
  }

  /** Whether there is a {@link summary}. A loaded model has none. */
  get hasSummary(): boolean {
    return this.data.summary !== undefined;
  }

  /** How training went, and how well the model fits its training data. */
  get summary(): LinearSVCTrainingSummary {
    return requireSummary(this.data.summary, this.stageName);
  }

  /** How well the model fits other data. */
  evaluate(dataset: AnyDataFrame): LinearSVCSummary {
    return binarySummary(this, asDataset(dataset), "rawPredictionCol");
  }

  /** @internal */
  [attribution](classIndex: number, means: Float64Array | undefined): Attribution {
    return binaryAttribution("margin", this.coefficients, this.intercept, classIndex, means);
  }

  protected rawRow(features: Vector): Float64Array {
    return bothSides([this.line.margin(features)]);
  }

  protected override rawBatch(features: PackedMatrix, runtime: Runtime): Float64Array {
    return bothSides(this.line.batch(features, runtime));
  }

  protected override decision(): Decision {
    const { threshold } = this.values;
    return (raw, _, start) => (raw[start + 1] > threshold ? 1 : 0);
  }
}
