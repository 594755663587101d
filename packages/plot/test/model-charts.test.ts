import {
  BinaryClassificationEvaluator,
  DecisionTreeClassifier,
  GBTRegressor,
  LinearRegression,
  Pipeline,
  plot,
  SparkSession,
  StringIndexer,
  VectorAssembler,
} from "kindling";
import { describe, expect, it } from "vitest";
import { rowsIn, subtitleOf, textsIn } from "./read-chart.js";

const spark = SparkSession.builder().getOrCreate();

describe("curves", () => {
  const scored = spark.createDataFrame(
    [
      [0.9, "yes"],
      [0.8, "no"],
      [0.7, "yes"],
      [0.1, "no"],
    ],
    ["probability", "label"],
  );
  const pointsOf = ({ spec }) => spec.layer[1].data.values.map(({ x, y }) => [x, y]);

  it("step through the thresholds, with the greater label as the positive one", async () => {
    const roc = await plot.roc(scored);
    expect(pointsOf(roc)).toEqual([
      [0, 0],
      [0, 0.5],
      [0.5, 0.5],
      [0.5, 1],
      [1, 1],
    ]);
    expect(subtitleOf(roc)).toContain("0.750");
    expect(subtitleOf(await plot.roc(scored, { positive: "no" }))).toContain("0.250");
    expect(pointsOf(await plot.precisionRecall(scored))).toEqual([
      [0, 1],
      [0.5, 1],
      [0.5, 0.5],
      [1, 2 / 3],
      [1, 0.5],
    ]);
  });

  it("state the evaluator's area for each of several models, in few points", async () => {
    const noisy = spark
      .range(50_000)
      .selectExpr("id % 2 AS label", "id % 2 + randn(1) AS rawPrediction");
    const area = await new BinaryClassificationEvaluator().evaluate(noisy);
    const chart = await plot.roc({ Noisy: noisy, Small: scored });
    expect(await textsIn(chart)).toEqual(
      expect.arrayContaining([`Noisy (${area.toFixed(3)})`, "Small (0.750)"]),
    );
    expect(pointsOf(chart).length).toBeLessThan(900);
  });

  it("need two classes", async () => {
    await expect(plot.roc(scored.filter("label = 'no'"))).rejects.toThrow(/two classes.*"no"/);
    await expect(plot.roc(scored, { positive: "Yes" })).rejects.toThrow(/the label "Yes"/);
  });
});

it("counts every pair of classes, also one that is only predicted", async () => {
  const data = spark.createDataFrame(
    [
      [0, 0],
      [0, 0],
      [0, 2],
      [1, 0],
    ],
    "label int, prediction double",
  );
  const chart = await plot.confusionMatrix(data, { labels: ["cat", "dog", "eel"] });
  expect(rowsIn(chart).map(({ rows }) => rows)).toEqual([2, 0, 1, 1, 0, 0, 0, 0, 0]);
  expect(rowsIn(chart)[2]).toMatchObject({ actual: "cat", predicted: "eel" });
  expect(await textsIn(chart)).toContain("50.0% of 4 rows are right");
});

it("gives R² and RMSE over actual against predicted", async () => {
  const data = spark.createDataFrame(
    [
      [0, 1],
      [4, 3],
    ],
    ["label", "prediction"],
  );
  expect(await textsIn(await plot.actualVsPredicted(data))).toContain("R² 0.750, RMSE 1");
});

describe("models", () => {
  const trips = spark
    .range(60)
    .selectExpr("if(id % 3 = 0, 'cash', 'card') AS payment", "id % 10 AS fare")
    .selectExpr("*", "if(payment = 'card' AND fare > 1, 'tip', 'none') AS outcome")
    .selectExpr("*", "2 * fare - if(payment = 'cash', 5, 0) AS total");
  const fit = (learner) =>
    new Pipeline({
      stages: [
        new StringIndexer({ inputCols: ["payment", "outcome"], outputCols: ["paid", "label"] }),
        new VectorAssembler({ inputCols: ["paid", "fare"], outputCol: "features" }),
        learner,
      ],
    }).fit(trips);

  it("draws a tree in the words of the data", async () => {
    const model = await fit(new DecisionTreeClassifier());
    // The category with the smaller share of class 1, which is "none", goes left.
    const words = ["payment", "is card", "yes", "none", "no", "fare", "≤ 1.5", "none", "tip"];
    expect((await textsIn(await plot.tree(model))).toSorted()).toEqual(
      [...words, "Decision tree"].toSorted(),
    );
    expect(await textsIn(await plot.tree(model, { maxDepth: 1 }))).toContain("2 leaves");
    expect(rowsIn(await plot.importances(model)).map(({ name }) => name)).toEqual([
      "payment",
      "fare",
    ]);
  });

  it("names the category that an indexer keeps for nulls and new values", async () => {
    const rows = [
      ["card", 1],
      ["card", 1],
      [null, 0],
    ];
    const stages = [
      new StringIndexer({ inputCol: "payment", outputCol: "index", handleInvalid: "keep" }),
      new VectorAssembler({ inputCols: ["index"], outputCol: "features" }),
      new DecisionTreeClassifier(),
    ];
    const model = await new Pipeline({ stages }).fit(
      spark.createDataFrame(rows, ["payment", "label"]),
    );
    expect(await textsIn(await plot.tree(model))).toContain("is unknown");
  });

  it("draws any tree of an ensemble", async () => {
    const model = await fit(new GBTRegressor({ labelCol: "total", maxIter: 2 }));
    expect(await textsIn(await plot.tree(model, { index: 1 }))).toContain("Tree 2 of 2");
    await expect(plot.tree(model, { index: 2 })).rejects.toThrow("from 0 to 1");
  });

  it("draws a linear model's coefficients, largest first, and no tree of it", async () => {
    const model = await fit(new LinearRegression({ labelCol: "total" }));
    expect(rowsIn(await plot.importances(model)).map(({ note }) => note)).toEqual([
      "paid: -5.000",
      "fare: 2.000",
    ]);
    await expect(plot.tree(model)).rejects.toThrow("needs a fitted decision tree");
    await expect(plot.importances(model.stages[1])).rejects.toThrow("needs a tree model");
  });
});
