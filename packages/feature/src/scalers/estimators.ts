import type { Monitor } from "@kindling/core/internal";
import { DenseVector, type Vector } from "@kindling/linalg";
import { type Dataset, Estimator, type InputSchema, stage } from "@kindling/pipeline/internal";
import { checkBelow } from "../column-pairs.js";
import { summarizeVectors } from "../summarize-vectors.js";
import { declareVectors } from "../vector-stage.js";
import {
  MaxAbsScalerModel,
  MinMaxScalerModel,
  RobustScalerModel,
  StandardScalerModel,
} from "./models.js";
import { maxAbsParams, minMaxParams, robustParams, standardParams } from "./params.js";
import { slotQuantiles } from "./slot-quantiles.js";

const compact = (values: ArrayLike<number>): Vector => new DenseVector(values).compressed;

/**
 * Scales each feature to a standard deviation of 1 and, if asked, a mean of 0.
 * @example
 * const scaler = await new StandardScaler({ inputCol: "raw", outputCol: "features" }).fit(train);
 */
export class StandardScaler extends stage(Estimator<StandardScalerModel>, {
  className: "org.apache.spark.ml.feature.StandardScaler",
  uidPrefix: "stdScal",
  params: standardParams,
}) {
  protected declare(input: InputSchema): void {
    declareVectors(this, input);
  }

  protected async train(dataset: Dataset, monitor: Monitor): Promise<StandardScalerModel> {
    const { std, mean } = await summarizeVectors(this, dataset, monitor);
    return new StandardScalerModel({ std: compact(std), mean: compact(mean) });
  }
}

/** Moves each feature into the range from `min` to `max`. A constant one goes to its middle. */
export class MinMaxScaler extends stage(Estimator<MinMaxScalerModel>, {
  className: "org.apache.spark.ml.feature.MinMaxScaler",
  uidPrefix: "minMaxScal",
  params: minMaxParams,
}) {
  protected declare(input: InputSchema): void {
    checkBelow(this, "min", "max");
    declareVectors(this, input);
  }

  protected async train(dataset: Dataset, monitor: Monitor): Promise<MinMaxScalerModel> {
    const { min, max } = await summarizeVectors(this, dataset, monitor);
    return new MinMaxScalerModel({ originalMin: compact(min), originalMax: compact(max) });
  }
}

/** Divides each feature by its greatest magnitude. Sparse vectors stay sparse. */
export class MaxAbsScaler extends stage(Estimator<MaxAbsScalerModel>, {
  className: "org.apache.spark.ml.feature.MaxAbsScaler",
  uidPrefix: "maxAbsScal",
  params: maxAbsParams,
}) {
  protected declare(input: InputSchema): void {
    declareVectors(this, input);
  }

  protected async train(dataset: Dataset, monitor: Monitor): Promise<MaxAbsScalerModel> {
    const { min, max } = await summarizeVectors(this, dataset, monitor);
    const magnitudes = max.map((most, slot) => Math.max(Math.abs(min[slot]), Math.abs(most)));
    return new MaxAbsScalerModel({ maxAbs: compact(magnitudes) });
  }
}

/** Scales each feature by the range between two quantiles, which outliers do not move. */
export class RobustScaler extends stage(Estimator<RobustScalerModel>, {
  className: "org.apache.spark.ml.feature.RobustScaler",
  uidPrefix: "robustScal",
  params: robustParams,
}) {
  protected declare(input: InputSchema): void {
    checkBelow(this, "lower", "upper");
    declareVectors(this, input);
  }

  protected async train(dataset: Dataset, monitor: Monitor): Promise<RobustScalerModel> {
    const { lower, upper, relativeError } = this.values;
    const quantiles = await slotQuantiles(
      this,
      dataset,
      monitor,
      [lower, 0.5, upper],
      relativeError,
    );
    return new RobustScalerModel({
      range: compact(quantiles.map(([low, , high]) => high - low)),
      median: compact(quantiles.map(([, median]) => median)),
    });
  }
}
