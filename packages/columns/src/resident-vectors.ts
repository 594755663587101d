// Long columns of dense vectors are kept in Wasm memory, so that learners need no second copy.
// The runtime is an argument, so that a scoring bundle does not pull it in.
import type { Runtime, Resident } from "@kindling/wasm";
import type { ColumnVector, VectorColumn } from "./column-vector.js";

/** A column with fewer elements costs next to nothing to copy for each fit. */
const LEAST_ELEMENTS = 2 ** 20;

type Layout = Pick<VectorColumn, "length" | "valid" | "offsets">;

/** Dense vectors whose values begin at `start` in a resident. They are copied out if `values` is read. */
export function residentColumn(
  { length, valid, offsets }: Layout,
  home: Resident,
  start: number,
): VectorColumn {
  const [first, end] = [offsets[0], offsets[length]];
  let copy: Float64Array | undefined;
  const column: VectorColumn = {
    kind: "vector",
    length,
    valid,
    offsets: first === 0 ? offsets : offsets.map((offset) => offset - first),
    get values() {
      return (copy ??= home.read(start, start + end - first));
    },
    sparse: undefined,
  };
  // Not enumerable, so that `{ ...column, values }` is an ordinary column.
  return Object.defineProperty(column, "resident", { value: { home, start } });
}

/** The column for one more reader. Whatever that one copies out of Wasm memory goes when it is done. */
export function reopenColumn(column: ColumnVector): ColumnVector {
  if (column.kind !== "vector" || !column.resident) return column;
  return residentColumn(column, column.resident.home, column.resident.start);
}

/** Collects the parts of a column as they come, and moves them to Wasm memory if they are many dense vectors. */
export class ColumnKeeper {
  private readonly parts: ColumnVector[] = [];
  /** The indices of the parts that will move once there are enough elements. */
  private waiting: number[] = [];
  private elements = 0;
  private home: Resident | undefined;

  constructor(private readonly runtime: Runtime) {}

  add(part: ColumnVector): void {
    this.parts.push(reopenColumn(part));
    if (part.kind !== "vector" || part.sparse || part.resident) return;
    this.waiting.push(this.parts.length - 1);
    this.elements += part.offsets[part.length] - part.offsets[0];
    if (this.elements < LEAST_ELEMENTS) return;
    const home = (this.home ??= this.runtime.createResident());
    for (const index of this.waiting) {
      const vectors = this.parts[index] as VectorColumn;
      const { values, offsets, length } = vectors;
      const start = home.length;
      if (home.append(values.subarray(offsets[0], offsets[length])))
        this.parts[index] = residentColumn(vectors, home, start);
    }
    this.waiting = [];
  }

  /** The parts, in the order that they came. */
  finish(): ColumnVector[] {
    this.home?.settle();
    return this.parts;
  }

  /** Frees the Wasm memory at once, or when no arena has it on loan. The parts cannot be read after that. */
  release(): void {
    this.home?.release();
  }
}
