// Poisson counts from WELL19937c, as Spark draws them: a count is how many uniform draws keep their
// product from falling below `floor`, up to `cap`. One generator runs in each of four lanes.
import { atI32, getI32, setI32 } from "../memory";
import { hasBit } from "../tree/records";

const STATE_WORDS = 624;
const STATE_BITS = 19937;
/** The uniform draws of one run, each of which takes two steps. */
const RUN_DRAWS = 512;
const RUN_WORDS = 2 * RUN_DRAWS;

// V8 builds a constant vector anew at each use, which costs more than loading it does.
const MASKS = memory.data<u32>([0x80000000, 0xe46e1700, 0x9b868000]);
/** One, and the weights of a uniform draw's two halves. */
const SCALES = memory.data<f64>([1, 1.0 / 67108864, f64.EPSILON]);

function wordAt(state: usize, index: i32): usize {
  return state + ((index as usize) << 4);
}

/**
 * One step of the generators whose states are the words from `at`, the first being `head`. A state
 * slides down a word, so no index has to wrap. Gives the new first word, which is not yet stored.
 */
function step(at: usize, head: v128): v128 {
  const a = v128.load(at, 16 * 70);
  const c = v128.load(at, 16 * 449);
  const joined = v128.bitselect(
    v128.load(at, 16 * 623),
    v128.load(at, 16 * 622),
    v128.load32_splat(MASKS),
  );
  const right = v128.xor(i32x4.shr_u(v128.load(at, 16 * 179), 9), v128.xor(c, i32x4.shr_u(c, 1)));
  const left = v128.xor(v128.xor(head, v128.xor(a, i32x4.shr_u(a, 27))), i32x4.shl(head, 25));
  const mixed = v128.xor(left, right);
  v128.store(at, mixed);
  const older = v128.xor(joined, i32x4.shl(right, 21));
  return v128.xor(v128.xor(older, i32x4.shl(left, 9)), i32x4.shr_u(mixed, 21));
}

/** The top 26 bits of tempered words. */
function temper(words: v128): v128 {
  words = v128.xor(words, v128.and(i32x4.shl(words, 7), v128.load32_splat(MASKS, 4)));
  return i32x4.shr_u(
    v128.xor(words, v128.and(i32x4.shl(words, 15), v128.load32_splat(MASKS, 8))),
    6,
  );
}

/** The uniform draws of the first two lanes. */
function uniforms(upper: v128, lower: v128): v128 {
  return f64x2.add(
    f64x2.mul(f64x2.convert_low_i32x4_s(upper), v128.load64_splat(SCALES, 8)),
    f64x2.mul(f64x2.convert_low_i32x4_s(lower), v128.load64_splat(SCALES, 16)),
  );
}

function lastTwo(lanes: v128): v128 {
  return v128.shuffle<u64>(lanes, lanes, 1, 1);
}

/** Where four lanes stand between runs. Their states follow, after room for a run's steps. */
class Lanes {
  frontProducts: v128 = i32x4.splat(0);
  backProducts: v128 = i32x4.splat(0);
  counts: v128 = i32x4.splat(0);
  /** The address of the count that each is drawing. */
  places: v128 = i32x4.splat(0);
}

function statesOf(lanes: Lanes): usize {
  return wordAt(changetype<usize>(lanes) + offsetof<Lanes>(), RUN_WORDS);
}

function drawRun(lanes: Lanes, floor: f64, cap: i32): void {
  const states = statesOf(lanes);
  const floors = f64x2.splat(floor);
  const caps = i32x4.splat(cap);
  let front = lanes.frontProducts;
  let back = lanes.backProducts;
  let counts = lanes.counts;
  let places = lanes.places;
  let head = v128.load(states);
  let at = states;
  for (const bottom = states - 16 * RUN_WORDS; at > bottom; at -= 32) {
    const first = inline.always(step(at, head));
    head = inline.always(step(at - 16, first));
    const upper = inline.always(temper(first));
    const lower = inline.always(temper(head));
    front = f64x2.mul(front, inline.always(uniforms(upper, lower)));
    back = f64x2.mul(back, inline.always(uniforms(lastTwo(upper), lastTwo(lower))));
    const fallen = v128.shuffle<u32>(f64x2.lt(front, floors), f64x2.lt(back, floors), 0, 2, 4, 6);
    counts = i32x4.sub(counts, v128.not(fallen));
    const ended = v128.or(fallen, i32x4.eq(counts, caps));
    // Whether a count ends here is a coin toss, so it is written either way.
    v128.store8_lane(i32x4.extract_lane(places, 0), counts, 0);
    v128.store8_lane(i32x4.extract_lane(places, 1), counts, 4);
    v128.store8_lane(i32x4.extract_lane(places, 2), counts, 8);
    v128.store8_lane(i32x4.extract_lane(places, 3), counts, 12);
    places = i32x4.sub(places, ended);
    counts = v128.andnot(counts, ended);
    const ones = v128.load64_splat(SCALES);
    front = v128.bitselect(ones, front, v128.shuffle<u32>(ended, ended, 0, 0, 1, 1));
    back = v128.bitselect(ones, back, v128.shuffle<u32>(ended, ended, 2, 2, 3, 3));
  }
  v128.store(at, head);
  for (let i = 0; i < STATE_WORDS; i++) v128.store(wordAt(states, i), v128.load(wordAt(at, i)));
  lanes.frontProducts = front;
  lanes.backProducts = back;
  lanes.counts = counts;
  lanes.places = places;
}

