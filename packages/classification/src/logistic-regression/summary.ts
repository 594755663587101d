import {
  type BinaryClassificationSummary,
  type ClassificationSummary,
  summaryOfClasses,
} from "@kindling/evaluation/internal";
import { type Dataset, predictionsFor, type TrainingSummary } from "@kindling/pipeline/internal";
import { truthOf } from "../summaries.js";
import type { LogisticRegressionModel } from "./model.js";

/** How a {@link LogisticRegressionModel} did on some rows. */
export interface LogisticRegressionSummary extends ClassificationSummary {
  readonly probabilityCol: string;
  readonly featuresCol: string;
  /** This summary with its curves. It is an error if there are more than two classes. */
  readonly asBinary: BinaryLogisticRegressionSummary;
}

export type BinaryLogisticRegressionSummary = LogisticRegressionSummary &
  BinaryClassificationSummary;
export type LogisticRegressionTrainingSummary = LogisticRegressionSummary & TrainingSummary;
export type BinaryLogisticRegressionTrainingSummary = BinaryLogisticRegressionSummary &
  TrainingSummary;

export function summarize(
  model: LogisticRegressionModel,
  dataset: Dataset,
): LogisticRegressionSummary {
  const { predictions, predictionCol, probabilityCol } = predictionsFor(
    model,
    dataset,
    "predictionCol",
    "probabilityCol",
  );
  const columns = { ...truthOf(model), predictionCol, scoreCol: probabilityCol };
  const summary = summaryOfClasses(model.numClasses, predictions, columns);
  return Object.assign(summary, {
    probabilityCol,
    featuresCol: model.getFeaturesCol(),
  }) as LogisticRegressionSummary;
}
