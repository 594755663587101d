// The linear learners whose names end in `WithSGD`.
import type { Vector } from "@kindling/linalg";
import type { RDD } from "@kindling/sql";
import type { LabeledPoint } from "../labeled-point.js";
import { GradientDescent } from "../optimization/gradient-descent.js";
import {
  type Gradient,
  HingeGradient,
  LeastSquaresGradient,
  LogisticGradient,
} from "../optimization/gradients.js";
import {
  L1Updater,
  SimpleUpdater,
  SquaredL2Updater,
  type Updater,
} from "../optimization/updaters.js";
import { GeneralizedLinearAlgorithm } from "./algorithm.js";
import { LogisticRegressionModel, SVMModel } from "./classification-models.js";
import type { GeneralizedLinearModel } from "./model.js";
import { LassoModel, LinearRegressionModel, RidgeRegressionModel } from "./regression-models.js";

interface Descent<Model> {
  readonly name: string;
  readonly model: new (weights: Vector, intercept: number) => Model;
  readonly numClasses?: 2;
  readonly gradient: Gradient;
  readonly updater: Updater;
}

/** By default the step is 1, there are 100 iterations on all the rows, and any penalty has a `regParam` of 0.01. */
type Learner<Model extends GeneralizedLinearModel> = new (
  stepSize?: number,
  numIterations?: number,
  regParam?: number,
  miniBatchFraction?: number,
) => GeneralizedLinearAlgorithm<Model>;

interface Penalized<Model> {
  /** Fits a model without an intercept. */
  train(
    input: RDD<LabeledPoint>,
    numIterations?: number,
    stepSize?: number,
    regParam?: number,
    miniBatchFraction?: number,
    initialWeights?: Vector,
  ): Promise<Model>;
}

interface Unpenalized<Model> {
  /** Fits a model with no intercept and no penalty. */
  train(
    input: RDD<LabeledPoint>,
    numIterations?: number,
    stepSize?: number,
    miniBatchFraction?: number,
    initialWeights?: Vector,
  ): Promise<Model>;
}

function learner<Model extends GeneralizedLinearModel>({
  name,
  model,
  numClasses,
  gradient,
  updater,
}: Descent<Model>): Learner<Model> {
  return class extends GeneralizedLinearAlgorithm<Model> {
    constructor(stepSize = 1, numIterations = 100, regParam = 0.01, miniBatchFraction = 1) {
      super(
        { name, numClasses, create: (weights, intercept) => new model(weights, intercept) },
        new GradientDescent(gradient, updater)
          .setStepSize(stepSize)
          .setNumIterations(numIterations)
          .setRegParam(regParam)
          .setMiniBatchFraction(miniBatchFraction),
      );
    }
  };
}

function penalized<Model extends GeneralizedLinearModel>(
  descent: Descent<Model>,
): Learner<Model> & Penalized<Model> {
  const base = learner(descent);
  const train: Penalized<Model>["train"] = async (
    input,
    iterations,
    step,
    regParam,
    share,
    start,
  ) => new base(step, iterations, regParam, share).run(input, start);
  return Object.assign(base, { train });
}

/** Spark's `train` takes no `regParam` for these, although their constructors do. */
function unpenalized<Model extends GeneralizedLinearModel>(
  descent: Descent<Model>,
): Learner<Model> & Unpenalized<Model> {
  const base = learner(descent);
  const train: Unpenalized<Model>["train"] = async (input, iterations, step, share, start) =>
    new base(step, iterations, 0, share).run(input, start);
  return Object.assign(base, { train });
}

/**
 * Least squares by gradient descent. Scale the features first, or the steps may grow without end.
 * @example
 * const model = await LinearRegressionWithSGD.train(points, 20);
 */
export class LinearRegressionWithSGD extends unpenalized({
  name: "LinearRegressionWithSGD",
  model: LinearRegressionModel,
  gradient: new LeastSquaresGradient(),
  updater: new SimpleUpdater(),
}) {
  constructor(stepSize = 1, numIterations = 100, regParam = 0, miniBatchFraction = 1) {
    super(stepSize, numIterations, regParam, miniBatchFraction);
  }
}

/** Least squares with an L2 penalty, by gradient descent. */
export class RidgeRegressionWithSGD extends penalized({
  name: "RidgeRegressionWithSGD",
  model: RidgeRegressionModel,
  gradient: new LeastSquaresGradient(),
  updater: new SquaredL2Updater(),
}) {}

/** Least squares with an L1 penalty, by gradient descent. */
export class LassoWithSGD extends penalized({
  name: "LassoWithSGD",
  model: LassoModel,
  gradient: new LeastSquaresGradient(),
  updater: new L1Updater(),
}) {}

/** Logistic regression for labels of 0 and 1 with an L2 penalty, by gradient descent. */
export class LogisticRegressionWithSGD extends unpenalized({
  name: "LogisticRegressionWithSGD",
  model: LogisticRegressionModel,
  numClasses: 2,
  gradient: new LogisticGradient(),
  updater: new SquaredL2Updater(),
}) {}

/** A linear support vector machine for labels of 0 and 1 with an L2 penalty, by gradient descent. */
export class SVMWithSGD extends penalized({
  name: "SVMWithSGD",
  model: SVMModel,
  numClasses: 2,
  gradient: new HingeGradient(),
  updater: new SquaredL2Updater(),
}) {}
