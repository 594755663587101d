import { buildColumns } from "@kindling/columns/internal";
import type { ScanRequest } from "@kindling/io";
import {
  col,
  DataFrame,
  DoubleType,
  functions,
  lit,
  SparkSession,
  StructField,
  udf,
  Window,
} from "kindling";
import { describe, expect, it } from "vitest";
import { parseDdl } from "../src/internal.js";
import { stageAccess } from "../src/stage-contract.js";
import { cellsOf, refusal } from "./results.js";

const spark = SparkSession.builder().create();
const staff = spark.createDataFrame(
  [
    [1, "Ann", null, 10],
    [2, "Bo", 1, 30],
    [3, "Cy", 1, 20],
  ],
  "id int, name string, boss int, pay double",
);

/** A stored table that never ends, and records what is asked of it. */
function endless(): { frame: DataFrame; scans: ScanRequest[] } {
  const schema = parseDdl("a double, b double, c double");
  const columns = buildColumns(
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    schema,
  );
  const scans: ScanRequest[] = [];
  async function* scan(request: ScanRequest) {
    scans.push(request);
    for (;;) yield { length: 2, columns: request.columns.map((i) => columns[i]) };
  }
  return {
    frame: new DataFrame(spark.state, {
      kind: "read",
      request: {} as never,
      source: { schema, files: [], scan },
    }),
    scans,
  };
}

function counter(): { calls: () => number; column: ReturnType<typeof col> } {
  let calls = 0;
  return { calls: () => calls, column: udf(() => ++calls, "int")() };
}

describe("a DataFrame", () => {
  it("fails at once on a bad column or type", async () => {
    expect((await refusal(() => staff.select("nmae"))).message).toContain(
      "Did you mean one of `name`",
    );
    expect((await refusal(() => staff.filter("pay"))).condition).toBe(
      "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
    );
    expect((await refusal(() => staff.select("id", "id").collect())).message).toContain("toDF");
  });

  it("streams, and asks the scan only for the columns and rows that it needs", async () => {
    const { frame, scans } = endless();
    const stage = { uid: "s", className: "Doubler" };
    const mapping = (from: string, to: string) => ({
      inputs: [from],
      outputs: [new StructField(to, DoubleType)],
      row: ([x]: readonly unknown[]) => [2 * (x as number)],
    });
    const mapped = frame[stageAccess].applyStage(stage, [
      mapping("b", "unused"),
      mapping("c", "d"),
    ]);
    expect(await mapped.filter("1 < a").sample(1, 0).select("d").take(2)).toEqual([
      { d: 12 },
      { d: 12 },
    ]);
    expect(scans).toMatchObject([
      { columns: [0, 2], filters: [{ column: 0, operator: ">", value: 1 }] },
    ]);
    for await (const row of frame.toLocalIterator()) if (row.a === 4) break;
  });

  it("stops an endless aggregate when it is cancelled", async () => {
    const counts = endless().frame.groupBy("a").count();
    const batches = counts[stageAccess].batches(["count"], AbortSignal.timeout(1));
    expect((await refusal(() => batches[Symbol.asyncIterator]().next())).condition).toBe(
      "OPERATION_CANCELED",
    );
  });

  it("passes a field's metadata on as the same object", () => {
    const metadata = { ml_attr: {} };
    const marked = staff
      .withMetadata("pay", metadata)
      .alias("s")
      .filter("id > 0")
      .cache()
      .sample(0.5)
      .orderBy("id");
    expect(
      marked.select(col("pay").as("wage")).toDF("x").union(staff.select("pay")).schema.fields[0]
        .metadata,
    ).toBe(metadata);
    expect(marked.select(col("pay").plus(1)).schema.fields[0].metadata).toEqual({});
  });

  it("computes cached rows once, for frames made before and after, until it is unpersisted", async () => {
    const { calls, column } = counter();
    const numbered = staff.withColumn("n", column);
    const before = numbered.filter("n > 1");
    numbered.cache();
    expect(await Promise.all([before.count(), numbered.filter("id = 1").count()])).toEqual([2, 1]);
    expect(calls()).toBe(3);
    await numbered.unpersist().collect();
    expect(calls()).toBe(6);
  });

  it("reads its rows once for all the parts of a split", async () => {
    const { calls, column } = counter();
    const parts = await Promise.all(
      spark
        .range(100)
        .withColumn("n", column)
        .randomSplit([1, 2, 1], 5)
        .map((part) => part.collect()),
    );
    expect(
      parts
        .flat()
        .map(({ id }) => id)
        .sort((a, b) => a - b),
    ).toEqual([...Array(100).keys()]);
    expect(calls()).toBe(100);
  });

  it("tells apart the sides of a join with itself", async () => {
    const bosses = staff.filter("id < 3");
    const joined = staff.join(bosses, staff.col("boss").equalTo(bosses.col("id")));
    expect(await cellsOf(joined.select(staff.col("name"), bosses.col("name")))).toEqual([
      ["Bo", "Ann"],
      ["Cy", "Ann"],
    ]);
    expect(joined.drop(bosses.col("id")).columns).toEqual([
      "id",
      "name",
      "boss",
      "pay",
      "name",
      "boss",
      "pay",
    ]);
    expect(await staff.join(staff, staff.col("id").equalTo(staff.col("id"))).count()).toBe(3);
    expect((await refusal(() => staff.join(staff).select(staff.col("id")))).condition).toBe(
      "AMBIGUOUS_COLUMN_REFERENCE",
    );
  });

  it("computes windows, rollups and unpivots", async () => {
    const running = functions
      .sum("pay")
      .over(Window.orderBy("pay").rowsBetween(Window.unboundedPreceding, Window.currentRow));
    expect(
      await cellsOf(
        staff.select("id", running, functions.lag("id", 1, 0).over(Window.orderBy("pay"))),
      ),
    ).toEqual([
      [1, 10, 0],
      [3, 30, 1],
      [2, 60, 3],
    ]);
    expect(await cellsOf(staff.rollup("boss").sum("pay"))).toEqual([
      [null, 10],
      [1, 50],
      [null, 60],
    ]);
    expect(await cellsOf(staff.limit(1).unpivot(["id"], ["boss", "pay"], "k", "v"))).toEqual([
      [1, "boss", null],
      [1, "pay", 10],
    ]);
  });

  it("takes hundreds of steps", async () => {
    let frame = staff;
    for (let i = 0; i < 500; i++) frame = frame.withColumn("pay", col("pay").plus(lit(1)));
    expect((await frame.first()).pay).toBe(510);
  });

  it("names a UDF that fails or gives the wrong type", async () => {
    spark.udf.register("initial", (name: string) => name[0], "string");
    expect(await cellsOf(staff.selectExpr("INITIAL(name)"))).toEqual([["A"], ["B"], ["C"]]);
    expect((await refusal(() => staff.selectExpr("initial(boss)").collect())).message).toContain(
      "initial(boss) failed",
    );
    expect((await refusal(() => staff.select(udf(() => "x", "int")()).collect())).condition).toBe(
      "INVALID_EXTERNAL_TYPE",
    );
  });

  it("infers types over all rows", async () => {
    const frame = spark.createDataFrame([
      { a: null, b: 1 },
      { a: [new Date(0)], b: 2n ** 60n, c: { d: true } },
    ]);
    expect(frame.schema.simpleString).toBe(
      "struct<a:array<timestamp>,b:bigint,c:struct<d:boolean>>",
    );
    expect((await refusal(() => spark.createDataFrame([{ a: 1 }, { a: "1" }]))).message).toContain(
      "`a`",
    );
    expect(await spark.createDataFrame(await staff.toArrow()).collect()).toEqual(
      await staff.collect(),
    );
  });
});