/**
 * Parallel, four segments a chunk. Each segment has its state of 624 words in `states`, and the
 * address for its counts, a byte each, in `starts`. Writes to `settled` the address that it has
 * reached after one run of 512 uniform draws, and to `ends` that after `numRuns` more. The scratch
 * space is 26,432 bytes.
 */
export function treeDrawPoisson(
  chunk: i32,
  scratch: usize,
  states: usize,
  floor: f64,
  cap: i32,
  numRuns: i32,
  starts: usize,
  settled: usize,
  ends: usize,
): void {
  const lanes = changetype<Lanes>(scratch);
  for (let lane = 0; lane < 4; lane++) {
    const state = atI32(states, (4 * chunk + lane) * STATE_WORDS);
    for (let i = 0; i < STATE_WORDS; i++)
      setI32(wordAt(statesOf(lanes), i), lane, getI32(state, i));
  }
  lanes.frontProducts = lanes.backProducts = f64x2.splat(1);
  lanes.counts = i32x4.splat(0);
  lanes.places = v128.load(wordAt(starts, chunk));
  for (let run = 0; run <= numRuns; run++) {
    drawRun(lanes, floor, cap);
    if (run == 0) v128.store(wordAt(settled, chunk), lanes.places);
  }
  v128.store(wordAt(ends, chunk), lanes.places);
}

/** Adds six vectors of words from each of the addresses in a list, without carries, into `target`. */
function addWindows(list: usize, end: usize, offset: usize, target: usize): void {
  let a = i32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let e = a;
  let f = a;
  for (; list < end; list += 4) {
    const words = load<usize>(list) + offset;
    a = v128.xor(a, v128.load(words));
    b = v128.xor(b, v128.load(words, 16));
    c = v128.xor(c, v128.load(words, 32));
    d = v128.xor(d, v128.load(words, 48));
    e = v128.xor(e, v128.load(words, 64));
    f = v128.xor(f, v128.load(words, 80));
  }
  v128.store(target, a);
  v128.store(target, b, 16);
  v128.store(target, c, 32);
  v128.store(target, d, 48);
  v128.store(target, e, 64);
  v128.store(target, f, 80);
}

/**
 * Writes to `target` the sum of the states that follow from `state` after each number of steps whose
 * bit is set in `polynomial`. `space` is 500,000 bytes.
 */
export function treeJumpWell(state: usize, polynomial: usize, space: usize, target: usize): void {
  // Each state is a window on the words that the steps leave behind, but for its first word.
  const trail = wordAt(space, STATE_BITS + STATE_WORDS);
  const windows = atI32(trail, STATE_BITS + STATE_WORDS);
  for (let i = 0; i < STATE_WORDS; i++) {
    v128.store(wordAt(space, STATE_BITS + i), i32x4.splat(getI32(state, i)));
    setI32(trail, STATE_BITS + i, getI32(state, i));
  }
  let head = i32x4.splat(getI32(state, 0));
  let heads = 0;
  let end = windows;
  for (let steps = 0; steps < STATE_BITS; steps++) {
    const place = STATE_BITS - steps;
    const isTaken = hasBit(polynomial, steps);
    store<usize>(end, atI32(trail, place));
    end += isTaken << 2;
    heads ^= i32x4.extract_lane(head, 0) & -isTaken;
    head = inline.always(step(wordAt(space, place), head));
    setI32(trail, place, load<i32>(wordAt(space, place)));
  }
  for (let offset: usize = 0; offset < 4 * STATE_WORDS; offset += 96)
    addWindows(windows, end, offset, target + offset);
  setI32(target, 0, heads);
}
