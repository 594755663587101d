// The rows in which spark.ml saves a tree.
import { DoubleType, IntegerType, LongType, type StructType } from "@kindling/columns";
import { concatBuffers } from "@kindling/columns/internal";
import { arrayOf, type NumberColumn, type NumberTable, struct } from "@kindling/pipeline/internal";
import { ascending, type Tree } from "../structure/tree.js";

export const nodeSchema = struct({
  id: IntegerType,
  prediction: DoubleType,
  impurity: DoubleType,
  impurityStats: arrayOf(DoubleType),
  rawCount: LongType,
  gain: DoubleType,
  leftChild: IntegerType,
  rightChild: IntegerType,
  split: struct({
    featureIndex: IntegerType,
    leftCategoriesOrThreshold: arrayOf(DoubleType),
    numCategories: IntegerType,
  }),
});

/**
 * The nodes of some trees, as a table of a schema that holds {@link nodeSchema} and perhaps `treeID` and `missingLeft`.
 * Where a node has no child, feature or categories, it has -1.
 */
export function nodeTable(trees: readonly Tree[], schema: StructType): NumberTable {
  const length = trees.reduce((sum, { right }) => sum + right.length, 0);
  const column = (valueOf: (tree: Tree, node: number, treeID: number) => number): NumberColumn => {
    const values = new Float64Array(length);
    let row = 0;
    trees.forEach((tree, treeID) => {
      for (let node = 0; node < tree.right.length; node++)
        values[row++] = valueOf(tree, node, treeID);
    });
    return { values };
  };
  const joined = (
    name: "prediction" | "impurity" | "rawCount" | "gain" | "stats",
  ): NumberColumn => ({
    values: concatBuffers(trees.map((tree) => tree[name])),
  });
  const tests: number[] = [];
  const testEnds = column(({ right, categories, threshold }, node) => {
    const set = categories.get(node);
    if (set) for (const category of ascending(set)) tests.push(category);
    else if (right[node] >= 0) tests.push(threshold[node]);
    return tests.length;
  });
  const offsets = (endOf: (row: number) => number): Int32Array =>
    new Int32Array(length + 1).map((_, row) => (row > 0 ? endOf(row - 1) : 0));
  const columns = {
    treeID: column((_tree, _node, treeID) => treeID),
    id: column((_, node) => node),
    prediction: joined("prediction"),
    impurity: joined("impurity"),
    impurityStats: { ...joined("stats"), offsets: offsets((row) => (row + 1) * trees[0].numStats) },
    rawCount: joined("rawCount"),
    gain: joined("gain"),
    leftChild: column(({ right }, node) => (right[node] < 0 ? -1 : node + 1)),
    rightChild: column(({ right }, node) => right[node]),
    featureIndex: column(({ feature }, node) => feature[node]),
    leftCategoriesOrThreshold: {
      values: Float64Array.from(tests),
      offsets: offsets((row) => testEnds.values[row]),
    },
    numCategories: column(({ categories }, node) => categories.get(node)?.numCategories ?? -1),
    missingLeft: column(({ missingLeft }, node) => missingLeft?.[node] ?? 0),
  };
  return { schema, length, columns };
}
