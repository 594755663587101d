import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../io/test/tables.js";
import { kindling } from "./run-command.js";

const TRIPS = "city,fare\nOslo,10\nBergen,\nOslo,4.5\n";
const TOTALS = "SELECT city, sum(fare) AS total FROM trips GROUP BY city ORDER BY city";
const tripsFile = () => join(scratchFolder({ "trips.csv": TRIPS }), "trips.csv");

test("a pipe gets CSV", async () => {
  expect(await kindling(["sql", TOTALS, "--table", `trips=${tripsFile()}`])).toEqual({
    code: 0,
    stdout: "city,total\nBergen,\nOslo,14.5\n",
    stderr: "",
  });
});

test("a terminal gets a table, and a file's name serves as its table's", async () => {
  const { stdout } = await kindling(["sql", TOTALS, "--table", tripsFile()], {
    isInteractive: true,
  });
  expect(stdout).toContain("|  city|total|\n+------+-----+\n|Bergen| NULL|\n|  Oslo| 14.5|\n");
});

test("--json gives one array, with nulls, also of no rows", async () => {
  const run = async (query: string) =>
    JSON.parse(
      (await kindling(["sql", query, "--table=trips=-", "--json"], { stdin: TRIPS })).stdout,
    );
  expect(await run(TOTALS)).toEqual([
    { city: "Bergen", total: null },
    { city: "Oslo", total: 14.5 },
  ]);
  expect(await run("SELECT * FROM trips WHERE fare > 99")).toEqual([]);
});

test("CSV keeps quotes, spaces, nested values and repeated names", async () => {
  const { stdout } = await kindling(["sql", `SELECT ' a "b"' AS x, x FROM t`, "--table=t=-"], {
    stdin: '{"x": [1, 2]}',
  });
  expect(stdout).toBe('x,x\n" a ""b""","[1, 2]"\n');
});

test("--out writes a file that is replaced only on request, and known by its content", async () => {
  const out = join(scratchFolder(), "totals.parquet");
  const args = ["sql", TOTALS, "--table", tripsFile(), "--out", out];
  const codes = [];
  for (const extra of [[], [], ["--overwrite"]])
    codes.push((await kindling([...args, ...extra])).code);
  expect(codes).toEqual([0, 1, 0]);
  const unnamed = join(scratchFolder({ totals: readFileSync(out) }), "totals");
  const { stdout } = await kindling([
    "sql",
    "SELECT max(total) AS top FROM totals",
    "--table",
    unnamed,
  ]);
  expect(stdout).toBe("top\n14.5\n");
});

test.each([
  [["sql", "SELECT * FROM t", "--table", "t=nowhere.csv"], 1, "nowhere.csv"],
  [["sql", "SELECT 1 / 0"], 1, "zero"],
  [[], 2, "command is missing"],
  [["slq"], 2, "Did you mean `sql`?"],
  [["sql"], 2, "QUERY is missing"],
  [["sql", "SELECT", "1"], 2, "too many arguments"],
  [["sql", "SELECT 1", "--tabel", "t=a.csv"], 2, "Did you mean `--table`?"],
  [["sql", "SELECT 1", "--table"], 2, "--table takes NAME=PATH"],
  [["sql", "SELECT 1", "--out", "a.xlsx"], 2, "--out takes"],
])("%j ends with %i, a message and no stack trace", async (args, code, message) => {
  const result = await kindling(args);
  expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("help lists the commands, and a command's flags", async () => {
  expect(await kindling(["--help"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("sql"),
  });
  expect((await kindling(["sql", "--help"])).stdout).toContain("--table NAME=PATH");
});

test("a flag is not taken for the value of the one before it", async () => {
  const { code, stderr } = await kindling(["sql", "SELECT 1", "--format", "--json"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("--format takes NAME")]);
});
