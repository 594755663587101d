import {
  col,
  type Column,
  DoubleType,
  functions as F,
  lit,
  SparkSession,
  StructType,
  Vectors,
} from "kindling";
import { FUNCTION_FAMILIES } from "@kindling/sql/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cellsOf, refusal } from "./results.js";

const spark = SparkSession.builder().getOrCreate().newSession();
const people = spark.createDataFrame(
  [
    [
      "  Ann Lee ",
      3,
      [1, 2, 3],
      "2020-02-29 17:45:00",
      '{"x": 1.5, "day": "31/12/2020"}',
      { a: 1, inner: { b: 2 } },
    ],
  ],
  "name string, n int, scores array<int>, seen string, payload string, s struct<a: int, inner: struct<b: int>>",
);
const valueOf = async (column: Column): Promise<unknown> =>
  (await cellsOf(people.select(column)))[0][0];

describe("the functions API", () => {
  it.each<[string, Column, unknown]>([
    ["takes the characters to trim last", F.trim("name", " e"), "Ann L"],
    ["takes a separator and then names", F.concat_ws("-", "n", "scores"), "3-1-2-3"],
    ["takes a format and then names", F.format_string("%03d", "n"), "003"],
    ["takes text to locate and then a name", F.locate("n", "name", 5), 5],
    ["takes a unit and then a name", F.date_trunc("hour", "seen"), "2020-02-29T17:00:00.000Z"],
    ["takes a pattern as text", F.regexp_replace("name", "(\\w+) (\\w+)", "$2 $1"), "  Lee Ann "],
    ["takes plain numbers", F.pow(2, "n"), 8],
    ["takes a base first", F.log(3, "n"), 1],
    [
      "takes a lambda with an index",
      F.transform("scores", (x, i) => x.multiply(i).plus(col("n"))),
      [3, 5, 9],
    ],
    [
      "keeps nested lambdas apart",
      F.transform("scores", (x) => F.size(F.filter("scores", (y) => y.gt(x)))),
      [2, 1, 0],
    ],
    [
      "folds and finishes",
      F.aggregate(
        "scores",
        lit(0),
        (a, x) => a.plus(x),
        (a) => a.divide(4),
      ),
      1.5,
    ],
    [
      "takes a schema as a type",
      F.from_json("payload", new StructType().add("x", DoubleType)),
      { x: 1.5 },
    ],
    [
      "takes options as an object",
      F.from_json("payload", "day date", { dateFormat: "dd/MM/yyyy" }),
      { day: "2020-12-31T00:00:00.000Z" },
    ],
    [
      "names a struct's fields after its columns",
      F.struct("n", lit(1), col("n").as("m")),
      { n: 3, col2: 1, m: 3 },
    ],
    [
      "sets a nested field",
      col("s").withField("inner.c", col("n")),
      { a: 1, inner: { b: 2, c: 3 } },
    ],
    [
      "replaces and drops fields",
      col("s").withField("a", lit("x")).dropFields("inner"),
      { a: "x" },
    ],
  ])("%s", async (_, column, expected) => {
    expect(await valueOf(column)).toEqual(expected);
  });

  it("turns dense and sparse vectors into arrays, and back", async () => {
    const frame = spark.createDataFrame([
      { v: Vectors.dense([1, 2]) },
      { v: Vectors.sparse(3, [1], [5]) },
    ]);
    const rows = await frame
      .select(F.vector_to_array("v").as("a"))
      .withColumn("v", F.array_to_vector("a"))
      .collect();
    expect(rows).toEqual([
      { a: [1, 2], v: Vectors.dense([1, 2]) },
      { a: [0, 5, 0], v: Vectors.dense([0, 5, 0]) },
    ]);
  });
});

describe("the function table", () => {
  it("gives no name to two functions", () => {
    const names = Object.values(FUNCTION_FAMILIES).flatMap((family) => Object.keys(family));
    expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
  });

  it("refuses a function that it lacks by name", async () => {
    const error = await refusal(() => people.selectExpr("aes_encrypt(name, name)"));
    expect(error.condition).toBe("UNRESOLVED_ROUTINE");
    expect(error.message).toContain("aes_encrypt");
  });

  it("shows the usage of a function called with too few arguments", async () => {
    expect((await refusal(() => people.selectExpr("lpad(name)"))).message).toContain(
      "lpad(text, length, [padding])",
    );
  });

  it("gives every call in a query the same current time", async () => {
    expect(
      await cellsOf(
        people.selectExpr("now() = current_timestamp", "current_date = to_date(now())"),
      ),
    ).toEqual([[true, true]]);
  });
});

it("rounds thousandths to hundredths by their decimal digits", async () => {
  const counts = fc
    .sample(fc.integer({ min: -1e9, max: 1e9 }), { seed: 1, numRuns: 300 })
    .flatMap((n) => [n, 10 * n + 5]);
  const rows = await spark
    .createDataFrame(counts.map((n) => ({ x: n / 1000 })))
    .selectExpr("round(x, 2) AS r")
    .collect();
  expect(rows.map(({ r }) => r)).toEqual(
    counts.map((n) => (Math.sign(n) * Math.floor((Math.abs(n) + 5) / 10)) / 100 + 0),
  );
});

