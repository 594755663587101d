import { type Arena, runtime } from "@kindling/wasm";

/** The slots of a hash table, two words each. */
export interface Slots {
  readonly address: number;
  readonly capacity: number;
}

/** Slots that `count` keys fill at most half of: `old` if they do, or else more, with its keys moved over. */
export function slotsFor(arena: Arena, old: Slots | undefined, count: number): Slots {
  if (old && 2 * count <= old.capacity) return old;
  const capacity = 2 ** Math.ceil(Math.log2(2 * count + 2));
  const { address } = arena.zeros(BigInt64Array, 2 * capacity);
  if (old) runtime.kernels.rehashKeys(old.address, old.capacity, address, capacity);
  return { address, capacity };
}
