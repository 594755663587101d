import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as types from "@kindling/columns";
import { type DataType, StructType } from "@kindling/columns";
import { denseVectorColumn, doubleColumn, type StringColumn } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import type { ScanFilter } from "@kindling/io";
import { runtime } from "@kindling/wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyTable } from "../../columns/test/arbitraries.js";
import { FileMetadata } from "../src/parquet/metadata.js";
import { ThriftReader } from "../src/parquet/read/thrift-reader.js";
import { thriftBytes } from "../src/parquet/write/thrift-writer.js";
import * as tables from "./tables.js";
import { batchOf, captureWarnings, open, read, rowsOf, scratchFolder, streamOf } from "./tables.js";

const schemaOf = (columns: Record<string, DataType>) =>
  Object.entries(columns).reduce(
    (schema, [name, type]) => schema.add(name, type),
    new StructType(),
  );

async function parquetOf(
  columns: Record<string, DataType>,
  rows: unknown[],
  compression = "snappy",
) {
  const path = join(scratchFolder(), "table.parquet");
  await tables.write(path, schemaOf(columns), rows, { options: { singleFile: true, compression } });
  return new Uint8Array(readFileSync(path));
}

describe("writing and reading", () => {
  test("any table survives, with any codec", async () => {
    const path = join(scratchFolder(), "table");
    const codec = fc.constantFrom("snappy", "gzip", "zstd", "none");
    await fc.assert(
      fc.asyncProperty(anyTable, codec, async ({ schema, groups }, compression) => {
        const batches = streamOf(groups.map((rows) => batchOf(rows, schema)));
        await tables.writeBatches(path, schema, batches, {
          mode: "overwrite",
          options: { compression },
        });
        const table = await open(path);
        expect(table.schema).toEqual(schema);
        expect(await rowsOf(table)).toStrictEqual(groups.flat());
      }),
      { seed: 1, numRuns: 120 },
    );
  });

  test("rows stay in step across pages that end at different rows in each column", async () => {
    const { LongType: id, StringType: text } = types;
    const rows = Array.from({ length: 70_000 }, (_, i) => ({
      id: i % 11 === 0 ? null : i,
      text: i % 7 === 0 ? null : `a text that is too rare for a dictionary: ${i}`,
      list: i % 5 === 0 ? null : Array.from({ length: i % 9 }, (_, k) => i + k),
    }));
    const bytes = await parquetOf({ id, text, list: new types.ArrayType(id) }, rows);
    expect(JSON.stringify(await read(bytes)) === JSON.stringify(rows)).toBe(true);
  });

  test("long vectors come in batches of modest size", async () => {
    const [length, size] = [1500, 3000];
    const schema = schemaOf({ features: types.VectorType });
    const columns = [denseVectorColumn(new Float64Array(length * size).fill(1), length)];
    const path = join(scratchFolder(), "table");
    await tables.writeBatches(path, schema, streamOf([{ length, columns }]));
    const lengths = (await tables.batchesOf(await open(path))).map((batch) => batch.length);
    expect(lengths.reduce((a, b) => a + b)).toBe(length);
    expect(8 * size * Math.max(...lengths)).toBeLessThanOrEqual(2 ** 25 + 8 * size);
  });

  test("column metadata is kept", async () => {
    const metadata = { ml_attr: { type: "nominal", vals: ["a", "b"] } };
    const path = join(scratchFolder(), "table");
    await tables.write(path, new StructType().add("label", types.DoubleType, false, metadata), [
      [1],
    ]);
    expect((await open(path)).schema.fields[0].metadata).toEqual(metadata);
  });

  test("repeated text stays dictionary-coded", async () => {
    const rows = Array.from({ length: 100 }, (_, i) => [i % 3 ? "CRD" : "CSH"]);
    const [batch] = await tables.batchesOf(
      await open(await parquetOf({ p: types.StringType }, rows)),
    );
    expect((batch.columns[0] as StringColumn).dictionary.strings).toEqual(["CSH", "CRD"]);
  });

  test("large dictionaries of numbers give their values, and go when the scan ends", async () => {
    const rows = Array.from({ length: 100_000 }, (_, i) => ({
      x: i % 13 === 0 ? null : (i % 20_000) / 7,
      n: (i * 31) % 9000,
    }));
    const table = await open(await parquetOf({ x: types.DoubleType, n: types.LongType }, rows));
    const before = runtime.usage.bytesInUse;
    expect(JSON.stringify(await rowsOf(table)) === JSON.stringify(rows)).toBe(true);
    for await (const batch of table.scan({ columns: [0, 1] })) {
      expect(batch.length).toBeLessThan(rows.length);
      expect(runtime.usage.bytesInUse).toBeGreaterThan(before + 8 * 20_000);
      break;
    }
    expect(runtime.usage.bytesInUse).toBe(before);
  });

  test("a decimal is rounded half up to its scale, and refused past its precision", async () => {
    const price = new types.DecimalType(4, 2);
    const rows = await read(await parquetOf({ price }, [[1.005], [-2.675], [0.1 + 0.2]]));
    expect(rows.map((row) => row.price)).toEqual([1.01, -2.68, 0.3]);
    await expect(parquetOf({ price }, [[100]])).rejects.toThrow(
      /`price` holds 100.*decimal\(4,2\)/,
    );
  });

  test("a struct without fields and an unknown codec are refused", async () => {
    await expect(parquetOf({ empty: new StructType() }, [])).rejects.toThrow("`empty`");
    await expect(parquetOf({ x: types.LongType }, [], "lzo")).rejects.toThrow(/snappy.*not "lzo"/);
  });
});

