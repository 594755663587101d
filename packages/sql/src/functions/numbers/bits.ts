import {
  BooleanType,
  ByteType,
  type DataType,
  IntegerType,
  LongType,
  NullType,
  StringType,
} from "@kindling/columns";
import { isIntegral, isSameType } from "@kindling/columns/internal";
import type { Cell } from "../../engine/cells.js";
import { widerType } from "../coercion.js";
import { type Call, scalar, type ScalarFunction, simple } from "../define.js";
import { infixSql, operandMismatch } from "../operators.js";
import { trimmed } from "../text/string-operations.js";
import { bitsOf, type Whole, wrap } from "./integers.js";

const UNSIGNED_MAXIMUM = 2n ** 64n - 1n;

function wholeType(call: Call): DataType {
  const [type] = call.types;
  if (type !== NullType && !isIntegral(type)) throw call.mismatch(0, "a whole number");
  return type === NullType ? IntegerType : type;
}

const bitwise = (
  symbol: string,
  doc: string,
  row: (a: number, b: number) => number,
): ScalarFunction =>
  scalar(`${symbol}(a, b)`, doc, (call) => {
    const [a, b] = call.types;
    const common = widerType(a, b, call.options);
    const type = common === NullType ? IntegerType : common;
    if (!type || !isIntegral(type)) throw operandMismatch(call, isSameType(a, b));
    return { takes: [type], returns: type, sql: infixSql(call), row };
  });

const shift = (
  name: string,
  doc: string,
  move: (x: bigint, by: bigint, bits: number) => bigint,
): ScalarFunction =>
  scalar(`${name}(x, bits)`, doc, (call) => {
    const type = call.types[0] === LongType ? LongType : IntegerType;
    const bits = bitsOf(type);
    const row = (x: Whole, by: number): Cell =>
      wrap(move(BigInt(x), BigInt(by & (bits - 1)), bits), bits);
    return { takes: [type, IntegerType], returns: type, sql: infixSql(call), row };
  });
const left = (x: bigint, by: bigint): bigint => x << by;
const right = (x: bigint, by: bigint): bigint => x >> by;
const unsigned = (x: bigint, by: bigint, bits: number): bigint => BigInt.asUintN(bits, x) >> by;

const bitAt = (name: string): ScalarFunction =>
  scalar(
    `${name}(x, position)`,
    "One bit of a whole number, counted from 0 at the right.",
    (call) => {
      const type = wholeType(call);
      const row = (x: Whole, position: number): Cell => {
        if (position >= 0 && position < bitsOf(type))
          return Number((BigInt(x) >> BigInt(position)) & 1n);
        throw call.error("INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE", `has no bit ${position}.`);
      };
      return { takes: [type, IntegerType], returns: ByteType, row };
    },
  );

/** Reads digits up to the first that is not one, as 64 bits without a sign. */
function changeBase(call: Call, written: string, from: number, to: number): Cell {
  const text = trimmed(written, " ", "BOTH");
  if (text === "" || [from, Math.abs(to)].some((base) => base < 2 || base > 36)) return null;
  let isNegative = text.startsWith("-");
  let value = 0n;
  for (const character of text.slice(Number(isNegative))) {
    const digit = parseInt(character, from);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(from) + BigInt(digit);
  }
  if (value > UNSIGNED_MAXIMUM)
    value = call.refuse("ARITHMETIC_OVERFLOW", "needs over 64 bits.") ?? UNSIGNED_MAXIMUM;
  const hasTopBit = value >= 2n ** 63n;
  if (to > 0 && isNegative) value = hasTopBit ? UNSIGNED_MAXIMUM : BigInt.asUintN(64, -value);
  if (to < 0 && hasTopBit) [value, isNegative] = [BigInt.asUintN(64, -value), true];
  return `${to < 0 && isNegative ? "-" : ""}${value.toString(Math.abs(to)).toUpperCase()}`;
}

export const bits = {
  "&": bitwise("&", "The bits that are in both.", (a, b) => a & b),
  "|": bitwise("|", "The bits that are in either.", (a, b) => a | b),
  "^": bitwise("^", "The bits that are in just one.", (a, b) => a ^ b),
  "~": scalar("~(x)", "The number with every bit turned over.", (call) => {
    const type = wholeType(call);
    return { takes: [type], returns: type, sql: `~${call.args[0].sql}`, row: (x: number) => ~x };
  }),
  "<<": shift("<<", "The bits moved left.", left),
  ">>": shift(">>", "The bits moved right, keeping the sign.", right),
  ">>>": shift(">>>", "The bits moved right, with zeros coming in.", unsigned),
  shiftleft: shift("shiftleft", "The bits moved left.", left),
  shiftright: shift("shiftright", "The bits moved right, keeping the sign.", right),
  shiftrightunsigned: shift(
    "shiftrightunsigned",
    "The bits moved right, with zeros coming in.",
    unsigned,
  ),
  bit_count: scalar("bit_count(x)", "How many bits are set.", (call) => ({
    takes: [call.types[0] === BooleanType ? BooleanType : wholeType(call)],
    returns: IntegerType,
    row: (x: Whole) => BigInt.asUintN(64, BigInt(x)).toString(2).replaceAll("0", "").length,
  })),
  bit_get: bitAt("bit_get"),
  getbit: bitAt("getbit"),
  bin: simple("bin(x)", "A long in binary digits.", [LongType], StringType, (x: bigint) =>
    BigInt.asUintN(64, x).toString(2),
  ),
  conv: scalar(
    "conv(digits, fromBase, toBase)",
    "A whole number written in another base.",
    (call) => ({
      takes: [StringType, IntegerType],
      returns: StringType,
      nullable: true,
      row: (text: string, from: number, to: number) => changeBase(call, text, from, to),
    }),
  ),
};
