// A table of numbers, straight from its pages into arrays. An object for each row would take ten
// times as long, which a forest of half a million nodes cannot afford.
import type { DataType, StructType } from "@kindling/columns";
import { concatBuffers } from "@kindling/columns/internal";
import type { StoredNumbers } from "@kindling/io/small-parquet";
import { openTable, unusualRows } from "./read-table.js";
import type { NumberColumn, NumberColumns, TableOptions } from "./storage.js";

/** The path and type of each field that is not a struct. */
function leavesOf(
  { fields }: StructType,
  above: readonly string[] = [],
): [path: string[], type: DataType][] {
  return fields.flatMap(({ name, dataType }): [string[], DataType][] =>
    dataType.typeName === "struct"
      ? leavesOf(dataType, [...above, name])
      : [[[...above, name], dataType]],
  );
}

/** A field of a table that had to be read as objects. */
function numbersIn(rows: readonly object[], path: readonly string[]): StoredNumbers | undefined {
  const member = (value: unknown, name: string): unknown =>
    (value as Record<string, unknown> | null | undefined)?.[name];
  const cells = rows.map((row) => path.reduce(member, row));
  if (cells.every((cell) => cell === undefined)) return undefined;
  const items = cells.flat();
  let end = 0;
  const ends = cells.map((cell) => (end += Array.isArray(cell) ? cell.length : 1));
  return {
    values: Float64Array.from(items, (item) => Number(item ?? NaN)),
    offsets: cells.some(Array.isArray) ? Int32Array.from([0, ...ends]) : undefined,
    hasNulls: items.some((item) => item == null),
    isNumeric: items.every((item) => item == null || !["string", "object"].includes(typeof item)),
  };
}

export async function decodeNumberTable(
  bytes: Uint8Array,
  schema: StructType,
  { optional = [] }: TableOptions,
): Promise<NumberColumns> {
  const [table, leaves] = [await openTable(bytes), leavesOf(schema)];
  const { numRows } = table;
  const paths = leaves.map(([path]) => path);
  const viaRows = async (): Promise<(StoredNumbers | undefined)[]> => {
    const rows = await unusualRows(bytes);
    return paths.map((path) => numbersIn(rows, path));
  };
  const stored = table.numbers(paths) ?? (await viaRows());
  const columnOf = ([path, type]: [string[], DataType], index: number): [string, NumberColumn] => {
    const [name, isList, column] = [
      path[path.length - 1],
      type.typeName === "array",
      stored[index],
    ];
    if (column && (!column.isNumeric || isList !== (column.offsets !== undefined)))
      throw new Error(`\`${name}\` should be of type ${type.simpleString}`);
    if ((column?.hasNulls ?? numRows > 0) && !optional.includes(name))
      throw new Error(`\`${name}\` is missing`);
    const { values, offsets } = column ?? {
      values: new Float64Array(numRows).fill(NaN),
      offsets: isList ? new Int32Array(numRows + 1) : undefined,
    };
    if ((offsets ? offsets.length - 1 : values.length) !== numRows)
      throw new Error(`\`${name}\` does not have ${numRows} rows`);
    return [name, { values, offsets }];
  };
  return Object.fromEntries(leaves.map(columnOf));
}

function joinColumns(parts: readonly NumberColumn[]): NumberColumn {
  const values = concatBuffers(parts.map((part) => part.values));
  if (!parts[0].offsets) return { values };
  let before = 0;
  const ends = parts.map((part) => {
    const start = before;
    before += part.values.length;
    return (part.offsets as Int32Array).slice(1).map((end) => start + end);
  });
  return { values, offsets: concatBuffers([Int32Array.of(0), ...ends]) };
}

/** The files of a table, at least one, end to end. */
export function joinNumberTables(files: readonly NumberColumns[]): NumberColumns {
  if (files.length === 1) return files[0];
  return Object.fromEntries(
    Object.keys(files[0]).map((name) => [name, joinColumns(files.map((file) => file[name]))]),
  );
}