describe("files that differ", () => {
  const { DoubleType, IntegerType, LongType, StringType } = types;
  const two = async () => [
    await parquetOf({ id: IntegerType, point: schemaOf({ x: DoubleType }) }, [[1, [0.5]]]),
    await parquetOf({ city: StringType, ID: IntegerType, point: schemaOf({ y: LongType }) }, [
      ["Oslo", 2, [7]],
      ["Bergen", 3, null],
    ]),
  ];

  test("the first gives the schema, and a column that this leaves out is warned of", async () => {
    const warnings = captureWarnings();
    expect(await read(await two())).toEqual([
      { id: 1, point: { x: 0.5 } },
      { id: 2, point: { x: null } },
      { id: 3, point: null },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/`city`.*mergeSchema/)]);
  });

  test("mergeSchema joins their columns and nested fields", async () => {
    expect((await read(await two(), { options: { mergeSchema: true } })).slice(0, 2)).toEqual([
      { id: 1, point: { x: 0.5, y: null }, city: null },
      { id: 2, point: { x: null, y: 7 }, city: "Oslo" },
    ]);
  });

  test("types that clash are refused, and a declared type that holds both reads them", async () => {
    const files = [
      await parquetOf({ n: LongType }, [[1]]),
      await parquetOf({ n: DoubleType }, [[2.5]]),
    ];
    await expect(read(files)).rejects.toThrow(/`n` as bigint.*stores it as double/);
    await expect(open(files, { options: { mergeSchema: true } })).rejects.toMatchObject({
      condition: "CANNOT_MERGE_SCHEMAS",
    });
    expect(await read(files, { schema: schemaOf({ n: DoubleType }) })).toEqual([
      { n: 1 },
      { n: 2.5 },
    ]);
  });

  test("a narrower declared type is refused only for a value that it cannot hold", async () => {
    const schema = schemaOf({ n: types.ByteType });
    const file = (n: number) => parquetOf({ n: LongType }, [[n], [null]]);
    expect(await read(await file(-128), { schema })).toEqual([{ n: -128 }, { n: null }]);
    await expect(read(await file(128), { schema })).rejects.toThrow(/tinyint.*holds 128/);
  });
});

