import { type VectorColumn } from "@kindling/columns/internal";
import type { Monitor } from "@kindling/core/internal";
import { type Dataset, Estimator, type InputSchema, stage } from "@kindling/pipeline/internal";
import {
  checkFeatureCount,
  declareVectors,
  tallyVectors,
  type VectorTally,
} from "../vector-stage.js";
import { VectorIndexerModel } from "./model.js";
import { params } from "./params.js";

const MAX_FEATURES = 2 ** 20;

/** The distinct values of each feature, until it has too many to be categorical. */
class DistinctValues implements VectorTally {
  private readonly seen: Set<number>[];
  private readonly stored: Float64Array;
  private rows = 0;

  constructor(
    readonly numFeatures: number,
    private readonly limit: number,
  ) {
    this.seen = Array.from({ length: numFeatures }, () => new Set());
    this.stored = new Float64Array(numFeatures);
  }

  add({ length, offsets, values, sparse }: VectorColumn): void {
    this.rows += length;
    for (let row = 0; row < length; row++) {
      for (let k = offsets[row]; k < offsets[row + 1]; k++) {
        const slot = sparse ? sparse.indices[k] : k - offsets[row];
        this.stored[slot]++;
        if (this.seen[slot].size <= this.limit) this.seen[slot].add(values[k]);
      }
    }
  }

  /** Numbers each categorical feature's values in rising order, but with 0 first, so that sparse stays sparse. */
  categoryMaps(): Map<number, Map<number, number>> {
    const maps = new Map<number, Map<number, number>>();
    this.seen.forEach((values, slot) => {
      const zero = values.has(0) || this.stored[slot] < this.rows ? [0] : [];
      const ordered = [
        ...zero,
        ...Float64Array.from(values)
          .filter((value) => value !== 0)
          .sort(),
      ];
      if (ordered.length <= this.limit)
        maps.set(slot, new Map(ordered.map((value, index) => [value, index])));
    });
    return maps;
  }
}

/**
 * Finds the features of a vector that have few distinct values, and turns them into category
 * indices that trees split as categories.
 * @example
 * await new VectorIndexer({ inputCol: "features", outputCol: "indexed", maxCategories: 8 }).fit(train);
 */
export class VectorIndexer extends stage(Estimator<VectorIndexerModel>, {
  className: "org.apache.spark.ml.feature.VectorIndexer",
  uidPrefix: "vecIdx",
  params,
}) {
  protected declare(input: InputSchema): void {
    declareVectors(this, input);
  }

  protected async train(dataset: Dataset, monitor: Monitor): Promise<VectorIndexerModel> {
    const distinct = await tallyVectors(this, dataset, monitor, (size) => {
      checkFeatureCount(size, MAX_FEATURES, monitor.task);
      return new DistinctValues(size, this.values.maxCategories);
    });
    return new VectorIndexerModel({
      numFeatures: distinct.numFeatures,
      categoryMaps: distinct.categoryMaps(),
    });
  }
}
