import { describe, expect, it } from "vitest";
import {
  LogisticRegression,
  ParamMap,
  Pipeline,
  SparkSession,
  StringIndexer,
  VectorAssembler,
} from "kindling";

const table = () =>
  SparkSession.builder()
    .getOrCreate()
    .createDataFrame(
      [
        ["b", 1],
        ["a", 2],
        ["b", 3],
      ],
      ["city", "x"],
    );

describe("params", () => {
  it("are set by options and by setters, and fall back to their defaults", () => {
    const lr = new LogisticRegression({ maxIter: 5 });
    expect(lr.setRegParam(0.5)).toBe(lr);
    expect([lr.getMaxIter(), lr.getRegParam(), lr.clear(lr.maxIter).getMaxIter()]).toEqual([
      5, 0.5, 100,
    ]);
    expect(lr.regParam).toBe(lr.getParam("regParam"));
    expect(lr.explainParam("regParam")).toMatch(/^regParam: .+ \(default: 0, current: 0.5\)$/);
  });

  it.each([
    [{ maxIter: 1.5 }, "maxIter must be a whole number that is at least 0, but it is 1.5"],
    [{ regParam: NaN }, "regParam must be a number that is at least 0, but it is NaN"],
    [{ family: "poisson" }, 'family must be one of "auto", "binomial", "multinomial"'],
    [{ maxIters: 3 }, "Did you mean `maxIter`?"],
  ])("refuse %j", (options, message) =>
    expect(() => new LogisticRegression(options)).toThrow(message),
  );

  it("refuse a param of another stage, and name one that must be set", () => {
    expect(() => new LogisticRegression().set(new LogisticRegression().maxIter, 1)).toThrow(
      /not a param of/,
    );
    expect(() => new VectorAssembler().transform(table())).toThrow(
      "VectorAssembler needs inputCols to be set",
    );
  });

  it("are not changed through an array that the caller still holds", () => {
    const inputCols = ["a"];
    const assembler = new VectorAssembler({ inputCols });
    inputCols.push("b");
    expect(assembler.getInputCols()).toEqual(["a"]);
  });
});

describe("fit", () => {
  const indexer = () => new StringIndexer({ inputCol: "city", outputCol: "index" });

  it("takes a snapshot of nested stages", async () => {
    const stage = indexer();
    const fitting = new Pipeline({ stages: [stage] }).fit(table());
    stage.setStringOrderType("alphabetAsc");
    expect((await fitting).stages[0].labels).toEqual(["b", "a"]);
  });

  it("lays other values over a stage's own, however they are given", async () => {
    const stage = indexer();
    const map = new ParamMap().put(stage.stringOrderType, "alphabetAsc");
    const models = [
      await stage.fit(table(), map),
      await stage.fit(table(), { params: { stringOrderType: "alphabetAsc" } }),
      ...(await stage.fit(table(), [map])),
      (await new Pipeline({ stages: [stage] }).fit(table(), map)).stages[0],
    ];
    for (const model of models) expect([model.labels, model.uid]).toEqual([["a", "b"], stage.uid]);
    expect(stage.getStringOrderType()).toBe("frequencyDesc");
  });

  it("refuses a misspelt option, and a DataFrame that was not awaited", async () => {
    await expect(indexer().fit(table(), { onprogress() {} })).rejects.toThrow(
      /no param `onprogress`/,
    );
    await expect(indexer().fit(table(), { params: new ParamMap(), inputCol: "x" })).rejects.toThrow(
      /`inputCol` cannot stand beside/,
    );
    await expect(indexer().fit(Promise.resolve(table()))).rejects.toThrow(/await it/);
  });
});