describe("pruning", () => {
  test("only the wanted columns come, and with none the rows are still counted", async () => {
    const table = await open(
      await parquetOf({ a: types.LongType, b: types.StringType }, [[1, "x"]]),
    );
    expect(await rowsOf(table, { columns: [1] })).toEqual([{ b: "x" }]);
    expect(await tables.batchesOf(table, { columns: [] })).toEqual([{ length: 1, columns: [] }]);
  });

  test("a row group whose bounds rule the filter out is not read", async () => {
    const length = 2 ** 20;
    const groups = [0, 1].map((x) => ({
      length,
      columns: [doubleColumn(new Float64Array(length).fill(x))],
    }));
    const path = join(scratchFolder(), "table");
    await tables.writeBatches(path, schemaOf({ x: types.DoubleType }), streamOf(groups));
    const filters: ScanFilter[] = [{ column: 0, operator: "=", value: 1 }];
    const batches = await tables.batchesOf(await open(path), { filters });
    expect(batches.reduce((sum, batch) => sum + batch.length, 0)).toBe(length);
    expect(
      tables.rowsIn([{ ...batches[0], length: 1 }], schemaOf({ x: types.DoubleType })),
    ).toEqual([{ x: 1 }]);
  });

  test("bounds in an order that the file does not name are not trusted", async () => {
    const bytes = await parquetOf({ x: types.StringType }, [{ x: "b" }]);
    const start = bytes.length - 8 - Buffer.from(bytes).readUInt32LE(bytes.length - 8);
    const metadata = new ThriftReader(bytes.subarray(start)).struct(FileMetadata);
    const filters: ScanFilter[] = [{ column: 0, operator: "=", value: "a" }];
    const rowsWith = async (columnOrders: FileMetadata["columnOrders"]) => {
      const footer = thriftBytes(FileMetadata, { ...metadata, columnOrders });
      const length = new Uint8Array(Uint32Array.of(footer.length).buffer);
      const file = Buffer.concat([bytes.subarray(0, start), footer, length, bytes.subarray(-4)]);
      return (await rowsOf(await open(file), { filters })).length;
    };
    expect(await Promise.all([metadata.columnOrders, undefined, [{}]].map(rowsWith))).toEqual([
      0, 1, 1,
    ]);
  });

  const day = (n: number) => new Date(n * 86_400_000);
  test.each<[DataType, unknown[], ScanFilter["operator"], unknown, boolean]>([
    [types.IntegerType, [-5, 3], "<", -5, false],
    [types.IntegerType, [-5, 3], "<=", -5, true],
    [types.IntegerType, [-5, 3], ">", 3, false],
    [types.IntegerType, [-5, 3], ">=", 3, true],
    [types.IntegerType, [null], "=", 0, false],
    [types.LongType, [2n ** 60n], "=", 2n ** 60n + 1n, false],
    [types.DoubleType, [1, NaN], ">", 2, true],
    [types.DoubleType, [1, 2], ">", 2, false],
    [types.FloatType, [NaN, null], ">", 2, true],
    [types.DoubleType, [-0], "=", 0, true],
    [new types.DecimalType(5, 2), [1.25], ">", 1.25, false],
    [types.DateType, [day(1), day(2)], ">", day(3), false],
    [types.TimestampType, [day(1)], "=", day(1), true],
    [types.StringType, ["b", "é"], "<", "b", false],
    [types.StringType, ["b", "é"], "=", "z", true],
    [types.StringType, ["\u{1f600}"], ">", "\uff5e", true],
  ])("%s %o may hold a value %s %o: %s", async (x, values, operator, value, mayHold) => {
    const table = await open(
      await parquetOf(
        { x },
        values.map((item) => [item]),
      ),
    );
    const rows = await rowsOf(table, { filters: [{ column: 0, operator, value }] });
    expect(rows.length).toBe(mayHold ? values.length : 0);
  });
});

describe("a file that is not whole Parquet", () => {
  const sample = (compression?: string) =>
    parquetOf(
      { text: types.StringType, lists: new types.ArrayType(types.LongType) },
      Array.from({ length: 40 }, (_, i) => [`row ${i % 4}`, i % 3 ? [i, null] : null]),
      compression,
    );

  test.each([
    ["", "an empty file"],
    ["a,b\n1,2\n", "text, such as CSV"],
    ['{"a": 1}', "JSON"],
    ["\n<!DOCTYPE html><title>404</title>", "an HTML page"],
    ["PK\x03\x04\0\0[Content_Types].xml", "an Excel workbook"],
    ["version https://git-lfs.example/spec/v1", "a Git LFS pointer"],
    ["PAR1\x15\x04 and then nothing", "a Parquet file that was cut short"],
  ])("%j is refused by name as %s", async (content, likeness) => {
    const path = join(scratchFolder({ "trips.parquet": content }), "trips.parquet");
    await expect(open(path)).rejects.toThrow(new RegExp(`trips.parquet.*looks like ${likeness}`));
  });

  test("a changed value fails its page's checksum", async () => {
    const bytes = await sample("none");
    bytes[Buffer.from(bytes).indexOf("row 2")] ^= 1;
    await expect(read(bytes)).rejects.toThrow(/column `text`.*checksum/);
  });

  test("any damage gives rows or a refusal, and frees its memory", async () => {
    captureWarnings();
    const [whole, before] = [await sample(), runtime.usage.bytesInUse];
    const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(changes, async (edits) => {
        const bytes = whole.slice();
        for (const [at, value] of edits) bytes[at] = value;
        await read(bytes).catch((error: KindlingError) => {
          expect(error).toBeInstanceOf(KindlingError);
          expect(error.condition).not.toBe("INTERNAL_ERROR");
        });
      }),
      { seed: 1, numRuns: 500, unbiased: true },
    );
    expect(runtime.usage.bytesInUse).toBe(before);
  });

  test("ignoreCorruptFiles passes over it with a warning", async () => {
    const warnings = captureWarnings();
    const folder = scratchFolder({ "a.parquet": "PAR1\0", "b.parquet": await sample() });
    expect(await read(folder, { options: { ignoreCorruptFiles: true } })).toHaveLength(40);
    expect(warnings).toEqual([expect.stringContaining("a.parquet")]);
  });
});
