import { type Arena, type Block, runtime } from "@kindling/wasm";
import type { Bag } from "./bagging.js";
import type { Binning } from "./binning.js";
import { FeatureKind, IMPURITY_CODES, type NodeTable, NodeWord, type Plan } from "./records.js";

/** A tree's histograms for a level are written at random, so they must stay near the processor. */
const LEVEL_BYTES = 2 ** 22;
/** As in the kernel, which takes so many of the data's rows at a time. */
const BLOCK_ROWS = 1024;
/** With fewer rows than this in each, trees are not worth sharing out. */
const FEWEST_ROWS = 4096;
const MOST_SLOTS = 2 ** 14;
const MARCH_WORDS = 8;

/** What a tree keeps from one level to the next. */
interface Trail {
  readonly rows: number;
  readonly blockSizes: number;
  numRows: number;
  parents: number[];
}

/**
 * Grows the upper levels of a forest, a tree to a thread, without dividing its row lists. A list
 * for each node would send every read to a different part of memory.
 */
export class March {
  private readonly trails: Trail[];

  static suits(plan: Plan, { features }: Binning, bags: readonly Bag[]): boolean {
    // Weights are summed for each subset of unordered categories, which takes a node's own list.
    const needsLists =
      plan.weights !== 0 && features.some(({ kind }) => kind === FeatureKind.unordered);
    const isWorthSharing = bags[0].length >= FEWEST_ROWS && bags.length >= 2 * runtime.threads;
    return plan.binBytes === 1 && !needsLists && isWorthSharing;
  }

  constructor(
    arena: Arena,
    private readonly plan: Plan,
    private readonly planAddress: number,
    private readonly nodes: NodeTable,
    bags: readonly Bag[],
    numRows: number,
  ) {
    this.trails = bags.map(({ address, length }) => ({
      rows: address,
      numRows: length,
      blockSizes: arena.zeros(Int32Array, Math.ceil(numRows / BLOCK_ROWS)).address,
      parents: [],
    }));
  }

  /** Splits all the open nodes, or says that it cannot. */
  split(arena: Arena, open: Int32Array): boolean {
    const { plan, nodes } = this;
    const levels = this.byTree(open);
    const most = levels.reduce((count, { length }) => Math.max(count, length), 0);
    const [words, stride] = [nodes.words(), 2 * nodes.stride];
    const counts = open.map((node) => words[stride * node + NodeWord.numCandidates]).sort();
    // Classes without weights are counted in 32 bits, which touches a third of a histogram or so.
    const isCounted = plan.impurity !== IMPURITY_CODES.variance && plan.weights === 0;
    if (
      counts[0] === 0 ||
      most > MOST_SLOTS ||
      most * plan.histogramBytes > LEVEL_BYTES * (isCounted ? 3 : 1)
    )
      return false;

    const width = 4 * Math.ceil(counts[counts.length - 1] / 4);
    const nodeBytes = 32 + 8 * width + plan.histogramBytes;
    const fixedBytes = 2048 * (plan.numStats + 1) + 16 * plan.maxCategories + this.turnBytes + 64;
    const { trails, marches } = this.write(arena, levels, nodes.extend(2 * open.length));
    const work = { chunks: trails.length, scratchBytes: fixedBytes + most * nodeBytes };
    runtime.parallel(
      "treeMarchLevel",
      work,
      this.planAddress,
      nodes.address,
      marches.address,
      width,
    );
    trails.forEach((trail, index) => (trail.numRows = marches.view()[MARCH_WORDS * index + 1]));
    levels.forEach((level, tree) => (this.trails[tree].parents = level));
    return true;
  }

  /** Gives each of the open nodes its own list of rows. */
  end(arena: Arena, open: Int32Array): void {
    if (this.trails.every(({ parents }) => parents.length === 0)) return;
    const { trails, marches } = this.write(arena, this.byTree(open), 0);
    const longest = trails.reduce((most, { numRows }) => Math.max(most, numRows), 0);
    const work = { chunks: trails.length, scratchBytes: 2 * this.turnBytes + 4 * longest };
    runtime.parallel("treeDealRows", work, this.planAddress, this.nodes.address, marches.address);
  }

  private get turnBytes(): number {
    return 40 * this.trails.reduce((most, { parents }) => Math.max(most, parents.length), 1);
  }

  private byTree(open: Int32Array): number[][] {
    const [words, stride] = [this.nodes.words(), 2 * this.nodes.stride];
    const levels = this.trails.map((): number[] => []);
    for (const node of open) levels[words[stride * node + NodeWord.tree]].push(node);
    return levels;
  }

  /** Writes a `March` record for each tree that is still growing. */
  private write(
    arena: Arena,
    levels: number[][],
    firstChild: number,
  ): { trails: Trail[]; marches: Block<Uint32Array> } {
    const list = (indices: number[]): number[] => [
      arena.copy(Int32Array.from(indices)).address,
      indices.length,
    ];
    const words = this.trails.flatMap(({ rows, numRows, blockSizes, parents }, tree) => {
      if (levels[tree].length === 0) return [];
      const record = [
        rows,
        numRows,
        blockSizes,
        ...list(parents),
        ...list(levels[tree]),
        firstChild,
      ];
      firstChild += 2 * levels[tree].length;
      return record;
    });
    const trails = this.trails.filter((_, tree) => levels[tree].length > 0);
    return { trails, marches: arena.copy(Uint32Array.from(words)) };
  }
}
