import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  Bucketizer,
  FeatureHasher,
  Imputer,
  IndexToString,
  Interaction,
  load,
  MaxAbsScalerModel,
  Pipeline,
  RFormula,
  RobustScaler,
  setWarningHandler,
  SparkSession,
  SQLTransformer,
  StopWordsRemover,
  StringIndexer,
  TargetEncoder,
  Tokenizer,
  VectorAssembler,
  VectorIndexer,
  Vectors,
  VectorSlicer,
} from "kindling";

const spark = SparkSession.builder().getOrCreate();
const people = spark.createDataFrame(
  [
    ["Oslo", 1, 2, 1, Vectors.dense(5, 6), NaN],
    ["Oslo", 2, 3, 0, Vectors.dense(7, 8), NaN],
    ["Rome", null, 4, 1, Vectors.dense(9, 1), NaN],
  ],
  "city string, pets int, income double, label double, v vector, blank double",
);
const fit = (...stages) => new Pipeline({ stages }).fit(people);
const assemble = (...inputCols) =>
  new VectorAssembler({
    inputCols,
    outputCol: "all",
    handleInvalid: inputCols.includes("blank") ? "keep" : "error",
  });
const indexer = new StringIndexer({ inputCol: "city", outputCol: "index" });
const from = (inputCol) => ({ inputCol, outputCol: "out" });

let handler;
beforeAll(() => void (handler = setWarningHandler(() => undefined)));
afterAll(() => void setWarningHandler(handler));

describe("a refusal", () => {
  it.each([
    [/`city`.*"Lima"/, [indexer], { city: "Lima" }],
    [/`income`.*Imputer/, [assemble("income")], { income: null }],
    [
      /7 in `income`.*3 distinct values/,
      [assemble("income"), new VectorIndexer(from("all"))],
      { income: 7 },
    ],
    [/`pets` holds 9.*handleInvalid/, [new TargetEncoder(from("pets"))], { pets: 9 }],
    [
      /`income` holds 12.*0 to 9/,
      [new Bucketizer({ ...from("income"), splits: [0, 3, 9] })],
      { income: 12 },
    ],
    [
      /`income` holds 2.*0 to 0/,
      [new IndexToString({ ...from("income"), labels: ["a"] })],
      { income: 2 },
    ],
    [/null in the column `city`/, [new Tokenizer(from("city"))], { city: null }],
    [/`city` holds "Lima"/, [new RFormula({ formula: "label ~ city" })], { city: "Lima" }],
  ])("in scoring says %s", async (message, stages, row) => {
    const scorer = (await fit(...stages)).scorer();
    expect(() => scorer.score(row)).toThrow(message);
  });

  it.each([
    [
      /`blank` \(feature 1 of `all`\)/,
      [assemble("income", "blank"), new RobustScaler(from("all"))],
    ],
    [/no mean of `blank`/, [new Imputer(from("blank"))]],
    [
      /`incme`.*income/,
      [assemble("income"), new VectorSlicer({ ...from("all"), names: ["incme"] })],
    ],
    [/has `\(` where an operator/, [new RFormula({ formula: "label ~ log(income)" })]],
    [/only a query/, [new SQLTransformer({ statement: "DROP VIEW people" })]],
  ])("in fitting says %s", (message, stages) => expect(fit(...stages)).rejects.toThrow(message));
});

