// The parts of a join that need no hashing. A code is the number of a row's key, or -1 for none.
import { atI32, getI32, setI32 } from "../memory";
import { INTS, isPresent, LONGS, wholeAt } from "../table";

/** The address of a row's entry. After those of the range come one for null and one for any other value. */
function entryOf(
  storage: i32,
  values: usize,
  valid: usize,
  row: i32,
  base: i64,
  span: i32,
  entries: usize,
): usize {
  const offset = (inline.always(wholeAt(storage, values, row)) - base) as u64;
  const index = select<i32>(offset as i32, span + 1, offset < (span as u64));
  return atI32(entries, select<i32>(index, span, isPresent(valid, row)));
}

/** Numbers keys that all lie in a range, and returns how many there are. An entry is a number plus 1. */
export function insertInRange(
  storage: i32,
  values: usize,
  valid: usize,
  length: i32,
  base: f64,
  span: i32,
  entries: usize,
  codes: usize,
): i32 {
  const least = base as i64;
  let count = 0;
  for (let row = 0; row < length; row++) {
    const entry = inline.always(entryOf(storage, values, valid, row, least, span, entries));
    assert(entry <= atI32(entries, span));
    if (load<i32>(entry) == 0) store<i32>(entry, ++count);
    setI32(codes, row, load<i32>(entry) - 1);
  }
  return count;
}

/** Whether every key of the range is there, and has its place in the range as its number. */
export function countsUp(entries: usize, span: i32): bool {
  for (let i = 0; i < span; i++) if (getI32(entries, i) != i + 1) return false;
  return true;
}

/** The codes of keys that count up from `base`. */
function placeRows(
  storage: i32,
  values: usize,
  valid: usize,
  from: i32,
  to: i32,
  base: i64,
  span: i32,
  codes: usize,
): void {
  let row = from;
  if (storage == INTS && valid == 0) {
    const least = i32x4.splat(base as i32);
    const limit = i32x4.splat(span);
    for (; row + 4 <= to; row += 4) {
      const offsets = i32x4.sub(v128.load(atI32(values, row)), least);
      v128.store(atI32(codes, row), v128.or(offsets, i32x4.ge_u(offsets, limit)));
    }
  }
  for (; row < to; row++) {
    const offset = (inline.always(wholeAt(storage, values, row)) - base) as u64;
    const isFound = ((offset < (span as u64)) as i32) & (isPresent(valid, row) as i32);
    setI32(codes, row, (offset as i32) | (isFound - 1));
  }
}

function findRows(
  storage: i32,
  values: usize,
  valid: usize,
  from: i32,
  to: i32,
  base: i64,
  span: i32,
  entries: usize,
  codes: usize,
): void {
  for (let row = from; row < to; row++) {
    const entry = inline.always(entryOf(storage, values, valid, row, base, span, entries));
    setI32(codes, row, load<i32>(entry) - 1);
  }
}

/** Parallel. Gives each row its code, `chunkRows` rows a chunk. `entries` is 0 if the keys count up. */
export function findInRange(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  storage: i32,
  values: usize,
  valid: usize,
  length: i32,
  base: f64,
  span: i32,
  entries: usize,
  codes: usize,
): void {
  const from = chunk * chunkRows;
  const to = min(length, from + chunkRows);
  const least = base as i64;
  if (entries == 0) placeRows(storage, values, valid, from, to, least, span, codes);
  else if (valid != 0) findRows(storage, values, valid, from, to, least, span, entries, codes);
  else if (storage == INTS)
    inline.always(findRows(INTS, values, 0, from, to, least, span, entries, codes));
  else inline.always(findRows(LONGS, values, 0, from, to, least, span, entries, codes));
}

/** Lists the rows key by key. `offsets`, of `size + 2` zeros, gets where each key's rows start. */
export function listRows(codes: usize, length: i32, size: i32, offsets: usize, rows: usize): void {
  for (let row = 0; row < length; row++) {
    const count = atI32(offsets, getI32(codes, row) + 2);
    store<i32>(count, load<i32>(count) + 1);
  }
  for (let i = 2; i < size + 2; i++)
    setI32(offsets, i, getI32(offsets, i) + getI32(offsets, i - 1));
  for (let row = 0; row < length; row++) {
    const next = atI32(offsets, getI32(codes, row) + 1);
    setI32(rows, load<i32>(next), row);
    store<i32>(next, load<i32>(next) + 1);
  }
}

/** Lists the rows that have a code, with their codes, and returns how many there are. */
export function pairMatches(codes: usize, length: i32, probing: usize, held: usize): i32 {
  let count = 0;
  for (let row = 0; row < length; row++) {
    const code = getI32(codes, row);
    setI32(probing, count, row);
    setI32(held, count, code);
    count += (code >= 0) as i32;
  }
  return count;
}

/**
 * Pairs each row with the listed rows of its key until there are `room` pairs, and returns how many.
 * `cursor` holds the row to go on from, and how many of its pairs are done.
 */
export function expandMatches(
  codes: usize,
  length: i32,
  offsets: usize,
  rows: usize,
  cursor: usize,
  room: i32,
  probing: usize,
  held: usize,
): i32 {
  let count = 0;
  let row = getI32(cursor, 0);
  let done = getI32(cursor, 1);
  for (; row < length; row++) {
    // Code -1 gets the empty run from the first offset to itself.
    const code = getI32(codes, row);
    const start = getI32(offsets, select<i32>(code, 0, code >= 0)) + done;
    const wanted = getI32(offsets, code + 1) - start;
    const taken = select<i32>(wanted, room - count, wanted < room - count);
    let k = 0;
    do {
      v128.store(atI32(probing, count + k), i32x4.splat(row));
      v128.store(atI32(held, count + k), v128.load(atI32(rows, start + k)));
      k += 4;
    } while (k < taken);
    count += taken;
    if (taken < wanted) {
      done += taken;
      break;
    }
    done = 0;
  }
  setI32(cursor, 0, row);
  setI32(cursor, 1, done);
  return count;
}

/** Whether any row has no code. */
export function hasMisses(codes: usize, length: i32): bool {
  let signs = i32x4.splat(0);
  let row = 0;
  for (; row + 4 <= length; row += 4) signs = v128.or(signs, v128.load(atI32(codes, row)));
  for (; row < length; row++) signs = v128.or(signs, v128.load32_zero(atI32(codes, row)));
  return i32x4.bitmask(signs) != 0;
}

function gather<T>(values: usize, rows: usize, from: i32, to: i32, taken: usize): void {
  const size = sizeof<T>();
  for (let i = from; i < to; i++)
    store<T>(taken + (i as usize) * size, load<T>(values + (getI32(rows, i) as usize) * size));
}

/** Parallel. Copies the values, of `width` bytes each, at some rows, `chunkRows` rows a chunk. */
export function gatherValues(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  width: i32,
  values: usize,
  rows: usize,
  length: i32,
  taken: usize,
): void {
  const from = chunk * chunkRows;
  const to = min(length, from + chunkRows);
  if (width == 8) gather<u64>(values, rows, from, to, taken);
  else if (width == 4) gather<u32>(values, rows, from, to, taken);
  else gather<u8>(values, rows, from, to, taken);
}
