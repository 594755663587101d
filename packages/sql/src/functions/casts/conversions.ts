// How a value of one simple type becomes one of another.
import {
  BinaryType,
  BooleanType,
  type DataType,
  DateType,
  DecimalType,
  FloatType,
  type IntervalType,
  StringType,
  TimestampNTZType,
  TimestampType,
} from "@kindling/columns";
import { type IntervalUnit, isIntegral, isNumeric } from "@kindling/columns/internal";
import {
  epochSecond,
  midnightOf,
  parseDate,
  parseLocalTimestamp,
  parseTimestamp,
  timeZone,
  UTC,
} from "@kindling/core/internal";
import type { Cell } from "../../engine/cells.js";
import { intervalFromFields } from "../../parser/intervals.js";
import type { SqlOptions } from "../define.js";
import { fitDecimal, scaled, unscaled } from "../numbers/decimals.js";
import { bitsOf, fitWhole, saturatedLong, type Whole, wrap } from "../numbers/integers.js";
import { utf8Of } from "../text/bytes.js";
import { isInterval, UNIT_SIZES } from "../time/interval-units.js";
import { cellText } from "./cell-text.js";

/** Converts a cell that is not null, or gives `undefined` if it does not fit the new type. */
export type Conversion = (cell: never) => Cell | undefined;

const DECIMAL_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Text without the spaces and control characters at its ends. The lookbehind keeps it linear. */
const trimControls = (text: string): string =>
  text.replace(/^[\0- \x7f]+|(?<![\0- \x7f])[\0- \x7f]+$/g, "");

/** A double in Java's syntax, which allows a closing `d` or `f`, or by one of Spark's names. */
function parseDouble(written: string): number | undefined {
  const text = trimControls(written);
  if (DECIMAL_TEXT.test(text)) return Number(text);
  if (/[df]$/i.test(text) && DECIMAL_TEXT.test(text.slice(0, -1))) return parseFloat(text);
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^nan$/i.test(text) || /^[+-]NaN$/.test(text) ? NaN : undefined;
}

export function parseDecimal(written: string): number | undefined {
  const text = trimControls(written);
  return DECIMAL_TEXT.test(text) ? Number(text) : undefined;
}

function parseBoolean(written: string): boolean | undefined {
  const text = trimControls(written);
  if (/^(?:t|true|y|yes|1)$/i.test(text)) return true;
  return /^(?:f|false|n|no|0)$/i.test(text) ? false : undefined;
}

/** Outside ANSI mode a fraction is allowed, and dropped. */
function wholeParser(bits: number, ansi: boolean): Conversion {
  const syntax = ansi ? /^([+-]?)(\d+)$/ : /^([+-]?)(?=[\d.])(\d*)(?:\.\d*)?$/;
  return (text: string) => {
    const match = syntax.exec(trimControls(text));
    return match ? fitWhole(BigInt(`${match[1]}0${match[2]}`), bits) : undefined;
  };
}

/** Whole units of the type's smallest, except that seconds keep their fraction. */
const cutTo = (value: Whole, { end }: IntervalType): bigint =>
  end === "second" ? BigInt(value) : BigInt(value) - (BigInt(value) % UNIT_SIZES[end]);

function parseInterval(written: string, to: IntervalType): Cell | undefined {
  const text = trimControls(written);
  const full = /^interval\s+([+-]?)'(.*)'\s+(\w+)(?:\s+to\s+(\w+))?$/i.exec(text.toLowerCase());
  const [start, end] = (
    full ? [full[3], full[4] ?? full[3]] : [to.start, to.end]
  ) as IntervalUnit[];
  const found = intervalFromFields(full ? full[2] : text, start, end);
  if (found?.type.typeName !== to.typeName) return undefined;
  return fitWhole(cutTo(found.value as Whole, to) * (full?.[1] === "-" ? -1n : 1n), bitsOf(to));
}

function fromText(to: DataType, options: SqlOptions): Conversion | undefined {
  if (isIntegral(to)) return wholeParser(bitsOf(to), options.ansi);
  switch (to.typeName) {
    case "boolean":
      return parseBoolean;
    case "double":
      return parseDouble;
    case "float":
      return (text: string) => {
        const value = parseDouble(text);
        return value === undefined ? value : Math.fround(value);
      };
    case "decimal":
      return (text: string) => fitDecimal(parseDecimal(text) ?? NaN, to);
    case "binary":
      return utf8Of;
    case "date":
      return parseDate;
    case "timestamp": {
      const zone = timeZone(options.timeZone);
      return (text: string) => parseTimestamp(text, zone);
    }
    case "timestamp_ntz":
      return parseLocalTimestamp;
    default:
      return isInterval(to) ? (text: string) => parseInterval(text, to) : undefined;
  }
}

