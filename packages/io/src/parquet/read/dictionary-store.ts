import { type ColumnVector, type FlatColumn, isFlat } from "@kindling/columns/internal";
import { type Arena, runtime } from "@kindling/wasm";

const LEAST_BYTES = 2 ** 16;
/** Wasm memory never shrinks, so a very wide table keeps the rest of its dictionaries outside. */
const BUDGET_BYTES = 2 ** 27;

/** Gives a dictionary's entries, which hold until Wasm memory is next allocated. */
export type StoredDictionary = () => ColumnVector;

function copyInto(arena: Arena, { values, ...rest }: FlatColumn): StoredDictionary {
  const block = arena.copy(values);
  return () => ({ ...rest, values: block.view() }) as FlatColumn;
}

/**
 * Keeps a row group's large dictionaries in Wasm memory. Outside it, they would live just long enough
 * to need a full garbage collection, and several groups' would pile up.
 */
export class DictionaryStore {
  private readonly arena = runtime.createArena();
  private spareBytes = BUDGET_BYTES;

  keep(column: ColumnVector): StoredDictionary {
    const bytes = isFlat(column.kind) ? (column as FlatColumn).values.byteLength : 0;
    if (bytes < LEAST_BYTES || bytes > this.spareBytes) return () => column;
    this.spareBytes -= bytes;
    return copyInto(this.arena, column as FlatColumn);
  }

  release(): void {
    this.arena.release();
  }
}
