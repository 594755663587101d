import { type Ensemble, smallerSide, statsOf, type Tree } from "@kindling/tree/internal";
import type { Model } from "@kindling/pipeline/internal";
import type { Forest, TreeNode } from "../program/forest.js";

export type TreeModel = Model<Ensemble>;

type LeafScores = (tree: Tree, node: number, treeIndex: number) => ArrayLike<number>;

function nodeOf(tree: Tree, node: number, scores: (node: number) => ArrayLike<number>): TreeNode {
  if (tree.right[node] < 0) return { scores: scores(node) };
  const feature = tree.feature[node];
  const [left, right] = [node + 1, tree.right[node]].map((child) => nodeOf(tree, child, scores));
  const set = tree.categories.get(node);
  const threshold = tree.threshold[node];
  if (!set && tree.missingLeft?.[node])
    return { feature, test: { kind: "above", threshold }, passed: right, failed: left };
  if (!set) return { feature, test: { kind: "atMost", threshold }, passed: left, failed: right };
  const { listed, listedGoLeft } = smallerSide(set);
  const [passed, failed] = listedGoLeft ? [left, right] : [right, left];
  return listed.length === 0
    ? failed
    : { feature, test: { kind: "oneOf", categories: listed }, passed, failed };
}

function forestOf({ trees }: Ensemble, width: number, scores: LeafScores): Forest {
  return {
    width,
    roots: trees.map((tree, index) => nodeOf(tree, 0, (node) => scores(tree, node, index))),
  };
}

/** Each leaf's prediction times its tree's weight. */
export const predictions = (data: Ensemble): Forest =>
  forestOf(data, data.numOutputs, (tree, node, index) => {
    const scores = new Float64Array(data.numOutputs);
    scores[index % data.numOutputs] = tree.prediction[node] * data.treeWeights[index];
    return scores;
  });

export const classWeights = (data: Ensemble): Forest => forestOf(data, data.numClasses, statsOf);

export const classShares = (data: Ensemble): Forest =>
  forestOf(data, data.numClasses, (tree, node) => {
    const weights = statsOf(tree, node);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight) => (total === 0 ? 0 : weight / total));
  });
