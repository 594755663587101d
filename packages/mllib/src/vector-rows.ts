// From an RDD of vectors to the forms that the learners take.
import { StructField, StructType, VectorType } from "@kindling/columns";
import { type Batch, buildColumn, type VectorColumn } from "@kindling/columns/internal";
import { Monitor } from "@kindling/core/internal";
import type { Vector } from "@kindling/linalg";
import type { PackedMatrix } from "@kindling/linalg/packed";
import { checkedVector, emptyInput } from "@kindling/pipeline/internal";
import { checkInstances } from "@kindling/pipeline/training";
import type { DataFrame, RDD } from "@kindling/sql";
import { checkRdd, elementArrays, sessionOf } from "@kindling/sql/internal";
import { runtime } from "@kindling/wasm";

const FEATURES = new StructField("features", VectorType);

/** The vectors as columns, some thousands at a time. There must be some, all of one size. */
export async function* vectorColumns(
  input: RDD<Vector>,
  task: string,
): AsyncGenerator<VectorColumn> {
  checkRdd(input, task, "vectors");
  let size: number | undefined;
  for await (const vectors of elementArrays(input)) {
    for (const vector of vectors) size = checkedVector(vector, task, undefined, size).size;
    yield buildColumn(vectors, VectorType, FEATURES.name) as VectorColumn;
  }
  if (size === undefined) throw emptyInput(task);
}

/** The vectors as the `features` of a DataFrame, for an estimator. */
export function vectorFrame(input: RDD<Vector>, task: string): DataFrame {
  checkRdd(input, task, "vectors");
  const rows = input.map((vector) => [checkedVector(vector, task)]);
  return sessionOf(input.sparkContext).createDataFrame(rows, new StructType([FEATURES]));
}

/** Reads finite vectors into Wasm memory, for as long as `work` runs. */
export function withVectors<T>(
  input: RDD<Vector>,
  task: string,
  work: (rows: PackedMatrix, monitor: Monitor) => Promise<T> | T,
): Promise<T> {
  return runtime.withArena(async (arena) => {
    const batches: Batch[] = [];
    for await (const column of vectorColumns(input, task))
      batches.push({ length: column.length, columns: [column] });
    const { features } = checkInstances(
      arena,
      batches,
      { features: FEATURES, extras: [] },
      {},
      task,
      (rows) => rows.pack(arena),
    );
    return work(features, new Monitor(task));
  });
}
