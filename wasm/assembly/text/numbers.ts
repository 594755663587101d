// Decimal text to numbers. What is unusual is declined, for the caller to parse slowly.
import { byteAt, isDigit, nonDigits } from "./bytes";

export const MINUS = 0x2d;
const PLUS = 0x2b;
const ZERO = 0x30;
/** The table of powers of ten covers these exponents. */
const LEAST_POWER = -342;
const GREATEST_POWER = 308;
/** As many digits as always fit in 64 bits. */
const MOST_DIGITS = 19;

const EXACT_POWERS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
]);

export function exactPower(exponent: i32): f64 {
  return load<f64>(EXACT_POWERS + ((exponent as usize) << 3));
}

/** What joins digits into pairs, those into fours, and those into eights. */
const PLACE_VALUES = memory.data<u32>([0x0a01_0a01, 0x0001_0064, 0x0001_2710]);

/** The values of each four of sixteen digits, a byte each, of which the first is the highest. */
export function foursOf(digits: v128): v128 {
  // Multiplying by 0x0a01 leaves ten times the first digit plus the second in the upper byte.
  const pairs = i16x8.shr_u(i16x8.mul(digits, v128.load32_splat(PLACE_VALUES)), 8);
  return i32x4.dot_i16x8_s(pairs, v128.load32_splat(PLACE_VALUES + 4));
}

/** The values of each eight digits of two numbers, given those of their fours. */
export function eightsOf(front: v128, back: v128): v128 {
  return i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(front, back), v128.load32_splat(PLACE_VALUES + 8));
}

/** The value of `count` digits, at most 16. The byte at index `gap`, a decimal mark, is passed over. */
function digitsValue(address: usize, count: i32, gap: i32): u64 {
  // The digits move to the right end; a negative index picks a zero.
  const lanes = i8x16(-16, -15, -14, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1);
  const places = i8x16.add(lanes, i8x16.splat(count as i8));
  const picks = i8x16.sub(places, i8x16.ge_s(places, i8x16.splat(gap as i8)));
  const digits = i8x16.swizzle(i8x16.sub(v128.load(address), i8x16.splat(ZERO as i8)), picks);
  const fours = inline.always(foursOf(digits));
  const eights = i64x2.extract_lane(inline.always(eightsOf(fours, fours)), 0) as u64;
  return (eights as u32 as u64) * 100_000_000 + (eights >> 32);
}

export const NOT_WHOLE: i64 = i64.MIN_VALUE;

/** The value of up to 18 digits with an optional minus, or `NOT_WHOLE`. */
export function parseWhole(start: usize, end: usize): i64 {
  const isNegative = byteAt(start) == MINUS;
  const first = start + (isNegative as usize);
  const count = (end - first) as i32;
  const quick = min(count, 16);
  if (count < 1 || count > 18 || ctz(nonDigits(first)) < quick) return NOT_WHOLE;
  let value = inline.always(digitsValue(first, quick, 16)) as i64;
  for (let i = 16; i < count; i++) {
    if (!isDigit(byteAt(first + i))) return NOT_WHOLE;
    value = value * 10 + (byteAt(first + i) - ZERO);
  }
  return select(-value, value, isNegative);
}

function upperProduct(a: u64, b: u64): u64 {
  const aLow = a & 0xffff_ffff;
  const bLow = b & 0xffff_ffff;
  const cross = (a >> 32) * bLow + ((aLow * bLow) >> 32);
  const carried = aLow * (b >> 32) + (cross & 0xffff_ffff);
  return (a >> 32) * (b >> 32) + (cross >> 32) + (carried >> 32);
}

/**
 * The double nearest to `digits * 10^exponent`, by Eisel and Lemire's method with 64-bit powers.
 * The product falls short by at most `error` in its last place, so it is NaN where that could
 * change the rounding, and outside the normal doubles.
 */
