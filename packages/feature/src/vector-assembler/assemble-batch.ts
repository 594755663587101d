import {
  type ColumnVector,
  DENSE_ROW,
  doublesOf,
  offsetsOf,
  type VectorColumn,
  vectorSize,
} from "@kindling/columns/internal";
import { isSmallerSparse } from "@kindling/linalg/internal";
import { isUniform, type MappedBatch } from "@kindling/pipeline/internal";

/** An input column, and the slot at which it starts. A column of numbers has no offsets. */
interface Part {
  readonly firstSlot: number;
  readonly values: Float64Array;
  readonly offsets: Int32Array | undefined;
  readonly indices: Int32Array | undefined;
}

/** The rows that are being written, whose last elements stay in the nearest cache from part to part. */
const BLOCK_ROWS = 128;

function countNonzeros(parts: readonly Part[], length: number): Int32Array {
  const counts = new Int32Array(length);
  for (const { values, offsets } of parts) {
    for (let row = 0; row < length; row++) {
      if (!offsets) counts[row] += +(values[row] !== 0);
      else for (let k = offsets[row]; k < offsets[row + 1]; k++) counts[row] += +(values[k] !== 0);
    }
  }
  return counts;
}

/** Writes some rows of a column of numbers into dense vectors. Adding 0 turns -0 into 0, as Spark's skipping of zeros does. */
function placeNumbers(
  { firstSlot, values }: Part,
  from: number,
  to: number,
  size: number,
  target: Float64Array,
): void {
  for (let row = from, at = from * size + firstSlot; row < to; row++, at += size)
    target[at] = values[row] + 0;
}

/** Writes some rows of any part into vectors of either form. `next` is where each sparse one goes on. */
function placePart(
  part: Part,
  from: number,
  to: number,
  target: VectorColumn,
  next: Int32Array,
): void {
  const { firstSlot, values, offsets, indices } = part;
  const { sparse, values: joined } = target;
  for (let row = from; row < to; row++) {
    const isDense = !sparse || sparse.sizes[row] === DENSE_ROW;
    const start = offsets ? offsets[row] : row;
    const end = offsets ? offsets[row + 1] : row + 1;
    let at = next[row];
    for (let k = start; k < end; k++) {
      if (values[k] === 0) continue;
      const slot = firstSlot + (indices ? indices[k] : k - start);
      if (!isDense) sparse.indices[at] = slot;
      joined[isDense ? at + slot : at++] = values[k];
    }
    next[row] = at;
  }
}

/** Each row is dense or sparse, whichever is smaller. */
function join(parts: readonly Part[], length: number, size: number): VectorColumn {
  const counts = countNonzeros(parts, length);
  const sizes = counts.map((count) => (isSmallerSparse(count, size) ? size : DENSE_ROW));
  const offsets = offsetsOf(length, (row) => (sizes[row] === DENSE_ROW ? size : counts[row]));
  const values = new Float64Array(offsets[length]);
  const sparse = sizes.includes(size)
    ? { sizes, indices: new Int32Array(values.length) }
    : undefined;
  for (let row = 0; sparse && row < length; row++) {
    if (sizes[row] !== DENSE_ROW) continue;
    for (let slot = 0; slot < size; slot++) sparse.indices[offsets[row] + slot] = slot;
  }
  const joined = { kind: "vector", length, valid: undefined, offsets, values, sparse } as const;
  const next = offsets.slice();
  for (let from = 0; from < length; from += BLOCK_ROWS) {
    const to = Math.min(length, from + BLOCK_ROWS);
    for (const part of parts) {
      if (sparse || part.offsets) placePart(part, from, to, joined, next);
      else placeNumbers(part, from, to, size, values);
    }
  }
  return joined;
}

/** Assembles a batch, unless it holds a value to refuse or vectors that are null or of mixed sizes. */
export function assembleBatch(
  columns: readonly ColumnVector[],
  handleInvalid: "error" | "skip" | "keep",
): MappedBatch | undefined {
  const length = columns[0]?.length;
  if (!length) return undefined;
  const parts: Part[] = [];
  let keep: Uint8Array | undefined;
  let firstSlot = 0;
  for (const column of columns) {
    if (column.kind === "vector") {
      const size = vectorSize(column, 0);
      if (!isUniform(column, size)) return undefined;
      parts.push({
        firstSlot,
        values: column.values,
        offsets: column.offsets,
        indices: column.sparse?.indices,
      });
      firstSlot += size;
      continue;
    }
    const { valid } = column;
    const values = valid
      ? doublesOf(column).map((value, row) => (valid[row] ? value : NaN))
      : doublesOf(column);
    if (handleInvalid !== "keep" && values.includes(NaN)) {
      if (handleInvalid === "error") return undefined;
      keep = (keep ?? new Uint8Array(length).fill(1)).map(
        (kept, row) => kept & +!Number.isNaN(values[row]),
      );
    }
    parts.push({ firstSlot: firstSlot++, values, offsets: undefined, indices: undefined });
  }
  return { columns: [join(parts, length, firstSlot)], keep };
}
