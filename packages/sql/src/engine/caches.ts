import { ColumnKeeper, reopenColumn } from "@kindling/columns/internal";
import { runtime } from "@kindling/wasm";
import { Chunk, CHUNK_ROWS, type Ids } from "./chunk.js";
import type { Operator } from "./operator.js";

/** Joining chunks past this many elements of vectors would save nothing, and leave as much garbage as is kept. */
const MOST_JOINED_ELEMENTS = 2 ** 19;

function vectorElements(chunk: Chunk, ids: Ids): number {
  let count = 0;
  for (const id of ids) {
    const column = chunk.column(id);
    if (column.kind === "vector") count += column.offsets[column.length] - column.offsets[0];
  }
  return count;
}

/** The rows of an operator, computed when they are first read. */
export class Cache {
  private chunks: Promise<Chunk[]> | undefined;

  constructor(readonly ids: Ids) {}

  holds(ids: Ids): boolean {
    return [...ids].every((id) => this.ids.has(id));
  }

  async *read(compute: () => AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
    // If another query fails to fill it, perhaps by being cancelled, this one tries for itself.
    await this.chunks?.catch(() => undefined);
    for (const chunk of await (this.chunks ??= this.fill(compute)))
      yield new Chunk(chunk.length, new Map(), (id) => reopenColumn(chunk.column(id)));
  }

  private async fill(compute: () => AsyncIterable<Chunk>): Promise<Chunk[]> {
    const ids = [...this.ids];
    const keepers = ids.map(() => new ColumnKeeper(runtime));
    const lengths: number[] = [];
    let small: Chunk[] = [];
    let [rows, elements] = [0, 0];
    const flush = (): void => {
      if (small.length === 0) return;
      const joined = Chunk.concat(small);
      keepers.forEach((keeper, i) => keeper.add(joined.column(ids[i])));
      lengths.push(joined.length);
      [small, rows, elements] = [[], 0, 0];
    };
    try {
      for await (const chunk of await Promise.resolve().then(compute)) {
        const more = vectorElements(chunk, this.ids);
        if (rows + chunk.length > CHUNK_ROWS || elements + more > MOST_JOINED_ELEMENTS) flush();
        small.push(chunk.only(this.ids));
        rows += chunk.length;
        elements += more;
      }
      flush();
      const columns = keepers.map((keeper) => keeper.finish());
      return lengths.map((length, at) =>
        Chunk.of(
          length,
          ids,
          columns.map((parts) => parts[at]),
        ),
      );
    } catch (error) {
      for (const keeper of keepers) keeper.release();
      this.chunks = undefined;
      throw error;
    }
  }
}

/** A cache lives as long as some DataFrame can reach its operator. */
export type Caches = WeakMap<Operator, Cache>;
