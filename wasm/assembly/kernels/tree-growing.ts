import { atI32, getI32, setI32 } from "../memory";
import { addToHistogram, bytesBetween, finishHistogram, startHistogram } from "../tree/histogram";
import { settleRows, siftRows } from "../tree/partition";
import { hashSeed, stepJava, stepXorShift, xorShiftDouble } from "../tree/random";
import { featureAt, Node, nodeAt, Plan } from "../tree/records";
import { splitNode } from "../tree/splitting";
import { coverNode, Stretch, stretchAt, walk } from "../tree/walk";

/** Reservoir sampling of `count` features, whose order decides ties. */
function sampleFeatures(seed: u64, numFeatures: i32, count: i32, list: usize): void {
  for (let feature = 0; feature < count; feature++) setI32(list, feature, feature);
  let state = hashSeed(seed);
  for (let feature = count; feature < numFeatures; feature++) {
    const first = stepXorShift(state);
    state = stepXorShift(first);
    const slot = (xorShiftDouble(first, state) * (feature + 1)) as i32;
    if (slot < count) setI32(list, slot, feature);
  }
}

/**
 * Draws `perNode` candidates for each node from the top of the stack down, until their bins would
 * pass `maxBins`, and gives the number of nodes served. As in Spark, the first node that does not
 * fit still uses up a seed. `random` holds the state of a `java.util.Random`.
 */
export function treeDrawCandidates(
  planAddress: usize,
  nodes: usize,
  stack: usize,
  stackSize: i32,
  random: usize,
  perNode: i32,
  maxBins: f64,
  lists: usize,
): i32 {
  const plan = changetype<Plan>(planAddress);
  let bins = 0.0;
  for (let served = 0; served < stackSize; served++) {
    const high = stepJava(load<u64>(random));
    const low = stepJava(high);
    store<u64>(random, low);
    const list = atI32(lists, served * perNode);
    const seed = ((high >> 16) << 32) + ((low >> 16) as i32 as i64);
    sampleFeatures(seed, plan.numFeatures, perNode, list);

    let usable = 0;
    for (let i = 0; i < perNode; i++) {
      const feature = featureAt(plan.features, getI32(list, i));
      bins += feature.numBins;
      if (feature.numSplits > 0) setI32(list, usable++, getI32(list, i));
    }
    if (served > 0 && bins > maxBins) return served;
    const node = nodeAt(plan, nodes, getI32(stack, stackSize - 1 - served));
    node.candidates = list;
    node.numCandidates = usable;
  }
  return stackSize;
}

/**
 * Parallel. A task is a node and a range of its candidates, whose part of its histogram is filled.
 * The scratch space is 32 bytes.
 */
export function treeFillHistograms(
  chunk: i32,
  scratch: usize,
  planAddress: usize,
  nodes: usize,
  tasks: usize,
): void {
  const plan = changetype<Plan>(planAddress);
  const task = atI32(tasks, 3 * chunk);
  const node = nodeAt(plan, nodes, getI32(task, 0));
  const from = getI32(task, 1);
  const to = getI32(task, 2);
  const cells = node.histogram + bytesBetween(plan, node, 0, from);
  const stretch = coverNode(stretchAt(scratch, 0), node, cells);
  startHistogram(plan, stretch, from, to);
  walk(plan, scratch, 1, to - from, addToHistogram);
  finishHistogram(plan, stretch);
}

/** Builds the histograms that the nodes lack, one after another from `space` on. */
function buildHistograms(
  plan: Plan,
  nodes: usize,
  batch: usize,
  count: i32,
  stretches: usize,
  space: usize,
): void {
  let pending = 0;
  let columns = 1;
  for (let i = 0; i < count; i++) {
    const node = nodeAt(plan, nodes, getI32(batch, i));
    if (node.histogram != 0) continue;
    node.histogram = space;
    const stretch = coverNode(stretchAt(stretches, pending++), node, space);
    space += startHistogram(plan, stretch, 0, node.numCandidates);
    columns = max(columns, node.numCandidates);
  }
  walk(plan, stretches, pending, columns, addToHistogram);
  for (let i = 0; i < pending; i++) finishHistogram(plan, stretchAt(stretches, i));
}

function splitBatch(
  plan: Plan,
  nodes: usize,
  batch: usize,
  count: i32,
  numLarge: i32,
  firstChild: i32,
  scratch: usize,
): void {
  const order = scratch + count * offsetof<Stretch>();
  const space = order + 16 * plan.maxCategories;
  buildHistograms(plan, nodes, batch, count, scratch, space);

  let pending = 0;
  for (let i = 0, spill = space; i < count; i++) {
    const node = nodeAt(plan, nodes, getI32(batch, i));
    if (!splitNode(plan, nodes, node, firstChild + 2 * i, order) || i < numLarge) continue;
    coverNode(stretchAt(scratch, pending++), node, node.rows).spill = spill;
    spill = atI32(spill, node.numRows);
  }
  walk(plan, scratch, pending, 0, siftRows);
  for (let i = 0; i < pending; i++) {
    const stretch = stretchAt(scratch, i);
    const left = changetype<Node>(stretch.node).left;
    settleRows(stretch, nodeAt(plan, nodes, left), nodeAt(plan, nodes, left + 1));
  }
}

/**
 * Parallel. Splits the nodes of `group` from `starts[chunk]` up to `starts[chunk + 1]`: together if
 * the data is large, and otherwise one by one. The children of the group's node `i` go to
 * `firstChild + 2 * i`. The rows of the first `numLarge` nodes are left for the caller to divide. The
 * scratch space is 16 bytes a category and, for each node in hand, 32 bytes and the larger of its
 * histogram and its row list.
 */
export function treeSplitNodes(
  chunk: i32,
  scratch: usize,
  planAddress: usize,
  nodes: usize,
  group: usize,
  starts: usize,
  numLarge: i32,
  firstChild: i32,
): void {
  const plan = changetype<Plan>(planAddress);
  const end = getI32(starts, chunk + 1);
  const count = plan.isLarge ? end - getI32(starts, chunk) : 1;
  for (let i = getI32(starts, chunk); i < end; i += count) {
    splitBatch(plan, nodes, atI32(group, i), count, numLarge - i, firstChild + 2 * i, scratch);
  }
}
