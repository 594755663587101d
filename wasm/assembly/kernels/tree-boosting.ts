import { addF64, getF64, getI32, setF64, setI32 } from "../memory";
import { COUNT_BITS, featureAt, hasBit, leftSetOf, Node, nodeAt, Plan } from "../tree/records";
import { coverNode, narrowTo, Stretch, stretchAt } from "../tree/walk";

const SQUARED = 0;
const ABSOLUTE = 1;

/** Rows that go down the tree side by side, so that no step waits for the one before it. */
const BLOCK_ROWS = 256;

function addPredictions<Bin>(
  plan: Plan,
  nodes: usize,
  bins: usize,
  count: i32,
  factor: f64,
  predictions: usize,
  places: usize,
): void {
  const rowBytes = plan.numColumns * sizeof<Bin>();
  const features = plan.features;
  const nodeBytes = plan.nodeBytes;
  for (let i = 0; i < count; i++) store<usize>(places + (i << 2), nodes);
  for (let level = 0, hasMoved = true; hasMoved && level < plan.maxDepth; level++) {
    hasMoved = false;
    for (let i = 0, row = bins; i < count; i++, row += rowBytes) {
      const node = changetype<Node>(load<usize>(places + (i << 2)));
      if (node.left == 0) continue;
      const bin = load<Bin>(row + featureAt(features, node.feature).column * sizeof<Bin>()) as i32;
      const goesLeft = node.bin >= 0 ? u32(bin <= node.bin) : hasBit(leftSetOf(plan, node), bin);
      store<usize>(places + (i << 2), nodes + (node.left + 1 - goesLeft) * nodeBytes);
      hasMoved = true;
    }
  }
  for (let i = 0; i < count; i++) {
    addF64(predictions, i, changetype<Node>(load<usize>(places + (i << 2))).prediction * factor);
  }
}

/**
 * Parallel. Adds `factor` times what the tree at node 0 predicts for each row of `bins`. The scratch
 * space is 1,024 bytes.
 */
export function treeAddPredictions(
  chunk: i32,
  scratch: usize,
  chunkRows: i32,
  numRows: i32,
  planAddress: usize,
  nodes: usize,
  bins: usize,
  factor: f64,
  predictions: usize,
): void {
  const plan = changetype<Plan>(planAddress);
  assert(nodeAt(plan, nodes, 0).level == 0);
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let row = chunk * chunkRows; row < end; row += BLOCK_ROWS) {
    const count = min(BLOCK_ROWS, end - row);
    const block = bins + row * plan.numColumns * plan.binBytes;
    const sums = predictions + ((row as usize) << 3);
    if (plan.binBytes == 1) addPredictions<u8>(plan, nodes, block, count, factor, sums, scratch);
    else if (plan.binBytes == 2)
      addPredictions<u16>(plan, nodes, block, count, factor, sums, scratch);
    else addPredictions<u32>(plan, nodes, block, count, factor, sums, scratch);
  }
}

/** Adds to each row of a stretch the first of two steps, or the second if its bin goes left. */
function addSteps(plan: Plan, stretch: Stretch, steps: usize, predictions: usize): void {
  const node = changetype<Node>(stretch.node);
  const column = node.left == 0 ? 0 : featureAt(plan.features, node.feature).column;
  const bins = plan.bins + column * plan.columnStride;
  const rowBytes = plan.rowStride;
  const set = leftSetOf(plan, node);
  const lastBin = node.left == 0 ? 0 : node.bin;
  for (let entry = stretch.next, end = stretch.end; entry < end; entry += 4) {
    const row = load<u32>(entry) >> COUNT_BITS;
    const bin = load<u8>(bins + row * rowBytes) as i32;
    const goesLeft = lastBin >= 0 ? u32(bin <= lastBin) : hasBit(set, bin);
    addF64(predictions, row, getF64(steps, goesLeft));
  }
}

/**
 * Parallel. The same for the rows that the tree was grown on, which its nodes still list, so that
 * only the last split is left to take. The scratch space is 48 bytes, and four for each level.
 */
export function treeAddListedPredictions(
  chunk: i32,
  scratch: usize,
  chunkRows: i32,
  planAddress: usize,
  nodes: usize,
  factor: f64,
  predictions: usize,
): void {
  const plan = changetype<Plan>(planAddress);
  assert(plan.binBytes == 1);
  const steps = scratch + offsetof<Stretch>();
  const stack = steps + 16;
  setI32(stack, 0, 0);
  for (let size = 1; size > 0;) {
    const node = nodeAt(plan, nodes, getI32(stack, --size));
    const left = node.left == 0 ? node : nodeAt(plan, nodes, node.left);
    const right = node.left == 0 ? node : nodeAt(plan, nodes, node.left + 1);
    if (node.left != 0 && (left.isOpen | right.isOpen) != 0) {
      setI32(stack, size++, node.left);
      setI32(stack, size++, node.left + 1);
      continue;
    }
    setF64(steps, 0, right.prediction * factor);
    setF64(steps, 1, left.prediction * factor);
    const stretch = coverNode(stretchAt(scratch, 0), node, 0);
    narrowTo(stretch, chunk * chunkRows, (chunk + 1) * chunkRows);
    addSteps(plan, stretch, steps, predictions);
  }
}

/** Parallel. The negative gradient of the loss (squared, absolute or logistic) at each row. */
export function treeResiduals(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  numRows: i32,
  loss: i32,
  labels: usize,
  predictions: usize,
  residuals: usize,
): void {
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let row = chunk * chunkRows; row < end; row++) {
    const label = getF64(labels, row);
    const prediction = getF64(predictions, row);
    if (loss == SQUARED) setF64(residuals, row, 2 * (label - prediction));
    else if (loss == ABSOLUTE) setF64(residuals, row, 1 - 2 * i32(label - prediction < 0));
    else setF64(residuals, row, (4 * label) / (1 + Math.exp(2 * label * prediction)));
  }
}
