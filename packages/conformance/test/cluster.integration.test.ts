// The Spark Connect engine against a real one-core server: Spark's stored answers for each family of
// stages, and this process's own engine for each kind of plan node.
import { join } from "node:path";
import { type LocalSpark, startLocalSpark } from "@kindling/connect/server";
import * as kindling from "kindling";
import { col, type DataFrame, functions as f, SparkSession, Vectors, Window } from "kindling";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { assertAgrees, assertAgreesInAnyOrder } from "../src/agreement.js";
import { answerPath, type MlCase, mlCases, unpackModels } from "../src/answers.js";
import { checkColumns, checkFit } from "../src/check-case.js";
import { scratchPaths } from "../src/scratch.js";

const newPath = scratchPaths();
const models = newPath();
let server: LocalSpark | undefined;
let cluster: SparkSession, local: SparkSession;

beforeAll(async () => {
  unpackModels(models);
  const url =
    process.env.KINDLING_TEST_SPARK ??
    (server = await startLocalSpark({ port: 0, master: "local[1]" })).url;
  cluster = SparkSession.builder()
    .remote(url)
    .config("spark.sql.shuffle.partitions", 1)
    .getOrCreate();
  local = SparkSession.builder().create();
});
afterAll(async () => {
  await cluster.stop();
  await server?.stop();
});

const FITTED = `classification/one-vs-rest-bayes clustering/kmeans-random evaluation/binary-default
  feature/quantile-discretizer feature/refuses-unseen-label feature/sql-transformer linear/glm-gamma
  linear/logistic-bounds pipeline/indexed-tree recommendation/no-iterations tree/forest-classifier-single-tree
  tuning/cross-validator-tie`;
const LOADED = `clustering/bisecting feature/rformula fpm/growth-no-rules
  saved-by-3.5/features-word2vec tree/boosted-regressor-squared`;

function caseNamed(name: string): MlCase {
  const spec = cases.find((other) => other.name === `ml/${name}`);
  if (!spec) throw new Error(`There is no case ${name}`);
  return spec;
}
const cases = mlCases();

