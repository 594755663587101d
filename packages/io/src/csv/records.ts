// Splitting a window of text into records and fields, on every core.
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { decodeUtf8, encodeUtf8 } from "../text/utf8.js";
import { loadText, type TextWindow } from "../text/windows.js";
import type { Dialect } from "./dialect.js";
import { Row, Segment, Strays } from "./layout.js";
import { isFilled } from "./title.js";

/** Small enough to share out evenly, and large enough that a small file starts no worker. */
export const SEGMENT_BYTES = 2 ** 18;
const LF = 0x0a;
const CR = 0x0d;

function loadDialect(arena: Arena, dialect: Dialect): Block<Int32Array> {
  const {
    separator,
    lineEnd,
    emptyValue,
    nullValue,
    header = "",
    quote,
    escape,
    otherEscape,
    escapeOfEscape,
    comment,
    strays,
  } = dialect;
  const texts = [separator, lineEnd, emptyValue, nullValue, header].map((text) =>
    arena.copy(encodeUtf8(text)),
  );
  return arena.copy(
    Int32Array.of(
      ...texts.flatMap(({ address, length }) => [address, length]),
      ...[quote, escape, otherEscape, escapeOfEscape, comment].map(
        (character) => character.codePointAt(0) ?? -1,
      ),
      dialect.breaks,
      Strays[strays === "RAISE_ERROR" ? "STOP_AT_DELIMITER" : strays],
      ...[dialect.trimsStart, dialect.trimsEnd, dialect.isForgiving].map(Number),
    ),
  );
}

/** Cuts the text after line ends, in the hope that they are not inside quotes. */
function cutSegments(
  text: Uint8Array,
  lineEnd: Uint8Array,
  endsFile: boolean,
  segmentBytes: number,
): Int32Array {
  const endsLine = (at: number): boolean =>
    lineEnd.length === 0
      ? text[at - 1] === LF || text[at - 1] === CR
      : lineEnd.every((byte, i) => text[at - lineEnd.length + i] === byte);
  let end = text.length;
  while (end > 0 && !endsLine(end)) end--;
  const cuts = [0];
  for (let at = segmentBytes; at < end - segmentBytes / 8; at += segmentBytes) {
    while (!endsLine(at)) at++;
    if (at < end) cuts.push(at);
  }
  const segments = new Int32Array(cuts.length * Segment.size);
  cuts.forEach((start, i) => {
    segments.set(
      [start, cuts[i + 1] ?? end, Number(endsFile && i === cuts.length - 1)],
      i * Segment.size,
    );
  });
  return segments;
}

/** The whole records in a window of text. They last as long as their arena. */
export class Records {
  count = 0;
  /** How many bytes of the window they take. */
  used = 0;
  /** How many quoted values needed the other escape, had the first before a quote, or held a line break. */
  readonly quoting = { otherEscapes: 0, escapedQuotes: 0, brokenValues: 0 };
  /** Bounds on the rows, which spare most windows a closer look. Rows that were given back or left out count too. */
  readonly extremes = { fewestFields: Infinity, mostFields: 0, hasStray: false, longestRow: 0 };
  readonly dialectBlock: Block<Int32Array>;
  readonly rowBlock: Block<Int32Array>;
  private readonly text: Block<Uint8Array>;
  private readonly offset: number;
  private table: Int32Array = new Int32Array(0);
  private memory: Uint32Array = new Uint32Array(0);
  private repeatsHeader = false;

  constructor(
    readonly arena: Arena,
    { pieces, length, offset, endsFile }: TextWindow,
    dialect: Dialect,
    segmentBytes = SEGMENT_BYTES,
  ) {
    this.offset = offset;
    this.dialectBlock = loadDialect(arena, dialect);
    const text = (this.text = loadText(
      arena,
      endsFile ? [...pieces, encodeUtf8(dialect.lineEnd || "\n")] : pieces,
    ));
    const copies = arena.reserve(Uint8Array, text.length);
    const fields = arena.reserve(Uint32Array, 2 * text.length);
    const rows = (this.rowBlock = arena.reserve(Int32Array, Row.size * Math.ceil(text.length / 2)));
    const segments = arena.copy(
      cutSegments(text.view(), encodeUtf8(dialect.lineEnd), endsFile, segmentBytes),
    );
    const chunks = segments.length / Segment.size;
    const args = [
      this.dialectBlock.address,
      segments.address,
      text.address,
      copies.address,
      fields.address,
      rows.address,
    ] as const;
    runtime.parallel("csvSplit", { chunks }, ...args);

    const all = segments.view();
    const last = all.subarray(-Segment.size);
    for (let chunk = 0; chunk < chunks; chunk++) {
      const segment = all.subarray(chunk * Segment.size);
      // A cut fell inside a record, so this segment is split again from that record's start.
      if (segment[Segment.start] !== this.used) {
        segment[Segment.start] = this.used;
        runtime.kernels.csvSplit(chunk, 0, ...args);
        if (segment[Segment.stop] === this.used && chunk < chunks - 1) {
          // Taking the rest at once keeps a very long record from being read for every segment.
          last[Segment.start] = -1;
          chunk = chunks - 2;
          continue;
        }
      }
      this.adopt(segment);
    }
    this.used = endsFile ? length : this.used;
  }

