// Strategies are plain, changeable objects, so they are checked and copied when training starts.
import { describeValue } from "@kindling/columns/internal";
import type { Long } from "@kindling/core";
import { toSeed } from "@kindling/core/internal";
import { choiceParam, intParam, type ParamSpec } from "@kindling/pipeline/internal";
import {
  type BoostingSettings,
  type ForestSettings,
  gbtRegressorParams as boosting,
  type Loss as CoreLoss,
  randomForestClassifierParams as forest,
  type TreeSettings,
} from "@kindling/tree/internal";
import { invalidArgument } from "../checks.js";
import { Algo, type BoostingStrategy, checkedAlgo, type Loss, Strategy } from "./configuration.js";

const LOSSES: Record<Loss, CoreLoss> = {
  logLoss: "logistic",
  leastSquaresError: "squared",
  leastAbsoluteError: "absolute",
};

function checked<T>(name: string, value: unknown, spec: ParamSpec<T>): T {
  const accepted = spec.accept(value);
  if (accepted !== undefined) return accepted;
  throw invalidArgument(`${name} must be ${spec.allowed}, not ${describeValue(value)}.`);
}

const atLeast = (min: number): ParamSpec<number> => intParam("", { min });

export const lossOf = (loss: Loss): CoreLoss =>
  LOSSES[checked("The loss", loss, choiceParam("", Object.keys(LOSSES) as Loss[]))];

function categoriesOf({ categoricalFeaturesInfo: info }: Strategy): Map<number, number> {
  const entries =
    info instanceof Map ? [...(info as ReadonlyMap<number, number>)] : Object.entries(info);
  return new Map(
    entries.map(([feature, count]) => [
      checked("A key of categoricalFeaturesInfo", Number(feature), atLeast(0)),
      checked(`The number of categories of feature ${feature}`, count, atLeast(1)),
    ]),
  );
}

function treeSettings(
  strategy: Strategy,
  featureSubsetStrategy: string,
  seed: Long,
): Omit<TreeSettings, "impurity" | "numClasses"> {
  if (!(strategy instanceof Strategy)) {
    throw invalidArgument(
      `Expected a Strategy, such as Strategy.defaultStrategy("Classification"), but got ${describeValue(strategy)}.`,
    );
  }
  const field = (name: keyof Strategy & keyof typeof boosting & keyof TreeSettings): number =>
    checked(name, strategy[name], boosting[name] as ParamSpec<number>);
  return {
    categories: categoriesOf(strategy),
    maxDepth: field("maxDepth"),
    maxBins: field("maxBins"),
    minInstancesPerNode: field("minInstancesPerNode"),
    minWeightFractionPerNode: field("minWeightFractionPerNode"),
    minInfoGain: field("minInfoGain"),
    maxMemoryInMB: field("maxMemoryInMB"),
    subsamplingRate: field("subsamplingRate"),
    featureSubsetStrategy: checked(
      "featureSubsetStrategy",
      featureSubsetStrategy,
      forest.featureSubsetStrategy,
    ),
    pruneTree: true,
    seed: toSeed(seed),
  };
}

export function forestSettings(
  strategy: Strategy,
  numTrees: number,
  featureSubsetStrategy: string,
  seed: Long,
): ForestSettings {
  const tree = treeSettings(strategy, featureSubsetStrategy, seed);
  const isClassification = checkedAlgo(strategy.algo) === Algo.Classification;
  return {
    ...tree,
    impurity: isClassification
      ? checked("The impurity for classification", strategy.impurity, forest.impurity)
      : checked("The impurity for regression", strategy.impurity, choiceParam("", ["variance"])),
    numClasses: isClassification ? checked("numClasses", strategy.numClasses, atLeast(2)) : 0,
    numTrees: checked("numTrees", numTrees, forest.numTrees),
    bootstrap: numTrees > 1,
  };
}

export function boostingSettings(strategy: BoostingStrategy): BoostingSettings {
  const tree = treeSettings(strategy?.treeStrategy, "all", 0);
  const { algo, numClasses } = strategy.treeStrategy;
  const isClassification = checkedAlgo(algo) === Algo.Classification;
  if (isClassification && numClasses !== 2) {
    throw invalidArgument(
      `Boosting tells only 2 classes apart, but numClasses is ${numClasses}. RandomForest takes more.`,
    );
  }
  return {
    ...tree,
    isClassification,
    loss: lossOf(strategy.loss),
    maxIter: checked("numIterations", strategy.numIterations, boosting.maxIter),
    stepSize: checked("learningRate", strategy.learningRate, boosting.stepSize),
    validationTol: checked("validationTol", strategy.validationTol, boosting.validationTol),
  };
}
