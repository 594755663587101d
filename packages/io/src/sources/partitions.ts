// The columns that a table's `key=value` folders hold.
import * as types from "@kindling/columns";
import { type DataType, StructField } from "@kindling/columns";
import { buildColumn, type ColumnVector, isIntegral, isNumeric } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { isLong, parseDate, parseTimestamp, type TimeZone, UTC } from "@kindling/core/internal";
import type { FormatRequest } from "../format.js";
import { Options, zoneOf } from "../options.js";
import { wholeOf } from "../text/number-spellings.js";
import { INTEGER_BITS } from "../values/integer-bits.js";
import type { ListedFile } from "./list-files.js";
import { parsePartitionFolder } from "./partition-path.js";

/** A partition column, with a row for each of the table's files. */
export interface PartitionColumn {
  readonly field: StructField;
  readonly values: ColumnVector;
}

const WHOLE = /^[+-]?\d+$/;
const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|NaN|Infinity)$/;
const INFERENCE_KEY = "spark.sql.sources.partitionColumnTypeInference.enabled";

function typeOfText(text: string): DataType {
  if (WHOLE.test(text)) {
    if (Number(text) === (Number(text) | 0)) return types.IntegerType;
    // Spark takes a longer number for a decimal, whose last digits a double would lose.
    return isLong(BigInt(text)) ? types.LongType : types.StringType;
  }
  if (NUMBER.test(text)) return types.DoubleType;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== undefined) return types.DateType;
  const isTime = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d+)?$/.test(text);
  return isTime && parseTimestamp(text, UTC) !== undefined ? types.TimestampType : types.StringType;
}

function inferType(texts: readonly (string | null)[]): DataType {
  const seen = new Set([...new Set(texts)].filter((text) => text !== null).map(typeOfText));
  if (seen.has(types.LongType) || seen.has(types.DoubleType)) seen.delete(types.IntegerType);
  if (seen.has(types.TimestampType)) seen.delete(types.DateType);
  return seen.size > 1 ? types.StringType : ([...seen][0] ?? types.NullType);
}

/** A value as its column holds it, or `undefined` if the text is no such value. */
function parse(text: string, type: DataType, zone: TimeZone): unknown {
  const { typeName } = type;
  if (isIntegral(type)) return wholeOf(text, INTEGER_BITS[typeName]);
  if (isNumeric(type)) return NUMBER.test(text) ? Number(text) : undefined;
  if (typeName === "boolean") return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined;
  if (typeName === "date") return parseDate(text);
  if (typeName === "timestamp") return parseTimestamp(text, zone);
  if (typeName === "timestamp_ntz") return parseTimestamp(text, UTC);
  if (typeName === "binary") return new TextEncoder().encode(text);
  return typeName === "string" ? text : undefined;
}

function columnOf(
  texts: readonly (string | null)[],
  { name, dataType }: StructField,
  zone: TimeZone,
): ColumnVector {
  const values = texts.map((text) => {
    const value = text === null ? null : parse(text, dataType, zone);
    if (value !== undefined) return value;
    throw new KindlingError(
      "INVALID_PARTITION_VALUE",
      `The partition column \`${name}\` is declared as ${dataType.simpleString}, but a folder ` +
        `gives it the value ${JSON.stringify(text)}.`,
    );
  });
  const { typeName } = dataType;
  const timeAsNumber = typeName === "date" ? types.IntegerType : types.LongType;
  return buildColumn(values, /^(date|timestamp)/.test(typeName) ? timeAsNumber : dataType, name);
}

/** The partition columns, typed as they are declared or else as Spark infers them. */
export function partitionColumnsOf(
  files: readonly ListedFile[],
  request: FormatRequest,
): PartitionColumn[] {
  const parsed = files.map(({ partitions }) => partitions.map(parsePartitionFolder));
  const keysAt = (i: number): string => parsed[i].map(({ column }) => `\`${column}\``).join(", ");
  const odd = parsed.findIndex((_, i) => keysAt(i).toLowerCase() !== keysAt(0).toLowerCase());
  if (odd >= 0) {
    const describe = (i: number): string => `${files[i].file.name} by ${keysAt(i) || "nothing"}`;
    throw new KindlingError(
      "CONFLICTING_PARTITION_COLUMN_NAMES",
      `The files are partitioned in different ways: ${describe(0)}, but ${describe(odd)}. ` +
        "Read them apart, or set the option `recursiveFileLookup` to ignore the folders' names.",
    );
  }
  const infers = Options.ofSettings(request.settings).boolean(INFERENCE_KEY) ?? true;
  return (parsed[0] ?? []).map(({ column }, position) => {
    const texts = parsed.map((folders) => folders[position].value);
    const declared = request.schema?.fields.find(
      (f) => f.name.toLowerCase() === column.toLowerCase(),
    );
    const type = declared?.dataType ?? (infers ? inferType(texts) : types.StringType);
    const field = new StructField(declared?.name ?? column, type, true, declared?.metadata);
    return { field, values: columnOf(texts, field, zoneOf(request)) };
  });
}
