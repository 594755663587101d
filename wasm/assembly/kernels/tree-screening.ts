// A sketch is a cheap histogram of every column: a count and a sum of labels for each bin, added in
// any order, and for the larger of two siblings found by subtraction. Columns come in tiles of
// eight; a tile holds, bin by bin, its columns' cells side by side.
import { atF64, atI32, getF64, getI32, setF64, setI32 } from "../memory";
import {
  candidateOf,
  CONTINUOUS,
  COUNT_BITS,
  COUNT_MASK,
  Feature,
  Node,
  nodeAt,
  Plan,
} from "../tree/records";
import { coverNode, narrowTo, Stretch, stretchAt, walk } from "../tree/walk";

/** The bytes of one bin of a tile, as a shift. */
const BIN_SHIFT = 7;
const TASK_WORDS = 5;

/** With the bins read first, no load has to wait to learn whether a store is in its way. */
function addToFour(tile: usize, bins: usize, term: v128): void {
  const a = tile + ((load<u8>(bins, 0) as usize) << BIN_SHIFT);
  const b = tile + ((load<u8>(bins, 1) as usize) << BIN_SHIFT);
  const c = tile + ((load<u8>(bins, 2) as usize) << BIN_SHIFT);
  const d = tile + ((load<u8>(bins, 3) as usize) << BIN_SHIFT);
  v128.store(a, f64x2.add(v128.load(a, 0), term), 0);
  v128.store(b, f64x2.add(v128.load(b, 16), term), 16);
  v128.store(c, f64x2.add(v128.load(c, 32), term), 32);
  v128.store(d, f64x2.add(v128.load(d, 48), term), 48);
}

/** A visitor for `walk`. The stretch's `spill` is the size of a tile. */
function addToSketch(plan: Plan, stretch: Stretch, entry: usize, stop: usize): void {
  const numColumns = plan.numColumns as usize;
  const sketch = stretch.target;
  const tileBytes = stretch.spill;
  for (; entry < stop; entry += 4) {
    const packed = load<u32>(entry);
    const times = (packed & COUNT_MASK) as i32 as f64;
    const term = f64x2(times, times * getF64(plan.labels, packed >> COUNT_BITS));
    let bins = plan.bins + (packed >> COUNT_BITS) * numColumns;
    const end = bins + numColumns;
    let tile = sketch;
    for (; bins + 8 <= end; bins += 8, tile += tileBytes) {
      inline.always(addToFour(tile, bins, term));
      inline.always(addToFour(tile + 64, bins + 4, term));
    }
    for (; bins < end; bins++, tile += 16) {
      const cell = tile + ((load<u8>(bins) as usize) << BIN_SHIFT);
      v128.store(cell, f64x2.add(v128.load(cell), term));
    }
  }
}

/**
 * Parallel, a chunk for each thread. Each takes `runRows` of the data's rows at a time from the
 * counter at `nextRow`, so that a slow thread takes fewer. It sketches those rows of each task's node,
 * into the node's own sketch for chunk 0 and its part of that index for the others. Tasks are those
 * of `treeScreenNodes`. The scratch space is 32 bytes a task.
 */
export function treeSketchRows(
  chunk: i32,
  scratch: usize,
  nextRow: usize,
  runRows: i32,
  numRows: i32,
  planAddress: usize,
  nodes: usize,
  tasks: usize,
  numTasks: i32,
  tileBytes: usize,
  sketchBytes: usize,
): void {
  const plan = changetype<Plan>(planAddress);
  assert(plan.binBytes == 1 && plan.weights == 0);
  for (let i = 0; i < numTasks; i++) {
    const task = atI32(tasks, TASK_WORDS * i);
    const sketch = chunk == 0 ? (getI32(task, 1) as usize) : partOf(task, chunk, sketchBytes);
    memory.fill(sketch, 0, sketchBytes);
    const stretch = coverNode(stretchAt(scratch, i), nodeAt(plan, nodes, getI32(task, 0)), sketch);
    stretch.spill = tileBytes;
  }
  while (true) {
    const first = atomic.add<i32>(nextRow, runRows);
    if (first >= numRows) return;
    for (let i = 0; i < numTasks; i++) narrowTo(stretchAt(scratch, i), first, first + runRows);
    walk(plan, scratch, numTasks, plan.numColumns, addToSketch);
  }
}

function partOf(task: usize, part: i32, sketchBytes: usize): usize {
  return (getI32(task, 2) as usize) + (part - 1) * sketchBytes;
}

