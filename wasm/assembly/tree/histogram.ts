// A node's histogram is its candidates' cells, one feature after another. Each cell adds up its
// rows in ascending order, as Spark's does on one partition, so the sums agree to the last bit.
import { addF64, atF64, atI32, getF64, getI32, setF64 } from "../memory";
import { addCell } from "./impurity";
import {
  candidateOf,
  cellBytes,
  COUNT_BITS,
  COUNT_MASK,
  Feature,
  Node,
  Plan,
  UNORDERED,
  VARIANCE,
} from "./records";
import { Stretch } from "./walk";

/** Features that one sweep over the rows serves; more would not fit in registers. */
const SWEEP_FEATURES = 4;

export const MOMENTS = 0;
export const CLASS_COUNTS = 1;
export const CLASS_WEIGHTS = 2;

export function addRow(
  mode: i32,
  cell: usize,
  slot: usize,
  last: usize,
  n: u32,
  a: v128,
  b: v128,
): void {
  if (mode == MOMENTS) {
    v128.store(cell, f64x2.add(v128.load(cell), a));
    v128.store(cell, f64x2.add(v128.load(cell, 16), b), 16);
  } else if (mode == CLASS_COUNTS) {
    store<u32>(cell + slot, load<u32>(cell + slot) + n);
  } else {
    addF64(cell + slot, 0, f64x2.extract_lane(a, 0));
    addF64(cell + last, 0, n as f64);
  }
}

/** Adds the rows from `entry` to `end` to `count` features' cells. `mode` must be a constant. */
function sweep<Bin>(
  mode: i32,
  plan: Plan,
  node: Node,
  first: i32,
  count: i32,
  cells0: usize,
  entry: usize,
  end: usize,
): void {
  const size: usize = mode == MOMENTS ? 32 : cellBytes(plan);
  const feature0 = candidateOf(plan, node, first);
  const feature1 = candidateOf(plan, node, first + min(1, count - 1));
  const feature2 = candidateOf(plan, node, first + min(2, count - 1));
  const feature3 = candidateOf(plan, node, first + min(3, count - 1));
  const cells1 = cells0 + feature0.numCells * size;
  const cells2 = cells1 + feature1.numCells * size;
  const cells3 = cells2 + feature2.numCells * size;
  const bins0 = plan.bins + feature0.column * plan.columnStride;
  const bins1 = plan.bins + feature1.column * plan.columnStride;
  const bins2 = plan.bins + feature2.column * plan.columnStride;
  const bins3 = plan.bins + feature3.column * plan.columnStride;
  const rowBytes = plan.rowStride;
  const labels = plan.labels;
  const weights = plan.weights;
  const last = size - 8;
  const step: usize = mode == CLASS_COUNTS ? plan.numStats << 2 : size;

  for (; entry < end; entry += 4) {
    const packed = load<u32>(entry);
    const row = packed >> COUNT_BITS;
    const n = packed & COUNT_MASK;
    const label = getF64(labels, row);
    const times = n as i32 as f64;
    const weight = mode != CLASS_COUNTS && weights != 0 ? times * getF64(weights, row) : times;
    const a = f64x2(weight, weight * label);
    const b = f64x2(weight * label * label, times);
    const slot: usize = mode == MOMENTS ? 0 : classOf(label) << (mode == CLASS_COUNTS ? 2 : 3);
    const at = row * rowBytes;
    inline.always(addRow(mode, cells0 + step * load<Bin>(bins0 + at), slot, last, n, a, b));
    if (count < 2) continue;
    inline.always(addRow(mode, cells1 + step * load<Bin>(bins1 + at), slot, last, n, a, b));
    if (count < 3) continue;
    inline.always(addRow(mode, cells2 + step * load<Bin>(bins2 + at), slot, last, n, a, b));
    if (count < 4) continue;
    inline.always(addRow(mode, cells3 + step * load<Bin>(bins3 + at), slot, last, n, a, b));
  }
}

/** A whole label as an integer. Adding 2^52 leaves it in the low bits, with no check to pay for. */
export function classOf(label: f64): u32 {
  return reinterpret<u64>(label + 4503599627370496.0) as u32;
}

/** The same for the moments of one feature, without weights, which is most of what screening leaves. */
function sweepOne(plan: Plan, bins: usize, cells: usize, entry: usize, end: usize): void {
  const rowBytes = plan.rowStride;
  const labels = plan.labels;
  const ones = f64x2.splat(1);
  for (; entry < end; entry += 4) {
    const packed = load<u32>(entry);
    const row = packed >> COUNT_BITS;
    const cell = cells + ((load<u8>(bins + row * rowBytes) as usize) << 5);
    const times = f64x2.convert_low_i32x4_s(i32x4.splat(packed & COUNT_MASK));
    const label = v128.load64_lane(atF64(labels, row), ones, 0);
    const products = f64x2.mul(times, label);
    const sums = v128.shuffle<f64>(products, products, 1, 0);
    inline.always(addRow(MOMENTS, cell, 0, 0, 0, sums, f64x2.mul(products, label)));
  }
}

