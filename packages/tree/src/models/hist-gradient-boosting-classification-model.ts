import type { Vector } from "@kindling/linalg";
import type { PackedMatrix } from "@kindling/linalg/packed";
import {
  type Attribution,
  attribution,
  bothSides,
  model,
  type NamedValues,
  ProbabilisticClassificationModel,
  softmax,
} from "@kindling/pipeline/internal";
import type { Runtime } from "@kindling/wasm";
import { summedAttribution } from "../explain/tree-shap.js";
import { histGradientBoostingClassifierParams } from "../params.js";
import { boosterStorage } from "../persistence/booster-storage.js";
import type { BoostedTrees } from "../structure/boosted-trees.js";
import { GBTClassificationModel } from "./gbt-classification-model.js";
import { describeEnsemble } from "./members.js";
import { asSparkModel, fitsSparksFormat } from "./to-spark.js";

/** Trees that add up to the log-odds of class 1 or, with more than two classes, to a score for each. */
export class HistGradientBoostingClassificationModel extends model(
  ProbabilisticClassificationModel<BoostedTrees>,
  {
    className: "kindling.ml.classification.HistGradientBoostingClassificationModel",
    uidPrefix: "hgbc",
    params: histGradientBoostingClassifierParams,
    storage: boosterStorage("classification"),
  },
) {
  get numClasses(): number {
    return Math.max(2, this.data.numOutputs);
  }

  /** The rounds of boosting that it kept. */
  get numIterations(): number {
    return this.data.numRounds;
  }

  /** The mean log loss of the held-out rows after each round that ran, or nothing without such rows. */
  get validationLosses(): readonly number[] {
    return this.data.validationLosses;
  }

  /** The number of nodes in all trees. */
  get totalNumNodes(): number {
    return this.data.totalNumNodes;
  }

  get numFeatures(): number {
    return this.data.numFeatures;
  }

  /** Each feature's share of the gain of all splits. */
  get featureImportances(): Vector {
    return this.data.importances("overall");
  }

  /** {@link featureImportances} by the features' names. */
  namedImportances(): NamedValues {
    return this.named(this.featureImportances);
  }

  /** Every tree as text. */
  get toDebugString(): string {
    return describeEnsemble(this);
  }

  /** Whether {@link toSpark} can convert it. */
  get isSparkCompatible(): boolean {
    return fitsSparksFormat(this.data);
  }

  /** A model that predicts the same and that Spark can load. It must have two classes. */
  toSpark(): GBTClassificationModel {
    return asSparkModel(this, GBTClassificationModel, 0.5);
  }

  override toString(): string {
    const { numIterations, numClasses, numFeatures } = this;
    return `${super.toString()}, numIterations=${numIterations}, numClasses=${numClasses}, numFeatures=${numFeatures}`;
  }

  /** @internal */
  [attribution](classIndex: number): Attribution {
    if (this.data.numOutputs > 1) return summedAttribution(this.data, "margin", 1, classIndex);
    return summedAttribution(this.data, "logOdds", classIndex === 1 ? 1 : -1);
  }

  protected rawRow(features: Vector): Float64Array {
    return this.rawScores(this.data.predictions.sums(features));
  }

  protected override rawBatch(features: PackedMatrix, runtime: Runtime): Float64Array {
    return this.rawScores(this.data.predictions.sumsOfRows(features, runtime));
  }

  protected toProbabilities(scores: Float64Array, start: number): void {
    softmax(scores, start, this.numClasses);
  }

  /** Two classes get minus and plus half the log-odds, as from Spark's boosted trees. */
  private rawScores(sums: Float64Array): Float64Array {
    if (this.data.numOutputs > 1) return sums;
    for (let row = 0; row < sums.length; row++) sums[row] /= 2;
    return bothSides(sums);
  }
}