describe("stored answers", () => {
  it.each(FITTED.split(/\s+/))("fits %s as Spark did", async (name) => {
    const spec = caseNamed(name);
    if (!spec.error) return checkFit(spec);
    const error = await checkFit({ ...spec, fit: "runs" }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(kindling.KindlingError);
    for (const word of spec.error.mentions) expect(error.message).toContain(word);
  });

  it.each(LOADED.split(/\s+/))("sends out %s, and scores as Spark did", async (name) => {
    const spec = caseNamed(name);
    await checkColumns(
      await kindling.load(join(models, spec.name)),
      spec,
      spec.loadTolerance ?? 1e-9,
    );
  });
});

type Program = (spark: SparkSession, rows: DataFrame) => unknown;

const trips = (spark: SparkSession): DataFrame =>
  spark.createDataFrame(
    Array.from({ length: 24 }, (_, id) => [
      id,
      ["CSH", "CRD", null][id % 3],
      id % 7 === 6 ? null : 2.5 + ((id * 37) % 11),
      id % 2,
      Vectors.dense(1 + (id % 4), (id * 5) % 3, (id % 2) + id / 10),
      { zone: id % 4, stops: [id, id + 1] },
      new Date(Date.UTC(2013, 0, 1 + id, id)),
    ]),
    new kindling.StructType([
      ...spark.createDataFrame([], "id int, pay string, `fare.usd` double, label double").schema
        .fields,
      new kindling.StructField("features", kindling.VectorType),
      ...spark.createDataFrame([], "route struct<zone:int,stops:array<int>>, at timestamp").schema
        .fields,
    ]),
  );

async function agree(program: Program): Promise<void> {
  const [there, here] = [
    await program(cluster, trips(cluster)),
    await program(local, trips(local)),
  ];
  if (!(there instanceof kindling.DataFrame && here instanceof kindling.DataFrame))
    return assertAgrees(there, here, 1e-6);
  expect(there.dtypes).toEqual(here.dtypes);
  const cells = async (frame: DataFrame): Promise<unknown[][]> =>
    (await frame.toDF(...frame.columns.map((_, i) => `c${i}`)).collect()).map(Object.values);
  assertAgreesInAnyOrder(await cells(there), await cells(here), 1e-6);
}

const QUERIES: Record<string, Program> = {
  "local rows, project and filter": (_, rows) =>
    rows
      .select("*", col("fare.usd").plus(1).cast("int"), col("route").getField("zone"))
      .filter("id > 3"),
  "local collections that cannot hold a null": (spark) => {
    const { ArrayType, IntegerType, MapType, StructType } = kindling;
    const type = new MapType(IntegerType, new ArrayType(IntegerType, false), false);
    return spark.createDataFrame([[new Map([[1, [2]]])]], new StructType().add("m", type, false));
  },
  "read and write": async (spark) => {
    const path = newPath();
    await (await spark.read.parquet(answerPath("inputs/binary-test.parquet"))).write.parquet(path);
    return spark.read.parquet(path);
  },
  "range, limit, offset and repartition": (spark) =>
    spark.range(3, 90, 4).repartition(2, "id").coalesce(1).orderBy(f.desc("id")).offset(2).limit(5),
  "withColumns, rename and drop": (_, rows) =>
    rows
      .withColumn(
        "next",
        f.transform(col("route.stops"), (stop) => stop.plus(col("id"))),
      )
      .withColumn("route", col("route").withField("zone", f.lit(9)).dropFields("stops"))
      .withColumn("kind", f.when(col("pay").isin("CSH", "X"), f.lit([1, 2])).otherwise(null))
      .withColumn("map", f.lit(new Map([["a", new Date(0)]])))
      .withColumnRenamed("pay", "payment")
      .drop("features", col("at")),
  "a join of a frame with its own part": (_, rows) => {
    const later = rows.filter("id > 20").select("id", "pay");
    const first = rows.select("id", "label").alias("first");
    return first
      .join(later, first.col("id").equalTo(later.col("id").minus(20)), "left")
      .drop(later.col("id"));
  },
  "aggregate and grouping sets": (_, rows) =>
    rows.rollup("pay", "label").agg(f.count("*"), f.countDistinct("route.zone"), f.avg("fare.usd")),
  pivot: (_, rows) =>
    rows
      .groupBy("label")
      .pivot("pay", ["CSH", f.lit("CRD").as("card")])
      .sum("id"),
  unpivot: (_, rows) => rows.unpivot(["id"], ["label", "fare.usd"], "name", "value"),
  window: (_, rows) =>
    rows.select("id", f.sum("id").over(Window.partitionBy("pay").orderBy("id").rowsBetween(-1, 0))),
  "deduplicate and set operations": (_, rows) =>
    rows
      .select("pay")
      .distinct()
      .unionByName(rows.select("pay"))
      .exceptAll(rows.select("pay").limit(4)),
  "sample and split": (_, rows) =>
    rows.cache().randomSplit([0.7, 0.3], 7)[0].sample(0.8, 3).select("id"),
  "tail and quantiles": async (_, rows) => [
    await rows.select("id").tail(2),
    await rows.stat.approxQuantile("fare.usd", [0.5], 0),
  ],
  "SQL that keeps the views it was given": async (spark, rows) => {
    rows.createOrReplaceTempView("t");
    const cheap = await spark.sql("SELECT id, pay FROM t WHERE id < :most", { most: 9 });
    cheap.createOrReplaceTempView("t");
    await spark.sql("CREATE OR REPLACE TEMP VIEW cash AS SELECT id FROM t WHERE pay = 'CSH'");
    return spark
      .table("t")
      .filter("id NOT IN (SELECT id FROM cash)")
      .crossJoin(cheap.limit(1).select("pay"));
  },
  "a subquery of a view that its own frame replaces": (spark, rows) => {
    rows.filter("id < 5").createOrReplaceTempView("some");
    rows.filter("id - 1 IN (SELECT id FROM some)").createOrReplaceTempView("some");
    return spark.sql("SELECT id FROM some");
  },
  "SQL's own kinds of table": (spark) =>
    spark.sql(`WITH v AS (SELECT * FROM VALUES (1), (2) AS v(n))
      SELECT n, e, sum(id) OVER w AS s, (SELECT 1) AS one FROM v CROSS JOIN range(2)
      LATERAL VIEW explode(array(5, 6)) AS e WINDOW w AS (PARTITION BY n)`),
};

const METHODS: Record<string, Program> = {
  Summarizer: (_, rows) => rows.select(kindling.Summarizer.mean("features")),
  Correlation: (_, rows) => kindling.Correlation.corr(rows, "features"),
  ChiSquareTest: (_, rows) => kindling.ChiSquareTest.test(rows, "features", "label", true),
  KolmogorovSmirnovTest: (_, rows) =>
    kindling.KolmogorovSmirnovTest.test(rows, "label", "norm", 0, 2),
  PrefixSpan: (_, rows) =>
    new kindling.PrefixSpan({ minSupport: 0.2 }).findFrequentSequentialPatterns(
      rows.selectExpr("array(array(id % 2), array(id % 3)) AS sequence"),
    ),
  "a summary on other rows": async (_, rows) => {
    const model = await new kindling.LogisticRegression({ regParam: 0.1 }).fit(trips(local));
    const summary = model.evaluate(rows).asBinary;
    return [
      await summary.areaUnderROC,
      await summary.fMeasureByLabel(2),
      await summary.roc.collect(),
    ];
  },
  "Huber's scale, which Spark leaves out of the model that it sends": async (_, rows) =>
    (await new kindling.LinearRegression({ loss: "huber", maxIter: 2 }).fit(rows)).scale,
  "nearest neighbours and similar pairs": async (_, rows) => {
    const options = { inputCol: "features", outputCol: "hashes", bucketLength: 50, seed: 1 };
    const model = await new kindling.BucketedRandomProjectionLSH(options).fit(trips(local));
    const few = rows.select("id", "features").filter("id < 8");
    return model
      .approxSimilarityJoin(few, few, 1.5)
      .select("datasetA.id", "distCol")
      .union(model.approxNearestNeighbors(rows, Vectors.dense(2, 2, 1), 3).select("id", "distCol"));
  },
  recommendations: async (_, rows) => {
    const ratings = (frame: DataFrame): DataFrame =>
      frame.selectExpr("id % 4 AS user", "id % 5 AS item", "1 + id % 3 AS rating");
    const model = await new kindling.ALS({ rank: 2, maxIter: 2, seed: 1 }).fit(
      ratings(trips(local)),
    );
    return model.recommendForUserSubset(ratings(rows).filter("user < 2"), 2);
  },
  "a graph whose ids are doubles": (spark) => {
    const ends = [
      [0, 1],
      [1, 2],
      [0, 2],
      [2, 3],
      [3, 4],
      [3, 5],
      [3, 6],
      [4, 5],
      [4, 6],
      [5, 6],
    ];
    const edges = spark.createDataFrame(ends, ["src", "dst"]);
    return new kindling.PowerIterationClustering({ maxIter: 2, initMode: "degree" })
      .assignClusters(edges)
      .groupBy("cluster")
      .agg(f.sort_array(f.collect_list("id")))
      .drop("cluster");
  },
  "a model's measures of a table": async (_, rows) => {
    const here = trips(local);
    const topics = await new kindling.LDA({ k: 2, maxIter: 2, seed: 1 }).fit(here);
    const centers = await new kindling.BisectingKMeans({ k: 2, seed: 1 }).fit(here);
    const trees = await new kindling.GBTClassifier({ maxIter: 2, maxDepth: 1 }).fit(here);
    return [
      await topics.logPerplexity(rows),
      await centers.computeCost(rows),
      await trees.evaluateEachIteration(rows),
    ];
  },
};

describe("both engines agree", () => {
  it.each(Object.keys(QUERIES))("on %s", (name) => agree(QUERIES[name]));
  it.each(Object.keys(METHODS))("on %s", (name) => agree(METHODS[name]));
});

it("names a bad label, fold or id by its value, since rows have no numbers there", async () => {
  const rows = trips(cluster).selectExpr(
    "features",
    "id / 2 AS src",
    "id AS dst",
    "nullif(label, 0) AS label",
  );
  const classifier = new kindling.LinearSVC();
  await expect(new kindling.OneVsRest({ classifier }).fit(rows)).rejects.toThrow(
    "The label in a row of `label` is null",
  );
  await expect(new kindling.OneVsRest({ classifier, labelCol: "src" }).fit(rows)).rejects.toThrow(
    /The label in a row of `src` is \d+\.5/,
  );
  const validator = new kindling.CrossValidator({
    estimator: classifier,
    evaluator: new kindling.BinaryClassificationEvaluator(),
    estimatorParamMaps: new kindling.ParamGridBuilder().build(),
    foldCol: "dst",
  });
  await expect(validator.fit(rows)).rejects.toThrow(/The fold in a row of `dst` is \d+/);
  await expect(
    new kindling.PowerIterationClustering().assignClusters(rows).count(),
  ).rejects.toThrow("The id in a row of `src` is 0.5, but it must be a whole number");
});

it("reaches the server's own catalog and functions", async () => {
  await cluster.sql(
    "CREATE TABLE versions USING parquet AS SELECT version() AS text, id FROM range(3)",
  );
  try {
    const [row] = await cluster.table("versions").filter("id = 2").select("text").collect();
    expect(row.text).toMatch(/^4\./);
    const listed = await (await cluster.sql("SHOW TABLES")).collect();
    expect(listed.filter((table) => !table.isTemporary)).toMatchObject([{ tableName: "versions" }]);
    expect(listed.map((table) => table.tableName).join()).not.toContain("kindling");
  } finally {
    await cluster.sql("DROP TABLE versions");
  }
  await expect(cluster.table("versions").count()).rejects.toMatchObject({
    condition: "TABLE_OR_VIEW_NOT_FOUND",
  });
});

it("runs AutoML with Spark's learners, and the model scores here as it does there", async () => {
  const rows = cluster
    .range(400)
    .selectExpr(
      "sin(id) AS x",
      "if(id % 3 = 0, 'a', 'b') AS kind",
      "if(sin(id) > cos(7 * id), 'yes', 'no') AS answer",
    );
  const model = await new kindling.AutoML({ labelCol: "answer", maxTrials: 2, numFolds: 2 }).fit(
    rows,
  );
  expect(model.isSparkCompatible).toBe(true);
  expect(model.leaderboard.map(({ status }) => status)).toEqual(["finished", "finished"]);
  expect(model.summary.score).toBeGreaterThan(0.7);
  const scorer = model.scorer();
  for (const { x, kind, prediction, probability } of await model.transform(rows).take(20))
    assertAgrees(
      scorer.score({ x, kind }),
      { ...scorer.score({ x, kind }), prediction, probability },
      1e-9,
    );
});
