// Settling how each column is read: its type if that is to be inferred, and its spelling in any case.
import {
  BooleanType,
  type DataType,
  DateType,
  DecimalType,
  DoubleType,
  IntegerType,
  LongType,
  TimestampType,
} from "@kindling/columns";
import { warn } from "@kindling/core/internal";
import type { Options } from "../options.js";
import { convertCells } from "./cells.js";
import { ColumnGuess } from "./column-guess.js";
import type { CsvFile } from "./csv-file.js";
import type { Placement } from "./header.js";
import type { KeptRows } from "./kept-rows.js";
import { Kind } from "./layout.js";
import { type Reading, type Readings, TEXT } from "./readings.js";

/** A table's files, opened one at a time. */
export type PlacedFiles = () => AsyncIterable<{ file: CsvFile; placement: Placement }>;

/** Shows the guesses their cells until none is wanted any more. */
async function survey(
  files: PlacedFiles,
  guesses: readonly ColumnGuess[],
  readings: Readings,
  isWanted: (column: number) => boolean,
  kept?: KeptRows,
): Promise<void> {
  const kind = readings.hasPatterns ? Kind.shapesOfNumbers : Kind.shapes;
  let open = [...guesses.keys()].filter(isWanted);
  if (open.length === 0) return kept?.discard();
  for await (const { file, placement } of files()) {
    const windows = file.scan(guesses.length, undefined, (records) => {
      const show = (columns: readonly number[]): void => {
        if (columns.length === 0 || records.count === 0) return;
        const requests = columns.map((column) => ({ position: placement.positions[column], kind }));
        convertCells(records, requests).forEach((cells, i) =>
          guesses[columns[i]].see(cells, (row) => file.lineOf(records, row)),
        );
      };
      // Files that were joined end to end repeat their header, which says nothing of types.
      if (records.removeHeaders()) kept?.discard();
      if (kept?.isKeeping) kept.add(file, placement, records, guesses, show);
      else show(open);
      return open.filter(isWanted);
    });
    for await (open of windows) if (open.length === 0) return kept?.discard();
  }
}

/** The readings of declared types. Only the first rows are looked at, unless they leave a doubt. */
export async function declaredReadings(
  files: PlacedFiles,
  types: readonly DataType[],
  readings: Readings,
): Promise<Reading[]> {
  const choices = types.map((type) => readings.of(type));
  const guesses = choices.map((candidates) => new ColumnGuess(candidates, readings, true));
  await survey(files, guesses, readings, (column) => guesses[column].isOpen);
  return guesses.map((guess, column) => guess.verdict(choices[column][0], false).reading);
}

/** The types that inference can give, in the order in which it prefers them. */
function inferableTypes(options: Options, isForgiving: boolean): DataType[] {
  const decimals = isForgiving ? [] : [new DecimalType(38, 0)];
  const dates = options.boolean("preferDate") === false ? [] : [DateType];
  return [IntegerType, LongType, ...decimals, DoubleType, ...dates, TimestampType, BooleanType];
}

/**
 * The readings of a table with no declared schema: from all of its cells under `inferSchema`, and
 * otherwise as text. Columns at the end that have neither a name nor any value are left out.
 */
export async function inferredReadings(
  files: PlacedFiles,
  first: CsvFile,
  names: readonly string[],
  options: Options,
  readings: Readings,
  kept: KeptRows,
): Promise<Reading[]> {
  const infers = options.boolean("inferSchema") ?? false;
  const candidates = infers
    ? inferableTypes(options, readings.isForgiving).flatMap((type) => readings.of(type))
    : [];
  // `1.234` is first a fraction, and only then a whole number with a point between its thousands.
  candidates.sort((a, b) => Number(a.style !== undefined) - Number(b.style !== undefined));
  const guesses = names.map(() => new ColumnGuess(candidates, readings, false));
  const mayBeEmpty = (column: number): boolean =>
    readings.isForgiving && column >= first.filledWidth && guesses[column].cells === 0;
  if (!infers) kept.discard();
  await survey(
    files,
    guesses,
    readings,
    (column) => guesses[column].isOpen || mayBeEmpty(column),
    kept,
  );

  const present = guesses.slice(0, guesses.findLastIndex((_, column) => !mayBeEmpty(column)) + 1);
  const hasDecimalCommas = present.some((guess) => guess.hasDecimalCommas);
  const verdicts = present.map((guess) => guess.verdict(TEXT, hasDecimalCommas));
  for (const [column, { doubt }] of verdicts.entries()) {
    if (doubt) warn(`The column \`${names[column]}\` is read as text: ${await doubt()}.`);
  }
  const chosen = verdicts.map(({ reading }) => reading);
  kept.adopt(chosen);
  return chosen;
}
