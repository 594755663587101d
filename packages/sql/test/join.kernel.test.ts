import { runtime } from "@kindling/wasm";
import { SparkSession } from "kindling";
import { describe, expect, it, onTestFinished } from "vitest";

const spark = SparkSession.builder().create();
const query = async (sql: string): Promise<unknown[][]> =>
  (await (await spark.sql(sql)).collect()).map(Object.values);

type Key = number | null;
interface Side {
  id: number;
  key: Key;
  weight: number | null;
}
const sideOf = (length: number, keyOf: (id: number) => Key): Side[] =>
  Array.from({ length }, (_, id) => ({ id, key: keyOf(id), weight: id % 5 ? id % 7 : null }));
const register = (name: string, rows: Side[]): void =>
  spark.createDataFrame(rows, "id int, key int, weight int").createOrReplaceTempView(name);

// Enough rows for arrays to be lent, and for two threads to share the work.
const left = sideOf(8_501, (id) => (id % 97 ? ((id * 31) % 1500) - 200 : null));
const RIGHT_KEYS: Record<string, (id: number) => Key> = {
  "count up": (id) => id - 100,
  "are shuffled, with gaps": (id) => ((id * 7) % 1100) * 2 - 300,
  "repeat or are null": (id) => (id % 50 ? id % 400 : null),
};
const CASTS = ["#", "bigint(#)", "bigint(#) * 1000000007", "# / 4", "string(#)"];
const TYPES = ["inner", "left", "right", "full", "semi", "anti"];

type Pair = [Side | undefined, Side | undefined];

/** A join by its definition. */
function joined(type: string, right: Side[], meets: (a: Side, b: Side) => boolean): Pair[] {
  const byKey = new Map<Key, Side[]>();
  for (const row of right) byKey.set(row.key, [...(byKey.get(row.key) ?? []), row]);
  const pairs = left.flatMap((a) =>
    (byKey.get(a.key) ?? []).filter((b) => meets(a, b)).map((b): Pair => [a, b]),
  );
  const matched = new Set(pairs.flat());
  const lefts = (hasMatch: boolean): Pair[] =>
    left.filter((a) => matched.has(a) === hasMatch).map((a) => [a, undefined]);
  if (type === "semi" || type === "anti") return lefts(type === "semi");
  const rights = right.filter((b) => !matched.has(b)).map((b): Pair => [undefined, b]);
  return [
    ...pairs,
    ...(type === "left" || type === "full" ? lefts(false) : []),
    ...(type === "right" || type === "full" ? rights : []),
  ];
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

register("a", left);

describe.each(Object.entries(RIGHT_KEYS))("a join with keys that %s", (_, keyOf) => {
  const right = sideOf(1_100, keyOf);
  const equal = (a: Side): boolean => a.key !== null;

  it.each(TYPES)("totals its %s rows for every type of key and condition", async (type) => {
    register("b", right);
    const other = type === "semi" || type === "anti" ? "1" : "b.weight";
    const totals = (condition: string): Promise<unknown[][]> =>
      query(
        `SELECT count(*), count(${other}) AS n, sum(double(a.id) * ${other}) FROM a ${type} JOIN b ON ${condition}`,
      );
    const expected = (meets: Parameters<typeof joined>[2]): number[][] => {
      const pairs = joined(type, right, meets);
      const weights = pairs.map(([, b]) => (other === "1" ? 1 : (b?.weight ?? null)));
      const products = pairs.map(([a], i) => (a?.id ?? 0) * (weights[i] ?? 0));
      return [[pairs.length, weights.filter((weight) => weight !== null).length, sum(products)]];
    };
    const onEqualKeys = expected(equal);
    for (const cast of CASTS)
      expect(await totals(`${cast.replace("#", "a.key")} = ${cast.replace("#", "b.key")}`)).toEqual(
        onEqualKeys,
      );
    expect(await totals("a.key <=> b.key")).toEqual(expected(() => true));
    expect(await totals("a.key = b.key AND a.id % 3 < b.id % 4")).toEqual(
      expected((a, b) => equal(a) && a.id % 3 < b.id % 4),
    );
  });

  it.each([1, 2])("gives its rows in order on %i threads", async (threads) => {
    onTestFinished(() => runtime.setThreads(undefined));
    runtime.setThreads(threads);
    register("b", right);
    const rows = await query("SELECT a.id, a.id + b.weight FROM a FULL JOIN b ON a.key = b.key");
    const expected = joined("full", right, equal).map(([a, b]) => [
      a?.id ?? null,
      a && b?.weight != null ? a.id + b.weight : null,
    ]);
    expect(rows.join(";")).toBe(expected.join(";"));
  });
});

describe("the rows of a join", () => {
  const pairs =
    "(SELECT x.id AS i, y.id AS j FROM range(401) x JOIN range(397) y ON x.id % 2 = y.id % 2)";
  const all = Array.from({ length: 401 * 397 }, (_, n) => [Math.floor(n / 397), n % 397]).filter(
    ([i, j]) => i % 2 === j % 2,
  );

  it("outlast their chunk when another join holds them or reads them ahead", async () => {
    expect(
      await query(`SELECT count(*), sum(p.i * q.j) FROM ${pairs} p JOIN ${pairs} q USING (i, j)`),
    ).toEqual([[all.length, sum(all.map(([i, j]) => i * j))]]);
  });

  it("outlast their chunk inside a cached struct", async () => {
    const frame = (await spark.sql(`SELECT struct(i + j AS total) AS s FROM ${pairs}`)).cache();
    await frame.count();
    const [{ total }] = await frame.selectExpr("sum(s.total) AS total").collect();
    expect(total).toBe(sum(all.flat()));
  });
});

describe("a condition on many rows", () => {
  it.each<[string, (row: Side) => boolean]>([
    ["key IN (3, 40, -7)", ({ key }) => [3, 40, -7].includes(key!)],
    ["key NOT IN (3, 40)", ({ key }) => key !== null && ![3, 40].includes(key)],
    ["id < 50 OR NOT id % 9 > 0", ({ id }) => id < 50 || id % 9 === 0],
    [
      "weight = 0 OR id / weight < 99",
      ({ id, weight }) => weight === 0 || (weight !== null && id / weight < 99),
    ],
    [
      "key IS NULL OR (weight IS NOT NULL AND key > 9)",
      ({ key, weight }) => key === null || (weight !== null && key > 9),
    ],
    [
      "weight > 0 AND id / weight > 900 AND key < 500",
      ({ id, key, weight }) => !!weight && id / weight > 900 && key !== null && key < 500,
    ],
  ])("keeps those where %s", async (condition, meets) => {
    const ids = left.filter(meets).map(({ id }) => id);
    expect((await query(`SELECT id FROM a WHERE ${condition}`)).join()).toBe(ids.join());
  });
});
