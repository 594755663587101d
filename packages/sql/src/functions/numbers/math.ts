import { DoubleType, IntegerType, LongType } from "@kindling/columns";
import { type ColumnVector, doubleColumn, doublesOf } from "@kindling/columns/internal";
import { constant } from "../../analyzer/scalar.js";
import type { Cell } from "../../engine/cells.js";
import { type Call, type Form, scalar, type ScalarFunction, standIn } from "../define.js";
import { jointValidity } from "../map-cells.js";
import { isInterval } from "../time/interval-units.js";

type Real = (x: number, y: number) => number;

/** Spark names most of these results in capitals. */
const LOWER_CASE_NAMES = new Set(["ln", "pow", "rint", "sign"]);
const nameOf = (call: Call): string =>
  LOWER_CASE_NAMES.has(call.name) ? call.sql : call.sqlAs(call.name.toUpperCase());

/** @param floor The result is null where an argument is not above this. */
function onDoubles(call: Call, apply: Real, floor?: number): Form {
  const column = (columns: ColumnVector[], length: number): ColumnVector => {
    const [x, y = x] = columns.map(doublesOf);
    const values = new Float64Array(length);
    for (let row = 0; row < length; row++) values[row] = apply(x[row], y[row]);
    let valid = jointValidity(columns);
    if (floor === undefined) return doubleColumn(values, valid);
    valid = valid?.slice() ?? new Uint8Array(length).fill(1);
    for (let row = 0; row < length; row++) if (x[row] <= floor || y[row] <= floor) valid[row] = 0;
    return doubleColumn(values, valid.includes(0) ? valid : undefined);
  };
  return { takes: [DoubleType], returns: DoubleType, nullable: true, sql: nameOf(call), column };
}

const real = (signature: string, doc: string, apply: Real, floor?: number): ScalarFunction =>
  scalar(signature, doc, (call) => onDoubles(call, apply, floor));

const sign = (name: string): ScalarFunction =>
  scalar(`${name}(x)`, "-1, 0 or 1, as the number is negative, zero or positive.", (call) => ({
    ...onDoubles(call, Math.sign),
    takes: isInterval(call.types[0]) ? [] : [DoubleType],
  }));

const named = (name: string, doc: string, value: number): ScalarFunction =>
  scalar(`${name}()`, doc, (call) => constant(value, DoubleType, nameOf(call)));

function nearestEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function bucketOf(value: number, start: number, end: number, count: bigint): Cell {
  const isSound = !Number.isNaN(value) && Number.isFinite(start) && Number.isFinite(end);
  if (!isSound || start === end || count <= 0n || count === 2n ** 63n - 1n) return null;
  if (start < end ? value < start : value > start) return 0n;
  if (start < end ? value >= end : value <= end) return count + 1n;
  const direct = (Number(count) * (value - start)) / (end - start);
  // Near the largest double, that overflows.
  const share = (value / 2 - start / 2) / (end / 2 - start / 2);
  return BigInt(Math.trunc(Number.isFinite(direct) ? direct : Number(count) * share)) + 1n;
}

const factorialOf = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorialOf(n - 1));

export const math = {
  sqrt: real("sqrt(x)", "The square root.", Math.sqrt),
  cbrt: real("cbrt(x)", "The cube root.", Math.cbrt),
  pow: real("pow(x, y)", "`x` to the power `y`.", Math.pow),
  power: real("power(x, y)", "`x` to the power `y`.", Math.pow),
  exp: real("exp(x)", "e to the power `x`.", Math.exp),
  expm1: real("expm1(x)", "`exp(x) - 1`, accurate near zero.", Math.expm1),
  ln: real("ln(x)", "The natural logarithm, or null unless `x` is positive.", Math.log, 0),
  log: scalar(
    "log([base], x)",
    "The logarithm, natural by default, or null unless both are positive.",
    (call) => {
      if (call.args.length === 2)
        return onDoubles(call, (base, x) => Math.log(x) / Math.log(base), 0);
      return standIn(
        call,
        call.apply("ln", call.args[0]),
        call.sqlAs("LOG", ["E()", call.args[0]]),
      );
    },
  ),
  log2: real("log2(x)", "The logarithm to base 2.", (x) => Math.log(x) / Math.LN2, 0),
  log10: real("log10(x)", "The logarithm to base 10.", Math.log10, 0),
  log1p: real("log1p(x)", "`ln(1 + x)`, accurate near zero.", Math.log1p, -1),
  sin: real("sin(x)", "The sine of an angle in radians.", Math.sin),
  cos: real("cos(x)", "The cosine.", Math.cos),
  tan: real("tan(x)", "The tangent.", Math.tan),
  cot: real("cot(x)", "The cotangent.", (x) => 1 / Math.tan(x)),
  sec: real("sec(x)", "The secant.", (x) => 1 / Math.cos(x)),
  csc: real("csc(x)", "The cosecant.", (x) => 1 / Math.sin(x)),
  asin: real("asin(x)", "The angle with this sine.", Math.asin),
  acos: real("acos(x)", "The angle with this cosine.", Math.acos),
  atan: real("atan(x)", "The angle with this tangent.", Math.atan),
  atan2: real("atan2(y, x)", "The angle of a point from the x axis.", (y, x) =>
    Math.atan2(y + 0, x + 0),
  ),
  sinh: real("sinh(x)", "The hyperbolic sine.", Math.sinh),
  cosh: real("cosh(x)", "The hyperbolic cosine.", Math.cosh),
  tanh: real("tanh(x)", "The hyperbolic tangent.", Math.tanh),
  asinh: real("asinh(x)", "The inverse of `sinh`.", Math.asinh),
  acosh: real("acosh(x)", "The inverse of `cosh`.", Math.acosh),
  atanh: real("atanh(x)", "The inverse of `tanh`.", Math.atanh),
  hypot: real("hypot(x, y)", "The distance of a point from the origin.", Math.hypot),
  degrees: real("degrees(x)", "An angle in radians as degrees.", (x) => x * (180 / Math.PI)),
  radians: real("radians(x)", "An angle in degrees as radians.", (x) => x * (Math.PI / 180)),
  rint: real(
    "rint(x)",
    "The nearest whole number as a double; a tie goes to the even one.",
    nearestEven,
  ),
  sign: sign("sign"),
  signum: sign("signum"),
  pi: named("pi", "The number π.", Math.PI),
  e: named("e", "The base of the natural logarithm.", Math.E),
  factorial: scalar("factorial(n)", "The factorial of 0 to 20, and otherwise null.", {
    takes: [IntegerType],
    returns: LongType,
    nullable: true,
    row: (n: number) => (n < 0 || n > 20 ? null : factorialOf(n)),
  }),
  width_bucket: scalar(
    "width_bucket(x, start, end, count)",
    "Which of `count` equal buckets holds `x`, from 1; 0 before them and `count + 1` after.",
    ({ types }) => ({
      takes: [...types.slice(0, 3).map((type) => (isInterval(type) ? type : DoubleType)), LongType],
      returns: LongType,
      nullable: true,
      row: (x: Cell, start: Cell, end: Cell, count: bigint) =>
        bucketOf(Number(x), Number(start), Number(end), count),
    }),
  ),
};
