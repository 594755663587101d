import { atF64, getF64, getI32 } from "../memory";

/** Two neighbouring slots keep their eight statistics together, each as a pair of doubles. */
const PART: usize = 16;

/** Takes a value into each of two neighbouring slots. */
function absorb(at: usize, value: v128, weight: v128, hasNorms: bool): void {
  const isNonzero = f64x2.ne(value, f64x2.splat(0));
  const total = f64x2.add(v128.load(at), v128.and(weight, isNonzero));
  const before = v128.load(at + PART);
  const gap = f64x2.sub(value, before);
  const mean = f64x2.add(before, v128.and(f64x2.div(f64x2.mul(weight, gap), total), isNonzero));
  const spread = v128.and(f64x2.mul(f64x2.mul(weight, f64x2.sub(value, mean)), gap), isNonzero);
  v128.store(at, total);
  v128.store(at + PART, mean);
  addTo(at + 2 * PART, spread);
  if (hasNorms) {
    addTo(at + 3 * PART, f64x2.mul(f64x2.mul(weight, value), value));
    addTo(at + 4 * PART, f64x2.mul(weight, f64x2.abs(value)));
  }
  addTo(at + 5 * PART, v128.and(f64x2.splat(1), isNonzero));
  // These two pass over a NaN.
  const extreme = v128.bitselect(value, f64x2.splat(NaN), isNonzero);
  v128.store(at + 6 * PART, f64x2.pmin(v128.load(at + 6 * PART), extreme));
  v128.store(at + 7 * PART, f64x2.pmax(v128.load(at + 7 * PART), extreme));
}

function addTo(target: usize, lanes: v128): void {
  v128.store(target, f64x2.add(v128.load(target), lanes));
}

/**
 * Parallel, over runs of `chunkSlots` slots. Adds weighted rows to the state of a
 * `VectorSummary`. Threads share out slots and not rows, so every sum
 * is made in Spark's order. The rows are dense when `indices` is 0.
 * @param offsets Where each row starts. The first need not be 0, although that row's values come first.
 */
export function summarizeRows(
  chunk: i32,
  _scratch: usize,
  chunkSlots: i32,
  size: i32,

  numRows: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  weights: usize,
  hasNorms: bool,
  state: usize,
): void {
  assert(chunkSlots % 2 == 0);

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
          absorb(atF64(state, 8 * slot), v128.load(atF64(values, start + slot)), weight, hasNorms),
        );
      continue;
    }
    for (let k = start, stop = getI32(offsets, row + 1) - origin; k < stop; k++) {
      const slot = getI32(indices, k);
      if (slot < first || slot >= end) continue;
      const value = getF64(values, k);
      const lanes = slot & 1 ? f64x2(0, value) : f64x2(value, 0);
      inline.always(absorb(atF64(state, 8 * (slot & ~1)), lanes, weight, hasNorms));
    }
  }
}
