// A tile is a run of rows few enough to stay in cache between the margins and the gradient.
// `centres` are taken off the features as they are read, which keeps the digits of a feature whose
// mean dwarfs its spread.
import { axpy, sparseAxpy, sparseDot } from "../kernels/vector";
import { sumLanes } from "../lane-math";
import { addF64, atF64, atI32, getF64, getI32, setF64 } from "../memory";

/** A row's weight, which is 1 when `weights` is 0. */
export function weightOf(weights: usize, row: i32): f64 {
  return weights == 0 ? 1 : getF64(weights, row);
}

function centred(row: usize, at: usize, centre: v128): v128 {
  return f64x2.sub(v128.load(row + at), centre);
}

/**
 * Adds each dense row's product with `coefficients` to its margin. Meanwhile it fetches memory from
 * `ahead` on, `pace` bytes for every 64 that it reads, so that waiting and arithmetic overlap.
 */
export function addDenseMargins(
  rows: usize,
  count: i32,
  width: i32,
  centres: usize,
  coefficients: usize,
  margins: usize,
  ahead: usize,
  pace: usize,
): void {
  const pairedBytes = ((width & ~1) as usize) << 3;
  for (let i = 0; i < count; i += 4) {
    // Four rows share each load of a coefficient. Past the end, the last row stands in.
    const row0 = atF64(rows, i * width);
    const row1 = atF64(rows, min(i + 1, count - 1) * width);
    const row2 = atF64(rows, min(i + 2, count - 1) * width);
    const row3 = atF64(rows, min(i + 3, count - 1) * width);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let at: usize = 0; at < pairedBytes; at += 16) {
      const centre = v128.load(centres + at);
      const factor = v128.load(coefficients + at);
      load<i32>(ahead);
      ahead += pace;
      sum0 = f64x2.add(sum0, f64x2.mul(factor, centred(row0, at, centre)));
      sum1 = f64x2.add(sum1, f64x2.mul(factor, centred(row1, at, centre)));
      sum2 = f64x2.add(sum2, f64x2.mul(factor, centred(row2, at, centre)));
      sum3 = f64x2.add(sum3, f64x2.mul(factor, centred(row3, at, centre)));
    }
    addF64(margins, i, sumLanes(sum0));
    if (i + 1 < count) addF64(margins, i + 1, sumLanes(sum1));
    if (i + 2 < count) addF64(margins, i + 2, sumLanes(sum2));
    if (i + 3 < count) addF64(margins, i + 3, sumLanes(sum3));
  }
  if (width & 1) {
    const centre = getF64(centres, width - 1);
    const factor = getF64(coefficients, width - 1);
    for (let i = 0; i < count; i++) {
      addF64(margins, i, factor * (getF64(rows, (i + 1) * width - 1) - centre));
    }
  }
}

/** Adds each dense row, times its slope, to `gradient`, and fetches ahead in the same way. */
export function addDenseGradient(
  rows: usize,
  count: i32,
  width: i32,
  centres: usize,
  slopes: usize,
  gradient: usize,
  ahead: usize,
  pace: usize,
): void {
  const pairedBytes = ((width & ~1) as usize) << 3;
  for (let i = 0; i < count; i += 4) {
    const row0 = atF64(rows, i * width);
    const row1 = atF64(rows, min(i + 1, count - 1) * width);
    const row2 = atF64(rows, min(i + 2, count - 1) * width);
    const row3 = atF64(rows, min(i + 3, count - 1) * width);
    const slope0 = f64x2.splat(getF64(slopes, i));
    const slope1 = f64x2.splat(i + 1 < count ? getF64(slopes, i + 1) : 0);
    const slope2 = f64x2.splat(i + 2 < count ? getF64(slopes, i + 2) : 0);
    const slope3 = f64x2.splat(i + 3 < count ? getF64(slopes, i + 3) : 0);
    for (let at: usize = 0; at < pairedBytes; at += 16) {
      const centre = v128.load(centres + at);
      load<i32>(ahead);
      ahead += pace;
      const front = f64x2.add(
        f64x2.mul(slope0, centred(row0, at, centre)),
        f64x2.mul(slope1, centred(row1, at, centre)),
      );
      const back = f64x2.add(
        f64x2.mul(slope2, centred(row2, at, centre)),
        f64x2.mul(slope3, centred(row3, at, centre)),
      );
      v128.store(gradient + at, f64x2.add(v128.load(gradient + at), f64x2.add(front, back)));
    }
  }
  if (width & 1) {
    const centre = getF64(centres, width - 1);
    let sum = 0.0;
    for (let i = 0; i < count; i++) {
      sum += getF64(slopes, i) * (getF64(rows, (i + 1) * width - 1) - centre);
    }
    addF64(gradient, width - 1, sum);
  }
}

