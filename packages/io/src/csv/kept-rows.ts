// Inference must read every row, and converting a cell costs no more than looking at it. So a
// table of moderate size is converted on the way, by the types so far, and scans need not read it.
import { DoubleType, IntegerType, LongType } from "@kindling/columns";
import {
  type ColumnVector,
  doubleColumn,
  doublesOf,
  type IntColumn,
  nullColumn,
} from "@kindling/columns/internal";
import { checkpoint } from "@kindling/core/internal";
import type { Cells } from "./cells.js";
import type { ColumnGuess } from "./column-guess.js";
import { columnOf, convertColumns } from "./columns.js";
import type { CsvFile } from "./csv-file.js";
import type { Placement } from "./header.js";
import { type Reading, type Readings, TEXT } from "./readings.js";
import type { Records } from "./records.js";
import { type ParsedWindow, RowChecker, type RowFaults } from "./row-faults.js";

/** Smaller tables are read again in no time. */
const LEAST_STORED_BYTES = 2 ** 20;
const MOST_STORED_BYTES = 2 ** 27;
/** What all tables together may hold. The oldest gives way. */
const BUDGET_BYTES = 3 * 2 ** 26;

/** A table's rows go when the table does. */
let holders: WeakRef<KeptRows>[] = [];

interface KeptWindow {
  readonly columns: ColumnVector[];
  readonly length: number;
  readonly faults: RowFaults;
}

const sizeOf = ({ states, values, texts }: Cells): number => {
  const strings = texts?.dictionary.utf8;
  return (
    states.length +
    values.length +
    (strings && values.length === 0
      ? texts.codes.byteLength + strings.offsets.byteLength + strings.bytes.length
      : 0)
  );
};

/** How to turn a column into what another reading would have made of its cells, if that can be done. */
function widening(
  from: Reading,
  to: Reading,
  wasEmpty: boolean,
): ((column: ColumnVector) => ColumnVector) | undefined {
  if (wasEmpty) return ({ length }) => nullColumn(to.type, length);
  if (from.type !== IntegerType) return undefined;
  if (to.type === DoubleType) return (column) => doubleColumn(doublesOf(column), column.valid);
  if (to.type !== LongType) return undefined;
  return (column) => ({
    ...column,
    kind: "long",
    values: BigInt64Array.from((column as IntColumn).values, BigInt),
  });
}

export class KeptRows {
  private files: Map<CsvFile, KeptWindow[]> | undefined;
  private chosen: readonly Reading[] = [];
  private wereEmpty: readonly boolean[] = [];
  private bytes = 0;

  /** @param storedBytes The size of the table's files. */
  constructor(
    storedBytes: number,
    private readonly readings: Readings,
  ) {
    if (storedBytes >= LEAST_STORED_BYTES && storedBytes <= MOST_STORED_BYTES)
      this.files = new Map();
  }

  get isKeeping(): boolean {
    return this.files !== undefined;
  }

  discard(): void {
    this.files = undefined;
    this.bytes = 0;
  }

  /**
   * Converts and keeps a window, and sees to it that each open guess is shown its cells.
   * @param survey Shows some guesses the shapes of their cells.
   */
  add(
    file: CsvFile,
    { positions, width }: Placement,
    records: Records,
    guesses: readonly ColumnGuess[],
    survey: (columns: number[]) => void,
  ): void {
    const readingsNow = (): Reading[] => guesses.map((guess) => guess.verdict(TEXT, false).reading);
    const convert = (chosen: readonly Reading[]): Cells[] =>
      convertColumns(
        records,
        chosen.map((reading, column) => ({ position: positions[column], reading })),
      );
    const open = [...guesses.keys()].filter((column) => guesses[column].isOpen);
    const steady = open.filter((column) => guesses[column].isSteady);
    survey(open.filter((column) => !guesses[column].isSteady));

    const tried = readingsNow();
    let cells = convert(tried);
    // Many cells that the kernel could not convert mean another type, which shapes find faster.
    const upset = steady.filter((column) => cells[column].left > records.count / 16);
    for (const column of steady) {
      if (cells[column].left <= records.count / 16)
        guesses[column].see(cells[column], (row) => file.lineOf(records, row));
    }
    survey(upset);
    const chosen = readingsNow();
    if (!this.adopt(chosen)) return;
    if (upset.length > 0 || chosen.some((reading, column) => reading !== tried[column]))
      cells = convert(chosen);

    this.wereEmpty = guesses.map((guess) => guess.isEmpty);
    const columns = cells.map((each, column) =>
      columnOf(each, chosen[column], this.readings, () => this.discard()),
    );
    const { faults } = new RowChecker(file, records, width);
    const windows = this.files?.get(file) ?? [];
    windows.push({ columns, length: records.count, faults });
    this.files?.set(file, windows);
    this.charge(cells.reduce((sum, each) => sum + sizeOf(each), 0));
  }

  /** Brings what is kept into line with other readings, or else gives it up. */
  adopt(chosen: readonly Reading[]): boolean {
    this.chosen.forEach((from, column) => {
      if (from === chosen[column] || !this.files) return;
      const widen =
        column < chosen.length && widening(from, chosen[column], this.wereEmpty[column]);
      if (!widen) return this.discard();
      for (const { columns, length } of [...this.files.values()].flat()) {
        columns[column] = widen(columns[column]);
        this.bytes += 4 * length;
      }
    });
    this.chosen = chosen;
    return this.isKeeping;
  }

  /** Some columns of a file's windows, if they are kept. */
  windowsOf(
    file: CsvFile,
    wanted: readonly number[],
    signal?: AbortSignal,
  ): AsyncIterable<ParsedWindow> | undefined {
    async function* replay(windows: readonly KeptWindow[]): AsyncGenerator<ParsedWindow> {
      for (const { columns, length, faults } of windows) {
        await checkpoint(signal);
        yield { batch: { length, columns: wanted.map((column) => columns[column]) }, faults };
      }
    }
    const windows = this.files?.get(file);
    return windows && replay(windows);
  }

  private charge(bytes: number): void {
    if (!this.files) return;
    this.bytes += bytes;
    const others = holders
      .flatMap((holder) => holder.deref() ?? [])
      .filter((kept) => kept !== this && kept.isKeeping);
    const all = [...others, this];
    let total = all.reduce((sum, kept) => sum + kept.bytes, 0);
    for (const kept of all) {
      if (total <= BUDGET_BYTES) break;
      total -= kept.bytes;
      kept.discard();
    }
    holders = all.map((kept) => new WeakRef(kept));
  }
}
