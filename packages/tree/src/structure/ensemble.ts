import { sumOf } from "@kindling/core/internal";
import { SparseVector } from "@kindling/linalg";
import { LeafReader } from "./leaf-reader.js";
import { type LeafFiller, Routes } from "./routes.js";
import { statsOf, type Tree } from "./tree.js";

/** What a tree model has learned, be it one tree or many. */
export interface EnsembleData {
  readonly trees: readonly Tree[];
  /** 1 for each tree, unless given. */
  readonly treeWeights?: readonly number[];
  readonly numFeatures: number;
  /** The number of classes that the trees' statistics count. Regression trees have none. */
  readonly numClasses?: number;
  /** A booster of many classes has a score for each, and tree `i` adds to score `i % numOutputs`. */
  readonly numOutputs?: number;
  /** The uid of each tree, if they were loaded. */
  readonly treeUids?: readonly (string | undefined)[];
}

/** Trees, and the ways to read their leaves, each of which is laid out on first use. */
export class Ensemble {
  readonly trees: readonly Tree[];
  readonly treeWeights: readonly number[];
  readonly numFeatures: number;
  readonly numClasses: number;
  readonly numOutputs: number;
  readonly treeUids: readonly (string | undefined)[];
  private laidOut: Routes | undefined;
  private readonly readers: Record<string, LeafReader | undefined> = {};

  constructor({
    trees,
    treeWeights,
    numFeatures,
    numClasses = 0,
    numOutputs = 1,
    treeUids = [],
  }: EnsembleData) {
    this.trees = trees;
    this.treeWeights = Object.freeze(treeWeights ? [...treeWeights] : trees.map(() => 1));
    this.numFeatures = numFeatures;
    this.numClasses = numClasses;
    this.numOutputs = numOutputs;
    this.treeUids = treeUids;
  }

  get routes(): Routes {
    return (this.laidOut ??= new Routes(this.trees));
  }

  /** One more than the last feature that is tested. */
  get minFeatures(): number {
    const last = (most: number, feature: number): number => Math.max(most, feature);
    return 1 + this.trees.reduce((most, { feature }) => feature.reduce(last, most), -1);
  }

  get totalNumNodes(): number {
    return sumOf(this.trees.map(({ right }) => right.length));
  }

  /** Each leaf's prediction times its tree's weight. */
  get predictions(): LeafReader {
    return (this.readers.predictions ??= new LeafReader(
      this.routes,
      1,
      (table, at, tree, node, index) => {
        table[at] = tree.prediction[node] * this.treeWeights[index];
      },
      this.numOutputs,
    ));
  }

  /** The weight of each class at a leaf. */
  get classWeights(): LeafReader {
    return (this.readers.classWeights ??= this.reader(this.numClasses, (table, at, tree, node) =>
      table.set(statsOf(tree, node), at),
    ));
  }

  /** The share of each class at a leaf. A leaf that no weight reached has none. */
  get classShares(): LeafReader {
    const { numClasses } = this;
    return (this.readers.classShares ??= this.reader(numClasses, (table, at, tree, node) => {
      const weight = this.weightOf(tree, node);
      if (weight === 0) return;
      for (let k = 0; k < numClasses; k++)
        table[at + k] = tree.stats[node * numClasses + k] / weight;
    }));
  }

  /** The variance of the training labels at a leaf. */
  get variances(): LeafReader {
    return (this.readers.variances ??= this.reader(1, (table, at, tree, node) => {
      const [weight, sum, squares] = statsOf(tree, node);
      table[at] = weight === 0 ? 0 : (squares - (sum * sum) / weight) / weight;
    }));
  }

  /** A leaf's number among those of its tree, from the left. */
  get leafIndices(): LeafReader {
    let [current, next] = [-1, 0];
    return (this.readers.leafIndices ??= this.reader(1, (table, at, _tree, _node, index) => {
      if (index !== current) [current, next] = [index, 0];
      table[at] = next++;
    }));
  }

  /** One of the trees, alone. */
  member(index: number): Ensemble {
    const { numFeatures, numClasses } = this;
    return new Ensemble({ trees: [this.trees[index]], numFeatures, numClasses });
  }

  /**
   * Each feature's share of the gain of all splits, weighted by the rows that they divide.
   * @param scope With `"perTree"` every tree has an equal say; boosting's trees do not.
   */
  importances(scope: "perTree" | "overall"): SparseVector {
    const sums = new Map<number, number>();
    for (const tree of this.trees) {
      const gains = new Map<number, number>();
      tree.feature.forEach((feature, node) => {
        if (feature < 0) return;
        gains.set(feature, (gains.get(feature) ?? 0) + tree.gain[node] * this.weightOf(tree, node));
      });
      const norm = scope === "perTree" ? sumOf(gains.values()) : 1;
      if (norm === 0) continue;
      for (const [feature, gain] of gains)
        sums.set(feature, (sums.get(feature) ?? 0) + gain / norm);
    }
    const norm = sumOf(sums.values()) || 1;
    const features = Int32Array.from(sums.keys()).sort();
    const shares = Float64Array.from(features, (feature) => (sums.get(feature) ?? 0) / norm);
    return new SparseVector(this.numFeatures, features, shares);
  }

  private weightOf({ stats, numStats }: Tree, node: number): number {
    let weight = stats[node * numStats];
    for (let k = 1; k < this.numClasses; k++) weight += stats[node * numStats + k];
    return weight;
  }

  private reader(width: number, fill: LeafFiller): LeafReader {
    return new LeafReader(this.routes, width, fill);
  }
}
