import { LogisticRegression, LogisticRegressionModel as MLModel } from "@kindling/classification";
import { DenseMatrix, type Vector, Vectors } from "@kindling/linalg";
import { checkedVector } from "@kindling/pipeline/internal";
import type { RDD } from "@kindling/sql";
import { checkRdd } from "@kindling/sql/internal";
import { invalidArgument } from "../checks.js";
import type { LabeledPoint } from "../labeled-point.js";
import { LogisticGradient } from "../optimization/gradients.js";
import { LBFGS } from "../optimization/lbfgs.js";
import { SquaredL2Updater } from "../optimization/updaters.js";
import { pointFrame } from "../points.js";
import { GeneralizedLinearAlgorithm } from "./algorithm.js";
import { LogisticRegressionModel } from "./classification-models.js";

/**
 * Logistic regression for two classes or many. The penalty is on standardized features.
 * @example
 * const model = await new LogisticRegressionWithLBFGS().setNumClasses(10).run(points);
 */
export class LogisticRegressionWithLBFGS extends GeneralizedLinearAlgorithm<
  LogisticRegressionModel,
  LBFGS
> {
  constructor() {
    super(
      {
        name: "LogisticRegressionWithLBFGS",
        numClasses: 2,
        scalesFeatures: true,
        create(weights, intercept, numFeatures) {
          return new LogisticRegressionModel(weights, intercept, numFeatures, this.numClasses);
        },
      },
      new LBFGS(new LogisticGradient(), new SquaredL2Updater()),
    );
  }

  /** Sets how many classes the labels number, from 0. The default is 2. */
  setNumClasses(numClasses: number): this {
    this.optimizer.setGradient(new LogisticGradient(numClasses));
    this.kind.numClasses = numClasses;
    return this;
  }

  /** As in Spark, two classes with a penalty go to spark.ml, which leaves the intercept out of it. */
  override async run(
    input: RDD<LabeledPoint>,
    initialWeights?: Vector,
  ): Promise<LogisticRegressionModel> {
    const {
      updater,
      regParam,
      numIterations: maxIter,
      convergenceTol: tol,
    } = this.optimizer.settings;
    const { name, numClasses } = this.kind;
    if (numClasses !== 2 || updater.penalty === "none") return super.run(input, initialWeights);
    checkRdd(input, name, "LabeledPoint");
    const elasticNetParam = Number(updater.penalty === "l1");
    const learner = new LogisticRegression({
      regParam,
      elasticNetParam,
      maxIter,
      tol,
      fitIntercept: this.isAddIntercept,
    });
    if (initialWeights !== undefined)
      learner.setInitialModel(initialModel(checkedVector(initialWeights, name, "initialWeights")));
    const binary = input.map((point) => {
      if (!(point?.label > 1)) return point;
      throw invalidArgument(
        `${name} is set to two classes, but met the label ${point.label}. Call setNumClasses.`,
      );
    });
    const { coefficients, intercept } = await learner.fit(pointFrame(binary, name));
    this.numFeatures = coefficients.size;
    return new LogisticRegressionModel(coefficients, intercept);
  }
}

function initialModel({ size, toDense }: Vector): MLModel {
  return new MLModel({
    numClasses: 2,
    numFeatures: size,
    isMultinomial: false,
    coefficientMatrix: new DenseMatrix(1, size, toDense.values),
    interceptVector: Vectors.dense(1),
  });
}
