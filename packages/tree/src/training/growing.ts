import { KindlingError } from "@kindling/core";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import type { Tree } from "../structure/tree.js";
import type { Bag } from "./bagging.js";
import { type Binning, binRows, planBinning, transposeBins } from "./binning.js";
import { featuresPerNode } from "../feature-subsets.js";
import { harvest } from "./harvest.js";
import { March } from "./marching.js";
import {
  FeatureKind,
  IMPURITY_CODES,
  NodeTable,
  NodeWord,
  type Plan,
  writePlan,
} from "./records.js";
import { Screen } from "./screening.js";
import type { TrainingRows, TreeSettings } from "./settings.js";
import { sharedBins } from "./shared-bins.js";
import { splitNodes, type WrittenPlan } from "./splitting.js";
import { scalaMapOrder } from "./tree-order.js";

/** Up to this much data can be read at random without waiting for main memory. */
const CACHE_BYTES = 3 * 2 ** 20;

/** Up to this many columns a row are cheaper to read from columns than from rows. */
const FEW_COLUMNS = 4;

/** Grows trees on one set of binned rows. Their labels may change between one call and the next. */
export class Grower {
  readonly binning: Binning;
  readonly nodes: NodeTable;
  readonly plan: Plan;
  readonly planAddress: number;
  private readonly numRows: number;
  private readonly perNode: number;
  /** The features that have a split to try. */
  private readonly usable: Block<Int32Array>;
  private readonly random: Block<BigInt64Array>;
  private readonly screen: Screen | undefined;
  /** The plan again, with the bins column by column, for nodes that are left with few candidates. */
  readonly columnPlan: WrittenPlan | undefined;

  constructor(
    arena: Arena,
    rows: TrainingRows,
    private readonly settings: TreeSettings,
  ) {
    const { numRows, numCols } = rows.features;
    const key = `bins ${settings.maxBins} ${settings.numClasses} ${settings.seed}`;
    const { binning, bins } = sharedBins(rows.workspace, arena, key, (home) => {
      const binning = planBinning(home, rows, settings);
      return { binning, bins: binRows(home, rows.features, binning) };
    });
    const { features } = binning;
    const perNode = featuresPerNode(settings.featureSubsetStrategy, numCols);
    if (perNode === undefined)
      throw new KindlingError("INTERNAL_ERROR", "Unknown feature subsets.");
    const numStats = settings.impurity === "variance" ? 3 : settings.numClasses;
    const maxCategories = features.reduce(
      (most, { kind, numCells }) =>
        kind === FeatureKind.continuous ? most : Math.max(most, numCells),
      0,
    );
    const cells = Int32Array.from(features, ({ numCells }) => numCells).sort();
    const mostCells = cells.subarray(-perNode).reduce((sum, count) => sum + count, 0);

    this.nodes = new NodeTable(arena, numStats, maxCategories);
    this.plan = {
      minWeight: settings.minWeightFractionPerNode * binning.totalWeight,
      minInfoGain: settings.minInfoGain,
      minInstances: settings.minInstancesPerNode,
      features: binning.address,
      numFeatures: numCols,
      bins,
      numColumns: binning.numColumns,
      binBytes: binning.binBytes,
      rowStride: binning.numColumns * binning.binBytes,
      columnStride: binning.binBytes,
      labels: rows.labels.address,
      weights: rows.weights?.address ?? 0,
      impurity: IMPURITY_CODES[settings.impurity],
      numStats,
      maxDepth: settings.maxDepth,
      maxCategories,
      nodeBytes: 8 * this.nodes.stride,
      histogramBytes: 8 * (numStats + 1) * mostCells,
      featureBytes: 8 * (numStats + 1) * cells[numCols - 1],
      isLarge: Number(numRows * (binning.numColumns * binning.binBytes + 8) > CACHE_BYTES),
    };
    this.planAddress = writePlan(arena, this.plan);
    this.binning = binning;
    this.numRows = numRows;
    this.perNode = perNode;
    this.usable = arena.copy(
      Int32Array.from(features.keys()).filter((at) => features[at].numSplits > 0),
    );
    this.random = arena.reserve(BigInt64Array, 1);
    if (
      settings.impurity === "variance" &&
      perNode === numCols &&
      Screen.suits(this.plan, numRows)
    ) {
      this.screen = new Screen(arena, this.plan, this.planAddress, this.nodes, binning);
      if (this.plan.isLarge) {
        const byColumn = transposeBins(arena, bins, numRows, binning.numColumns);
        const plan = { ...this.plan, bins: byColumn, rowStride: 1, columnStride: numRows };
        this.columnPlan = { plan, address: writePlan(arena, plan) };
      }
    }
  }