it("matches a LIKE pattern with many wildcards without trying every way", async () => {
  expect(await valueOf(F.repeat(lit("a"), 5000).like(`${"%a".repeat(40)}%b`))).toBe(false);
});

describe("large arguments", () => {
  it("weighs a percentile by frequencies in the billions", async () => {
    const counts = await spark.sql(
      "SELECT percentile(x, array(0, 0.25, 0.5, 1), n) FROM VALUES (3, 4000000000), (9, 0), (1, 4000000000) AS t(x, n)",
    );
    expect(await cellsOf(counts)).toEqual([[[1, 1, 2, 3]]]);
  });

  it.each([
    ["digits", "try_cast(repeat('1', 500000) || 'x' AS double)", null],
    ["spaces", "try_cast('1' || space(500000) || 'x' AS int)", null],
    ["spaces in another base", "conv('f' || space(500000) || 'f', 16, 10)", "15"],
    ["Base64", "try_to_binary(repeat('AAAA', 5000000) || '!', 'base64')", null],
  ])("reads past a long run of %s once", async (_, sql, expected) => {
    expect(await valueOf(F.expr(sql))).toBe(expected);
  });

  it("sorts a long array by a lambda", async () => {
    const sorted = "array_sort(sequence(1, 20011), (a, b) -> a * 7 % 20011 - b * 7 % 20011)";
    expect(
      await valueOf(F.expr(`transform(${sorted}, x -> x * 7 % 20011) = sequence(0, 20010)`)),
    ).toBe(true);
  });

  it.each([
    ["printf('%2000000000d', n)", /2000000000 characters/],
    ["printf('%.2000000000f', n / 2)", /2000000000 decimal places/],
    ["randstr(2000000000)", /2000000000 characters/],
    ["randstr(-1)", /-1 characters/],
    ["update_fields(s, 'a')", /array of field names/],
    ["update_fields(s, array())", /array of field names/],
  ])("refuses %s", async (sql, reason) => {
    expect((await refusal(() => valueOf(F.expr(sql)))).message).toMatch(reason);
  });
});

it("sorts by a lambda as a stable sort does, and loses nothing to one that contradicts itself", async () => {
  const lists = fc.sample(fc.array(fc.nat(999), { maxLength: 70, size: "max" }), {
    seed: 1,
    numRuns: 200,
  });
  const sorted = spark
    .createDataFrame(
      lists.map((list) => [list]),
      "xs array<int>",
    )
    .selectExpr(
      "array_sort(xs, (a, b) -> a % 10 - b % 10)",
      "sort_array(array_sort(xs, (a, b) -> hash(a, b)))",
    );
  expect(await cellsOf(sorted)).toEqual(
    lists.map((list) => [
      list.toSorted((a, b) => (a % 10) - (b % 10)),
      list.toSorted((a, b) => a - b),
    ]),
  );
});

it("compares bytes that are not text as bytes", async () => {
  const tests = ["contains", "startswith", "endswith"].flatMap((name) => [
    `${name}(X'FF', X'FE')`,
    `${name}(X'FF', X'FF')`,
  ]);
  expect(await cellsOf(people.selectExpr(...tests))).toEqual([
    [false, true, false, true, false, true],
  ]);
});

it("looks a long up among a map's int keys without narrowing it", async () => {
  const found = ["4294967297", "1L"].map((key) => `element_at(map(1, 'a'), ${key})`);
  expect(await cellsOf(people.selectExpr(...found))).toEqual([[null, "a"]]);
});

it("marks as nullable the time functions and casts that give nulls of their own", async () => {
  const lenient = spark.newSession();
  lenient.conf.set("spark.sql.ansi.enabled", "false");
  const frame = lenient
    .range(1)
    .selectExpr(
      "try_divide(INTERVAL 1 DAY, id)",
      "try_add(TIMESTAMP '2020-01-01', INTERVAL 1000000 YEAR * (id + 1))",
      "cast(if(id = 0, TIMESTAMP '2020-01-01', now()) AS tinyint)",
      "cast(if(id = 0, double('NaN'), 0) AS timestamp)",
    );
  expect(await cellsOf(frame)).toEqual([[null, null, null, null]]);
  expect(frame.schema.fields.map(({ nullable }) => nullable)).toEqual([true, true, true, true]);
});

it.each(["2000000000 MONTHS", "100000000 DAYS"])(
  "refuses a sum of intervals of %s that overflows",
  async (size) => {
    const intervals = spark.range(2).selectExpr(`INTERVAL ${size} AS x`);
    const { condition } = await refusal(() => intervals.selectExpr("sum(x)").collect());
    expect(condition).toBe("INTERVAL_ARITHMETIC_OVERFLOW");
    expect(await cellsOf(intervals.selectExpr("try_sum(x)"))).toEqual([[null]]);
  },
);

it("finds the bucket of a value near the largest double", async () => {
  expect(await cellsOf(people.selectExpr("width_bucket(1e308, 0, 1.5e308, 10)"))).toEqual([[7]]);
});
