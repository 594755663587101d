// Column names, and where each column of a table lies in one of its files.
import { KindlingError } from "@kindling/core";
import { warn } from "@kindling/core/internal";
import type { CsvFile } from "./csv-file.js";
import { spanOf } from "./title.js";

/** The position of a column that a file lacks: past the end of any row. */
const ABSENT = 2 ** 28;

/** Where a table's columns are in a file. */
export interface Placement {
  readonly positions: readonly number[];
  /** How many fields each row should have. */
  readonly width: number;
}

/** As in Spark, a column without a name is `_c3`, and each of two with one name gains its position. */
export function columnNames({ firstRow, dialect }: CsvFile): string[] {
  const names = firstRow.map((cell) =>
    dialect.header === undefined ? "" : dialect.isForgiving ? cell.trim() : cell,
  );
  const counts = new Map<string, number>();
  for (const name of names)
    counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return names.map((name, i) => {
    if (name === "" || name === dialect.nullValue) return `_c${i}`;
    return counts.get(name.toLowerCase()) === 1 ? name : `${name}${i}`;
  });
}

const listed = (names: readonly string[]): string =>
  names
    .slice(0, 5)
    .map((name) => `\`${name}\``)
    .join(", ") + (names.length > 5 ? " and more" : "");

/**
 * Spark takes every file's columns by position. That stands for a declared schema, but names that
 * come from the first file's header are looked up in the header of each other file.
 */
export function placeColumns(
  file: CsvFile,
  names: readonly string[],
  rules: { isDeclared: boolean; checksHeader: boolean },
): Placement {
  const inOrder = { positions: names.map((_, i) => i), width: names.length };
  if (file.dialect.header === undefined) return inOrder;
  const own = columnNames(file);
  const places = new Map(own.map((name, i) => [name.toLowerCase(), i]));
  const positions = names.map((name) => places.get(name.toLowerCase()) ?? ABSENT);
  const width = Math.max(
    spanOf(file.firstRow),
    ...positions.map((at) => (at === ABSENT ? 0 : at + 1)),
  );
  if (width === names.length && positions.every((at, i) => at === i)) return inOrder;

  const header = `The header of ${file.source.name} has ${listed(own)}, where the schema has ${listed(names)}.`;
  if (rules.checksHeader) {
    throw new KindlingError(
      "CSV_HEADER_MISMATCH",
      `${header} Mend one of them, or leave \`enforceSchema\` on.`,
    );
  }
  if (!file.dialect.isForgiving) return inOrder;
  const isDisplaced = positions.some((at, i) => at !== i && at !== ABSENT);
  const isRenamed =
    !isDisplaced && (width === names.length || positions.every((at) => at === ABSENT));
  if (rules.isDeclared || isRenamed) {
    if (isDisplaced || !rules.isDeclared)
      warn(`${header} Its columns are taken by position, not by name.`);
    return inOrder;
  }
  const missing = names.filter((_, i) => positions[i] === ABSENT);
  const taken = new Set(positions);
  const extra = own.slice(0, width).filter((_, i) => !taken.has(i));
  if (missing.length > 0)
    warn(`${file.source.name} lacks ${listed(missing)}, which will be null in its rows.`);
  if (extra.length > 0)
    warn(
      `${file.source.name} has ${listed(extra)}, which the first file lacks and so the table does too.`,
    );
  return { positions, width };
}
