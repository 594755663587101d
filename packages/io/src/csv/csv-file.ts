// One CSV file: what its first lines show of its form, and a way through its records.
import { concatBuffers, describeValue } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { warn } from "@kindling/core/internal";
import { runtime } from "@kindling/wasm";
import type { Options } from "../options.js";
import { wrongFormat } from "../sniff.js";
import type { TextSource } from "../text/text-input.js";
import { decodeUtf8, encodeUtf8 } from "../text/utf8.js";
import { parseWindows, type TextWindow } from "../text/windows.js";
import { type Dialect, separatorOption } from "./dialect.js";
import { Breaks } from "./layout.js";
import { Records } from "./records.js";
import { detectSeparator, isSpacedOut } from "./separator.js";
import { type SampleRow, spanOf, titleRowCount } from "./title.js";

const SAMPLE_ROWS = 100;
const SAMPLE_CELLS = 20_000;
/** Detection wants several rows of even a wide table. */
const FEWEST_SAMPLE_ROWS = 8;
const FIRST_SAMPLE_BYTES = 2 ** 17;
const MOST_SAMPLE_BYTES = 2 ** 22;
/** Short rows under a long header would otherwise make a batch of any size. */
const MOST_BATCH_CELLS = 2 ** 22;
const MOST_COLUMNS = 20_480;
const JSON_START = /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/;
const UNCLOSED_QUOTE = " If a quote there is never closed, set the `multiLine` option to false.";

/** What the user has said of all files of a table. */
export interface CsvSettings {
  readonly options: Options;
  readonly dialect: Dialect;
  readonly hasHeader: boolean;
  /** How many columns there should be, if that is known. */
  readonly width?: number;
}

