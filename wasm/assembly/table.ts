// What the table kernels share.

/** The arrays that hold flat columns. */
export const BYTES = 0;
export const INTS = 1;
export const LONGS = 2;
export const DOUBLES = 3;

export function getU64(array: usize, index: i32): u64 {
  assert(index >= 0);
  return load<u64>(array + ((index as usize) << 3));
}

export function setU64(array: usize, index: i32, value: u64): void {
  assert(index >= 0);
  store<u64>(array + ((index as usize) << 3), value);
}

/** Whether a row has a value. `valid` is 0 for a column without nulls. */
export function isPresent(valid: usize, row: i32): bool {
  return valid == 0 || load<u8>(valid + row) != 0;
}

/** A row's byte, int or long. */
export function wholeAt(storage: i32, values: usize, row: i32): i64 {
  if (storage == INTS) return load<i32>(values + ((row as usize) << 2));
  return storage == BYTES ? (load<u8>(values + row) as i64) : (getU64(values, row) as i64);
}

const SIGN: u64 = 0x8000000000000000;

/** Bits whose unsigned order is Spark's order of doubles: one zero, and one NaN above all. */
export function orderedBits(value: f64): u64 {
  const bits = reinterpret<u64>(value + 0.0);
  const ordered = bits ^ ((((bits as i64) >> 63) as u64) | SIGN);
  return select<u64>(ordered, 0xfff8000000000000, value == value);
}

/** A word for a row's value. Words are equal and ordered as the values are. */
export function wordAt(storage: i32, values: usize, row: i32): u64 {
  if (storage == INTS) return (load<i32>(values + ((row as usize) << 2)) as i64 as u64) ^ SIGN;
  if (storage == LONGS) return getU64(values, row) ^ SIGN;
  if (storage == DOUBLES) return orderedBits(load<f64>(values + ((row as usize) << 3)));
  return load<u8>(values + row) as u64;
}
