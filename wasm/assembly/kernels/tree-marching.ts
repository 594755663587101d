// Grows a level of a whole tree in one march over its rows, which stay in their first order. The data
// is then read front to back, however many nodes there are, and each cell still adds up its rows in
// Spark's order. During a march the row list is taken a block of the data at a time, so an entry
// needs only its row's place in the block, and its upper half holds the slot of its node.
import { atI32, getF64, getI32, setI32 } from "../memory";
import {
  addRow,
  CLASS_COUNTS,
  CLASS_WEIGHTS,
  classOf,
  finishHistogram,
  MOMENTS,
  startHistogram,
} from "../tree/histogram";
import {
  candidateOf,
  cellBytes,
  COUNT_BITS,
  COUNT_MASK,
  featureAt,
  hasBit,
  leftSetOf,
  Node,
  nodeAt,
  Plan,
  VARIANCE,
} from "../tree/records";
import { splitNode } from "../tree/splitting";
import { coverNode, Stretch, stretchAt } from "../tree/walk";

/** The slot of a leaf, whose rows are dropped. */
const NOWHERE = 0xffff;
/** A block has 1,024 rows: few enough to stay in the nearest caches. */
const BLOCK_BITS = 10;
/** The bits of an entry that hold its place in the block and its count. */
const PLACE_MASK = (1 << (BLOCK_BITS + COUNT_BITS)) - 1;

/** One tree's task. packages/tree/src/training/marching.ts writes it. */
class March {
  rows: usize = 0;
  numRows: i32 = 0;
  /** How many of the entries lie in each block. */
  blockSizes: usize = 0;
  /** The indices of the last level's nodes, by slot, and those of this level's. */
  parents: usize = 0;
  numParents: i32 = 0;
  nodes: usize = 0;
  numNodes: i32 = 0;
  firstChild: i32 = 0;
}

/** A parent's split, followed by a bit for each bin that goes left. */
class Turn {
  rightSlot: u16 = 0;
  leftSlot: u16 = 0;
  column: i32 = 0;
}

const TURN_BYTES = 40;
/** A node's candidates are listed as pairs of a column and the address of its cells. */
const PAIR_BYTES = 8;

function slotOf(node: Node): u16 {
  return node.isOpen ? (node.slot as u16) : (NOWHERE as u16);
}

/** Writes the turns, and gives their end. Above a root is one that leads nowhere else. */
function writeTurns(plan: Plan, nodes: usize, march: March, turns: usize): usize {
  for (let slot = 0; slot < march.numNodes; slot++)
    nodeAt(plan, nodes, getI32(march.nodes, slot)).slot = slot;
  const bytes = max(1, march.numParents) * TURN_BYTES;
  memory.fill(turns, 0, bytes);
  for (let slot = 0; slot < march.numParents; slot++) {
    const parent = nodeAt(plan, nodes, getI32(march.parents, slot));
    const turn = changetype<Turn>(turns + slot * TURN_BYTES);
    turn.leftSlot = turn.rightSlot = NOWHERE as u16;
    if (parent.left == 0) continue;
    turn.leftSlot = slotOf(nodeAt(plan, nodes, parent.left));
    turn.rightSlot = slotOf(nodeAt(plan, nodes, parent.left + 1));
    turn.column = featureAt(plan.features, parent.feature).column;
    const bits = changetype<usize>(turn) + offsetof<Turn>();
    for (let word = 0; word < 8; word++) {
      if (parent.bin >= 0)
        setI32(bits, word, ~((-1 as i64) << min(32, max(0, parent.bin + 1 - 32 * word))) as i32);
      else if (32 * word < plan.maxCategories)
        setI32(bits, word, getI32(leftSetOf(plan, parent), word));
    }
  }
  return turns + bytes;
}

/** Cuts an ordinary row list into blocks, with every row at the root. */
function setOut(march: March): void {
  for (let entry = march.rows, end = atI32(entry, march.numRows); entry < end;) {
    const block = load<u32>(entry) >> (BLOCK_BITS + COUNT_BITS);
    const start = entry;
    for (; entry < end && load<u32>(entry) >> (BLOCK_BITS + COUNT_BITS) == block; entry += 4)
      store<u32>(entry, load<u32>(entry) & PLACE_MASK);
    setI32(march.blockSizes, block, ((entry - start) >> 2) as i32);
  }
}

