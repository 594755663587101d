import { KindlingError, type Long } from "@kindling/core";
import { JavaRandom, quoted } from "@kindling/core/internal";
import { accessTo, type Dataset, invalidValue, readCategories } from "@kindling/pipeline/internal";
import type { Split } from "../validator.js";

/** Spark's folds: each row draws once, and belongs to the fold whose share of [0, 1) it hits. */
export function randomFolds(dataset: Dataset, numFolds: number, seed: Long): Split[] {
  const partitionSeed = new JavaRandom(seed).nextLong();
  // Spark divides in single precision.
  const bound = (fold: number): number => Math.fround(fold / numFolds);
  return Array.from({ length: numFolds }, (_, fold) => {
    const rows = (outside: boolean): Dataset =>
      accessTo(dataset).sampleRange(bound(fold), bound(fold + 1), partitionSeed, outside);
    return [rows(true), rows(false)];
  });
}

/** The folds that a column assigns. Each must have rows. */
export async function assignedFolds(
  dataset: Dataset,
  numFolds: number,
  name: string,
  signal?: AbortSignal,
): Promise<Split[]> {
  const { values: folds, rowOf } = await readCategories(dataset, "fold", name, signal);
  const bad = folds.findIndex((fold) => !(Number.isInteger(fold) && fold >= 0 && fold < numFolds));
  if (bad >= 0)
    throw invalidValue(
      "fold",
      name,
      rowOf(bad),
      folds[bad],
      `the folds are numbered from 0 to ${numFolds - 1}`,
    );
  const column = dataset.col(quoted(name));
  return Array.from({ length: numFolds }, (_, fold) => {
    if (!folds.includes(fold))
      throw new KindlingError("EMPTY_DATASET", `No row of \`${name}\` is in fold ${fold}.`);
    return [
      dataset.filter(column.notEqual(fold)).drop(name),
      dataset.filter(column.equalTo(fold)).drop(name),
    ];
  });
}
