// Most numbers have at most sixteen characters, which one vector holds. These are converted with no
// branch that hangs on a cell's text, since a wrong guess costs as much as the conversion. It takes
// two loops, each short enough for the processor to work on several cells at once.
import { atF64, atI32, getI32, setI32 } from "../memory";
import { byteAt } from "./bytes";
import { addressIn, Kind, Row, State, Target } from "./csv-layout";
import { eightsOf, exactPower, foursOf, MINUS } from "./numbers";

const LANES: u32 = 16;
const BLOCK_ROWS = 128;
const HALF_ONES = memory.data<i64>([0, 0, -1, -1]);
/** The digit 0, and what takes every byte past 9 to 128. */
const BYTES = memory.data<u8>([0x30, 0x76]);
/** Adding this to a whole number leaves it in the low bits. */
const WHOLE_BIAS = memory.data<f64>([6755399441055744]);

/** Ones in the last `count` bytes. */
function lastBytes(count: u32): v128 {
  assert(count <= LANES);
  return v128.load(HALF_ONES + count);
}

/** 1 if digits start as `007` does. Such a number may be a code, of which inference must hear. */
export function startsPadded(first: usize): u32 {
  return u32(rotl<u32>(load<u16>(first) ^ 0x3030, 24) < 10);
}

/** 1 for an empty cell, and for one that a double or the kind may not hold exactly. */
function isUnfit(kind: i32, first: usize, lastIndex: u32): u32 {
  if (kind == Kind.Double) return u32(lastIndex >= LANES);
  if (kind == Kind.Long) return u32(lastIndex >= 15);
  // Ten digits fit if the first is 1.
  return u32((((lastIndex as u64) << 8) | (load<u8>(first) as u64)) > 0x931);
}

/**
 * Writes each cell's digits at `numerals`, without sign or mark, and the signed power of ten that
 * divides them at `divisors`. A cell that is no plain number is marked as left.
 */
function alignDigits(
  kind: i32,
  rows: usize,
  from: i32,
  to: i32,
  target: usize,
  numerals: usize,
  divisors: usize,
): void {
  const position = getI32(target, Target.Position);
  const states = addressIn(target, Target.States);
  const marks = v128.load8_splat(atI32(target, Target.Setting));
  const zeros = v128.load8_splat(BYTES);
  const pastNine = v128.load8_splat(BYTES + 1);
  for (let row = from; row < to; row++, numerals += LANES, divisors += 8) {
    const record = atI32(rows, row * Row.Size);
    if (position >= getI32(record, Row.FieldCount)) {
      store<u8>(states + row, State.Left);
      continue;
    }
    const field = addressIn(record, Row.Fields) + ((position as usize) << 3);
    const start = load<u32>(field);
    const end = load<u32>(field, 4);
    const isNegative = u32(byteAt(start) == MINUS);
    const first = start + isNegative;
    const lastIndex = end - first - 1;
    const text = v128.load(end - LANES);
    const own = lastBytes((lastIndex % LANES) + 1);
    let digits = v128.and(v128.xor(text, zeros), own);
    let faults = i8x16.bitmask(i8x16.add_sat_u(digits, pastNine));
    let decimals: u32 = 0;
    if (kind == Kind.Double) {
      const found = i8x16.bitmask(v128.and(i8x16.eq(text, marks), own));
      const mark = found & -found;
      faults = (faults ^ mark) | ((mark >> 15) & i32(lastIndex == 0));
      // The digits before the mark move up into its place. With no mark, all sixteen stay.
      const staying = LANES - (ctz(mark << 1) & 31);
      // prettier-ignore
      const moved = i8x16.shuffle(i8x16.splat(0), digits, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
      digits = v128.bitselect(digits, moved, lastBytes(staying));
      decimals = staying % LANES;
    }
    v128.store(numerals, digits);
    store<u64>(divisors, reinterpret<u64>(exactPower(decimals)) | ((isNegative as u64) << 63));
    faults |= inline.always(isUnfit(kind, first, lastIndex)) | startsPadded(first);
    store<u8>(states + row, State.Value + i32(faults != 0));
  }
}

/** Stores the values of aligned digits, two at a time. */
function storeValues(
  kind: i32,
  numerals: usize,
  divisors: usize,
  from: i32,
  to: i32,
  values: usize,
): void {
  const eightPlaces = f64x2.splat(exactPower(8));
  const bias = v128.load64_splat(WHOLE_BIAS);
  for (let row = from; row < to; row += 2, numerals += 2 * LANES, divisors += 16) {
    const front = inline.always(foursOf(v128.load(numerals)));
    const back = inline.always(foursOf(v128.load(numerals, LANES)));
    const eights = inline.always(eightsOf(front, back));
    const high = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(eights, eights, 0, 2, 0, 2));
    const low = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(eights, eights, 1, 3, 1, 3));
    // Fifteen digits are exact in a double, and sixteen have no decimals, so a value rounds once.
    const sizes = f64x2.add(f64x2.mul(high, eightPlaces), low);
    if (kind == Kind.Double) {
      v128.store(atF64(values, row), f64x2.div(sizes, v128.load(divisors)));
      continue;
    }
    const wholes = i64x2.sub(f64x2.add(f64x2.mul(sizes, v128.load(divisors)), bias), bias);
    if (kind == Kind.Long) v128.store(atF64(values, row), wholes);
    else v128.store64_lane(atI32(values, row), v128.shuffle<i32>(wholes, wholes, 0, 2, 0, 2), 0);
  }
}

/** Lists the rows whose cells are left, and gives their number. */
function listLeft(states: usize, from: i32, to: i32, list: usize): i32 {
  const left = i8x16.splat(State.Left as i8);
  let count = 0;
  for (let first = from; first < to; first += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(states + first), left));
    for (let rest = found & ~(-1 << min(16, to - first)); rest != 0; rest &= rest - 1) {
      setI32(list, count++, first + ctz(rest));
    }
  }
  return count;
}

/**
 * Converts a target's plain numbers, lists its other rows in the scratch space, and gives their
 * number. `kind` must be a constant and `from` even. It may write the value of row `to`, if that is odd.
 */
export function convertShortNumbers(
  kind: i32,
  rows: usize,
  from: i32,
  to: i32,
  target: usize,
  scratch: usize,
): i32 {
  assert(from % 2 == 0);
  const values = addressIn(target, Target.Values);
  const divisors = scratch + BLOCK_ROWS * LANES;
  for (let first = from; first < to; first += BLOCK_ROWS) {
    const end = min(to, first + BLOCK_ROWS);
    inline.always(alignDigits(kind, rows, first, end, target, scratch, divisors));
    inline.always(storeValues(kind, scratch, divisors, first, end, values));
  }
  return listLeft(addressIn(target, Target.States), from, to, scratch);
}
