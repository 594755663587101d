import { type Arena, runtime } from "@kindling/wasm";
import { divideList } from "./dividing.js";
import { COUNT_BITS, type FeatureRecord, type NodeTable, NodeWord, type Plan } from "./records.js";

/** Work is counted in additions to a histogram. This much is worth handing to another thread. */
const CHUNK_WORK = 2 ** 16;
/** Less than this in all is not worth waking one. */
const PARALLEL_WORK = 2 ** 18;
/** What it costs to move a row to a child, and to search one feature's bins. */
const ROW_WORK = 2;
const FEATURE_WORK = 128;
/** On large data, the nodes of a chunk share each read of it, and may take this much memory. */
const BATCH_HISTOGRAM_BYTES = 2 ** 21;
const BATCH_ROWS = 2 ** 21;
/** So few nodes are put in order of size, which evens out the chunks. */
const FEW_NODES = 256;

/** A plan, and where it is in Wasm memory. */
export interface WrittenPlan {
  readonly plan: Plan;
  readonly address: number;
}

/** The work and the memory that some nodes need. */
interface Load {
  work: number;
  rows: number;
  histogramBytes: number;
}

/** Splits each node of `group` if it can, and adds the children to the table. */
export function splitNodes(
  arena: Arena,
  { plan, address: planAddress }: WrittenPlan,
  features: readonly FeatureRecord[],
  nodes: NodeTable,
  group: Int32Array,
): void {
  const firstChild = nodes.extend(2 * group.length);
  const loadOf = loadsIn(plan, nodes);
  const total = { work: 0, rows: 0, histogramBytes: 0 };
  for (const node of group) add(total, loadOf(node));
  const ordered =
    group.length > FEW_NODES ? group : group.toSorted((a, b) => loadOf(b).work - loadOf(a).work);
  const fairShare = Math.max(PARALLEL_WORK, (1.25 * total.work) / runtime.threads);
  const firstSmall = ordered.findIndex((node) => loadOf(node).work <= fairShare);
  const large = firstSmall < 0 ? ordered : ordered.subarray(0, firstSmall);
  const undivided = plan.binBytes === 1 ? large : [];
  const { starts, scratchBytes } = cut(plan, ordered, loadOf, chunkWork(plan, total));

  if (large.length > 0) fillAhead(arena, plan, planAddress, nodes, large);
  runtime.parallel(
    "treeSplitNodes",
    { chunks: starts.length, scratchBytes },
    planAddress,
    nodes.address,
    arena.copy(ordered).address,
    arena.copy(Int32Array.from([...starts, group.length])).address,
    undivided.length,
    firstChild,
  );
  for (const node of undivided) divideRows(plan, features, nodes, node);
}

/** Gives a node's children their rows, on every thread, if one of them needs any. */
function divideRows(
  plan: Plan,
  features: readonly FeatureRecord[],
  nodes: NodeTable,
  node: number,
): void {
  const wordsOf = (index: number): Int32Array => nodes.words().subarray(2 * nodes.stride * index);
  const words = wordsOf(node);
  const [left, lastBin, address] = [
    words[NodeWord.left],
    words[NodeWord.bin],
    words[NodeWord.rows] >>> 0,
  ];
  if (left === 0 || !(wordsOf(left)[NodeWord.isOpen] || wordsOf(left + 1)[NodeWord.isOpen])) return;
  const { column, numCells } = features[words[NodeWord.feature]];
  const goesLeft = Uint8Array.from({ length: Math.min(256, numCells) }, (_, bin) =>
    lastBin >= 0 ? Number(bin <= lastBin) : (words[nodes.leftSet + (bin >> 5)] >> bin) & 1,
  );
  const parts = divideList(
    { address, length: words[NodeWord.numRows], home: address },
    {
      column: plan.bins + column * plan.columnStride,
      rowStride: plan.rowStride,
      shift: COUNT_BITS,
      goesLeft,
    },
  );
  parts.forEach((part, side) =>
    wordsOf(left + side).set([part.address, part.length], NodeWord.rows),
  );
}

/** Measures nodes, until memory is next allocated. */
function loadsIn(plan: Plan, nodes: NodeTable): (node: number) => Load {
  const words = nodes.words();
  return (node) => {
    const rows = words[2 * nodes.stride * node + NodeWord.numRows];
    const features = words[2 * nodes.stride * node + NodeWord.numCandidates];
    const histogramBytes = Math.min(plan.histogramBytes, features * plan.featureBytes);
    return { work: rows * (features + ROW_WORK) + features * FEATURE_WORK, rows, histogramBytes };
  };
}

function add(sum: Load, { work, rows, histogramBytes }: Load): void {
  sum.work += work;
  sum.rows += rows;
  sum.histogramBytes += histogramBytes;
}

/** No sum spans two nodes, so the cut into chunks may follow the thread count and change no bit. */
function chunkWork(plan: Plan, { work, rows }: Load): number {
  if (!plan.isLarge) return work < PARALLEL_WORK ? Infinity : CHUNK_WORK;
  const { threads } = runtime;
  return Math.max(CHUNK_WORK, work / (threads * Math.ceil(rows / (threads * BATCH_ROWS))));
}

/** Where each chunk starts, and the scratch space that the neediest wants. */
function cut(
  plan: Plan,
  group: Int32Array,
  loadOf: (node: number) => Load,
  wanted: number,
): { starts: number[]; scratchBytes: number } {
  const starts = [0];
  let chunk = { work: 0, rows: 0, histogramBytes: 0 };
  let mostBytes = 0;
  for (let i = 0; i < group.length; i++) {
    const load = loadOf(group[i]);
    const isFull = plan.isLarge && chunk.histogramBytes > BATCH_HISTOGRAM_BYTES;
    if (chunk.work > 0 && (isFull || chunk.work + load.work / 2 > wanted)) {
      starts.push(i);
      chunk = { work: 0, rows: 0, histogramBytes: 0 };
    }
    add(chunk, load);
    const [count, inHand] = plan.isLarge ? [i + 1 - starts[starts.length - 1], chunk] : [1, load];
    mostBytes = Math.max(mostBytes, 32 * count + Math.max(inHand.histogramBytes, 4 * inHand.rows));
  }
  return { starts, scratchBytes: 16 * plan.maxCategories + mostBytes };
}

/**
 * Shares out the features of nodes that would keep one thread busy while the others wait. No sum
 * spans two features either.
 */
function fillAhead(
  arena: Arena,
  plan: Plan,
  planAddress: number,
  nodes: NodeTable,
  large: Int32Array,
): void {
  const tasks: number[] = [];
  for (const node of large) {
    const at = 2 * nodes.stride * node;
    const count = nodes.words()[at + NodeWord.numCandidates];
    const parts = Math.min(runtime.threads, count);
    if (parts < 2) continue;
    const { address } = arena.reserve(Uint8Array, plan.histogramBytes);
    nodes.words()[at + NodeWord.histogram] = address;
    for (let part = 0; part < parts; part++) {
      tasks.push(
        node,
        Math.floor((part * count) / parts),
        Math.floor(((part + 1) * count) / parts),
      );
    }
  }
  const { address } = arena.copy(Int32Array.from(tasks));
  runtime.parallel(
    "treeFillHistograms",
    { chunks: tasks.length / 3, scratchBytes: 32 },
    planAddress,
    nodes.address,
    address,
  );
}
