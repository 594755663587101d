// What the writers of all text formats share.
import type { DataType, StructField } from "@kindling/columns";
import { type Batch, type ColumnVector, describeValue } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { fixedText, formatDouble, formatFloat } from "@kindling/core/internal";
import type { FormatWriter } from "../format.js";
import type { Options } from "../options.js";
import { encodingOption, loadEncodings, UTF8 } from "./encoding.js";
import { lineSepOption } from "./lines.js";
import type { TimeFormatters } from "./time-options.js";
import { encodeUtf8 } from "./utf8.js";

const PIECE_LENGTH = 2 ** 18;

/** Gives the text for a row. */
export type RowPrinter = (row: number) => string;

/** How one format turns rows into lines. */
export interface LineFormat {
  readonly extension: string;
  readonly header?: string;
  /** A row that gives `undefined` takes no line. */
  printer(batch: Batch): (row: number) => string | undefined;
}

/** Makes an encoder for one file, since some encodings start with a byte-order mark. */
async function fileEncoder(encoding: string): Promise<(text: string) => Uint8Array> {
  if (encoding === UTF8) return encodeUtf8;
  const iconv = await loadEncodings();
  const encoder = iconv.getEncoder(encoding as "utf8");
  const survives = (text: string): boolean =>
    iconv.decode(iconv.encode(text, encoding), encoding) === text;
  return (text) => {
    const lost =
      /^utf/.test(encoding) || survives(text)
        ? undefined
        : [...text].find((character) => !survives(character));
    if (lost === undefined) return encoder.write(text);
    const message = `The encoding ${encoding} cannot hold ${describeValue(lost)}. Leave the \`encoding\` option out to write UTF-8.`;
    throw new KindlingError("MALFORMED_CHARACTER_CODING", message);
  };
}

/** A writer of lines, in the user's `encoding` and with the user's `lineSep`. */
export async function lineWriter(options: Options, format: LineFormat): Promise<FormatWriter> {
  const encoding = (await encodingOption(options)) ?? UTF8;
  const lineSep = lineSepOption(options) ?? "\n";
  return {
    extension: format.extension,
    async *encode(batches) {
      const encode = await fileEncoder(encoding);
      let text = format.header === undefined ? "" : format.header + lineSep;
      for await (const batch of batches) {
        const print = format.printer(batch);
        for (let row = 0; row < batch.length; row++) {
          const line = print(row);
          if (line !== undefined) text += line + lineSep;
          if (text.length < PIECE_LENGTH) continue;
          yield encode(text);
          text = "";
        }
      }
      if (text.length > 0) yield encode(text);
    },
  };
}

/** Prints a column of booleans, numbers, dates or timestamps as Spark does. Rows must not be null. */
export function scalarPrinter(
  column: ColumnVector,
  type: DataType,
  times: TimeFormatters,
): RowPrinter {
  const { typeName } = type;
  switch (column.kind) {
    case "boolean":
      return (row) => (column.values[row] ? "true" : "false");
    case "int":
      return typeName === "date"
        ? (row) => times.date(column.values[row])
        : (row) => `${column.values[row]}`;
    case "long": {
      const print =
        typeName === "timestamp" || typeName === "timestamp_ntz" ? times[typeName] : String;
      return (row) => print(column.values[row]);
    }
    case "double": {
      if (type.typeName === "decimal") return (row) => fixedText(column.values[row], type.scale);
      const print = typeName === "float" ? formatFloat : formatDouble;
      return (row) => print(column.values[row]);
    }
    default:
      throw new KindlingError("INTERNAL_ERROR", `A ${type.simpleString} is not a scalar.`);
  }
}

/** The refusal of a column that a format cannot hold. */
export function unsupportedColumn(
  format: string,
  { name, dataType }: StructField,
  advice: string,
): KindlingError {
  return new KindlingError(
    "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
    `The ${format} format cannot hold the column \`${name}\` of type ${dataType.simpleString}. ${advice}`,
  );
}
