import { type DataType, NullType } from "@kindling/columns";
import {
  type ColumnVector,
  concatColumns,
  nullColumn,
  sliceColumn,
  takeColumn,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import type { Scratch } from "../kernels/scratch.js";

/** The ids of some attributes. */
export type Ids = ReadonlySet<number>;

type Supplier = (id: number, scratch?: Scratch) => ColumnVector;

function missing(id: number): never {
  throw new KindlingError("INTERNAL_ERROR", `Column #${id} was not computed.`);
}

/**
 * Consecutive rows on their way between operators, with columns found by attribute id. Choosing
 * rows copies nothing until a column is asked for, so unused columns cost nothing. An operator that
 * wants a chunk after it has asked for the next must keep it with `only`.
 */
export class Chunk {
  /** The columns that have been made in a scratch. They are valid only while that one is in use. */
  private readonly lent = new Map<number, { scratch: Scratch; column: ColumnVector }>();

  constructor(
    readonly length: number,
    private readonly columns = new Map<number, ColumnVector>(),
    private readonly supply: Supplier = missing,
  ) {}

  static of(length: number, ids: readonly number[], columns: readonly ColumnVector[]): Chunk {
    return new Chunk(length, new Map(ids.map((id, i) => [id, columns[i]])));
  }

  /** Rows that are null in a column of each of these types. */
  static nulls(length: number, types: ReadonlyMap<number, DataType>): Chunk {
    return new Chunk(length, new Map(), (id) => nullColumn(types.get(id) ?? NullType, length));
  }

  /** Rows whose columns are those of other chunks of this length. */
  static passing(length: number, holderOf: (id: number) => Chunk): Chunk {
    return new Chunk(length, new Map(), (id, scratch) => holderOf(id).column(id, scratch));
  }

  /** One or more chunks end to end. */
  static concat(chunks: readonly Chunk[]): Chunk {
    if (chunks.length === 1) return chunks[0];
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    return new Chunk(length, new Map(), (id) =>
      concatColumns(chunks.map((chunk) => chunk.column(id))),
    );
  }

  /** A column that must be made is made in `scratch` the first time, and for keeps if it is wanted after that. */
  column(id: number, scratch?: Scratch): ColumnVector {
    const kept = this.columns.get(id);
    if (kept) return kept;
    const loan = this.lent.get(id);
    if (loan && loan.scratch === scratch) return loan.column;
    const lender = loan ? undefined : scratch;
    const column = this.supply(id, lender);
    if (lender) this.lent.set(id, { scratch: lender, column });
    else this.columns.set(id, column);
    return column;
  }

  /** These rows with further columns. */
  with(ids: readonly number[], columns: readonly ColumnVector[]): Chunk {
    return new Chunk(this.length, new Map(ids.map((id, i) => [id, columns[i]])), (id, scratch) =>
      this.column(id, scratch),
    );
  }

  /** The given rows, in the given order. Row -1 is all nulls. */
  take(rows: Int32Array): Chunk {
    return new Chunk(rows.length, new Map(), (id, scratch) =>
      takeColumn(this.column(id, scratch), rows, scratch?.allocate),
    );
  }

  slice(start: number, end: number): Chunk {
    if (start === 0 && end === this.length) return this;
    return new Chunk(end - start, new Map(), (id) => sliceColumn(this.column(id), start, end));
  }

  /** A chunk that holds these columns and nothing else, for keeping. */
  only(ids: Iterable<number>): Chunk {
    return new Chunk(this.length, new Map([...ids].map((id) => [id, this.column(id)])));
  }
}

/** Gives a chunk that rests on lent memory. Reading it after the next has been asked for is an error. */
export function* briefly(chunk: Chunk): Generator<Chunk> {
  let current: Chunk | undefined = chunk;
  try {
    yield Chunk.passing(chunk.length, (id) => current ?? missing(id));
  } finally {
    current = undefined;
  }
}

/** How many rows an operator that makes rows puts in a chunk. */
export const CHUNK_ROWS = 65_536;

/** A long chunk in pieces of the usual size. */
export function* inPieces(chunk: Chunk): Generator<Chunk> {
  for (let start = 0; start < chunk.length; start += CHUNK_ROWS) {
    yield chunk.slice(start, Math.min(chunk.length, start + CHUNK_ROWS));
  }
}
