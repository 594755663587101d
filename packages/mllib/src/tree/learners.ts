import { KindlingError, type Long } from "@kindling/core";
import { Monitor, randomSeed } from "@kindling/core/internal";
import { countClasses } from "@kindling/pipeline/training";
import type { RDD } from "@kindling/sql";
import { boost, growForest } from "@kindling/tree/internal";
import { runtime } from "@kindling/wasm";
import { invalidArgument } from "../checks.js";
import type { LabeledPoint } from "../labeled-point.js";
import { readPoints } from "../points.js";
import {
  Algo,
  type BoostingStrategy,
  type CategoricalFeaturesInfo,
  checkedAlgo,
  type Impurity,
  QuantileStrategy,
  Strategy,
} from "./configuration.js";
import { DecisionTreeModel, GradientBoostedTreesModel, RandomForestModel } from "./models.js";
import { inOldForm } from "./old-form.js";
import { boostingSettings, forestSettings } from "./settings.js";

type Points = RDD<LabeledPoint>;
type ForestArguments = [
  strategy: Strategy,
  numTrees: number,
  featureSubsetStrategy: string,
  seed?: Long,
];
type ForestTail = [
  categoricalFeaturesInfo: CategoricalFeaturesInfo,
  numTrees: number,
  featureSubsetStrategy: string,
  impurity: Impurity,
  maxDepth: number,
  maxBins: number,
  seed?: Long,
];

async function grow(
  task: string,
  input: Points,
  ...[strategy, numTrees, featureSubsetStrategy, seed = randomSeed()]: ForestArguments
): Promise<DecisionTreeModel[]> {
  const settings = forestSettings(strategy, numTrees, featureSubsetStrategy, seed);
  const algo = checkedAlgo(strategy.algo);
  return runtime.withArena(async (arena) => {
    const rows = await readPoints(arena, input, task);
    if (algo === Algo.Classification) countClasses(rows, { exactly: settings.numClasses });
    const trees = await growForest(rows, settings, new Monitor(task));
    return trees.map((tree) => new DecisionTreeModel(inOldForm(tree, algo), algo));
  });
}

/**
 * Learns one tree from an RDD.
 * @example
 * const model = await DecisionTree.trainClassifier(points, 2, { 0: 4 }, "gini", 5, 32);
 */
export class DecisionTree {
  constructor(private readonly strategy: Strategy) {}

  /** Learns a tree by a strategy, or by the arguments of one. */
  static train(input: Points, strategy: Strategy): Promise<DecisionTreeModel>;
  static train(
    input: Points,
    ...strategy: ConstructorParameters<typeof Strategy>
  ): Promise<DecisionTreeModel>;
  static train(
    input: Points,
    ...rest: [Strategy] | ConstructorParameters<typeof Strategy>
  ): Promise<DecisionTreeModel> {
    return new DecisionTree(rest.length === 1 ? rest[0] : new Strategy(...rest)).run(input);
  }

  /** Learns a tree for the labels from 0 to `numClasses - 1`. */
  static trainClassifier(
    input: Points,
    numClasses: number,
    categoricalFeaturesInfo: CategoricalFeaturesInfo,
    impurity: Impurity,
    maxDepth: number,
    maxBins: number,
  ): Promise<DecisionTreeModel> {
    const { Sort } = QuantileStrategy;
    return DecisionTree.train(
      input,
      Algo.Classification,
      impurity,
      maxDepth,
      numClasses,
      maxBins,
      Sort,
      categoricalFeaturesInfo,
    );
  }

  /** Learns a tree that predicts a number. */
  static trainRegressor(
    input: Points,
    categoricalFeaturesInfo: CategoricalFeaturesInfo,
    impurity: Impurity,
    maxDepth: number,
    maxBins: number,
  ): Promise<DecisionTreeModel> {
    const { Sort } = QuantileStrategy;
    return DecisionTree.train(
      input,
      Algo.Regression,
      impurity,
      maxDepth,
      0,
      maxBins,
      Sort,
      categoricalFeaturesInfo,
    );
  }

  async run(input: Points): Promise<DecisionTreeModel> {
    const [tree] = await grow("DecisionTree", input, this.strategy, 1, "all", 0);
    return tree;
  }
}

