import type { FlatColumn } from "@kindling/columns/internal";
import { type Arena, type ArrayKind, type NumericArray, runtime } from "@kindling/wasm";
import { isLent, type Scratch } from "./scratch.js";

export type FlatValues = FlatColumn["values"];
export type Numbers = Exclude<FlatValues, Uint8Array>;

/** How many rows a thread takes at a time, in work that waits on memory. */
export const SHARED_ROWS = 8192;

/** The number by which the table kernels know an array's type. */
export function storageOf(values: FlatValues): number {
  if (values instanceof Int32Array) return 1;
  if (values instanceof BigInt64Array) return 2;
  return values instanceof Float64Array ? 3 : 0;
}

/** The address at which kernels can read an array, which is copied unless it is lent, or 0 if there is no array. */
export function addressOf(arena: Arena, values: NumericArray | undefined): number {
  if (!values) return 0;
  if (isLent(values)) return values.byteOffset;
  // A Node Buffer is a Uint8Array whose constructor must not be called.
  const plain =
    values instanceof Uint8Array
      ? new Uint8Array(values.buffer, values.byteOffset, values.length)
      : values;
  return arena.copy(plain).address;
}

/** The address of an operation's right side. One value is repeated to fill a SIMD vector. */
export function operandAddress(
  arena: Arena,
  left: Numbers,
  right: Numbers | number | bigint,
): number {
  const kind = left.constructor as new (length: number) => Numbers;
  return addressOf(arena, typeof right === "object" ? right : new kind(4).fill(right as never));
}

/** A column as the kernels take it. */
export type Source = readonly [storage: number, values: number, valid: number, length: number];

export const sourceOf = (arena: Arena, { values, valid, length }: FlatColumn): Source => [
  storageOf(values),
  addressOf(arena, values),
  addressOf(arena, valid),
  length,
];

/**
 * An array that a kernel fills, lent by `scratch` if it can be.
 * @param write Is given the array's address and an arena for inputs. It may return a shorter length.
 */
export function computeArray<T extends NumericArray>(
  kind: ArrayKind<T>,
  length: number,
  scratch: Scratch | undefined,
  write: (address: number, arena: Arena) => unknown,
): T {
  const lent = scratch?.lend(kind, length);
  return runtime.withArena((arena) => {
    const fill = (address: number): number => {
      const count = write(address, arena);
      return typeof count === "number" ? count : length;
    };
    if (lent) return lent.subarray(0, fill(lent.byteOffset)) as T;
    const block = arena.reserve(kind, length);
    const count = fill(block.address);
    return block.view().slice(0, count) as T;
  });
}
