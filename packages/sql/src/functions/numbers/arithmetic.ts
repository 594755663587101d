import {
  type DataType,
  DecimalType,
  DoubleType,
  FloatType,
  LongType,
  NullType,
  StringType,
} from "@kindling/columns";
import {
  doubleColumn,
  type DoubleColumn,
  isIntegral,
  isNumeric,
  isSameType,
  kindOf,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import type { Scalar } from "../../analyzer/scalar.js";
import { type Cell, cellReader } from "../../engine/cells.js";
import { combineNumbers, Operation } from "../../kernels/arithmetic.js";
import { andMasks } from "../../kernels/masks.js";
import { cast, cellText } from "../casts.js";
import { asFloats } from "../casts/number-columns.js";
import { numberType, widerType } from "../coercion.js";
import { type Call, type Form, scalar, type ScalarFunction } from "../define.js";
import { jointValidity } from "../map-cells.js";
import { infixSql, operandMismatch } from "../operators.js";
import { isInterval } from "../time/interval-units.js";
import { timeArithmetic } from "../time/operators.js";
import { asDecimalType, boundedDecimal, fitDecimal, scaled, unscaled } from "./decimals.js";
import { bitsOf, fitWhole, type Whole, wrap } from "./integers.js";

export type Operator = "+" | "-" | "*" | "/" | "%" | "div" | "pmod";
type Operate = <T extends Whole>(a: T, b: T) => T;

/** Each operator, written once for numbers and bigints, and the kernel's name for it. */
const OPERATORS = {
  "+": [(a, b) => a + b, Operation.add],
  "-": [(a, b) => a - b, Operation.subtract],
  "*": [(a, b) => a * b, Operation.multiply],
  "/": [(a, b) => a / b, Operation.divide],
  div: [(a, b) => a / b, Operation.divide],
  "%": [(a, b) => a % b, Operation.remainder],
  pmod: [(a, b) => (a % b < 0 ? ((a % b) + b) % b : a % b), undefined],
} satisfies Record<Operator, [(a: number, b: number) => number, number | undefined]>;

const operateOf = (operator: Operator): Operate => OPERATORS[operator][0] as unknown as Operate;
const divides = (operator: Operator): boolean => !"+-*".includes(operator);

/** The answer to a result that its type cannot hold. Outside ANSI mode a whole number wraps round. */
function overflow(call: Call, sql: string, type: DataType, exact?: bigint): Cell {
  if (call.name.startsWith("try_")) return null;
  if (!call.options.ansi && !isInterval(type))
    return exact === undefined ? null : wrap(exact, bitsOf(type));
  const isNarrow = call.args.length === 2 && bitsOf(type) < 32;
  const condition =
    type instanceof DecimalType
      ? "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION"
      : isInterval(type)
        ? "INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION"
        : `${isNarrow ? "BINARY_" : ""}ARITHMETIC_OVERFLOW`;
  throw new KindlingError(
    condition,
    `${sql} overflows ${type.simpleString}. Cast to a wider type first.`,
  );
}

/** A decimal's type in an operation. A literal whole number counts only the digits that it has. */
function decimalTypeOf(arg: Scalar, other: DataType): DecimalType {
  if (arg.type === NullType) return asDecimalType(other);
  const isLiteral = arg.kind === "constant" && arg.sql === String(arg.value);
  const isCounted = isLiteral && isIntegral(arg.type) && arg.type.typeName !== "byte";
  return isCounted ? new DecimalType(arg.sql.replace("-", "").length) : asDecimalType(arg.type);
}

function decimalResult(operator: Operator, a: DecimalType, b: DecimalType): DecimalType {
  const wholeDigits = [a.precision - a.scale, b.precision - b.scale];
  if (operator === "*") return boundedDecimal(a.precision + b.precision + 1, a.scale + b.scale);
  if (operator === "/") {
    const scale = Math.max(6, a.scale + b.precision + 1);
    return boundedDecimal(wholeDigits[0] + b.scale + scale, scale);
  }
  const scale = Math.max(a.scale, b.scale);
  return boundedDecimal(
    scale + (divides(operator) ? Math.min(...wholeDigits) : Math.max(...wholeDigits) + 1),
    scale,
  );
}

function onDecimals(call: Call, operator: Operator): Form {
  const [a, b] = call.args.map((arg, i) => decimalTypeOf(arg, call.types[1 - i]));
  const [operate, sql, scale] = [operateOf(operator), infixSql(call), Math.max(a.scale, b.scale)];
  const onDigits = (x: number, y: number): bigint =>
    operate(unscaled(x, scale), unscaled(y, scale));
  const form = { takes: [a, b], nullable: true };
  if (operator === "div") {
    const row = (x: number, y: number): Cell =>
      fitWhole(onDigits(x, y), 64) ?? overflow(call, sql, LongType, onDigits(x, y));
    return { ...form, returns: LongType, row };
  }
  const returns = decimalResult(operator, a, b);
  const isRemainder = operator === "%" || operator === "pmod";
  const row = (x: number, y: number): Cell =>
    fitDecimal(isRemainder ? scaled(onDigits(x, y), scale) : operate(x, y), returns) ??
    overflow(call, sql, returns);
  return { ...form, returns, row };
}

function onNumbers(call: Call, operator: Operator, type: DataType): Form {
  const [operate, operation, bits] = [operateOf(operator), OPERATORS[operator][1], bitsOf(type)];
  const sql = infixSql(call);
  const round = type === FloatType ? Math.fround : Number;
  const onWholes = (a: Whole, b: Whole): Cell => {
    const exact = operate(BigInt(a), BigInt(b));
    return fitWhole(exact, bits) ?? overflow(call, sql, type, exact);
  };
  const isTry = call.name.startsWith("try_");
  const column: Form["column"] = ([left, right], length, scratch) => {
    if (operation === undefined || length === 0) return undefined;
    const bound = call.args[1].kind === "constant" ? (cellReader(right)(0) as Whole | null) : null;
    const [a, b] = [left, right] as DoubleColumn[];
    const { values, sound } = combineNumbers(operation, a.values, bound ?? b.values, bits, scratch);
    let valid = jointValidity([left, right], scratch);
    if (sound) {
      const kept = valid ? andMasks(valid, sound) : sound;
      const failsRow = (): boolean => kept.some((flag, row) => flag !== (valid?.[row] ?? 1));
      // The row form reports the fault, or knows the rarer answers.
      if ((call.isStrict || operator === "div" || isInterval(type)) && failsRow()) return undefined;
      if (isTry || divides(operator)) valid = kept;
    }
    return { ...a, valid, values: type === FloatType ? asFloats(values) : values };
  };
  const isWhole = kindOf(type) !== "double";
  return {
    takes: [type],
    returns: type,
    nullable: isTry || undefined,
    cheap: !call.isStrict ? !isInterval(type) : !isWhole && !divides(operator),
    row: isWhole ? onWholes : (a: number, b: number) => round(operate(a, b)),
    column,
  };
}

/** The type in which both sides meet. */
function operandType(call: Call, operator: Operator): DataType {
  const [a, b] = call.types.map((type) =>
    type === StringType && !call.options.ansi ? DoubleType : type,
  );
  const type = widerType(a, b, call.options);
  if (type === NullType) return operator === "div" ? LongType : DoubleType;
  if (type instanceof DecimalType || (type && isInterval(type) && "+-".includes(operator)))
    return type;
  if (type && operator === "div" && (isIntegral(type) || isInterval(type)))
    return isInterval(type) ? type : LongType;
  if (type && operator !== "div" && isNumeric(type)) return operator === "/" ? DoubleType : type;
  const isWidened = [a, b].some((side) => side === StringType || side instanceof DecimalType);
  throw operandMismatch(call, isSameType(a, b) || (!!type && isWidened));
}

function binary(call: Call, operator: Operator): Form | Scalar {
  const onTimes = timeArithmetic(call, operator);
  if (onTimes) return onTimes;
  const type = operandType(call, operator);
  const sql = infixSql(call);
  // Text that is divided by a whole number must itself be whole, in ANSI mode.
  const isWholeText =
    call.options.ansi && call.types.includes(StringType) && call.types.some(isIntegral);
  const args = isWholeText ? call.args.map((arg) => cast(arg, LongType, call.options)) : call.args;
  const form: Form =
    type instanceof DecimalType
      ? onDecimals(call, operator)
      : isInterval(type) && operator === "div"
        ? { returns: LongType, row: (a: Whole, b: Whole) => BigInt(a) / BigInt(b) }
        : onNumbers(call, operator, type);
  if (!divides(operator)) return { ...form, sql };
  const divide = form.row as (a: Cell, b: Cell) => Cell;
  const row = (a: Cell, b: Cell): Cell => {
    if (Number(b) !== 0) return divide(a, b);
    if (!call.isStrict) return null;
    const [condition, remedy] =
      operator === "/" || operator === "div" ? ["DIVIDE", "try_divide"] : ["REMAINDER", "try_mod"];
    const message = `${sql} divides ${cellText(a, type, call.options)} by zero. ${remedy} gives null instead.`;
    throw new KindlingError(`${condition}_BY_ZERO`, message);
  };
  return { ...form, args, sql, row, nullable: true };
}

function unary(call: Call, operate: (x: number) => number, symbol = ""): Form {
  const type = isInterval(call.types[0]) ? call.types[0] : numberType(call);
  const sql = symbol ? `(${symbol} ${call.args[0].sql})` : call.sql;
  const form = { takes: [type], returns: type, sql };
  if (kindOf(type) === "double") {
    const apply = type instanceof DecimalType ? (x: number): number => operate(x) + 0 : operate;
    return {
      ...form,
      cheap: true,
      column: ([x]) => doubleColumn((x as DoubleColumn).values.map(apply), x.valid),
    };
  }
  const row = (x: Whole): Cell => {
    const exact = operate(BigInt(x) as never) as unknown as bigint;
    return fitWhole(exact, bitsOf(type)) ?? overflow(call, sql, type, exact);
  };
  return { ...form, row };
}

const operator = (signature: string, doc: string, symbol: Operator): ScalarFunction =>
  scalar(signature, doc, (call) =>
    call.args.length === 1 ? unary(call, (x) => -x, "-") : binary(call, symbol),
  );

export const arithmetic = {
  "+": operator("+(a, b)", "The sum, or a time moved on by days or an interval.", "+"),
  "-": operator(
    "-(a, [b])",
    "The difference, which for two times is an interval; or `a` negated.",
    "-",
  ),
  "*": operator("*(a, b)", "The product.", "*"),
  "/": operator("/(a, b)", "The quotient, never rounded to a whole number.", "/"),
  "%": operator("%(a, b)", "The remainder, with the sign of `a`.", "%"),
  mod: operator("mod(a, b)", "The remainder, with the sign of `a`.", "%"),
  div: operator("div(a, b)", "The whole part of the quotient.", "div"),
  pmod: operator("pmod(a, b)", "The remainder, never negative if `b` is positive.", "pmod"),
  try_add: operator("try_add(a, b)", "The sum, or null if it overflows.", "+"),
  try_subtract: operator("try_subtract(a, b)", "The difference, or null if it overflows.", "-"),
  try_multiply: operator("try_multiply(a, b)", "The product, or null if it overflows.", "*"),
  try_divide: operator("try_divide(a, b)", "The quotient, or null if `b` is zero.", "/"),
  try_mod: operator("try_mod(a, b)", "The remainder, or null if `b` is zero.", "%"),
  negative: scalar("negative(x)", "The number with its sign changed.", (call) =>
    unary(call, (x) => -x),
  ),
  positive: scalar("positive(x)", "The number itself.", (call) => unary(call, (x) => x, "+")),
  abs: scalar("abs(x)", "The number without its sign.", (call) =>
    unary(call, (x) => (x <= 0 ? (Object.is(x, 0) ? x : -x) : x)),
  ),
};
