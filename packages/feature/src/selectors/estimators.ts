import { VectorType } from "@kindling/columns";
import type { Monitor } from "@kindling/core/internal";
import {
  type Dataset,
  Estimator,
  type InputSchema,
  type Params,
  stage,
} from "@kindling/pipeline/internal";
import { withInstances } from "@kindling/pipeline/training";
import { anovaPValues, chiSquareTests, fValuePValues } from "@kindling/stat/internal";
import { conflictingParams } from "../column-pairs.js";
import { summarizeVectors } from "../summarize-vectors.js";
import { chooseFeatures } from "./choose.js";
import {
  ChiSqSelectorModel,
  UnivariateFeatureSelectorModel,
  VarianceThresholdSelectorModel,
} from "./models.js";
import { chiSqParams, DEFAULT_THRESHOLDS, univariateParams, varianceParams } from "./params.js";

function declareSelection(selector: Params, input: InputSchema): void {
  input.field(selector.getOrDefault("featuresCol"), "vector");
  if (selector.hasParam("labelCol")) input.field(selector.getOrDefault("labelCol"), "number");
  input.output(selector.getOrDefault("outputCol"), VectorType);
}

/**
 * Keeps the categorical features that a chi-squared test finds most related to a categorical label.
 * {@link UnivariateFeatureSelector} does the same, and more.
 */
export class ChiSqSelector extends stage(Estimator<ChiSqSelectorModel>, {
  className: "org.apache.spark.ml.feature.ChiSqSelector",
  uidPrefix: "chiSqSelector",
  params: chiSqParams,
}) {
  protected declare(input: InputSchema): void {
    declareSelection(this, input);
  }

  protected train(dataset: Dataset, monitor: Monitor): Promise<ChiSqSelectorModel> {
    const { selectorType } = this.values;
    return withInstances(dataset, this.values, monitor, async (instances) => {
      await monitor.step(1, 2);
      const { pValues } = chiSquareTests(instances);
      const chosen = chooseFeatures(pValues, selectorType, this.values[selectorType]);
      return new ChiSqSelectorModel({ selectedFeatures: chosen.sort((a, b) => a - b) });
    });
  }
}

/**
 * Keeps the features most related to the label, by a chi-squared test, an analysis of variance or
 * an F test, as their types call for.
 * @example
 * new UnivariateFeatureSelector({ featureType: "continuous", labelType: "categorical", selectionThreshold: 20 });
 */
export class UnivariateFeatureSelector extends stage(Estimator<UnivariateFeatureSelectorModel>, {
  className: "org.apache.spark.ml.feature.UnivariateFeatureSelector",
  uidPrefix: "UnivariateFeatureSelector",
  params: univariateParams,
}) {
  private get threshold(): number {
    return this.values.selectionThreshold ?? DEFAULT_THRESHOLDS[this.values.selectionMode];
  }

  protected declare(input: InputSchema): void {
    const { featureType, labelType, selectionMode } = this.values;
    if (featureType === "categorical" && labelType === "continuous")
      throw conflictingParams(
        this,
        'has no test for featureType "categorical" with labelType "continuous"',
      );
    const { threshold } = this;
    const [isAllowed, allowed] =
      selectionMode === "numTopFeatures"
        ? [Number.isInteger(threshold) && threshold >= 1, "a whole number from 1 up"]
        : [threshold >= 0 && threshold <= 1, "from 0 to 1"];
    if (!isAllowed)
      throw conflictingParams(
        this,
        `needs a selectionThreshold that is ${allowed} in the selectionMode "${selectionMode}", not ${threshold}`,
      );
    declareSelection(this, input);
  }

  protected train(dataset: Dataset, monitor: Monitor): Promise<UnivariateFeatureSelectorModel> {
    const { featureType, labelType, selectionMode } = this.values;
    return withInstances(dataset, this.values, monitor, async (instances) => {
      await monitor.step(1, 2);
      const continuousTest = labelType === "categorical" ? anovaPValues : fValuePValues;
      const pValues =
        featureType === "categorical"
          ? chiSquareTests(instances).pValues
          : continuousTest(instances);
      return new UnivariateFeatureSelectorModel({
        selectedFeatures: chooseFeatures(pValues, selectionMode, this.threshold),
      });
    });
  }
}

/**
 * Drops the features that hardly vary: by default, those that are constant.
 * @example
 * new VarianceThresholdSelector({ outputCol: "varied", varianceThreshold: 0.01 });
 */
export class VarianceThresholdSelector extends stage(Estimator<VarianceThresholdSelectorModel>, {
  className: "org.apache.spark.ml.feature.VarianceThresholdSelector",
  uidPrefix: "VarianceThresholdSelector",
  params: varianceParams,
}) {
  protected declare(input: InputSchema): void {
    declareSelection(this, input);
  }

  protected async train(
    dataset: Dataset,
    monitor: Monitor,
  ): Promise<VarianceThresholdSelectorModel> {
    const { varianceThreshold } = this.values;
    const { variance, min, max } = await summarizeVectors(this, dataset, monitor, "featuresCol");
    const selectedFeatures = [...variance.keys()].filter(
      (j) => min[j] !== max[j] && variance[j] > varianceThreshold,
    );
    return new VarianceThresholdSelectorModel({ selectedFeatures });
  }
}
