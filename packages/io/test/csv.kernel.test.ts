import { runtime } from "@kindling/wasm";
import fc from "fast-check";
import { parseString, writeToString } from "fast-csv";
import { beforeEach, describe, expect, it } from "vitest";
import { type Dialect, dialectOf } from "../src/csv/dialect.js";
import { Records } from "../src/csv/records.js";
import { Options } from "../src/options.js";
import { readLines } from "../src/text/lines.js";
import type { TextSource } from "../src/text/text-input.js";
import { parseWindows } from "../src/text/windows.js";
import { captureWarnings } from "./tables.js";
import { bytesOf, readCsv, readText } from "./text-tables.js";

const DEFAULTS = dialectOf({ options: new Options(), settings: () => undefined });
const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 8 });
const textOf = (units: string[], maxLength = 12) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });

/** Text that arrives in chunks of the given lengths, over and over. Each is wiped when the next is asked for. */
function cutInto(text: string, lengths: number[]): TextSource {
  const bytes = bytesOf(text);
  async function* chunks() {
    for (let at = 0, i = 0; at < bytes.length; i++) {
      const chunk = bytes.slice(at, (at += lengths[i % lengths.length]));
      yield chunk;
      chunk.fill(0);
    }
  }
  return { name: "test", chunks, lineAt: async () => 0 };
}

async function split(text: string, dialect: Dialect, lengths = [Infinity], segmentBytes?: number) {
  const rows: string[][] = [];
  const windows = parseWindows(cutInto(text, lengths), {}, (window) =>
    runtime.withArena((arena) => {
      const records = new Records(arena, window, dialect, segmentBytes);
      return {
        used: records.used,
        result: Array.from({ length: records.count }, (_, row) => records.cells(row)),
      };
    }),
  );
  for await (const found of windows) rows.push(...found);
  return rows;
}

beforeEach(() => void captureWarnings());

