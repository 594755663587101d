import type { Call } from "../define.js";

/** V8 makes no longer string. */
const LONGEST_TEXT = 2 ** 29 - 25;

/** The length of a string that a function is about to make, unless it is too long. */
export function checkedTextLength(call: Call, length: number): number {
  if (length <= LONGEST_TEXT) return Math.max(0, length);
  throw call.error(
    "OUT_OF_MEMORY",
    `would make a string of ${length} characters, which is too long.`,
  );
}
