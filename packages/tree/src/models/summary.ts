import {
  type BinaryClassificationSummary,
  type ClassificationSummary,
  summaryOfClasses,
} from "@kindling/evaluation/internal";
import { type Dataset, predictionsFor, type TrainingSummary } from "@kindling/pipeline/internal";
import type { RandomForestClassificationModel } from "./random-forest-classification-model.js";

/** How a {@link RandomForestClassificationModel} did on some rows. */
export interface RandomForestClassificationSummary extends ClassificationSummary {
  /** This summary with its curves. It is an error if there are more than two classes. */
  readonly asBinary: BinaryRandomForestClassificationSummary;
}

export type BinaryRandomForestClassificationSummary = RandomForestClassificationSummary &
  BinaryClassificationSummary;
export type RandomForestClassificationTrainingSummary = RandomForestClassificationSummary &
  TrainingSummary;
export type BinaryRandomForestClassificationTrainingSummary =
  BinaryRandomForestClassificationSummary & TrainingSummary;

export function summarize(
  model: RandomForestClassificationModel,
  dataset: Dataset,
): RandomForestClassificationSummary {
  const {
    predictions,
    predictionCol,
    probabilityCol: scoreCol,
  } = predictionsFor(model, dataset, "predictionCol", "probabilityCol");
  const columns = {
    predictionCol,
    scoreCol,
    labelCol: model.getLabelCol(),
    weightCol: model.get(model.weightCol),
  };
  return summaryOfClasses(
    model.numClasses,
    predictions,
    columns,
  ) as RandomForestClassificationSummary;
}
