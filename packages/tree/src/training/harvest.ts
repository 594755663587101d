import { blankTree, type CategorySet, type Tree } from "../structure/tree.js";
import type { Binning } from "./binning.js";
import {
  FeatureKind,
  type FeatureRecord,
  NodeDouble,
  type NodeTable,
  NodeWord,
} from "./records.js";

/** Copies grown trees out of Wasm memory. Pruning merges sibling leaves that predict the same. */
export function harvest(
  nodes: NodeTable,
  numTrees: number,
  binning: Binning,
  prune: boolean,
): Tree[] {
  const { stride, numStats } = nodes;
  const [doubles, words] = [nodes.doubles(), nodes.words()];
  // They keep their children in the table, where boosting still reads the children's rows.
  const merged = new Set<number>();

  /** Prunes below a node, and counts what is left. */
  function settle(node: number): number {
    const left = words[2 * stride * node + NodeWord.left];
    if (left === 0) return 1;
    const size = 1 + settle(left) + settle(left + 1);
    const prediction = doubles[stride * left + NodeDouble.prediction];
    const areAlike =
      size === 3 && prediction === doubles[stride * (left + 1) + NodeDouble.prediction];
    if (!prune || !areAlike) return size;
    merged.add(node);
    doubles[stride * node + NodeDouble.prediction] = prediction;
    return 1;
  }

  function categorySet(start: number, { kind, numCategories }: FeatureRecord): CategorySet {
    const left = setBits(words, start + nodes.leftSet, numCategories);
    // Spark keeps the smaller side in a set, and one of up to four remembers how it was filled.
    if (left.length > Math.min(4, numCategories >> 1)) return { numCategories, left };
    if (kind === FeatureKind.unordered) return { numCategories, left: left.reverse() };
    return { numCategories, left: left.map((_, rank) => words[start + NodeWord.ranked + rank]) };
  }

  /** Copies a node to place `at` and its descendants after it, and gives the next free place. */
  function copy(tree: Tree, node: number, at: number): number {
    const start = stride * node;
    tree.prediction[at] = doubles[start + NodeDouble.prediction];
    tree.impurity[at] = doubles[start + NodeDouble.impurity];
    for (let k = 0; k < numStats; k++)
      tree.stats[at * numStats + k] = doubles[start + NodeDouble.stats + k];
    tree.rawCount[at] = doubles[start + NodeDouble.stats + numStats];
    const left = words[2 * start + NodeWord.left];
    if (left === 0 || merged.has(node)) return at + 1;

    const feature = words[2 * start + NodeWord.feature];
    const bin = words[2 * start + NodeWord.bin];
    tree.feature[at] = feature;
    tree.gain[at] = doubles[start + NodeDouble.gain];
    if (bin >= 0) {
      tree.threshold[at] = binning.thresholds[feature][bin];
    } else {
      tree.categories.set(at, categorySet(2 * start, binning.features[feature]));
    }
    tree.right[at] = copy(tree, left, at + 1);
    return copy(tree, left + 1, tree.right[at]);
  }

  return Array.from({ length: numTrees }, (_, root) => {
    const tree = blankTree(settle(root), numStats);
    copy(tree, root, 0);
    return tree;
  });
}

function setBits(words: Int32Array, start: number, count: number): number[] {
  const bits: number[] = [];
  for (let bit = 0; bit < count; bit++) if ((words[start + (bit >> 5)] >>> bit) & 1) bits.push(bit);
  return bits;
}
