import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as types from "@kindling/columns";
import { StructType } from "@kindling/columns";
import { typeFromJson } from "@kindling/columns/internal";
import { DenseMatrix, DenseVector, SparseVector } from "@kindling/linalg";
import { expect, test } from "vitest";
import { addingMark, replacedMark } from "../src/sources/unfinished-writes.js";
import { askPython, plain } from "./peers/peers.js";
import { open, read, rowsOf, scratchFolder, write } from "./tables.js";

const { DoubleType, IntegerType, StringType } = types;
const rich = new StructType()
  .add("id", IntegerType)
  .add("label", DoubleType, true, { ml_attr: { type: "nominal", vals: ["no", "yes"] } })
  .add("features", types.VectorType)
  .add("weights", types.MatrixType)
  .add("at", types.TimestampType)
  .add("local", types.TimestampNTZType)
  .add("price", new types.DecimalType(30, 3))
  .add("flag", types.BooleanType)
  .add("blob", types.BinaryType)
  .add(
    "stops",
    new types.ArrayType(new StructType().add("name", StringType).add("n", types.LongType)),
  )
  .add("counts", new types.MapType(StringType, types.ShortType))
  .add("day", types.DateType)
  .add("city", StringType);
const richRows = Array.from({ length: 300 }, (_, id) => {
  const row = {
    id,
    label: id % 2,
    features: id % 3 ? new DenseVector([id, 0.5]) : new SparseVector(4, [1, 3], [id, -1]),
    weights: new DenseMatrix(1, 2, [id, 2]),
    at: new Date(Date.UTC(1000 + 20 * id, 1, 3, 4, 5, 6, 7)),
    local: new Date(1e9 * id),
    price: (id - 150) / 8,
    flag: id % 3 === 0,
    blob: Uint8Array.of(id, 0),
    stops: [{ name: `é${id}`, n: 2n ** 62n }, null].slice(id % 3),
    counts: new Map([["k", id % 4 ? id : null]]),
    day: new Date(["1500-03-01", "2020-02-29"][id % 2]),
    city: ["a/b=c", "Oslo"][id % 2],
  };
  return id % 7 ? row : { ...Object.fromEntries(rich.fieldNames.map((name) => [name, null])), id };
});
const flat = new StructType().add("id", IntegerType).add("text", StringType);
const flatRows = [{ id: 1, text: "a, b" }];

const OLD_AND_LATE =
  "SELECT DATE'1000-03-01' AS day, TIMESTAMP'1200-12-31 23:00:00' AS old, TIMESTAMP'9999-12-31 12:00:00' AS late";
const calendars = (mode: string, type: string) => ({
  "spark.sql.parquet.datetimeRebaseModeInWrite": mode,
  "spark.sql.parquet.int96RebaseModeInWrite": mode,
  "spark.sql.parquet.outputTimestampType": type,
});

test("Spark reads what Kindling writes, and Kindling what Spark writes", async () => {
  const folder = scratchFolder();
  const ours = [
    ...["snappy", "gzip", "zstd", "none"].map((compression) => ({ options: { compression } })),
    { partitionBy: ["day", "city"] },
    { where: "city = 'Oslo' AND id >= 299 AND label > 0", expected: richRows.slice(299) },
    {
      format: "csv",
      schema: flat,
      rows: flatRows,
      options: { header: "true", inferSchema: "true", compression: "gzip" },
    },
  ].map((own, i) => ({
    format: "parquet",
    options: {},
    schema: rich,
    rows: richRows,
    path: join(folder, `ours${i}`),
    ...own,
  }));
  for (const { path, schema, rows, ...extras } of ours) await write(path, schema, rows, extras);
  // Spark must pass over the marks of a write that was cut short.
  for (const mark of [addingMark, replacedMark])
    writeFileSync(join(ours[4].path, mark(crypto.randomUUID())), "a/b");
  const theirs = [
    { settings: calendars("CORRECTED", "INT96"), options: { compression: "lz4" } },
    { settings: calendars("LEGACY", "INT96"), options: { compression: "zstd" } },
    {
      settings: calendars("LEGACY", "TIMESTAMP_MILLIS"),
      options: { "parquet.writer.version": "v2" },
    },
  ].map((own, i) => ({ ...own, sql: OLD_AND_LATE, path: join(folder, `theirs${i}`) }));

  const request = {
    read: ours.map(({ path, format, options, where }) => ({ path, format, options, where })),
    write: theirs,
  };
  const answers = askPython("exchange_with_spark.py", JSON.stringify(request));

  for (const [i, { path, schema, rows, expected = rows, ...extras }] of ours.entries()) {
    expect(typeFromJson(answers[i].schema)).toEqual(schema);
    expect(answers[i].rows).toEqual(plain(expected));
    const table = await open(path, extras);
    expect(table.schema).toEqual(schema);
    expect(plain((await rowsOf(table)).sort((a, b) => Number(a.id) - Number(b.id)))).toEqual(
      plain(rows),
    );
  }
  for (const { path } of theirs) {
    expect(await read(path)).toEqual([
      {
        day: new Date("1000-03-01"),
        old: new Date("1200-12-31T23:00Z"),
        late: new Date("9999-12-31T12:00Z"),
      },
    ]);
  }
});
