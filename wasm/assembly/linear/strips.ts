// A tile of dense rows turned on its side, as a strip for each column. Strips are all of one size,
// so a product of them reads at fixed offsets, and V8 spends hardly an instruction on addresses.
import { addTimes } from "../lane-math";
import { addF64, atF64, getF64 } from "../memory";
import { weightOf } from "./tile";

export const STRIP_ROWS = 48;
/** @kindling/optim mirrors this. */
export const STRIP_BYTES = 384;
/** Strips are filled, and read across, this many rows at a time. */
export const ROW_STEP = 8;

export function stripAt(strips: usize, index: i32): usize {
  assert(index >= 0);
  return strips + (index as usize) * STRIP_BYTES;
}

/** `count` rows, and those that pad them. */
export function paddedRows(count: i32): i32 {
  return (count + ROW_STEP - 1) & -ROW_STEP;
}

/**
 * Writes rows less their centres as strips, times their weights. One more strip holds the labels less
 * the last centre, or ones if `labels` is 0. The rows that pad them are zeros.
 */
export function turnRows(
  rows: usize,
  count: i32,
  numCols: i32,
  centres: usize,
  labels: usize,
  weights: usize,
  strips: usize,
): void {
  assert(count > 0 && count <= STRIP_ROWS);
  const pairedBytes = ((numCols & ~1) as usize) << 3;
  for (let i = 0; i < paddedRows(count); i += 2) {
    const first = min(i, count - 1);
    const second = min(i + 1, count - 1);
    const front = atF64(rows, first * numCols);
    const back = atF64(rows, second * numCols);
    const factors = f64x2(
      i < count ? weightOf(weights, first) : 0,
      i + 1 < count ? weightOf(weights, second) : 0,
    );
    let place = atF64(strips, i);
    for (let at: usize = 0; at < pairedBytes; at += 16, place += 2 * STRIP_BYTES) {
      const centre = v128.load(centres + at);
      const a = f64x2.sub(v128.load(front + at), centre);
      const b = f64x2.sub(v128.load(back + at), centre);
      v128.store(place, f64x2.mul(factors, v128.shuffle<f64>(a, b, 0, 2)));
      v128.store(place, f64x2.mul(factors, v128.shuffle<f64>(a, b, 1, 3)), STRIP_BYTES);
    }
    if (numCols & 1) {
      const pair = f64x2(load<f64>(front + pairedBytes), load<f64>(back + pairedBytes));
      const centre = v128.load64_splat(centres + pairedBytes);
      v128.store(place, f64x2.mul(factors, f64x2.sub(pair, centre)));
      place += STRIP_BYTES;
    }
    let last = f64x2.splat(1);
    if (labels != 0) {
      const pair = f64x2(getF64(labels, first), getF64(labels, second));
      last = f64x2.sub(pair, v128.load64_splat(atF64(centres, numCols)));
    }
    v128.store(place, f64x2.mul(factors, last));
  }
}

/** Adds the sums of two vectors' lanes to as many of two elements as `width` allows. */
function addSums(target: usize, width: i32, first: v128, second: v128): void {
  const lows = v128.shuffle<f64>(first, second, 0, 2);
  const sums = f64x2.add(lows, v128.shuffle<f64>(first, second, 1, 3));
  if (width > 1) v128.store(target, f64x2.add(v128.load(target), sums));
  else if (width > 0) addF64(target, 0, f64x2.extract_lane(sums, 0));
}

/** The products of one or two strips with four, which is all that the registers hold. */
function addBlock(
  isPair: bool,
  width: i32,
  bytes: usize,
  a: usize,
  b: usize,
  upper: usize,
  lower: usize,
): void {
  let upper0 = f64x2.splat(0);
  let upper1 = upper0;
  let upper2 = upper0;
  let upper3 = upper0;
  let lower0 = upper0;
  let lower1 = upper0;
  let lower2 = upper0;
  let lower3 = upper0;
  const end = a + bytes;
  do {
    const first = v128.load(a);
    const second = isPair ? v128.load(a, STRIP_BYTES) : first;
    const b0 = v128.load(b);
    const b1 = v128.load(b, STRIP_BYTES);
    const b2 = v128.load(b, 2 * STRIP_BYTES);
    const b3 = v128.load(b, 3 * STRIP_BYTES);
    upper0 = addTimes(upper0, first, b0);
    upper1 = addTimes(upper1, first, b1);
    upper2 = addTimes(upper2, first, b2);
    upper3 = addTimes(upper3, first, b3);
    if (isPair) {
      lower0 = addTimes(lower0, second, b0);
      lower1 = addTimes(lower1, second, b1);
      lower2 = addTimes(lower2, second, b2);
      lower3 = addTimes(lower3, second, b3);
    }
    a += 16;
    b += 16;
  } while (a < end);
  inline.always(addSums(upper, width, upper0, upper1));
  inline.always(addSums(upper + 16, width - 2, upper2, upper3));
  if (!isPair) return;
  inline.always(addSums(lower, width, lower0, lower1));
  inline.always(addSums(lower + 16, width - 2, lower2, lower3));
}

/**
 * Adds `A' * B` to a row-major matrix, where A is one or two strips of `count` rows and B is `width`
 * strips. Three more must follow those, whatever they hold.
 */
export function addStripProducts(
  height: i32,
  width: i32,
  count: i32,
  a: usize,
  b: usize,
  target: usize,
  stride: i32,
): void {
  assert(height == 1 || height == 2);
  const bytes = (((count + 1) & ~1) as usize) << 3;
  for (; width > 0; width -= 4, b += 4 * STRIP_BYTES, target += 32) {
    const lower = atF64(target, stride);
    if (height == 2) inline.always(addBlock(true, width, bytes, a, b, target, lower));
    else inline.always(addBlock(false, width, bytes, a, b, target, lower));
  }
}
