// Arithmetic on whole columns. Doubles go in steps of two, and so may pass `length` by one.
import { atF64, atI32, setF64 } from "../memory";
import { DOUBLES, INTS, LONGS, setU64, wholeAt } from "../table";

const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const REMAINDER = 4;

function operateOnLanes(operation: i32, a: v128, b: v128): v128 {
  if (operation == ADD) return f64x2.add(a, b);
  if (operation == SUBTRACT) return f64x2.sub(a, b);
  if (operation == MULTIPLY) return f64x2.mul(a, b);
  if (operation == DIVIDE) return f64x2.div(a, b);
  return f64x2(
    f64x2.extract_lane(a, 0) % f64x2.extract_lane(b, 0),
    f64x2.extract_lane(a, 1) % f64x2.extract_lane(b, 1),
  );
}

function combineDoubles(
  operation: i32,
  left: usize,
  right: usize,
  rightStep: usize,
  length: i32,
  results: usize,
  sound: usize,
): bool {
  let faults = 0;
  for (let row = 0; row < length; row += 2) {
    const a = v128.load(atF64(left, row));
    const b = v128.load(right);
    v128.store(atF64(results, row), inline.always(operateOnLanes(operation, a, b)));
    right += rightStep;
    if (operation < DIVIDE) continue;
    const bits = i64x2.bitmask(f64x2.ne(b, f64x2.splat(0)));
    store<u16>(sound + row, ((bits * 0x81) & 0x101) as u16);
    faults |= ~bits & (row + 1 < length ? 3 : 1);
  }
  return faults == 0;
}

function wrappedResult(operation: i32, a: i64, b: i64): i64 {
  if (operation == ADD) return a + b;
  if (operation == SUBTRACT) return a - b;
  if (operation == MULTIPLY) return a * b;
  // Wasm traps on a zero divisor, and on the least long over -1.
  if (b == 0) return 0;
  if (operation == REMAINDER) return a % b;
  return b == -1 ? -a : a / b;
}

function isExact(operation: i32, a: i64, b: i64, result: i64): bool {
  if (operation == ADD) return ((a ^ result) & (b ^ result)) >= 0;
  if (operation == SUBTRACT) return ((a ^ b) & (a ^ result)) >= 0;
  if (operation == REMAINDER) return b != 0;
  if (b == -1) return a != i64.MIN_VALUE;
  if (operation == DIVIDE) return b != 0;
  return b == 0 || abs<f64>((a as f64) * (b as f64)) < 9e18 || result / b == a;
}

/**
 * Writes the sum, difference, product, quotient or remainder of `left` by `right`. Whole numbers
 * wrap round at `bits` bits. It returns false if a row overflows or divides by zero; then `sound`
 * has 0 for those rows and 1 for the others. A constant `right` is 16 bytes of one value.
 */
export function combineValues(
  storage: i32,
  operation: i32,
  bits: i32,
  left: usize,
  right: usize,
  isConstant: bool,
  length: i32,
  results: usize,
  sound: usize,
): bool {
  assert(operation >= ADD && operation <= REMAINDER);
  if (storage == DOUBLES) {
    const step: usize = isConstant ? 0 : 16;
    // The commonest operations each get a loop of their own.
    if (operation == ADD)
      return inline.always(combineDoubles(ADD, left, right, step, length, results, sound));
    if (operation == SUBTRACT)
      return inline.always(combineDoubles(SUBTRACT, left, right, step, length, results, sound));
    if (operation == MULTIPLY)
      return inline.always(combineDoubles(MULTIPLY, left, right, step, length, results, sound));
    if (operation == DIVIDE)
      return inline.always(combineDoubles(DIVIDE, left, right, step, length, results, sound));
    return combineDoubles(REMAINDER, left, right, step, length, results, sound);
  }
  const isLong = storage == LONGS;
  const width: usize = isLong ? 8 : 4;
  const rightStep: usize = isConstant ? 0 : width;
  const spare = (64 - bits) as i64;
  let areSound = 1;
  for (let row = 0; row < length; row++) {
    const a = isLong ? load<i64>(left) : (load<i32>(left) as i64);
    const b = isLong ? load<i64>(right) : (load<i32>(right) as i64);
    const wide = inline.always(wrappedResult(operation, a, b));
    const result = (wide << spare) >> spare;
    if (isLong) store<i64>(results, result);
    else store<i32>(results, result as i32);
    const isSound = result == wide && inline.always(isExact(operation, a, b, wide)) ? 1 : 0;
    store<u8>(sound + row, isSound);
    areSound &= isSound;
    left += width;
    right += rightStep;
    results += width;
  }
  return areSound != 0;
}

/** Turns bytes, ints or longs into doubles, or else into longs. */
export function widenValues(
  storage: i32,
  values: usize,
  length: i32,
  isDouble: bool,
  results: usize,
): void {
  if (storage == INTS) {
    for (let row = 0; row < length; row += 2) {
      const pair = v128.load64_zero(atI32(values, row));
      const wide = isDouble ? f64x2.convert_low_i32x4_s(pair) : i64x2.extend_low_i32x4_s(pair);
      v128.store(atF64(results, row), wide);
    }
    return;
  }
  for (let row = 0; row < length; row++) {
    const whole = inline.always(wholeAt(storage, values, row));
    if (isDouble) setF64(results, row, whole as f64);
    else setU64(results, row, whole);
  }
}