describe("a scorer", () => {
  it("fills a column of ints with a whole number, as transform does", async () => {
    expect((await fit(new Imputer(from("pets")))).scorer().score({ pets: null })).toEqual({
      out: 1,
    });
  });

  it("learns an assembled vector's names and categories from the first row", async () => {
    const slicer = new VectorSlicer({
      inputCol: "all",
      outputCol: "some",
      names: ["index", "v_1"],
    });
    const model = await fit(
      indexer,
      assemble("v", "index"),
      slicer,
      new Interaction({ inputCols: ["some", "income"], outputCol: "out" }),
    );
    expect(
      model
        .scorer()
        .score({ city: "Rome", v: [9, 5], income: 4 })
        .out.toArray(),
    ).toEqual([0, 4, 20]);
  });

  it("asks for no label of a formula, and shows only its features", async () => {
    const scorer = (
      await fit(new RFormula({ formula: "income ~ city + city:v - 1", labelCol: "y" }))
    ).scorer();
    expect(scorer.inputs).toEqual(["city", "v"]);
    expect(scorer.outputs.filter((name) => name !== "v")).toEqual(["features"]);
    expect(scorer.score({ city: "Rome", v: [2, 3] }).features.toArray()).toEqual([
      0, 1, 0, 0, 2, 3,
    ]);
  });

  it("skips a row for one column before judging another", () => {
    const splitsArray = [
      [0, 1, 2],
      [0, 1, 2],
    ];
    const scorer = new Bucketizer({
      inputCols: ["a", "b"],
      outputCols: ["c", "d"],
      splitsArray,
      handleInvalid: "skip",
    }).scorer();
    expect(
      scorer.scoreMany([
        { a: 99, b: NaN },
        { a: 2, b: 0 },
      ]),
    ).toEqual([null, { c: 1, d: 0 }]);
  });

  it("hashes a number as the schema's type", async () => {
    const hasher = new FeatureHasher({
      inputCols: ["income"],
      categoricalCols: ["income"],
      outputCol: "out",
    });
    const { out } = await hasher.transform(people).first();
    expect(hasher.scorer({ schema: people.schema }).score({ income: 2 })).toEqual({ out });
  });

  it("runs a query that selects and filters", async () => {
    const statement =
      "SELECT city, coalesce(t.pets, 0) + income AS total FROM __THIS__ t WHERE income > 2";
    const scorer = (await fit(new SQLTransformer({ statement }), assemble("total"))).scorer({
      outputs: ["all"],
    });
    const rows = [
      { pets: 1, income: 2 },
      { pets: 2, income: 3 },
      { pets: null, income: 4 },
    ];
    expect(scorer.scoreMany(rows)).toEqual([
      null,
      { all: Vectors.dense(5) },
      { all: Vectors.dense(4) },
    ]);
  });

  it.each([
    "SELECT max(a) AS b FROM __THIS__",
    "SELECT a FROM __THIS__ GROUP BY a",
    "SELECT rank() OVER (ORDER BY a) AS b FROM __THIS__",
  ])("refuses %s", (statement) => {
    expect(() => new SQLTransformer({ statement }).scorer().score({ a: 1 })).toThrow(
      expect.objectContaining({ condition: "NOT_ROW_WISE" }),
    );
  });
});

it("has stop words for a language, and lists the languages otherwise", () => {
  expect(StopWordsRemover.loadDefaultStopWords("german")).toContain("und");
  expect(() => StopWordsRemover.loadDefaultStopWords("klingon")).toThrow(/klingon.*danish/);
});

it("labels and fills decimals by their digits, as Spark does", async () => {
  const table = await spark.sql(
    "SELECT CAST(x AS DECIMAL(38, 18)) AS fine, CAST(y AS DECIMAL(5, 2)) AS coarse FROM VALUES (0.1, 1.00), (0.1, 1.01), (0.1, NULL) AS t(x, y)",
  );
  const indexer = await new StringIndexer({ inputCol: "fine", outputCol: "index" }).fit(table);
  expect(indexer.labels).toEqual(["0.100000000000000000"]);
  const imputer = await new Imputer({ inputCol: "coarse", outputCol: "filled" }).fit(table);
  expect((await imputer.transform(table).collect())[2].filled).toBe(1.01);
});

it("loads a scaler of any size that can be fitted", async () => {
  const maxAbs = Vectors.sparse(2 ** 25, [7], [2]);
  const zip = await new MaxAbsScalerModel({ maxAbs }, { inputCol: "v" }).write.toZip();
  expect(await load(zip)).toMatchObject({ maxAbs });
});
