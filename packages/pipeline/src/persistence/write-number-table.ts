// A table of numbers into a Parquet file, a column at a time and with no object for a row.
import { getMaxDefinitionLevel, getSchemaPath } from "hyparquet/src/schema.js";
import { ByteWriter, ParquetWriter } from "hyparquet-writer";
import { writeColumn } from "hyparquet-writer/src/column.js";
import type { NumberColumn, NumberTable } from "./storage.js";
import { fileLayoutOf } from "./write-table.js";

type PageData = Parameters<typeof writeColumn>[0]["pageData"];
type Element = ParquetWriter["schema"][number];

const PAGE_BYTES = 2 ** 20;

/** Parquet's form of a column: a value, how much of its path is there, and whether it continues a list. */
function levelled({ values, offsets }: NumberColumn, { type }: Element, present: number): PageData {
  const stored: readonly unknown[] | Float64Array =
    type === "INT64"
      ? Array.from(values, BigInt)
      : type === "BOOLEAN"
        ? Array.from(values, Boolean)
        : values;
  let length = values.length;
  for (let row = 1; offsets && row < offsets.length; row++)
    if (offsets[row] === offsets[row - 1]) length++;
  const definitionLevels = new Array<number>(length).fill(present);
  const repetitionLevels = new Array<number>(offsets ? length : 0).fill(1);
  // An empty list takes a place too, with no value.
  const spaced = length > values.length ? new Array<unknown>(length).fill(null) : undefined;
  for (let row = 0, at = 0; offsets && row < offsets.length - 1; row++) {
    repetitionLevels[at] = 0;
    if (offsets[row] === offsets[row + 1]) definitionLevels[at++]--;
    for (let i = offsets[row]; i < offsets[row + 1]; i++, at++) if (spaced) spaced[at] = stored[i];
  }
  return {
    values: (spaced ?? stored) as PageData["values"],
    definitionLevels,
    repetitionLevels,
    maxDefinitionLevel: present,
  };
}

export function encodeNumberTable({ schema, length, columns }: NumberTable): Uint8Array {
  const writer = new ByteWriter();
  const layout = fileLayoutOf(schema, "ml");
  const file = new ParquetWriter({ ...layout, writer, statistics: false });
  const chunksBelow = (path: string[]): ReturnType<typeof writeColumn>["chunk"][] => {
    const nodes = getSchemaPath(layout.schema, path);
    const { children } = nodes[nodes.length - 1];
    if (children.length > 0)
      return children.flatMap((child) => chunksBelow([...path, child.element.name]));
    const schemaPath = nodes.map((node) => node.element as Element);
    const element = schemaPath[schemaPath.length - 1];
    const name = path.findLast((part) => Object.hasOwn(columns, part)) as string;
    const column = {
      element,
      columnName: path.join("."),
      schemaPath,
      codec: file.codec,
      compressors: file.compressors,
      pageSize: PAGE_BYTES,
      encoding: "PLAIN" as const,
      stats: false,
      columnIndex: false,
      offsetIndex: false,
    };
    return [
      writeColumn({
        writer,
        column,
        pageData: levelled(columns[name], element, getMaxDefinitionLevel(nodes)),
      }).chunk,
    ];
  };
  const chunks = chunksBelow([]);
  const size = chunks.reduce(
    (sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n),
    0n,
  );
  file.num_rows = BigInt(length);
  file.row_groups.push({ columns: chunks, total_byte_size: size, num_rows: file.num_rows });
  void file.finish();
  return new Uint8Array(writer.getBuffer());
}
