import { DenseVector, type Vector } from "@kindling/linalg";
import type { PackedMatrix } from "@kindling/linalg/packed";
import {
  accessTo,
  type AnyDataFrame,
  asDataset,
  type Attribution,
  attribution,
  bothSides,
  model,
  sigmoid,
} from "@kindling/pipeline/internal";
import type { Runtime } from "@kindling/wasm";
import { summedAttribution } from "../explain/tree-shap.js";
import { gbtClassifierParams } from "../params.js";
import { ensembleStorage } from "../persistence/storage.js";
import { DecisionTreeRegressionModel } from "./decision-tree-regression-model.js";
import { describeEnsemble, membersOf } from "./members.js";
import { TreeClassificationModel } from "./tree-models.js";

/** Regression trees whose weighted sum is half the log-odds of class 1. */
export class GBTClassificationModel extends model(TreeClassificationModel, {
  className: "org.apache.spark.ml.classification.GBTClassificationModel",
  uidPrefix: "gbtc",
  params: gbtClassifierParams,
  storage: ensembleStorage("regression"),
}) {
  override get numClasses(): number {
    return 2;
  }

  /** Its trees, each a model of its own. */
  get trees(): readonly DecisionTreeRegressionModel[] {
    return membersOf(this, DecisionTreeRegressionModel);
  }

  /** The weight of each tree: 1 for the first, then `stepSize`. */
  get treeWeights(): readonly number[] {
    return this.data.treeWeights;
  }

  /** The number of nodes in all trees. */
  get totalNumNodes(): number {
    return this.data.totalNumNodes;
  }

  /** Each feature's share of the impurity that all splits removed. */
  get featureImportances(): Vector {
    return this.data.importances("overall");
  }

  /** Every tree as text. */
  get toDebugString(): string {
    return describeEnsemble(this);
  }

  /** The index of the leaf that a row reaches in each tree. */
  predictLeaf(features: Vector): DenseVector {
    return new DenseVector(this.data.leafIndices.each(this.checked(features)));
  }

  /** The number of trees, which is below `maxIter` if boosting stopped early. */
  getNumTrees(): number {
    return this.data.trees.length;
  }

  /** The mean logistic loss on a DataFrame after one tree, two trees and so on. */
  async evaluateEachIteration(dataset: AnyDataFrame): Promise<number[]> {
    const { cluster } = accessTo(dataset);
    if (cluster) return cluster.value(this, "evaluateEachIteration", [dataset]);
    const { lossByIteration } = await import("../learners/loss-by-iteration.js");
    return lossByIteration(this.data, asDataset(dataset), this.values, "logistic", this.stageName);
  }

  override toString(): string {
    const { uid, numFeatures } = this;
    return `GBTClassificationModel: uid = ${uid}, numTrees=${this.getNumTrees()}, numClasses=2, numFeatures=${numFeatures}`;
  }

  /** @internal */
  [attribution](classIndex: number): Attribution {
    return summedAttribution(this.data, "logOdds", classIndex === 1 ? 2 : -2);
  }

  protected rawRow(features: Vector): Float64Array {
    return bothSides([this.data.predictions.sum(features)]);
  }

  protected override rawBatch(features: PackedMatrix, runtime: Runtime): Float64Array {
    return bothSides(this.data.predictions.sumsOfRows(features, runtime));
  }

  protected override toProbabilities(scores: Float64Array, start: number): void {
    scores[start] = sigmoid(2 * scores[start]);
    scores[start + 1] = 1 - scores[start];
  }
}
