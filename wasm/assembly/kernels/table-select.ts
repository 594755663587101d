// Comparing columns, and choosing rows by the result. A mask has a byte a row, 0 or 1. These work
// in whole steps, so they may read and write up to a step past `length`.
import { setI32 } from "../memory";
import { DOUBLES, INTS, LONGS } from "../table";

const LESS = 1;
const EQUAL = 2;
const GREATER = 4;

/** A bit for each lane whose comparison has one of the wanted outcomes. */
function compareLanes(
  storage: i32,
  a: v128,
  b: v128,
  onLess: v128,
  onEqual: v128,
  onGreater: v128,
): i32 {
  let less: v128;
  let equal: v128;
  if (storage == DOUBLES) {
    // NaN equals itself and is greater than any number.
    const leftNaN = f64x2.ne(a, a);
    const rightNaN = f64x2.ne(b, b);
    less = v128.or(f64x2.lt(a, b), v128.andnot(rightNaN, leftNaN));
    equal = v128.or(f64x2.eq(a, b), v128.and(leftNaN, rightNaN));
  } else if (storage == LONGS) {
    less = i64x2.lt_s(a, b);
    equal = i64x2.eq(a, b);
  } else {
    less = i32x4.lt_s(a, b);
    equal = i32x4.eq(a, b);
  }
  const wanted = v128.bitselect(onLess, v128.bitselect(onEqual, onGreater, equal), less);
  return storage == INTS ? i32x4.bitmask(wanted) : i64x2.bitmask(wanted);
}

function compareAll(
  storage: i32,
  outcomes: i32,
  left: usize,
  right: usize,
  rightStep: usize,
  length: i32,
  mask: usize,
): void {
  const onLess = i32x4.splat(outcomes & LESS ? -1 : 0);
  const onEqual = i32x4.splat(outcomes & EQUAL ? -1 : 0);
  const onGreater = i32x4.splat(outcomes & GREATER ? -1 : 0);
  for (let row = 0; row < length; row += 4) {
    let bits = inline.always(
      compareLanes(storage, v128.load(left), v128.load(right), onLess, onEqual, onGreater),
    );
    left += 16;
    right += rightStep;
    if (storage != INTS) {
      bits |=
        inline.always(
          compareLanes(storage, v128.load(left), v128.load(right), onLess, onEqual, onGreater),
        ) << 2;
      left += 16;
      right += rightStep;
    }
    // The product puts each of four bits at the foot of its own byte.
    store<u32>(mask + row, (bits * 0x204081) & 0x01010101);
  }
}

/**
 * Marks the rows whose comparison has one of the `outcomes`: 1 for less, 2 equal and 4 greater.
 * A constant `right` is 16 bytes of one value.
 */
export function compareValues(
  storage: i32,
  outcomes: i32,
  left: usize,
  right: usize,
  isConstant: bool,
  length: i32,
  mask: usize,
): void {
  const step: usize = isConstant ? 0 : 16;
  if (storage == DOUBLES)
    inline.always(compareAll(DOUBLES, outcomes, left, right, step, length, mask));
  else if (storage == LONGS)
    inline.always(compareAll(LONGS, outcomes, left, right, step, length, mask));
  else inline.always(compareAll(INTS, outcomes, left, right, step, length, mask));
}

/** Gives each row the bit of `truths` at twice its flag in `first` plus that in `second`. */
export function combineMasks(
  truths: i32,
  first: usize,
  second: usize,
  length: i32,
  mask: usize,
): void {
  const table = i32x4.splat((truths * 0x204081) & 0x01010101);
  const ones = i8x16.splat(1);
  for (let row = 0; row < length; row += 16) {
    const a = v128.and(v128.load(first + row), ones);
    const b = v128.and(v128.load(second + row), ones);
    v128.store(mask + row, i8x16.swizzle(table, i8x16.add(i8x16.add(a, a), b)));
  }
}

/** Lists the rows that a mask marks, and returns how many there are. */
export function selectRows(mask: usize, length: i32, rows: usize): i32 {
  let count = 0;
  for (let start = 0; start < length; start += 32) {
    const low = i8x16.bitmask(i8x16.shl(v128.load(mask + start), 7));
    const high = start + 16 < length ? i8x16.bitmask(i8x16.shl(v128.load(mask + start, 16), 7)) : 0;
    let bits = low | (high << 16);
    if (length - start < 32) bits &= (1 << (length - start)) - 1;
    for (; bits != 0; bits &= bits - 1) setI32(rows, count++, start + ctz(bits));
  }
  return count;
}
