import { KindlingError } from "@kindling/core";
import { indexOfLargest } from "@kindling/core/internal";
import { BinaryCurves, Confusion, logLoss, regressionErrors } from "@kindling/evaluation/internal";
import type { WantedTask } from "../data/target.js";
import { isLargerBetter, type MetricName, type Task } from "../results.js";

/** What a model said of the held-out rows. */
export interface Predictions {
  /** `width` numbers a row: the prediction, the probability of the second of two classes, or that of each class. */
  readonly values: Float64Array;
  readonly width: number;
  readonly labels: Float64Array;
}

export const SMALLEST_PROBABILITY = 1e-15;

const DEFAULTS: Readonly<Record<Task, MetricName>> = {
  regression: "r2",
  binary: "areaUnderROC",
  multiclass: "logLoss",
};
export const defaultMetric = (task: Task): MetricName => DEFAULTS[task];

export function taskOf(metric: MetricName): "regression" | "binary" | "classification" {
  if (["r2", "rmse", "mse", "mae"].includes(metric)) return "regression";
  return metric.startsWith("areaUnder") ? "binary" : "classification";
}

/** The task that the user named, or else the one that their metric implies. */
export function wantedTask(task: WantedTask, metric: MetricName | undefined): WantedTask {
  if (metric === undefined) return task;
  const implied = taskOf(metric);
  if (task === "auto" || task === implied || (task === "classification" && implied === "binary"))
    return implied;
  if (implied === "classification" && task !== "regression") return task;
  throw new KindlingError(
    "INVALID_PARAMETER_VALUE",
    `The metric ${metric} is for ${implied}, but the task is ${task}.`,
  );
}

/** How far a score is from perfect. Ratios of this compare trials under any metric. */
export function shortfall(metric: MetricName, score: number): number {
  if (metric === "rmse") return score ** 2;
  return isLargerBetter(metric) ? 1 - score : score;
}

export function likeliestClasses({ values, width, labels }: Predictions): Float64Array {
  if (width === 1) return values.map((probability) => Number(probability > 0.5));
  return labels.map((_, row) => indexOfLargest(values, row * width, width));
}

/** Each row's probability for its own class. */
export function ownProbabilities({ values, width, labels }: Predictions): Float64Array {
  return labels.map((label, row) =>
    width > 1 ? values[row * width + label] : label === 1 ? values[row] : 1 - values[row],
  );
}

/** The metric, as its evaluator gives it. */
export function scoreOf(metric: MetricName, predictions: Predictions): number {
  const { values, labels } = predictions;
  switch (metric) {
    case "r2":
    case "rmse":
    case "mse":
    case "mae": {
      const errors = regressionErrors({ predictions: values, labels });
      return {
        r2: errors.r2,
        rmse: errors.rootMeanSquaredError,
        mse: errors.meanSquaredError,
        mae: errors.meanAbsoluteError,
      }[metric];
    }
    case "areaUnderROC":
    case "areaUnderPR":
      return new BinaryCurves({ predictions: values, labels }, 0)[metric];
    case "logLoss":
      return logLoss(ownProbabilities(predictions), undefined, SMALLEST_PROBABILITY);
    default: {
      const confusion = new Confusion({ predictions: likeliestClasses(predictions), labels });
      return metric === "f1" ? confusion.weightedFMeasure(1) : confusion[metric];
    }
  }
}
