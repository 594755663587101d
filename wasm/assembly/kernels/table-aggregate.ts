// Running counts, sums and extremes by group. `groups` is 0 if every row is in group 0. Rows are
// added one after another, as Spark adds them, so that sums agree to the last bit.
import { addF64, getF64, getI32, setF64 } from "../memory";
import { DOUBLES, getU64, INTS, isPresent, orderedBits, setU64, wordAt } from "../table";

function groupOf(groups: usize, row: i32): i32 {
  return groups == 0 ? 0 : getI32(groups, row);
}

export function countByGroup(groups: usize, valid: usize, length: i32, counts: usize): void {
  if (groups == 0 && valid == 0) return addF64(counts, 0, length);
  for (let row = 0; row < length; row++) {
    if (isPresent(valid, row)) addF64(counts, groupOf(groups, row), 1);
  }
}

function doubleAt(storage: i32, values: usize, row: i32): f64 {
  if (storage == DOUBLES) return getF64(values, row);
  return storage == INTS ? (getI32(values, row) as f64) : (getU64(values, row) as i64 as f64);
}

/** Sums ints, longs or doubles as doubles. */
export function sumByGroup(
  groups: usize,
  valid: usize,
  length: i32,
  counts: usize,
  storage: i32,
  values: usize,
  sums: usize,
): void {
  if (groups == 0 && valid == 0) {
    let sum = getF64(sums, 0);
    for (let row = 0; row < length; row++) sum += inline.always(doubleAt(storage, values, row));
    setF64(sums, 0, sum);
    return addF64(counts, 0, length);
  }
  if (valid == 0 && storage == DOUBLES) {
    for (let row = 0; row < length; row++) {
      const group = getI32(groups, row);
      addF64(sums, group, getF64(values, row));
      addF64(counts, group, 1);
    }
    return;
  }
  for (let row = 0; row < length; row++) {
    if (!isPresent(valid, row)) continue;
    const group = groupOf(groups, row);
    addF64(sums, group, inline.always(doubleAt(storage, values, row)));
    addF64(counts, group, 1);
  }
}

/** Sums ints or longs as longs, and says whether any sum wrapped round. */
export function sumWholeByGroup(
  groups: usize,
  valid: usize,
  length: i32,
  counts: usize,
  storage: i32,
  values: usize,
  sums: usize,
): bool {
  let signs: i64 = 0;
  for (let row = 0; row < length; row++) {
    if (!isPresent(valid, row)) continue;
    const group = groupOf(groups, row);
    const value = storage == INTS ? (getI32(values, row) as i64) : (getU64(values, row) as i64);
    const before = getU64(sums, group) as i64;
    const after = before + value;
    signs |= (before ^ after) & (value ^ after);
    setU64(sums, group, after);
    addF64(counts, group, 1);
  }
  return signs < 0;
}

/** Keeps each group's least or greatest value: a double, or an int or long as a long. */
export function extremeByGroup(
  groups: usize,
  valid: usize,
  length: i32,
  counts: usize,
  storage: i32,
  values: usize,
  best: usize,
  isLeast: bool,
): void {
  const flip: u64 = isLeast ? u64.MAX_VALUE : 0;
  for (let row = 0; row < length; row++) {
    if (!isPresent(valid, row)) continue;
    const group = groupOf(groups, row);
    const held =
      storage == DOUBLES
        ? inline.always(orderedBits(getF64(best, group)))
        : getU64(best, group) ^ (1 << 63);
    if (
      getF64(counts, group) == 0 ||
      (inline.always(wordAt(storage, values, row)) ^ flip) > (held ^ flip)
    ) {
      setU64(best, group, storage == INTS ? (getI32(values, row) as i64) : getU64(values, row));
      setF64(counts, group, 1);
    }
  }
}
