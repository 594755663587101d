import { BooleanType, DoubleType, IntegerType, MatrixType, VectorType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import {
  DenseMatrix,
  DenseVector,
  type Matrix,
  SparseVector,
  type Vector,
  Vectors,
} from "@kindling/linalg";
import { FeedForward, type PackedMatrix } from "@kindling/linalg/packed";
import {
  type AnyDataFrame,
  asDataset,
  attribution,
  type Attribution,
  binaryAttribution,
  bothSides,
  checkThresholds,
  type Decision,
  linearAttribution,
  model,
  type ModelStorage,
  type NamedValues,
  oneRow,
  ProbabilisticClassificationModel,
  requireSummary,
  type SavedStage,
  sigmoid,
  softmax,
  struct,
} from "@kindling/pipeline/internal";
import type { Runtime } from "@kindling/wasm";
import { params } from "./params.js";
import {
  type BinaryLogisticRegressionTrainingSummary,
  type LogisticRegressionSummary,
  type LogisticRegressionTrainingSummary,
  summarize,
} from "./summary.js";

export interface LogisticRegressionData {
  readonly numClasses: number;
  readonly numFeatures: number;
  readonly interceptVector: Vector;
  readonly coefficientMatrix: Matrix;
  readonly isMultinomial: boolean;
  readonly summary?: LogisticRegressionTrainingSummary;
}

const current = oneRow<LogisticRegressionData>(
  struct({
    numClasses: IntegerType,
    numFeatures: IntegerType,
    interceptVector: VectorType,
    coefficientMatrix: MatrixType,
    isMultinomial: BooleanType,
  }),
  (
    {
      numClasses,
      numFeatures,
      interceptVector,
      coefficientMatrix: { numRows, numCols },
      isMultinomial,
    },
    saved,
  ) => {
    const isWhole =
      numClasses >= 1 &&
      (isMultinomial ? numRows === numClasses : numRows === 1 && numClasses <= 2) &&
      interceptVector.size === numRows &&
      numCols === numFeatures;
    if (isWhole) return;
    throw saved.invalid(
      `${numRows} by ${numCols} coefficients and ${interceptVector.size} intercepts do not suit ${numClasses} classes and ${numFeatures} features`,
    );
  },
);

/** Spark 2.0 had only binomial models. */
async function readBinomial(saved: SavedStage): Promise<LogisticRegressionData> {
  const schema = struct({ intercept: DoubleType, coefficients: VectorType });
  const { intercept, coefficients } = await saved.row<{ intercept: number; coefficients: Vector }>(
    "data",
    schema,
  );
  return {
    numClasses: 2,
    numFeatures: coefficients.size,
    interceptVector: Vectors.dense(intercept),
    coefficientMatrix: new DenseMatrix(1, coefficients.size, coefficients.toDense.values, true),
    isMultinomial: false,
  };
}

const storage: ModelStorage<LogisticRegressionData, unknown> = {
  ...current,
  read: (saved) => (saved.isBefore(2, 1) ? readBinomial(saved) : current.read(saved)),
};

/** A fitted {@link LogisticRegression}. */
export class LogisticRegressionModel extends model(
  ProbabilisticClassificationModel<LogisticRegressionData>,
  {
    className: "org.apache.spark.ml.classification.LogisticRegressionModel",
    uidPrefix: "logreg",
    params,
    storage,
  },
) {
  private readonly margins = FeedForward.planes(this.coefficientMatrix, this.interceptVector);

  /** A column for each feature, and one row or, if the model is multinomial, one for each class. */
  get coefficientMatrix(): Matrix {
    return this.data.coefficientMatrix;
  }

  /** One for each row of {@link coefficientMatrix}. */
  get interceptVector(): Vector {
    return this.data.interceptVector;
  }

  /** A binomial model's coefficients, on the features' own scale. */
  get coefficients(): Vector {
    this.requireBinomial("coefficientMatrix");
    const matrix = this.coefficientMatrix;
    if (matrix instanceof DenseMatrix) return new DenseVector(matrix.values);
    const { rowIndices, values } = matrix.transpose.toSparse;
    return new SparseVector(matrix.numCols, rowIndices, values);
  }

  /** The coefficients by the features' names. A multinomial model needs to be told for which class. */
  namedCoefficients(classIndex?: number): NamedValues {
    const row =
      classIndex === undefined ? this.coefficients : this.coefficientMatrix.rowIter[classIndex];
    if (row) return this.named(row);
    const message = `The model has ${this.coefficientMatrix.numRows} row(s) of coefficients, so none numbered ${classIndex}.`;
    throw new KindlingError("INVALID_PARAMETER_VALUE", message);
  }

  /** A binomial model's intercept. */
  get intercept(): number {
    this.requireBinomial("interceptVector");
    return this.interceptVector.apply(0);
  }

  get numClasses(): number {
    return this.data.numClasses;
  }

  get numFeatures(): number {
    return this.data.numFeatures;
  }

  /** Whether there is a {@link summary}. A loaded model has none. */
  get hasSummary(): boolean {
    return this.data.summary !== undefined;
  }

  /** How training went, and how well the model fits its training data. */
  get summary(): LogisticRegressionTrainingSummary {
    return requireSummary(this.data.summary, this.stageName);
  }

  /** The summary of a model of two classes, which adds the curves. */
  get binarySummary(): BinaryLogisticRegressionTrainingSummary {
    return this.summary.asBinary as BinaryLogisticRegressionTrainingSummary;
  }

  /** How well the model fits other data. */
  evaluate(dataset: AnyDataFrame): LogisticRegressionSummary {
    return summarize(this, asDataset(dataset));
  }

  override toString(): string {
    return `${super.toString()}, numClasses=${this.numClasses}, numFeatures=${this.numFeatures}`;
  }

  /** @internal */
  [attribution](classIndex: number, means: Float64Array | undefined): Attribution {
    if (!this.data.isMultinomial)
      return binaryAttribution("logOdds", this.coefficients, this.intercept, classIndex, means);
    return linearAttribution(
      "margin",
      this.coefficientMatrix.rowIter[classIndex],
      this.interceptVector.apply(classIndex),
      means,
    );
  }

  protected rawRow(features: Vector): Float64Array {
    return this.data.isMultinomial
      ? this.margins.row(features)
      : bothSides([this.margins.margin(features)]);
  }

  protected override rawBatch(features: PackedMatrix, runtime: Runtime): Float64Array {
    const margins = this.margins.batch(features, runtime);
    return this.data.isMultinomial ? margins : bothSides(margins);
  }

  /** A binomial model has two scores even if it saw only class 0. */
  protected override get numScores(): number {
    return this.data.isMultinomial ? this.numClasses : 2;
  }

  protected toProbabilities(scores: Float64Array, start: number): void {
    if (this.data.isMultinomial) return softmax(scores, start, this.numClasses);
    scores[start] = sigmoid(scores[start]);
    scores[start + 1] = 1 - scores[start];
  }

  protected override decision(): Decision {
    if (this.data.isMultinomial) return super.decision();
    checkThresholds(this.get(this.thresholds), 2, this.stageName);
    const { threshold } = this.values;
    const least = Math.log(threshold / (1 - threshold));
    return (raw, _, start) => (raw[start + 1] > least ? 1 : 0);
  }

  private requireBinomial(instead: string): void {
    if (!this.data.isMultinomial) return;
    const message = `This model is multinomial, with coefficients and an intercept for each class. Read ${instead} instead.`;
    throw new KindlingError("UNSUPPORTED_OPERATION", message);
  }
}