describe("a session", () => {
  it("keeps views, caches and settings through SQL and the catalog", async () => {
    const own = spark.newSession();
    await own.sql("CREATE TEMP VIEW v(n) AS SELECT * FROM range(3)");
    expect((await refusal(() => own.sql("CREATE TEMP VIEW V AS SELECT 1"))).condition).toBe(
      "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
    );
    await own.sql("CACHE TABLE v");
    expect([own.catalog.isCached("v"), spark.catalog.tableExists("v")]).toEqual([true, false]);
    expect((await (await own.sql("EXPLAIN SELECT n FROM v WHERE n > 1")).first()).plan).toMatch(
      /Filter \[\(n > 1\)\][^]*\(cached\)/,
    );
    await own.sql("SET spark.sql.ansi.enabled = false");
    expect(await cellsOf(await own.sql("SELECT 1 / n FROM v"))).toEqual([[null], [1], [0.5]]);
    await own.sql("DROP VIEW v");
    expect((await refusal(() => own.table("v"))).condition).toBe("TABLE_OR_VIEW_NOT_FOUND");
  });

  it("refuses a master or a remote that it cannot use", async () => {
    expect((await refusal(() => SparkSession.builder().master("yarn"))).message).toContain(
      "remote(",
    );
    expect(
      (await refusal(() => SparkSession.builder().remote("nowhere://x").create())).condition,
    ).toBe("UNSUPPORTED_REMOTE");
  });
});

it("refuses a window frame that is unbounded the wrong way", async () => {
  const errors = [
    await refusal(() => Window.rowsBetween(Window.unboundedFollowing, Window.currentRow)),
    await refusal(() => Window.rangeBetween(Window.currentRow, Window.unboundedPreceding)),
  ];
  expect(errors.map(({ condition }) => condition)).toEqual([
    "INVALID_BOUNDARY.START",
    "INVALID_BOUNDARY.END",
  ]);
});

it("refuses to find the frequent items of no columns", async () => {
  expect((await refusal(() => staff.stat.freqItems([]))).condition).toBe("CANNOT_BE_EMPTY");
});
