import { atI32, getI32, setI32 } from "../memory";
import { byteAt } from "../text/bytes";
import { addressIn, Dialect, Row, Segment } from "../text/csv-layout";
import {
  beginSegment,
  brokenValues,
  escapedQuotes,
  isLineEnd,
  isSeparator,
  lineByte,
  otherEscapes,
  otherLineByte,
  readQuoted,
  skipBlanks,
  strays,
  UNFINISHED,
  valueEnd,
  valueStart,
} from "../text/csv-quotes";
import { summarizeRows } from "../text/csv-summary";

function matches16(address: usize, a: v128, b: v128, c: v128): u64 {
  const bytes = v128.load(address);
  const found = v128.or(v128.or(i8x16.eq(bytes, a), i8x16.eq(bytes, b)), i8x16.eq(bytes, c));
  return i8x16.bitmask(found) as u32 as u64;
}

/** A bit for each of the 64 bytes from `address` that is one of three. */
function matches64(address: usize, a: v128, b: v128, c: v128): u64 {
  return (
    inline.always(matches16(address, a, b, c)) |
    (inline.always(matches16(address + 16, a, b, c)) << 16) |
    (inline.always(matches16(address + 32, a, b, c)) << 32) |
    (inline.always(matches16(address + 48, a, b, c)) << 48)
  );
}

/** The end of the line at `start` if it is a comment or holds no value, and otherwise 0. */
function endOfIdleLine(start: usize, limit: usize, dialect: usize): usize {
  const isComment = byteAt(start) == getI32(dialect, Dialect.Comment);
  const skipsSeparators = getI32(dialect, Dialect.IsForgiving) != 0;
  let at = start;
  while (at < limit && !isLineEnd(at)) {
    if (isComment || byteAt(at) <= 0x20) at++;
    else if (skipsSeparators && isSeparator(at)) at += getI32(dialect, Dialect.SeparatorLength);
    else return 0;
  }
  return at;
}

function writeRow(
  row: usize,
  firstField: usize,
  fieldsEnd: usize,
  start: usize,
  end: usize,
  hasStray: bool,
): void {
  setI32(row, Row.Fields, firstField as i32);
  setI32(row, Row.FieldCount, ((fieldsEnd - firstField) >> 3) as i32);
  setI32(row, Row.Start, start as i32);
  setI32(row, Row.End, end as i32);
  setI32(row, Row.HasStray, hasStray as i32);
}

/** Ends a field at the first of the marks, starts the next one after it, and gives the other marks. */
function cutField(field: usize, base: usize, marks: u64): u64 {
  const end = (base as u32) + (ctz(marks) as u32);
  store<u32>(field, end, 4);
  store<u32>(field, end + 1, 8);
  return marks & (marks - 1);
}

/** Where the first record that `splitUnquoted` left starts, and where its fields and its row go. */
let nextStart: usize = 0;
let nextField: usize = 0;
let nextRow: usize = 0;

/**
 * Splits records with delimiters of one byte until it nears a quote or the limit. Every delimiter
 * then ends a field, so it takes 64 bytes at a time and hardly branches.
 */
function splitUnquoted(dialect: usize, text: usize, limit: usize): void {
  const separator = byteAt(addressIn(dialect, Dialect.Separator));
  const comment = getI32(dialect, Dialect.Comment);
  const separators = i8x16.splat(separator as i8);
  const quotes = i8x16.splat(getI32(dialect, Dialect.Quote) as i8);
  const lineBytes = i8x16.splat(lineByte as i8);
  const otherLineBytes = i8x16.splat(otherLineByte as i8);
  let start = nextStart;
  let firstField = nextField;
  let row = nextRow;
  let field = firstField;
  // Fields are cut four at a time, and the margin keeps the spare ones inside this segment's room.
  for (let base = start; base + 128 <= limit; base += 64) {
    if (base == start) store<u32>(field, base as u32);
    let marks: u64 = 0;
    let lineEnds: u64 = 0;
    let quoted = i8x16.splat(0);
    for (let i = 0; i < 64; i += 16) {
      const bytes = v128.load(base + i);
      const ends = v128.or(i8x16.eq(bytes, lineBytes), i8x16.eq(bytes, otherLineBytes));
      lineEnds |= (i8x16.bitmask(ends) as u32 as u64) << i;
      marks |= (i8x16.bitmask(v128.or(ends, i8x16.eq(bytes, separators))) as u32 as u64) << i;
      quoted = v128.or(quoted, i8x16.eq(bytes, quotes));
    }
    if (v128.any_true(quoted)) break;
    for (let rest = marks, at = field; rest != 0; at += 32) {
      rest = inline.always(cutField(at, base, rest));
      rest = inline.always(cutField(at + 8, base, rest));
      rest = inline.always(cutField(at + 16, base, rest));
      rest = inline.always(cutField(at + 24, base, rest));
    }
    for (; lineEnds != 0; lineEnds &= lineEnds - 1) {
      const end = base + (ctz(lineEnds) as usize);
      const fieldsEnd = field + ((popcnt(marks & (lineEnds ^ (lineEnds - 1))) as usize) << 3);
      const opening = byteAt(start);
      const mayBeIdle = opening <= 0x20 || opening == separator || opening == comment;
      if (start < end && !(mayBeIdle && endOfIdleLine(start, limit, dialect) != 0)) {
        inline.always(writeRow(row, firstField, fieldsEnd, start - text, end - text, false));
        row = atI32(row, Row.Size);
      }
      start = end + 1;
      firstField = fieldsEnd;
    }
    field += (popcnt(marks) as usize) << 3;
  }
  nextStart = start;
  nextField = firstField;
  nextRow = row;
}

