import { intColumn } from "@kindling/columns/internal";
import type { Vector } from "@kindling/linalg";
import { noDirection } from "@kindling/linalg/packed";
import { featuresCol, type FeatureOutputs, type InputSchema } from "@kindling/pipeline/internal";
import type { Arena, Runtime } from "@kindling/wasm";
import { ClusteringModel, type Summarized } from "../clustering-model.js";
import type { Centers } from "./centers.js";
import { measurePoints, type Points } from "./points.js";

/** A model that assigns rows by their distances from centers. */
export abstract class CenterModel<
  Data extends Summarized & { readonly centers: Centers },
> extends ClusteringModel<Data> {
  get numFeatures(): number {
    return this.data.centers.size;
  }

  /** The center of each cluster. There may be fewer than `k`, if the data has few distinct rows. */
  get clusterCenters(): Vector[] {
    return Array.from({ length: this.numClusters }, (_, index) => this.data.centers.vector(index));
  }

  /** The index of a row's cluster. */
  predict(features: Vector): number {
    return this.assignRow(this.checked(features));
  }

  override toString(): string {
    const measure = this.data.centers.isCosine ? "cosine" : "euclidean";
    return `${super.toString()}, k=${this.numClusters}, distanceMeasure=${measure}, numFeatures=${this.numFeatures}`;
  }

  /** How many of the centers, from the first, are those of clusters. */
  protected abstract get numClusters(): number;
  protected abstract assignRow(features: Vector, column?: string): number;
  protected abstract assignRows(points: Points, runtime: Runtime, arena: Arena): Int32Array;

  protected outputs(input: InputSchema): FeatureOutputs[] {
    const column = this.valuesOf({ featuresCol }).featuresCol;
    const { isCosine } = this.data.centers;
    return [
      {
        outputs: [this.predictionField(input, this.numClusters)],
        row: (features) => [this.assignRow(features, column)],
        batch: (features, runtime) =>
          runtime.withArena((arena) => {
            const points = measurePoints(runtime, arena, { features, isCosine }, () =>
              noDirection(column),
            );
            return [intColumn(this.assignRows(points, runtime, arena).slice())];
          }),
      },
    ];
  }
}
