import { atF64, getF64, getI32, setI32 } from "../memory";
import { CONTINUOUS, Feature, featureAt, GAPPED, LOOKED_UP } from "../tree/records";

/** Dense rows are binned a feature at a time, so many at once that they stay in the nearest cache. */
const BLOCK_ROWS = 32;

/** How many thresholds lie below the value: halving down to eight, which are compared at once. */
function thresholdsBelow(feature: Feature, value: f64): i32 {
  const thresholds = feature.thresholds;
  let below = 0;
  for (let half = feature.span >> 1; half >= 8; half >>= 1) {
    below += half & -i32(getF64(thresholds, below + half - 1) < value);
  }
  const at = atF64(thresholds, below);
  const values = f64x2.splat(value);
  const front = i64x2.add(f64x2.lt(v128.load(at), values), f64x2.lt(v128.load(at, 16), values));
  const back = i64x2.add(f64x2.lt(v128.load(at, 32), values), f64x2.lt(v128.load(at, 48), values));
  const negated = i64x2.add(front, back);
  return below - i32x4.extract_lane(negated, 0) - i32x4.extract_lane(negated, 2);
}

/** Whatever is not one of the categories counts as missing. */
function lookUp(feature: Feature, value: f64): i32 {
  const isCategory = value >= 0 && value < feature.numCategories && value == floor(value);
  return isCategory ? load<u8>(feature.thresholds + (value as i32)) : 0;
}

/** Writes a value's bin into its row, or gives false for a category out of range. */
function putBin(feature: Feature, value: f64, row: usize, binBytes: i32): bool {
  const column = feature.column;
  if (column < 0) return true;
  let bin: i32;
  if (feature.kind == CONTINUOUS) bin = inline.always(thresholdsBelow(feature, value));
  else if (feature.kind == GAPPED)
    bin = i32(!isNaN(value)) + inline.always(thresholdsBelow(feature, value));
  else if (feature.kind == LOOKED_UP) bin = lookUp(feature, value);
  else if (value >= 0 && value < feature.numCategories) bin = value as i32;
  else return false;
  if (binBytes == 1) store<u8>(row + column, bin);
  else if (binBytes == 2) store<u16>(row + (column << 1), bin);
  else store<u32>(row + (column << 2), bin);
  return true;
}

/** Moves `bytes` on from the last threshold below the value, if the one there is below it too. */
function skipBelow(at: usize, bytes: usize, value: f64): usize {
  return select<usize>(at + bytes, at, load<f64>(at + bytes) < value);
}

/** Bins one number of each of a block's rows, searching for four at once so that no step waits. */
function binNumbers(
  feature: Feature,
  values: usize,
  stride: usize,
  bins: usize,
  rowBytes: usize,
): void {
  const start = feature.thresholds - 8;
  const gap = usize(feature.kind == GAPPED);
  for (let row = 0; row < BLOCK_ROWS; row += 4, values += 4 * stride, bins += 4 * rowBytes) {
    const w = load<f64>(values);
    const x = load<f64>(values + stride);
    const y = load<f64>(values + 2 * stride);
    const z = load<f64>(values + 3 * stride);
    let a = start,
      b = start,
      c = start,
      d = start;
    for (let bytes: usize = feature.span << 2; bytes >= 8; bytes >>= 1) {
      a = inline.always(skipBelow(a, bytes, w));
      b = inline.always(skipBelow(b, bytes, x));
      c = inline.always(skipBelow(c, bytes, y));
      d = inline.always(skipBelow(d, bytes, z));
    }
    store<u8>(bins, ((a - start) >> 3) + (gap & usize(w >= -Infinity)));
    store<u8>(bins + rowBytes, ((b - start) >> 3) + (gap & usize(x >= -Infinity)));
    store<u8>(bins + 2 * rowBytes, ((c - start) >> 3) + (gap & usize(y >= -Infinity)));
    store<u8>(bins + 3 * rowBytes, ((d - start) >> 3) + (gap & usize(z >= -Infinity)));
  }
}

/** Bins a block of dense rows into bytes, or gives false for a category out of range. */
function binBlock(
  values: usize,
  numCols: i32,
  features: usize,
  bins: usize,
  rowBytes: usize,
): bool {
  for (let index = 0; index < numCols; index++) {
    const feature = featureAt(features, index);
    if (feature.column < 0) continue;
    if (feature.kind == CONTINUOUS || feature.kind == GAPPED) {
      binNumbers(feature, atF64(values, index), numCols << 3, bins + feature.column, rowBytes);
      continue;
    }
    for (let row = 0; row < BLOCK_ROWS; row++) {
      if (
        !inline.always(
          putBin(feature, getF64(values, row * numCols + index), bins + row * rowBytes, 1),
        )
      )
        return false;
    }
  }
  return true;
}

/**
 * Parallel. Turns `chunkRows` rows a chunk into rows of bins. A sparse matrix also needs `zeroRow`,
 * the bins of a row of zeros. A chunk stops at a category out of range, and writes that element's
 * index plus one to `faults[chunk]`.
 */
export function treeBinRows(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  features: usize,
  rowBytes: usize,
  binBytes: i32,
  zeroRow: usize,
  bins: usize,
  faults: usize,
): void {
  const end = min(numRows, (chunk + 1) * chunkRows);
  let row = chunk * chunkRows;
  for (; offsets == 0 && binBytes == 1 && row + BLOCK_ROWS <= end; row += BLOCK_ROWS) {
    if (!binBlock(atF64(values, row * numCols), numCols, features, bins + row * rowBytes, rowBytes))
      break;
  }
  for (; row < end; row++) {
    const target = bins + row * rowBytes;
    const first = offsets == 0 ? row * numCols : getI32(offsets, row);
    const last = offsets == 0 ? first + numCols : getI32(offsets, row + 1);
    if (offsets != 0) memory.copy(target, zeroRow, rowBytes);
    for (let k = first; k < last; k++) {
      const feature = featureAt(features, offsets == 0 ? k - first : getI32(indices, k));
      if (!inline.always(putBin(feature, getF64(values, k), target, binBytes))) {
        setI32(faults, chunk, k + 1);
        return;
      }
    }
  }
}
