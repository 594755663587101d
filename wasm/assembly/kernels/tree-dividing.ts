// Divides one long list of rows on every thread, and keeps both parts ascending.
import { atI32, getI32, setI32 } from "../memory";

/**
 * Parallel. In the chunk's part of `spare`, puts the rows whose bin in `column` goes left from the
 * front, and the others from the back. Writes how many went left to `counts[chunk]`. An entry of
 * `rows` is a row's index shifted up by `shift` bits.
 */
export function treeSiftRows(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  rows: usize,
  numRows: i32,
  shift: u32,
  column: usize,
  rowStride: usize,
  goesLeft: usize,
  spare: usize,
  counts: usize,
): void {
  const first = chunk * chunkRows;
  const last = min(numRows, first + chunkRows);
  let left = atI32(spare, first);
  let right = atI32(spare, last) - 4;
  for (let entry = atI32(rows, first), end = atI32(rows, last); entry < end; entry += 4) {
    const row = load<u32>(entry);
    const step = (load<u8>(goesLeft + load<u8>(column + (row >> shift) * rowStride)) as usize) << 2;
    // Writing to both sides and advancing one costs less than a branch that cannot be predicted.
    store<u32>(left, row);
    store<u32>(right, row);
    left += step;
    right += step - 4;
  }
  setI32(counts, chunk, ((left - spare) >> 2) - first);
}

/** Parallel. Writes what `treeSiftRows` left to `rows`: all `numLeft` left rows, then the right ones. */
export function treeSettleRows(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  rows: usize,
  numRows: i32,
  numLeft: i32,
  spare: usize,
  counts: usize,
): void {
  const first = chunk * chunkRows;
  const last = min(numRows, first + chunkRows);
  let leftBefore = 0;
  for (let other = 0; other < chunk; other++) leftBefore += getI32(counts, other);
  const middle = atI32(spare, first + getI32(counts, chunk));

  let from = atI32(spare, first);
  let to = atI32(rows, leftBefore);
  for (; from + 16 <= middle; from += 16, to += 16) v128.store(to, v128.load(from));
  for (; from < middle; from += 4, to += 4) store<u32>(to, load<u32>(from));

  from = atI32(spare, last);
  to = atI32(rows, numLeft + first - leftBefore);
  for (; from >= middle + 16; from -= 16, to += 16) {
    const four = v128.load(from - 16);
    v128.store(to, v128.shuffle<u32>(four, four, 3, 2, 1, 0));
  }
  for (; from > middle; from -= 4, to += 4) store<u32>(to, load<u32>(from - 4));
}