interface Sample extends SampleRow {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The start of the text, with some lines in it, after any line that names the separator for Excel. */
async function readHead(
  source: TextSource,
  isForgiving: boolean,
): Promise<{ head: TextWindow; named?: string }> {
  let bytes: Uint8Array = new Uint8Array(0);
  let endsFile = true;
  const hasEnoughLines = (): boolean => {
    let lines = 0;
    return bytes.some(
      (byte) => (byte === 0x0a || byte === 0x0d) && ++lines > 2 * FEWEST_SAMPLE_ROWS,
    );
  };
  for await (const chunk of source.chunks()) {
    bytes = concatBuffers([bytes, chunk]);
    endsFile =
      bytes.length < FIRST_SAMPLE_BYTES || (bytes.length < MOST_SAMPLE_BYTES && !hasEnoughLines());
    if (!endsFile) break;
  }
  const match = isForgiving
    ? /^("?)sep=(.)\1[,;\t]*(?:\r\n?|\n|$)/i.exec(decodeUtf8(bytes.subarray(0, 4096)))
    : null;
  const offset = match ? encodeUtf8(match[0]).length : 0;
  return {
    head: { pieces: [bytes.subarray(offset)], length: bytes.length - offset, offset, endsFile },
    named: match?.[2],
  };
}

const withRecords = <T>(window: TextWindow, dialect: Dialect, use: (records: Records) => T): T =>
  runtime.withArena((arena) => use(new Records(arena, window, dialect)));

function sampleOf(records: Records, mostColumns: number): Sample[] {
  const rows: Sample[] = [];
  for (
    let row = 0, cells = 0;
    row < Math.min(records.count, SAMPLE_ROWS);
    cells += records.fieldCount(row++)
  ) {
    if (cells > SAMPLE_CELLS && row >= FEWEST_SAMPLE_ROWS) break;
    const start = records.startOf(row);
    rows.push({
      cells: records.cells(row, 0, mostColumns + 1),
      followsBlank: (records.gapBefore(row).match(/\r\n?|\n/g)?.length ?? 0) > 1,
      text: records.textOf(row),
      start,
      end: start + records.byteLength(row),
    });
  }
  return rows;
}

/** Settles how quotes are escaped, and whether they can be trusted to span lines. */
function detectQuoting(records: Records, dialect: Dialect): Dialect {
  const { otherEscapes, escapedQuotes, brokenValues } = records.quoting;
  let strays = 0;
  for (let row = 0; row < records.count; row++) strays += Number(records.hasStray(row));
  // Where quotes are mostly just text, two that happen to pair up must not swallow the lines between.
  const isLiteral = dialect.breaks === Breaks.wellFormed && strays > 2 + 2 * brokenValues;
  const swapped =
    otherEscapes > escapedQuotes
      ? { escape: dialect.otherEscape, otherEscape: dialect.escape }
      : {};
  return { ...dialect, ...swapped, breaks: isLiteral ? Breaks.none : dialect.breaks };
}

function detectDialect(
  head: TextWindow,
  named: string | undefined,
  settings: CsvSettings,
): Dialect {
  const { options, dialect: given, hasHeader, width } = settings;
  const sample = (separator: string): Sample[] =>
    withRecords(head, { ...given, separator }, (records) => sampleOf(records, MOST_COLUMNS));
  const separator = separatorOption(options) ?? named ?? detectSeparator(sample, width);
  const rows = sample(separator);
  const body = rows.slice(hasHeader ? titleRowCount(rows) : 0).map(({ text }) => text);
  const isSpaced = isSpacedOut(body, separator) || isSpacedOut(body.slice(1), separator);
  const dialect = {
    ...given,
    separator,
    trimsStart: options.boolean("ignoreLeadingWhiteSpace") ?? isSpaced,
  };
  return withRecords(head, dialect, (records) => detectQuoting(records, dialect));
}

export class CsvFile {
  /** The cells of the header, or else of the first row. There are none in an empty file. */
  readonly firstRow: readonly string[];
  /** How many columns are left without those at the end that are empty in all the first rows. */
  readonly filledWidth: number;
  readonly dialect: Dialect;
  readonly longestValue: number;
  /** Where the data starts, unless the file has no rows. */
  private readonly start: number | undefined;

  static async open(source: TextSource, settings: CsvSettings): Promise<CsvFile> {
    const { options, hasHeader, dialect: given } = settings;
    const mostColumns = options.integer("maxColumns", 1) ?? MOST_COLUMNS;
    const { head, named } = await readHead(source, given.isForgiving);
    const mayBeJson = given.isForgiving && separatorOption(options) === undefined;
    if (mayBeJson && JSON_START.test(decodeUtf8(head.pieces[0].subarray(0, 1024)))) {
      const advice = "Read it with `spark.read.json`, or set the `sep` option.";
      throw wrongFormat(source.name, "CSV", { kind: "JSON", advice });
    }
    const dialect = given.isForgiving ? detectDialect(head, named, settings) : given;
    const sample = (window: TextWindow): { used: number; result: Sample[] } =>
      withRecords(window, dialect, (records) => ({
        used: records.used,
        result: sampleOf(records, mostColumns),
      }));
    let rows = sample(head).result;
    if (rows.length === 0 && !head.endsFile) {
      for await (rows of parseWindows(
        source,
        { start: head.offset, advice: UNCLOSED_QUOTE },
        sample,
      ))
        if (rows.length > 0) break;
    }
    const titles = hasHeader && dialect.isForgiving ? titleRowCount(rows) : 0;
    if (titles > 0) {
      const line = await source.lineAt(rows[titles].start);
      warn(
        `The header of ${source.name} is taken to be line ${line}. What stands above it, from ${describeValue(rows[0].text)} on, is skipped as a title.`,
      );
    }
    const file = new CsvFile(source, dialect, mostColumns, rows.slice(titles), settings);
    if (file.firstRow.length > mostColumns) throw await file.tooManyColumns(rows[titles].start);
    return file;
  }

  private constructor(
    readonly source: TextSource,
    dialect: Dialect,
    private readonly mostColumns: number,
    rows: readonly Sample[],
    { options, hasHeader }: CsvSettings,
  ) {
    const longest = options.integer("maxCharsPerColumn") ?? -1;
    this.longestValue = longest < 0 ? Infinity : longest;
    const first = rows.at(0);
    this.firstRow = first?.cells ?? [];
    this.filledWidth = Math.max(1, ...rows.map(({ cells }) => spanOf(cells)));
    this.dialect = { ...dialect, header: hasHeader ? first?.text : undefined };
    this.start = hasHeader ? first?.end : first?.start;
  }

  /** Gives what `use` makes of each window of data rows, of which it will convert `columns` columns. */
  async *scan<T>(
    columns: number,
    signal: AbortSignal | undefined,
    use: (records: Records) => T,
  ): AsyncGenerator<T> {
    if (this.start === undefined) return;
    const parse = (
      window: TextWindow,
    ): { used: number; result: { value: T } | { tooWideAt: number } | undefined } =>
      withRecords(window, this.dialect, (records) => {
        records.truncate(Math.ceil(MOST_BATCH_CELLS / Math.max(1, columns)));
        const { used, count } = records;
        if (records.extremes.mostFields > this.mostColumns) {
          let row = 0;
          while (row < count && records.fieldCount(row) <= this.mostColumns) row++;
          if (row < count) return { used, result: { tooWideAt: records.startOf(row) } };
        }
        return { used, result: count > 0 ? { value: use(records) } : undefined };
      });
    const advice = this.dialect.breaks === Breaks.none ? "" : UNCLOSED_QUOTE;
    for await (const result of parseWindows(
      this.source,
      { start: this.start, signal, advice },
      parse,
    )) {
      if (result && "tooWideAt" in result) throw await this.tooManyColumns(result.tooWideAt);
      if (result) yield result.value;
    }
  }

  /** A way to find a row's line after its window has gone. */
  lineOf(records: Records, row: number): () => Promise<number> {
    const start = records.startOf(row);
    return () => this.source.lineAt(start);
  }

  private async tooManyColumns(start: number): Promise<KindlingError> {
    return new KindlingError(
      "TOO_MANY_COLUMNS",
      `Cannot read ${this.source.name}: line ${await this.source.lineAt(start)} has more than the ` +
        `limit of ${this.mostColumns} columns. If that is right, raise the \`maxColumns\` option.`,
    );
  }
}
