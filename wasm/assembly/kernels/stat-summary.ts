import { atF64, getF64, getI32 } from "../memory";

function addWhere(mask: v128, target: usize, lanes: v128): v128 {
  const sum = f64x2.add(v128.load(target), v128.and(lanes, mask));
  v128.store(target, sum);
  return sum;
}

/** Takes a value into each of two neighbouring slots, whose eight arrays lie `stride` bytes apart. */
function absorb(at: usize, stride: usize, value: v128, weight: v128): void {
  const isNonzero = f64x2.ne(value, f64x2.splat(0));
  const total = addWhere(isNonzero, at, weight);
  const gap = f64x2.sub(value, v128.load(at + stride));
  const mean = addWhere(isNonzero, at + stride, f64x2.div(f64x2.mul(weight, gap), total));
  addWhere(isNonzero, at + 2 * stride, f64x2.mul(f64x2.mul(weight, f64x2.sub(value, mean)), gap));
  addWhere(isNonzero, at + 3 * stride, f64x2.mul(f64x2.mul(weight, value), value));
  addWhere(isNonzero, at + 4 * stride, f64x2.mul(weight, f64x2.abs(value)));
  addWhere(isNonzero, at + 5 * stride, f64x2.splat(1));
  // These two pass over a NaN.
  const extreme = v128.bitselect(value, f64x2.splat(NaN), isNonzero);
  v128.store(at + 6 * stride, f64x2.pmin(v128.load(at + 6 * stride), extreme));
  v128.store(at + 7 * stride, f64x2.pmax(v128.load(at + 7 * stride), extreme));
}

/**
 * Parallel, over runs of `chunkSlots` slots. Adds weighted rows to the eight arrays of a
 * `VectorSummary`, each of `paddedSize` doubles. Threads share out slots and not rows, so every sum
 * is made in Spark's order. The rows are dense when `indices` is 0.
 * @param offsets Where each row starts. The first need not be 0, although that row's values come first.
 */
export function summarizeRows(
  chunk: i32,
  _scratch: usize,
  chunkSlots: i32,
  size: i32,
  paddedSize: i32,
  numRows: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  weights: usize,
  state: usize,
): void {
  assert(chunkSlots % 2 == 0 && paddedSize % 2 == 0 && paddedSize >= size);
  const stride = 8 * (paddedSize as usize);
  const first = chunk * chunkSlots;
  const end = min(size, first + chunkSlots);
  const origin = getI32(offsets, 0);
  for (let row = 0; row < numRows; row++) {
    if (getF64(weights, row) == 0) continue;
    const weight = f64x2.splat(getF64(weights, row));
    const start = getI32(offsets, row) - origin;
    if (indices == 0) {
      // After an odd size, the second lane takes a stray value into the padding.
      for (let slot = first; slot < end; slot += 2)
        inline.always(
          absorb(atF64(state, slot), stride, v128.load(atF64(values, start + slot)), weight),
        );
      continue;
    }
    for (let k = start, stop = getI32(offsets, row + 1) - origin; k < stop; k++) {
      const slot = getI32(indices, k);
      if (slot < first || slot >= end) continue;
      const value = getF64(values, k);
      const lanes = slot & 1 ? f64x2(0, value) : f64x2(value, 0);
      inline.always(absorb(atF64(state, slot & ~1), stride, lanes, weight));
    }
  }
}
