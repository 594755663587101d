import type { ColumnVector, StringColumn, VectorColumn } from "@kindling/columns/internal";
import { compareUtf8 } from "@kindling/core/internal";
import { type Arena, type Block, runtime, type Work } from "@kindling/wasm";
import { cellsOf } from "../engine/cells.js";
import { compareCells } from "../engine/ordering.js";
import { addressOf, type FlatValues, storageOf } from "./storage.js";

export interface SortColumn {
  readonly column: ColumnVector;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

const ROWS_PER_TASK = 16_384;
/** The kernel's bucket counts: seventeen levels of 2,049. */
const SCRATCH_BYTES = 17 * 2049 * 4;

type Pass = [
  work: Work,
  taskRows: number,
  length: number,
  order: number,
  ties: number,
  nextTies: number,
  spare: number,
  descending: boolean,
];

/** Each item's place among the distinct items. */
function ranksOf<T>(items: readonly T[], compare: (a: T, b: T) => number): Int32Array {
  const order = Array.from(items.keys()).sort((a, b) => compare(items[a], items[b]));
  const ranks = new Int32Array(items.length);
  for (let i = 1; i < order.length; i++) {
    ranks[order[i]] =
      ranks[order[i - 1]] + (compare(items[order[i - 1]], items[order[i]]) === 0 ? 0 : 1);
  }
  return ranks;
}

function stringRanks({ values, dictionary }: StringColumn): Int32Array {
  const { strings } = dictionary;
  // Without surrogates, JavaScript's own order is that of code points, and much the faster.
  const isPlain = !strings.some((text) => /[\ud800-\udfff]/.test(text));
  const ranks = ranksOf(strings, isPlain ? (a, b) => (a < b ? -1 : a > b ? 1 : 0) : compareUtf8);
  return values.map((code) => ranks[code] ?? 0);
}

/** Puts rows in order, one column after another. */
export class RowSorter {
  private readonly order: Block<Int32Array>;
  private readonly spare: Block<Int32Array>;
  private readonly ties: Block<Uint8Array>;
  private readonly nextTies: Block<Uint8Array>;

  constructor(
    arena: Arena,
    private readonly length: number,
  ) {
    this.order = arena.reserve(Int32Array, length);
    this.spare = arena.reserve(Int32Array, length);
    this.ties = arena.zeros(Uint8Array, length);
    this.nextTies = arena.zeros(Uint8Array, length);
    const order = this.order.view();
    for (let row = 0; row < length; row++) order[row] = row;
    this.nextTies.view().fill(1, 1);
  }

  /** The rows in their order so far. */
  rows(): Int32Array {
    return this.order.view().slice();
  }

  /** 1 at each position whose row equals the one before it in every column so far. */
  tied(): Uint8Array {
    return this.nextTies.view().slice();
  }

  /** Orders the rows that are still tied by one more column. */
  refine({ column, descending, nullsFirst }: SortColumn): void {
    if (!this.nextTies.view().includes(1)) return;
    const { valid } = column;
    if (valid) this.byValues(valid, undefined, !nullsFirst);
    switch (column.kind) {
      case "string":
        return this.byValues(stringRanks(column), valid, descending);
      case "vector":
        return this.byVectors(column, descending);
      case "binary":
      case "list":
      case "struct":
      case "matrix":
        return this.byValues(ranksOf(cellsOf(column), compareCells), valid, descending);
      default:
        return this.byValues(column.values, valid, descending);
    }
  }

  private byValues(values: FlatValues, valid: Uint8Array | undefined, descending: boolean): void {
    runtime.withArena((arena) => {
      const [words, spareWords] = [0, 1].map(
        () => arena.reserve(BigInt64Array, this.length).address,
      );
      const column = [
        storageOf(values),
        addressOf(arena, values),
        addressOf(arena, valid),
      ] as const;
      runtime.parallel("sortRunsByValue", ...this.pass(descending), ...column, words, spareWords);
    });
  }

  private byVectors({ valid, offsets, values, sparse }: VectorColumn, descending: boolean): void {
    runtime.withArena((arena) => {
      const at = (array: FlatValues | undefined): number => addressOf(arena, array);
      const column = [
        at(valid),
        at(offsets),
        at(values),
        at(sparse?.sizes),
        at(sparse?.indices),
      ] as const;
      runtime.parallel("sortRunsByVector", ...this.pass(descending), ...column);
    });
  }

  /** Starts a pass, and gives the arguments that both kernels take. */
  private pass(descending: boolean): Pass {
    const { length, order, ties, nextTies, spare } = this;
    ties.view().set(nextTies.view());
    const work = { chunks: Math.ceil(length / ROWS_PER_TASK), scratchBytes: SCRATCH_BYTES };
    return [
      work,
      ROWS_PER_TASK,
      length,
      order.address,
      ties.address,
      nextTies.address,
      spare.address,
      descending,
    ];
  }
}

/** The rows in the order of the keys. Equal rows stay in their order. */
export function sortRows(keys: readonly SortColumn[], length: number): Int32Array {
  return runtime.withArena((arena) => {
    const sorter = new RowSorter(arena, length);
    for (const key of keys) sorter.refine(key);
    return sorter.rows();
  });
}
