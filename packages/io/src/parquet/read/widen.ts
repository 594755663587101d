// Reading a stored type as another that holds all of its values.
import type { DataType } from "@kindling/columns";
import {
  type ColumnVector,
  doubleColumn,
  doublesOf,
  type IntColumn,
  isIntegral,
  isNumeric,
  isSameType,
  type LongColumn,
  type StringColumn,
} from "@kindling/columns/internal";
import { MICROSECONDS_PER_DAY } from "@kindling/core/internal";
import { INTEGER_BITS } from "../../values/integer-bits.js";
import { bytesOfRows } from "../../values/plain-values.js";

type Widen = (column: ColumnVector) => ColumnVector;

const unchanged: Widen = (column) => column;
const isByteString = ({ typeName }: DataType): boolean => /^(string|binary)$/.test(typeName);
const isTimestamp = ({ typeName }: DataType): boolean => typeName.startsWith("timestamp");

function toLongs(column: ColumnVector, factor: bigint): LongColumn {
  const { length, valid, values } = column as IntColumn;
  const longs = BigInt64Array.from(values, (value) => BigInt(value) * factor);
  return { kind: "long", length, valid, values: longs };
}

function narrowing(bits: number, tooLarge: (value: number) => Error): Widen {
  return (column) => {
    const { length, valid } = column;
    const numbers = doublesOf(column);
    const limit = 2 ** (bits - 1);
    const outside = numbers.find((value) => value < -limit || value >= limit);
    if (outside !== undefined) throw tooLarge(outside);
    return { kind: "int", length, valid, values: new Int32Array(numbers) };
  };
}

/** How a leaf's column becomes one of the wanted type, if it can. */
export function widening(
  stored: DataType,
  wanted: DataType,
  tooLarge: (value: number) => Error,
): Widen | undefined {
  if (isByteString(stored) && isByteString(wanted)) {
    return wanted.typeName === "binary"
      ? (column) => bytesOfRows(column as StringColumn)
      : unchanged;
  }
  if (isSameType(stored, wanted) || (isTimestamp(stored) && isTimestamp(wanted))) return unchanged;
  // Only Spark's schema in the footer tells an interval from an integer.
  if (wanted.typeName === "year_month_interval" && stored.typeName === "integer") return unchanged;
  if (wanted.typeName === "day_time_interval" && stored.typeName === "long") return unchanged;
  if (stored.typeName === "date" && wanted.typeName === "timestamp_ntz") {
    return (column) => toLongs(column, MICROSECONDS_PER_DAY);
  }
  if (isIntegral(stored) && isIntegral(wanted)) {
    const [from, to] = [INTEGER_BITS[stored.typeName], INTEGER_BITS[wanted.typeName]];
    if (to < from) return narrowing(to, tooLarge);
    return to === 64 ? (column) => toLongs(column, 1n) : unchanged;
  }
  const storedScale = stored.typeName === "decimal" ? stored.scale : isIntegral(stored) ? 0 : NaN;
  const fits =
    wanted.typeName === "decimal"
      ? wanted.scale >= storedScale
      : wanted.typeName === "double" && isNumeric(stored);
  return fits ? (column) => doubleColumn(doublesOf(column), column.valid) : undefined;
}
