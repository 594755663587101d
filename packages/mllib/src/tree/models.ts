import { jsonDouble, type ModelFolder } from "@kindling/pipeline/internal";
import type { RDD, SparkContext } from "@kindling/sql";
import { depthOf, Ensemble, outline, stagedLoss, type Tree } from "@kindling/tree/internal";
import { runtime } from "@kindling/wasm";
import { invalidArgument } from "../checks.js";
import type { LabeledPoint } from "../labeled-point.js";
import { readPoints } from "../points.js";
import { openModel, saveModel } from "../saved-model.js";
import { Algo, algoOf, type Loss } from "./configuration.js";
import { readTrees, tableOf } from "./node-table.js";
import { type Node, nodeOf } from "./old-form.js";
import { type Combiner, summing, TreePredictor, voting } from "./prediction.js";
import { lossOf } from "./settings.js";

// The first of these names lacks `model` in Spark too.
const TREE_CLASS = "org.apache.spark.mllib.tree.DecisionTreeModel";
const FOREST_CLASS = "org.apache.spark.mllib.tree.model.RandomForestModel";
const BOOSTED_CLASS = "org.apache.spark.mllib.tree.model.GradientBoostedTreesModel";

const roleOf = (algo: Algo): string => (algo === Algo.Classification ? "classifier" : "regressor");
const textOf = (tree: Tree, indent: number): string => outline(tree, indent, ({ left }) => left);

function savedAlgo(folder: ModelFolder, name: unknown): Algo {
  const algo = algoOf(name);
  if (algo) return algo;
  throw folder.invalid(`its algo is ${String(name)}, not Classification or Regression`);
}

/** One tree, as `DecisionTree` learns it. */
export class DecisionTreeModel extends TreePredictor {
  private root: Node | undefined;
  /** @internal */
  protected readonly ensemble: Ensemble;

  /** @internal */
  constructor(
    /** @internal */
    readonly tree: Tree,
    readonly algo: Algo,
  ) {
    super();
    this.ensemble = new Ensemble({ trees: [tree], numFeatures: 0 });
  }

  /** Opens a folder that Spark or Kindling saved. */
  static async load(sc: SparkContext, path: string): Promise<DecisionTreeModel> {
    const { folder, metadata } = await openModel(sc, path, TREE_CLASS);
    const [tree] = await readTrees(folder, 1);
    const model = new DecisionTreeModel(tree, savedAlgo(folder, metadata.algo));
    if (model.numNodes === metadata.numNodes) return model;
    throw folder.invalid(
      `it has ${model.numNodes} nodes, not the ${String(metadata.numNodes)} that it declares`,
    );
  }

  /** The root. */
  get topNode(): Node {
    return (this.root ??= nodeOf(this.tree));
  }

  /** The most splits from the root to a leaf. */
  get depth(): number {
    return depthOf(this.tree);
  }

  /** The number of nodes, leaves included. */
  get numNodes(): number {
    return this.ensemble.totalNumNodes;
  }

  /** The whole tree as text. */
  get toDebugString(): string {
    return `${this.toString()}\n${textOf(this.tree, 2)}`;
  }

  /** Saves to a folder that does not exist yet, in mllib's format. */
  save(sc: SparkContext, path: string): Promise<void> {
    return saveModel(
      sc,
      path,
      TREE_CLASS,
      { algo: this.algo, numNodes: this.numNodes },
      tableOf([this.tree]),
    );
  }

  override toString(): string {
    return `DecisionTreeModel ${roleOf(this.algo)} of depth ${this.depth} with ${this.numNodes} nodes`;
  }

  /** @internal */
  protected combiner(): Combiner {
    return summing(this.ensemble, (prediction) => prediction);
  }
}

abstract class TreeEnsembleModel extends TreePredictor {
  /** @internal */
  protected readonly ensemble: Ensemble;

  constructor(
    readonly algo: Algo,
    readonly trees: readonly DecisionTreeModel[],
    readonly treeWeights: readonly number[],
  ) {
    super();
    if (trees.length === 0 || trees.length !== treeWeights.length) {
      throw invalidArgument(
        `An ensemble needs trees and a weight for each, but got ${trees.length} trees and ${treeWeights.length} weights.`,
      );
    }
    this.ensemble = new Ensemble({
      trees: trees.map(({ tree }) => tree),
      treeWeights,
      numFeatures: 0,
    });
  }

