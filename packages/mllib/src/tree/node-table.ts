// The rows in which mllib saves trees. Spark reads the columns by position.
import { BooleanType, DoubleType, IntegerType } from "@kindling/columns";
import {
  arrayOf,
  type ModelFolder,
  type NumberColumn,
  type SavedTable,
  struct,
} from "@kindling/pipeline/internal";
import { assembleAll, type Tree } from "@kindling/tree/internal";
import { FeatureType, type Node, nodeOf, openSet } from "./old-form.js";

const OPTIONAL = ["split", "leftNodeId", "rightNodeId", "infoGain"];
const SCHEMA = struct({
  treeId: IntegerType,
  nodeId: IntegerType,
  predict: struct({ predict: DoubleType, prob: DoubleType }),
  impurity: DoubleType,
  isLeaf: BooleanType,
  split: struct({
    feature: IntegerType,
    threshold: DoubleType,
    featureType: IntegerType,
    categories: arrayOf(DoubleType),
  }),
})
  .add("leftNodeId", IntegerType)
  .add("rightNodeId", IntegerType)
  .add("infoGain", DoubleType);

interface NodeRow {
  treeId: number;
  nodeId: number;
  predict: Node["predict"];
  impurity: number;
  isLeaf: boolean;
  /** `featureType` is 0 for a continuous feature and 1 for a categorical one. */
  split?: {
    feature: number;
    threshold: number;
    featureType: number;
    categories: readonly number[];
  };
  leftNodeId?: number;
  rightNodeId?: number;
  infoGain?: number;
}

export function tableOf(trees: readonly Tree[]): SavedTable {
  const rows: NodeRow[] = [];
  const add = (treeId: number, node: Node | undefined): void => {
    if (!node) return;
    const { id, predict, impurity, isLeaf, split, leftNode, rightNode, stats } = node;
    rows.push({
      treeId,
      nodeId: id,
      predict,
      impurity,
      isLeaf,
      split: split && {
        ...split,
        featureType: Number(split.featureType === FeatureType.Categorical),
      },
      leftNodeId: leftNode?.id,
      rightNodeId: rightNode?.id,
      infoGain: stats?.gain,
    });
    add(treeId, leftNode);
    add(treeId, rightNode);
  };
  trees.forEach((tree, treeId) => add(treeId, nodeOf(tree)));
  return { schema: SCHEMA, rows };
}

export async function readTrees(folder: ModelFolder, numTrees: number): Promise<Tree[]> {
  const rows = await folder.readTable<NodeRow>("data", SCHEMA, { optional: OPTIONAL });
  for (const { isLeaf, split, leftNodeId = -1, rightNodeId = -1, nodeId, treeId } of rows) {
    if (!isLeaf && (!split || leftNodeId === -1 || rightNodeId === -1))
      throw folder.invalid(
        `node ${nodeId} of its tree ${treeId} is no leaf, but lacks a split or a child`,
      );
  }
  const column = (valueOf: (row: NodeRow) => number | undefined): NumberColumn => ({
    values: Float64Array.from(rows, (row) => valueOf(row) ?? -1),
  });
  const lists = (listOf: (row: NodeRow) => readonly number[]): NumberColumn => {
    const [all, offsets] = [rows.map(listOf), new Int32Array(rows.length + 1)];
    all.forEach(({ length }, row) => (offsets[row + 1] = offsets[row] + length));
    return { values: Float64Array.from(all.flat()), offsets };
  };
  const setOf = ({ split }: NodeRow): ReturnType<typeof openSet> | undefined =>
    split && split.featureType !== 0 ? openSet(split.categories) : undefined;
  return assembleAll(
    {
      treeID: column((row) => row.treeId),
      id: column((row) => row.nodeId),
      prediction: column((row) => row.predict.predict),
      impurity: column((row) => row.impurity),
      impurityStats: lists((row) => [row.predict.prob]),
      rawCount: column(() => -1),
      gain: column((row) => row.infoGain ?? 0),
      leftChild: column((row) => (row.isLeaf ? -1 : row.leftNodeId)),
      rightChild: column((row) => (row.isLeaf ? -1 : row.rightNodeId)),
      featureIndex: column((row) => row.split?.feature),
      leftCategoriesOrThreshold: lists(
        (row) => setOf(row)?.left ?? (row.split ? [row.split.threshold] : []),
      ),
      numCategories: column((row) => setOf(row)?.numCategories),
    },
    numTrees,
    { rootId: 1, numStats: 1, numFeatures: 2 ** 31 - 1, maxDepth: 30 },
    (reason) => folder.invalid(reason),
  );
}
