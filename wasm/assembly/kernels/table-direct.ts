// Keys of small range need no hashing: a key's columns are the digits of an index into an array.
// An entry of that array is 0 until it is known, and then its key's number plus 2.
import { atI32, getI32, setI32 } from "../memory";
import { INTS, isPresent, wholeAt } from "../table";

/** The least or greatest value of a column of whole numbers, or an infinity if all are null. */
export function extremeWhole(
  storage: i32,
  values: usize,
  valid: usize,
  length: i32,
  isLeast: bool,
): f64 {
  let best: f64 = isLeast ? Infinity : -Infinity;
  let row = 0;
  if (storage == INTS && valid == 0 && length >= 4) {
    let lanes = v128.load(values);
    for (; row + 4 <= length; row += 4) {
      const next = v128.load(atI32(values, row));
      lanes = isLeast ? i32x4.min_s(lanes, next) : i32x4.max_s(lanes, next);
    }
    const low = f64x2.convert_low_i32x4_s(lanes);
    const high = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(lanes, lanes, 2, 3, 2, 3));
    const pair = isLeast ? f64x2.min(low, high) : f64x2.max(low, high);
    const first = f64x2.extract_lane(pair, 0);
    const second = f64x2.extract_lane(pair, 1);
    best = isLeast ? min(first, second) : max(first, second);
  }
  for (; row < length; row++) {
    const value = inline.always(wholeAt(storage, values, row)) as f64;
    if (isPresent(valid, row) && (isLeast ? value < best : value > best)) best = value;
  }
  return best;
}

/**
 * Appends a digit to each row's index: the value less `base`, or `span` for a null. It returns
 * false, leaving the indexes spoilt, if a value is out of range.
 */
export function appendDigit(
  storage: i32,
  values: usize,
  valid: usize,
  length: i32,
  base: i32,
  span: i32,
  isFirst: bool,
  indexes: usize,
): bool {
  assert(span > 0);
  const radix = isFirst ? 0 : span + 1;
  let row = 0;
  if (storage == INTS && valid == 0) {
    let greatest = i32x4.splat(0);
    for (; row + 4 <= length; row += 4) {
      const digits = i32x4.sub(v128.load(atI32(values, row)), i32x4.splat(base));
      const index = atI32(indexes, row);
      greatest = i32x4.max_u(greatest, digits);
      v128.store(index, i32x4.add(i32x4.mul(v128.load(index), i32x4.splat(radix)), digits));
    }
    if (v128.any_true(i32x4.ge_u(greatest, i32x4.splat(span)))) return false;
  }
  for (; row < length; row++) {
    let digit = span as u64;
    if (isPresent(valid, row)) {
      digit = (inline.always(wholeAt(storage, values, row)) - base) as u64;
      if (digit >= (span as u64)) return false;
    }
    setI32(indexes, row, getI32(indexes, row) * radix + (digit as i32));
  }
  return true;
}

/** Gives each row its key's number. It lists one row for each unknown key, and returns how many. */
export function lookUpIndexes(
  entries: usize,
  indexes: usize,
  length: i32,
  codes: usize,
  unknown: usize,
): i32 {
  let count = 0;
  for (let row = 0; row < length; row++) {
    const entry = atI32(entries, getI32(indexes, row));
    const known = load<i32>(entry);
    if (known == 0) {
      store<i32>(entry, 1);
      setI32(unknown, count++, row);
    }
    setI32(codes, row, known - 2);
  }
  return count;
}
