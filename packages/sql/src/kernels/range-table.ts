import type { ColumnVector, IntColumn, LongColumn } from "@kindling/columns/internal";
import { type Arena, runtime } from "@kindling/wasm";
import type { Scratch } from "./scratch.js";
import { computeArray, SHARED_ROWS, sourceOf } from "./storage.js";

/** With more entries than this for each row, a hash table is smaller. */
const MOST_ENTRIES_PER_ROW = 8;
const SMALL_SPAN = 2 ** 16;

/** Numbers the keys of one column of whole numbers that lie close together, as a `KeyTable` would, but without hashing. */
export class RangeTable {
  size = 0;
  /** The address of each key's number, or 0 if the keys count up from `base`, and so are their own numbers. */
  private entries: number;

  /** A table that covers a join's keys, if they suit one. */
  static covering(arena: Arena, columns: readonly ColumnVector[]): RangeTable | undefined {
    const [column] = columns;
    if (columns.length !== 1 || (column.kind !== "int" && column.kind !== "long")) return undefined;
    const [least, most] = runtime.withArena((copies) => {
      const source = sourceOf(copies, column);
      return [true, false].map((isLeast) => runtime.kernels.extremeWhole(...source, isLeast));
    });
    const span = most - least + 1;
    const suits =
      Number.isSafeInteger(least) &&
      Number.isSafeInteger(most) &&
      span <= SMALL_SPAN + MOST_ENTRIES_PER_ROW * column.length;
    return suits ? new RangeTable(arena, least, span) : undefined;
  }

  private constructor(
    arena: Arena,
    private readonly base: number,
    private readonly span: number,
  ) {
    this.entries = arena.zeros(Int32Array, span + 2).address;
  }

  /** Each row's number. It is called once, with the keys that the table covers. */
  insert([column]: readonly ColumnVector[], length: number): { codes: Int32Array } {
    const { base, span, entries } = this;
    const codes = computeArray(Int32Array, length, undefined, (numbers, arena) => {
      const source = sourceOf(arena, column as IntColumn | LongColumn);
      this.size = runtime.kernels.insertInRange(...source, base, span, entries, numbers);
    });
    if (!column.valid && runtime.kernels.countsUp(entries, span)) this.entries = 0;
    return { codes };
  }

  /** Each row's number, or -1 if its key was never inserted. */
  find([column]: readonly ColumnVector[], length: number, scratch?: Scratch): Int32Array {
    const { base, span, entries } = this;
    return computeArray(Int32Array, length, scratch, (codes, arena) => {
      const source = sourceOf(arena, column as IntColumn | LongColumn);
      // Keys that count up take less time to place than a worker takes to wake.
      const step = entries ? SHARED_ROWS : Math.max(1, length);
      const work = { chunks: Math.ceil(length / step) };
      runtime.parallel("findInRange", work, step, ...source, base, span, entries, codes);
    });
  }
}
