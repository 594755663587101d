import { withAccessors } from "../accessors.js";
import { invalidArgument } from "../checks.js";

/** Whether trees predict a class or a number. */
export const Algo = { Classification: "Classification", Regression: "Regression" } as const;
export type Algo = keyof typeof Algo;

/** How thresholds are found. Spark has only ever had this one way. */
export const QuantileStrategy = { Sort: "Sort" } as const;
export type QuantileStrategy = keyof typeof QuantileStrategy;

/** The measure that splits lower: {@link Gini}, {@link Entropy} or {@link Variance}. */
export type Impurity = "gini" | "entropy" | "variance";
/** The chance that two rows of a node differ in class. */
export const Gini = "gini" satisfies Impurity;
/** The bits that it takes to tell a row's class. */
export const Entropy = "entropy" satisfies Impurity;
/** The variance of the labels, for regression. */
export const Variance = "variance" satisfies Impurity;

/** What boosting minimizes: {@link LogLoss}, {@link SquaredError} or {@link AbsoluteError}. */
export type Loss = "logLoss" | "leastSquaresError" | "leastAbsoluteError";
/** Twice the negative log-likelihood, for classification. */
export const LogLoss = "logLoss" satisfies Loss;
/** The square of the error. */
export const SquaredError = "leastSquaresError" satisfies Loss;
/** The size of the error, which outliers sway less. */
export const AbsoluteError = "leastAbsoluteError" satisfies Loss;

/** The number of categories of each categorical feature, by its index. */
export type CategoricalFeaturesInfo =
  ReadonlyMap<number, number> | Readonly<Record<number, number>>;

/** The algo with a name, which may start in lower case. */
export function algoOf(name: unknown): Algo | undefined {
  return Object.values(Algo).find((algo) => name === algo || name === algo.toLowerCase());
}

export function checkedAlgo(name: unknown): Algo {
  const algo = algoOf(name);
  if (algo) return algo;
  throw invalidArgument(
    `The algo must be "Classification" or "Regression", not ${JSON.stringify(name)}.`,
  );
}

interface StrategyFields {
  algo: Algo;
  impurity: Impurity;
  maxDepth: number;
  numClasses: number;
  maxBins: number;
  quantileCalculationStrategy: QuantileStrategy;
  categoricalFeaturesInfo: CategoricalFeaturesInfo;
  minInstancesPerNode: number;
  minInfoGain: number;
  maxMemoryInMB: number;
  subsamplingRate: number;
  useNodeIdCache: boolean;
  checkpointInterval: number;
  minWeightFractionPerNode: number;
}

/** How a tree grows. The fields mean what the params of `DecisionTreeClassifier` do. */
export class Strategy extends withAccessors<StrategyFields>([
  "algo",
  "impurity",
  "maxDepth",
  "numClasses",
  "maxBins",
  "quantileCalculationStrategy",
  "categoricalFeaturesInfo",
  "minInstancesPerNode",
  "minInfoGain",
  "maxMemoryInMB",
  "subsamplingRate",
  "useNodeIdCache",
  "checkpointInterval",
  "minWeightFractionPerNode",
]) {
  /** Depth 10, with two classes and Gini impurity, or with variance. */
  static defaultStrategy(algo: Algo | Lowercase<Algo>): Strategy {
    return checkedAlgo(algo) === Algo.Classification
      ? new Strategy(Algo.Classification, Gini, 10, 2)
      : new Strategy(Algo.Regression, Variance, 10, 0);
  }

  constructor(
    algo: Algo,
    impurity: Impurity,
    maxDepth: number,
    numClasses = 2,
    maxBins = 32,
    quantileCalculationStrategy: QuantileStrategy = QuantileStrategy.Sort,
    categoricalFeaturesInfo: CategoricalFeaturesInfo = new Map(),
    minInstancesPerNode = 1,
    minInfoGain = 0,
    maxMemoryInMB = 256,
    subsamplingRate = 1,
    useNodeIdCache = false,
    checkpointInterval = 10,
    minWeightFractionPerNode = 0,
  ) {
    super({
      algo,
      impurity,
      maxDepth,
      numClasses,
      maxBins,
      quantileCalculationStrategy,
      categoricalFeaturesInfo,
      minInstancesPerNode,
      minInfoGain,
      maxMemoryInMB,
      subsamplingRate,
      useNodeIdCache,
      checkpointInterval,
      minWeightFractionPerNode,
    });
  }

  get isMulticlassClassification(): boolean {
    return this.algo === Algo.Classification && this.numClasses > 2;
  }

  /** A strategy with the same fields, to change on its own. */
  copy(): Strategy {
    return Object.assign(new Strategy(this.algo, this.impurity, this.maxDepth), this);
  }
}

interface BoostingFields {
  treeStrategy: Strategy;
  loss: Loss;
  numIterations: number;
  learningRate: number;
  validationTol: number;
}

/**
 * How trees are boosted.
 * @example
 * const boosting = BoostingStrategy.defaultParams("Classification");
 * boosting.numIterations = 20;
 * boosting.treeStrategy.maxDepth = 5;
 */
export class BoostingStrategy extends withAccessors<BoostingFields>([
  "treeStrategy",
  "loss",
  "numIterations",
  "learningRate",
  "validationTol",
]) {
  /** 100 trees of depth 3, with log loss for classification and squared error for regression. */
  static defaultParams(algo: Algo | Lowercase<Algo>): BoostingStrategy {
    const treeStrategy = Strategy.defaultStrategy(algo);
    treeStrategy.maxDepth = 3;
    return new BoostingStrategy(
      treeStrategy,
      treeStrategy.algo === Algo.Classification ? LogLoss : SquaredError,
    );
  }

  constructor(
    treeStrategy: Strategy,
    loss: Loss,
    numIterations = 100,
    learningRate = 0.1,
    validationTol = 0.001,
  ) {
    super({ treeStrategy, loss, numIterations, learningRate, validationTol });
  }
}
