import { atI32, getI32, setI32 } from "../memory";
import { stepXorShift, xorShiftDouble } from "../tree/random";
import { COUNT_BITS, COUNT_MASK } from "../tree/records";

const WELL_BYTES = 624 * 4;
/** V8 puts optimized code to work only between calls. */
const CALL_DRAWS = 1 << 15;
/** Rows whose counts stay in the cache while one tree after another takes its own. */
const COLLECTED_ROWS = 2048;

/**
 * One step of WELL19937c, whose state is the 624 words from `at`, the first being `head`. The state
 * slides down a word, so no index has to wrap. Gives the new first word, which is not yet stored.
 */
function stepWell(at: usize, head: u32): u32 {
  const a = load<u32>(at, 4 * 70);
  const c = load<u32>(at, 4 * 449);
  const joined = (load<u32>(at, 4 * 623) & 0x80000000) ^ (load<u32>(at, 4 * 622) & 0x7fffffff);
  const right = (load<u32>(at, 4 * 179) >> 9) ^ c ^ (c >> 1);
  const left = head ^ (a ^ (a >> 27)) ^ (head << 25);
  const mixed = left ^ right;
  store<u32>(at, mixed);
  return joined ^ (right << 21) ^ (left << 9) ^ (mixed >> 21);
}

/** The top 26 bits of a tempered word. */
function temper(word: u32): i64 {
  word ^= (word << 7) & 0xe46e1700;
  return ((word ^ ((word << 15) & 0x9b868000)) >> 6) as i64;
}

function drawPoisson(
  state: usize,
  runway: usize,
  floor: f64,
  cap: i32,
  counts: usize,
  length: i32,
): void {
  assert(runway % 8 == 0 && runway >= (WELL_BYTES as usize));
  const end = counts + length;
  const bottom = state - runway;
  const ones = f64x2.splat(1);
  const floors = f64x2.splat(floor);
  let at = state;
  let head = load<u32>(state);
  let product = ones;
  let count = 0;
  while (counts < end) {
    if (at == bottom) {
      memory.copy(state, at, WELL_BYTES);
      at = state;
    }
    const first = inline.always(stepWell(at, head));
    head = inline.always(stepWell(at - 4, first));
    at -= 8;
    const uniform = (((temper(first) << 26) | temper(head)) as f64) * f64.EPSILON;
    product = f64x2.mul(product, f64x2.splat(uniform));
    // Whether a count ends here is a coin toss, so it is handled without a branch.
    const hasFallen = f64x2.lt(product, floors);
    let ended = i32x4.extract_lane(hasFallen, 0);
    product = v128.bitselect(ones, product, hasFallen);
    count += 1 + ended;
    if (count >= cap) {
      ended = -1;
      product = ones;
    }
    store<u8>(counts, count);
    counts -= ended;
    count &= ~ended;
  }
  store<u32>(at, head);
  memory.copy(state, at, WELL_BYTES);
}

/**
 * Writes `length` Poisson counts as bytes. A count is how many uniform draws keep their product from
 * falling below `floor`, up to `cap`. The generator's words at `state` are advanced, and the
 * `runway` bytes below them, at least as many as they take, are overwritten. It is one chunk.
 */
export function treeDrawPoisson(
  _chunk: i32,
  _scratch: usize,
  state: usize,
  runway: usize,
  floor: f64,
  cap: i32,
  counts: usize,
  length: i32,
): void {
  for (let done = 0; done < length; done += CALL_DRAWS)
    drawPoisson(state, runway, floor, cap, counts + done, min(CALL_DRAWS, length - done));
}

/** Writes `length` bytes, each 1 with probability `rate`, and advances the XORShift `state`. */
export function treeDrawBernoulli(state: usize, rate: f64, counts: usize, length: i32): void {
  let bits = load<u64>(state);
  for (let i = 0; i < length; i++) {
    const first = stepXorShift(bits);
    bits = stepXorShift(first);
    store<u8>(counts + i, u8(xorShiftDouble(first, bits) < rate));
  }
  store<u64>(state, bits);
}

/**
 * Parallel, `chunkTrees` trees a chunk. Appends to each tree's list, which has room for `capacity`
 * entries, the rows whose count is not 0. `counts` is row-major, a byte a tree, from `firstRow` on.
 */
export function treeCollectBags(
  chunk: i32,
  _scratch: usize,
  chunkTrees: i32,
  numTrees: i32,
  counts: usize,
  firstRow: i32,
  numRows: i32,
  lists: usize,
  capacity: i32,
  lengths: usize,
): void {
  const lastTree = min(numTrees, (chunk + 1) * chunkTrees);
  for (let from = 0; from < numRows; from += COLLECTED_ROWS) {
    const to = min(numRows, from + COLLECTED_ROWS);
    for (let tree = chunk * chunkTrees; tree < lastTree; tree++) {
      const list = atI32(lists, tree * capacity);
      let length = getI32(lengths, tree);
      for (let row = from; row < to && length < capacity; row++) {
        const count = load<u8>(counts + row * numTrees + tree) as i32;
        assert(count <= COUNT_MASK);
        setI32(list, length, ((firstRow + row) << COUNT_BITS) | count);
        length += i32(count != 0);
      }
      setI32(lengths, tree, length);
    }
  }
}

/** Parallel, a multiple of four rows a chunk. Lists every row once, and may write three entries too many. */
export function treeListRows(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  list: usize,
  numRows: i32,
): void {
  const first = chunk * chunkRows;
  const rows = i32x4.add(i32x4(0, 1, 2, 3), i32x4.splat(first));
  let entries = i32x4.add(i32x4.shl(rows, COUNT_BITS), i32x4.splat(1));
  for (let row = first, end = min(numRows, first + chunkRows); row < end; row += 4) {
    v128.store(atI32(list, row), entries);
    entries = i32x4.add(entries, i32x4.splat(4 << COUNT_BITS));
  }
}
