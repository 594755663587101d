import { atF64, atI32, getI32, setF64, setI32 } from "../memory";
import { byteAt, sameBytes } from "../text/bytes";
import { addressIn, Dialect, Kind, Row, Shape, State, Tally, Target } from "../text/csv-layout";
import { parseBoolean, shapeOf } from "../text/csv-shapes";
import { NOT_A_TIME, parseIsoDate, parseIsoTimestamp } from "../text/dates";
import { eightDigits, exactPower, NOT_WHOLE, parseDecimal, parseWhole } from "../text/numbers";

/** Whether a number starts as `007` does. It may be a code, of which inference must hear. */
function isPadded(start: usize, end: usize): bool {
  const first = start + ((byteAt(start) == 0x2d) as usize);
  return (
    (((rotl<u32>(load<u16>(first) ^ 0x3030, 24) < 10) as i32) & ((end - first > 1) as i32)) != 0
  );
}

/** The shapes met in the column that this thread is converting. */
let shapes = 0;

/** Stores the value of a cell that is not null, and says whether it could. */
function convertCell(
  kind: i32,
  start: usize,
  end: usize,
  setting: i32,
  values: usize,
  row: i32,
  powers: usize,
): bool {
  if (kind == Kind.Double) {
    const value = inline.always(parseDecimal(start, end, setting, powers));
    setF64(values, row, value);
    return !isNaN(value) && !isPadded(start, end);
  }
  if (kind == Kind.Shapes || kind == Kind.ShapesOfNumbers) {
    const shape = inline.always(shapeOf(start, end, kind == Kind.Shapes, powers));
    shapes |= 1 << shape;
    return shape != Shape.Unknown;
  }
  if (kind == Kind.Int || kind == Kind.Long) {
    const whole = inline.always(parseWhole(start, end));
    if (kind == Kind.Long) store<i64>(atI32(values, 2 * row), whole);
    else setI32(values, row, whole as i32);
    return (
      (kind == Kind.Long ? whole != NOT_WHOLE : whole == (whole as i32 as i64)) &&
      !isPadded(start, end)
    );
  }
  if (kind == Kind.Timestamp || kind == Kind.LocalTimestamp) {
    const instant = parseIsoTimestamp(start, end, setting, kind == Kind.Timestamp);
    store<i64>(atI32(values, 2 * row), instant);
    return instant != NOT_A_TIME;
  }
  if (kind == Kind.Date) {
    const days = end - start == 10 ? parseIsoDate(start) : NOT_A_TIME;
    setI32(values, row, days as i32);
    return days != NOT_A_TIME;
  }
  if (kind != Kind.Boolean) return false;
  const truth = parseBoolean(start, end);
  store<u8>(values + row, max(truth, 0));
  return truth >= 0;
}

/** The top bit of each byte that is not a digit's value. */
function othersIn(digits: u64): u64 {
  return ((digits + 0x7676_7676_7676_7676) | digits) & 0x8080_8080_8080_8080;
}

/**
 * Most numbers have at most eight characters, which one 64-bit word holds, or up to eight more
 * decimals. This converts those in a loop that calls nothing, marks the other cells as left, and
 * says whether there are any.
 */
function convertShortNumbers(
  isInt: bool,
  rows: usize,
  from: i32,
  to: i32,
  target: usize,
  nullLength: usize,
): bool {
  const position = getI32(target, Target.Position);
  const mark = (getI32(target, Target.Setting) ^ 0x30) as u64;
  const values = addressIn(target, Target.Values);
  const states = addressIn(target, Target.States);
  let hasOthers = false;
  for (let row = from; row < to; row++) {
    const record = atI32(rows, row * Row.Size);
    if (position < getI32(record, Row.FieldCount)) {
      const field = addressIn(record, Row.Fields) + ((position as usize) << 3);
      const start = load<u32>(field) as usize;
      const end = load<u32>(field, 4) as usize;
      const isNegative = (byteAt(start) == 0x2d) as usize;
      const length = end - start - isNegative;
      const word = load<u64>(start + isNegative) ^ 0x3030_3030_3030_3030;
      const isLong = !isInt && length > 8;
      const digits = isLong ? word : word << (64 - 8 * (length as u64));
      const others = othersIn(digits);
      const isPadded = ((rotr<u32>((word as u32) & 0xffff, 8) < 10) as i32) & ((length > 1) as i32);
      if (length - 1 < (isInt ? 8 : 16) && end - start != nullLength && !isPadded) {
        if (isInt && others == 0) {
          const sign = -(isNegative as i32);
          setI32(values, row, (inline.always(eightDigits(digits)) ^ sign) - sign);
          store<u8>(states + row, State.Value);
          continue;
        }
        // Without a mark `unit` is 0, and the digits stay where they are.
        const unit = others >> 7;
        const hasMark = (others != 0) as usize;
        const more = isLong ? (length as i32) - 8 : 0;
        const tail = isLong
          ? (load<u64>(end - 8) ^ 0x3030_3030_3030_3030) &
            (u64.MAX_VALUE << (64 - 8 * (more as u64)))
          : 0;
        if (
          !isInt &&
          (others & (others - 1)) == 0 &&
          (digits & (unit * 0xff)) == unit * mark &&
          (isLong ? others != 0 && othersIn(tail) == 0 : length > hasMark)
        ) {
          const before = digits & (unit - (hasMark as u64));
          let whole = inline.always(eightDigits(digits - unit * mark + before * 0xff)) as f64;
          // Fifteen digits are exact in a double, so that only the division rounds.
          if (isLong) whole = whole * exactPower(more) + (inline.always(eightDigits(tail)) as f64);
          const size = whole / exactPower((((clz(others) >> 3) & 7) as i32) + more);
          store<u64>(atF64(values, row), reinterpret<u64>(size) | ((isNegative as u64) << 63));
          store<u8>(states + row, State.Value);
          continue;
        }
      }
    }
    store<u8>(states + row, State.Left);
    hasOthers = true;
  }
  return hasOthers;
}

