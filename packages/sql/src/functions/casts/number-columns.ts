// Casts between numeric types, on whole columns.
import {
  BooleanType,
  type DataType,
  DecimalType,
  DoubleType,
  FloatType,
  LongType,
} from "@kindling/columns";
import {
  type ColumnVector,
  doubleColumn,
  doublesOf,
  isIntegral,
  isNumeric,
  kindOf,
} from "@kindling/columns/internal";
import { widenNumbers } from "../../kernels/arithmetic.js";
import type { Scratch } from "../../kernels/scratch.js";
import { asDecimalType } from "../numbers/decimals.js";
import { bitsOf } from "../numbers/integers.js";

/** Doubles cut to whole numbers of a type, or `undefined` if one is too large to be sure of. */
export function wholeColumn(
  doubles: Float64Array,
  valid: Uint8Array | undefined,
  type: DataType,
): ColumnVector | undefined {
  const { length } = doubles;
  const limit = 2 ** Math.min(53, bitsOf(type) - 1);
  for (let row = 0; row < length; row++)
    if (!(Math.abs(doubles[row]) < limit) && valid?.[row] !== 0) return undefined;
  if (type !== LongType) return { kind: "int", length, valid, values: new Int32Array(doubles) };
  const halves = new Int32Array(2 * length);
  for (let row = 0; row < length; row++) {
    const whole = Math.trunc(doubles[row]);
    halves[2 * row] = whole;
    halves[2 * row + 1] = Math.floor(whole / 2 ** 32);
  }
  return { kind: "long", length, valid, values: new BigInt64Array(halves.buffer) };
}

/** Doubles rounded to 32 bits. */
export const asFloats = (doubles: Float64Array): Float64Array =>
  new Float64Array(new Float32Array(doubles));

/** Whether every value of one numeric type has a counterpart in another. */
export function alwaysFits(from: DataType, to: DataType): boolean {
  if (!isNumeric(from) && from !== BooleanType) return false;
  if (to === DoubleType || to === FloatType) return true;
  if (isIntegral(to))
    return from === BooleanType || (isIntegral(from) && bitsOf(from) <= bitsOf(to));
  if (!(to instanceof DecimalType) || !(isIntegral(from) || from instanceof DecimalType))
    return false;
  const { precision, scale } = asDecimalType(from);
  return scale <= to.scale && precision - scale <= to.precision - to.scale;
}

/** A column as another numeric type, or `undefined` if its rows need looking at one by one. */
export function castNumbers(
  column: ColumnVector,
  from: DataType,
  to: DataType,
  scratch?: Scratch,
): ColumnVector | undefined {
  if (!isNumeric(from) && from !== BooleanType) return undefined;
  const fits = alwaysFits(from, to);
  if (fits && to !== FloatType && column.kind === kindOf(to)) return column;
  // The kernel pays for its copies only where its result can stay in Wasm memory.
  if (scratch && (column.kind === "int" || column.kind === "long")) {
    const { length, valid, values } = column;
    if (to === DoubleType) return doubleColumn(widenNumbers(values, Float64Array, scratch), valid);
    if (to === LongType)
      return { kind: "long", length, valid, values: widenNumbers(values, BigInt64Array, scratch) };
  }
  if (isIntegral(to)) return wholeColumn(doublesOf(column), column.valid, to);
  if (!fits) return undefined;
  return doubleColumn(
    to === FloatType ? asFloats(doublesOf(column)) : doublesOf(column),
    column.valid,
  );
}
