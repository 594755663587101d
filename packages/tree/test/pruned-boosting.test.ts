import { expect, test } from "vitest";
import { GBTRegressor, SparkSession, VectorAssembler } from "kindling";

const spark = SparkSession.builder().getOrCreate();

// Both sides of the only split have the same labels. Rounding still gives it a gain, so its rows are
// divided before it is pruned.
test.each([
  [40_002, 2],
  [40_005, 5],
  [40_029, 11],
])("boosting sees all %i rows of a pruned split", async (numRows, numLabels) => {
  const rows = spark
    .range(numRows)
    .selectExpr("if(id % 3 = 0, 1, 0) x", `double((id div 3) % ${numLabels}) label`);
  const data = new VectorAssembler({ inputCols: ["x"], outputCol: "features" }).transform(rows);
  const model = await new GBTRegressor({ maxIter: 2, maxDepth: 3 }).fit(data);
  const [first, second] = await model.transform(data.limit(2)).collect();
  expect(first.prediction).toBeCloseTo((numLabels - 1) / 2, 10);
  expect(second.prediction).toBeCloseTo((numLabels - 1) / 2, 10);
});
