// Which rows go into which file.
import type { DataType, StructField } from "@kindling/columns";
import {
  type Batch,
  type ColumnVector,
  type FlatColumn,
  sliceBatch,
  takeBatch,
} from "@kindling/columns/internal";
import {
  fixedText,
  formatDate,
  formatDouble,
  formatFloat,
  formatTimestamp,
  type TimeZone,
  UTC,
  warn,
} from "@kindling/core/internal";
import { batchSizeOf } from "../batch-size.js";
import { partitionFolder } from "../sources/partition-path.js";

/** Rows wait for their partition's file until all that wait take this much. */
const HELD_BYTES = 2 ** 28;
const COLUMN_OVERHEAD_BYTES = 256;

/** The rows of one file. They must be read to their end before the next file is asked for. */
export interface FileRows {
  /** Where it goes below the table's folder, such as `year=2013/month=1`, or nothing. */
  readonly folder: string;
  readonly batches: AsyncIterable<Batch>;
}

/** A column to partition by, and its position in the batches. */
export interface PartitionKey {
  readonly field: StructField;
  readonly position: number;
}

function textOf(column: FlatColumn, row: number, type: DataType, zone: TimeZone): string {
  const value = column.values[row];
  if (column.kind === "string") return column.dictionary.at(value as number);
  if (typeof value === "bigint") {
    if (type.typeName === "long") return String(value);
    return formatTimestamp(value, type.typeName === "timestamp" ? zone : UTC);
  }
  if (type.typeName === "decimal") return fixedText(value, type.scale);
  if (type.typeName === "date") return formatDate(value);
  if (type.typeName === "float") return formatFloat(value);
  if (type.typeName === "double") return formatDouble(value);
  return String(type.typeName === "boolean" ? value === 1 : value);
}

/** Gives each row's folder for one key. */
function folderNamer(
  column: ColumnVector,
  { name, dataType }: StructField,
  zone: TimeZone,
): (row: number) => string {
  const flat = column as FlatColumn;
  const known = new Map<number | bigint | null, string>();
  return (row) => {
    const value = flat.valid?.[row] === 0 ? null : flat.values[row];
    let folder = known.get(value);
    if (folder === undefined) {
      const text = value === null ? null : textOf(flat, row, dataType, zone);
      if (text === "") warn(`Empty text in the partition column \`${name}\` reads back as null.`);
      known.set(value, (folder = partitionFolder(name, text)));
    }
    return folder;
  };
}

function rowsByFolder(
  batch: Batch,
  keys: readonly PartitionKey[],
  zone: TimeZone,
): Map<string, number[]> {
  const [first, ...others] = keys.map((key) =>
    folderNamer(batch.columns[key.position], key.field, zone),
  );
  const groups = new Map<string, number[]>();
  for (let row = 0; row < batch.length; row++) {
    let folder = first(row);
    for (const namer of others) folder += `/${namer(row)}`;
    if (!groups.get(folder)?.push(row)) groups.set(folder, [row]);
  }
  return groups;
}

async function* replay(batches: readonly Batch[]): AsyncGenerator<Batch> {
  yield* batches;
}

/** Sorts rows into partitions, without their keys. A large table gives a partition several files. */
export async function* byPartition(
  batches: AsyncIterable<Batch>,
  keys: readonly PartitionKey[],
  zone: TimeZone,
): AsyncGenerator<FileRows> {
  const held = new Map<string, Batch[]>();
  let bytes = 0;
  function* flush(): Generator<FileRows> {
    for (const [folder, parts] of held) {
      held.delete(folder);
      yield { folder, batches: replay(parts) };
    }
    bytes = 0;
  }
  for await (const batch of batches) {
    const columns = batch.columns.filter((_, i) => keys.every(({ position }) => position !== i));
    const rest = { length: batch.length, columns };
    const groups = rowsByFolder(batch, keys, zone);
    for (const [folder, rows] of groups) {
      const part = groups.size === 1 ? rest : takeBatch(rest, Int32Array.from(rows));
      if (!held.get(folder)?.push(part)) held.set(folder, [part]);
    }
    bytes += batchSizeOf(rest) + groups.size * columns.length * COLUMN_OVERHEAD_BYTES;
    if (bytes >= HELD_BYTES) yield* flush();
  }
  yield* flush();
}

/** Cuts each file after `limit` rows. Even without a row, each gives one file. */
export async function* withAtMost(
  limit: number,
  files: Iterable<FileRows> | AsyncIterable<FileRows>,
): AsyncGenerator<FileRows> {
  for await (const { folder, batches } of files) {
    const source = batches[Symbol.asyncIterator]();
    const pull = async (): Promise<Batch | undefined> => {
      for (;;) {
        const { done, value } = await source.next();
        if (done || value.length > 0) return done ? undefined : value;
      }
    };
    let next: Batch | undefined;
    async function* upToLimit(): AsyncGenerator<Batch> {
      for (let room = limit; next && room > 0;) {
        const [batch, count]: [Batch, number] = [next, Math.min(room, next.length)];
        room -= count;
        yield sliceBatch(batch, 0, count);
        next = count < batch.length ? sliceBatch(batch, count, batch.length) : await pull();
      }
    }
    try {
      next = await pull();
      do yield { folder, batches: upToLimit() };
      while (next);
    } finally {
      await source.return?.();
    }
  }
}