/**
 * Parallel. Finds the records and fields of one segment, which is taken to start at a record.
 * A field takes at least one byte and a record two, so each segment writes to the part of `fields`
 * and `rows` that lies where it does in `text`. `copies` is as long as `text`, for unescaped values.
 * The text must be followed by 80 readable bytes.
 */
export function csvSplit(
  chunk: i32,
  _scratch: usize,
  dialect: usize,
  segments: usize,
  text: usize,
  copies: usize,
  fields: usize,
  rows: usize,
): void {
  const segment = atI32(segments, chunk * Segment.Size);
  const first = getI32(segment, Segment.Start);
  const limit = text + getI32(segment, Segment.Limit);
  beginSegment(dialect, limit, getI32(segment, Segment.EndsFile) != 0, copies - text);
  const separator = byteAt(addressIn(dialect, Dialect.Separator));
  const separatorLength = getI32(dialect, Dialect.SeparatorLength);
  const lineEndLength = max(getI32(dialect, Dialect.LineEndLength), 1);
  const quote = getI32(dialect, Dialect.Quote);
  const comment = getI32(dialect, Dialect.Comment);
  const trimsStart = getI32(dialect, Dialect.TrimsStart) != 0;
  const trimsEnd = getI32(dialect, Dialect.TrimsEnd) != 0;
  const isPlain = separatorLength == 1 && lineEndLength == 1 && !trimsStart && !trimsEnd;
  const separators = i8x16.splat(separator as i8);
  const lineBytes = i8x16.splat(lineByte as i8);
  const otherLineBytes = i8x16.splat(otherLineByte as i8);

  const firstRow = atI32(rows, Row.Size * (first >> 1));
  nextStart = text + first;
  nextField = atI32(fields, 2 * first);
  nextRow = firstRow;
  if (isPlain) splitUnquoted(dialect, text, limit);
  let recordStart = nextStart;
  let field = nextField;
  let row = nextRow;
  // Where delimiters may start, among the 64 bytes from `base`.
  let base = recordStart;
  let marks = matches64(base, separators, lineBytes, otherLineBytes);
  while (recordStart < limit) {
    const opening = byteAt(recordStart);
    if (opening <= 0x20 || opening == separator || opening == comment || opening == lineByte) {
      const idleEnd = endOfIdleLine(recordStart, limit, dialect);
      if (idleEnd >= limit) break;
      if (idleEnd != 0) {
        recordStart = idleEnd + lineEndLength;
        continue;
      }
    }
    const firstField = field;
    const straysBefore = strays;
    let at = recordStart;
    let end: usize;
    do {
      if (trimsStart) at = skipBlanks(at);
      if (byteAt(at) == quote) {
        end = at < limit ? readQuoted(at) : UNFINISHED;
        if (end == UNFINISHED) end = limit;
        if (end >= limit) break;
        store<u32>(field, valueStart as u32);
        store<u32>(field, valueEnd as u32, 4);
      } else {
        end = at;
        while (end < limit) {
          const ahead = select<u64>(marks >> ((end - base) as u64), 0, end - base < 64);
          if (ahead == 0) {
            base = end = max(end, base + 64);
            if (end < limit)
              marks = inline.always(matches64(base, separators, lineBytes, otherLineBytes));
            continue;
          }
          end += ctz(ahead) as usize;
          if (isPlain || isSeparator(end) || isLineEnd(end)) break;
          end++;
        }
        if (end >= limit) break;
        let last = end;
        if (trimsEnd) while (last > at && byteAt(last - 1) <= 0x20) last--;
        store<u32>(field, at as u32);
        store<u32>(field, last as u32, 4);
      }
      field += 8;
      at = end + separatorLength;
    } while (isPlain ? byteAt(end) == separator : isSeparator(end));
    if (end + lineEndLength > limit) break;
    inline.always(
      writeRow(row, firstField, field, recordStart - text, end - text, strays != straysBefore),
    );
    row = atI32(row, Row.Size);
    recordStart = end + lineEndLength;
  }
  setI32(segment, Segment.Stop, (recordStart - text) as i32);
  setI32(segment, Segment.Rows, ((row - firstRow) >> 2) / Row.Size);
  setI32(segment, Segment.OtherEscapes, otherEscapes);
  setI32(segment, Segment.EscapedQuotes, escapedQuotes);
  setI32(segment, Segment.BrokenValues, brokenValues);
  summarizeRows(firstRow, row, text, dialect, segment);
}
