// The same queries on tables that are already in memory.
import { SparkSession } from "kindling";
import { printBestTime } from "../best-time.js";
import { duckDb, type Query } from "../table-peers.js";

const TABLES = ["trips", "drivers", "fares", "permits"];
const QUERIES = {
  filter: "SELECT sum(tip) FROM trips WHERE fare > 50 AND payment = 'card' AND zone < 200",
  "group by, 1,060 groups":
    "SELECT avg(fare), sum(tip), count(*) FROM trips GROUP BY zone, payment",
  "group by, 100,000 groups":
    "SELECT max(total) FROM (SELECT sum(fare) AS total FROM trips GROUP BY driver)",
  "group by, 100,000 texts":
    "SELECT max(total) FROM (SELECT sum(fare) AS total FROM fares GROUP BY permit)",
  join: "SELECT sum(fare * years) FROM trips JOIN drivers USING (driver)",
  "join on text": "SELECT sum(fare * years) FROM fares JOIN permits USING (permit)",
};

async function kindling(): Promise<Query> {
  const spark = SparkSession.builder().getOrCreate();
  for (const name of TABLES) {
    const table = (await spark.read.parquet(`${name}.parquet`)).cache();
    await table.count();
    table.createOrReplaceTempView(name);
  }
  return async (sql) => (await (await spark.sql(sql)).collect()).map(Object.values);
}

async function loadedDuckDb(): Promise<Query> {
  const query = await duckDb();
  for (const name of TABLES) await query(`CREATE TABLE ${name} AS FROM '${name}.parquet'`);
  return query;
}

const library = process.argv[2];
const query = await (library === "Kindling" ? kindling() : loadedDuckDb());
const checksum = (rows: unknown[][]): string =>
  rows.reduce((sum, [first]) => sum + Number(first), 0).toPrecision(7);
for (const [workload, sql] of Object.entries(QUERIES))
  await printBestTime(workload, library, () => query(sql), checksum);
