import { atI32, getI32, setI32 } from "../memory";
import { stepXorShift, xorShiftDouble } from "../tree/random";
import { COUNT_BITS, COUNT_MASK } from "../tree/records";

/** Rows whose counts stay in the cache while one tree after another takes its own. */
const COLLECTED_ROWS = 2048;

/** Writes `length` bytes, each 1 with probability `rate`, and advances the XORShift `state`. */
export function treeDrawBernoulli(state: usize, rate: f64, counts: usize, length: i32): void {
  let bits = load<u64>(state);
  for (let i = 0; i < length; i++) {
    const first = stepXorShift(bits);
    bits = stepXorShift(first);
    store<u8>(counts + i, u8(xorShiftDouble(first, bits) < rate));
  }
  store<u64>(state, bits);
}

/**
 * Parallel, `chunkTrees` trees a chunk. Appends the rows whose count is not 0 to each tree's list,
 * whose address is in `lists` and which has room for `capacity` entries. `counts` holds `numCounts`
 * bytes of a row-major table with one for each tree, from `firstTree`'s in `firstRow` on.
 */
export function treeCollectBags(
  chunk: i32,
  _scratch: usize,
  chunkTrees: i32,
  numTrees: i32,
  counts: usize,
  numCounts: i32,
  firstRow: i32,
  firstTree: i32,
  lists: usize,
  capacity: i32,
  lengths: usize,
): void {
  const lastTree = min(numTrees, (chunk + 1) * chunkTrees);
  const table = counts - firstTree;
  const end = firstTree + numCounts;
  for (let from = 0; from <= end / numTrees; from += COLLECTED_ROWS) {
    for (let tree = chunk * chunkTrees; tree < lastTree; tree++) {
      const list = load<usize>(atI32(lists, tree));
      const to = min((end - tree + numTrees - 1) / numTrees, from + COLLECTED_ROWS);
      let length = getI32(lengths, tree);
      for (let row = max(from, i32(tree < firstTree)); row < to && length < capacity; row++) {
        const count = load<u8>(table + row * numTrees + tree) as i32;
        assert(count <= COUNT_MASK);
        setI32(list, length, ((firstRow + row) << COUNT_BITS) | count);
        length += i32(count != 0);
      }
      setI32(lengths, tree, length);
    }
  }
}

/** Parallel, a multiple of four rows a chunk. Lists every row once, and may write three entries too many. */
export function treeListRows(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  list: usize,
  numRows: i32,
): void {
  const first = chunk * chunkRows;
  const rows = i32x4.add(i32x4(0, 1, 2, 3), i32x4.splat(first));
  let entries = i32x4.add(i32x4.shl(rows, COUNT_BITS), i32x4.splat(1));
  for (let row = first, end = min(numRows, first + chunkRows); row < end; row += 4) {
    v128.store(atI32(list, row), entries);
    entries = i32x4.add(entries, i32x4.splat(4 << COUNT_BITS));
  }
}
