import { sliceColumn, takeColumn, type VectorColumn } from "@kindling/columns/internal";
import { type PackedMatrix, packRows } from "@kindling/linalg/packed";
import { type Arena, type Chore, runtime } from "@kindling/wasm";

/** About how many elements each of {@link UnpackedRows.packedSlices} has. */
const SLICE_ELEMENTS = 2 ** 20;

/**
 * Vectors of one size that are still in their batches. A learner that reads them only once, as
 * trees do to bin them, then never needs memory for a second copy of them all.
 */
export class UnpackedRows {
  readonly numRows: number;

  /** @param check Is shown all that gets packed, with the index of its first row. */
  constructor(
    private readonly parts: readonly VectorColumn[],
    readonly numCols: number,
    private readonly check?: (rows: PackedMatrix, firstRow: number) => void,
  ) {
    this.numRows = parts.reduce((sum, { length }) => sum + length, 0);
  }

  /** The same rows, for a learner that takes NaN and infinities. */
  get unchecked(): UnpackedRows {
    return new UnpackedRows(this.parts, this.numCols);
  }

  /** Whether no row is stored as a sparse vector. */
  get isDense(): boolean {
    return this.parts.every(({ sparse }) => !sparse);
  }

  /** All the rows in Wasm memory. */
  pack(arena: Arena): PackedMatrix {
    const rows = packRows(arena, this.parts, this.numCols);
    this.check?.(rows, 0);
    return rows;
  }

  /** The rows a slice at a time, each lasting until the next, which is packed while workers are busy with it. */
  *packedSlices(): Generator<{ rows: PackedMatrix; firstRow: number }> {
    const slices = [...this.slices()];
    const arenas = slices.map(() => runtime.createArena());
    const packing = (at: number): Chore<PackedMatrix> | undefined =>
      slices[at] && runtime.defer(() => packRows(arenas[at], slices[at], this.numCols));
    let next = packing(0);
    try {
      for (let at = 0, firstRow = 0; next; at++) {
        const rows = next.result();
        this.check?.(rows, firstRow);
        next = packing(at + 1);
        yield { rows, firstRow };
        arenas[at].release();
        firstRow += rows.numRows;
      }
    } finally {
      next?.drop();
      for (const arena of arenas) arena.release();
    }
  }

  /** Checks the rows without keeping them. */
  verify(): void {
    for (const slices = this.packedSlices(); !slices.next().done;);
  }

  /** The rows at some ascending indices. Packing these checks nothing. */
  select(indices: ArrayLike<number>): UnpackedRows {
    if (indices.length === this.numRows) return this.unchecked;
    let [firstRow, next] = [0, 0];
    const parts = this.parts.map((part) => {
      const rows: number[] = [];
      while (next < indices.length && indices[next] < firstRow + part.length)
        rows.push(indices[next++] - firstRow);
      firstRow += part.length;
      return takeColumn(part, Int32Array.from(rows)) as VectorColumn;
    });
    return new UnpackedRows(parts, this.numCols);
  }

  private *slices(): Generator<VectorColumn[]> {
    let slice: VectorColumn[] = [];
    let elements = 0;
    for (const part of this.parts) {
      const perRow = 1 + (part.offsets[part.length] - part.offsets[0]) / part.length;
      for (let start = 0; start < part.length;) {
        const end = Math.min(part.length, start + Math.ceil((SLICE_ELEMENTS - elements) / perRow));
        slice.push(sliceColumn(part, start, end) as VectorColumn);
        elements += (end - start) * perRow;
        start = end;
        if (elements < SLICE_ELEMENTS) continue;
        yield slice;
        [slice, elements] = [[], 0];
      }
    }
    if (slice.length > 0) yield slice;
  }
}