function scale(digits: u64, exponent: i32, error: u64, powers: usize): f64 {
  if (digits == 0) return 0;
  if (digits <= (1 as u64) << 53 && abs(exponent) <= 22) {
    const exact = digits as i64 as f64;
    return exponent < 0 ? exact / exactPower(-exponent) : exact * exactPower(exponent);
  }
  if (exponent < LEAST_POWER || exponent > GREATEST_POWER) return NaN;
  const power = load<u64>(powers + (((exponent - LEAST_POWER) as usize) << 3));
  const product = upperProduct(digits << clz(digits), power);
  const normal = product << clz(product);
  if (0x400 - (normal & 0x7ff) <= error) return NaN;
  // 217706 / 2^16 is log2(10).
  const biased = ((217706 * exponent) >> 16) + 1087 - ((clz(digits) + clz(product)) as i32);
  if (biased < 1 || biased > 2045) return NaN;
  const rounded = (normal >> 11) + ((normal >> 10) & 1);
  return reinterpret<f64>((((biased - 1) as u64) << 52) + rounded);
}

/** The value of `e-12` or the like, or a huge one if it is anything else. */
function parseExponent(start: usize, end: usize): i32 {
  const sign = byteAt(start + 1);
  const first = start + 1 + ((sign == MINUS || sign == PLUS) as usize);
  const count = (end - first) as i32;
  if ((byteAt(start) | 0x20) != 0x65 || count < 1 || count > 4 || ctz(nonDigits(first)) < count) {
    return i32.MAX_VALUE;
  }
  const value = digitsValue(first, count, 16) as i32;
  return sign == MINUS ? -value : value;
}

/** Digits of any length, with an optional mark and exponent. */
function parseLongDecimal(start: usize, end: usize, mark: i32, powers: usize): f64 {
  let digits: u64 = 0;
  let room = MOST_DIGITS;
  let exponent = 0;
  let isFraction = false;
  let isCut = false;
  let at = start;
  while (at < end) {
    const run = min(ctz(nonDigits(at)), (end - at) as i32);
    if (run == 0) {
      if (isFraction || byteAt(at) != mark) break;
      isFraction = true;
      at++;
      continue;
    }
    // Zeros in front take no room.
    const isLeading = digits == 0 && byteAt(at) == ZERO;
    const taken = isLeading ? 1 : min(run, room);
    if (taken == 0) {
      isCut = true;
      if (!isFraction) exponent += run;
      at += run;
      continue;
    }
    digits = digits * (exactPower(taken) as i64 as u64) + inline.always(digitsValue(at, taken, 16));
    if (!isLeading) room -= taken;
    if (isFraction) exponent -= taken;
    at += taken;
  }
  if (at - start == (isFraction as usize)) return NaN;
  const written = at < end ? parseExponent(at, end) : 0;
  if (written == i32.MAX_VALUE) return NaN;
  return inline.always(scale(digits, exponent + written, isCut ? 48 : 4, powers));
}

/** The correctly rounded value of text such as `-12.5e3`, whose decimal mark is `mark`, or NaN. */
export function parseDecimal(start: usize, end: usize, mark: i32, powers: usize): f64 {
  const isNegative = byteAt(start) == MINUS;
  const first = start + (isNegative as usize);
  const length = (end - first) as i32;
  // Up to 15 digits are exact in a double, so one division rounds correctly.
  const others = nonDigits(first) | (-1 << min(length, 16));
  const gap = ctz(others);
  const hasMark = (gap < length) as i32;
  const count = length - hasMark;
  const isShort =
    ((((count - 1) as u32) < 15) as i32) &
    ((ctz(others & (others - 1)) >= length) as i32) &
    ((hasMark ^ 1) | ((byteAt(first + gap) == mark) as i32));
  // Doubles printed in full have 16 to 19, of which the first 15 are read in one go.
  const rest = length - 16;
  const isFull =
    (rest as u32) <= 4 &&
    ctz(others & (others - 1)) >= 16 &&
    gap < 16 &&
    byteAt(first + gap) == mark &&
    ctz(nonDigits(first + 16)) >= rest;
  let size: f64;
  if (isShort) {
    size = (inline.always(digitsValue(first, count, gap)) as i64 as f64) / exactPower(count - gap);
  } else if (isFull) {
    const front = inline.always(digitsValue(first, 15, gap)) * (exactPower(rest) as i64 as u64);
    size = inline.always(
      scale(front + inline.always(digitsValue(first + 16, rest, 16)), gap - count, 4, powers),
    );
  } else {
    size = parseLongDecimal(first, end, mark, powers);
  }
  return reinterpret<f64>(reinterpret<u64>(size) | ((isNegative as u64) << 63));
}
