// A mask has a byte a row, 0 or 1.
import { runtime } from "@kindling/wasm";
import type { Scratch } from "./scratch.js";
import { addressOf, computeArray, type Numbers, operandAddress, storageOf } from "./storage.js";

/** The outcomes of a comparison, as bits. */
export const Outcome = { less: 1, equal: 2, greater: 4 } as const;

/** Marks the rows whose comparison has one of the outcomes. `right` is a column or one value. */
export function compareNumbers(
  left: Numbers,
  right: Numbers | number | bigint,
  outcomes: number,
  scratch?: Scratch,
): Uint8Array {
  return computeArray(Uint8Array, left.length, scratch, (mask, arena) =>
    runtime.kernels.compareValues(
      storageOf(left),
      outcomes,
      addressOf(arena, left),
      operandAddress(arena, left, right),
      typeof right !== "object",
      left.length,
      mask,
    ),
  );
}

/** For fewer rows, a loop here costs less than calling a kernel. */
const LEAST_ROWS = 64;

/** @param truths The result for each pair of flags, in the bit at `2 * a + b`. */
function combineMasks(truths: number, a: Uint8Array, b: Uint8Array, scratch?: Scratch): Uint8Array {
  if (a.length < LEAST_ROWS)
    return a.map((flag, row) => (truths >> (2 * (flag & 1) + (b[row] & 1))) & 1);
  return computeArray(Uint8Array, a.length, scratch, (mask, arena) => {
    const first = addressOf(arena, a);
    runtime.kernels.combineMasks(
      truths,
      first,
      a === b ? first : addressOf(arena, b),
      a.length,
      mask,
    );
  });
}

export const andMasks = (a: Uint8Array, b: Uint8Array, scratch?: Scratch): Uint8Array =>
  combineMasks(0b1000, a, b, scratch);
export const orMasks = (a: Uint8Array, b: Uint8Array, scratch?: Scratch): Uint8Array =>
  combineMasks(0b1110, a, b, scratch);
export const invertMask = (mask: Uint8Array, scratch?: Scratch): Uint8Array =>
  combineMasks(0b0001, mask, mask, scratch);

/** The positions at which a mask holds a one. */
export const selectedRows = (mask: Uint8Array, scratch?: Scratch): Int32Array =>
  computeArray(Int32Array, mask.length, scratch, (rows, arena) =>
    runtime.kernels.selectRows(addressOf(arena, mask), mask.length, rows),
  );
