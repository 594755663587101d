import type { Matrix, Vector } from "@kindling/linalg";
import type { PackedMatrix } from "@kindling/linalg/packed";
import {
  type AnyDataFrame,
  asDataset,
  bothSides,
  model,
  ProbabilisticClassificationModel,
  requireSummary,
  sigmoid,
} from "@kindling/pipeline/internal";
import {
  type Factorization,
  FactorizationMachine,
  factorizationStorage,
} from "@kindling/regression/internal";
import type { Runtime } from "@kindling/wasm";
import {
  binarySummary,
  type FMClassificationSummary,
  type FMClassificationTrainingSummary,
} from "../summaries.js";
import { params } from "./params.js";

export interface FMClassificationData extends Factorization {
  readonly summary?: FMClassificationTrainingSummary;
}

/** A fitted {@link FMClassifier}. */
export class FMClassificationModel extends model(
  ProbabilisticClassificationModel<FMClassificationData>,
  {
    className: "org.apache.spark.ml.classification.FMClassificationModel",
    uidPrefix: "fmc",
    params,
    storage: factorizationStorage,
  },
) {
  readonly numClasses: number = 2;
  private readonly machine = new FactorizationMachine(this.data);

  /** The log odds of class 1 for a row of zeros. */
  get intercept(): number {
    return this.data.intercept;
  }

  /** What each feature adds to the log odds on its own. */
  get linear(): Vector {
    return this.data.linear;
  }

  /** A row for each feature. The product of two rows is what that pair adds to the log odds. */
  get factors(): Matrix {
    return this.data.factors;
  }

  get numFeatures(): number {
    return this.linear.size;
  }

  /** Whether there is a {@link summary}. A loaded model has none. */
  get hasSummary(): boolean {
    return this.data.summary !== undefined;
  }

  /** How training went, and how well the model fits its training data. */
  get summary(): FMClassificationTrainingSummary {
    return requireSummary(this.data.summary, this.stageName);
  }

  /** How well the model fits other data. */
  evaluate(dataset: AnyDataFrame): FMClassificationSummary {
    return binarySummary(this, asDataset(dataset), "probabilityCol");
  }

  protected rawRow(features: Vector): Float64Array {
    return bothSides([this.machine.margin(features)]);
  }

  protected override rawBatch(features: PackedMatrix, runtime: Runtime): Float64Array {
    return bothSides(this.machine.margins(features, runtime));
  }

  protected toProbabilities(scores: Float64Array, start: number): void {
    scores[start + 1] = sigmoid(scores[start + 1]);
    scores[start] = 1 - scores[start + 1];
  }
}