/** The most that a split on the feature explains: the sum over both sides of (Σy)² / n. */
function bestScore(plan: Plan, feature: Feature, sketch: usize, tileBytes: usize): f64 {
  const cells = sketch + (feature.column >> 3) * tileBytes + ((feature.column & 7) << 4);
  const fewest = f64x2.splat(max(plan.minInstances, plan.minWeight));
  let total = f64x2.splat(0);
  for (let bin = 0; bin <= feature.numSplits; bin++) {
    total = f64x2.add(total, v128.load(cells + (bin << BIN_SHIFT)));
  }
  let left = f64x2.splat(0);
  let best = -Infinity;
  for (let bin = 0; bin < feature.numSplits; bin++) {
    left = f64x2.add(left, v128.load(cells + (bin << BIN_SHIFT)));
    const right = f64x2.sub(total, left);
    const counts = v128.shuffle<f64>(left, right, 0, 2);
    if (v128.any_true(f64x2.lt(counts, fewest))) continue;
    const sums = v128.shuffle<f64>(left, right, 1, 3);
    const scores = f64x2.div(f64x2.mul(sums, sums), counts);
    best = max(best, f64x2.extract_lane(scores, 0) + f64x2.extract_lane(scores, 1));
  }
  return best;
}

/** Keeps the candidates that come within `margin` of the best, in a list right after the sketch. */
function shortlist(
  plan: Plan,
  node: Node,
  sketch: usize,
  tileBytes: usize,
  sketchBytes: usize,
  margin: f64,
  scores: usize,
): void {
  let best = -Infinity;
  for (let j = 0; j < node.numCandidates; j++) {
    const feature = candidateOf(plan, node, j);
    // The order of categories may itself hang on rounding, so they are never ruled out.
    if (feature.kind != CONTINUOUS) setF64(scores, j, Infinity);
    else setF64(scores, j, bestScore(plan, feature, sketch, tileBytes));
    if (feature.kind == CONTINUOUS) best = max(best, getF64(scores, j));
  }
  const list = sketch + sketchBytes;
  let kept = 0;
  for (let j = 0; j < node.numCandidates; j++) {
    // A root takes its own statistics from its first feature.
    if (getF64(scores, j) < best - margin && !(j == 0 && node.level == 0)) continue;
    setI32(list, kept++, getI32(node.candidates, j));
  }
  node.candidates = list;
  node.numCandidates = kept;
}

/**
 * Parallel. A task is a node, its sketch, the sketch's further parts, the node's sibling, and
 * their parent's sketch (0 for a root). The parts are added to the sketch, the
 * parent's sketch becomes the sibling's, and both nodes are left with the candidates that may win.
 * The scratch space is a double for each feature.
 */
export function treeScreenNodes(
  chunk: i32,
  scratch: usize,
  planAddress: usize,
  nodes: usize,
  tasks: usize,
  tileBytes: usize,
  sketchBytes: usize,
  numParts: i32,
  margin: f64,
): void {
  const plan = changetype<Plan>(planAddress);
  const task = atI32(tasks, TASK_WORDS * chunk);
  const node = nodeAt(plan, nodes, getI32(task, 0));
  const sketch = getI32(task, 1) as usize;
  for (let part = 1; part < numParts; part++) {
    const other = partOf(task, part, sketchBytes);
    for (let at: usize = 0; at < sketchBytes; at += 16) {
      v128.store(sketch + at, f64x2.add(v128.load(sketch + at), v128.load(other + at)));
    }
  }
  if (node.isOpen) shortlist(plan, node, sketch, tileBytes, sketchBytes, margin, scratch);

  const rest = getI32(task, 4) as usize;
  if (rest == 0) return;
  for (let at: usize = 0; at < sketchBytes; at += 16) {
    v128.store(rest + at, f64x2.sub(v128.load(rest + at), v128.load(sketch + at)));
  }
  const sibling = nodeAt(plan, nodes, getI32(task, 3));
  shortlist(plan, sibling, rest, tileBytes, sketchBytes, margin, scratch);
}

/** Parallel. Writes the largest magnitude among each `span` of `length` doubles. */
export function treeLargestMagnitudes(
  chunk: i32,
  _scratch: usize,
  span: i32,
  values: usize,
  length: i32,
  results: usize,
): void {
  const end = min(length, (chunk + 1) * span);
  let largest = f64x2.abs(v128.load64_splat(atF64(values, end - 1)));
  for (let i = chunk * span; i + 2 <= end; i += 2)
    largest = f64x2.pmax(largest, f64x2.abs(v128.load(atF64(values, i))));
  setF64(results, chunk, max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)));
}
