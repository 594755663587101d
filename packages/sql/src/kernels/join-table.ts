import type { ColumnVector } from "@kindling/columns/internal";
import { type Arena, runtime } from "@kindling/wasm";
import { CHUNK_ROWS } from "../engine/chunk.js";
import { KeyTable } from "./key-table.js";
import { RangeTable } from "./range-table.js";
import { Scratch } from "./scratch.js";
import { addressOf, computeArray } from "./storage.js";

/** Rows that match, pair by pair. The first array is absent if it is simply every probing row. */
export type Pairs = [probing: Int32Array | undefined, held: Int32Array];

/** The addresses of the rows of each key, end to end, and of where each key's rows start. */
type Lists = readonly [offsets: number, rows: number];

/** The rows of one side of a join, by key. With no key columns, every row matches every other. */
export class JoinTable {
  private readonly keys: KeyTable | RangeTable;
  /** Absent if each key has one row, whose number it then is. */
  private readonly lists: Lists | undefined;

  constructor(arena: Arena, columns: readonly ColumnVector[], length: number) {
    this.keys = RangeTable.covering(arena, columns) ?? new KeyTable(arena);
    const { codes } = this.keys.insert(columns, length);
    const { size } = this.keys;
    if (size === length) return;
    const lists: Lists = [
      arena.zeros(Int32Array, size + 2).address,
      arena.reserve(Int32Array, length).address,
    ];
    runtime.withArena((copies) =>
      runtime.kernels.listRows(addressOf(copies, codes), length, size, ...lists),
    );
    this.lists = lists;
  }

  /**
   * The number of each probing row's key, or -1 if it matches nothing.
   * @param valid 0 for each row that must match nothing.
   */
  find(
    columns: readonly ColumnVector[],
    length: number,
    valid: Uint8Array | undefined,
    scratch: Scratch,
  ): Int32Array {
    const codes = this.keys.find(columns, length, scratch);
    if (valid) for (let row = 0; row < length; row++) codes[row] |= valid[row] - 1;
    return codes;
  }

  /** The matches for what `find` gave, in order and in pieces of a bounded size. Each is lent until the next. */
  pairs(codes: Int32Array, scratch: Scratch): Iterable<Pairs> {
    return this.lists ? expand(codes, this.lists) : [onlyMatches(codes, scratch)];
  }
}

function onlyMatches(codes: Int32Array, scratch: Scratch): Pairs {
  const { hasMisses, pairMatches } = runtime.kernels;
  return runtime.withArena((arena) => {
    const source = [addressOf(arena, codes), codes.length] as const;
    if (!hasMisses(...source)) return [undefined, codes];
    return computePairs(codes.length, scratch, (...pairs) => pairMatches(...source, ...pairs));
  });
}

function* expand(codes: Int32Array, lists: Lists): Generator<Pairs> {
  /** The next probing row, and how many of its matches have been given. */
  const place = new Int32Array(2);
  const write = (probing: number, held: number): number =>
    runtime.withArena((arena) => {
      const cursor = arena.copy(place);
      const count = runtime.kernels.expandMatches(
        addressOf(arena, codes),
        codes.length,
        ...lists,
        cursor.address,
        CHUNK_ROWS,
        probing,
        held,
      );
      place.set(cursor.view());
      return count;
    });
  while (place[0] < codes.length)
    yield* Scratch.across((scratch) => [computePairs(CHUNK_ROWS, scratch, write)]);
}

/** @param write Writes up to `room` pairs, and gives their number. */
function computePairs(
  room: number,
  scratch: Scratch,
  write: (probing: number, held: number) => number,
): Pairs {
  let held: Int32Array = new Int32Array(0);
  const probing = computeArray(Int32Array, room, scratch, (first) => {
    held = computeArray(Int32Array, room, scratch, (second) => write(first, second));
    return held.length;
  });
  return [probing, held];
}