  /** Grows a tree on each bag, all a level at a time. `afterPass` gets the passes done. */
  async grow(
    arena: Arena,
    bags: readonly Bag[],
    seed: bigint,
    afterPass: (passes: number) => Promise<void>,
  ): Promise<Tree[]> {
    const { nodes, plan, planAddress, settings } = this;
    this.plant(bags);
    this.random.view()[0] = BigInt.asUintN(48, seed ^ 0x5deece66dn);
    this.screen?.restart(this.numRows);
    const stack = Array.from(bags.keys());
    const mayMarch = !this.screen && March.suits(plan, this.binning, bags);
    let march = mayMarch
      ? new March(arena, plan, planAddress, nodes, bags, this.numRows)
      : undefined;
    for (let pass = 0; stack.length > 0; pass++) {
      runtime.withArena((temporary) => {
        const count = this.assignCandidates(temporary, stack);
        const group = Int32Array.from(stack.splice(stack.length - count)).reverse();
        if (stack.length > 0 || !march?.split(temporary, group)) {
          march?.end(temporary, Int32Array.from([...stack, ...group]));
          march = undefined;
          this.screen?.narrow(pass === 0 ? [...group] : []);
          splitNodes(temporary, this.planFor(group), this.binning.features, nodes, group);
        }
        this.stackChildren(group, stack);
      });
      await afterPass(pass + 1);
    }
    return harvest(nodes, bags.length, this.binning, settings.pruneTree);
  }

  /** The plan whose layout of bins suits some nodes. */
  private planFor(group: Int32Array): WrittenPlan {
    const rowPlan = { plan: this.plan, address: this.planAddress };
    if (this.columnPlan === undefined) return rowPlan;
    const [words, stride] = [this.nodes.words(), 2 * this.nodes.stride];
    let excess = 0;
    for (const node of group) {
      const at = stride * node;
      excess += words[at + NodeWord.numRows] * (words[at + NodeWord.numCandidates] - FEW_COLUMNS);
    }
    return excess > 0 ? rowPlan : this.columnPlan;
  }

  private plant(bags: readonly Bag[]): void {
    const { nodes } = this;
    nodes.length = 0;
    nodes.extend(bags.length);
    const words = nodes.words().fill(0, 0, 2 * nodes.stride * bags.length);
    bags.forEach(({ address, length }, tree) => {
      const at = 2 * nodes.stride * tree;
      words[at + NodeWord.tree] = tree;
      words[at + NodeWord.rows] = address;
      words[at + NodeWord.numRows] = length;
      words[at + NodeWord.isOpen] = 1;
    });
  }

  /** Gives nodes from the top of the stack their features, and says how many make up this pass. */
  private assignCandidates(arena: Arena, stack: readonly number[]): number {
    const { nodes, plan, perNode } = this;
    if (perNode === plan.numFeatures) {
      // With nothing drawn, Spark's grouping of nodes has no effect on the trees.
      const words = nodes.words();
      for (const node of stack) {
        words[2 * nodes.stride * node + NodeWord.candidates] = this.usable.address;
        words[2 * nodes.stride * node + NodeWord.numCandidates] = this.usable.length;
      }
      return stack.length;
    }
    const maxBins = Math.floor((this.settings.maxMemoryInMB * 2 ** 20) / (8 * plan.numStats));
    const mostLists = Math.min(stack.length, Math.floor(maxBins / perNode) + 2);
    const lists = arena.reserve(Int32Array, mostLists * perNode).address;
    return runtime.kernels.treeDrawCandidates(
      this.planAddress,
      nodes.address,
      arena.copy(Int32Array.from(stack)).address,
      stack.length,
      this.random.address,
      perNode,
      maxBins,
      lists,
    );
  }

  private stackChildren(group: Int32Array, stack: number[]): void {
    const words = this.nodes.words();
    const stride = 2 * this.nodes.stride;
    const childrenByTree = new Map<number, number[]>();
    for (const node of group) {
      const tree = words[stride * node + NodeWord.tree];
      const left = words[stride * node + NodeWord.left];
      let children = childrenByTree.get(tree);
      if (!children) childrenByTree.set(tree, (children = []));
      if (left === 0) continue;
      if (words[stride * left + NodeWord.isOpen]) children.push(left);
      if (words[stride * (left + 1) + NodeWord.isOpen]) children.push(left + 1);
    }
    for (const tree of scalaMapOrder([...childrenByTree.keys()])) {
      for (const child of childrenByTree.get(tree) ?? []) stack.push(child);
    }
  }
}
