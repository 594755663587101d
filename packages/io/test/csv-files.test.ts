import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { runtime } from "@kindling/wasm";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { batchesOf, captureWarnings, open, read, rowsOf, scratchFolder } from "./tables.js";
import { bytesOf, readCsv, readText, schemaOf } from "./text-tables.js";

const INFER = { format: "csv", options: { header: true, inferSchema: true } };

let warnings: string[];
beforeEach(() => void (warnings = captureWarnings()));

it.each(["(73.5)", "73.5-"])("says why a column with negatives like %s is text", async (cell) => {
  expect((await readCsv(`a,b\n1,${cell}\n2,${cell}\n3,4.5\n`)).schema).toBe("a:int,b:string");
  expect(warnings).toEqual([expect.stringContaining(`"${cell}" may be negative numbers`)]);
});

describe("malformed rows", () => {
  const text = 'a,b\n1,"x\ny"\n\n2\nno,z\n3,z,extra\n4,z\n';
  const schema = "a int, b string";

  it.each([
    ["PERMISSIVE", 5],
    ["DROPMALFORMED", 2],
  ])("are counted under %s, with the first line", async (mode, count) => {
    expect((await readCsv(text, { mode }, { schema })).rows).toHaveLength(count);
    expect(warnings).toEqual([
      expect.stringMatching(/has 3 malformed rows.*line 5 has 1 field in place of 2/),
    ]);
  });

  it("are refused under FAILFAST, with the line, column and value", async () => {
    await expect(readCsv("a,b\r\n1,x\r\nno,z", { mode: "FAILFAST" }, { schema })).rejects.toThrow(
      /line 3 has "no" in `a`, which is no int/,
    );
  });

  it("are dropped whichever columns are asked for", async () => {
    const table = await open(bytesOf(text), {
      format: "csv",
      options: { header: true, mode: "DROPMALFORMED" },
      schema: schemaOf(schema),
    });
    expect(await rowsOf(table, { columns: [] })).toHaveLength(2);
    expect(await rowsOf(table, { columns: [1] })).toEqual([{ b: "x\ny" }, { b: "z" }]);
  });
});

describe("folders", () => {
  it("reads each file in its own encoding and dialect, and matches columns by name", async () => {
    const folder = scratchFolder({
      "1.csv": "",
      "2.csv": "\ufeffid,city\n1,Köln\n",
      "3.csv": Buffer.from("\ufeffCITY;ID\r\nOslo;2\r\n", "utf16le"),
      "4.csv.gz": gzipSync("\ufeffid,city\n3.5,Rome"),
    });
    expect(await read(folder, INFER)).toEqual([
      { id: 1, city: "Köln" },
      { id: 2, city: "Oslo" },
      { id: 3.5, city: "Rome" },
    ]);
    expect(warnings).toEqual([]);
  });

  it("says which columns a file lacks or adds", async () => {
    const folder = scratchFolder({ "1.csv": "a,b\n1,2\n", "2.csv": "b,c,d\n3,4,5\n" });
    expect(await read(folder, INFER)).toEqual([
      { a: 1, b: 2 },
      { a: null, b: 3 },
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/2.csv lacks `a`/),
      expect.stringMatching(/2.csv has `c`, `d`/),
    ]);
  });

  it("takes a declared schema by position, but not in silence", async () => {
    const extras = { schema: "a int, b int" };
    expect((await readCsv("b,a\n1,2\n", {}, extras)).rows).toEqual([[1, 2]]);
    expect(warnings).toEqual([expect.stringMatching(/by position/)]);
    await expect(readCsv("b,a\n1,2\n", { enforceSchema: false }, extras)).rejects.toThrow(
      /has `b`, `a`, where the schema has `a`, `b`/,
    );
  });
});