function convertColumn(
  kind: i32,
  dialect: usize,
  rows: usize,
  from: i32,
  to: i32,
  target: usize,
  tally: usize,
  powers: usize,
): void {
  const position = getI32(target, Target.Position);
  const setting = getI32(target, Target.Setting);
  const values = addressIn(target, Target.Values);
  const states = addressIn(target, Target.States);
  const nullLength = getI32(dialect, Dialect.NullValueLength);
  let nulls = 0;
  let left = 0;
  let bytes = 0;
  shapes = 0;
  const hasShortPass = kind == Kind.Double || kind == Kind.Int;
  const isDone =
    hasShortPass &&
    !inline.always(convertShortNumbers(kind == Kind.Int, rows, from, to, target, nullLength));
  for (let row = isDone ? to : from; row < to; row++) {
    if (hasShortPass && byteAt(states + row) == State.Value) continue;
    const record = atI32(rows, row * Row.Size);
    const field = addressIn(record, Row.Fields) + ((position as usize) << 3);
    const isPresent = position < getI32(record, Row.FieldCount);
    let start: usize = isPresent ? load<u32>(field) : 0;
    let end: usize = isPresent ? load<u32>(field, 4) : 0;
    const length = (end - start) as i32;
    const isNull =
      length == 0
        ? nullLength == 0 || start != addressIn(dialect, Dialect.EmptyValue)
        : length == nullLength && sameBytes(start, addressIn(dialect, Dialect.NullValue), length);
    let state = State.Value;
    if (isNull) {
      state = State.Null;
      nulls++;
    } else if (kind == Kind.Text) {
      bytes += length;
    } else {
      while (
        length == 0 ||
        !inline.always(convertCell(kind, start, end, setting, values, row, powers))
      ) {
        const untrimmed = end - start;
        if (getI32(dialect, Dialect.IsForgiving)) {
          while (end - start > 1 && byteAt(start) == 0x20) start++;
          while (end - start > 1 && byteAt(end - 1) == 0x20) end--;
        }
        if (end - start < untrimmed) continue;
        state = State.Left;
        left++;
        bytes += length;
        break;
      }
    }
    store<u8>(states + row, state);
  }
  setI32(tally, Tally.Nulls, nulls);
  setI32(tally, Tally.Left, left);
  setI32(tally, Tally.Bytes, bytes);
  setI32(tally, Tally.Shapes, shapes);
}

/** Parallel. Converts `chunkRows` rows a chunk, a column at a time, with a tally for each target. */
export function csvConvert(
  chunk: i32,
  _scratch: usize,
  dialect: usize,
  rows: usize,
  rowCount: i32,
  chunkRows: i32,
  targets: usize,
  targetCount: i32,
  tallies: usize,
  powers: usize,
): void {
  const from = chunk * chunkRows;
  const to = min(rowCount, from + chunkRows);
  for (let i = 0; i < targetCount; i++) {
    const target = atI32(targets, i * Target.Size);
    const tally = atI32(tallies, (chunk * targetCount + i) * Tally.Size);
    const kind = getI32(target, Target.Kind);
    // The commonest kinds each get a loop of their own.
    if (kind == Kind.Double)
      inline.always(convertColumn(Kind.Double, dialect, rows, from, to, target, tally, powers));
    else if (kind == Kind.Int)
      inline.always(convertColumn(Kind.Int, dialect, rows, from, to, target, tally, powers));
    else if (kind == Kind.Shapes)
      inline.always(convertColumn(Kind.Shapes, dialect, rows, from, to, target, tally, powers));
    else if (kind == Kind.Text)
      inline.always(convertColumn(Kind.Text, dialect, rows, from, to, target, tally, powers));
    else convertColumn(kind, dialect, rows, from, to, target, tally, powers);
  }
}