  fieldCount(row: number): number {
    return this.slot(row, Row.fieldCount);
  }

  /** Whether a row has a quote that its dialect does not account for. */
  hasStray(row: number): boolean {
    return this.slot(row, Row.hasStray) !== 0;
  }

  /** Where a row starts in the file's text. */
  startOf(row: number): number {
    return this.offset + this.slot(row, Row.start);
  }

  byteLength(row: number): number {
    return this.slot(row, Row.end) - this.slot(row, Row.start);
  }

  /** A row as it is written. */
  textOf(row: number): string {
    return decodeUtf8(this.text.view().slice(this.slot(row, Row.start), this.slot(row, Row.end)));
  }

  /** The line ends, blank lines and comments between a row and the one before. */
  gapBefore(row: number): string {
    const start = row > 0 ? this.slot(row - 1, Row.end) : 0;
    return decodeUtf8(this.text.view().slice(start, this.slot(row, Row.start)));
  }

  /** The values of a row from one position up to another. */
  cells(row: number, from = 0, to = Infinity): string[] {
    const { buffer } = this.rows;
    const spans = new Uint32Array(
      buffer,
      this.slot(row, Row.fields) >>> 0,
      2 * this.fieldCount(row),
    );
    const cells = [];
    for (let i = 2 * from; i < Math.min(2 * to, spans.length); i += 2) {
      const length = spans[i + 1] - spans[i];
      cells.push(length === 0 ? "" : decodeUtf8(new Uint8Array(buffer, spans[i], length).slice()));
    }
    return cells;
  }

  /** Gives back the rows past `count`, to be read with the next window. */
  truncate(count: number): void {
    if (count >= this.count) return;
    this.used = this.slot(count, Row.start);
    this.count = count;
  }

  /** Whether a row has nothing but spaces from a position on. */
  isBlankFrom(row: number, position: number): boolean {
    const { rows } = this;
    if (this.memory.length === 0) this.memory = new Uint32Array(rows.buffer);
    const fields = this.slot(row, Row.fields) >>> 2;
    for (let at = fields + 2 * position; at < fields + 2 * this.fieldCount(row); at += 2) {
      if (this.memory[at] !== this.memory[at + 1]) return !this.cells(row, position).some(isFilled);
    }
    return true;
  }

  /** Leaves out the rows that repeat the header, and says whether there were any. */
  removeHeaders(): boolean {
    const { rowBlock, count, text, dialectBlock } = this;
    if (!this.repeatsHeader) return false;
    this.count = runtime.kernels.csvRemoveHeaders(
      rowBlock.address,
      count,
      text.address,
      dialectBlock.address,
    );
    return this.count < count;
  }

  private get rows(): Int32Array {
    // Growing unshared memory empties its views.
    if (this.table.length === 0) this.table = this.rowBlock.view();
    return this.table;
  }

  private slot(row: number, slot: number): number {
    return this.rows[row * Row.size + slot];
  }

  /** Moves a segment's rows down to follow those before it. */
  private adopt(segment: Int32Array): void {
    const from = this.rowBlock.address + 4 * Row.size * (segment[Segment.start] >> 1);
    runtime.kernels.csvMoveRows(this.rowBlock.address, this.count, from, segment[Segment.rows]);
    this.count += segment[Segment.rows];
    this.used = segment[Segment.stop];
    this.quoting.otherEscapes += segment[Segment.otherEscapes];
    this.quoting.escapedQuotes += segment[Segment.escapedQuotes];
    this.quoting.brokenValues += segment[Segment.brokenValues];
    this.repeatsHeader ||= segment[Segment.headerCopies] > 0;
    const { extremes } = this;
    extremes.fewestFields = Math.min(extremes.fewestFields, segment[Segment.fewestFields]);
    extremes.mostFields = Math.max(extremes.mostFields, segment[Segment.mostFields]);
    extremes.hasStray ||= segment[Segment.hasStray] !== 0;
    extremes.longestRow = Math.max(extremes.longestRow, segment[Segment.longestRow]);
  }
}
