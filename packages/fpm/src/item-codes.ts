import type { DataType } from "@kindling/columns";
import { type ColumnVector, valuesOf } from "@kindling/columns/internal";
import { narrowLong } from "@kindling/core/internal";

/** Text that is equal for equal dates, arrays, structs and bytes. */
const textOf = (item: object): string =>
  JSON.stringify(item, (_, part: unknown) =>
    typeof part === "bigint" ? String(part) : part instanceof Map ? [...part] : part,
  );

/** A small bigint is the same item as its number. */
const keyOf = (item: unknown): unknown => (typeof item === "bigint" ? narrowLong(item) : item);

/** Numbers items of any type in the order in which they first come. */
export class ItemCodes {
  /** The items, by code. */
  readonly items: unknown[] = [];
  private readonly plain = new Map<unknown, number>();
  private readonly composite = new Map<unknown, number>();

  /** An item's code, if it has one. */
  find(item: unknown): number | undefined {
    if (typeof item === "object" && item !== null) return this.composite.get(textOf(item));
    return this.plain.get(keyOf(item));
  }

  /** An item's code, which it is given if it is new. */
  add(item: unknown): number {
    const known = this.find(item);
    if (known !== undefined) return known;
    if (typeof item === "object" && item !== null)
      this.composite.set(textOf(item), this.items.length);
    else this.plain.set(keyOf(item), this.items.length);
    return this.items.push(item) - 1;
  }

  /** The codes of a column's values. */
  addAll(column: ColumnVector, type: DataType): Int32Array {
    const values = valuesOf(column, type);
    return new Int32Array(values.length).map((_, i) => this.add(values[i]));
  }
}
