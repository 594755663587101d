import { KindlingError } from "@kindling/core";
import { checkpoint, hashSeed, wellState } from "@kindling/core/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import type { ForestSettings } from "./settings.js";

/** The rows that one tree learns from, as a row list in Wasm memory. */
export interface Bag {
  readonly address: number;
  readonly length: number;
}

type BagSettings = Pick<ForestSettings, "numTrees" | "bootstrap" | "subsamplingRate" | "seed">;

/** The most counts that are held at once, and the most that are remembered. */
const BLOCK_DRAWS = 2 ** 24;
const REMEMBERED_DRAWS = 2 ** 23;
/** More than this are worth a thread of their own. */
const LONG_DRAWS = 2 ** 20;
const CALL_DRAWS = 2 ** 15;
/** Listing this many rows is worth another thread. */
const LISTED_ROWS = 2 ** 17;
/** The words below a WELL generator's state, into which it slides as it runs. */
const RUNWAY_WORDS = 4096;

/** One stream of counts, which Spark deals out row by row, to each tree in turn. */
class CountStream {
  private readonly state: Block<Int32Array>;

  constructor(
    arena: Arena,
    private readonly settings: BagSettings,
    state: Int32Array = firstState(settings),
  ) {
    this.state = arena.reserve(Int32Array, RUNWAY_WORDS + state.length);
    this.state.view().set(state, RUNWAY_WORDS);
  }

  /** @param meanwhile Work for this thread, while another draws a long run of Poisson counts. */
  draw(address: number, length: number, meanwhile?: () => void): void {
    const { bootstrap, subsamplingRate: rate } = this.settings;
    const runway = 4 * RUNWAY_WORDS;
    const state = this.state.address + runway;
    const poisson = [
      state,
      runway,
      Math.exp(-rate),
      Math.ceil(1000 * rate),
      address,
      length,
    ] as const;
    if (bootstrap && meanwhile && length > LONG_DRAWS)
      return runtime.alongside(meanwhile, "treeDrawPoisson", ...poisson);
    meanwhile?.();
    if (bootstrap) return runtime.kernels.treeDrawPoisson(0, 0, ...poisson);
    for (let done = 0; done < length; done += CALL_DRAWS)
      runtime.kernels.treeDrawBernoulli(
        state,
        rate,
        address + done,
        Math.min(CALL_DRAWS, length - done),
      );
  }

  snapshot(): Int32Array {
    return this.state.view().slice(RUNWAY_WORDS);
  }
}

function firstState({ bootstrap, seed }: BagSettings): Int32Array {
  // Spark adds the partition's index and 1.
  const shifted = BigInt.asIntN(64, seed + 1n);
  return bootstrap
    ? wellState(shifted)
    : new Int32Array(BigInt64Array.of(hashSeed(shifted)).buffer);
}

/** The start of the last Poisson stream. Every fit of a tuning run reads the same one. */
let remembered: { key: string; counts: Uint8Array; state: Int32Array } | undefined;

function drawFromStart(
  arena: Arena,
  settings: BagSettings,
  counts: Block<Uint8Array>,
  meanwhile?: () => void,
): void {
  const key = `${settings.seed} ${settings.subsamplingRate}`;
  const known = remembered?.key === key ? remembered : undefined;
  const done = Math.min(counts.length, known?.counts.length ?? 0);
  if (known) counts.view().set(known.counts.subarray(0, done));
  if (done === counts.length) return meanwhile?.();
  const stream = new CountStream(arena, settings, known?.state);
  stream.draw(counts.address + done, counts.length - done, meanwhile);
  remembered = { key, counts: counts.view().slice(), state: stream.snapshot() };
}

interface DrawOptions {
  readonly signal?: AbortSignal;
  /** Is called once, while the first counts are drawn: their stream cannot be shared out. */
  readonly meanwhile?: () => void;
  readonly blockDraws?: number;
}

/** Draws each tree's rows as Spark does on one partition. */
export async function drawBags(
  arena: Arena,
  numRows: number,
  settings: BagSettings,
  { signal, meanwhile, blockDraws = BLOCK_DRAWS }: DrawOptions = {},
): Promise<Bag[]> {
  const { numTrees, bootstrap, subsamplingRate } = settings;
  // By Hoeffding's bound, a bag outgrows this less than once in 10^31 times.
  const share = bootstrap ? 1 - Math.exp(-subsamplingRate) : subsamplingRate;
  const capacity = Math.min(numRows, Math.ceil(share * numRows + 6 * Math.sqrt(numRows))) + 4;
  const lists = arena.reserve(Uint32Array, numTrees * capacity).address;
  const bagOf = (length: number, tree: number): Bag => ({
    address: lists + 4 * capacity * tree,
    length,
  });
  if (share === 1) {
    meanwhile?.();
    const bags = Array.from({ length: numTrees }, (_, tree) => bagOf(numRows, tree));
    const work = { chunks: Math.ceil(numRows / LISTED_ROWS) };
    for (const { address } of bags)
      runtime.parallel("treeListRows", work, LISTED_ROWS, address, numRows);
    return bags;
  }

  return runtime.withArena(async (temporary) => {
    const blockRows = Math.min(numRows, Math.ceil(blockDraws / numTrees));
    const counts = temporary.reserve(Uint8Array, blockRows * numTrees);
    const lengths = temporary.zeros(Int32Array, numTrees);
    const stream =
      bootstrap && numRows * numTrees <= Math.min(blockDraws, REMEMBERED_DRAWS)
        ? undefined
        : new CountStream(temporary, settings);
    const chunkTrees = Math.max(
      Math.ceil(2 ** 18 / blockRows),
      Math.ceil(numTrees / (2 * runtime.threads)),
    );
    const work = { chunks: Math.ceil(numTrees / chunkTrees) };
    for (let first = 0; first < numRows; first += blockRows) {
      const count = Math.min(blockRows, numRows - first);
      if (stream)
        stream.draw(counts.address, count * numTrees, first === 0 ? meanwhile : undefined);
      else drawFromStart(temporary, settings, counts, meanwhile);
      const block = [counts.address, first, count] as const;
      runtime.parallel(
        "treeCollectBags",
        work,
        chunkTrees,
        numTrees,
        ...block,
        lists,
        capacity,
        lengths.address,
      );
      await checkpoint(signal);
    }
    if (lengths.view().includes(capacity)) {
      throw new KindlingError("INTERNAL_ERROR", "A tree drew more rows than there was room for.");
    }
    return Array.from(lengths.view(), bagOf);
  });
}
