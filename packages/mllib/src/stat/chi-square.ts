import { sumOf } from "@kindling/core/internal";
import type { Matrix, Vector } from "@kindling/linalg";
import { checkedVector } from "@kindling/pipeline/internal";
import type { RDD } from "@kindling/sql";
import { chiSquareTail, chiSquareTests } from "@kindling/stat/internal";
import { runtime } from "@kindling/wasm";
import { invalidArgument } from "../checks.js";
import type { LabeledPoint } from "../labeled-point.js";
import { readPoints } from "../points.js";
import { ChiSqTestResult } from "./test-results.js";

const FIT = "observed follows the same distribution as expected.";
const INDEPENDENCE = "the occurrence of the outcomes is statistically independent.";

function checkedCounts(counts: number[], what: string): number[] {
  const bad = counts.find((count) => !(count >= 0 && count < Infinity));
  if (bad !== undefined) throw invalidArgument(`chiSqTest needs counts, but ${what} holds ${bad}.`);
  if (sumOf(counts) === 0)
    throw invalidArgument(`chiSqTest needs counts, but ${what} holds none above 0.`);
  return counts;
}

function pearson(
  observed: readonly number[],
  expected: readonly number[],
  freedom: number,
  hypothesis: string,
): ChiSqTestResult {
  if (freedom === 0) return new ChiSqTestResult(1, 0, 0, hypothesis);
  const statistic = sumOf(observed.map((count, i) => (count - expected[i]) ** 2 / expected[i]));
  return new ChiSqTestResult(
    statistic < Infinity ? chiSquareTail(statistic, freedom) : 0,
    freedom,
    statistic,
    hypothesis,
  );
}

export function testFit(counts: Vector, shares: Vector | undefined): ChiSqTestResult {
  const { size } = checkedVector(counts, "chiSqTest");
  const observed = checkedCounts(counts.toArray(), "the observed vector");
  const weights = shares?.size
    ? checkedCounts(
        checkedVector(shares, "chiSqTest", "expected", size).toArray(),
        "the expected vector",
      )
    : observed.map(() => 1);
  const unseen = weights.findIndex((weight, i) => weight === 0 && observed[i] === 0);
  if (unseen >= 0)
    throw invalidArgument(`chiSqTest cannot use category ${unseen}, which is 0 in both vectors.`);
  const scale = sumOf(observed) / sumOf(weights);
  return pearson(
    observed,
    weights.map((weight) => weight * scale),
    size - 1,
    FIT,
  );
}

export function testIndependence(table: Matrix): ChiSqTestResult {
  const observed = checkedCounts(table.toArray(), "the matrix");
  const [rows, columns] = [table.rowIter, table.colIter].map((lines, side) => {
    const totals = lines.map((line) => sumOf(line.toArray()));
    if (!totals.includes(0)) return totals;
    throw invalidArgument(
      `chiSqTest cannot use ${["row", "column"][side]} ${totals.indexOf(0)} of the matrix, which holds only zeros.`,
    );
  });
  const total = sumOf(columns);
  const expected = columns.flatMap((ofColumn) => rows.map((ofRow) => (ofColumn * ofRow) / total));
  return pearson(observed, expected, (rows.length - 1) * (columns.length - 1), INDEPENDENCE);
}

export function testFeatures(data: RDD<LabeledPoint>): Promise<ChiSqTestResult[]> {
  return runtime.withArena(async (arena) => {
    const points = await readPoints(arena, data, "chiSqTest");
    const { pValues, degreesOfFreedom, statistics } = chiSquareTests({
      ...points,
      features: points.features.pack(arena),
    });
    return Array.from(
      pValues,
      (pValue, j) => new ChiSqTestResult(pValue, degreesOfFreedom[j], statistics[j], INDEPENDENCE),
    );
  });
}
