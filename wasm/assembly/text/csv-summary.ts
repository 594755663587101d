// What a thread notes of the rows that it has just split, which spares most of them a second look.
import { atI32, getI32, setI32 } from "../memory";
import { byteAt, sameBytes } from "./bytes";
import { addressIn, Dialect, Row, Segment } from "./csv-layout";

/** Whether a row is written as the header is. */
export function isHeader(row: usize, text: usize, dialect: usize): bool {
  const start = text + getI32(row, Row.Start);
  const length = getI32(row, Row.End) - getI32(row, Row.Start);
  const header = addressIn(dialect, Dialect.Header);
  // Many rows have the header's length, and a branch on that alone would be guessed wrongly.
  const unlike =
    (length ^ getI32(dialect, Dialect.HeaderLength)) | (byteAt(start) ^ byteAt(header));
  return unlike == 0 && sameBytes(start, header, length);
}

/** Fills a segment's slots from `HeaderCopies` on, for the rows from the address `first` up to `end`. */
export function summarizeRows(
  first: usize,
  end: usize,
  text: usize,
  dialect: usize,
  segment: usize,
): void {
  let least = i32x4.splat(i32.MAX_VALUE);
  let most = i32x4.splat(0);
  let copies = 0;
  for (let row = first; row < end; row = atI32(row, Row.Size)) {
    // The four slots from the field count on, with the row's length in place of its start.
    const length = getI32(row, Row.End) - getI32(row, Row.Start);
    const slots = i32x4.replace_lane(v128.load(atI32(row, Row.FieldCount)), 1, length);
    least = i32x4.min_s(least, slots);
    most = i32x4.max_s(most, slots);
    if (inline.always(isHeader(row, text, dialect))) copies++;
  }
  setI32(segment, Segment.HeaderCopies, copies);
  v128.store(atI32(segment, Segment.FewestFields), v128.shuffle<i32>(least, most, 0, 4, 7, 5));
}
