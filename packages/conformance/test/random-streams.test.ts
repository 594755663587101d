import { expect, it } from "vitest";
import {
  hashSeed,
  JavaRandom,
  PoissonStream,
  WellRandom,
  XORShiftRandom,
} from "@kindling/core/internal";
import { assertAgrees } from "../src/agreement.js";
import { readAnswer } from "../src/answers.js";
import { decode } from "../src/decode.js";

const { cases } = decode(readAnswer("reference/random-streams.json"));
const about = (start) => cases.filter((spec) => spec.about.startsWith(start));

it("hashes seeds as Spark does", () => {
  const [{ seeds, values }] = about("XORShiftRandom.hashSeed");
  expect(seeds.map(hashSeed)).toEqual(values);
});

it.each([
  ...about("new XORShiftRandom").map((spec) => ({ ...spec, kind: XORShiftRandom })),
  ...about("new java.util.Random").map((spec) => ({ ...spec, kind: JavaRandom })),
])("draws as $about", ({ kind, seed, about: _about, ...draws }) => {
  for (const [call, values] of Object.entries(draws)) {
    const [, method, bound] = /(\w+)\((\d*)\)/.exec(call);
    const random = new kind(seed);
    const actual = values.map(() => random[method](bound ? Number(bound) : undefined));
    const expected = values.map(
      { nextLong: BigInt, nextFloat: (value) => Math.fround(value) }[method] ?? Number,
    );
    assertAgrees(actual, expected, 0, call);
  }
});

it.each(about("Well19937c"))("draws as $about", ({ seed, values }) => {
  const random = new WellRandom(seed);
  expect(values.map(() => random.nextDouble())).toEqual(values);
});

it.each(about("new PoissonDistribution"))("counts as $about", ({ forestSeed, mean, values }) => {
  const stream = new PoissonStream(mean, forestSeed + 1);
  expect(values.map(() => stream.next())).toEqual(values);
});

// The first counts, and the sum of 50,000, from Commons Math's PoissonDistribution with the seed 7.
it.each([
  [40, [45, 25, 33, 39, 37], 2001471],
  [40.5, [41, 46, 47, 47, 44], 2026098],
  [57.25, [59, 66, 56, 63, 48], 2862472],
  [300, [314, 328, 262, 285, 298], 15002129],
  [5000.1, [5015, 5067, 5102, 5072, 4956], 249992018],
])("counts as Spark does for the large mean %d", (mean, first, total) => {
  const stream = new PoissonStream(mean, 7);
  const counts = Array.from({ length: 50_000 }, () => stream.next());
  expect([counts.slice(0, 5), counts.reduce((sum, count) => sum + count)]).toEqual([first, total]);
});
