import { runtime } from "@kindling/wasm";

/** Dividing this many rows is worth handing to another thread. */
const CHUNK_ROWS = 2 ** 14;

/** Ascending rows in Wasm memory, 32 bits each. */
export interface RowList {
  readonly address: number;
  readonly length: number;
  /** Where its two parts go when it is divided, which may be where it is. */
  readonly home: number;
}

/** A split on a column of one-byte bins. */
export interface Divider {
  /** The address of the first row's bin, and the bytes from there to the next row's. */
  readonly column: number;
  readonly rowStride: number;
  /** The low bits of a list's entry that are not its row's index. */
  readonly shift: number;
  /** 1 for each bin that goes left. */
  readonly goesLeft: Uint8Array;
}

/** The rows that go left, and those that go right. */
export function divideList(
  list: RowList,
  { column, rowStride, shift, goesLeft }: Divider,
): [RowList, RowList] {
  const { address, length, home } = list;
  if (length === 0) return [list, list];
  const work = { chunks: Math.ceil(length / CHUNK_ROWS) };
  const chunkRows = Math.ceil(length / work.chunks);
  return runtime.withArena((arena) => {
    const counts = arena.reserve(Int32Array, work.chunks);
    const space = [arena.reserve(Int32Array, length).address, counts.address] as const;
    const split = [shift, column, rowStride, arena.copy(goesLeft).address] as const;
    runtime.parallel("treeSiftRows", work, chunkRows, address, length, ...split, ...space);
    const numLeft = counts.view().reduce((sum, count) => sum + count);
    runtime.parallel("treeSettleRows", work, chunkRows, home, length, numLeft, ...space);
    const middle = home + 4 * numLeft;
    return [
      { address: home, length: numLeft, home },
      { address: middle, length: length - numLeft, home: middle },
    ];
  });
}
