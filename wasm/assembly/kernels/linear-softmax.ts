// The softmax loss of dense rows, a tile of strips at a time. Only the differences between margins
// matter, and a row's slopes add up to 0, so the last class takes no part in either product.
import { addTimes, exponentiate } from "../lane-math";
import { takeSlopes } from "../linear/losses";
import {
  addStripProducts,
  paddedRows,
  ROW_STEP,
  STRIP_BYTES,
  STRIP_ROWS,
  stripAt,
  turnRows,
} from "../linear/strips";
import { clear } from "../linear/tile";
import { addF64, atF64, getF64, setF64 } from "../memory";

/**
 * Writes the margins of eight rows for one or two classes, whose coefficients alternate. On the way
 * it fetches memory from `ahead` on, `pace` bytes for each strip.
 */
function writeMargins(
  isPair: bool,
  place: usize,
  end: usize,
  coefficients: usize,
  margins: usize,
  ahead: usize,
  pace: usize,
): void {
  let upper0 = f64x2.splat(0);
  let upper1 = upper0;
  let upper2 = upper0;
  let upper3 = upper0;
  let lower0 = upper0;
  let lower1 = upper0;
  let lower2 = upper0;
  let lower3 = upper0;
  do {
    load<i32>(ahead);
    const first = v128.load64_splat(coefficients);
    const second = isPair ? v128.load64_splat(coefficients, 8) : first;
    const x0 = v128.load(place);
    const x1 = v128.load(place, 16);
    const x2 = v128.load(place, 32);
    const x3 = v128.load(place, 48);
    upper0 = addTimes(upper0, first, x0);
    upper1 = addTimes(upper1, first, x1);
    upper2 = addTimes(upper2, first, x2);
    upper3 = addTimes(upper3, first, x3);
    if (isPair) {
      lower0 = addTimes(lower0, second, x0);
      lower1 = addTimes(lower1, second, x1);
      lower2 = addTimes(lower2, second, x2);
      lower3 = addTimes(lower3, second, x3);
    }
    place += STRIP_BYTES;
    coefficients += 16;
    ahead += pace;
  } while (place < end);
  inline.always(storeEight(margins, upper0, upper1, upper2, upper3));
  if (isPair) inline.always(storeEight(margins + STRIP_BYTES, lower0, lower1, lower2, lower3));
}

function storeEight(place: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(place, a);
  v128.store(place, b, 16);
  v128.store(place, c, 32);
  v128.store(place, d, 48);
}

/** Writes a strip of margins for each free class, and meanwhile fetches as many rows from `ahead` on. */
function writeTileMargins(
  strips: usize,
  count: i32,
  width: i32,
  differences: usize,
  numFree: i32,
  margins: usize,
  ahead: usize,
): void {
  const pace = ((8 * ROW_STEP) / ((numFree + 1) >> 1)) as usize;
  const leap = pace * (width - 1);
  const end = stripAt(strips, width);
  for (let i = 0; i < count; i += ROW_STEP) {
    const place = atF64(strips, i);
    let own = differences;
    let target = atF64(margins, i);
    for (let k = 1; k < numFree; k += 2) {
      inline.always(writeMargins(true, place, end, own, target, ahead, pace));
      own = atF64(own, 2 * width);
      target += 2 * STRIP_BYTES;
      ahead += leap;
    }
    if (numFree % 2 == 0) continue;
    inline.always(writeMargins(false, place, end, own, target, ahead, pace));
    ahead += leap;
  }
}

/** Replaces the free classes' strips of margins by probabilities, and adds a strip for the last class. */
function softmaxStrips(margins: usize, count: i32, numFree: i32): void {
  const end = atF64(margins, paddedRows(count));
  const span = (numFree as usize) * STRIP_BYTES;
  for (let first = margins; first < end; first += 16) {
    const last = first + span;
    let largest = f64x2.splat(0);
    v128.store(last, largest);
    for (let at = first; at < last; at += STRIP_BYTES) largest = f64x2.pmax(largest, v128.load(at));
    for (let at = first; at <= last; at += STRIP_BYTES)
      v128.store(at, f64x2.sub(v128.load(at), largest));
  }
  for (let k = 0; k <= numFree; k++) exponentiate(stripAt(margins, k), paddedRows(count));
  for (let first = margins; first < end; first += 16) {
    const last = first + span;
    let sum = f64x2.splat(0);
    for (let at = first; at <= last; at += STRIP_BYTES) sum = f64x2.add(sum, v128.load(at));
    const share = f64x2.div(f64x2.splat(1), sum);
    for (let at = first; at <= last; at += STRIP_BYTES)
      v128.store(at, f64x2.mul(v128.load(at), share));
  }
}

/**
 * Parallel. Gives the partial sums of `linearLoss` for several classes. For each column and four more
 * the scratch space has a strip and two doubles a class, and then it has a strip for each class.
 */
export function denseSoftmaxLoss(
  chunk: i32,
  scratch: usize,
  chunkRows: i32,
  partials: usize,
  stride: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  labels: usize,
  weights: usize,
  centres: usize,
  coefficients: usize,
  numClasses: i32,
): void {
  // The intercepts are the coefficients of a column of ones.
  const width = numCols + 1;
  const numFree = numClasses - 1;
  assert(numFree > 0 && stride >= width * numClasses + 2);
  const strips = scratch;
  const margins = stripAt(strips, width + 3);
  const differences = stripAt(margins, numClasses);
  const byClass = atF64(differences, width * numClasses);
  for (let j = 0; j < width; j++) {
    const own = atF64(coefficients, j * numClasses);
    for (let k = 0; k < numFree; k++) {
      setF64(
        differences,
        (k & ~1) * width + 2 * j + (k & 1),
        getF64(own, k) - getF64(own, numFree),
      );
    }
  }
  clear(byClass, numFree * width);
  // Stray subnormal numbers would slow the products.
  clear(stripAt(strips, width), 3 * STRIP_ROWS);

  let loss = 0.0;
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let first = chunk * chunkRows; first < end; first += STRIP_ROWS) {
    const count = min(STRIP_ROWS, end - first);
    const rows = atF64(values, first * numCols);
    const ahead = first + 2 * STRIP_ROWS < end ? atF64(rows, count * numCols) : strips;
    turnRows(rows, count, numCols, centres, 0, 0, strips);
    writeTileMargins(strips, count, width, differences, numFree, margins, ahead);
    softmaxStrips(margins, count, numFree);
    const w = weights == 0 ? 0 : atF64(weights, first);
    const y = atF64(labels, first);
    loss += inline.always(takeSlopes(margins, 1, STRIP_ROWS, count, numClasses, y, w));
    for (let k = 0; k < numFree; k += 2) {
      const target = atF64(byClass, k * width);
      addStripProducts(
        min(2, numFree - k),
        width,
        count,
        stripAt(margins, k),
        strips,
        target,
        width,
      );
    }
  }

  const gradient = atF64(partials, chunk * stride);
  clear(gradient, stride);
  for (let j = 0; j < width; j++) {
    for (let k = 0; k < numFree; k++) {
      const slope = getF64(byClass, k * width + j);
      setF64(gradient, j * numClasses + k, slope);
      addF64(gradient, j * numClasses + numFree, -slope);
    }
  }
  setF64(gradient, width * numClasses, loss);
}