  get numTrees(): number {
    return this.trees.length;
  }

  /** The number of nodes in all trees. */
  get totalNumNodes(): number {
    return this.ensemble.totalNumNodes;
  }

  /** Every tree as text. */
  get toDebugString(): string {
    const parts = this.ensemble.trees.map((tree, index) => `  Tree ${index}:\n${textOf(tree, 4)}`);
    return `${this.toString()}\n${parts.join("")}`;
  }

  override toString(): string {
    return `TreeEnsembleModel ${roleOf(this.algo)} with ${this.numTrees} trees\n`;
  }

  /** @internal */
  protected saveAs(
    sc: SparkContext,
    path: string,
    className: string,
    combiningStrategy: string,
  ): Promise<void> {
    const { algo, trees, treeWeights } = this;
    const metadata = {
      algo,
      treeAlgo: trees[0].algo,
      combiningStrategy,
      treeWeights: treeWeights.map(jsonDouble),
    };
    return saveModel(sc, path, className, { metadata }, tableOf(this.ensemble.trees));
  }
}

async function loadEnsemble(
  sc: SparkContext,
  path: string,
  className: string,
): Promise<[algo: Algo, trees: DecisionTreeModel[], treeWeights: number[]]> {
  const { folder, metadata } = await openModel(sc, path, className);
  const { algo, treeAlgo, treeWeights } = (metadata.metadata ?? {}) as Record<string, unknown>;
  if (!Array.isArray(treeWeights) || !treeWeights.every((weight) => typeof weight === "number")) {
    throw folder.invalid("its treeWeights are not a list of numbers");
  }
  const trees = await readTrees(folder, treeWeights.length);
  const members = trees.map((tree) => new DecisionTreeModel(tree, savedAlgo(folder, treeAlgo)));
  return [savedAlgo(folder, algo), members, treeWeights];
}

/** Trees that vote on a class, or whose predictions are averaged. */
export class RandomForestModel extends TreeEnsembleModel {
  constructor(algo: Algo, trees: readonly DecisionTreeModel[]) {
    super(
      algo,
      trees,
      trees.map(() => 1),
    );
  }

  /** Opens a folder that Spark or Kindling saved. */
  static async load(sc: SparkContext, path: string): Promise<RandomForestModel> {
    const [algo, trees] = await loadEnsemble(sc, path, FOREST_CLASS);
    return new RandomForestModel(algo, trees);
  }

  /** Saves to a folder that does not exist yet, in mllib's format. */
  save(sc: SparkContext, path: string): Promise<void> {
    return this.saveAs(
      sc,
      path,
      FOREST_CLASS,
      this.algo === Algo.Classification ? "Vote" : "Average",
    );
  }

  /** @internal */
  protected combiner(): Combiner {
    const { ensemble, numTrees } = this;
    return this.algo === Algo.Classification
      ? voting(ensemble)
      : summing(ensemble, (sum) => sum / numTrees);
  }
}

/** Regression trees whose weighted sum is the prediction or, if it is above 0, means class 1. */
export class GradientBoostedTreesModel extends TreeEnsembleModel {
  /** Opens a folder that Spark or Kindling saved. */
  static async load(sc: SparkContext, path: string): Promise<GradientBoostedTreesModel> {
    return new GradientBoostedTreesModel(...(await loadEnsemble(sc, path, BOOSTED_CLASS)));
  }

  /** Saves to a folder that does not exist yet, in mllib's format. */
  save(sc: SparkContext, path: string): Promise<void> {
    return this.saveAs(sc, path, BOOSTED_CLASS, "Sum");
  }

  /** The mean loss on some points after one tree, two trees and so on. */
  evaluateEachIteration(data: RDD<LabeledPoint>, loss: Loss): Promise<number[]> {
    return runtime.withArena(async (arena) => {
      const measure = lossOf(loss);
      const rows = await readPoints(arena, data, "evaluateEachIteration");
      this.checkSize(rows.features.numCols);
      return stagedLoss(
        this.ensemble,
        { ...rows, features: rows.features.pack(arena) },
        measure,
        this.algo === Algo.Classification,
      );
    });
  }

  /** @internal */
  protected combiner(): Combiner {
    return summing(
      this.ensemble,
      this.algo === Algo.Classification ? (sum) => Number(sum > 0) : (sum) => sum,
    );
  }
}
