// From an RDD of labelled points to the checked rows that the learners take.
import { DoubleType, StructField, StructType, VectorType } from "@kindling/columns";
import { type Batch, buildColumn } from "@kindling/columns/internal";
import { checkInstances, type Instances, type UnpackedRows } from "@kindling/pipeline/training";
import type { DataFrame, RDD } from "@kindling/sql";
import { checkRdd, elementArrays, sessionOf } from "@kindling/sql/internal";
import type { Arena } from "@kindling/wasm";
import type { LabeledPoint } from "./labeled-point.js";

const FIELDS = {
  features: new StructField("features", VectorType),
  label: new StructField("label", DoubleType),
  extras: [],
};

/** A cached RDD yields the same arrays each time, so their columns last as long as the cache does. */
const batchOfArray = new WeakMap<readonly LabeledPoint[], Batch>();
const batchesByFirst = new WeakMap<Batch, readonly Batch[]>();

function batchOf(points: readonly LabeledPoint[]): Batch {
  let batch = batchOfArray.get(points);
  if (!batch) {
    const features = buildColumn(
      points.map((point) => point?.features),
      VectorType,
      "features",
    );
    const labels = buildColumn(
      points.map((point) => point?.label),
      DoubleType,
      "label",
    );
    batchOfArray.set(points, (batch = { length: points.length, columns: [features, labels] }));
  }
  return batch;
}

/** Reads the points, with their labels in `arena`. Their `identity` is the same object for as long as they are cached. */
export async function readPoints(
  arena: Arena,
  input: RDD<LabeledPoint>,
  task: string,
): Promise<Instances<UnpackedRows> & { readonly identity: object }> {
  checkRdd(input, task, "LabeledPoint");
  const batches: Batch[] = [];
  for await (const points of elementArrays(input)) batches.push(batchOf(points));
  const instances = checkInstances(arena, batches, FIELDS, {}, task, (rows) => rows);
  const known = batchesByFirst.get(batches[0]);
  const isKnown =
    known?.length === batches.length && known.every((batch, i) => batch === batches[i]);
  if (!isKnown) batchesByFirst.set(batches[0], batches);
  return { ...instances, identity: isKnown ? known : batches };
}

/** The points as the `features` and `label` of a DataFrame, for an estimator. */
export function pointFrame(input: RDD<LabeledPoint>, task: string): DataFrame {
  checkRdd(input, task, "LabeledPoint");
  const rows = input.map((point) => [point?.features, point?.label]);
  const schema = new StructType([FIELDS.features, FIELDS.label]);
  return sessionOf(input.sparkContext).createDataFrame(rows, schema);
}
