import { KindlingError } from "@kindling/core";
import { checkpoint } from "@kindling/core/internal";
import { type Arena, runtime } from "@kindling/wasm";
import { bernoulliCounts, poissonCounts } from "./count-stream.js";
import type { ForestSettings } from "./settings.js";

/** The rows that one tree learns from, as a row list in Wasm memory. */
export interface Bag {
  readonly address: number;
  readonly length: number;
}

type BagSettings = Pick<ForestSettings, "numTrees" | "bootstrap" | "subsamplingRate" | "seed">;

/** Listing or collecting this many rows is worth another thread. */
const CHUNK_ROWS = 2 ** 17;

/** Draws each tree's rows as Spark does on one partition. */
export async function drawBags(
  arena: Arena,
  numRows: number,
  settings: BagSettings,
  signal?: AbortSignal,
): Promise<Bag[]> {
  const { numTrees, bootstrap, subsamplingRate } = settings;
  // By Hoeffding's bound, a bag outgrows this less than once in 10^31 times.
  const share = bootstrap ? 1 - Math.exp(-subsamplingRate) : subsamplingRate;
  const capacity = Math.min(numRows, Math.ceil(share * numRows + 6 * Math.sqrt(numRows))) + 4;
  // A block each, since one for them all might find no gap to fit in.
  const lists = Uint32Array.from(
    { length: numTrees },
    () => arena.reserve(Uint32Array, capacity).address,
  );
  const bagOf = (length: number, tree: number): Bag => ({ address: lists[tree], length });
  if (share === 1) {
    const bags = Array.from({ length: numTrees }, (_, tree) => bagOf(numRows, tree));
    const work = { chunks: Math.ceil(numRows / CHUNK_ROWS) };
    for (const { address } of bags)
      runtime.parallel("treeListRows", work, CHUNK_ROWS, address, numRows);
    return bags;
  }

  return runtime.withArena(async (temporary) => {
    const lengths = temporary.zeros(Int32Array, numTrees);
    const addresses = temporary.copy(lists);
    const wanted = numRows * numTrees;
    // Spark adds the partition's index and 1.
    const seed = BigInt.asIntN(64, settings.seed + 1n);
    const stream = bootstrap ? poissonCounts : bernoulliCounts;
    let done = 0;
    for (const counts of stream(temporary, seed, subsamplingRate, wanted)) {
      const length = Math.min(counts.length, wanted - done);
      const chunks = Math.min(2 * runtime.threads, Math.ceil(length / (2 * CHUNK_ROWS)));
      const chunkTrees = Math.ceil(numTrees / chunks);
      runtime.parallel(
        "treeCollectBags",
        { chunks: Math.ceil(numTrees / chunkTrees) },
        chunkTrees,
        numTrees,
        counts.address,
        length,
        Math.floor(done / numTrees),
        done % numTrees,
        addresses.address,
        capacity,
        lengths.address,
      );
      done += length;
      await checkpoint(signal);
    }
    if (lengths.view().includes(capacity)) {
      throw new KindlingError("INTERNAL_ERROR", "A tree drew more rows than there was room for.");
    }
    return Array.from(lengths.view(), bagOf);
  });
}
