import { beforeAll, expect, it } from "vitest";
import {
  Bucketizer,
  DecisionTreeClassifier,
  Pipeline,
  SparkSession,
  StringIndexer,
  VectorAssembler,
} from "kindling";

let model;
beforeAll(async () => {
  const rows = [
    [4, 1, "yes"],
    [4, 2, "yes"],
    [4, 9, "yes"],
    [7, 1, "no"],
    [7, 9, "no"],
  ];
  const train = SparkSession.builder()
    .getOrCreate()
    .createDataFrame(rows, ["zone", "fare", "answer"]);
  const stages = [
    new StringIndexer({ inputCol: "answer", outputCol: "label" }),
    new StringIndexer({ inputCol: "zone", outputCol: "zoneIndex", handleInvalid: "skip" }),
    new VectorAssembler({ inputCols: ["zoneIndex", "fare"], outputCol: "features" }),
    new DecisionTreeClassifier(),
  ];
  model = await new Pipeline({ stages }).fit(train);
});

it("asks for the features but not for the label", () => {
  expect(model.scorer().inputs).toEqual(["zone", "fare"]);
});

it("gives only the outputs wanted, and asks only for what they need", () => {
  expect(model.scorer({ outputs: ["prediction"] }).score({ zone: 7, fare: 3 })).toEqual({
    prediction: 1,
  });
  expect(model.scorer({ outputs: ["zoneIndex"] }).inputs).toEqual(["zone"]);
  expect(() => model.scorer({ outputs: ["predicton"] })).toThrow(/`prediction`/);
  expect(() => model.scorer({ outputs: "prediction" })).toThrow(/must be an array of names/);
});

it("matches a number to the category that was indexed as text, and gives null for a skipped row", () => {
  const scored = model
    .scorer()
    .scoreMany([4, "4.0", 5, null].map((zone) => ({ ZONE: zone, fare: 3 })));
  expect(scored.map((row) => row && row.zoneIndex)).toEqual([0, 0, null, null]);
});

it.each([
  [{ zone: 4 }, /no `fare`/],
  [{ zone: 4, fare: "12" }, /`fare`.*"12"/],
  [{ zone: 4, fare: null }, /null in the column `fare`.*Imputer/],
  [{ zone: 4, fare: [1, 2] }, /size 2.*size 3/],
])("names what is wrong with %j", (row, message) => {
  expect(() => model.scorer().score(row)).toThrow(message);
});

it("names the row's own column when a later stage refuses what was made of it", () => {
  expect(() => model.scorer().score({ zone: 4, fare: [1, 2] })).toThrow(
    /Check the row's `fare`\.$/,
  );
  expect(() => model.scorer().score({ zone: 4, fare: ["1"] })).toThrow(/`fare`.*faulty vector/);
});

it.each([null, 4, "zone"])("refuses %j as a row", (row) => {
  expect(() => model.scorer().score(row)).toThrow(/A row is an object/);
});

it("leaves earlier results as they were, even if a result's memory is transferred", () => {
  const scorer = model.scorer();
  const fares = Array.from({ length: 3000 }, (_, i) => i + 1);
  const scored = scorer.scoreMany(fares.map((fare) => ({ zone: 7, fare })));
  expect(scored.map(({ features }) => features.toArray())).toEqual(fares.map((fare) => [1, fare]));
  const { buffer } = scored.at(-1).probability.values;
  structuredClone(buffer, { transfer: [buffer] });
  expect(scorer.score({ zone: 7, fare: 2 }).features.toArray()).toEqual([1, 2]);
});

it("reads and writes any number of columns, whatever their names", () => {
  const inputCols = ["7", "constructor", ...Array.from({ length: 300 }, (_, i) => `in ${i}`)];
  const outputCols = ["3", "__proto__", ...inputCols.slice(2).map((name) => `${name} out`)];
  const splitsArray = inputCols.map((_, i) => [-Infinity, i % 3, Infinity]);
  const row = Object.fromEntries(inputCols.map((name) => [name, 1]));
  const buckets = new Bucketizer({ inputCols, outputCols, splitsArray }).scorer().score(row);
  const expected = outputCols.map((name, i) => [name, i % 3 === 2 ? 0 : 1]);
  expect(Object.entries(buckets)).toEqual(expected);
  const { all } = new VectorAssembler({ inputCols, outputCol: "all" }).scorer().score(row);
  expect(all.toArray()).toEqual(inputCols.map(() => 1));
});
