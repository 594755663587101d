// Tables with enough dense vectors to be kept in Wasm memory.
import { describe, expect, it } from "vitest";
import { runtime } from "@kindling/wasm";
import {
  col,
  DecisionTreeRegressor,
  KMeans,
  LinearRegression,
  SparkSession,
  StandardScaler,
  VectorAssembler,
} from "kindling";

const [ROWS, COLUMNS] = [140_000, 10];
const RAW_BYTES = 8 * ROWS * COLUMNS;
const spark = SparkSession.builder().getOrCreate();

const cellAt = (id, j) => ((id * (2 * j + 3)) % (101 + j)) + 1;
const rowAt = (id) => Array.from({ length: COLUMNS }, (_, j) => cellAt(id, j));

/** The label is twice the first feature less the fourth. Rows from `sparseFrom` on are mostly zeros. */
function table(sparseFrom = ROWS) {
  const inputCols = Array.from({ length: COLUMNS }, (_, j) => `x${j}`);
  const cells = inputCols.map((name, j) => {
    const value = `(id * ${2 * j + 3}) % ${101 + j} + 1`;
    return `if(${j} > 0 and id >= ${sparseFrom}, 0, ${value}) as ${name}`;
  });
  return new VectorAssembler({ inputCols, outputCol: "features" })
    .transform(spark.range(ROWS).selectExpr("cast(id as int) id", ...cells))
    .selectExpr("id", "cast(2 * x0 - x3 as double) label", "features");
}

async function expectExactFit(data) {
  const { coefficients } = await new LinearRegression().fit(data);
  coefficients
    .toArray()
    .forEach((value, j) => expect(value).toBeCloseTo({ 0: 2, 3: -1 }[j] ?? 0, 6));
}

async function expectRows(frame, ids) {
  const rows = await frame.collect();
  expect(rows.map(({ features }) => [...features.toArray()])).toEqual(ids.map(rowAt));
}

/** The most Wasm memory that a fit was seen to hold. */
async function bytesOfFit(data) {
  const before = runtime.usage.bytesInUse;
  let most = 0;
  const onProgress = () => (most = Math.max(most, runtime.usage.bytesInUse - before));
  await new KMeans({ k: 2, maxIter: 2, initMode: "random" }).fit(data, { onProgress });
  expect(runtime.usage.bytesInUse).toBeLessThanOrEqual(before);
  return most;
}

describe("long columns of dense vectors", () => {
  it("are held once by a fit, and not again if they are cached", async () => {
    const streamed = await bytesOfFit(table());
    expect(streamed).toBeGreaterThan(RAW_BYTES);
    expect(streamed).toBeLessThan(1.5 * RAW_BYTES);
    const cached = table().cache();
    await cached.count();
    expect(await bytesOfFit(cached)).toBeLessThan(0.5 * RAW_BYTES);
  });

  it("give the same models from a cache as without one", async () => {
    const cached = table().cache();
    for (const data of [
      table(),
      cached,
      cached.limit(100_000),
      cached.offset(5),
      cached.union(cached),
    ])
      await expectExactFit(data);
    const tree = new DecisionTreeRegressor({ maxDepth: 3, seed: 1 });
    const [streamed, held] = [await tree.fit(table()), await tree.fit(cached)];
    expect(held.featureImportances).toEqual(streamed.featureImportances);
    const total = (data) => held.transform(data).selectExpr("sum(prediction) total").first();
    expect(await total(cached)).toEqual(await total(table()));
  });

  it("may be followed by sparse ones", async () => {
    await expectExactFit(table(135_000));
    await expectExactFit(table(135_000).cache());
  });

  it("read back whole, also through a second cache and a stage", async () => {
    const cached = table().cache();
    const scaler = new StandardScaler({
      inputCol: "features",
      outputCol: "scaled",
      withStd: false,
    });
    const again = (await scaler.fit(cached)).transform(cached).cache();
    await again.count();
    cached.unpersist();
    for (const data of [cached.cache(), again, again.selectExpr("id", "scaled as features")]) {
      await expectRows(data.offset(70_000).limit(2), [70_000, 70_001]);
      await expectRows(data.filter("id % 60000 = 1"), [1, 60_001, 120_001]);
      await expectRows(data.orderBy(col("id").desc).limit(1), [ROWS - 1]);
    }
  });

  it("outlast work that needs nearly all of Wasm's memory", async () => {
    const cached = table().cache();
    await cached.count();
    runtime.withArena((arena) => {
      arena
        .reserve(Float64Array, 2 ** 29 - 2 ** 19)
        .view()
        .fill(NaN, 0, 2 * ROWS * COLUMNS);
    });
    await expectRows(cached.filter("id % 60000 = 1"), [1, 60_001, 120_001]);
    await expectExactFit(cached);
  });

  it("leave a larger matrix all the room that it would have had", async () => {
    await runtime.withArena(async (arena) => {
      arena.reserve(Uint8Array, 2 ** 32 - 2.7 * RAW_BYTES);
      const cached = table().cache();
      await expectExactFit(cached.union(cached));
    });
  });

  it("are freed when a fit refuses them", async () => {
    const before = runtime.usage.bytesInUse;
    const data = table().selectExpr("features", "if(id = 139000, null, label) label");
    await expect(new LinearRegression().fit(data)).rejects.toThrow(/row 139001 of `label`/);
    expect(runtime.usage.bytesInUse).toBeLessThanOrEqual(before);
  });
});
