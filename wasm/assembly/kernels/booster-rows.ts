// Lists of row indices, each ascending, which follow a growing tree down to its leaves.
import { addF64, getF64, getI32, setI32 } from "../memory";
import { mixBits } from "../tree/random";

/**
 * Lists at `drawn` the rows that are not held out, each with probability `rate`, and at `others` the
 * rest. Gives the number drawn. `heldOut` is a double a row, or 0.
 */
export function boosterDrawRows(
  numRows: i32,
  heldOut: usize,
  rate: f64,
  seed: u32,
  drawn: usize,
  others: usize,
): i32 {
  const limit = (rate * 4294967296.0) as u64;
  let count = 0;
  for (let row = 0; row < numRows; row++) {
    setI32(drawn, count, row);
    setI32(others, row - count, row);
    const isFree = heldOut == 0 || getF64(heldOut, row) == 0;
    count += i32(isFree) & i32(mixBits(((seed as u64) << 32) + row) >> 32 < limit);
  }
  return count;
}

/**
 * Parallel, `chunkRows` of the data's rows a chunk. A leaf is three doubles: a list's address, its
 * length, and the value to add to the scores of its rows.
 */
export function boosterAddLeaves(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  leaves: usize,
  numLeaves: i32,
  scores: usize,
): void {
  const first = chunk * chunkRows;
  const end = first + chunkRows;
  for (let leaf = 0; leaf < numLeaves; leaf++) {
    const rows = getF64(leaves, 3 * leaf) as usize;
    const length = getF64(leaves, 3 * leaf + 1) as i32;
    const value = getF64(leaves, 3 * leaf + 2);
    let i = 0;
    for (let high = length; i < high;) {
      const middle = (i + high) >>> 1;
      if (getI32(rows, middle) < first) i = middle + 1;
      else high = middle;
    }
    for (; i < length && getI32(rows, i) < end; i++) addF64(scores, getI32(rows, i), value);
  }
}
