import * as types from "@kindling/columns";
import {
  type DataType,
  DateType,
  DecimalType,
  NullType,
  StringType,
  TimestampType,
} from "@kindling/columns";
import { entryType, isIntegral, isNumeric, isSameType } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { constant, ownLabel, type Scalar } from "../analyzer/scalar.js";
import type { Cell } from "../engine/cells.js";
import { cellText, literalText } from "./casts/cell-text.js";
import { conversion, parseDecimal } from "./casts/conversions.js";
import { alwaysFits, castNumbers } from "./casts/number-columns.js";
import { computed, scalar, type ScalarFunction, type SqlOptions } from "./define.js";
import { isInterval } from "./time/interval-units.js";

export { cellText, literalText };

type Converter = (cell: Cell) => Cell;
/** Answers for a value that does not fit. */
type Refusal = (cell: Cell, from: DataType, to: DataType) => null;

function converter(
  from: DataType,
  to: DataType,
  options: SqlOptions,
  refuse: Refusal,
): Converter | undefined {
  if (from === NullType || isSameType(from, to)) return (cell) => cell;
  const eachOf = (a: DataType, b: DataType): Converter | undefined => {
    const convert = converter(a, b, options, refuse);
    return convert && ((items) => items && (items as Cell[]).map(convert));
  };
  if (from.typeName === "array" && to.typeName === "array")
    return eachOf(from.elementType, to.elementType);
  if (from.typeName === "map" && to.typeName === "map")
    return eachOf(entryType(from), entryType(to));
  if (from.typeName === "struct" && to.typeName === "struct") {
    if (from.length !== to.length) return undefined;
    const parts = from.fields.map(({ dataType }, i) =>
      converter(dataType, to.fields[i].dataType, options, refuse),
    );
    if (!parts.every((part) => part !== undefined)) return undefined;
    return (cells) => cells && (cells as Cell[]).map((cell, i) => parts[i](cell));
  }
  const convert = conversion(from, to, options);
  if (!convert) return undefined;
  return (cell) => {
    const result = cell === null ? null : convert(cell as never);
    return result === undefined ? refuse(cell, from, to) : result;
  };
}

function conditionOf(cell: Cell, from: DataType, to: DataType): string {
  if (to instanceof DecimalType) {
    const value = from === StringType ? parseDecimal(cell as string) : 0;
    if (value === undefined) return "CAST_INVALID_INPUT";
    return Math.abs(value) >= 1e38
      ? "NUMERIC_OUT_OF_SUPPORTED_RANGE"
      : "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION";
  }
  if (from === StringType)
    return isInterval(to)
      ? "INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING"
      : "CAST_INVALID_INPUT";
  return to === TimestampType && !Number.isFinite(Number(cell))
    ? "CAST_INVALID_INPUT"
    : "CAST_OVERFLOW";
}

function impossibleCast(
  { sql, type: from }: Scalar,
  to: DataType,
  options: SqlOptions,
  orNull: boolean,
): KindlingError {
  const error = (kind: string, advice = ""): KindlingError =>
    new KindlingError(
      `DATATYPE_MISMATCH.CAST_${kind}_SUGGESTION`,
      `${sql} is ${from.simpleString}, which cannot be cast to ${to.simpleString}.${advice}`,
    );
  if (isNumeric(from) && to === DateType && (options.ansi || orNull))
    return error("WITH_FUNC", " Use date_from_unix_date.");
  if (from === DateType && isNumeric(to)) return error("WITH_FUNC", " Use unix_date.");
  return !orNull && converter(from, to, { ...options, ansi: false }, () => null)
    ? error("WITH_CONF", " It can be if spark.sql.ansi.enabled is false.")
    : error("WITHOUT");
}

/**
 * An expression as another type. It keeps its name, as an implicit cast must.
 * @param orNull Whether a value that does not fit gives null even in ANSI mode.
 */
export function cast(arg: Scalar, to: DataType, options: SqlOptions, orNull = false): Scalar {
  const from = arg.type;
  if (isSameType(from, to)) return arg;
  const refuse: Refusal = (cell, inner, wanted) => {
    if (orNull || (!options.ansi && !isInterval(inner) && !isInterval(wanted))) return null;
    const message = `The value '${cellText(cell, inner, options)}' of ${arg.sql} cannot be cast to ${wanted.simpleString}. try_cast gives null instead.`;
    throw new KindlingError(conditionOf(cell, inner, wanted), message);
  };
  const row = converter(from, to, orNull ? { ...options, ansi: true } : options, refuse);
  if (!row) throw impossibleCast(arg, to, options, orNull);
  const isSafe = alwaysFits(from, to);
  const mayGiveNull =
    from === StringType ||
    from === DateType ||
    to instanceof DecimalType ||
    (from === TimestampType && isIntegral(to) && to !== types.LongType) ||
    (to === TimestampType && (from === types.DoubleType || from === types.FloatType));
  return computed(orNull ? "try_cast" : "cast", [arg], {
    returns: to,
    sql: arg.sql,
    cheap: isSafe,
    nullable: arg.nullable || orNull || (mayGiveNull && !isSafe),
    row,
    column: ([column], _, scratch) => castNumbers(column, from, to, scratch),
  });
}

/** A literal such as `DATE '2020-01-01'`. */
export function typedLiteral(text: string, type: DataType, options: SqlOptions): Scalar {
  const value = conversion(StringType, type, options)?.(text as never);
  if (value !== undefined) return constant(value, type, literalText(value, type, options));
  throw new KindlingError(
    "INVALID_TYPED_LITERAL",
    `'${text}' is not a valid ${type.simpleString}.`,
  );
}

const castTo = (name: string, type: DataType): ScalarFunction =>
  scalar(
    `${name}(value)`,
    `The value cast to \`${type.simpleString}\`.`,
    ({ args: [arg], options }) => ({
      ...cast(arg, type, options),
      label: ownLabel(arg),
      isCast: true,
      metadata: undefined,
    }),
  );

export const casts = {
  boolean: castTo("boolean", types.BooleanType),
  tinyint: castTo("tinyint", types.ByteType),
  smallint: castTo("smallint", types.ShortType),
  int: castTo("int", types.IntegerType),
  bigint: castTo("bigint", types.LongType),
  float: castTo("float", types.FloatType),
  double: castTo("double", types.DoubleType),
  decimal: castTo("decimal", new DecimalType()),
  string: castTo("string", StringType),
  binary: castTo("binary", types.BinaryType),
  date: castTo("date", DateType),
  timestamp: castTo("timestamp", TimestampType),
  typeof: scalar("typeof(value)", "The name of the value's type.", (call) =>
    constant(call.types[0].simpleString, StringType, call.sql),
  ),
};
