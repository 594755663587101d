import type { NumberColumn, NumberColumns } from "@kindling/pipeline/internal";
import { blankTree, type CategorySet, type Tree } from "./tree.js";

/** Spark grows no tree deeper than 30, but other tools write its format too. */
const MAX_DEPTH = 1000;

export interface TreeShape {
  readonly rootId: number;
  readonly numStats: number;
  readonly numFeatures: number;
  readonly maxDepth?: number;
}

const isIndex = (value: number, limit: number): boolean =>
  Number.isInteger(value) && value >= 0 && value < limit;

function isSound({ numCategories, left }: CategorySet): boolean {
  for (let i = 0; i < left.length; i++) if (!isIndex(left[i], numCategories)) return false;
  return numCategories > 0 && (left.length < 2 || new Set(left).size === left.length);
}

/**
 * Puts saved nodes together, and throws what `refuse` makes of a reason if they are no tree.
 * @param rows The row of each of the tree's nodes, by its id. A node that is placed gets -1.
 */
function assemble(
  columns: NumberColumns,
  rows: Map<number, number>,
  { rootId, numStats, numFeatures, maxDepth = MAX_DEPTH }: TreeShape,
  refuse: (reason: string) => Error,
): Tree {
  const { values: stats, offsets: statsAt } = columns.impurityStats as Required<NumberColumn>;
  const { values: tests, offsets: testsAt } =
    columns.leftCategoriesOrThreshold as Required<NumberColumn>;
  const { prediction, impurity, rawCount, gain, leftChild, rightChild, featureIndex } = columns;
  const tree: { -readonly [Key in keyof Tree]: Tree[Key] } = blankTree(rows.size, numStats);

  const placeTest = (id: number, row: number, at: number): void => {
    const feature = featureIndex.values[row];
    if (!isIndex(feature, numFeatures))
      throw refuse(`splits node ${id} on feature ${feature}, which the model does not have`);
    tree.feature[at] = feature;
    tree.gain[at] = gain.values[row];
    if (columns.missingLeft?.values[row] === 1)
      (tree.missingLeft ??= new Uint8Array(rows.size))[at] = 1;
    const numCategories = columns.numCategories.values[row];
    const first = testsAt[row];
    const count = testsAt[row + 1] - first;
    if (numCategories === -1) {
      if (count !== 1) throw refuse(`has ${count} thresholds at node ${id}, not one`);
      tree.threshold[at] = tests[first];
      return;
    }
    const set = { numCategories, left: [] as number[] };
    for (let k = 0; k < count; k++) set.left.push(tests[first + k]);
    if (!isSound(set))
      throw refuse(`splits node ${id} by categories that are repeated or out of range`);
    tree.categories.set(at, set);
  };

  const place = (id: number, at: number, depth: number): number => {
    const row = rows.get(id);
    if (row === undefined) throw refuse(`has no node ${id}`);
    if (row < 0) throw refuse(`reaches node ${id} twice, by a cycle or a shared child`);
    if (depth > maxDepth) throw refuse(`is deeper than the limit of ${maxDepth}`);
    rows.set(id, -1);
    const first = statsAt[row];
    for (let k = 0; k < numStats; k++) tree.stats[at * numStats + k] = stats[first + k];
    tree.prediction[at] = prediction.values[row];
    tree.impurity[at] = impurity.values[row];
    const count = rawCount.values[row];
    // Spark 2 did not save it.
    tree.rawCount[at] = Number.isNaN(count) ? -1 : count;
    const leftId = leftChild.values[row];
    const rightId = rightChild.values[row];
    if (leftId === -1 && rightId === -1) return at + 1;
    placeTest(id, row, at);
    return place(rightId, (tree.right[at] = place(leftId, at + 1, depth + 1)), depth + 1);
  };
  if (place(rootId, 0, 0) === rows.size) return tree;
  throw refuse(`never reaches its node ${[...rows].find(([, row]) => row >= 0)?.[0]}`);
}

/**
 * The trees in a saved table of nodes, of which nothing can be trusted. They must be numbered from 0.
 * @param columns By the names of spark.ml's table. A single tree needs no `treeID`.
 */
export function assembleAll(
  columns: NumberColumns,
  numTrees: number,
  shape: TreeShape,
  invalid: (reason: string) => Error,
): Tree[] {
  if (numTrees === 0) throw invalid("it has no trees");
  const { treeID, id, impurityStats } = columns;
  const { offsets: statsAt } = impurityStats as Required<NumberColumn>;
  const groups = Array.from({ length: numTrees }, () => new Map<number, number>());
  for (let row = 0; row < id.values.length; row++) {
    const tree = treeID ? treeID.values[row] : 0;
    const rows = groups[tree] as Map<number, number> | undefined;
    if (!rows) throw invalid(`it has ${numTrees} trees, but nodes of tree ${tree}`);
    const { size } = rows;
    if (rows.set(id.values[row], row).size === size)
      throw invalid(`its tree ${tree} has two nodes with the same id`);
    // Checked before a tree's arrays are made, so that they are no larger than the table.
    const numStats = statsAt[row + 1] - statsAt[row];
    if (numStats !== shape.numStats)
      throw invalid(
        `its tree ${tree} has ${numStats} statistics at node ${id.values[row]}, not ${shape.numStats}`,
      );
  }
  return groups.map((rows, index) =>
    assemble(columns, rows, shape, (reason) => invalid(`its tree ${index} ${reason}`)),
  );
}
