// How the CSV kernels lay out memory, as 32-bit slots. packages/io/src/csv/layout.ts mirrors it.
import { getI32 } from "../memory";

/** How the text is punctuated. A character that is not in use is -1. */
export const enum Dialect {
  Separator,
  SeparatorLength,
  /** Has length 0 where LF, CRLF and CR all end a line. */
  LineEnd,
  LineEndLength,
  /** What `""` stands for. A field at this address is not null for being empty. */
  EmptyValue,
  EmptyValueLength,
  NullValue,
  NullValueLength,
  /** The header as it is written, or nothing. */
  Header,
  HeaderLength,
  Quote,
  Escape,
  /** Tried on a value that is not well formed under `Escape`. */
  OtherEscape,
  EscapeOfEscape,
  Comment,
  Breaks,
  Strays,
  TrimsStart,
  TrimsEnd,
  /** Skips rows of bare separators, keeps a quote that never closes, and allows spaces round numbers. */
  IsForgiving,
}

/** Which quoted values may hold a line break. */
export const enum Breaks {
  None,
  WellFormed,
  All,
}

/** What becomes of a quoted value that has an unescaped quote inside. */
export const enum Strays {
  StopAtDelimiter,
  StopAtClosingQuote,
  BackToDelimiter,
  SkipValue,
}

/** A stretch of text that one thread splits, and what it found. */
export const enum Segment {
  Start,
  Limit,
  EndsFile,
  /** Where the first record that is not whole starts. */
  Stop,
  Rows,
  /** How many quoted values were read with the other escape, had `Escape` before a quote, or had a line break. */
  OtherEscapes,
  EscapedQuotes,
  BrokenValues,
  HeaderCopies,
  FewestFields,
  MostFields,
  HasStray,
  LongestRow,
  Size,
}

/** A record. Its fields lie together, each as the addresses of its start and end. */
export const enum Row {
  Fields,
  FieldCount,
  Start,
  End,
  HasStray,
  Size,
}

export function addressIn(slots: usize, slot: i32): usize {
  return getI32(slots, slot) as usize;
}

/** What to make of one column's cells, and where to put it. */
export const enum Target {
  Position,
  Kind,
  /** A number's decimal mark, or the seconds that a local timestamp is ahead of UTC. */
  Setting,
  Values,
  States,
  /**
   * Where the cells in the state `Collected` go: a code for each row, and the strings that the codes
   * stand for. Until then, a text's code is its twin.
   */
  Collected,
  Codes,
  Offsets,
  Bytes,
  Distinct,
  Size,
}

export const enum Kind {
  Text,
  /** Only tells nulls from the rest, all of which it leaves. */
  Unparsed,
  /** Finds the shapes of the cells, for inferring a type. */
  Shapes,
  /** As `Shapes`, but leaves dates and timestamps. */
  ShapesOfNumbers,
  Boolean,
  Int,
  Long,
  Double,
  Date,
  Timestamp,
  /** Leaves timestamps that have an offset. */
  LocalTimestamp,
}

/** A byte for each cell. */
export const enum State {
  Null,
  Value,
  /** Spelt in a way that the kernel leaves to its caller. */
  Left,
}

/** What one chunk found in one column. */
export const enum Tally {
  Nulls,
  Left,
  /** The length of the cells that are left, or of all cells of text. */
  Bytes,
  /** A bit for each `Shape`. */
  Shapes,
  Size,
}

/** Cells of one shape all fit the same types. */
export const enum Shape {
  Int,
  Long,
  Point,
  /** Such as `1.234`, where the mark could divide thousands. */
  DoubtfulPoint,
  Comma,
  DoubtfulComma,
  Exponent,
  Boolean,
  Date,
  Timestamp,
  Unknown,
}
