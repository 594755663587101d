import { atI32 } from "../memory";
import { Row } from "../text/csv-layout";
import { isHeader } from "../text/csv-summary";

/** Moves `count` rows from the address `source` to follow the first `before` of `rows`. */
export function csvMoveRows(rows: usize, before: i32, source: usize, count: i32): void {
  memory.copy(atI32(rows, before * Row.Size), source, ((count * Row.Size) as usize) << 2);
}

/** Leaves out the rows that are written as the header is, and gives how many remain. */
export function csvRemoveHeaders(rows: usize, count: i32, text: usize, dialect: usize): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const row = atI32(rows, i * Row.Size);
    if (!isHeader(row, text, dialect)) csvMoveRows(rows, kept++, row, 1);
  }
  return kept;
}
