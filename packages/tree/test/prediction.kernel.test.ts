import { type Vector, Vectors } from "@kindling/linalg";
import {
  ContinuousSplit,
  DecisionTreeRegressor,
  InternalNode,
  type Node,
  RandomForestRegressor,
} from "@kindling/tree";
import fc from "fast-check";
import { expect, test } from "vitest";
import { frameOf, labeled, spark } from "./frames.js";

/** Spark's rule, on the nodes as objects. */
function leafOf(node: Node, features: Vector): Node {
  if (!(node instanceof InternalNode)) return node;
  const { split } = node;
  const value = features.apply(split.featureIndex);
  const goesLeft =
    split instanceof ContinuousSplit
      ? value <= split.threshold
      : split.leftCategories.length <= split.numCategories >> 1
        ? split.leftCategories.includes(value)
        : !split.rightCategories.includes(value);
  return leafOf(goesLeft ? node.leftChild : node.rightChild, features);
}

const leavesOf = (node: Node): Node[] =>
  node instanceof InternalNode
    ? [...leavesOf(node.leftChild), ...leavesOf(node.rightChild)]
    : [node];

test.each(["mixed", "sparse", "manyCategories"] as const)(
  "rows and batches reach the leaves that the nodes lead to, whatever the values: %s",
  async (table) => {
    const options = { labelCol: "amount", leafCol: "leaf", numTrees: 7, maxDepth: 7, maxBins: 300 };
    const model = await new RandomForestRegressor(options).fit(frameOf(table));
    const leaves = model.trees.map(({ rootNode }) => leavesOf(rootNode));
    const odd = fc.constantFrom(NaN, Infinity, -Infinity, -1, 0.5, 32, 2 ** 32, 2 ** 32 + 1);
    const value = fc.oneof(
      { arbitrary: fc.constant(0), weight: table === "sparse" ? 40 : 1 },
      ...[odd, fc.nat(12), fc.nat(310), fc.double({ min: -2, max: 2 })].map((arbitrary) => ({
        arbitrary,
        weight: 1,
      })),
    );
    const size = { minLength: model.numFeatures, maxLength: model.numFeatures };
    const rows = fc
      .sample(fc.array(value, size), { seed: 1, numRuns: 331 })
      .map((values) => ({ features: Vectors.dense(values).compressed }));

    for (const { features, prediction, leaf } of await model
      .transform(spark.createDataFrame(rows))
      .collect()) {
      const reached = model.trees.map(({ rootNode }) => leafOf(rootNode, features));
      const mean = reached.reduce((sum, node) => sum + node.prediction, 0) / 7;
      const indices = reached.map((node, tree) => leaves[tree].indexOf(node));
      expect([prediction, model.predict(features)]).toEqual([mean, mean]);
      expect([leaf.toArray(), model.predictLeaf(features).toArray()]).toEqual([indices, indices]);
    }
  },
);

test.each([255, 256, 257])(
  "batches agree with rows for a tree of %i leaves, about the most that a sweep takes",
  async (count) => {
    const frame = labeled(Array.from({ length: count }, (_, i) => [i, i + 1]));
    const model = await new DecisionTreeRegressor({ maxDepth: 12, maxBins: 300 }).fit(frame);
    const rows = await model.transform(frame).collect();
    expect(leavesOf(model.rootNode)).toHaveLength(count);
    expect(rows.map(({ prediction }) => prediction)).toEqual(rows.map(({ label }) => label));
  },
);
