// Small operations on text in memory. All of them may read 16 bytes past what they are given.

export function byteAt(address: usize): i32 {
  return load<u8>(address) as i32;
}

export function isDigit(byte: i32): bool {
  return ((byte - 0x30) as u32) < 10;
}

/** A bit for each of the 16 bytes from `address` that is not a digit, and every higher bit set. */
export function nonDigits(address: usize): i32 {
  const digits = i8x16.lt_u(i8x16.sub(v128.load(address), i8x16.splat(0x30)), i8x16.splat(10));
  return ~i8x16.bitmask(digits);
}

export function sameBytes(a: usize, b: usize, length: i32): bool {
  for (let i = 0; i < length; i += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(a + i), v128.load(b + i)));
    if (differing != 0) return i + ctz(differing) >= length;
  }
  return true;
}

export function hashOf(start: usize, length: i32): u32 {
  const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
  let hash = length as u64;
  for (let i = 0; i < length; i += 8) {
    const word = load<u64>(start + i) << ((max(0, i + 8 - length) << 3) as u64);
    hash = (rotl<u64>(hash, 29) ^ word ^ (word >> 32)) * GOLDEN;
  }
  return (((hash ^ (hash >> 32)) * GOLDEN) >> 32) as u32;
}

/** Copies `length` bytes, and may write up to 16 more. */
export function copyRoughly(target: usize, source: usize, length: i32): void {
  for (let i = 0; i < length; i += 16) v128.store(target + i, v128.load(source + i));
}
