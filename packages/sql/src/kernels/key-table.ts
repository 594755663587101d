import { type ColumnVector, takeInts } from "@kindling/columns/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { DirectIndex } from "./direct-index.js";
import { Interner } from "./interner.js";
import type { Scratch } from "./scratch.js";
import { type Slots, slotsFor } from "./slots.js";
import { addressOf, computeArray, SHARED_ROWS, storageOf } from "./storage.js";

const WORDS_PER_RUN = 2 ** 16;
/** Rows for each entry of a dictionary, from which its codes are worth indexing by. */
const FEWEST_REPEATS = 8;

export interface Numbered {
  readonly codes: Int32Array;
  readonly firstRows: Int32Array;
}

/**
 * Numbers the distinct rows of some columns from 0, in the order in which they first come. Nulls
 * are equal. Every `insert` must come before the first `find`.
 */
export class KeyTable {
  size = 0;
  private slots: Slots | undefined;
  /** The words of each key after its first. */
  private rest: Block<BigInt64Array> | undefined;
  private readonly interners: Interner[] = [];

  private readonly direct: DirectIndex;

  constructor(private readonly arena: Arena) {
    this.direct = new DirectIndex(arena);
  }

  /** Each row's number, and the rows whose keys are new. */
  insert(columns: readonly ColumnVector[], length: number, scratch?: Scratch): Numbered {
    if (columns.length === 0) {
      const firstRows = new Int32Array(Math.min(length, 1 - this.size));
      this.size += firstRows.length;
      return { codes: new Int32Array(length), firstRows };
    }
    let firstRows: Int32Array = new Int32Array(0);
    const keys = this.withTextNumbered(columns, true, scratch);
    const codes = this.direct.numbersOf(keys, scratch, (unknown, rows) => {
      const added = this.hash(unknown, true);
      firstRows = takeInts(rows, added.firstRows);
      return added.codes;
    });
    return codes ? { codes, firstRows } : this.hash(keys, true, scratch);
  }

  /** Each row's number, or -1 if its key was never inserted. */
  find(columns: readonly ColumnVector[], length: number, scratch?: Scratch): Int32Array {
    if (columns.length === 0 || this.size === 0) return new Int32Array(length).fill(this.size - 1);
    const keys = this.withTextNumbered(columns, false, scratch);
    return (
      this.direct.numbersOf(keys, scratch, (unknown) => this.hash(unknown, false).codes) ??
      this.hash(keys, false, scratch).codes
    );
  }

  private interner(position: number): Interner {
    return (this.interners[position] ??= new Interner(this.arena));
  }

  /** Codes into a large dictionary seldom repeat before the next one comes, but the numbers of their texts do. */
  private withTextNumbered(
    columns: readonly ColumnVector[],
    mayAdd: boolean,
    scratch?: Scratch,
  ): ColumnVector[] {
    return columns.map((column, i) => {
      const { length, valid } = column;
      if (column.kind !== "string" || column.dictionary.length * FEWEST_REPEATS < length)
        return column;
      return {
        kind: "int",
        length,
        valid,
        values: this.interner(i).recode(column, mayAdd, scratch),
      };
    });
  }

  /** Every thread looks for the keys, and then this one adds those that are missing, in order. */
  private hash(columns: readonly ColumnVector[], mayAdd: boolean, scratch?: Scratch): Numbered {
    const [{ length }, width, before] = [columns[0], columns.length, this.size];
    let firstRows: Int32Array = new Int32Array(0);
    const codes = computeArray(Int32Array, length, scratch, (numbers, arena) => {
      const added = arena.reserve(Int32Array, mayAdd ? length : 0);
      this.inRuns(arena, columns, mayAdd, (words, nulls, start, count) => {
        const table = this.reserve(mayAdd ? count : 0, width);
        const run = [...table, words, nulls, width, count, numbers + 4 * start] as const;
        const work = { chunks: Math.ceil(count / SHARED_ROWS), scratchBytes: 4 };
        runtime.parallel("findKeys", work, SHARED_ROWS, ...run);
        const next = added.address + 4 * (this.size - before);
        if (mayAdd) this.size = runtime.kernels.insertKeys(...run, this.size, next, start);
      });
      firstRows = added.view().slice(0, this.size - before);
    });
    return { codes, firstRows };
  }

  /** Packs the keys, a run of rows that fits the cache at a time. */
  private inRuns(
    arena: Arena,
    columns: readonly ColumnVector[],
    mayAdd: boolean,
    use: (words: number, nulls: number, start: number, count: number) => void,
  ): void {
    const [{ length }, width] = [columns[0], columns.length];
    const step = Math.min(length, Math.ceil(WORDS_PER_RUN / width));
    const words = arena.reserve(BigInt64Array, step * width).address;
    const nulls = arena.reserve(Int32Array, step);
    const sources = columns.map((column, i) => {
      const values = this.interner(i).numbersOf(column, mayAdd);
      return { values, address: addressOf(arena, values), valid: addressOf(arena, column.valid) };
    });
    for (let start = 0; start < length; start += step) {
      const count = Math.min(step, length - start);
      nulls.view().fill(0, 0, count);
      sources.forEach(({ values, address, valid }, i) => {
        const from = address + start * values.BYTES_PER_ELEMENT;
        runtime.kernels.packKeyColumn(
          storageOf(values),
          from,
          valid && valid + start,
          count,
          i,
          width,
          words,
          nulls.address,
        );
      });
      use(words, nulls.address, start, count);
    }
  }

  /** Makes room for more keys, and gives the table's addresses. */
  private reserve(more: number, width: number): [slots: number, capacity: number, rest: number] {
    const { address, capacity } = (this.slots = slotsFor(this.arena, this.slots, this.size + more));
    const words = (capacity / 2) * (width - 1);
    if (this.rest?.length !== words) {
      const rest = this.arena.reserve(BigInt64Array, words);
      if (this.rest) rest.view().set(this.rest.view());
      this.rest = rest;
    }
    return [address, capacity, this.rest.address];
  }
}
