import { KindlingError, type Long } from "@kindling/core";
import { randomSeed, toSeed, quoted } from "@kindling/core/internal";
import { accessTo, type AnyDataFrame, asDataset, type Dataset } from "@kindling/pipeline/internal";
import { col, type DataFrame, expr } from "@kindling/sql";

const RANK = "__stratified_rank";

/**
 * Adds the value of a window function over the rows, stratum by stratum and shuffled within each.
 * Like `randomSplit`, it sorts before it draws, so the order in which rows come does not matter.
 */
function ranked(
  frame: Dataset,
  column: string,
  seed: Long,
  rank: (stratum: string, draw: string) => string,
): Dataset {
  return accessTo(frame).whenAnalyzed(() => {
    const [sorted] = frame.randomSplit([1], 0);
    const drawn = sorted.withColumn(RANK, expr(`rand(${toSeed(seed)}L)`));
    return drawn.withColumn(RANK, expr(rank(quoted(column), RANK)));
  });
}

/**
 * Like `randomSplit`, but each value of `column` is dealt out in proportion, to the nearest row.
 * @example
 * const [train, test] = stratifiedSplit(rows, "label", [0.8, 0.2], 42);
 */
export function stratifiedSplit<T>(
  dataset: DataFrame<T>,
  column: string,
  weights: readonly number[],
  seed: Long = randomSeed(),
): DataFrame<T>[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!(total > 0 && total < Infinity) || weights.some((weight) => weight < 0)) {
    const message = `The weights must not be negative, and must add up to more than 0, but they are ${weights.join(", ")}.`;
    throw new KindlingError("INVALID_PARAMETER_VALUE", message);
  }
  const placed = ranked(
    asDataset(dataset),
    column,
    seed,
    (stratum, draw) =>
      `(row_number() OVER (PARTITION BY ${stratum} ORDER BY ${draw}) - 0.5D) / count(*) OVER (PARTITION BY ${stratum})`,
  ).cache();
  let before = 0;
  return weights.map((weight) => {
    const isInside = col(RANK)
      .geq(before / total)
      .and(col(RANK).lt((before += weight) / total));
    return placed.filter(isInside).drop(RANK).as<T>();
  });
}

/**
 * Adds a column of fold numbers for a CrossValidator's `foldCol`, in which each value of `column`
 * is spread evenly over the folds.
 */
export function stratifiedFolds(
  dataset: AnyDataFrame,
  column: string,
  numFolds: number,
  seed: Long = randomSeed(),
  foldCol = "fold",
): DataFrame {
  if (!Number.isInteger(numFolds) || numFolds < 2) {
    throw new KindlingError(
      "INVALID_PARAMETER_VALUE",
      `numFolds must be a whole number from 2 up, not ${numFolds}.`,
    );
  }
  // Dealing goes on from one stratum to the next, so that the folds are of one size too.
  const dealt = ranked(
    asDataset(dataset),
    column,
    seed,
    (stratum, draw) => `(row_number() OVER (ORDER BY ${stratum}, ${draw}) - 1) % ${numFolds}`,
  );
  return dealt.withColumn(foldCol, col(RANK)).drop(RANK);
}
