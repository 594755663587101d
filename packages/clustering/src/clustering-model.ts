import { IntegerType, type StructField } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import {
  attributeMetadata,
  FeatureModel,
  type InputSchema,
  predictionCol,
  VECTOR_OR_ARRAY,
} from "@kindling/pipeline/internal";
import type { ClusteringSummary } from "./summary.js";

/** The part of a model's data that fitting adds and saving drops. */
export interface Summarized<Summary = ClusteringSummary> {
  summary?: Summary;
}

/** A model that puts each row into one of a few clusters. */
export abstract class ClusteringModel<Data extends Summarized> extends FeatureModel<Data> {
  /** Whether there is a {@link summary}. A loaded model has none. */
  get hasSummary(): boolean {
    return this.data.summary !== undefined;
  }

  /** How it clustered its training data. */
  get summary(): NonNullable<Data["summary"]> {
    if (this.data.summary) return this.data.summary;
    throw new KindlingError(
      "NO_TRAINING_SUMMARY",
      `This ${this.stageName} has no training summary, because summaries are not saved. Measure it with ClusteringEvaluator.`,
    );
  }

  protected override get featureKinds(): typeof VECTOR_OR_ARRAY {
    return VECTOR_OR_ARRAY;
  }

  /** Declares the column of cluster indices, unless the user has turned it off. */
  protected predictionField(input: InputSchema, numValues: number): StructField | undefined {
    const name = this.valuesOf({ predictionCol }).predictionCol;
    const metadata = attributeMetadata({ type: "nominal", numValues });
    return name === "" ? undefined : input.output(name, IntegerType, metadata);
  }
}
