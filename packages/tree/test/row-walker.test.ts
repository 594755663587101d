import { Vectors } from "@kindling/linalg";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Ensemble } from "../src/structure/ensemble.js";
import { blankTree, type Tree } from "../src/structure/tree.js";

const NUM_FEATURES = 5000;
const FEATURES = [0, 7, 4095, 4096, 4999];
const CATEGORIES = [0, 1, 2, 3, 31, 32, 255, 100_000, 2 ** 31 - 2];
const EDGES = [NaN, Infinity, -Infinity, -0, -1, 0.5, Number.MIN_VALUE, -Number.MIN_VALUE];
/** Each category with the doubles next to it. */
const VALUES = [
  ...EDGES,
  ...CATEGORIES.flatMap((c) => [c, c * (1 - Number.EPSILON / 2), c * (1 + Number.EPSILON)]),
];

const stump = fc.record({
  feature: fc.constantFrom(...FEATURES),
  threshold: fc.constantFrom(...VALUES.filter((value) => !Number.isNaN(value))),
  missingLeft: fc.boolean(),
  categories: fc.option(fc.subarray(CATEGORIES), { freq: 2 }),
});
type Stump = typeof stump extends fc.Arbitrary<infer Value> ? Value : never;

function treeOf({ feature, threshold, missingLeft, categories }: Stump): Tree {
  const tree = { ...blankTree(3, 3), missingLeft: Uint8Array.of(+missingLeft, 0, 0) };
  [tree.right[0], tree.feature[0], tree.threshold[0]] = [2, feature, threshold];
  if (categories) tree.categories.set(0, { numCategories: 2 ** 31 - 1, left: categories });
  return tree;
}

function goesLeft({ threshold, missingLeft, categories }: Stump, value: number): boolean {
  if (categories) return categories.includes(value);
  return Number.isNaN(value) ? missingLeft : value <= threshold;
}

test("a row takes the side that each test says, at and beside every threshold and category", () => {
  const row = fc.tuple(...FEATURES.map(() => fc.constantFrom(...VALUES)));
  const stumps = fc.array(stump, { minLength: 1, maxLength: 9 });
  const property = fc.property(stumps, fc.array(row), (tests, rows) => {
    const { leafIndices } = new Ensemble({ trees: tests.map(treeOf), numFeatures: NUM_FEATURES });
    for (const values of rows) {
      const sides = tests.map((one) => +!goesLeft(one, values[FEATURES.indexOf(one.feature)]));
      const { toDense, toSparse } = Vectors.sparse(NUM_FEATURES, FEATURES, values);
      expect([...leafIndices.each(toDense)]).toEqual(sides);
      expect([...leafIndices.each(toSparse)]).toEqual(sides);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
