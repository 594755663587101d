import {
  type DataType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
} from "@kindling/columns";
import { doubleColumn, doublesOf, isIntegral } from "@kindling/columns/internal";
import type { Scalar } from "../../analyzer/scalar.js";
import type { Cell } from "../../engine/cells.js";
import { cast } from "../casts.js";
import { wholeColumn } from "../casts/number-columns.js";
import { numberType } from "../coercion.js";
import { type Call, type Form, scalar, type ScalarFunction } from "../define.js";
import { asDecimalType, MAX_PRECISION, type Rounding, roundTo, unscaled } from "./decimals.js";
import { bitsOf, fitWhole, saturatedLong, type Whole, wrap } from "./integers.js";

/** Rounding may carry into one more digit. */
function roundedType({ precision, scale }: DecimalType, places: number): DecimalType {
  const kept = Math.max(0, Math.min(scale, places));
  return new DecimalType(
    Math.min(MAX_PRECISION, Math.max(precision - scale, -places) + 1 + kept),
    kept,
  );
}

function toPlaces(call: Call, rounding: Rounding, type: DataType, args: Scalar[]): Form {
  // The argument is cast to an int, which also refuses or nulls what is no such number.
  const places = Number(call.constant(1) ?? 0) | 0;
  const form = { args, takes: [type, IntegerType], nullable: true };
  if (isIntegral(type)) {
    const row = (x: Whole): Cell => {
      if (places >= 0) return x;
      const exact = unscaled(x, places, rounding) * 10n ** BigInt(Math.min(-places, 40));
      if (!call.options.ansi) return wrap(exact, bitsOf(type));
      return (
        fitWhole(exact, bitsOf(type)) ??
        call.refuse("ARITHMETIC_OVERFLOW", `overflows ${type.simpleString}.`)
      );
    };
    return { ...form, returns: type, row };
  }
  const narrow = type === FloatType ? Math.fround : Number;
  const round = (x: number): number => narrow(roundTo(x, places, rounding));
  return {
    ...form,
    returns: type instanceof DecimalType ? roundedType(type, places) : type,
    row: round,
    column: ([x, scale]) =>
      scale.valid ? undefined : doubleColumn(doublesOf(x).map(round), x.valid),
  };
}

const nearest = (name: string, tie: string, rounding: Rounding): ScalarFunction =>
  scalar(
    `${name}(x, [places])`,
    `The number rounded to some decimal places; a tie goes ${tie}.`,
    (call) => toPlaces(call, rounding, numberType(call), call.withDefaults(1, 0)),
  );

function directed(call: Call, rounding: "floor" | "ceiling"): Form {
  const type = numberType(call);
  if (call.args.length === 2) {
    const isFloat = type === DoubleType || type === FloatType;
    const decimal = !isFloat
      ? asDecimalType(type)
      : type === FloatType
        ? new DecimalType(14, 7)
        : new DecimalType(30, 15);
    return toPlaces(call, rounding, decimal, [
      cast(call.args[0], decimal, call.options),
      call.args[1],
    ]);
  }
  const sql = call.name === "ceiling" ? call.sql : call.sqlAs(call.name.toUpperCase());
  const round = rounding === "floor" ? Math.floor : Math.ceil;
  if (type instanceof DecimalType)
    return {
      sql,
      returns: type.scale === 0 ? type : roundedType(type, 0),
      row: (x: number) => round(x) + 0,
    };
  if (type === LongType) return { sql, returns: type, column: ([x]) => x };
  return {
    sql,
    takes: [DoubleType],
    returns: LongType,
    nullable: true,
    row: (x: number) =>
      (x >= 2 ** 63 || x < -(2 ** 63)
        ? call.refuse("ARITHMETIC_OVERFLOW", `of ${x} overflows bigint.`)
        : null) ?? saturatedLong(round(x)),
    column: ([x]) => wholeColumn(doublesOf(x).map(round), x.valid, LongType),
  };
}

const towards = (name: string, way: string, rounding: "floor" | "ceiling"): ScalarFunction =>
  scalar(
    `${name}(x, [places])`,
    `The number rounded ${way}, to a whole number by default.`,
    (call) => directed(call, rounding),
  );

export const rounding = {
  round: nearest("round", "away from zero", "halfUp"),
  bround: nearest("bround", "to the even digit", "halfEven"),
  floor: towards("floor", "down", "floor"),
  ceil: towards("ceil", "up", "ceiling"),
  ceiling: towards("ceiling", "up", "ceiling"),
};
