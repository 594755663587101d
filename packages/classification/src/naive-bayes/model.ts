import { MatrixType, VectorType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { Matrices, type Matrix, SparseVector, type Vector } from "@kindling/linalg";
import { type PackedMatrix, placeOf } from "@kindling/linalg/packed";
import {
  model,
  type ModelStorage,
  oneRow,
  ProbabilisticClassificationModel,
  softmax,
  struct,
} from "@kindling/pipeline/internal";
import type { Runtime } from "@kindling/wasm";
import { featureRule, firstForbidden } from "./feature-rules.js";
import { LIKELIHOODS, type Likelihoods } from "./likelihoods.js";
import { type ModelType, params } from "./params.js";

export interface NaiveBayesData {
  readonly pi: Vector;
  readonly theta: Matrix;
  readonly sigma: Matrix;
}

const schema = struct({ pi: VectorType, theta: MatrixType, sigma: MatrixType });

const storage: ModelStorage<NaiveBayesData, unknown> = {
  ...oneRow<NaiveBayesData>(schema),
  async read(saved) {
    // Gaussian models, and so `sigma`, came with Spark 3.0.
    const row = await saved.row<Omit<NaiveBayesData, "sigma"> & { sigma?: Matrix }>(
      "data",
      schema,
      { optional: ["sigma"] },
    );
    const { pi, theta, sigma = Matrices.zeros(0, 0) } = row;
    if (pi.size === 0 || theta.numRows !== pi.size)
      throw saved.invalid(`its theta has ${theta.numRows} rows for ${pi.size} classes`);
    if (
      saved.paramMap.modelType === "gaussian" &&
      (sigma.numRows !== theta.numRows || sigma.numCols !== theta.numCols)
    ) {
      throw saved.invalid("its sigma and theta differ in shape");
    }
    return { pi, theta, sigma };
  },
};

/** A fitted {@link NaiveBayes}. */
export class NaiveBayesModel extends model(ProbabilisticClassificationModel<NaiveBayesData>, {
  className: "org.apache.spark.ml.classification.NaiveBayesModel",
  uidPrefix: "nb",
  params,
  storage,
}) {
  /** Made on first use, once the params are known, and shared by copies. */
  private readonly prepared: Partial<Record<ModelType, Likelihoods>> = {};

  /** The log of each class's prior probability. */
  get pi(): Vector {
    return this.data.pi;
  }

  /** A row for each class: the log of each feature's probability or, if Gaussian, its mean. */
  get theta(): Matrix {
    return this.data.theta;
  }

  /** A row for each class with each feature's variance. It is empty unless the model is Gaussian. */
  get sigma(): Matrix {
    return this.data.sigma;
  }

  get numClasses(): number {
    return this.pi.size;
  }

  get numFeatures(): number {
    return this.theta.numCols;
  }

  protected rawRow(features: Vector): Float64Array {
    this.checkFeatures(features.values, (at) =>
      features instanceof SparseVector ? features.indices[at] : at,
    );
    return this.likelihoods.row(features);
  }

  protected override rawBatch(features: PackedMatrix, runtime: Runtime): Float64Array {
    this.checkFeatures(features.values.view(), (at) => placeOf(features, at)[1]);
    return this.likelihoods.batch(features, runtime);
  }

  protected toProbabilities(scores: Float64Array, start: number): void {
    softmax(scores, start, this.numClasses);
  }

  /** Without smoothing a log can be infinite, and a kernel would multiply that by the zeros too. */
  protected override get hasRawBatch(): boolean {
    return this.values.smoothing > 0;
  }

  private get likelihoods(): Likelihoods {
    const { modelType } = this.values;
    return (this.prepared[modelType] ??= LIKELIHOODS[modelType](this.data));
  }

  private checkFeatures(values: Float64Array, featureAt: (position: number) => number): void {
    const { modelType, featuresCol } = this.values;
    const at = firstForbidden(values, modelType);
    if (at < 0) return;
    const rule = featureRule(modelType, `feature ${featureAt(at)}`);
    throw new KindlingError(
      "INVALID_INPUT_VALUE",
      `A vector in \`${featuresCol}\` holds ${values[at]}, but ${rule}.`,
    );
  }
}
