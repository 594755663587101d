// The stream of counts that Spark deals out row by row, to each tree in turn.
import { KindlingError } from "@kindling/core";
import { hashSeed, wellState } from "@kindling/core/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { JUMP_STEPS, jumpPolynomial } from "./well-jump.js";

/** Consecutive counts in Wasm memory, a byte each, which last until the next are asked for. */
export interface Counts {
  readonly address: number;
  readonly length: number;
}

/** As in the kernels. */
const [STATE_WORDS, LANES, RUN_DRAWS] = [624, 4, 512];
const [DRAWING_BYTES, JUMPING_BYTES] = [26_432, 500_000];
/** A uniform draw takes two steps. */
const SEGMENT_DRAWS = JUMP_STEPS / 2;
/** The most chunks whose counts are held at once. */
const MOST_CHUNKS = 8;
/** V8 puts optimized code to work only between calls. */
const CALL_DRAWS = 2 ** 15;
const BLOCK_DRAWS = 2 ** 20;

/** `wanted` counts or more, each 1 with probability `rate`. */
export function* bernoulliCounts(
  arena: Arena,
  seed: bigint,
  rate: number,
  wanted: number,
): Generator<Counts> {
  const state = arena.copy(BigInt64Array.of(hashSeed(seed))).address;
  const block = arena.reserve(Uint8Array, Math.min(wanted, BLOCK_DRAWS));
  for (let left = wanted; left > 0; left -= block.length) {
    for (let done = 0; done < block.length; done += CALL_DRAWS) {
      const length = Math.min(CALL_DRAWS, block.length - done);
      runtime.kernels.treeDrawBernoulli(state, rate, block.address + done, length);
    }
    yield block;
  }
}

/** Draws from each state in turn, and gives for each lane where its counts settle and end. */
function drawLanes(
  states: Block<Int32Array>,
  starts: Uint32Array,
  rate: number,
  numRuns: number,
): { settled: Uint32Array; ends: Uint32Array } {
  return runtime.withArena((arena) => {
    const [settled, ends] = [arena.copy(starts), arena.copy(starts)];
    const work = { chunks: starts.length / LANES, scratchBytes: DRAWING_BYTES };
    const rule = [Math.exp(-rate), Math.ceil(1000 * rate)] as const;
    const places = [arena.copy(starts).address, settled.address, ends.address] as const;
    runtime.parallel("treeDrawPoisson", work, states.address, ...rule, numRuns, ...places);
    return { settled: settled.view().slice(), ends: ends.view().slice() };
  });
}

/** The start of the last short stream. Every fit of a tuning run reads the same one. */
let remembered: { key: string; counts: Uint8Array } | undefined;

/** A stream that ends within its first segment, which every lane then draws alike. */
function shortStream(
  arena: Arena,
  seed: bigint,
  rate: number,
  wanted: number,
  draws: number,
): Counts {
  const key = `${seed} ${rate}`;
  if (remembered?.key === key && remembered.counts.length >= wanted)
    return arena.copy(remembered.counts.subarray(0, wanted));
  const states = arena.reserve(Int32Array, LANES * STATE_WORDS);
  const state = wellState(seed);
  for (let lane = 0; lane < LANES; lane++) states.view().set(state, lane * STATE_WORDS);
  const numRuns = Math.floor(draws / RUN_DRAWS);
  const block = arena.reserve(Uint8Array, (numRuns + 1) * RUN_DRAWS);
  const { ends } = drawLanes(states, new Uint32Array(LANES).fill(block.address), rate, numRuns);
  const length = ends[0] - block.address;
  if (length < wanted) throw new KindlingError("INTERNAL_ERROR", "Too few counts were drawn.");
  remembered = { key, counts: block.view().slice(0, length) };
  return { address: block.address, length };
}

/**
 * `wanted` Poisson counts or more, for a rate of at most 1.
 *
 * A long stream is cut into segments, to whose starts the generator jumps. A segment may start in the
 * middle of a count, but any uniform draw below exp(-rate) ends one, and from there on it agrees
 * with the whole stream. So segments overlap by a run, which has no such draw once in 10^100 times.
 */
export function* poissonCounts(
  arena: Arena,
  seed: bigint,
  rate: number,
  wanted: number,
): Generator<Counts> {
  // A count of n takes n + 1 draws. They add up to more than this less than once in 10^30 times.
  const drawsFor = (counts: number): number => counts * (1 + rate) + 12 * Math.sqrt(counts) + 50;
  if (drawsFor(wanted) <= SEGMENT_DRAWS)
    return yield shortStream(arena, seed, rate, wanted, drawsFor(wanted));

  const lanesFor = (counts: number): number =>
    LANES *
    Math.min(runtime.threads, MOST_CHUNKS, Math.ceil(drawsFor(counts) / (LANES * SEGMENT_DRAWS)));
  const mostLanes = lanesFor(wanted);
  const stride = SEGMENT_DRAWS + RUN_DRAWS;
  const counts = arena.reserve(Uint8Array, mostLanes * stride).address;
  const states = arena.reserve(Int32Array, mostLanes * STATE_WORDS);
  const jump = [
    arena.copy(jumpPolynomial()).address,
    arena.reserve(Uint8Array, JUMPING_BYTES).address,
  ] as const;
  const stateOf = (lane: number): number => states.address + 4 * STATE_WORDS * lane;
  states.view().set(wellState(seed));
  let latest = 0;
  for (let left = wanted; left > 0;) {
    const numLanes = Math.min(mostLanes, lanesFor(left));
    const isFirst = left === wanted;
    for (let lane = isFirst ? 1 : 0; lane < numLanes; latest = lane++)
      runtime.kernels.treeJumpWell(stateOf(latest), ...jump, stateOf(lane));
    const starts = Uint32Array.from({ length: numLanes }, (_, lane) => counts + lane * stride);
    const { settled, ends } = drawLanes(states, starts, rate, SEGMENT_DRAWS / RUN_DRAWS);
    if (isFirst) settled[0] = starts[0];
    for (let lane = 0; lane < numLanes && left > 0; lane++) {
      const length = ends[lane] - settled[lane];
      yield { address: settled[lane], length };
      left -= length;
    }
  }
}
