// What `npm run fuzz` has found. Each input once crashed or hung its parser.
import { setWarningHandler } from "kindling";
import { expect, test } from "vitest";
import { faultOf, TARGETS } from "../src/fuzz/targets.js";

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

test.each(Object.keys(TARGETS))(
  "the seeds of %s are valid, so that fuzzing starts past its first checks",
  async (name) => {
    setWarningHandler(() => undefined);
    for (const seed of await TARGETS[name].seeds()) {
      // The last date pattern can be written but not read.
      if (name === "dates" && seed.startsWith("E"))
        await expect(TARGETS[name].run(bytesOf(seed))).rejects.toThrow(/not read/);
      else await TARGETS[name].run(bytesOf(seed));
    }
  },
);

test.each([
  [
    "sql",
    "places that are no whole number",
    "SELECT round(x, .5), floor(x, 1.5), bround(1, -1.5) FROM t",
  ],
  ["sql", "places that are no int", "SELECT round(x, 1e308), round(x, 'a') FROM t"],
  ["sql", "a stack of very many rows", "SELECT stack(1e08, x) FROM t"],
  ["dates", "a zone's name at the ends of time", "z"],
  [
    "dates",
    "a pattern that backtracks without end",
    `d${"[ VVh a]".repeat(30)} ${"VVh".repeat(30)}:`,
  ],
])("%s: %s gives a result or a refusal", async (name, _, input) => {
  expect(await faultOf(TARGETS[name], bytesOf(input))).toBeUndefined();
});

test("metadata: names for two billion features are passed over", async () => {
  const seed = (await TARGETS.metadata.seeds()).find((text) =>
    text.includes("OneVsRestModel"),
  ) as string;
  const input = seed.replace('"count":2', '"count":2147483648');
  expect(input).not.toBe(seed);
  expect(await faultOf(TARGETS.metadata, bytesOf(input))).toBeUndefined();
});