describe("large tables", () => {
  const COUNT = 20_000;
  const large = (cells: (i: number) => string) =>
    `id,x\n${Array.from({ length: COUNT }, (_, i) => `${i}${" ".repeat(50)},${cells(i)}`).join("\n")}`;

  it.each<[string, (i: number) => string, string, unknown, unknown]>([
    ["a fraction", (i) => `${1000 + i}`, "0.5", 1000, 0.5],
    ["a long", (i) => `${1000 + i}`, "3000000000", 1000, 3e9],
    ["a word", (i) => `${1000 + i}.50`, "oops", "1000.50", "oops"],
    ["a leading zero", (i) => `${1000 + i}.5`, "007", "1000.5", "007"],
    ["its first value", () => "null", "7", null, 7],
    ["a decimal comma", () => "1.234", '"1,5"', 1234, 1.5],
    [
      "a time of day",
      () => "2020-01-01",
      "2020-01-01 10:00:00",
      new Date("2020-01-01"),
      new Date("2020-01-01T10:00Z"),
    ],
    [
      "the order of its dates",
      () => "1/2/2020",
      "13/2/2020",
      new Date("2020-02-01"),
      new Date("2020-02-13"),
    ],
  ])("take their type from %s in the last row", async (_, usual, last, firstValue, lastValue) => {
    const table = await open(bytesOf(large((i) => (i < COUNT - 1 ? usual(i) : last))), INFER);
    const rows = await rowsOf(table, { columns: [1] });
    expect([rows.length, rows[0].x, rows[COUNT - 1].x]).toEqual([COUNT, firstValue, lastValue]);
  });

  it("are the same on any number of threads, inferred or declared, and leave no memory in use", async () => {
    onTestFinished(() => runtime.setThreads(undefined));
    const { bytesInUse } = runtime.usage;
    const bytes = bytesOf(large((i) => (i % 3 ? `v${i}` : `"a\n${i},""b"""`)));
    for (const [threads, schema] of [
      [1, undefined],
      [3, undefined],
      [3, schemaOf("id int, x string")],
    ] as const) {
      runtime.setThreads(threads);
      const rows = await read(bytes, { ...INFER, schema });
      expect(rows).toHaveLength(COUNT);
      expect(
        rows.findIndex(({ id, x }, i) => id !== i || x !== (i % 3 ? `v${i}` : `a\n${i},"b"`)),
      ).toBe(-1);
    }
    expect(runtime.usage.bytesInUse).toBe(bytesInUse);
  });

  it("keep the records and characters that straddle the pieces in which a disk is read", async () => {
    const cells = Array.from({ length: 1500 }, (_, i) => `${i}${"東".repeat(3000 + (i % 7))}`);
    const path = join(scratchFolder({ "long.csv": `x\n${cells.join("\n")}` }), "long.csv");
    const rows = await read(path, { format: "csv", options: { header: true } });
    expect([rows.length, rows.findIndex(({ x }, i) => x !== cells[i])]).toEqual([cells.length, -1]);
  });

  it("report malformed rows from inference's pass when they are scanned", async () => {
    const table = await open(bytesOf(large((i) => (i === 10_000 ? "1,2" : "12345"))), {
      ...INFER,
      options: { ...INFER.options, mode: "DROPMALFORMED" },
    });
    expect(warnings).toEqual([]);
    expect((await batchesOf(table)).reduce((sum, { length }) => sum + length, 0)).toBe(COUNT - 1);
    expect(warnings).toEqual([expect.stringMatching(/1 malformed row, dropped.*line 10002/)]);
  });
});

describe("refusals", () => {
  it.each<[string | Uint8Array, RegExp]>([
    ['{"a":1,"b":2}\n', /as CSV: it looks like JSON/],
    ["<!DOCTYPE html><html>404</html>", /as CSV: it looks like an HTML page/],
    [Buffer.from("PK\x03\x04\x14\0[Content_Types].xml", "latin1"), /Excel workbook/],
    [Buffer.from("PAR1\x15\x04\x15\xff", "latin1"), /Parquet/],
  ])("name the format that a file seems to be in", async (content, message) => {
    await expect(readCsv(content)).rejects.toThrow(message);
  });

  it("name the limit on columns, which an option raises", async () => {
    const wide = `${"1,".repeat(20_480)}1\n`;
    await expect(readText("csv", wide)).rejects.toThrow(
      /line 1 has more than the limit of 20480 columns/,
    );
    await expect(readText("csv", `a\nb\n${wide}`)).rejects.toThrow(
      /line 3 has more than the limit/,
    );
    expect((await readText("csv", wide, { maxColumns: 30_000 })).rows[0]).toHaveLength(20_481);
  });

  it("name the limit on the length of a line", async () => {
    const endless = Buffer.alloc(2 ** 25 + 2 ** 23, "x").fill('a,b\n1,"', 0, 7);
    await expect(readCsv(endless)).rejects.toThrow(
      /line 2 is longer than the limit of 32 MiB.*`multiLine`/,
    );
  });
});
