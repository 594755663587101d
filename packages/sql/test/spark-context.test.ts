import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import {
  LabeledPoint,
  SparkConf,
  SparkContext,
  SparkSession,
  SQLContext,
  StorageLevel,
  Vectors,
} from "kindling";
import { afterAll, expect, it } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "kindling-context-"));
afterAll(() => rmSync(folder, { recursive: true }));
// Another file's session, with its views, would otherwise be the one that the context gets.
await SparkSession.getActiveSession()?.stop();
const sc = new SparkContext(new SparkConf().setAppName("old code").set("answer", 42));

it("runs a program written for Spark 1", async () => {
  const sqlContext = new SQLContext(sc);
  const points = sc.makeRDD([
    new LabeledPoint(1, Vectors.dense(2)),
    new LabeledPoint(0, Vectors.dense(3)),
  ]);
  sqlContext
    .createDataFrame(points)
    .persist(StorageLevel.MEMORY_AND_DISK)
    .registerTempTable("points");
  expect(await (await sqlContext.sql("SELECT sum(label) AS n FROM points")).collect()).toEqual([
    { n: 1 },
  ]);
  expect(await sqlContext.tableNames()).toEqual(["points"]);
  expect([sc.appName, sc.getConf.get("answer")]).toEqual(["old code", "42"]);
});

it("shares one context and its settings with the session", () => {
  const spark = SparkSession.builder().getOrCreate();
  sc.hadoopConfiguration.set("fs.some.setting", "on");
  expect(spark.conf.get("fs.some.setting")).toBe("on");
  expect(spark.sparkContext).toBe(sc);
  expect(() => new SparkContext("yarn", "app")).toThrow("remote");
});

it("reads lines however they end, from a list of paths, and whole files", async () => {
  const [first, second] = [join(folder, "a.txt"), join(folder, "b,c.txt")];
  writeFileSync(first, "one\rtwo\r");
  writeFileSync(second, "three\r\n\nfour");
  expect(await sc.textFile(`${first},${folder}/b*`).collect()).toEqual([
    "one",
    "two",
    "three",
    "",
    "four",
  ]);
  expect(await sc.textFile(second).count()).toBe(3);
  const files = sc.wholeTextFiles(`${folder}/*.txt`).map(([path, text]) => [basename(path), text]);
  expect(await files.collect()).toEqual([
    ["a.txt", "one\rtwo\r"],
    ["b,c.txt", "three\r\n\nfour"],
  ]);
});

it("saves pairs and rows as Scala prints them", async () => {
  const path = join(folder, "saved");
  await sc
    .parallelize<unknown>([["a", [1, 2]], { n: 1, text: null }, Vectors.dense(1), "plain"])
    .saveAsTextFile(path);
  expect(await sc.textFile(path).collect()).toEqual(["(a,(1,2))", "[1,null]", "[1.0]", "plain"]);
});

it("counts in an accumulator, and reads a broadcast value", async () => {
  const [total, factor] = [sc.longAccumulator(), sc.broadcast(3)];
  const counted = sc
    .range(1, 5)
    .map((n) => total.add(n * factor.value))
    .persist(StorageLevel.MEMORY_ONLY);
  await counted.count();
  await counted.count();
  expect([total.value, total.avg, counted.getStorageLevel]).toEqual([30, 7.5, "MEMORY_ONLY"]);
});
