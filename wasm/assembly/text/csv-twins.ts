// A cell's twin is an earlier row with the same text. Threads find twins while the text is in their
// caches, which leaves little for the one thread that gives a column's texts their codes.
import { hashOf, sameBytes } from "./bytes";

/** A text that was met lately. */
class Sighting {
  start: usize = 0;
  length: i32 = 0;
  row: i32 = 0;
  padding: i32 = 0;
}

const SLOTS = 256;

/** Empties a table of 4 KiB. */
export function forgetTexts(table: usize): void {
  memory.fill(table, 0xff, SLOTS * offsetof<Sighting>());
}

/** A twin that the table remembers, or else `row`. */
export function findTwin(table: usize, row: i32, start: usize, length: i32): i32 {
  const slot = inline.always(hashOf(start, min(length, 24))) % SLOTS;
  const last = changetype<Sighting>(table + slot * offsetof<Sighting>());
  const seen = last.start;
  if (last.length == length && inline.always(sameBytes(seen, start, length))) return last.row;
  last.start = start;
  last.length = length;
  last.row = row;
  return row;
}
