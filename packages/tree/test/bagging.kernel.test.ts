import { PoissonStream, XORShiftRandom } from "@kindling/core/internal";
import { runtime } from "@kindling/wasm";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { drawBags } from "../src/training/bagging.js";
import { scalaMapOrder } from "../src/training/tree-order.js";

/** Each row's count in each tree, row by row. */
function drawnCounts(numRows: number, settings): Promise<Uint8Array> {
  return runtime.withArena(async (arena) => {
    const bags = await drawBags(arena, numRows, settings);
    const { buffer } = arena.reserve(Uint8Array, 0).view();
    const counts = new Uint8Array(numRows * bags.length);
    bags.forEach(({ address, length }, tree) => {
      for (const entry of new Uint32Array(buffer, address, length))
        counts[(entry >>> 5) * bags.length + tree] = entry & 31;
    });
    return counts;
  });
}

function plainCounts(numRows: number, { numTrees, bootstrap, subsamplingRate, seed }): Uint8Array {
  const poisson = new PoissonStream(subsamplingRate, seed + 1n);
  const uniform = new XORShiftRandom(seed + 1n);
  return new Uint8Array(numRows * numTrees).map(() =>
    bootstrap ? poisson.next() : Number(uniform.nextDouble() < subsamplingRate),
  );
}

test("bags hold the counts of the plain generators, also when a seed comes again", async () => {
  const settings = fc.record({
    numTrees: fc.integer({ min: 1, max: 9 }),
    bootstrap: fc.boolean(),
    subsamplingRate: fc.constantFrom(1, 0.7, 0.0009),
    seed: fc.constantFrom(42n, -123456789012345n),
  });
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 5001 }),
    settings,
    async (numRows, drawn) => {
      expect(Buffer.compare(await drawnCounts(numRows, drawn), plainCounts(numRows, drawn))).toBe(
        0,
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  { threads: 1, numTrees: 301, numRows: 16_001, bootstrap: true, subsamplingRate: 1 },
  { threads: 2, numTrees: 7, numRows: 1_200_001, bootstrap: true, subsamplingRate: 0.1 },
  { threads: 2, numTrees: 1, numRows: 2_200_001, bootstrap: true, subsamplingRate: 0.0009 },
  { threads: 2, numTrees: 13, numRows: 170_001, bootstrap: false, subsamplingRate: 0.3 },
])(
  "a long stream carries on from segment to segment: %o",
  async ({ threads, numRows, ...rest }) => {
    const settings = { ...rest, seed: 7n };
    runtime.setThreads(threads);
    onTestFinished(() => runtime.setThreads(undefined));
    expect(
      Buffer.compare(await drawnCounts(numRows, settings), plainCounts(numRows, settings)),
    ).toBe(0);
  },
);

test("trees come in the order in which a Scala map yields them", () => {
  expect(scalaMapOrder([19, 16, 3, 2])).toEqual([16, 2, 3, 19]);
  expect(scalaMapOrder([...Array(20).keys()])).toEqual([
    0, 5, 10, 14, 1, 6, 9, 13, 2, 17, 12, 7, 3, 18, 16, 11, 8, 19, 4, 15,
  ]);
});
