// From an evaluator's columns to the RDDs that mllib's metrics take.
import { KindlingError } from "@kindling/core";
import {
  accessTo,
  type AnyDataFrame,
  asDataset,
  type Dataset,
  InputSchema,
  type Params,
} from "@kindling/pipeline/internal";
import type { RDD } from "@kindling/sql";
import { rddOfArrays } from "@kindling/sql/rdd-arrays";
import type { Outcomes } from "../metrics/outcomes.js";
import type { PredictionAndLabel } from "./pairs.js";

const ROWS_AT_ONCE = 4096;

/** Checks the columns, at once if their types are known, and gives the function that reads them. */
export function readerOf<Rows>(
  stage: Params,
  frame: AnyDataFrame,
  prepare: (input: InputSchema) => (dataset: Dataset) => Promise<Rows>,
): () => Promise<Rows> {
  const dataset = asDataset(frame);
  const access = accessTo(dataset);
  if (access.cluster) {
    const message =
      "getMetrics reads every row in this process, and so cannot run on a Spark cluster. Call evaluate " +
      'with each metricName. For a confusion matrix, use stat.crosstab("label", "prediction").';
    throw new KindlingError("UNSUPPORTED_ON_CLUSTER", message);
  }
  const prepared = (): ReturnType<typeof prepare> =>
    prepare(new InputSchema(dataset.schema).for(stage));
  const known = access.pending ? undefined : prepared();
  return async () => {
    await access.pending?.();
    return (known ?? prepared())(dataset);
  };
}

export function rddOfOutcomes(
  frame: AnyDataFrame,
  read: () => Promise<Outcomes>,
): RDD<PredictionAndLabel> {
  return rddOfArrays(asDataset(frame).rdd.sparkContext, async function* () {
    const { predictions, labels, weights } = await read();
    for (let first = 0; first < labels.length; first += ROWS_AT_ONCE) {
      yield Array.from(labels.subarray(first, first + ROWS_AT_ONCE), (label, i) => [
        predictions[first + i],
        label,
        weights?.[first + i] ?? 1,
      ]);
    }
  });
}

export function rddOfRows<Row>(frame: AnyDataFrame, read: () => Promise<Iterable<Row>>): RDD<Row> {
  return rddOfArrays(asDataset(frame).rdd.sparkContext, async function* () {
    yield [...(await read())];
  });
}