/** Takes a block's entries a level down. Those still under way move to `kept` on, whose end it gives. */
function descend(
  plan: Plan,
  turns: usize,
  block: i32,
  entry: usize,
  end: usize,
  kept: usize,
): usize {
  const rowBytes = plan.numColumns;
  const bins = plan.bins + (block << BLOCK_BITS) * rowBytes;
  for (; entry < end; entry += 4) {
    const place = load<u16>(entry) as u32;
    const turn = turns + (load<u16>(entry, 2) as usize) * TURN_BYTES;
    const bin = load<u8>(bins + (place >> COUNT_BITS) * rowBytes + changetype<Turn>(turn).column);
    const slot = load<u16>(turn + (hasBit(turn + offsetof<Turn>(), bin) << 1)) as u32;
    store<u32>(kept, (slot << 16) | place);
    kept += usize(slot != NOWHERE) << 2;
  }
  return kept;
}

/** Adds a block's entries to their nodes' histograms. `mode` must be a constant. */
function addEntries(
  mode: i32,
  plan: Plan,
  block: i32,
  entry: usize,
  end: usize,
  lists: usize,
  listBytes: usize,
): void {
  const last = cellBytes(plan) - 8;
  const step: usize =
    mode == MOMENTS ? 32 : mode == CLASS_COUNTS ? plan.numStats << 2 : cellBytes(plan);
  for (; entry < end; entry += 4) {
    const place = load<u16>(entry) as u32;
    const row = (block << BLOCK_BITS) | (place >> COUNT_BITS);
    const n = place & COUNT_MASK;
    const label = getF64(plan.labels, row);
    const times = n as i32 as f64;
    const weight =
      mode != CLASS_COUNTS && plan.weights != 0 ? times * getF64(plan.weights, row) : times;
    const a = f64x2(weight, weight * label);
    const b = f64x2(weight * label * label, times);
    const slot: usize = mode == MOMENTS ? 0 : classOf(label) << (mode == CLASS_COUNTS ? 2 : 3);
    const bins = plan.bins + row * plan.numColumns;
    let pair = lists + load<u16>(entry, 2) * listBytes;
    const stop = pair + listBytes;
    do {
      const first = load<u32>(pair, 4) + step * load<u8>(bins + load<u32>(pair));
      const second = load<u32>(pair, 12) + step * load<u8>(bins + load<u32>(pair, 8));
      const third = load<u32>(pair, 20) + step * load<u8>(bins + load<u32>(pair, 16));
      const fourth = load<u32>(pair, 28) + step * load<u8>(bins + load<u32>(pair, 24));
      inline.always(addRow(mode, first, slot, last, n, a, b));
      inline.always(addRow(mode, second, slot, last, n, a, b));
      inline.always(addRow(mode, third, slot, last, n, a, b));
      inline.always(addRow(mode, fourth, slot, last, n, a, b));
      pair += 4 * PAIR_BYTES;
    } while (pair < stop);
  }
}

function addBlock(
  plan: Plan,
  block: i32,
  entry: usize,
  end: usize,
  lists: usize,
  listBytes: usize,
): void {
  if (plan.impurity == VARIANCE)
    inline.always(addEntries(MOMENTS, plan, block, entry, end, lists, listBytes));
  else if (plan.weights == 0)
    inline.always(addEntries(CLASS_COUNTS, plan, block, entry, end, lists, listBytes));
  else inline.always(addEntries(CLASS_WEIGHTS, plan, block, entry, end, lists, listBytes));
}

/** Takes all the entries a level down and to `target`, and into their nodes' histograms unless `lists` is 0. */
function advance(
  plan: Plan,
  march: March,
  turns: usize,
  target: usize,
  lists: usize,
  listBytes: usize,
): void {
  let kept = target;
  for (let block = 0, entry = march.rows, end = atI32(entry, march.numRows); entry < end; block++) {
    const start = kept;
    const next = atI32(entry, getI32(march.blockSizes, block));
    kept = descend(plan, turns, block, entry, next, kept);
    setI32(march.blockSizes, block, ((kept - start) >> 2) as i32);
    if (lists != 0) addBlock(plan, block, start, kept, lists, listBytes);
    entry = next;
  }
  march.numRows = ((kept - target) >> 2) as i32;
}

