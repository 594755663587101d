import type { ArrayType } from "@kindling/columns";
import { type ListColumn, sliceColumn } from "@kindling/columns/internal";
import type { ItemCodes } from "./item-codes.js";

/** Gives the codes of the items in each array of a column. */
export function codedLists(
  { length, offsets, elements }: ListColumn,
  type: ArrayType,
  codes: ItemCodes,
): (row: number) => Int32Array {
  const all = codes.addAll(sliceColumn(elements, offsets[0], offsets[length]), type.elementType);
  return (row) => all.subarray(offsets[row] - offsets[0], offsets[row + 1] - offsets[0]);
}

const END_OF_SET = -1;
const END_OF_ROW = -2;

/** Rows of sets of items, as the kernels read them. A basket is a row of one set. */
export class CodedRows {
  count = 0;
  /** For each code, the number of rows that have it. */
  private readonly frequencies: number[] = [];
  private readonly lastRows: number[] = [];
  private entries = Int32Array.of(END_OF_ROW);
  private length = 1;

  /** Adds a set to the current row, and gives a code that the row already had, if there is one. */
  addSet(codes: Int32Array): number | undefined {
    let repeated: number | undefined;
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      while (this.frequencies.length <= code) {
        this.frequencies.push(0);
        this.lastRows.push(-1);
      }
      if (this.lastRows[code] === this.count) repeated = code;
      else this.frequencies[code]++;
      this.lastRows[code] = this.count;
      this.push(code);
    }
    this.push(END_OF_SET);
    return repeated;
  }

  endRow(): void {
    this.push(END_OF_ROW);
    this.count++;
  }

  /**
   * The rows with only the items that are in at least `minCount` of them, each set sorted and without
   * repeats. Items are numbered anew from the commonest, and `codes` gives their old numbers.
   */
  frequentPart(minCount: number): { entries: Int32Array; codes: number[] } {
    const { frequencies } = this;
    const codes = [...frequencies.keys()]
      .filter((code) => frequencies[code] >= minCount)
      .sort((a, b) => frequencies[b] - frequencies[a]);
    const ranks = new Int32Array(frequencies.length).fill(-1);
    codes.forEach((code, rank) => (ranks[code] = rank));
    const lastSets = new Int32Array(codes.length).fill(-1);
    const entries = new Int32Array(this.length);
    let [end, start] = [0, 0];
    for (const entry of this.entries.subarray(0, this.length)) {
      if (entry >= 0) {
        const rank = ranks[entry];
        if (rank < 0 || lastSets[rank] === start) continue;
        lastSets[rank] = start;
        entries[end++] = rank;
      } else if (entry === END_OF_ROW || end > start) {
        if (end - start > 1) entries.subarray(start, end).sort();
        entries[end++] = entry;
        start = end;
      }
    }
    return { entries: entries.subarray(0, end), codes };
  }

  private push(entry: number): void {
    if (this.length === this.entries.length) {
      const full = this.entries;
      this.entries = new Int32Array(2 * full.length);
      this.entries.set(full);
    }
    this.entries[this.length++] = entry;
  }
}