function toWhole(from: DataType, bits: number, ansi: boolean): Conversion {
  const narrow = ansi ? fitWhole : wrap;
  if (isIntegral(from) || from === BooleanType) return (x: Whole) => narrow(BigInt(x), bits);
  if (from instanceof DecimalType) return (x: number) => narrow(unscaled(x, 0, "down"), bits);
  if (ansi)
    return (x: number) => (Math.abs(x) <= 2 ** 63 ? fitWhole(saturatedLong(x), bits) : undefined);
  // Java stops at the ends of an int's range, and only then drops bits.
  const [least, most] = bits === 64 ? [-Infinity, Infinity] : [-(2 ** 31), 2 ** 31 - 1];
  return (x: number) => wrap(saturatedLong(Math.max(least, Math.min(x, most))), bits);
}

function toTimestamp(from: DataType, ansi: boolean): Conversion {
  if (from === BooleanType) return (x: boolean) => BigInt(x);
  if (isIntegral(from)) return (x: Whole) => saturatedLong(BigInt(x) * UNIT_SIZES.second);
  if (from instanceof DecimalType) return (x: number) => wrap(unscaled(x, 6, "down"), 64);
  const limit = ansi ? 2 ** 63 / 1e6 : Number.MAX_VALUE;
  return (x: number) => (Math.abs(x) <= limit ? saturatedLong(x * 1e6) : undefined);
}

function fromNumber(from: DataType, to: DataType, { ansi }: SqlOptions): Conversion | undefined {
  const isExact = isIntegral(from) || from instanceof DecimalType;
  if (to === BooleanType) return (x: Whole) => Number(x) !== 0;
  if (isIntegral(to)) return toWhole(from, bitsOf(to), ansi);
  if (to instanceof DecimalType)
    return (x: Whole) => (Number.isFinite(Number(x)) ? fitDecimal(Number(x), to) : null);
  if (isNumeric(to)) return to === FloatType ? (x: Whole) => Math.fround(Number(x)) : Number;
  if (to === TimestampType && !(ansi && from === BooleanType)) return toTimestamp(from, ansi);
  if (isInterval(to) && isExact) {
    const size = UNIT_SIZES[to.end];
    return (x: Whole) =>
      fitWhole(
        unscaled(from instanceof DecimalType ? Number(x) * Number(size) : BigInt(x) * size, 0),
        bitsOf(to),
      );
  }
  if (to !== BinaryType || ansi || !isIntegral(from)) return undefined;
  const length = bitsOf(from) / 8;
  return (x: Whole) =>
    Uint8Array.from({ length }, (_, i) =>
      Number((BigInt(x) >> BigInt(8 * (length - 1 - i))) & 255n),
    );
}

function fromTime(from: DataType, to: DataType, options: SqlOptions): Conversion | undefined {
  const zone = timeZone(options.timeZone);
  if (from === DateType) {
    if (to === TimestampType) return (days: number) => fitWhole(zone.startOfDay(days), 64);
    if (to === TimestampNTZType) return midnightOf;
    return !options.ansi && (isNumeric(to) || to === BooleanType) ? () => null : undefined;
  }
  if (from === TimestampNTZType) {
    if (to === DateType) return (time: bigint) => UTC.dayAt(time);
    return to === TimestampType ? (time: bigint) => zone.fromLocal(time) : undefined;
  }
  if (to === DateType) return (time: bigint) => zone.dayAt(time);
  if (to === TimestampNTZType) return (time: bigint) => zone.toLocal(time);
  if (to === BooleanType) return options.ansi ? undefined : (time: bigint) => time !== 0n;
  if (isIntegral(to)) return (time: bigint) => fitWhole(BigInt(epochSecond(time)), bitsOf(to));
  if (to instanceof DecimalType) return (time: bigint) => fitDecimal(Number(time) / 1e6, to);
  const round = to === FloatType ? Math.fround : Number;
  return isNumeric(to) ? (time: bigint) => round(Number(time) / 1e6) : undefined;
}

function fromInterval(from: IntervalType, to: DataType): Conversion | undefined {
  const count = (x: Whole): bigint => BigInt(x) / UNIT_SIZES[from.end];
  if (isIntegral(to)) return (x: Whole) => fitWhole(count(x), bitsOf(to));
  if (to instanceof DecimalType)
    return (x: Whole) =>
      fitDecimal(from.end === "second" ? scaled(BigInt(x), 6) : Number(count(x)), to);
  if (!isInterval(to) || to.typeName !== from.typeName) return undefined;
  return (x: Whole) => wrap(cutTo(x, to), bitsOf(to));
}

/** The conversion between two different types that have no parts, if Spark allows one. */
export function conversion(
  from: DataType,
  to: DataType,
  options: SqlOptions,
): Conversion | undefined {
  if (to === StringType) return (cell) => cellText(cell, from, options);
  if (from === StringType) return fromText(to, options);
  if (isNumeric(from) || from === BooleanType) return fromNumber(from, to, options);
  if (isInterval(from)) return fromInterval(from, to);
  const isTime = from === DateType || from === TimestampType || from === TimestampNTZType;
  return isTime ? fromTime(from, to, options) : undefined;
}
