// What both stores must do.
import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  CrossValidator,
  HistGradientBoostingRegressor,
  LinearRegression,
  LinearRegressionModel,
  load,
  ParamGridBuilder,
  RegressionEvaluator,
  SparkSession,
  tracking,
  Vectors,
} from "kindling";
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "kindling-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Rows on the line y = slope · x. */
export const line = (slope: number) =>
  SparkSession.builder()
    .getOrCreate()
    .createDataFrame(
      Array.from({ length: 30 }, (_, x) => ({ features: Vectors.dense([x]), label: slope * x })),
    );

export const slopeAt = async (url: string) =>
  Math.round((await load<LinearRegressionModel>(url)).coefficients.apply(0));
export const refusal = (condition: string, text: string | RegExp = "") =>
  expect.objectContaining({
    name: "KindlingError",
    condition,
    message: typeof text === "string" ? expect.stringContaining(text) : expect.stringMatching(text),
  });

export function meetsTheContract(uri: () => string) {
  let client: tracking.TrackingClient;
  let name: string;
  const record = <T>(body: (run: tracking.ActiveRun) => Promise<T>, runName?: string) =>
    tracking.startRun(
      { experimentName: name, runName },
      async (run) => (await body(run), run.runId),
    );

  beforeEach(() => {
    tracking.setTrackingUri(uri());
    client = new tracking.TrackingClient();
    name = `Fare's "é" 100% ${randomUUID()}`;
  });
  afterEach(() => tracking.setTrackingUri(undefined));

  it("takes the last value of a metric as its latest, however soon it follows", async () => {
    const runId = await record((run) => Promise.all([3, 2, 1].map((n) => run.logMetric("n", n))));
    expect((await client.getRun(runId)).metrics).toEqual({ n: 1 });
    expect((await client.getMetricHistory(runId, "n")).map(({ value }) => value)).toEqual([
      3, 2, 1,
    ]);
  });

  it("goes on with a launcher's run once, and then starts runs in its experiment", async () => {
    const given = await client.getRun(await record(async () => undefined));
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("MLFLOW_RUN_ID", given.runId).stubEnv("MLFLOW_EXPERIMENT_ID", given.experimentId);
    const start = () => tracking.startRun({}, (run) => run);
    const [first, second] = [await start(), await start()];
    expect(first.runId).toBe(given.runId);
    expect(second.runId).not.toBe(given.runId);
    expect(second.experimentId).toBe(given.experimentId);
    vi.stubEnv("MLFLOW_EXPERIMENT_ID", "404");
    await expect(start()).rejects.toEqual(
      refusal("RESOURCE_DOES_NOT_EXIST", "MLFLOW_EXPERIMENT_ID"),
    );
  });

  it("keeps a run's details, params, metrics and tags", async () => {
    await client.createExperiment(name, { tags: { team: "taxi" } });
    const options = {
      experimentName: name,
      runName: "<b>one</b>",
      description: "First try",
      tags: { fold: 2 },
    };
    const runId = await tracking.startRun(options, async (run) => {
      await run.logParams({
        depth: 5,
        cols: ["a", "b"],
        seed: 2n ** 60n,
        weights: Vectors.dense([1, 2]),
        empty: "",
      });
      await run.logParam("depth", 5);
      await expect(run.logParam("depth", 6)).rejects.toEqual(
        refusal("INVALID_PARAMETER_VALUE", "already 5"),
      );
      for (const [loss, step] of [
        [0.5, 0],
        [0.1, 2],
        [0.3, 1],
      ])
        void run.logMetric("loss", loss, step);
      void run.logMetrics({ none: NaN, huge: Infinity, zero: 0, third: 1 / 3 });
      void run.setTag("fold", 3);
      expect((await client.getRun(run.runId)).status).toBe("RUNNING");
      return run.runId;
    });
    const run = await client.getRun(runId);
    expect(run).toEqual({
      runId,
      experimentId: (await client.getExperimentByName(name))!.experimentId,
      runName: "<b>one</b>",
      description: "First try",
      status: "FINISHED",
      startTime: expect.any(Number),
      endTime: expect.toSatisfy((time) => time >= run.startTime),
      params: {
        depth: "5",
        cols: '["a","b"]',
        seed: "1152921504606846976",
        weights: "[1.0,2.0]",
        empty: "",
      },
      metrics: { loss: 0.1, none: NaN, huge: Infinity, zero: 0, third: 1 / 3 },
      tags: { fold: "3" },
    });
    expect((await client.getMetricHistory(runId, "loss")).map(({ value }) => value)).toEqual([
      0.5, 0.3, 0.1,
    ]);
    expect(await client.searchExperiments()).toContainEqual(
      expect.objectContaining({ name, tags: expect.objectContaining({ team: "taxi" }) }),
    );
  });

  it("takes more at once than one of MLflow's batches holds", async () => {
    const many = (length: number) =>
      Object.fromEntries(Array.from({ length }, (_, i) => [`k${i}`, i]));
    const run = await client.getRun(
      await record((run) => Promise.all([run.logParams(many(101)), run.logMetrics(many(1001))])),
    );
    expect(Object.keys(run.params)).toHaveLength(101);
    expect(run.metrics).toEqual(many(1001));
  });

  it("ends a run as what stopped it, and can take it up again", async () => {
    const failure = new Error("Out of luck");
    await expect(record(() => Promise.reject(failure), "failed")).rejects.toBe(failure);
    await expect(
      record(() => new LinearRegression().fit(line(1), { signal: AbortSignal.abort() }), "stopped"),
    ).rejects.toThrow("cancelled");
    const [failed, stopped] = await client.searchRuns({ experimentName: name, orderBy: "runName" });
    expect([failed.status, failed.tags["kindling.error"], stopped.status]).toEqual([
      "FAILED",
      "Out of luck",
      "KILLED",
    ]);
    await tracking.startRun({ runId: stopped.runId }, (run) => run.logMetric("late", 1));
    expect(await client.getRun(stopped.runId)).toMatchObject({
      status: "FINISHED",
      metrics: { late: 1 },
    });
    await client.deleteRun(failed.runId);
    expect(await client.searchRuns({ experimentName: name })).toHaveLength(1);
  });

  it("keeps artifacts, which any reader can open by their runs: URL", async () => {
    const folder = join(scratchFolder(), "notes");
    mkdirSync(join(folder, "deep"), { recursive: true });
    writeFileSync(join(folder, "deep", "a b+é.txt"), "inner");
    const runId = await record(async (run) => {
      await run.logText("x,y\n1,2\n", "tables/t.csv");
      await run.logDict({ a: 1 }, "facts.json");
      await run.logArtifact(folder, "kept");
      await expect(run.logText("", "../out")).rejects.toEqual(refusal("INVALID_PARAMETER_VALUE"));
    });
    expect(await client.listArtifacts(runId)).toEqual([
      { path: "facts.json", isDirectory: false, size: 13 },
      { path: "kept", isDirectory: true, size: 0 },
      { path: "tables", isDirectory: true, size: 0 },
    ]);
    expect(
      Buffer.from(await client.readArtifact(runId, "kept/notes/deep/a b+é.txt")).toString(),
    ).toBe("inner");
    await expect(client.readArtifact(runId, "none")).rejects.toEqual(refusal("PATH_NOT_FOUND"));
    const table = await SparkSession.builder()
      .getOrCreate()
      .read.option("header", true)
      .csv(`runs:/${runId}/tables`);
    expect(await table.collect()).toEqual([{ x: "1", y: "2" }]);
  });

  it("numbers registered models, and loads them by version, alias or run", async () => {
    const runId = await record(async (run) => {
      const first = await run.logModel(await new LinearRegression().fit(line(2)), "model", {
        registeredModelName: name,
      });
      const second = await run.logModel(await new LinearRegression().fit(line(3)));
      expect([first, second]).toEqual([
        { modelUri: `runs:/${run.runId}/model`, registeredModelVersion: 1 },
        { modelUri: `runs:/${run.runId}/model-2` },
      ]);
      const version = await tracking.registerModel(second.modelUri, name, {
        description: "Steeper",
        tags: { checked: true },
      });
      expect(version).toMatchObject({
        name,
        version: 2,
        runId: run.runId,
        description: "Steeper",
        tags: { checked: "true" },
      });
    });
    await client.setRegisteredModelAlias(name, "champion", 1);
    const urls = [
      `models:/${name}/1`,
      `models:/${name}/latest`,
      `models:/${name}@champion`,
      `runs:/${runId}/model-2`,
    ];
    expect(await Promise.all(urls.map(slopeAt))).toEqual([2, 3, 2, 3]);
    await client.setRegisteredModelAlias(name, "champion", 2);
    expect(
      (await LinearRegressionModel.load(`models:/${name}@champion`)).predict(Vectors.dense([2])),
    ).toBeCloseTo(6);
    expect(await client.searchRegisteredModels()).toContainEqual({
      name,
      creationTime: expect.any(Number),
      aliases: { champion: 2 },
    });

    for (const [url, text] of [
      [`models:/${name}@champoin`, "Did you mean"],
      [`models:/${name}/3`, "newest is 2"],
      [`models:/${name}/champion`, "@champion"],
      ["models:/unheard-of/1", "unheard-of"],
      [`runs:/${"0".repeat(32)}/model`, "0000"],
    ]) {
      await expect(load(url)).rejects.toEqual(refusal("RESOURCE_DOES_NOT_EXIST", text));
    }
    await expect(tracking.registerModel(`runs:/${runId}/none`, name)).rejects.toEqual(
      refusal("RESOURCE_DOES_NOT_EXIST"),
    );

    await client.deleteModelVersion(name, 2);
    expect((await tracking.registerModel(`runs:/${runId}/model`, name)).version).toBe(3);
    await client.setRegisteredModelAlias(name, "old", 1);
    await client.deleteRegisteredModelAlias(name, "old");
    await client.deleteRun(runId);
    expect(
      (await client.searchModelVersions(name)).map(({ version, aliases }) => [version, aliases]),
    ).toEqual([
      [3, []],
      [1, []],
    ]);
    expect(await slopeAt(`models:/${name}/1`)).toBe(2);
  });

  it("keeps a model that Spark does not have, without claiming Spark's flavor", async () => {
    const model = await new HistGradientBoostingRegressor({ maxIter: 3 }).fit(line(2));
    const runId = await record((run) => run.logModel(model));
    const { flavors } = JSON.parse(
      Buffer.from(await client.readArtifact(runId, "model/MLmodel")).toString(),
    );
    expect(Object.keys(flavors)).toEqual(["kindling"]);
    const row = { features: Vectors.dense([20]) };
    expect((await load(`runs:/${runId}/model`)).scorer().score(row)).toEqual(
      model.scorer().score(row),
    );
  });

  it("records a validator's candidates as trials of the active run", async () => {
    const estimator = new LinearRegression();
    const estimatorParamMaps = new ParamGridBuilder()
      .addGrid(estimator.regParam, [10, 0, 2])
      .build();
    const validator = new CrossValidator({
      estimator,
      estimatorParamMaps,
      evaluator: new RegressionEvaluator(),
      numFolds: 2,
      seed: 1,
    });
    const untracked = await validator.fit(line(2));
    const parentRunId = await record(() => validator.fit(line(2)));
    const trials = await client.searchRuns({ parentRunId, orderBy: "metrics.rmse" });
    expect(trials.map(({ params }) => params)).toEqual([
      { regParam: "0" },
      { regParam: "2" },
      { regParam: "10" },
    ]);
    expect(trials.map(({ metrics }) => metrics.rmse)).toEqual(
      [1, 2, 0].map((index) => untracked.avgMetrics[index]),
    );
    expect(trials[0]).toMatchObject({
      runName: "candidate 2",
      status: "FINISHED",
      parentRunId,
      tags: { "kindling.largerIsBetter": "false" },
    });
    expect(await client.searchRuns({ experimentName: name })).toHaveLength(4);
  });
}
