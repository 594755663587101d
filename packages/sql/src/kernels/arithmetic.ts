import { type ArrayKind, runtime } from "@kindling/wasm";
import type { Scratch } from "./scratch.js";
import {
  addressOf,
  computeArray,
  type FlatValues,
  type Numbers,
  operandAddress,
  storageOf,
} from "./storage.js";

export const Operation = { add: 0, subtract: 1, multiply: 2, divide: 3, remainder: 4 } as const;

/**
 * Applies an operation row by row. `right` is a column or one value. Whole numbers wrap round at
 * `bits` bits. `sound` holds 0 where they did so or a divisor is zero, and is absent if that is nowhere.
 */
export function combineNumbers<T extends Numbers>(
  operation: number,
  left: T,
  right: T | number | bigint,
  bits: number,
  scratch?: Scratch,
): { values: T; sound: Uint8Array | undefined } {
  let sound: Uint8Array | undefined;
  const kind = left.constructor as ArrayKind<T>;
  const values = computeArray(kind, left.length, scratch, (results, arena) => {
    const flags = arena.reserve(Uint8Array, left.length);
    const isSound = runtime.kernels.combineValues(
      storageOf(left),
      operation,
      bits,
      addressOf(arena, left),
      operandAddress(arena, left, right),
      typeof right !== "object",
      left.length,
      results,
      flags.address,
    );
    if (!isSound) sound = flags.view().slice();
  });
  return { values, sound };
}

/** Whole numbers or booleans as doubles or longs. */
export function widenNumbers<T extends Float64Array | BigInt64Array>(
  values: Exclude<FlatValues, Float64Array>,
  kind: ArrayKind<T>,
  scratch?: Scratch,
): T {
  const isDouble = (kind as unknown) === Float64Array;
  return computeArray(kind, values.length, scratch, (results, arena) =>
    runtime.kernels.widenValues(
      storageOf(values),
      addressOf(arena, values),
      values.length,
      isDouble,
      results,
    ),
  );
}
