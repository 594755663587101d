// Visits nodes' rows in an order that suits the caches. A node's rows are scattered over all the
// data, and fetching a scattered row from main memory costs many times the work done on it. So when
// the data is large, many nodes advance together through one window of it at a time.
import { COUNT_BITS, Node, Plan } from "./records";

const LINE_BYTES = 64;
/** How many cache lines can be read in order for the price of one at random. */
const STREAM_ADVANTAGE = 7.0;
/** More stretches need a larger window, or each would find too few rows in it. */
const WINDOW_BYTES_PER_STRETCH = 1 << 14;
const SMALLEST_WINDOW = 1 << 18;
const LARGEST_WINDOW = 5 << 18;
/** Entries to a visit: few enough to stay in the nearest cache, and to let V8 optimize in between. */
export const VISIT_ROWS = 512;

/** The entries of a row list that are still to be visited, and where the visitor puts its work. */
export class Stretch {
  next: usize = 0;
  end: usize = 0;
  node: usize = 0;
  target: usize = 0;
  spill: usize = 0;
  /** The range of the node's candidates to work on. */
  from: i32 = 0;
  to: i32 = 0;
  padding: i32 = 0;
}

export function stretchAt(stretches: usize, index: i32): Stretch {
  return changetype<Stretch>(stretches + (index as usize) * offsetof<Stretch>());
}

/** Makes the stretch cover all of a node's rows. */
export function coverNode(stretch: Stretch, node: Node, target: usize): Stretch {
  stretch.node = changetype<usize>(node);
  stretch.next = node.rows;
  stretch.end = node.rows + ((node.numRows as usize) << 2);
  stretch.target = target;
  return stretch;
}

function rowAt(entry: usize): u32 {
  return load<u32>(entry) >> COUNT_BITS;
}

/** The first entry of a stretch whose row is `row` or later. */
function seek(stretch: Stretch, row: u32): usize {
  const end = stretch.end;
  let entry = stretch.next;
  while (entry + LINE_BYTES < end && rowAt(entry + LINE_BYTES) < row) entry += LINE_BYTES;
  while (entry < end && rowAt(entry) < row) entry += 4;
  return entry;
}

/** The first entry from `low` up to `high` whose row is `row` or later. */
function bisect(low: usize, high: usize, row: u32): usize {
  while (low < high) {
    const middle = low + (((high - low) >> 3) << 2);
    if (rowAt(middle) < row) low = middle + 4;
    else high = middle;
  }
  return low;
}

/** Moves a stretch on to its node's rows from `from` up to `to`. */
export function narrowTo(stretch: Stretch, from: u32, to: u32): void {
  const node = changetype<Node>(stretch.node);
  const end = node.rows + ((node.numRows as usize) << 2);
  stretch.next = bisect(stretch.next, end, from);
  stretch.end = bisect(stretch.next, end, to);
}

// Wasm has no prefetch, but a load that might trap is never optimized away.
function fetchWindow(base: usize, rowBytes: usize, from: u32, to: u32): void {
  if (base == 0) return;
  const end = base + to * rowBytes;
  for (let line = base + from * rowBytes; line < end; line += LINE_BYTES) load<u8>(line);
}

function fetchScattered(base: usize, rowBytes: usize, entry: usize, end: usize): void {
  if (base == 0) return;
  for (; entry < end; entry += 4) load<u8>(base + rowAt(entry) * rowBytes);
}

/**
 * Calls `visit` on every entry of the stretches, each of which is taken in ascending order.
 * @param columns About how many bins of a row `visit` reads, with its label; 0 for one and no label.
 */
export function walk(
  plan: Plan,
  stretches: usize,
  count: i32,
  columns: i32,
  visit: (plan: Plan, stretch: Stretch, entry: usize, end: usize) => void,
): void {
  let firstRow = u32.MAX_VALUE;
  let endRow: u32 = 0;
  let entries = 0.0;
  for (let i = 0; i < count; i++) {
    const stretch = stretchAt(stretches, i);
    if (stretch.next == stretch.end) continue;
    firstRow = min(firstRow, rowAt(stretch.next));
    endRow = max(endRow, rowAt(stretch.end - 4) + 1);
    entries += ((stretch.end - stretch.next) >> 2) as f64;
  }
  if (entries == 0) return;

  const rowBytes = plan.rowStride as i32;
  // Bins that lie column by column are close enough to each other as they are.
  const bins = plan.columnStride < plan.rowStride ? plan.bins : 0;
  const labels = columns > 0 ? plan.labels : 0;
  const weights = columns > 0 ? plan.weights : 0;
  const scatteredLines = entries * (1 + min(columns, 1 + rowBytes / LINE_BYTES));
  const streamedLines = (((endRow - firstRow) as f64) * (rowBytes + 8)) / LINE_BYTES;
  const isStreamed = plan.isLarge != 0 && scatteredLines * STREAM_ADVANTAGE > streamedLines;
  // A window of labels alone stays near enough once it has been streamed.
  const isScattered = plan.isLarge != 0 && (bins != 0 || !isStreamed);
  const windowBytes = min(
    LARGEST_WINDOW,
    SMALLEST_WINDOW + min(count, 256) * WINDOW_BYTES_PER_STRETCH,
  );
  const windowRows: u32 = isStreamed ? 1 + windowBytes / (rowBytes + 8) : endRow;

  for (let from = firstRow; from < endRow; from += windowRows) {
    const to = min(from + windowRows, endRow);
    if (isStreamed) {
      fetchWindow(bins, rowBytes, from, to);
      fetchWindow(labels, 8, from, to);
      fetchWindow(weights, 8, from, to);
    }
    for (let i = 0; i < count; i++) {
      const stretch = stretchAt(stretches, i);
      const stop = to == endRow ? stretch.end : seek(stretch, to);
      while (stretch.next < stop) {
        const entry = stretch.next;
        stretch.next = min(stop, entry + 4 * VISIT_ROWS);
        if (isScattered) {
          fetchScattered(bins, rowBytes, entry, stretch.next);
          fetchScattered(labels, 8, entry, stretch.next);
        }
        visit(plan, stretch, entry, stretch.next);
      }
    }
  }
}
