import type { IntColumn } from "@kindling/columns/internal";
import { quoted } from "@kindling/core/internal";
import { accessTo, type Dataset } from "@kindling/pipeline/internal";

/** What every clustering summary is made from. */
export interface SummaryParts {
  readonly predictions: Dataset;
  readonly predictionCol: string;
  readonly featuresCol: string;
  readonly k: number;
  readonly numIter: number;
}

/** How a model clustered its training data. */
export class ClusteringSummary {
  /** The training rows, with the model's columns. */
  readonly predictions: Dataset;
  readonly predictionCol: string;
  readonly featuresCol: string;
  /** The number of clusters that was asked for. */
  readonly k: number;
  /** The number of iterations that were run. */
  readonly numIter: number;
  private sizes: Promise<number[]> | undefined;

  constructor(parts: SummaryParts) {
    this.predictions = parts.predictions;
    this.predictionCol = parts.predictionCol;
    this.featuresCol = parts.featuresCol;
    this.k = parts.k;
    this.numIter = parts.numIter;
  }

  /** The column of cluster indices alone. */
  get cluster(): Dataset {
    return this.column(this.predictionCol);
  }

  /** The number of rows in each cluster. */
  get clusterSizes(): Promise<number[]> {
    return (this.sizes ??= this.countRows());
  }

  protected column(name: string): Dataset {
    return this.predictions.select(quoted(name));
  }

  private async countRows(): Promise<number[]> {
    const sizes = new Array<number>(this.k).fill(0);
    if (accessTo(this.predictions).cluster) {
      const counts = this.cluster.toDF("id").groupBy("id").count();
      for (const { id, count } of await counts.as<{ id: number; count: number }>().collect())
        sizes[id] = count;
      return sizes;
    }
    for await (const { columns } of accessTo(this.predictions).batches([this.predictionCol])) {
      for (const cluster of (columns[0] as IntColumn).values) sizes[cluster]++;
    }
    return sizes;
  }
}

/** How a k-means model clustered its training data. */
export class KMeansSummary extends ClusteringSummary {
  /** @param trainingCost The weighted sum of the rows' squared, or cosine, distances from their centers. */
  constructor(
    parts: SummaryParts,
    readonly trainingCost: number,
  ) {
    super(parts);
  }
}

/** How a bisecting k-means model clustered its training data. */
export class BisectingKMeansSummary extends KMeansSummary {}

/** How a Gaussian mixture fits its training data. */
export class GaussianMixtureSummary extends ClusteringSummary {
  /** @param logLikelihood That of the training data, before the last update. */
  constructor(
    parts: SummaryParts,
    readonly probabilityCol: string,
    readonly logLikelihood: number,
  ) {
    super(parts);
  }

  /** The column of probabilities alone. */
  get probability(): Dataset {
    return this.column(this.probabilityCol);
  }
}
