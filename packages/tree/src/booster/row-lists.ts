import { type Arena, type Block, runtime } from "@kindling/wasm";
import { divideList, type RowList } from "../training/dividing.js";
import type { BoosterRows } from "./settings.js";

/** Scoring this many rows is worth handing to another thread. */
const CHUNK_ROWS = 2 ** 14;

/** The rows at a node: those that the tree learns from, and those that only need its prediction. */
export interface NodeRows {
  readonly drawn: RowList;
  readonly others: RowList;
}

/** Takes every row down a growing tree, so that no row has to walk the finished one. */
export class RowLists {
  private readonly numRows: number;
  private readonly drawn: Block<Int32Array>;
  private readonly others: Block<Int32Array>;
  /** Where a root's parts go, which keeps its own lists for the next tree. */
  private readonly home: number;

  constructor(
    arena: Arena,
    private readonly rows: BoosterRows,
  ) {
    const numRows = (this.numRows = rows.bins.numRows);
    this.drawn = arena.reserve(Int32Array, numRows);
    this.others = arena.reserve(Int32Array, numRows);
    this.home = arena.reserve(Int32Array, numRows).address;
  }

  /** The rows of a root, which learns from about a share `rate` of those that are not held out. */
  draw(rate: number, seed: number): NodeRows {
    const { numRows, drawn, others, home } = this;
    const heldOut = this.rows.heldOut?.address ?? 0;
    const length = runtime.kernels.boosterDrawRows(
      numRows,
      heldOut,
      rate,
      seed,
      drawn.address,
      others.address,
    );
    return {
      drawn: { address: drawn.address, length, home },
      others: { address: others.address, length: numRows - length, home: home + 4 * length },
    };
  }

  /** The rows of a node's children. */
  divide({ drawn, others }: NodeRows, column: number, goesLeft: Uint8Array): [NodeRows, NodeRows] {
    const bins = this.rows.binsByColumn + column * this.numRows;
    const divider = { column: bins, rowStride: 1, shift: 0, goesLeft };
    const [own, rest] = [divideList(drawn, divider), divideList(others, divider)];
    return [
      { drawn: own[0], others: rest[0] },
      { drawn: own[1], others: rest[1] },
    ];
  }

  /** Adds each leaf's value to the scores of its rows. */
  addValues(
    leaves: readonly { rows: NodeRows; value: number }[],
    factor: number,
    scores: number,
  ): void {
    const table = leaves.flatMap(({ rows, value }) =>
      [rows.drawn, rows.others].flatMap(({ address, length }) =>
        length > 0 ? [address, length, value * factor] : [],
      ),
    );
    runtime.withArena((arena) => {
      const { address } = arena.copy(Float64Array.from(table));
      runtime.parallel(
        "boosterAddLeaves",
        { chunks: Math.ceil(this.numRows / CHUNK_ROWS) },
        CHUNK_ROWS,
        address,
        table.length / 3,
        scores,
      );
    });
  }
}
