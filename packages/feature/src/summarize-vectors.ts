import type { VectorColumn } from "@kindling/columns/internal";
import type { Monitor } from "@kindling/core/internal";
import { type Dataset, type Params } from "@kindling/pipeline/internal";
import { VectorSummary } from "@kindling/stat/internal";
import { tallyVectors } from "./vector-stage.js";

/** Summarizes the column that one of an estimator's params names, in one pass and without its norms. */
export async function summarizeVectors(
  stage: Params,
  dataset: Dataset,
  monitor: Monitor,
  param = "inputCol",
): Promise<VectorSummary> {
  const summary = new VectorSummary(monitor.task, stage.getOrDefault(param), false);
  const add = (column: VectorColumn): void => summary.addAll(column);
  await tallyVectors(stage, dataset, monitor, () => ({ add }), param);
  return summary;
}
