import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache, measure, program, type Result, resultsOf } from "../measure.js";
import { duckDb, installTablePeers } from "../table-peers.js";

const LARGE_BYTES = 5e9;

const trips = (rows: number): string => `
  SELECT i AS id, (hash(i, 1) % 100000)::INT AS driver, (hash(i, 2) % 265)::INT AS zone,
    ['card', 'cash', 'voucher', 'dispute'][1 + (hash(i, 3) % 4)::INT] AS payment,
    (hash(i, 4) % 10000) / 100 AS fare, (hash(i, 5) % 2000) / 100 AS tip,
    -74 + (hash(i, 6) % 100000) / 1e6 AS longitude, 40.7 + (hash(i, 7) % 100000) / 1e6 AS latitude
  FROM range(${rows}) AS t(i)`;

async function makeTables(): Promise<void> {
  if (["trips.csv", "permits.parquet"].every((name) => existsSync(join(cache, name)))) return;
  const query = await duckDb();
  const copy = (sql: string, name: string): Promise<unknown> =>
    query(`COPY (${sql}) TO '${join(cache, name).replaceAll("'", "''")}'`);
  await copy(trips(5_000_000), "trips.parquet");
  await copy(
    "SELECT i::INT AS driver, (hash(i) % 40)::INT AS years FROM range(100000) AS t(i)",
    "drivers.parquet",
  );
  await copy(trips(1_740_000), "trips.csv");
  await copy(`SELECT 'D-' || driver AS permit, fare FROM (${trips(5_000_000)})`, "fares.parquet");
  await copy(
    "SELECT 'D-' || i AS permit, (hash(i) % 40)::INT AS years FROM range(100000) AS t(i)",
    "permits.parquet",
  );
}

/** Each library's median results. One process differs from the next by more than they do, so they take turns. */
function inTurns(rounds: number, peer: string, name: string, ...args: string[]): Result[] {
  const all = Array.from({ length: rounds }, () =>
    ["Kindling", peer].flatMap((library) => resultsOf(...program(name), library, ...args)),
  );
  return all[0].map(
    (_, i) => all.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1],
  );
}

/** Time and memory for a whole process that aggregates a file of 5 GB. */
function largeFile(): Result[] {
  const path = join(cache, "large.csv");
  const text = readFileSync(join(cache, "trips.csv"));
  const body = text.subarray(text.indexOf("\n") + 1);
  try {
    writeFileSync(path, text);
    for (let size = text.length; size < LARGE_BYTES; size += body.length)
      appendFileSync(path, body);
    return ["Kindling", "DuckDB"].map((library) => {
      const { lines, seconds, peakBytes } = measure(...program("large-csv"), library, path);
      return {
        workload: "aggregate a 5 GB CSV",
        library,
        seconds,
        peakBytes,
        quality: lines[0][1],
      };
    });
  } finally {
    rmSync(path, { force: true });
  }
}

/** Reading a 100 MB CSV, queries on five million rows in memory, and a file too large to hold. */
export async function tables(): Promise<Result[]> {
  installTablePeers();
  await makeTables();
  return [
    ...inTurns(15, "Polars", "read-csv", "trips.csv"),
    ...inTurns(7, "DuckDB", "queries"),
    ...largeFile(),
  ];
}