describe("splitting records", () => {
  it("agrees with fast-csv wherever the text is cut into chunks and segments", async () => {
    const cell = textOf([
      "a",
      "bcdefghijklmnopqrstuvw",
      "1",
      " ",
      ",",
      ";",
      '"',
      "\n",
      "\r\n",
      "é",
      "東",
    ]);
    // fast-csv passes over spaces at the start of a field, and Kindling skips a row that holds nothing.
    const row = fc
      .array(
        cell.map((text) => text.replace(/^ +/, "")),
        { maxLength: 5 },
      )
      .map((cells) => ["x", ...cells]);
    const form = fc.record({
      delimiter: fc.constantFrom(",", ";", "\t"),
      rowDelimiter: fc.constantFrom("\n", "\r\n", "\r"),
      quoteColumns: fc.boolean(),
      includeEndRowDelimiter: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 1, maxLength: 12 }),
      form,
      cuts,
      fc.integer({ min: 1, max: 90 }),
      async (rows, format, lengths, segmentBytes) => {
        const text = await writeToString(rows, format);
        const expected = await parseString(text, { delimiter: format.delimiter }).toArray();
        const dialect = { ...DEFAULTS, separator: format.delimiter };
        expect(await split(text, dialect, lengths, segmentBytes)).toEqual(expected);
        expect(
          await split(text, { ...dialect, escape: '"', otherEscape: "" }, [Infinity], segmentBytes),
        ).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("gives the same records for any text, however broken, wherever it is cut", async () => {
    const dialects = fc.record({
      separator: fc.constantFrom(",", ",a", "é"),
      lineEnd: fc.constantFrom("", "\r\n", "#"),
      comment: fc.constantFrom("", "1"),
      breaks: fc.constantFrom(0, 1, 2),
      strays: fc.constantFrom(
        "STOP_AT_DELIMITER",
        "STOP_AT_CLOSING_QUOTE",
        "BACK_TO_DELIMITER",
        "SKIP_VALUE",
      ),
      trimsStart: fc.boolean(),
      trimsEnd: fc.boolean(),
      isForgiving: fc.boolean(),
    });
    const text = fc.string({
      unit: fc.constantFrom(...'a1,,""\\ \n\r#é', "\r\n"),
      maxLength: 150,
      size: "max",
    });
    const property = fc.asyncProperty(
      text,
      dialects,
      cuts,
      fc.integer({ min: 1, max: 40 }),
      async (content, own, lengths, segmentBytes) => {
        const dialect = { ...DEFAULTS, ...own };
        const whole = await split(content, dialect);
        expect(await split(content, dialect, lengths)).toEqual(whole);
        expect(await split(content, dialect, [Infinity], segmentBytes)).toEqual(whole);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 500 });
  });

  it("splits long stretches without quotes as it does short ones", async () => {
    const stretch = fc.string({
      unit: fc.constantFrom(..."aa1,,, \n\r#é", "bcdefghijklmnopq"),
      maxLength: 300,
      size: "max",
    });
    const dialects = fc.record({
      lineEnd: fc.constantFrom("", "#"),
      comment: fc.constantFrom("", "1"),
      isForgiving: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(stretch, { maxLength: 3 }),
      dialects,
      async (stretches, own) => {
        const [text, dialect] = [stretches.join('"'), { ...DEFAULTS, ...own }];
        const inShortSegments = await split(text, dialect, [Infinity], 8);
        expect(await split(text, dialect)).toEqual(inShortSegments);
        expect(await split(text, dialect, [Infinity], 200)).toEqual(inShortSegments);
      },
    );
    await fc.assert(property, { seed: 9, numRuns: 150 });
  });
});

describe("splitting lines", () => {
  it("agrees with String.split wherever the text is cut", async () => {
    const text = textOf(["a", "0123456789abcdefg", "é", "\n", "\r", "|"], 40);
    const property = fc.asyncProperty(
      text,
      fc.constantFrom(undefined, "|", "||", "\r\n"),
      cuts,
      async (content, lineSep, lengths) => {
        const expected = content.split(lineSep ?? /\r\n|\r|\n/);
        if (expected.at(-1) === "") expected.pop();
        const found: string[] = [];
        for await (const { bytes, offsets, count } of readLines(
          cutInto(content, lengths),
          lineSep,
        )) {
          for (let i = 0; i < count; i++)
            found.push(Buffer.from(bytes.subarray(offsets[i], offsets[i + 1])).toString());
        }
        expect(found).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

describe("converting cells", () => {
  const column = async (cells: string[], type: string) =>
    (await readCsv(`x\n${cells.join("\n")}`, { sep: ";" }, { schema: `x ${type}` })).rows.flat();
  const digits = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom(..."00012345678999"), minLength: 1, maxLength, size: "max" });

  it("rounds every decimal as Number does", async () => {
    const written = fc
      .tuple(
        fc.constantFrom("", "-"),
        fc.oneof(digits(4), digits(22)),
        fc.option(fc.oneof(digits(5), digits(25))),
        fc.option(fc.integer({ min: -345, max: 310 }), { freq: 2 }),
      )
      .map(
        ([sign, whole, fraction, exponent]) =>
          `${sign}${whole}${fraction ? `.${fraction}` : ""}${exponent === null ? "" : `e${exponent}`}`,
      );
    const printed = fc.oneof(
      fc.double({ noNaN: true }).map(String),
      fc.integer().map((n) => `${n / 977}`),
      fc.integer().map((n) => (n / 3e7).toPrecision(17)),
    );
    const halfway = [
      "9007199254740993",
      "9007199254740993.0000001",
      "9007199254740995",
      "1.00000000000000011102230246251565404236316680908203125",
      "1.00000000000000011102230246251565404236316680908203126",
    ];
    const edges = [
      ".5",
      "5.",
      "-.5",
      "-0",
      "1e23",
      "2.2250738585072011e-308",
      "4.9e-324",
      "1.7976931348623158e308",
      "1.7976931348623159e308",
      "12345678",
      "1234567.",
    ];
    const cells = [
      ...halfway,
      ...edges,
      ...fc.sample(fc.oneof(written, printed), { seed: 4, numRuns: 20_000 }),
    ];
    const values = await column(cells, "double");
    expect(cells.filter((cell, i) => !Object.is(values[i], Number(cell)))).toEqual([]);
  });

  it("takes nothing for a number that is not one", async () => {
    const cells = fc.sample(
      fc.string({ unit: fc.constantFrom(..."0123456789..--+e:/é"), minLength: 1, maxLength: 22 }),
      { seed: 5, numRuns: 5000 },
    );
    const values = await column(["0.5", ...cells], "double");
    expect(values.slice(1)).toEqual(
      cells.map((cell) => (Number.isNaN(Number(cell)) ? null : Number(cell))),
    );
  });

  it.each([
    ["tinyint", 8],
    ["smallint", 16],
    ["int", 32],
    ["bigint", 64],
  ])("reads a %s exactly, up to its bounds", async (type, bits) => {
    const bound = 1n << BigInt(bits - 1);
    const random = fc
      .sample(fc.tuple(fc.constantFrom("", "-"), digits(20)), { seed: 6, numRuns: 2000 })
      .map((parts) => parts.join(""));
    const cells = [...[bound - 1n, bound, -bound, -bound - 1n].map(String), ...random];
    const expected = cells
      .map(BigInt)
      .map((value) => (value >= -bound && value < bound ? value : null));
    expect(
      (await column(cells, type)).map((value) => (value === null ? null : BigInt(value as number))),
    ).toEqual(expected);
  });

  it("reads ISO dates and timestamps as Date does", async () => {
    const range = { min: new Date("0001-01-02"), max: new Date("9999-12-30"), noInvalidDate: true };
    const texts = fc
      .sample(fc.date(range), { seed: 7, numRuns: 1000 })
      .map((date) => date.toISOString());
    const stamps = texts.map((text, i) => text.replace("Z", ["Z", "+05:30", "-11:00"][i % 3]));
    expect(await column(stamps, "timestamp")).toEqual(stamps.map((text) => new Date(text)));
    const days = ["2000-02-29", ...texts.map((text) => text.slice(0, 10))];
    expect(await column(days, "date")).toEqual(days.map((text) => new Date(text)));
    expect(
      await column(["1900-02-29", "2021-04-31", "2021-13-01", "2021-00-10", "20a1-01-01"], "date"),
    ).toEqual(Array(5).fill(null));
  });

  it.each([
    ["double", "-999", ["1.5", "-999", "-999.0", "999"], [1.5, null, -999, 999]],
    ["int", "0", ["10", "0", "-0", "7"], [10, null, 0, 7]],
    ["bigint", "NA", ["12", "NA", "-3"], [12, null, -3]],
  ])("tells a %s from the null value %s", async (type, nullValue, cells, expected) => {
    const { rows } = await readCsv(
      `x\n${cells.join("\n")}`,
      { nullValue },
      { schema: `x ${type}` },
    );
    expect(rows.flat().map((value) => (value === null ? null : Number(value)))).toEqual(expected);
  });

  it("converts every row of a table that threads share, whatever is missing in it", async () => {
    const whole = fc.oneof(fc.integer(), fc.integer({ min: -9, max: 99 }));
    const cells = fc.tuple(
      fc.constantFrom("a", "ab", "a".repeat(24), `${"a".repeat(24)}b`, `${"a".repeat(24)}c`),
      fc.option(whole),
      fc.option(whole.map((n) => n / 100)),
      fc.option(fc.constantFrom("x", "y")),
    );
    const rows = fc.sample(cells, { seed: 10, numRuns: 30_001 });
    const text = ["s,i,d,t", ...rows.map((row) => row.join(",").replace(/,+$/, ""))].join("\n");
    const schema = "s string, i int, d double, t string";
    expect((await readCsv(text, {}, { schema })).rows).toEqual(rows);
  });

  it("keeps strings apart whether they repeat or not", async () => {
    const cells = Array.from(
      { length: 40_000 },
      (_, i) => `${"x".repeat(i % 37)}v${i % 3 ? i : i % 10}`,
    );
    expect(await column(cells, "string")).toEqual(cells);
  });

  it("parses LIBSVM entries as Number does", async () => {
    const entries = fc.array(
      fc.tuple(
        fc.integer({ min: 1, max: 9 }),
        fc.oneof(
          fc.double().filter((value) => value !== 0),
          fc.integer({ min: 1, max: 9 }),
        ),
      ),
      { maxLength: 9 },
    );
    const rows = fc.sample(entries, { seed: 8, numRuns: 300 }).map((row) => {
      let index = 0;
      return row.map(([step, value]) => [(index += step), Number(`${value}`)]);
    });
    const text = rows
      .map((row, i) => [i, ...row.map((entry) => entry.join(":"))].join(" "))
      .join("\n");
    expect((await readText("libsvm", text)).rows).toMatchObject(
      rows.map((row, i) => [
        i,
        {
          indices: Int32Array.from(row, ([index]) => index - 1),
          values: Float64Array.from(row, ([, value]) => value),
        },
      ]),
    );
  });
});
