import {
  type ColumnVector,
  type Dictionary,
  type StringColumn,
  takeInts,
} from "@kindling/columns/internal";
import type { Arena } from "@kindling/wasm";
import { cellReader } from "../engine/cells.js";
import { cellKey } from "../engine/ordering.js";
import type { Scratch } from "./scratch.js";
import type { FlatValues } from "./storage.js";
import { TextTable } from "./text-table.js";

/** What a value gets that is new and may not be added. No key holds it. */
const ABSENT = -1;
/** Numbering a whole dictionary costs less than finding the entries in use, unless it has this many for each row. */
const MOST_UNUSED = 2;

interface Recoding {
  /** The numbers of a dictionary's entries so far, and 0 for the rest. */
  readonly numbers: Int32Array;
  readonly isWhole: boolean;
}

/** Gives numbers to the values of a column that has none to hash, such as text. */
export class Interner {
  private texts: TextTable | undefined;
  private readonly others = new Map<unknown, number>();
  private readonly recodings = new WeakMap<Dictionary, Recoding>();

  constructor(private readonly arena: Arena) {}

  numbersOf(column: ColumnVector, mayAdd: boolean): FlatValues {
    if (column.kind === "string") return this.recode(column, mayAdd);
    if (column.kind !== "vector" && "values" in column) return column.values;
    const read = cellReader(column);
    return new Int32Array(column.length).map((_, row) => this.numberOf(cellKey(read(row)), mayAdd));
  }

  /** These numbers count down from -2, and so stay clear of the text table's. */
  private numberOf(key: unknown, mayAdd: boolean): number {
    const known = this.others.get(key);
    if (known !== undefined || !mayAdd) return known ?? ABSENT;
    const number = ABSENT - 1 - this.others.size;
    this.others.set(key, number);
    return number;
  }

  /** The number of each row's text. */
  recode(column: StringColumn, mayAdd: boolean, scratch?: Scratch): Int32Array {
    const { length, values, dictionary } = column;
    let recoding = this.recodings.get(dictionary);
    if (!recoding) {
      const isWhole = dictionary.length <= MOST_UNUSED * length;
      const numbers = isWhole
        ? this.numberEntries(dictionary, undefined, mayAdd)
        : new Int32Array(dictionary.length);
      this.recodings.set(dictionary, (recoding = { numbers, isWhole }));
    }
    if (!recoding.isWhole) this.numberUsed(column, recoding.numbers, mayAdd);
    return takeInts(recoding.numbers, values, scratch?.allocate);
  }

  private numberUsed(
    { length, values, valid, dictionary }: StringColumn,
    numbers: Int32Array,
    mayAdd: boolean,
  ): void {
    const unknown = new Int32Array(length);
    let count = 0;
    for (let row = 0; row < length; row++) {
      if ((valid && !valid[row]) || numbers[values[row]] !== 0) continue;
      numbers[(unknown[count++] = values[row])] = ABSENT;
    }
    if (count === 0) return;
    const found = this.numberEntries(dictionary, unknown.subarray(0, count), mayAdd);
    for (let i = 0; i < count; i++) numbers[unknown[i]] = found[i];
  }

  /** The numbers of some entries, or else of all. */
  private numberEntries(
    dictionary: Dictionary,
    codes: Int32Array | undefined,
    mayAdd: boolean,
  ): Int32Array {
    const numbers = (this.texts ??= new TextTable(this.arena)).numbersOf(dictionary, codes, mayAdd);
    for (let i = numbers.indexOf(0); i >= 0; i = numbers.indexOf(0, i + 1))
      numbers[i] = this.numberOf(dictionary.at(codes?.[i] ?? i), mayAdd);
    return numbers;
  }
}
