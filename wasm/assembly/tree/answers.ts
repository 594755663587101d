// Answers the tests that packages/tree/src/structure/split-tests.ts lays out, as a bit each.
import { atF64, atI32, getF64, getI32, setI32 } from "../memory";

/** In place of patterns, marks thresholds that NaN goes left of. */
const MISSING_LEFT = -2;

class Group {
  feature: i32 = 0;
  firstKey: i32 = 0;
  numKeys: i32 = 0;
  firstWord: i32 = 0;
  numWords: i32 = 0;
  patterns: i32 = 0;
}

export class Tests {
  groups: usize = 0;
  numGroups: i32 = 0;
  keys: usize = 0;
  patterns: usize = 0;
  ofZeros: usize = 0;
  numWords: i32 = 0;
}

function groupAt(tests: Tests, index: i32): Group {
  return changetype<Group>(tests.groups + index * offsetof<Group>());
}

function answer(tests: Tests, group: Group, value: f64, answers: usize): void {
  const keys = atF64(tests.keys, group.firstKey);
  let rank = 0;
  for (let count = group.numKeys; count > 1; count -= count >> 1) {
    rank += (count >> 1) & (i32(value <= getF64(keys, rank + (count >> 1) - 1)) - 1);
  }
  const row = value == getF64(keys, rank) ? rank : group.numKeys;
  rank += 1 - i32(value <= getF64(keys, rank));
  if (group.patterns == MISSING_LEFT && isNaN(value)) rank = 0;
  const words = atI32(answers, group.firstWord);
  for (let word = 0; word < group.numWords; word++) {
    if (group.patterns >= 0) {
      setI32(words, word, getI32(tests.patterns, group.patterns + row * group.numWords + word));
    } else {
      setI32(words, word, ~((-1 as i64) << min(32, max(0, rank - 32 * word))) as i32);
    }
  }
}

function answerDense(tests: Tests, row: usize, answers: usize): void {
  setI32(answers, 0, getI32(tests.ofZeros, 0));
  for (let i = 0; i < tests.numGroups; i++) {
    const group = groupAt(tests, i);
    const value = getF64(row, group.feature);
    inline.always(answer(tests, group, value, answers));
  }
}

/** Moves `bytes` on from the last key that the value goes right of, unless it goes left of the key there. */
function skipKeys(at: usize, bytes: usize, value: f64): usize {
  return select<usize>(at, at + bytes, value <= load<f64>(at + bytes));
}

/** Sets a bit for each of the first `rank` keys of a group, and clears the rest and up to 16 bytes more. */
function writeRank(rank: i32, words: usize, numWords: i32): void {
  if (numWords == 1) {
    store<u32>(words, (((1 as u64) << rank) - 1) as u32);
    return;
  }
  const order = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  let full = i32x4.splat(rank >> 3);
  for (let to = words, end = atI32(words, numWords); to < end; to += 16) {
    const narrower = i16x8.narrow_i32x4_s(full, full);
    v128.store(to, i8x16.lt_s(order, i8x16.narrow_i16x8_s(narrower, narrower)));
    full = i32x4.sub(full, i32x4.splat(16));
  }
  store<u8>(words + (rank >> 3), ((1 << (rank & 7)) - 1) as i32);
}

/** Answers a group of thresholds for a multiple of four values, so that no search waits for another. */
function answerThresholds(
  tests: Tests,
  group: Group,
  values: usize,
  rowBytes: usize,
  count: i32,
  words: usize,
  stride: usize,
): void {
  const start = atF64(tests.keys, group.firstKey) - 8;
  const numWords = group.numWords;
  for (let i = 0; i < count; i += 4, values += 4 * rowBytes, words += 4 * stride) {
    const w = load<f64>(values);
    const x = load<f64>(values + rowBytes);
    const y = load<f64>(values + 2 * rowBytes);
    const z = load<f64>(values + 3 * rowBytes);
    let a = start;
    let b = start;
    let c = start;
    let d = start;
    for (let ranks = group.numKeys + 1; ranks > 1; ranks -= ranks >> 1) {
      const bytes = ((ranks >> 1) << 3) as usize;
      a = inline.always(skipKeys(a, bytes, w));
      b = inline.always(skipKeys(b, bytes, x));
      c = inline.always(skipKeys(c, bytes, y));
      d = inline.always(skipKeys(d, bytes, z));
    }
    if (group.patterns == MISSING_LEFT) {
      a = select<usize>(a, start, w >= -Infinity);
      b = select<usize>(b, start, x >= -Infinity);
      c = select<usize>(c, start, y >= -Infinity);
      d = select<usize>(d, start, z >= -Infinity);
    }
    inline.always(writeRank(((a - start) >> 3) as i32, words, numWords));
    inline.always(writeRank(((b - start) >> 3) as i32, words + stride, numWords));
    inline.always(writeRank(((c - start) >> 3) as i32, words + 2 * stride, numWords));
    inline.always(writeRank(((d - start) >> 3) as i32, words + 3 * stride, numWords));
  }
}

/** Answers for a multiple of four dense rows, a group at a time. */
function answerFours(
  tests: Tests,
  rows: usize,
  rowBytes: usize,
  count: i32,
  answers: usize,
  stride: usize,
): void {
  for (let i = 0; i < count; i++) setI32(answers + i * stride, 0, getI32(tests.ofZeros, 0));
  for (let index = 0; index < tests.numGroups; index++) {
    const group = groupAt(tests, index);
    const values = atF64(rows, group.feature);
    if (group.patterns < 0) {
      const words = atI32(answers, group.firstWord);
      answerThresholds(tests, group, values, rowBytes, count, words, stride);
      continue;
    }
    for (let i = 0; i < count; i++)
      answer(tests, group, load<f64>(values + i * rowBytes), answers + i * stride);
  }
}

function answerSparse(
  tests: Tests,
  values: usize,
  indices: usize,
  count: i32,
  answers: usize,
): void {
  memory.copy(answers, tests.ofZeros, tests.numWords << 2);
  for (let k = 0, at = 0; k < count; k++) {
    const feature = getI32(indices, k);
    for (let high = tests.numGroups; at < high;) {
      const middle = (at + high) >>> 1;
      if (groupAt(tests, middle).feature < feature) at = middle + 1;
      else high = middle;
    }
    for (; at < tests.numGroups && groupAt(tests, at).feature == feature; at++) {
      answer(tests, groupAt(tests, at), getF64(values, k), answers);
    }
  }
}

/** Answers for `count` rows of a matrix from row `first` on, `stride` bytes apart. */
export function answerRows(
  tests: Tests,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  first: i32,
  count: i32,
  answers: usize,
  stride: usize,
): void {
  const fours = offsets == 0 ? count & ~3 : 0;
  if (fours > 0)
    answerFours(tests, atF64(values, first * numCols), numCols << 3, fours, answers, stride);
  for (let i = fours, row = first + fours; i < count; i++, row++) {
    if (offsets == 0) {
      answerDense(tests, atF64(values, row * numCols), answers + i * stride);
    } else {
      const start = getI32(offsets, row);
      const stored = getI32(offsets, row + 1) - start;
      answerSparse(
        tests,
        atF64(values, start),
        atI32(indices, start),
        stored,
        answers + i * stride,
      );
    }
  }
}
