import { IntegerType, VectorType } from "@kindling/columns";
import type { Vector } from "@kindling/linalg";
import { countWeights, FeedForward, type PackedMatrix } from "@kindling/linalg/packed";
import {
  type AnyDataFrame,
  arrayOf,
  asDataset,
  model,
  type ModelStorage,
  type Options,
  ProbabilisticClassificationModel,
  requireSummary,
  softmax,
  struct,
} from "@kindling/pipeline/internal";
import type { Runtime } from "@kindling/wasm";
import {
  classSummary,
  type MultilayerPerceptronClassificationSummary,
  type MultilayerPerceptronClassificationTrainingSummary,
} from "../summaries.js";
import { params } from "./params.js";

export interface PerceptronData {
  readonly layers: readonly number[];
  readonly weights: Vector;
  readonly summary?: MultilayerPerceptronClassificationTrainingSummary;
}

const storage: ModelStorage<PerceptronData, unknown> = {
  write: (data) => ({
    paramMap: { layers: data.layers },
    tables: { data: { schema: struct({ weights: VectorType }), rows: [data] } },
  }),
  async read(saved) {
    // Before Spark 3.0 the layers were in the table, and not a param.
    const schema = struct({ layers: arrayOf(IntegerType), weights: VectorType });
    const row = await saved.row<{ layers?: number[]; weights: Vector }>("data", schema, {
      optional: ["layers"],
    });
    const layers = params.layers.accept(row.layers ?? saved.paramMap.layers);
    if (!layers) throw saved.invalid(`its layers are not ${params.layers.allowed}`);
    if (countWeights(layers) === row.weights.size) return { layers, weights: row.weights };
    throw saved.invalid(
      `it has ${row.weights.size} weights, but its layers need ${countWeights(layers)}`,
    );
  },
};

/** A fitted {@link MultilayerPerceptronClassifier}. */
export class MultilayerPerceptronClassificationModel extends model(
  ProbabilisticClassificationModel<PerceptronData>,
  {
    className: "org.apache.spark.ml.classification.MultilayerPerceptronClassificationModel",
    uidPrefix: "mlpc",
    params,
    storage,
  },
) {
  private readonly network = new FeedForward(this.data.layers, () => this.weights.toDense.values);

  constructor(data: PerceptronData, options?: Options<typeof params> | string) {
    super(data, options);
    this.setLayers(data.layers);
  }

  /** For each layer in turn: the weights from each of its inputs, then its biases. */
  get weights(): Vector {
    return this.data.weights;
  }

  get numClasses(): number {
    return this.data.layers[this.data.layers.length - 1];
  }

  get numFeatures(): number {
    return this.data.layers[0];
  }

  /** Whether there is a {@link summary}. A loaded model has none. */
  get hasSummary(): boolean {
    return this.data.summary !== undefined;
  }

  /** How training went, and how well the model fits its training data. */
  get summary(): MultilayerPerceptronClassificationTrainingSummary {
    return requireSummary(this.data.summary, this.stageName);
  }

  /** How well the model fits other data. */
  evaluate(dataset: AnyDataFrame): MultilayerPerceptronClassificationSummary {
    return classSummary(this, asDataset(dataset));
  }

  protected rawRow(features: Vector): Float64Array {
    return this.network.row(features);
  }

  protected override rawBatch(features: PackedMatrix, runtime: Runtime): Float64Array {
    return this.network.batch(features, runtime);
  }

  protected toProbabilities(scores: Float64Array, start: number): void {
    softmax(scores, start, this.numClasses);
  }
}