/** Writes `row - centres` to `target`. */
export function centreRow(row: usize, width: i32, centres: usize, target: usize): void {
  const pairedBytes = ((width & ~1) as usize) << 3;
  for (let at: usize = 0; at < pairedBytes; at += 16) {
    v128.store(target + at, centred(row, at, v128.load(centres + at)));
  }
  const last = width - 1;
  if (width & 1) setF64(target, last, getF64(row, last) - getF64(centres, last));
}

/** A stored element of a sparse matrix less its column's centre, if there are `centres`. */
export function centredEntry(values: usize, entry: i32, centres: usize, column: i32): f64 {
  return centres == 0 ? getF64(values, entry) : getF64(values, entry) - getF64(centres, column);
}

/**
 * Adds the products of `count` sparse rows with `coefficients`, which has `numMargins` for each
 * column, to their margins. `offsets` starts at the first of the rows.
 */
export function addSparseMargins(
  values: usize,
  offsets: usize,
  indices: usize,
  count: i32,
  centres: usize,
  coefficients: usize,
  numMargins: i32,
  margins: usize,
): void {
  for (let i = 0; i < count; i++) {
    const start = getI32(offsets, i);
    const end = getI32(offsets, i + 1);
    if (numMargins == 1 && centres == 0) {
      const product = sparseDot(
        atF64(values, start),
        atI32(indices, start),
        end - start,
        coefficients,
      );
      addF64(margins, i, product);
      continue;
    }
    touchPicked(indices, start, end, coefficients, numMargins);
    const target = atF64(margins, i * numMargins);
    for (let entry = start; entry < end; entry++) {
      const column = getI32(indices, entry);
      const value = centredEntry(values, entry, centres, column);
      inline.always(axpy(value, atF64(coefficients, column * numMargins), target, numMargins));
    }
  }
}

/** The transpose of {@link addSparseMargins}: adds each row, times its slopes, to `gradient`. */
export function addSparseGradient(
  values: usize,
  offsets: usize,
  indices: usize,
  count: i32,
  centres: usize,
  slopes: usize,
  numMargins: i32,
  gradient: usize,
): void {
  for (let i = 0; i < count; i++) {
    const start = getI32(offsets, i);
    const end = getI32(offsets, i + 1);
    if (numMargins == 1 && centres == 0) {
      sparseAxpy(
        getF64(slopes, i),
        atF64(values, start),
        atI32(indices, start),
        end - start,
        gradient,
      );
      continue;
    }
    touchPicked(indices, start, end, gradient, numMargins);
    const source = atF64(slopes, i * numMargins);
    for (let entry = start; entry < end; entry++) {
      const column = getI32(indices, entry);
      const value = centredEntry(values, entry, centres, column);
      inline.always(axpy(value, source, atF64(gradient, column * numMargins), numMargins));
    }
  }
}

/** Copies `width` values into each of `count` rows. */
export function fillRows(target: usize, count: i32, source: usize, width: i32): void {
  const rowBytes = (width as usize) << 3;
  const end = atF64(target, count * width);
  for (let k = 0; k < width; k++) {
    const value = getF64(source, k);
    for (let at = atF64(target, k); at < end; at += rowBytes) store<f64>(at, value);
  }
}

/** Adds each of `count` rows to `sums`. */
export function addRows(rows: usize, count: i32, width: i32, sums: usize): void {
  const rowBytes = (width as usize) << 3;
  const end = atF64(rows, count * width);
  // With an odd width, the last pair's second lane reads past its row, and is dropped.
  for (let k = 0; k < width; k += 2) {
    let pair = f64x2.splat(0);
    for (let at = atF64(rows, k); at < end; at += rowBytes) pair = f64x2.add(pair, v128.load(at));
    addF64(sums, k, f64x2.extract_lane(pair, 0));
    if (k + 1 < width) addF64(sums, k + 1, f64x2.extract_lane(pair, 1));
  }
}

/** Zeroes `length` doubles. */
export function clear(target: usize, length: i32): void {
  memory.fill(target, 0, (length as usize) << 3);
}

// Wasm has no prefetch, but a read whose value is dropped serves as one: it could trap, so it is not
// optimized away.

/** Fetches both ends of the rows of `table` that some sparse entries pick. */
function touchPicked(indices: usize, start: i32, end: i32, table: usize, width: i32): void {
  for (let entry = start; entry < end; entry++) {
    const row = atF64(table, getI32(indices, entry) * width);
    load<i32>(row);
    load<i32>(atF64(row, width - 1));
  }
}
