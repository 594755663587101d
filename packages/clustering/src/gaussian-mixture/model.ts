import { DoubleType, MatrixType, VectorType } from "@kindling/columns";
import { denseVectorColumn, intColumn } from "@kindling/columns/internal";
import { indexOfLargest } from "@kindling/core/internal";
import { DenseVector, type Matrix, type Vector } from "@kindling/linalg";
import {
  arrayOf,
  type Dataset,
  type FeatureOutputs,
  groupMetadata,
  type InputSchema,
  model,
  modelFrameOfRows,
  type ModelStorage,
  struct,
} from "@kindling/pipeline/internal";
import { ClusteringModel, type Summarized } from "../clustering-model.js";
import type { GaussianMixtureSummary } from "../summary.js";
import { expectationOf, type Mixture, probabilitiesOf } from "./mixture.js";
import { MultivariateGaussian } from "./multivariate-gaussian.js";
import { params } from "./params.js";

export interface MixtureData extends Mixture, Summarized<GaussianMixtureSummary> {}

const schema = struct({
  weights: arrayOf(DoubleType),
  mus: arrayOf(VectorType),
  sigmas: arrayOf(MatrixType),
});

const storage: ModelStorage<MixtureData, unknown> = {
  write({ weights, gaussians }) {
    const row = {
      weights,
      mus: gaussians.map(({ mean }) => mean),
      sigmas: gaussians.map(({ cov }) => cov),
    };
    return { tables: { data: { schema, rows: [row], library: "mllib" } } };
  },
  async read(saved) {
    const { weights, mus, sigmas } = await saved.row<{
      weights: number[];
      mus: Vector[];
      sigmas: Matrix[];
    }>("data", schema);
    if (weights.length === 0 || mus.length !== weights.length || sigmas.length !== weights.length)
      throw saved.invalid("it does not have one mean and one covariance for each weight");
    const { size } = mus[0];
    if (
      mus.some((mean, j) =>
        [mean.size, sigmas[j].numRows, sigmas[j].numCols].some((n) => n !== size),
      )
    )
      throw saved.invalid("its means and covariances differ in size");
    return { weights, gaussians: mus.map((mean, j) => new MultivariateGaussian(mean, sigmas[j])) };
  },
};

/** Gives each row a probability of coming from each of its Gaussians. */
export class GaussianMixtureModel extends model(ClusteringModel<MixtureData>, {
  className: "org.apache.spark.ml.clustering.GaussianMixtureModel",
  uidPrefix: "GaussianMixture",
  params,
  storage,
}) {
  get numFeatures(): number {
    return this.data.gaussians[0].mean.size;
  }

  /** The share of the rows that each Gaussian explains. */
  get weights(): readonly number[] {
    return this.data.weights;
  }

  /** The components, each with its `mean` and `cov`. */
  get gaussians(): readonly MultivariateGaussian[] {
    return this.data.gaussians;
  }

  /** The same as a table, with the columns `mean` and `cov`. */
  get gaussiansDF(): Dataset {
    return modelFrameOfRows(struct({ mean: VectorType, cov: MatrixType }), () => this.gaussians);
  }

  /** The index of the Gaussian that a row most likely comes from. */
  predict(features: Vector): number {
    return indexOfLargest(this.predictProbability(features).values, 0, this.weights.length);
  }

  /** A row's probability of coming from each Gaussian. */
  predictProbability(features: Vector): DenseVector {
    return new DenseVector(probabilitiesOf(this.data, this.checked(features)));
  }

  override toString(): string {
    return `${super.toString()}, k=${this.weights.length}, numFeatures=${this.numFeatures}`;
  }

  protected outputs(input: InputSchema): FeatureOutputs[] {
    const { probabilityCol } = this.values;
    const k = this.weights.length;
    const probability =
      probabilityCol === ""
        ? undefined
        : input.output(probabilityCol, VectorType, groupMetadata({ size: k }));
    return [
      {
        outputs: [probability, this.predictionField(input, k)],
        row: (features) => {
          const shares = probabilitiesOf(this.data, features);
          return [new DenseVector(shares), indexOfLargest(shares, 0, k)];
        },
        batch: (features, runtime) => {
          const shares = runtime.withArena((arena) =>
            expectationOf(this.data, features, runtime, arena).probabilities.view().slice(),
          );
          const clusters = new Int32Array(features.numRows).map((_, row) =>
            indexOfLargest(shares, row * k, k),
          );
          return [denseVectorColumn(shares, features.numRows), intColumn(clusters)];
        },
      },
    ];
  }
}