function sweepRows<Bin>(
  plan: Plan,
  node: Node,
  first: i32,
  count: i32,
  cells: usize,
  entry: usize,
  end: usize,
): void {
  if (plan.impurity == VARIANCE && sizeof<Bin>() == 1 && count == 1 && plan.weights == 0) {
    const bins = plan.bins + candidateOf(plan, node, first).column * plan.columnStride;
    sweepOne(plan, bins, cells, entry, end);
  } else if (plan.impurity == VARIANCE) {
    inline.always(sweep<Bin>(MOMENTS, plan, node, first, count, cells, entry, end));
  } else if (plan.weights == 0) {
    inline.always(sweep<Bin>(CLASS_COUNTS, plan, node, first, count, cells, entry, end));
  } else {
    inline.always(sweep<Bin>(CLASS_WEIGHTS, plan, node, first, count, cells, entry, end));
  }
}

/** Spreads the integers that CLASS_COUNTS packed at the start of `cells` into whole cells. */
function widenCounts(plan: Plan, cells: usize, numCells: i32): void {
  const numClasses = plan.numStats;
  for (let bin = numCells - 1; bin >= 0; bin--) {
    const cell = cells + bin * cellBytes(plan);
    let total = 0.0;
    for (let k = numClasses - 1; k >= 0; k--) {
      const count = getI32(cells, bin * numClasses + k) as f64;
      setF64(cell, k, count);
      total += count;
    }
    setF64(cell, numClasses, total);
  }
}

/** Adds one entry of a row list to a cell, the slow and general way. */
export function addEntry(plan: Plan, cell: usize, packed: u32): void {
  const row = packed >> COUNT_BITS;
  const times = (packed & COUNT_MASK) as f64;
  const weight = plan.weights != 0 ? times * getF64(plan.weights, row) : times;
  const label = getF64(plan.labels, row);
  if (plan.impurity == VARIANCE) {
    addF64(cell, 0, weight);
    addF64(cell, 1, weight * label);
    addF64(cell, 2, weight * label * label);
  } else {
    addF64(cell, classOf(label), weight);
  }
  addF64(cell, plan.numStats, times);
}

/**
 * After an unordered feature's cell for each category come the total, then a cell for each subset
 * of categories, at the index whose bits name them.
 */
function fillSubsets(plan: Plan, node: Node, feature: Feature, cells: usize): void {
  const size = cellBytes(plan);
  const subsets = cells + feature.numCategories * size;
  if (plan.weights == 0) {
    for (let category = 0; category < feature.numCategories; category++) {
      for (let subset = 0; subset <= feature.numSplits; subset++) {
        if (subset != 0 && ((subset >> category) & 1) == 0) continue;
        addCell(plan, subsets + subset * size, cells + category * size);
      }
    }
    return;
  }
  // Sums of weights depend on their order, so these cannot come from the categories' cells.
  for (let i = 0; i < node.numRows; i++) {
    const packed = load<u32>(atI32(node.rows, i));
    const offset = (packed >> COUNT_BITS) * plan.rowStride + feature.column * plan.columnStride;
    // There are at most 31 categories, so the bin's lowest byte is all of it.
    const category = load<u8>(plan.bins + offset) as i32;
    for (let subset = 0; subset <= feature.numSplits; subset++) {
      if (subset == 0 || (subset >> category) & 1) addEntry(plan, subsets + subset * size, packed);
    }
  }
}

/** The size of the cells of a node's candidates `from` up to `to`. */
export function bytesBetween(plan: Plan, node: Node, from: i32, to: i32): usize {
  let cells: usize = 0;
  for (let j = from; j < to; j++) cells += candidateOf(plan, node, j).numCells;
  return cells * cellBytes(plan);
}

/** Readies a stretch to fill the cells of candidates `from` up to `to`, and gives their size. */
export function startHistogram(plan: Plan, stretch: Stretch, from: i32, to: i32): usize {
  const bytes = bytesBetween(plan, changetype<Node>(stretch.node), from, to);
  memory.fill(stretch.target, 0, bytes);
  stretch.from = from;
  stretch.to = to;
  return bytes;
}

/** A visitor for `walk`. */
export function addToHistogram(plan: Plan, stretch: Stretch, entry: usize, end: usize): void {
  const node = changetype<Node>(stretch.node);
  let cells = stretch.target;
  for (let first = stretch.from; first < stretch.to; first += SWEEP_FEATURES) {
    const count = min(SWEEP_FEATURES, stretch.to - first);
    if (plan.binBytes == 1) sweepRows<u8>(plan, node, first, count, cells, entry, end);
    else if (plan.binBytes == 2) sweepRows<u16>(plan, node, first, count, cells, entry, end);
    else sweepRows<u32>(plan, node, first, count, cells, entry, end);
    cells += bytesBetween(plan, node, first, first + count);
  }
}

export function finishHistogram(plan: Plan, stretch: Stretch): void {
  if (plan.impurity == VARIANCE) return;
  const node = changetype<Node>(stretch.node);
  for (let j = stretch.from, cells = stretch.target; j < stretch.to; j++) {
    const feature = candidateOf(plan, node, j);
    const end = cells + feature.numCells * cellBytes(plan);
    if (plan.weights == 0) widenCounts(plan, cells, feature.numCells);
    if (feature.kind == UNORDERED) fillSubsets(plan, node, feature, cells);
    cells = end;
  }
}
