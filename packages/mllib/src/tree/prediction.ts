import { VectorType } from "@kindling/columns";
import { buildColumn } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { indexOfLargest } from "@kindling/core/internal";
import type { Vector } from "@kindling/linalg";
import { isVector } from "@kindling/linalg/internal";
import { type PackedMatrix, packRows } from "@kindling/linalg/packed";
import { checkedVector, isUniform } from "@kindling/pipeline/internal";
import { RDD } from "@kindling/sql";
import { elementArrays, rddOfArrays } from "@kindling/sql/internal";
import { type Ensemble, LeafReader } from "@kindling/tree/internal";
import { runtime } from "@kindling/wasm";

/** How the trees' answers become one, for a row and for many. */
export interface Combiner {
  row(features: Vector): number;
  rows(features: PackedMatrix): Float64Array;
}

/** Applies `finish` to the weighted sum of the trees' predictions. */
export function summing({ predictions }: Ensemble, finish: (sum: number) => number): Combiner {
  return {
    row: (features) => finish(predictions.sum(features)),
    rows: (features) => predictions.sumsOfRows(features, runtime).map(finish),
  };
}

/** Takes the class that most trees predict, and of those that tie the lowest. */
export function voting({ trees, routes }: Ensemble): Combiner {
  const classes = Float64Array.from(
    new Set(trees.flatMap(({ prediction }) => [...prediction])),
  ).sort();
  const votes = new LeafReader(routes, classes.length, (table, at, tree, node) => {
    table[at + classes.indexOf(tree.prediction[node])] = 1;
  });
  const winner = (counts: Float64Array, start: number): number =>
    classes[indexOfLargest(counts, start, classes.length)];
  return {
    row: (features) => winner(votes.sums(features), 0),
    rows(features) {
      const counts = votes.sumsOfRows(features, runtime);
      return Float64Array.from({ length: features.numRows }, (_, row) =>
        winner(counts, row * classes.length),
      );
    },
  };
}

/** What the three models share. They do not know how many features they were trained on. */
export abstract class TreePredictor {
  private prepared: { combiner: Combiner; minFeatures: number } | undefined;

  /** @internal */
  protected abstract get ensemble(): Ensemble;
  /** @internal */
  protected abstract combiner(): Combiner;

  /** The prediction for a vector. */
  predict(features: Vector): number;
  /** The prediction for each vector of an RDD, which is faster than one at a time. */
  predict(features: RDD<Vector>): RDD<number>;
  predict(features: Vector | RDD<Vector>): number | RDD<number> {
    if (!(features instanceof RDD)) return this.predictRow(features);
    const predictAll = (vectors: readonly Vector[]): number[] => this.predictAll(vectors);
    return rddOfArrays(features.sparkContext, async function* (signal) {
      for await (const vectors of elementArrays(features, signal)) yield predictAll(vectors);
    });
  }

  /** @internal */
  protected checkSize(size: number): void {
    const { minFeatures } = this.prepare();
    if (size >= minFeatures) return;
    const message = `The model reads feature ${minFeatures - 1}, but got a vector of size ${size}.`;
    throw new KindlingError("VECTOR_SIZE_MISMATCH", message);
  }

  private prepare(): { combiner: Combiner; minFeatures: number } {
    return (this.prepared ??= {
      combiner: this.combiner(),
      minFeatures: this.ensemble.minFeatures,
    });
  }

  private predictRow(features: Vector): number {
    this.checkSize(checkedVector(features, "The model").size);
    return this.prepare().combiner.row(features);
  }

  private predictAll(vectors: readonly Vector[]): number[] {
    const column = vectors.every(isVector) && buildColumn(vectors, VectorType, "features");
    if (!column || !isUniform(column, vectors[0].size))
      return vectors.map((vector) => this.predictRow(vector));
    const { size } = vectors[0];
    this.checkSize(size);
    return runtime.withArena((arena) =>
      Array.from(this.prepare().combiner.rows(packRows(arena, [column], size))),
    );
  }
}
