import { atI32, getI32, setF64, setI32 } from "../memory";
import { byteAt, isDigit, sameBytes } from "../text/bytes";
import { addressIn, Dialect, Kind, Row, Shape, State, Tally, Target } from "../text/csv-layout";
import { parseBoolean, shapeOf } from "../text/csv-shapes";
import { convertShortNumbers, startsPadded } from "../text/csv-short-numbers";
import { findTwin, forgetTexts } from "../text/csv-twins";
import { NOT_A_TIME, parseIsoDate, parseIsoTimestamp } from "../text/dates";
import { MINUS, NOT_WHOLE, parseDecimal, parseWhole } from "../text/numbers";

function isPadded(start: usize, end: usize): bool {
  const first = start + u32(byteAt(start) == MINUS);
  return (startsPadded(first) & u32(end - first > 1)) != 0;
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

/** Whether the text that stands for null ends as a number does, and so might pass for one. */
function isNullNumeric(dialect: usize, mark: i32): bool {
  const length = getI32(dialect, Dialect.NullValueLength);
  const last = byteAt(addressIn(dialect, Dialect.NullValue) + length - 1);
  return length > 0 && (isDigit(last) || last == mark);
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
  scratch: usize,
): void {
  const position = getI32(target, Target.Position);
  const setting = getI32(target, Target.Setting);
  const values = addressIn(target, Target.Values);
  const states = addressIn(target, Target.States);
  const codes = addressIn(target, Target.Codes);
  const nullLength = getI32(dialect, Dialect.NullValueLength);
  let nulls = 0;
  let left = 0;
  let bytes = 0;
  shapes = 0;
  const hasShortPass =
    (kind == Kind.Double || kind == Kind.Int || kind == Kind.Long) &&
    !isNullNumeric(dialect, setting);
  if (kind == Kind.Text) forgetTexts(scratch);
  const count = hasShortPass
    ? inline.always(convertShortNumbers(kind, rows, from, to, target, scratch))
    : to - from;
  for (let i = 0; i < count; i++) {
    const row = hasShortPass ? getI32(scratch, i) : from + i;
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
      setI32(codes, row, inline.always(findTwin(scratch, row, start, length)));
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

/**
 * Parallel. Converts `chunkRows` rows a chunk, an even number, a column at a time, with a tally for
 * each target. The scratch space is four bytes a row, and at least 4 KiB.
 */
export function csvConvert(
  chunk: i32,
  scratch: usize,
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
      inline.always(
        convertColumn(Kind.Double, dialect, rows, from, to, target, tally, powers, scratch),
      );
    else if (kind == Kind.Int)
      inline.always(
        convertColumn(Kind.Int, dialect, rows, from, to, target, tally, powers, scratch),
      );
    else if (kind == Kind.Long)
      inline.always(
        convertColumn(Kind.Long, dialect, rows, from, to, target, tally, powers, scratch),
      );
    else if (kind == Kind.Shapes)
      inline.always(
        convertColumn(Kind.Shapes, dialect, rows, from, to, target, tally, powers, scratch),
      );
    else if (kind == Kind.Text)
      inline.always(
        convertColumn(Kind.Text, dialect, rows, from, to, target, tally, powers, scratch),
      );
    else convertColumn(kind, dialect, rows, from, to, target, tally, powers, scratch);
  }
}