/** Lists a node's candidates. What is left of the list adds to `waste`, which nothing reads. */
function writeList(plan: Plan, node: Node, list: usize, width: i32, waste: usize): void {
  for (let j = 0, cells = node.histogram; j < width; j++, list += PAIR_BYTES) {
    const feature = candidateOf(plan, node, min(j, node.numCandidates - 1));
    store<u32>(list, feature.column);
    store<u32>(list, j < node.numCandidates ? cells : waste, 4);
    cells += feature.numCells * cellBytes(plan);
  }
}

/**
 * Parallel, a tree a chunk. Splits the nodes of a level, each of which has from one to `width`
 * candidates, a multiple of four. The scratch space is 256 cells, 16 bytes a category, 40 bytes a
 * parent and 64 more, and for each node 32 bytes, 8 a candidate and its histogram.
 */
export function treeMarchLevel(
  chunk: i32,
  scratch: usize,
  planAddress: usize,
  nodes: usize,
  marches: usize,
  width: i32,
): void {
  const plan = changetype<Plan>(planAddress);
  assert(plan.binBytes == 1);
  const march = changetype<March>(marches + chunk * offsetof<March>());
  const count = march.numNodes;
  const listBytes = width * PAIR_BYTES;
  const waste = scratch;
  const lists = waste + 256 * cellBytes(plan);
  const stretches = lists + count * listBytes;
  const order = stretches + count * offsetof<Stretch>();
  const turns = order + 16 * plan.maxCategories;
  let space = (writeTurns(plan, nodes, march, turns) + 31) & ~31;
  for (let slot = 0; slot < count; slot++) {
    const node = nodeAt(plan, nodes, getI32(march.nodes, slot));
    node.histogram = space;
    space += startHistogram(
      plan,
      coverNode(stretchAt(stretches, slot), node, space),
      0,
      node.numCandidates,
    );
    writeList(plan, node, lists + slot * listBytes, width, waste);
  }

  if (march.numParents == 0) setOut(march);
  advance(plan, march, turns, march.rows, lists, listBytes);

  for (let slot = 0; slot < count; slot++) {
    finishHistogram(plan, stretchAt(stretches, slot));
    splitNode(
      plan,
      nodes,
      nodeAt(plan, nodes, getI32(march.nodes, slot)),
      march.firstChild + 2 * slot,
      order,
    );
  }
}

/**
 * Parallel, a tree a chunk. Ends a march by giving each node its own part of the row list. The
 * scratch space is 40 bytes a parent, and four bytes for each node and each row.
 */
export function treeDealRows(
  chunk: i32,
  turns: usize,
  planAddress: usize,
  nodes: usize,
  marches: usize,
): void {
  const plan = changetype<Plan>(planAddress);
  const march = changetype<March>(marches + chunk * offsetof<March>());
  const cursors = writeTurns(plan, nodes, march, turns);
  const spare = atI32(cursors, march.numNodes);
  memory.fill(cursors, 0, march.numNodes << 2);
  advance(plan, march, turns, spare, 0, 0);
  const end = atI32(spare, march.numRows);
  for (let entry = spare; entry < end; entry += 4) {
    const slot = load<u16>(entry, 2) as i32;
    setI32(cursors, slot, getI32(cursors, slot) + 1);
  }
  for (let slot = 0, start = 0; slot < march.numNodes; slot++) {
    const node = nodeAt(plan, nodes, getI32(march.nodes, slot));
    node.rows = atI32(march.rows, start);
    node.numRows = getI32(cursors, slot);
    setI32(cursors, slot, start);
    start += node.numRows;
  }
  for (let block = 0, entry = spare; entry < end; block++) {
    for (const next = atI32(entry, getI32(march.blockSizes, block)); entry < next; entry += 4) {
      const slot = load<u16>(entry, 2) as i32;
      const packed = (block << (BLOCK_BITS + COUNT_BITS)) | load<u16>(entry);
      setI32(march.rows, getI32(cursors, slot), packed);
      setI32(cursors, slot, getI32(cursors, slot) + 1);
    }
  }
}
