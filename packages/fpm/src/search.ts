// Runs a search for patterns from each frequent item, on every thread. A kernel cannot allocate, so a
// search that runs out of room gives up and is run again with more.
import { concatBuffers } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import type { Monitor } from "@kindling/core/internal";
import { type Arena, runtime } from "@kindling/wasm";
import type { CodedRows } from "./coded-rows.js";

/** As in patterns/findings.ts. */
const Outcome = { Done: 0, NeedsRoom: 1, NeedsScratch: 2 };

/** The most patterns that a search may find. */
const MAX_PATTERNS = 2 ** 22;
const MAX_SCRATCH_BYTES = 2 ** 30;
const FIRST_ROOM = 2 ** 8;
const FIRST_SCRATCH_BYTES = 2 ** 14;
/** The searches that run between two chances to cancel. */
const WAVE = 64;
/** Below this many items in all rows, another thread is not worth starting. */
const PARALLEL_ENTRIES = 2 ** 15;

export interface Search {
  readonly minSupport: number;
  /** Present for sequences, and absent for itemsets. */
  readonly maxPatternLength?: number;
}

/** Patterns, each an earlier one with one more item. */
export interface Patterns {
  readonly count: number;
  frequency(pattern: number): number;
  /** Its sets of item codes. An itemset is one set, rarest item first. */
  sets(pattern: number): number[][];
}

/** Each item's positions among the entries. */
function placesOf(
  entries: Int32Array,
  numItems: number,
): [offsets: Int32Array, places: Int32Array] {
  const offsets = new Int32Array(numItems + 1);
  for (const item of entries) if (item >= 0) offsets[item + 1]++;
  for (let item = 0; item < numItems; item++) offsets[item + 1] += offsets[item];
  const [next, places] = [offsets.slice(), new Int32Array(offsets[numItems])];
  for (let at = 0; at < entries.length; at++)
    if (entries[at] >= 0) places[next[entries[at]]++] = at;
  return [offsets, places];
}

/** Joins the findings of the searches, whose parents count from each search's own start. */
function patternsOf(
  found: readonly Int32Array[],
  codes: readonly number[],
  isSequence: boolean,
): Patterns {
  let count = 0;
  for (const own of found) {
    for (let at = 0; at < own.length; at += 3) if (own[at] >= 0) own[at] += count;
    count += own.length / 3;
  }
  const all = concatBuffers([new Int32Array(0), ...found]);
  return {
    count,
    frequency: (pattern) => all[3 * pattern + 2],
    sets(pattern) {
      const sets: number[][] = [];
      for (let at = pattern, isOpen = false; at >= 0; at = all[3 * at]) {
        const step = all[3 * at + 1];
        if (!isOpen) sets.unshift([]);
        sets[0].unshift(codes[isSequence ? step >> 1 : step]);
        isOpen = !isSequence || step % 2 === 1;
      }
      return sets;
    },
  };
}

/** Every pattern that is in at least `minSupport` of the rows, and in at least one. */
export function findPatterns(
  rows: CodedRows,
  { minSupport, maxPatternLength }: Search,
  monitor: Monitor,
): Promise<Patterns> {
  const minCount = Math.max(1, Math.ceil(minSupport * rows.count));
  const { entries, codes } = rows.frequentPart(minCount);
  const tooMany = (): KindlingError =>
    new KindlingError(
      "TOO_MANY_PATTERNS",
      `With minSupport ${minSupport}, which is ${minCount} of ${rows.count} ` +
        `rows, ${monitor.task} finds more than the limit of ${MAX_PATTERNS} ` +
        "patterns, or needs more than 1 GiB to find them. Raise minSupport.",
    );

  return runtime.withArena(async (outer) => {
    const [items, offsets, places] = [entries, ...placesOf(entries, codes.length)].map(
      (array) => outer.copy(array).address,
    );
    let [room, scratchBytes] = [FIRST_ROOM, FIRST_SCRATCH_BYTES];
    const run = (arena: Arena, roots: readonly number[]): Int32Array[] => {
      const stride = 2 + 3 * room;
      const findings = arena.reserve(Int32Array, roots.length * stride);
      const work = { chunks: roots.length, scratchBytes };
      const args = [
        scratchBytes,
        arena.copy(Int32Array.from(roots)).address,
        findings.address,
        room,
        items,
        offsets,
        places,
        minCount,
      ] as const;
      if (maxPatternLength === undefined) runtime.parallel("findItemsets", work, ...args);
      else runtime.parallel("findSequences", work, ...args, codes.length, maxPatternLength);
      const all = findings.view();
      return roots.map((_, i) => all.slice(i * stride, i * stride + 2 + 3 * all[i * stride]));
    };

    const found = new Array<Int32Array>(codes.length);
    const waiting = [...codes.keys()].reverse();
    for (let total = 0; waiting.length > 0;) {
      const wave =
        entries.length < PARALLEL_ENTRIES ? 1 : Math.min(WAVE, (2 * MAX_PATTERNS) / room);
      const roots = waiting.splice(-wave);
      const results = runtime.withArena((arena) => run(arena, roots));
      results.forEach((result, i) => {
        if (result[1] !== Outcome.Done) return void waiting.push(roots[i]);
        found[roots[i]] = result.subarray(2);
        total += result[0];
      });
      if (results.some((result) => result[1] === Outcome.NeedsRoom)) room *= 4;
      if (results.some((result) => result[1] === Outcome.NeedsScratch)) scratchBytes *= 4;
      if (Math.max(total, room) > MAX_PATTERNS || scratchBytes > MAX_SCRATCH_BYTES) throw tooMany();
      await monitor.step(codes.length - waiting.length, codes.length);
    }
    return patternsOf(found, codes, maxPatternLength !== undefined);
  });
}
