import { cpSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { IntegerType, StringType, StructType } from "@kindling/columns";
import { type FileSystem, registerFileSystem } from "@kindling/io/files";
import { describe, expect, test } from "vitest";
import { localFileSystem } from "../src/files/local.js";
import { captureWarnings, filesBelow, read, scratchFolder, write } from "./tables.js";

const schema = new StructType().add("n", IntegerType).add("k", StringType);
const rowsOf = (n: number, ...keys: string[]) => keys.map((k) => ({ n, k }));
const numbersIn = async (path: string) => (await read(path)).map(({ n }) => n).join("");
const partitionBy = ["k"];

/** Copies of a table after each change that a write makes, which are what a crash could leave. */
async function statesDuring(table: string, canMove: boolean, work: (url: string) => Promise<void>) {
  const states: string[] = [];
  const local = (path: string) => path.replace("watched:", "");
  const watch =
    <Rest extends unknown[]>(change: (path: string, ...rest: Rest) => Promise<void>) =>
    async (path: string, ...rest: Rest) => {
      await change(local(path), ...rest);
      states.push(scratchFolder());
      cpSync(table, states.at(-1)!, { recursive: true });
    };
  const system: FileSystem = {
    ...localFileSystem,
    status: (path) => localFileSystem.status(local(path)),
    write: watch(localFileSystem.write),
    remove: watch(localFileSystem.remove),
    move: canMove ? watch(localFileSystem.move!) : undefined,
  };
  registerFileSystem("watched", async () => system);
  await work(`watched:${table}`);
  return states;
}

describe.each([
  ["append", true, "0101", "01"],
  ["append", false, "0101", "01"],
  ["overwrite", true, "11", "1"],
] as const)("%s, where files can be moved: %s", (mode, canMove, after, partitionAfter) => {
  async function crashes() {
    const table = join(scratchFolder(), "table");
    await write(table, schema, rowsOf(0, "a", "b"), { partitionBy });
    const extras = { mode, partitionBy, options: { partitionOverwriteMode: "dynamic" } };
    return statesDuring(table, canMove, (url) => write(url, schema, rowsOf(1, "a", "b"), extras));
  }

  test("takes effect in one step, however the table is named", async () => {
    const warnings = captureWarnings();
    const seen: string[] = [];
    for (const state of await crashes()) {
      const paths = [state, join(state, "k=*/*.parquet"), join(state, "k=a")];
      const found = (await Promise.all(paths.map(numbersIn))).join(" ");
      if (found !== seen.at(-1)) seen.push(found);
    }
    expect(seen).toEqual(["00 00 0", `${after} ${after} ${partitionAfter}`]);
    expect(warnings.join()).toContain("cut short");
  });

  test("leaves nothing that the next day's append does not clear", async () => {
    captureWarnings();
    for (const state of await crashes()) {
      const before = await numbersIn(state);
      for (const name of readdirSync(state)) utimesSync(join(state, name), 0, 0);
      await write(state, schema, rowsOf(2, "c"), { mode: "append", partitionBy });
      expect(await numbersIn(state)).toBe(`${before}2`);
      const visible = filesBelow(state).filter((name) => !name.includes("/.part-"));
      expect(visible).toHaveLength(1 + before.length + 1);
    }
  });
});

test("appends at the same time keep each other's rows", async () => {
  const table = join(scratchFolder(), "table");
  await write(table, schema, rowsOf(0, "a"));
  await Promise.all([1, 2, 3].map((n) => write(table, schema, rowsOf(n, "a"), { mode: "append" })));
  expect([...(await numbersIn(table))].sort().join("")).toBe("0123");
});
