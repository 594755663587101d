import type { Allocator, ColumnVector } from "@kindling/columns/internal";
import { type Arena, type ArrayKind, type NumericArray, runtime } from "@kindling/wasm";

/** Shorter arrays cost less to make and copy than to lend. */
const LEAST_LENGTH = 1024;
/** Wasm memory never shrinks, so a wide query or a long chunk may borrow only this much. */
const BUDGET_BYTES = 2 ** 24;

const wasmBuffers = new WeakSet<ArrayBufferLike>();

/** Whether an array lies in Wasm memory, where its `byteOffset` is its address. */
export const isLent = ({ buffer }: NumericArray): boolean => wasmBuffers.has(buffer);

/** The array, or a copy of it if it is lent. */
const owned = <T extends NumericArray>(values: T): T =>
  isLent(values) ? (values.slice() as T) : values;

/** The column, in memory of its own. Only flat columns are ever lent. */
export function ownedColumn(column: ColumnVector): ColumnVector {
  if (!("values" in column)) return column;
  const { values, valid } = column;
  return { ...column, values: owned(values), valid: valid && owned(valid) } as ColumnVector;
}

/**
 * Lends Wasm memory for the values that one step of a query makes and uses up. They pass from kernel
 * to kernel without copies, and leave no garbage. Whatever was given a scratch may return lent
 * arrays, which must not be kept past the step.
 */
export class Scratch {
  private arena: Arena | undefined;
  private spareBytes = BUDGET_BYTES;

  /** Runs a step, which must not be asynchronous, and takes back what it borrowed. */
  static during<T>(step: (scratch: Scratch) => T): T {
    const scratch = new Scratch();
    try {
      return step(scratch);
    } finally {
      scratch.arena?.release();
    }
  }

  /** The same for a step that gives its results one by one. */
  static *across<T>(step: (scratch: Scratch) => Iterable<T>): Generator<T> {
    const scratch = new Scratch();
    try {
      yield* step(scratch);
    } finally {
      scratch.arena?.release();
    }
  }

  /** An array with any contents, if one can be lent. */
  lend<T extends NumericArray>(kind: ArrayKind<T>, length: number): T | undefined {
    const bytes = length * kind.BYTES_PER_ELEMENT;
    if (length < LEAST_LENGTH || bytes > this.spareBytes) return undefined;
    const array = (this.arena ??= runtime.createArena()).reserve(kind, length).view();
    // Memory that is not shared empties its views when it grows.
    const isShared = !(array.buffer instanceof ArrayBuffer);
    this.spareBytes = isShared ? this.spareBytes - bytes : 0;
    if (!isShared) return undefined;
    wasmBuffers.add(array.buffer);
    return array;
  }

  readonly allocate: Allocator = (kind, length) => this.lend(kind, length) ?? new kind(length);
}
