// The boosting workload beside ml-xgboost, which takes arrays of rows and has one thread.
import { BinaryClassificationEvaluator, SparkSession } from "kindling";
import { printBestTime } from "../best-time.js";
import { assembled, learners } from "../learners.js";
import { loadPeer } from "../node-peers.js";

interface Booster {
  train(rows: number[][], labels: number[]): void;
  predict(rows: number[][]): number[];
}

const WORKLOAD = "boosting, 20,000 rows";
const spark = SparkSession.builder().getOrCreate();
const raw = await spark.read.parquet(process.argv[2]);
const table = assembled(raw).cache();
await table.count();
const auc = new BinaryClassificationEvaluator();
await printBestTime(
  WORKLOAD,
  "Kindling",
  () => learners.boosting.fit(table),
  async (model) => (await auc.evaluate(model.transform(table))).toFixed(4),
);

const records = await raw.collect();
const labels = records.map(({ label }) => Number(label));
const rows = records.map(({ label, ...features }) => Object.values(features).map(Number));
const XGBoost = await (loadPeer("ml-xgboost") as Promise<new (options: object) => Booster>);
const booster = new XGBoost({
  objective: "binary:logistic",
  iterations: 50,
  max_depth: 6,
  eta: 0.1,
  subsample: 1,
  colsample_bytree: 1,
});
const start = performance.now();
booster.train(rows, labels);
const seconds = (performance.now() - start) / 1000;
const scored = booster
  .predict(rows)
  .map((rawPrediction, i) => ({ rawPrediction, label: labels[i] }));
console.log(
  [
    WORKLOAD,
    "ml-xgboost",
    seconds,
    (await auc.evaluate(spark.createDataFrame(scored))).toFixed(4),
  ].join("\t"),
);
