import type { Vector } from "@kindling/linalg";
import { type RowWalker, rowWalker } from "./row-walker.js";
import { ALWAYS_LEFT, SplitTests } from "./split-tests.js";
import { depthOf, type Tree } from "./tree.js";

/** Writes the values of one leaf into `table`, from `at` on. */
export type LeafFiller = (
  table: Float64Array,
  at: number,
  tree: Tree,
  node: number,
  treeIndex: number,
) => void;

/** What the kernel walks many rows by. */
export interface KernelRoutes {
  readonly tests: SplitTests;
  /** Two for each route: the bit of its test, and the route on the left. A leaf leads left, back to itself. */
  readonly links: Int32Array;
}

/**
 * The trees of a model, laid out for walking. Each node has a number, its route. Tree `t` starts at
 * route `t`; a left child's route is even, and its sibling's comes next. Walking past a leaf does no harm.
 */
export class Routes {
  readonly depths: Int32Array;
  /** For each tree, the route of each node. */
  private readonly placements: Int32Array[];
  private readonly count: number;
  private walker: RowWalker | undefined;
  private kernelRoutes: KernelRoutes | undefined;

  constructor(private readonly trees: readonly Tree[]) {
    this.depths = Int32Array.from(trees, (tree) => depthOf(tree));
    let next = trees.length + (trees.length % 2);
    this.placements = trees.map(({ right }, root) => {
      const routes = new Int32Array(right.length).fill(root, 0, 1);
      for (let node = 0; node < right.length; node++) {
        if (right[node] < 0) continue;
        routes[node + 1] = next++;
        routes[right[node]] = next++;
      }
      return routes;
    });
    this.count = next;
  }

  get forKernel(): KernelRoutes {
    return (this.kernelRoutes ??= this.layOutForKernel());
  }

  /** A table of `width` values for each route, of which `fill` writes those of each leaf. */
  tabulate(width: number, fill: LeafFiller): Float64Array {
    const table = new Float64Array(width * this.count);
    this.trees.forEach((tree, index) => {
      const routes = this.placements[index];
      for (let node = 0; node < routes.length; node++) {
        if (tree.right[node] < 0) fill(table, width * routes[node], tree, node, index);
      }
    });
    return table;
  }

  /** The route of the leaf that a row reaches in each tree. The next call overwrites the array. */
  walk(features: Vector): Int32Array {
    this.walker ??= rowWalker(this.trees, this.placements, this.depths, this.count);
    return this.walker(features);
  }

  private layOutForKernel(): KernelRoutes {
    const tests = new SplitTests(this.trees);
    const links = new Int32Array(2 * this.count);
    this.trees.forEach((tree, index) => {
      const routes = this.placements[index];
      for (let node = 0; node < routes.length; node++) {
        const isLeaf = tree.right[node] < 0;
        links[2 * routes[node]] = isLeaf ? ALWAYS_LEFT : tests.bitOf(tree, node);
        links[2 * routes[node] + 1] = routes[isLeaf ? node : node + 1];
      }
    });
    return { tests, links };
  }
}
