export type { Arena, ArrayKind, Block, NumericArray } from "./arena.js";
export { Runtime, runtime, THREAD_GAP_BYTES, type Work } from "./runtime.js";
export type { Chore } from "./chore.js";
export type { Resident } from "./resident.js";
