import {
  type ColumnVector,
  type Dictionary,
  type StringColumn,
  takeInts,
} from "@kindling/columns/internal";
import type { Arena } from "@kindling/wasm";
import { cellReader } from "../engine/cells.js";
import { cellKey } from "../engine/ordering.js";
import type { FlatValues } from "./storage.js";
import { TextTable } from "./text-table.js";

/** What a value gets that is new and may not be added. No key holds it. */
const ABSENT = -1;

/** Gives numbers to the values of a column that has none to hash, such as text. */
export class Interner {
  private texts: TextTable | undefined;
  private readonly others = new Map<unknown, number>();
  /** For each dictionary, the numbers of its entries so far, and 0 for the rest. */
  private readonly recodings = new WeakMap<Dictionary, Int32Array>();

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

  private recode({ length, values, valid, dictionary }: StringColumn, mayAdd: boolean): Int32Array {
    const recoded = this.recodings.get(dictionary) ?? new Int32Array(dictionary.length);
    this.recodings.set(dictionary, recoded);
    const unknown = new Int32Array(Math.min(length, dictionary.length));
    let count = 0;
    for (let row = 0; row < length; row++) {
      if ((valid && !valid[row]) || recoded[values[row]] !== 0) continue;
      recoded[(unknown[count++] = values[row])] = ABSENT;
    }
    if (count > 0) {
      this.texts ??= new TextTable(this.arena);
      const numbers = this.texts.numbersOf(dictionary, unknown.subarray(0, count), mayAdd);
      for (let i = 0; i < count; i++)
        recoded[unknown[i]] = numbers[i] || this.numberOf(dictionary.at(unknown[i]), mayAdd);
    }
    return takeInts(recoded, values);
  }
}
