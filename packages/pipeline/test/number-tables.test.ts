import { expect, it } from "vitest";
import { DoubleType, IntegerType } from "@kindling/columns";
import { decodeNumberTable, joinNumberTables } from "../src/persistence/read-number-table.js";
import { arrayOf, struct } from "../src/persistence/storage.js";
import { encodeTable } from "../src/persistence/write-table.js";

const schema = struct({ id: IntegerType, list: arrayOf(DoubleType) });

it("reads a table of several files as one, with its empty lists and an empty file", async () => {
  const files = [[[1, 2], []], [], [[], [3], [4, 5, 6]]];
  let id = 0;
  const tables = files.map(async (lists) => {
    const rows = lists.map((list) => ({ id: id++, list }));
    return decodeNumberTable(await encodeTable({ schema, rows }, "ml"), schema, {});
  });
  expect(joinNumberTables(await Promise.all(tables))).toEqual({
    id: { values: Float64Array.of(0, 1, 2, 3, 4) },
    list: { values: Float64Array.of(1, 2, 3, 4, 5, 6), offsets: Int32Array.of(0, 2, 2, 2, 3, 6) },
  });
});
