import { type Arena, runtime } from "@kindling/wasm";
import type { Binning } from "./binning.js";
import { type NodeTable, NodeWord, type Plan } from "./records.js";

/** Below these sizes, exact sums of every feature cost less than screening. */
const FEWEST_COLUMNS = 6;
const FEWEST_ROWS = 4096;
const FEWEST_NODE_ROWS = 256;
/** The most memory for the sketches of one level. Nodes that get none are summed exactly. */
const LEVEL_BYTES = 2 ** 25;
/** Fewer additions than this are not worth another thread. */
const PART_ELEMENTS = 2 ** 18;
/** The fewest of the data's rows that a thread takes at a time. */
const RUN_ROWS = 2048;
/** The same for work that only looks at each label. */
const SCANNED_ROWS = 2 ** 16;

/** A node to sketch and, unless it is a root, its sibling and their parent's sketch. */
interface Family {
  readonly node: number;
  readonly sibling: number;
  readonly rest: number;
}

function largestMagnitude(values: number, length: number): number {
  const chunks = Math.ceil(length / SCANNED_ROWS);
  return runtime.withArena((arena) => {
    const results = arena.reserve(Float64Array, chunks);
    runtime.parallel(
      "treeLargestMagnitudes",
      { chunks },
      SCANNED_ROWS,
      values,
      length,
      results.address,
    );
    return Math.max(...results.view());
  });
}

/**
 * Rules out features before a regression tree's exact sums are taken.
 *
 * Spark's choice between equal splits hangs on the rounding of sums taken in row order, which
 * forbids sharing a sum between threads or finding it by subtraction. So those shortcuts only make a
 * sketch, and every feature that comes within the worst possible rounding error of the sketch's
 * best, usually just one, is then summed in Spark's way.
 */
export class Screen {
  private readonly tileBytes: number;
  private readonly sketchBytes: number;
  private readonly slotBytes: number;
  /** The sketch of each node of the last level that had one. */
  private sketches = new Map<number, number>();
  private readonly spareSlots: number[] = [];
  private slotsLeft: number;
  private numRows = 0;
  private margin = 0;

  /** Whether screening applies and pays. Without weights, a sketch's counts are exact. */
  static suits(plan: Plan, numRows: number): boolean {
    const { weights, binBytes, numColumns } = plan;
    return (
      weights === 0 && binBytes === 1 && numColumns >= FEWEST_COLUMNS && numRows >= FEWEST_ROWS
    );
  }

  constructor(
    private readonly arena: Arena,
    private readonly plan: Plan,
    private readonly planAddress: number,
    private readonly nodes: NodeTable,
    binning: Binning,
  ) {
    const numBins = binning.features.reduce((most, { numCells }) => Math.max(most, numCells), 0);
    this.tileBytes = 128 * Math.min(256, numBins);
    this.sketchBytes = this.tileBytes * Math.ceil(plan.numColumns / 8);
    this.slotBytes = this.sketchBytes + 64 * Math.ceil(plan.numColumns / 16);
    this.slotsLeft = Math.floor(LEVEL_BYTES / this.slotBytes);
  }

  /** Gets ready for new trees, on labels that may have changed. */
  restart(numRows: number): void {
    this.spareSlots.push(...this.sketches.values());
    this.sketches.clear();
    this.numRows = numRows;
    // A sum of n terms is out by at most n·ε times the sum of their magnitudes, and a score, Spark's
    // or a sketch's, by a few such errors times the largest label. A bag draws about as many rows
    // as there are, and never twice as many.
    const largest = largestMagnitude(this.plan.labels, numRows);
    this.margin = 16 * (numRows + 1024) * Number.EPSILON * 2 * numRows * largest ** 2;
  }

  /** Shortens the candidate lists of the roots, or else of the last level's children. */
  narrow(roots: readonly number[]): void {
    const wanted =
      roots.length > 0 ? roots.map((node) => ({ node, sibling: 0, rest: 0 })) : this.children();
    this.sketches = new Map();
    const families = wanted.flatMap((family) => {
      const sketch = this.takeSlot();
      if (sketch === undefined) {
        if (family.rest) this.spareSlots.push(family.rest);
        return [];
      }
      this.sketches.set(family.node, sketch);
      if (family.rest) this.sketches.set(family.sibling, family.rest);
      return [{ ...family, sketch }];
    });
    if (families.length > 0) runtime.withArena((arena) => this.screen(arena, families));
  }

  private screen(arena: Arena, families: readonly (Family & { sketch: number })[]): void {
    const { plan, planAddress, nodes, tileBytes, sketchBytes } = this;
    const rows = families.reduce((sum, { node }) => sum + this.word(node, NodeWord.numRows), 0);
    // A sketch's rounding never reaches the tree, so this cut may follow the thread count.
    const worthwhile =
      (rows * plan.numColumns) / Math.max(PART_ELEMENTS, families.length * sketchBytes);
    const parts = Math.min(runtime.threads, Math.ceil(worthwhile) || 1);
    const tasks = families.flatMap(({ node, sketch, sibling, rest }) => {
      return [
        node,
        sketch,
        arena.reserve(Uint8Array, (parts - 1) * sketchBytes).address,
        sibling,
        rest,
      ];
    });
    const inputs = [
      planAddress,
      nodes.address,
      arena.copy(Int32Array.from(tasks)).address,
    ] as const;
    const sketching = { chunks: parts, scratchBytes: 32 * families.length };
    const runRows =
      parts === 1 ? this.numRows : Math.max(RUN_ROWS, Math.ceil(this.numRows / (48 * parts)));
    runtime.parallel(
      "treeSketchRows",
      sketching,
      arena.zeros(Int32Array, 1).address,
      runRows,
      this.numRows,
      ...inputs,
      families.length,
      tileBytes,
      sketchBytes,
    );
    const screening = { chunks: families.length, scratchBytes: 8 * plan.numColumns };
    runtime.parallel(
      "treeScreenNodes",
      screening,
      ...inputs,
      tileBytes,
      sketchBytes,
      parts,
      this.margin,
    );
  }

  /** The smaller child of each sketched node, whose sibling is the rest of that sketch. */
  private children(): Family[] {
    return [...this.sketches].flatMap(([parent, rest]) => {
      const left = this.word(parent, NodeWord.left);
      const size = (node: number): number => this.word(node, NodeWord.numRows);
      if (left !== 0) {
        const [node, sibling] = size(left) <= size(left + 1) ? [left, left + 1] : [left + 1, left];
        const isWorthIt = this.word(sibling, NodeWord.isOpen) && size(sibling) >= FEWEST_NODE_ROWS;
        if (isWorthIt) return [{ node, sibling, rest }];
      }
      this.spareSlots.push(rest);
      return [];
    });
  }

  private takeSlot(): number | undefined {
    if (this.spareSlots.length > 0 || this.slotsLeft === 0) return this.spareSlots.pop();
    this.slotsLeft--;
    return this.arena.reserve(Uint8Array, this.slotBytes).address;
  }

  private word(node: number, field: number): number {
    return this.nodes.words()[2 * node * this.nodes.stride + field];
  }
}