function withStrategy(algo: Algo, numClasses: number, tail: ForestTail): ForestArguments {
  const [categories, numTrees, featureSubsetStrategy, impurity, maxDepth, maxBins, seed] = tail;
  const strategy = new Strategy(
    algo,
    impurity,
    maxDepth,
    numClasses,
    maxBins,
    QuantileStrategy.Sort,
    categories,
  );
  return [strategy, numTrees, featureSubsetStrategy, seed];
}

async function trainForest(
  algo: Algo,
  input: Points,
  rest: ForestArguments,
): Promise<RandomForestModel> {
  if (checkedAlgo(rest[0].algo) !== algo) {
    throw invalidArgument(
      `This method of RandomForest needs a strategy for ${algo}, but got one for ${rest[0].algo}.`,
    );
  }
  return new RandomForestModel(algo, await grow("RandomForest", input, ...rest));
}

const hasStrategy = (rest: readonly unknown[]): rest is ForestArguments =>
  rest[0] instanceof Strategy;

/**
 * Learns a forest from an RDD. Without a seed, it takes a random one.
 * @example
 * const model = await RandomForest.trainRegressor(points, { 0: 2 }, 25, "auto", "variance", 10, 32, 1234);
 */
export class RandomForest {
  /** Learns trees that vote on a class. */
  static trainClassifier(
    input: Points,
    ...rest: ForestArguments | [numClasses: number, ...ForestTail]
  ): Promise<RandomForestModel> {
    if (hasStrategy(rest)) return trainForest(Algo.Classification, input, rest);
    const [numClasses, ...tail] = rest;
    return trainForest(
      Algo.Classification,
      input,
      withStrategy(Algo.Classification, numClasses, tail),
    );
  }

  /** Learns trees whose predictions are averaged. */
  static trainRegressor(
    input: Points,
    ...rest: ForestArguments | ForestTail
  ): Promise<RandomForestModel> {
    return trainForest(
      Algo.Regression,
      input,
      hasStrategy(rest) ? rest : withStrategy(Algo.Regression, 0, rest),
    );
  }
}

/**
 * Learns gradient-boosted trees from an RDD.
 * @example
 * const model = await GradientBoostedTrees.train(points, BoostingStrategy.defaultParams("Regression"));
 */
export class GradientBoostedTrees {
  constructor(private readonly boostingStrategy: BoostingStrategy) {}

  static train(
    input: Points,
    boostingStrategy: BoostingStrategy,
  ): Promise<GradientBoostedTreesModel> {
    return new GradientBoostedTrees(boostingStrategy).run(input);
  }

  run(input: Points): Promise<GradientBoostedTreesModel> {
    return this.boost([input]);
  }

  /** Stops when the error on `validationInput` no longer falls by `validationTol`. */
  runWithValidation(input: Points, validationInput: Points): Promise<GradientBoostedTreesModel> {
    return this.boost([input, validationInput]);
  }

  private async boost(inputs: readonly Points[]): Promise<GradientBoostedTreesModel> {
    const task = "GradientBoostedTrees";
    const settings = boostingSettings(this.boostingStrategy);
    return runtime.withArena(async (arena) => {
      const sets = [];
      for (const input of inputs) sets.push(await readPoints(arena, input, task));
      if (settings.isClassification) for (const set of sets) countClasses(set, { exactly: 2 });
      const sizes = sets.map(({ features }) => features.numCols);
      if (sizes.some((size) => size !== sizes[0])) {
        const message = `The training vectors have size ${sizes[0]}, but those for validation size ${sizes[1]}.`;
        throw new KindlingError("VECTOR_SIZE_MISMATCH", message);
      }
      const { trees, treeWeights } = await boost(sets[0], sets.at(1), settings, new Monitor(task));
      const { Classification, Regression } = Algo;
      const members = trees.map(
        (tree) => new DecisionTreeModel(inOldForm(tree, Regression), Regression),
      );
      return new GradientBoostedTreesModel(
        settings.isClassification ? Classification : Regression,
        members,
        treeWeights,
      );
    });
  }
}
