// Puts a node's left rows before its right ones, both still ascending. The left ones move down to
// the stretch's `target`, and the right ones wait at its `spill`.
import { COUNT_BITS, featureAt, hasBit, leftSetOf, Node, Plan } from "./records";
import { Stretch } from "./walk";

// prettier-ignore
/** For each set of four lanes, as bits, the swizzle that moves them to the front in order. */
const FRONTS = memory.data<u32>([
  0, 0, 0, 0,
  0x03020100, 0, 0, 0,
  0x07060504, 0, 0, 0,
  0x03020100, 0x07060504, 0, 0,
  0x0b0a0908, 0, 0, 0,
  0x03020100, 0x0b0a0908, 0, 0,
  0x07060504, 0x0b0a0908, 0, 0,
  0x03020100, 0x07060504, 0x0b0a0908, 0,
  0x0f0e0d0c, 0, 0, 0,
  0x03020100, 0x0f0e0d0c, 0, 0,
  0x07060504, 0x0f0e0d0c, 0, 0,
  0x03020100, 0x07060504, 0x0f0e0d0c, 0,
  0x0b0a0908, 0x0f0e0d0c, 0, 0,
  0x03020100, 0x0b0a0908, 0x0f0e0d0c, 0,
  0x07060504, 0x0b0a0908, 0x0f0e0d0c, 0,
  0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c,
], 16);

function binOf(entry: usize, bins: usize, rowBytes: usize): usize {
  return bins + (load<u32>(entry) >> COUNT_BITS) * rowBytes;
}

/** Sifts by a threshold on one-byte bins, four entries at a time, and gives where it stopped. */
function siftFours(
  stretch: Stretch,
  bins: usize,
  rowBytes: usize,
  lastBin: i32,
  entry: usize,
  end: usize,
): usize {
  const limits = i32x4.splat(lastBin);
  let kept = stretch.target;
  let spill = stretch.spill;
  for (; entry + 16 <= end; entry += 16) {
    let four = i32x4.splat(0);
    four = v128.load8_lane(binOf(entry, bins, rowBytes), four, 0);
    four = v128.load8_lane(binOf(entry + 4, bins, rowBytes), four, 4);
    four = v128.load8_lane(binOf(entry + 8, bins, rowBytes), four, 8);
    four = v128.load8_lane(binOf(entry + 12, bins, rowBytes), four, 12);
    const right = i32x4.bitmask(i32x4.gt_s(four, limits));
    const entries = v128.load(entry);
    v128.store(kept, i8x16.swizzle(entries, v128.load(FRONTS + ((right ^ 15) << 4))));
    v128.store(spill, i8x16.swizzle(entries, v128.load(FRONTS + (right << 4))));
    kept += 16 - (popcnt(right) << 2);
    spill += popcnt(right) << 2;
  }
  stretch.target = kept;
  stretch.spill = spill;
  return entry;
}

function sift<Bin>(plan: Plan, stretch: Stretch, entry: usize, end: usize): void {
  const node = changetype<Node>(stretch.node);
  const bins = plan.bins + featureAt(plan.features, node.feature).column * plan.columnStride;
  const rowBytes = plan.rowStride;
  const set = leftSetOf(plan, node);
  const lastBin = node.bin;
  if (sizeof<Bin>() == 1 && lastBin >= 0)
    entry = siftFours(stretch, bins, rowBytes, lastBin, entry, end);
  let kept = stretch.target;
  let spill = stretch.spill;
  for (; entry < end; entry += 4) {
    const packed = load<u32>(entry);
    const bin = load<Bin>(bins + (packed >> COUNT_BITS) * rowBytes) as i32;
    const step = (lastBin >= 0 ? u32(bin <= lastBin) : hasBit(set, bin)) << 2;
    // Writing to both sides and advancing one costs less than a branch that cannot be predicted.
    store<u32>(kept, packed);
    store<u32>(spill, packed);
    kept += step;
    spill += step ^ 4;
  }
  stretch.target = kept;
  stretch.spill = spill;
}

/** A visitor for `walk`. */
export function siftRows(plan: Plan, stretch: Stretch, entry: usize, end: usize): void {
  if (plan.binBytes == 1) sift<u8>(plan, stretch, entry, end);
  else if (plan.binBytes == 2) sift<u16>(plan, stretch, entry, end);
  else sift<u32>(plan, stretch, entry, end);
}

/** Brings the right rows back, and gives each child its part of the list. */
export function settleRows(stretch: Stretch, left: Node, right: Node): void {
  const target = stretch.target;
  const bytes = stretch.end - target;
  const source = stretch.spill - bytes;
  // `memory.copy` on shared memory goes a byte at a time unless both ends are aligned alike.
  let at: usize = 0;
  for (; at + 16 <= bytes; at += 16) v128.store(target + at, v128.load(source + at));
  for (; at < bytes; at += 4) store<u32>(target + at, load<u32>(source + at));
  left.rows = changetype<Node>(stretch.node).rows;
  left.numRows = ((target - left.rows) >> 2) as i32;
  right.rows = target;
  right.numRows = (bytes >> 2) as i32;
}
