import {
  type ColumnVector,
  type Dictionary,
  type FlatColumn,
  takeColumn,
} from "@kindling/columns/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import type { Scratch } from "./scratch.js";
import { computeArray, type Source, sourceOf } from "./storage.js";

const MAX_ENTRIES = 2 ** 20;
/** For fewer rows, hashing them costs less than setting up. */
const LEAST_ROWS = 2048;
/** Keys that keep leaving their range, such as rising ids, are better hashed. */
const MAX_WIDENINGS = 4;

/** The values that a key column may have. Text goes by its codes in one dictionary. */
interface Digit {
  readonly base: number;
  readonly span: number;
  readonly dictionary?: Dictionary;
}

const isWhole = (column: ColumnVector): column is FlatColumn =>
  ["int", "long", "boolean", "string"].includes(column.kind);
const dictionaryOf = (column: FlatColumn): Dictionary | undefined =>
  column.kind === "string" ? column.dictionary : undefined;

/** Remembers the numbers that a hash table gives to keys of small range, so that each is hashed once. */
export class DirectIndex {
  private digits: readonly Digit[] | undefined;
  private entries: Block<Int32Array> | undefined;
  private widenings = 0;

  constructor(private readonly arena: Arena) {}

  /**
   * Each row's number, or `undefined` if the keys do not suit.
   * @param ask Numbers the keys that are not yet known, given them and their rows.
   */
  numbersOf(
    columns: readonly ColumnVector[],
    scratch: Scratch | undefined,
    ask: (keys: ColumnVector[], rows: Int32Array) => Int32Array,
  ): Int32Array | undefined {
    const [{ length }] = columns;
    if (length < LEAST_ROWS || this.widenings > MAX_WIDENINGS || !columns.every(isWhole))
      return undefined;
    return runtime.withArena((arena) => {
      const sources = columns.map((column) => sourceOf(arena, column));
      const [indexes, unknown] = [0, 1].map(() => arena.reserve(Int32Array, length));
      const fits = (): boolean =>
        this.digits?.every(
          ({ base, span, dictionary }, i) =>
            dictionary === dictionaryOf(columns[i]) &&
            runtime.kernels.appendDigit(...sources[i], base, span, i === 0, indexes.address),
        ) ?? false;
      if (!fits() && !(this.layOut(columns, sources) && fits())) return undefined;
      const entries = this.entries as Block<Int32Array>;
      return computeArray(Int32Array, length, scratch, (codes) => {
        const lookUp = (): number =>
          runtime.kernels.lookUpIndexes(
            entries.address,
            indexes.address,
            length,
            codes,
            unknown.address,
          );
        const count = lookUp();
        if (count === 0) return;
        const rows = unknown.view().slice(0, count);
        const found = ask(
          columns.map((column) => takeColumn(column, rows)),
          rows,
        );
        const [known, places] = [entries.view(), indexes.view()];
        for (let i = 0; i < count; i++) known[places[rows[i]]] = found[i] + 2;
        lookUp();
      });
    });
  }

  /** Starts afresh with digits that cover these columns, if they are few enough. */
  private layOut(columns: readonly FlatColumn[], sources: readonly Source[]): boolean {
    let hasWidened = false;
    const digits = columns.map((column, i): Digit => {
      const dictionary = dictionaryOf(column);
      if (dictionary) return { base: 0, span: Math.max(1, dictionary.length), dictionary };
      const [least, most] = [true, false].map((isLeast) =>
        runtime.kernels.extremeWhole(...sources[i], isLeast),
      );
      const old = this.digits?.[i].dictionary ? undefined : this.digits?.[i];
      if (old && least >= old.base && most < old.base + old.span) return old;
      hasWidened = true;
      if (least > most) return { base: 0, span: 1 };
      // A margin lets later rows stray a little, and a range that has risen once is likely to again.
      const margin = Math.floor((most - least) / 16);
      const top = most + (old && most >= old.base + old.span ? 8 * margin : margin);
      const base = Math.min(least - margin, old?.base ?? Infinity);
      return {
        base,
        span: Math.max(top + 1, old ? old.base + old.span : -Infinity) - base,
      };
    });
    const size = digits.reduce((product, { span }) => product * (span + 1), 1);
    const isSmall =
      size <= Math.min(MAX_ENTRIES, 16 * columns[0].length) &&
      digits.every(({ base }) => Math.abs(base) < 2 ** 30);
    if (hasWidened || !isSmall) this.widenings++;
    if (!isSmall) return false;
    if (!this.entries || this.entries.length < size)
      this.entries = this.arena.zeros(Int32Array, 2 * size);
    else this.entries.view().fill(0, 0, size);
    this.digits = digits;
    return true;
  }
}
