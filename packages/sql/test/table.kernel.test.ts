import {
  buildColumn,
  type ColumnVector,
  concatColumns,
  Dictionary,
  sliceColumn,
  type StringColumn,
  takeColumn,
  withOwnText,
} from "@kindling/columns/internal";
import { runtime } from "@kindling/wasm";
import fc from "fast-check";
import {
  type DataType,
  DoubleType,
  IntegerType,
  LongType,
  SparkSession,
  StringType,
  Vectors,
  VectorType,
} from "kindling";
import { describe, expect, it } from "vitest";
import { cellsOf as cellsIn } from "../src/engine/cells.js";
import { compareCells } from "../src/engine/ordering.js";
import { KeyTable } from "../src/kernels/key-table.js";
import { compareNumbers, selectedRows } from "../src/kernels/masks.js";
import { sortRows } from "../src/kernels/sort.js";
import { cellsOf } from "./results.js";

const doubles = fc.oneof(fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 1.5), fc.double());
const ints = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());
const longs = fc.oneof(ints.map(BigInt), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
const vectors = fc
  .tuple(fc.boolean(), fc.array(fc.constantFrom(0, 1, 2), { minLength: 1, maxLength: 3 }))
  .map(([isDense, values]) => (isDense ? Vectors.dense(values) : Vectors.dense(values).toSparse));
const KINDS: [DataType, fc.Arbitrary<unknown>][] = [
  [DoubleType, doubles],
  [IntegerType, ints],
  [LongType, longs],
  [StringType, fc.constantFrom("", "a", "ab", "B", "\uffee", "😀")],
  [VectorType, vectors],
];

const tables = fc.integer({ min: 1, max: 150 }).chain((length) => {
  const column = fc
    .constantFrom(...KINDS)
    .chain(([type, values]) =>
      fc
        .array(fc.option(values), { minLength: length, maxLength: length })
        .map((cells) => buildColumn(cells, type, "c")),
    );
  return fc.array(fc.record({ column, descending: fc.boolean(), nullsFirst: fc.boolean() }), {
    minLength: 1,
    maxLength: 3,
  });
});
const RUNS = { seed: 7, numRuns: 60 };

describe("the table kernels", () => {
  it("sort as a stable sort with a comparator does", () => {
    const property = fc.property(tables, (keys) => {
      const cells = keys.map(({ column }) => cellsIn(column));
      const compare = (a: number, b: number): number =>
        keys.reduce((order, { descending, nullsFirst }, k) => {
          const [x, y] = [cells[k][a], cells[k][b]];
          return (
            order ||
            compareCells(x, y) * ((x === null || y === null ? nullsFirst : !descending) ? 1 : -1)
          );
        }, 0);
      expect([...sortRows(keys, cells[0].length)]).toEqual([...cells[0].keys()].sort(compare));
    });
    fc.assert(property, RUNS);
  });

  it("number keys in the order in which they first come", () => {
    const property = fc.property(tables, (keys) => {
      const columns = keys.map(({ column }) => column);
      const cells = columns.map(cellsIn);
      const first = cells[0].map((_, row) =>
        cells[0].findIndex((_, other) =>
          cells.every((all) => compareCells(all[row], all[other]) === 0),
        ),
      );
      const firstRows = [...new Set(first)];
      runtime.withArena((arena) => {
        const table = new KeyTable(arena);
        expect([...table.insert(columns, first.length).firstRows]).toEqual(firstRows);
        expect([...table.find(columns, first.length)]).toEqual(
          first.map((row) => firstRows.indexOf(row)),
        );
      });
    });
    fc.assert(property, RUNS);
  });

  it("number text alike whether its dictionary is small, large, shared or given as UTF-8", () => {
    const chunk = fc.record({
      distinct: fc.constantFrom(3, 900, 5000, 20_000),
      step: fc.integer({ min: 1, max: 9 }),
      isUtf8: fc.boolean(),
      pieces: fc.constantFrom(1, 3),
    });
    const property = fc.property(fc.array(chunk, { minLength: 1, maxLength: 4 }), (chunks) => {
      const known = new Map<string | null, number>();
      const kept: ColumnVector[] = [];
      runtime.withArena((arena) => {
        const table = new KeyTable(arena);
        for (const { distinct, step, isUtf8, pieces } of chunks) {
          const all = Array.from({ length: 9000 }, (_, i) => {
            const id = (i * step) % distinct;
            return i % 97 === 0 ? null : `${id % 50 ? "k" : "é"}${id}`;
          });
          const built = buildColumn(all, StringType, "c") as StringColumn;
          const whole = isUtf8
            ? { ...built, dictionary: new Dictionary(built.dictionary.utf8) }
            : built;
          for (let start = 0, length = 9000 / pieces; start < 9000; start += length) {
            const column = sliceColumn(whole, start, start + length);
            const { codes, firstRows } = table.insert([column], length);
            const numberOf = (text) => known.get(text) ?? known.set(text, known.size).size - 1;
            expect(codes.join()).toBe(
              all
                .slice(start, start + length)
                .map(numberOf)
                .join(),
            );
            kept.push(withOwnText(takeColumn(column, firstRows)));
          }
        }
        const keys = concatColumns(kept);
        expect(cellsIn(keys)).toEqual([...known.keys()]);
        expect(table.find([keys], keys.length).join()).toBe([...known.values()].join());
      });
    });
    fc.assert(property, { seed: 3, numRuns: 25 });
  });

  it("number text alike from any dictionary, as a Map does", () => {
    const texts = fc.string({
      unit: fc.constantFrom("a", "\0", "bcdefghi", "é", "\ud800", "\ufffd"),
      maxLength: 4,
    });
    const parts = fc.array(
      fc.tuple(fc.array(texts, { minLength: 1, maxLength: 60, size: "max" }), fc.nat(60)),
      { maxLength: 6 },
    );
    const property = fc.property(parts, (given) => {
      const known = new Map<string, number>();
      runtime.withArena((arena) => {
        const table = new KeyTable(arena);
        for (const [all, skipped] of given) {
          const start = skipped % all.length;
          const column = sliceColumn(buildColumn(all, StringType, "c"), start, all.length);
          expect([...table.insert([column], column.length).codes]).toEqual(
            all.slice(start).map((text) => known.get(text) ?? known.set(text, known.size).size - 1),
          );
        }
        const sought = ["?", ...given.flatMap(([all]) => all)];
        expect([...table.find([buildColumn(sought, StringType, "c")], sought.length)]).toEqual(
          sought.map((text) => known.get(text) ?? -1),
        );
      });
    });
    fc.assert(property, RUNS);
  });

  it("compare and select as a loop does", () => {
    const pairs = <T>(
      values: fc.Arbitrary<T>,
      make: (items: T[]) => Int32Array | BigInt64Array | Float64Array,
    ) =>
      fc
        .array(fc.tuple(values, values), { minLength: 1, maxLength: 70, size: "max" })
        .map((rows) => [0, 1].map((side) => make(rows.map((row) => row[side]))));
    const columns = fc.oneof(
      pairs(doubles, (x) => Float64Array.from(x)),
      pairs(ints, (x) => Int32Array.from(x)),
      pairs(longs, (x) => BigInt64Array.from(x)),
    );
    const property = fc.property(
      columns,
      fc.integer({ min: 1, max: 6 }),
      fc.boolean(),
      ([left, right], outcomes, isConstant) => {
        const holds = (row: number): number =>
          outcomes & (1 << (Math.sign(compareCells(left[row], right[isConstant ? 0 : row])) + 1));
        expect([
          ...selectedRows(compareNumbers(left, isConstant ? right[0] : right, outcomes)),
        ]).toEqual([...left.keys()].filter(holds));
      },
    );
    fc.assert(property, RUNS);
  });
});

describe("a table of several chunks", () => {
  const spark = SparkSession.builder().create();
  const COUNT = 140_001;
  // `drift` leaves its first range, `wide` has no small one, and `gappy` has nulls.
  const rows = Array.from({ length: COUNT }, (_, id) => ({
    id,
    drift: Math.floor(id / 5000) - 3,
    wide: (id % 1013) * 1_000_003,
    gappy: id % 7 ? id % 11 : null,
    text: `t${id % 13}`,
    x: ((id * 7919) % 10_007) / 4,
  }));
  spark
    .createDataFrame(rows, "id int, drift int, wide long, gappy int, text string, x double")
    .createTempView("t");
  const query = async (sql: string): Promise<unknown[][]> => cellsOf(await spark.sql(sql));

  it.each([["drift"], ["wide"], ["gappy", "text"]] as (keyof (typeof rows)[0])[][])(
    "is grouped by %s as a Map groups it",
    async (...keys) => {
      const groups = new Map<string, [number, number, number, number, number]>();
      for (const row of rows) {
        const key = keys.map((name) => row[name]).join();
        const [count, sum, ids, least] = groups.get(key) ?? [0, 0, 0, Infinity];
        groups.set(key, [count + 1, sum + row.x, ids + row.id, Math.min(least, row.x), row.id]);
      }
      expect(
        await query(`SELECT count(*), sum(x), sum(id), min(x), max(id) FROM t GROUP BY ${keys}`),
      ).toEqual([...groups.values()]);
    },
  );

  it("is sorted, whole or to a limit, as an array is", async () => {
    const sorted = rows
      .toSorted((a, b) => b.x - a.x || (a.gappy ?? -1) - (b.gappy ?? -1))
      .map(({ id }) => id);
    expect((await query("SELECT id FROM t ORDER BY x DESC, gappy")).join()).toBe(sorted.join());
    expect(
      (await query("SELECT id FROM t ORDER BY x DESC, gappy LIMIT 50 OFFSET 3")).flat(),
    ).toEqual(sorted.slice(3, 53));
  });

  it("is joined alike whichever side is the smaller", async () => {
    const small = "(SELECT id - 2 AS id FROM range(10)) s";
    for (const [join, count] of [
      ["JOIN", 8],
      ["FULL JOIN", COUNT + 2],
    ] as const) {
      expect(await query(`SELECT count(*) FROM t ${join} ${small} ON t.id = s.id`)).toEqual([
        [count],
      ]);
      expect(await query(`SELECT count(*) FROM ${small} ${join} t ON t.id = s.id`)).toEqual([
        [count],
      ]);
    }
    expect(await query(`SELECT s.id FROM ${small} ANTI JOIN t ON t.id = s.id`)).toEqual([
      [-2],
      [-1],
    ]);
    expect(await query(`SELECT count(*) FROM ${small} SEMI JOIN t ON t.gappy = s.id`)).toEqual([
      [8],
    ]);
    const matching = rows.filter(({ gappy }) => gappy !== null && gappy < 8).length;
    expect(await query(`SELECT count(*) FROM ${small} LEFT JOIN t ON t.gappy = s.id`)).toEqual([
      [matching + 2],
    ]);
    expect(await query("SELECT count(*) FROM range(300) CROSS JOIN range(701)")).toEqual([
      [300 * 701],
    ]);
  });

  it("gives back its Wasm memory, even when a query stops early", async () => {
    const before = runtime.usage.bytesInUse;
    await query(
      "SELECT DISTINCT a.id FROM t a JOIN t b ON a.id = b.id WHERE a.id IN (SELECT id FROM t) LIMIT 1",
    );
    expect(runtime.usage.bytesInUse).toBe(before);
  });
});
