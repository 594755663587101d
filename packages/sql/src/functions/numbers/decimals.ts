import { type DataType, DecimalType } from "@kindling/columns";
import { POWERS_OF_TEN, roundTo } from "@kindling/core/internal";

export {
  divideRounding,
  fixedText,
  type Rounding,
  roundTo,
  scaled,
  unscaled,
} from "@kindling/core/internal";

export const MAX_PRECISION = 38;

const DIGITS: Readonly<Record<string, number>> = { byte: 3, short: 5, integer: 10, long: 20 };
/** The decimal type that holds every value of an integer or decimal type. */
export const asDecimalType = (type: DataType): DecimalType =>
  type instanceof DecimalType ? type : new DecimalType(DIGITS[type.typeName] ?? 10);

/** The type with these digits. Past 38, the fraction gives way, down to six digits. */
export function boundedDecimal(precision: number, scale: number): DecimalType {
  if (precision <= MAX_PRECISION) return new DecimalType(precision, scale);
  const room = MAX_PRECISION - (precision - scale);
  return new DecimalType(MAX_PRECISION, Math.max(room, Math.min(scale, 6)));
}

/** A number as a value of a decimal type, or `undefined` if it has too many digits. */
export function fitDecimal(x: number, { precision, scale }: DecimalType): number | undefined {
  const rounded = roundTo(x, scale);
  const limit = POWERS_OF_TEN[precision - scale];
  // A long run of nines is the same double as the limit.
  const fits = Math.abs(rounded) < limit || (precision > 15 && Math.abs(rounded) === limit);
  return fits ? rounded : undefined;
}
