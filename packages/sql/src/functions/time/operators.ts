// What + - * and / mean for dates, timestamps and intervals.
import {
  type DataType,
  DateType,
  DecimalType,
  IntegerType,
  IntervalType,
  NullType,
  StringType,
  TimestampNTZType,
  TimestampType,
} from "@kindling/columns";
import { isIntegral } from "@kindling/columns/internal";
import { MICROSECONDS_PER_DAY, midnightOf, UTC } from "@kindling/core/internal";
import type { Scalar } from "../../analyzer/scalar.js";
import type { Cell } from "../../engine/cells.js";
import { cast } from "../casts.js";
import { isTime, numberType } from "../coercion.js";
import { type Call, computed, type Form, standIn } from "../define.js";
import { divideRounding, unscaled } from "../numbers/decimals.js";
import { bitsOf, fitWhole, type Whole } from "../numbers/integers.js";
import { infixSql, operandMismatch } from "../operators.js";
import { DAY_TO_SECOND, isInterval, YEAR_TO_MONTH } from "./interval-units.js";
import { addDayTime, addMonths, clockOf, withDate } from "./moves.js";

const nullableIfTry = (call: Call): Form["nullable"] => call.name.startsWith("try_") || undefined;

function fitted(
  call: Call,
  value: bigint,
  type: DataType,
  condition = "ARITHMETIC_OVERFLOW",
): Cell {
  const result = fitWhole(value, bitsOf(type));
  if (result !== undefined || call.name.startsWith("try_")) return result ?? null;
  throw call.error(condition, `overflows ${type.simpleString}.`);
}

/** The time at `index`, moved by the interval on the other side. */
function moved(call: Call, index: number, sign: 1 | -1): Scalar {
  const [time, span] = [call.args[index], call.args[1 - index]];
  const interval = isInterval(span.type) ? span.type : DAY_TO_SECOND;
  const isMonths = interval.typeName === "year_month_interval";
  if (time.type === StringType && isMonths) throw operandMismatch(call, false);
  const staysDate = time.type === DateType && (isMonths || interval.end === "day");
  const { type, zone } = staysDate ? { type: DateType, zone: UTC } : clockOf(call, index);
  const move = (start: Whole, amount: Whole): bigint => {
    const later = (days: number): number => addMonths(days, sign * Number(amount));
    if (typeof start === "number")
      return isMonths
        ? BigInt(later(start))
        : BigInt(start) + (BigInt(sign) * BigInt(amount)) / MICROSECONDS_PER_DAY;
    return isMonths
      ? withDate(start, zone, later)
      : addDayTime(start, BigInt(sign) * BigInt(amount), zone);
  };
  const name = sign > 0 ? "+" : "-";
  const result = computed(
    name,
    [cast(time, type, call.options), cast(span, interval, call.options)],
    {
      returns: type,
      sql: call.name.startsWith("try_") ? call.sql : `${time.sql} ${name} ${span.sql}`,
      nullable: nullableIfTry(call),
      row: (start: Whole, amount: Whole) =>
        fitted(call, move(start, amount), type, "DATETIME_OVERFLOW"),
    },
  );
  if (time.type === StringType) return cast(result, StringType, call.options);
  if (!staysDate || isMonths || call.name !== name) return result;
  const days = `extractansiintervaldays(${span.sql})`;
  return standIn(call, result, call.sqlAs("date_add", [time, sign > 0 ? days : `(- ${days})`]));
}

function difference(call: Call): Form {
  const { types } = call;
  const sql = infixSql(call);
  const text = types.indexOf(StringType);
  if (text >= 0 && !call.options.ansi && types[1] !== DateType)
    throw call.mismatch(text, "a date or a timestamp");
  if (!types.includes(TimestampType) && !types.includes(TimestampNTZType))
    return {
      takes: [DateType],
      returns: new IntervalType("day"),
      sql,
      row: (a: number, b: number) => midnightOf(a - b),
    };
  const { type, zone } = clockOf(
    call,
    types.indexOf(types.includes(TimestampNTZType) ? TimestampNTZType : TimestampType),
  );
  const row = (a: bigint, b: bigint): Cell =>
    fitted(call, zone.toLocal(a) - zone.toLocal(b), DAY_TO_SECOND);
  return { takes: [type], returns: DAY_TO_SECOND, nullable: nullableIfTry(call), sql, row };
}

/** The interval at `index`, times or over the number on the other side. */
function scaling(call: Call, index: number, divides: boolean): Form {
  const returns =
    call.types[index].typeName === "year_month_interval" ? YEAR_TO_MONTH : DAY_TO_SECOND;
  const type = numberType(call, 1 - index);
  const scale = type instanceof DecimalType ? type.scale : 0;
  const row = (amount: Whole, factor: Whole): Cell => {
    if (divides && Number(factor) === 0) {
      if (call.name.startsWith("try_")) return null;
      throw call.error(
        "INTERVAL_DIVIDED_BY_ZERO",
        "divides an interval by zero. try_divide gives null instead.",
      );
    }
    if (isIntegral(type) || type instanceof DecimalType) {
      const [digits, unit] = [unscaled(factor, scale), 10n ** BigInt(scale)];
      return fitted(
        call,
        divideRounding(
          BigInt(amount) * (divides ? unit : digits),
          divides ? digits : unit,
          "halfUp",
        ),
        returns,
      );
    }
    const result = divides ? Number(amount) / Number(factor) : Number(amount) * Number(factor);
    return fitted(call, Number.isFinite(result) ? unscaled(result, 0) : 2n ** 64n, returns);
  };
  const args = [call.args[index], call.args[1 - index]];
  const sql = call.name.startsWith("try_")
    ? call.sql
    : `(${args[0].sql} ${call.name} ${args[1].sql})`;
  return { args, takes: [undefined, type], returns, nullable: nullableIfTry(call), sql, row };
}

/** The meaning of an operator with a time on either side, or `undefined` if it is that for numbers. */
export function timeArithmetic(call: Call, operator: string): Form | Scalar | undefined {
  const { types } = call;
  const span = types.findIndex(isInterval);
  if (operator === "*" && span >= 0) return scaling(call, span, false);
  if (operator === "/" && span === 0) return scaling(call, span, true);
  if (operator !== "+" && operator !== "-") return undefined;
  const isMovable = (type: DataType): boolean => isTime(type) || type === StringType;
  if (span === 1 && isMovable(types[0])) return moved(call, 0, operator === "+" ? 1 : -1);
  if (span === 0 && operator === "+" && isMovable(types[1])) return moved(call, 1, 1);
  const time = types.findIndex(isTime);
  if (time < 0) return undefined;
  const other = call.args[1 - time];
  if (operator === "+" && other.type === NullType) return moved(call, time, 1);
  const isDays = types[time] === DateType && isIntegral(other.type);
  if (isDays && (operator === "+" || time === 0)) {
    const result = call.apply(operator === "+" ? "date_add" : "date_sub", call.args[time], other);
    return call.name.startsWith("try_") ? standIn(call, result) : result;
  }
  if (operator === "-") return difference(call);
  if (types[time] === DateType && other.type !== StringType)
    throw call.mismatch(1 - time, IntegerType.simpleString);
  return undefined;
}
