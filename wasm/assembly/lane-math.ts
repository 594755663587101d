// Elementary functions of two doubles at once, good to about one unit in the last place.
import { atF64 } from "./memory";

/** ln 2, cut so that its product with an exponent is exact, and the remainder. */
const LN2_HIGH = 6.9314718036912381649e-1;
const LN2_LOW = 1.90821492927058770002e-10;

export function sumLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** `constant + slope * x`. */
function line(constant: f64, slope: f64, x: v128): v128 {
  return f64x2.add(f64x2.splat(constant), f64x2.mul(f64x2.splat(slope), x));
}

/** `sum + a * b`. */
export function addTimes(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

// V8 builds a constant vector anew at each use, which costs more than loading it does.
const EXPONENT_RANGE = memory.data<f64>([-746, 710]);
const BASE_CHANGE = memory.data<f64>([Math.LOG2E, LN2_HIGH, LN2_LOW]);
/** Adding this leaves the biased exponent in the lowest bits. */
const EXPONENT_BIAS = memory.data<f64>([4503599627370496.0 + 1023]);
/** One over each factorial. */
const TAYLOR = memory.data<f64>([
  1,
  1,
  1.0 / 2,
  1.0 / 6,
  1.0 / 24,
  1.0 / 120,
  1.0 / 720,
  1.0 / 5040,
  1.0 / 40320,
  1.0 / 362880,
  1.0 / 3628800,
  1.0 / 39916800,
  1.0 / 479001600,
  1.0 / 6227020800.0,
]);

/** An entry of a table, in both lanes. */
function both(table: usize, index: i32): v128 {
  return v128.load64_splat(atF64(table, index));
}

/** The series' terms of degree `n` and the next, over `r` to the `n`. */
function terms(n: i32, r: v128): v128 {
  return addTimes(both(TAYLOR, n), both(TAYLOR, n + 1), r);
}

/** Two to a whole power. */
function powerOfTwo(exponent: v128): v128 {
  return i64x2.shl(f64x2.add(exponent, both(EXPONENT_BIAS, 0)), 52);
}

export function expLanes(exponent: v128): v128 {
  const x = f64x2.pmin(f64x2.pmax(exponent, both(EXPONENT_RANGE, 0)), both(EXPONENT_RANGE, 1));
  const twos = f64x2.nearest(f64x2.mul(x, both(BASE_CHANGE, 0)));
  const rough = f64x2.sub(x, f64x2.mul(twos, both(BASE_CHANGE, 1)));
  const r = f64x2.sub(rough, f64x2.mul(twos, both(BASE_CHANGE, 2)));
  // Taylor's series to r^13, as a tree, so that its products need not wait for one another.
  const r2 = f64x2.mul(r, r);
  const r4 = f64x2.mul(r2, r2);
  const low = addTimes(inline.always(terms(2, r)), inline.always(terms(4, r)), r2);
  const middle = addTimes(inline.always(terms(6, r)), inline.always(terms(8, r)), r2);
  const high = addTimes(inline.always(terms(10, r)), inline.always(terms(12, r)), r2);
  const series = f64x2.add(
    both(TAYLOR, 0),
    addTimes(r, addTimes(low, addTimes(middle, high, r4), r4), r2),
  );
  // Scaling in two halves reaches the subnormal numbers and infinity.
  const half = f64x2.floor(f64x2.mul(twos, both(TAYLOR, 2)));
  return f64x2.mul(f64x2.mul(series, powerOfTwo(half)), powerOfTwo(f64x2.sub(twos, half)));
}

/** `log(1 + x)`, for x from 0 to 1. */
export function log1pLanes(x: v128): v128 {
  // log(1 + x) is 2 atanh(x / (2 + x)). Past sqrt(2) - 1, halving 1 + x keeps the series short.
  const isHalved = f64x2.gt(x, f64x2.splat(Math.SQRT2 - 1));
  const one = v128.and(isHalved, f64x2.splat(1));
  const s = f64x2.div(f64x2.sub(x, one), f64x2.add(x, f64x2.add(f64x2.splat(2), one)));
  const z = f64x2.mul(s, s);
  const z2 = f64x2.mul(z, z);
  const z4 = f64x2.mul(z2, z2);
  const low = addTimes(line(2.0 / 3, 2.0 / 5, z), line(2.0 / 7, 2.0 / 9, z), z2);
  const middle = addTimes(line(2.0 / 11, 2.0 / 13, z), line(2.0 / 15, 2.0 / 17, z), z2);
  const tail = addTimes(low, addTimes(middle, line(2.0 / 19, 2.0 / 21, z), z4), z4);
  const series = addTimes(f64x2.add(s, s), tail, f64x2.mul(s, z));
  return f64x2.add(series, v128.and(isHalved, f64x2.splat(Math.LN2)));
}

/** Replaces each element by its exponential. */
export function exponentiate(values: usize, length: i32): void {
  for (let i = 0; i < length; i += 2) {
    const at = atF64(values, i);
    const result = inline.always(expLanes(v128.load(at)));
    if (i + 1 < length) v128.store(at, result);
    else v128.store64_lane(at, result, 0);
  }
}

/** Replaces each of `count` runs of `width` margins by its softmax. */
export function softmaxRows(margins: usize, count: i32, width: i32): void {
  const rowBytes = (width as usize) << 3;
  const end = atF64(margins, count * width);
  for (let row = margins; row < end; row += rowBytes) {
    let largest = v128.load64_splat(row);
    for (let at = row + 8; at < row + rowBytes; at += 8)
      largest = f64x2.pmax(largest, v128.load64_splat(at));
    inline.always(shiftAndScale(row, width, largest, both(TAYLOR, 0)));
  }
  exponentiate(margins, count * width);
  for (let row = margins; row < end; row += rowBytes) {
    let sum = 0.0;
    for (let at = row; at < row + rowBytes; at += 8) sum += load<f64>(at);
    inline.always(shiftAndScale(row, width, f64x2.splat(0), f64x2.splat(1 / sum)));
  }
}

function shiftAndScale(row: usize, width: i32, shift: v128, factor: v128): void {
  for (const end = atF64(row, width & ~1); row < end; row += 16)
    v128.store(row, f64x2.mul(f64x2.sub(v128.load(row), shift), factor));
  if (width & 1)
    v128.store64_lane(row, f64x2.mul(f64x2.sub(v128.load64_zero(row), shift), factor), 0);
}
