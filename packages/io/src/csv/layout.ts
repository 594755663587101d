// How the CSV kernels lay out memory. wasm/assembly/text/csv-layout.ts says what each slot means.

export const Breaks = { none: 0, wellFormed: 1, all: 2 } as const;

export const Strays = {
  STOP_AT_DELIMITER: 0,
  STOP_AT_CLOSING_QUOTE: 1,
  BACK_TO_DELIMITER: 2,
  SKIP_VALUE: 3,
} as const;

export const Segment = {
  start: 0,
  limit: 1,
  endsFile: 2,
  stop: 3,
  rows: 4,
  otherEscapes: 5,
  escapedQuotes: 6,
  brokenValues: 7,
  headerCopies: 8,
  fewestFields: 9,
  mostFields: 10,
  hasStray: 11,
  longestRow: 12,
  size: 13,
} as const;

export const Row = { fields: 0, fieldCount: 1, start: 2, end: 3, hasStray: 4, size: 5 } as const;

export const Target = {
  position: 0,
  kind: 1,
  setting: 2,
  values: 3,
  states: 4,
  collected: 5,
  codes: 6,
  offsets: 7,
  bytes: 8,
  distinct: 9,
  size: 10,
} as const;

export const Kind = {
  text: 0,
  unparsed: 1,
  shapes: 2,
  shapesOfNumbers: 3,
  boolean: 4,
  int: 5,
  long: 6,
  double: 7,
  date: 8,
  timestamp: 9,
  localTimestamp: 10,
} as const;

export type Kind = (typeof Kind)[keyof typeof Kind];

export const State = { null: 0, value: 1, left: 2 } as const;

export const Tally = { nulls: 0, left: 1, bytes: 2, shapes: 3, size: 4 } as const;

/** A cell of each shape, in the order of their bits. It stands for all cells of that shape. */
export const SHAPE_EXAMPLES: readonly string[] = [
  "1",
  "2147483648",
  "0.5",
  "1.234",
  "0,5",
  "1,234",
  "5e-1",
  "true",
  "2000-01-01",
  "2000-01-01 00:00:01",
];
