import { StringType, StructType } from "@kindling/columns";
import {
  type Batch,
  concatBuffers,
  Dictionary,
  type Utf8Strings,
  valueReader,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import type { FileFormat } from "../format.js";
import { asNullable } from "../nullable.js";
import { entriesOf } from "../values/plain-values.js";
import { encodingOption } from "./encoding.js";
import { lineSepOption, readLines } from "./lines.js";
import { TextInput, type TextSource } from "./text-input.js";
import { lineWriter, unsupportedColumn } from "./text-output.js";

const LONGEST_WHOLE_TEXT = 2 ** 28;

function checkSchema({ fields }: StructType): void {
  if (fields.length !== 1) {
    const message = `The text format holds one column, but there are ${fields.length}. Select one, or use CSV or JSON.`;
    throw new KindlingError("TEXT_DATA_SOURCE_WITH_MULTIPLE_COLUMNS", message);
  }
  if (fields[0].dataType !== StringType)
    throw unsupportedColumn("text", fields[0], "Cast it to a string.");
}

function batchOf(strings: Utf8Strings, isWanted: boolean): Batch {
  const length = strings.offsets.length - 1;
  return { length, columns: isWanted ? [entriesOf(new Dictionary(strings))] : [] };
}

async function wholeText(source: TextSource, signal?: AbortSignal): Promise<Utf8Strings> {
  const pieces: Uint8Array[] = [new Uint8Array(0)];
  let length = 0;
  for await (const chunk of source.chunks(signal)) {
    pieces.push(chunk);
    if ((length += chunk.length) <= LONGEST_WHOLE_TEXT) continue;
    const message =
      `Cannot read ${source.name} as one value: it is longer than the limit of ` +
      `${LONGEST_WHOLE_TEXT / 2 ** 20} MiB. Read it by lines, without \`wholetext\`.`;
    throw new KindlingError("LINE_TOO_LONG", message);
  }
  return { offsets: Int32Array.of(0, length), bytes: concatBuffers(pieces) };
}

/** A row for each line, or for each file, in a column named `value`. */
export const text: FileFormat = {
  async reader(_files, { options, schema = new StructType().add("value", StringType) }) {
    checkSchema(schema);
    const encoding = await encodingOption(options);
    const lineSep = lineSepOption(options);
    const isWhole = options.boolean("wholetext") ?? false;
    return {
      schema: asNullable(schema),
      async *scan(file, { columns, signal }) {
        const source = new TextInput(file, "text", encoding);
        const parts = isWhole
          ? [await wholeText(source, signal)]
          : readLines(source, lineSep, signal);
        for await (const strings of parts) yield batchOf(strings, columns.length > 0);
      },
    };
  },

  writer({ options, schema }) {
    checkSchema(schema);
    return lineWriter(options, {
      extension: ".txt",
      printer({ columns }) {
        const read = valueReader(columns[0], StringType);
        return (row) => (read(row) as string | null) ?? "";
      },
    });
  },
};
