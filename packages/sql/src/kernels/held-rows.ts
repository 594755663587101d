import { type ColumnVector, type FlatColumn, isFlat, takeColumn } from "@kindling/columns/internal";
import { type Arena, type ArrayKind, runtime } from "@kindling/wasm";
import { Chunk } from "../engine/chunk.js";
import type { Scratch } from "./scratch.js";
import { addressOf, computeArray, type FlatValues, SHARED_ROWS } from "./storage.js";

/** Wasm memory never shrinks, so a join may fill only this much of it with copies. */
const BUDGET_BYTES = 2 ** 27;

/** Rows that are picked from again and again. Their flat columns are copied to Wasm memory, where every thread can pick. */
export class HeldRows {
  private readonly addresses = new Map<FlatValues, number>();
  private spareBytes = BUDGET_BYTES;

  constructor(
    private readonly arena: Arena,
    private readonly chunk: Chunk,
  ) {}

  /** The given rows, of which none is -1. They can be read until the arena is released. */
  take(rows: Int32Array): Chunk {
    return new Chunk(rows.length, new Map(), (id, scratch) => {
      const column = this.chunk.column(id);
      if (!scratch || !this.holds(column)) return takeColumn(column, rows, scratch?.allocate);
      const { values, valid } = column;
      return {
        ...column,
        length: rows.length,
        values: this.gather(values, rows, scratch),
        valid: valid && this.gather(valid, rows, scratch),
      } as ColumnVector;
    });
  }

  private holds(column: ColumnVector): column is FlatColumn {
    if (!isFlat(column.kind)) return false;
    const { values, valid } = column as FlatColumn;
    return (valid ? [values, valid] : [values]).every((array) => {
      if (this.addresses.has(array)) return true;
      if (array.byteLength > this.spareBytes) return false;
      this.spareBytes -= array.byteLength;
      this.addresses.set(array, addressOf(this.arena, array));
      return true;
    });
  }

  private gather(values: FlatValues, rows: Int32Array, scratch: Scratch): FlatValues {
    const kind = (
      values instanceof Uint8Array ? Uint8Array : values.constructor
    ) as ArrayKind<FlatValues>;
    return computeArray(kind, rows.length, scratch, (taken, arena) =>
      runtime.parallel(
        "gatherValues",
        { chunks: Math.ceil(rows.length / SHARED_ROWS) },
        SHARED_ROWS,
        kind.BYTES_PER_ELEMENT,
        this.addresses.get(values) as number,
        addressOf(arena, rows),
        rows.length,
        taken,
      ),
    );
  }
}
