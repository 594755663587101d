// Input past each limit. `past-limits.mjs make FOLDER` writes the files; `past-limits.mjs try FOLDER`
// gives each input to Kindling, and prints the refusals with the processor time that they took.
import { cpSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as k from "kindling";

const [step, folder, only = ""] = process.argv.slice(2);
const spark = k.SparkSession.builder().getOrCreate();
const MIB = 2 ** 20;
const nested = (open, inner, close, depth = 100_000) =>
  open.repeat(depth) + inner + close.repeat(depth);
const chain = (item, separator, count) =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
const small = () =>
  spark.createDataFrame(
    [0, 1].map((label) => ({ label, x: label, features: k.Vectors.dense(label, 1) })),
  );

const table = (format, content, options = {}) => ({
  make: (path) => writeFileSync(path, content()),
  run: async (path) =>
    (
      await spark.read
        .format(format)
        .options({ header: true, inferSchema: true, ...options })
        .load(path)
    ).count(),
});
const query = (text) => ({ run: async () => (await spark.sql(text())).collect() });
const fitting = (stage, data) => ({ run: async () => stage.fit(await data()) });

function writeStage(path, metadata) {
  mkdirSync(join(path, "metadata"), { recursive: true });
  const text =
    typeof metadata === "string"
      ? metadata
      : JSON.stringify({ sparkVersion: "3.5.0", uid: "a", ...metadata });
  writeFileSync(join(path, "metadata/part-00000"), text);
}
const pipelineOf = (stageUids) => ({
  class: "org.apache.spark.ml.PipelineModel",
  paramMap: { stageUids },
});
const saved = (make) => ({
  make,
  run: async (path) => (await k.load(path)).scorer().score({ features: k.Vectors.dense(1, 1) }),
});

/** A saved model whose table is replaced by another. */
const withTable = (estimator, data) =>
  saved(async (path) => {
    await (await estimator.fit(small())).save(`${path}-whole`);
    cpSync(join(`${path}-whole`, "metadata"), join(path, "metadata"), { recursive: true });
    await (await data()).write.parquet(join(path, "data"));
  });

const wide = (size, count = 2) =>
  spark.createDataFrame(
    Array.from({ length: count }, (_, row) => ({
      label: row % 2,
      features: k.Vectors.sparse(size, [row % size], [1]),
    })),
  );
const bomb = (members, mebibytes) =>
  Buffer.concat(new Array(members).fill(gzipSync(Buffer.alloc(mebibytes * MIB, "1,2\n"))));
const hugeVector = () => k.Vectors.sparse(2 ** 31 - 1, [0], [1]);

const CASES = {
  "a CSV line": table("csv", () => Buffer.alloc(40 * MIB, "x")),
  "a CSV quote that never ends": table(
    "csv",
    () => Buffer.concat([Buffer.from('a,b\n1,"'), Buffer.alloc(40 * MIB, "xxxxxxx\n")]),
    { multiLine: true },
  ),
  "a JSON line": table("json", () => `{"a":"${"x".repeat(40 * MIB)}"}\n{"a":"b"}\n`),
  "a text line": table("text", () => Buffer.alloc(40 * MIB, "x")),
  "a LIBSVM line": table("libsvm", () => Buffer.alloc(40 * MIB, "1:1 ")),
  "CSV columns": table("csv", () => `${chain((i) => `c${i}`, ",", 1_000_000)}\n`),
  "JSON fields": table("json", () => `{${chain((i) => `"c${i}":1`, ",", 1_000_000)}}\n`),
  "JSON nesting": table("json", () => nested('{"a":', "1", "}")),
  "a LIBSVM index": table("libsvm", () => "1 99999999999:1\n"),
  "a dense LIBSVM vector": table("libsvm", () => "1 2000000000:1\n", { vectorType: "dense" }),
  "a gzip file of many members": table("csv", () => bomb(200, 16)),
  "a gzip file of one long line": table("csv", () =>
    Buffer.concat(new Array(100).fill(gzipSync(Buffer.alloc(16 * MIB, "x")))),
  ),
  "a Parquet footer": {
    make(path) {
      writeFileSync(path, "PAR1");
      truncateSync(path, 300 * MIB);
      writeFileSync(
        path,
        Buffer.concat([Buffer.from(Uint32Array.of(299 * MIB).buffer), Buffer.from("PAR1")]),
        { flag: "a" },
      );
    },
    run: (path) => spark.read.parquet(path),
  },
  "a glob's alternatives": { run: (path) => spark.read.csv(path + "{a,b}".repeat(40)) },
  "SQL brackets": query(() => `SELECT ${nested("(", "1", ")")}`),
  "SQL subqueries": query(() => nested("SELECT * FROM (", "SELECT 1", ")", 10_000)),
  "SQL types": query(() => `SELECT CAST(NULL AS ${nested("ARRAY<", "INT", " >")})`),
  "SQL operations": query(() => `SELECT ${chain(() => "1", "+", 100_000)}`),
  "SQL signs": query(() => `SELECT ${"- ".repeat(100_000)}1`),
  "SQL joins": query(() => `SELECT 1 FROM ${chain((i) => `range(1) t${i}`, " CROSS JOIN ", 5000)}`),
  "grouping sets": query(
    () => `SELECT 1 FROM range(1) GROUP BY CUBE(${chain((i) => `id + ${i}`, ",", 40)})`,
  ),
  "a recursive WITH": query(
    () => "WITH RECURSIVE t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t) SELECT count(*) FROM t",
  ),
  "a sequence": query(() => "SELECT sequence(1, 2000000000)"),
  "a repeated text": query(() => "SELECT repeat('ab', 2000000000)"),
  "pivot values": { run: () => spark.range(100_000).groupBy().pivot("id") },
  "nested values": {
    run: () => spark.createDataFrame([{ a: JSON.parse(nested("[", "1", "]", 2000)) }]),
  },
  "a regular expression": query(() => `SELECT 'a' RLIKE '${nested("(", "a", ")")}'`),
  "a date pattern": query(() => `SELECT date_format(current_date(), '${nested("[", "y", "]")}')`),
  "a formula's brackets": fitting(
    new k.RFormula({ formula: `label ~ ${nested("(", "x", ")")}` }),
    small,
  ),
  "a formula's terms": {
    run() {
      const row = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`c${i}`, i]));
      return new k.RFormula({ formula: `c0 ~ ${chain((i) => `c${i}`, "*", 40)}` }).fit(
        spark.createDataFrame([row]),
      );
    },
  },
  "a saved model's stages": saved((path) =>
    writeStage(path, pipelineOf(new Array(1_000_000).fill("a"))),
  ),
  "a saved model's nesting": saved((path) => {
    for (let depth = 0; depth < 100; depth++)
      writeStage(path + "/stages/0_a".repeat(depth), pipelineOf(["a"]));
  }),
  "a saved model's metadata": saved((path) => {
    writeStage(path, "{");
    truncateSync(join(path, "metadata/part-00000"), 2000 * MIB);
  }),
  "nesting in a saved model's metadata": saved((path) =>
    writeStage(
      path,
      `{"class":"org.apache.spark.ml.feature.Tokenizer","paramMap":{"inputCol":${nested("[", "", "]", 5_000_000)}}}`,
    ),
  ),
  "a saved model's file": saved(async (path) => {
    await (await new k.LinearRegression({ regParam: 1 }).fit(small())).save(path);
    truncateSync(join(path, "data/part-00000.parquet"), 2100 * MIB);
  }),
  "a saved model's vector": withTable(new k.LinearRegression({ regParam: 1 }), () =>
    spark.createDataFrame([{ intercept: 0, coefficients: hugeVector(), scale: 1 }]),
  ),
  "a saved model's centers": withTable(new k.KMeans(), () =>
    spark.createDataFrame(
      Array.from({ length: 100 }, (_, clusterIdx) => ({
        clusterIdx,
        clusterCenter: k.Vectors.sparse(2 ** 24, [0], [1]),
      })),
    ),
  ),
  "a saved tree's features": saved(async (path) => {
    await (await new k.DecisionTreeRegressor().fit(small())).save(path);
    const file = join(path, "metadata/part-00000");
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace('"numFeatures":2', '"numFeatures":2000000000'),
    );
  }),
  "a vector for logistic regression": fitting(new k.LogisticRegression(), () => wide(2 ** 31 - 1)),
  "a vector for a forest": fitting(new k.RandomForestClassifier(), () => wide(2 ** 31 - 1)),
  "a vector for KMeans": fitting(new k.KMeans(), () => wide(2 ** 31 - 1)),
  "a vector for naive Bayes": fitting(new k.NaiveBayes(), () => wide(2 ** 31 - 1)),
  "a vector for a scaler": fitting(new k.StandardScaler({ inputCol: "features" }), () =>
    wide(2 ** 31 - 1),
  ),
  "a vector for an indexer": fitting(new k.VectorIndexer({ inputCol: "features" }), () =>
    wide(2 ** 27),
  ),
  "a vector for quantiles": fitting(new k.RobustScaler({ inputCol: "features" }), () =>
    wide(2 ** 27),
  ),
  "a vector for a summary": {
    run: () =>
      wide(2 ** 31 - 1)
        .select(k.Summarizer.mean("features"))
        .collect(),
  },
  "a vector for IDF": fitting(new k.IDF({ inputCol: "features" }), () => wide(2 ** 31 - 1)),
  "a vector for an assembler": {
    run: () =>
      new k.Pipeline({
        stages: [
          new k.VectorAssembler({ inputCols: ["features", "label"], outputCol: "all" }),
          new k.NaiveBayes({ featuresCol: "all" }),
        ],
      }).fit(wide(2 ** 31 - 2)),
  },
  "a dense copy of a vector": { run: () => hugeVector().toDense },
  "categories for an encoder": fitting(new k.OneHotEncoder({ inputCol: "x" }), () =>
    spark.createDataFrame([{ x: 2e9 }]),
  ),
  "a perceptron's weights": fitting(
    new k.MultilayerPerceptronClassifier({ layers: [2, 50_000, 50_000, 2] }),
    small,
  ),
  "a training matrix": fitting(new k.RandomForestClassifier(), () => wide(100_000, 100_000)),
  "the normal equations": fitting(new k.GeneralizedLinearRegression(), () => wide(100_000)),
  "a mixture's covariances": fitting(new k.GaussianMixture(), () => wide(100_000)),
  "a correlation matrix": {
    run: async () => (await k.Correlation.corr(wide(100_000), "features")).collect(),
  },
  classes: fitting(new k.LogisticRegression(), () =>
    small().selectExpr("label * 2e9 AS label", "features"),
  ),
  "a polynomial expansion": {
    run: () =>
      new k.PolynomialExpansion({ inputCol: "features", degree: 1000 })
        .transform(spark.createDataFrame([{ features: k.Vectors.dense(1, 2, 3) }]))
        .collect(),
  },
};

for (const [index, [name, { make, run }]] of Object.entries(CASES).entries()) {
  if (!name.includes(only)) continue;
  const path = join(folder, String(index));
  if (step === "make") {
    await make?.(path);
    continue;
  }
  const before = process.cpuUsage();
  const error = await (async () => run(path))().then(
    () => undefined,
    (thrown) => thrown,
  );
  const { user, system } = process.cpuUsage(before);
  console.log(
    JSON.stringify({
      name,
      condition: error?.condition,
      message: error?.message.slice(-600),
      seconds: (user + system) / 1e6,
    }),
  );
}
