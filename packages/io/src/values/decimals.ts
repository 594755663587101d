// Files store a decimal as an integer and a scale; Kindling holds it as a double.
import type { DecimalType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { POWERS_OF_TEN, scaled, unscaled } from "@kindling/core/internal";

/** The powers of ten that a double holds exactly. */
const POWERS = POWERS_OF_TEN.slice(0, 23);

/** The double nearest to the decimal whose unscaled integer is the bytes from `start` up to `end`. */
export function nearestDouble(
  bytes: Uint8Array,
  start: number,
  end: number,
  isBigEndian: boolean,
  scale: number,
): number {
  if (start === end) return 0;
  const [first, step] = isBigEndian ? [start, 1] : [end - 1, -1];
  const signed = (bytes[first] << 24) >> 24;
  let rough = signed;
  for (let k = 1; k < end - start; k++) rough = rough * 256 + bytes[first + k * step];
  // The quotient of two exact doubles is correctly rounded.
  if (Math.abs(rough) < 2 ** 52 && scale in POWERS) return rough / POWERS[scale];
  let exact = BigInt(signed);
  for (let k = 1; k < end - start; k++) exact = (exact << 8n) | BigInt(bytes[first + k * step]);
  return scaled(exact, scale);
}

/** `unscaled`, with a short cut for a value of few digits. */
function roundedDigits(value: number, scale: number): bigint {
  const quick = Math.round(value * POWERS[scale]);
  const isExact = Math.abs(quick) < 1e15 && quick / POWERS[scale] === value;
  return isExact ? BigInt(quick) : unscaled(value, scale);
}

/** Gives the unscaled integer that stores each value of a decimal column. */
export function unscaler(type: DecimalType, column: string): (value: number) => bigint {
  const largest = 10n ** BigInt(type.precision) - 1n;
  const largestValue = scaled(largest, type.scale);
  return (value) => {
    // With more than 15 nines, the type's largest value is held as the power of ten above it.
    if (Math.abs(value) === largestValue) return value < 0 ? -largest : largest;
    const digits = Number.isFinite(value) ? roundedDigits(value, type.scale) : undefined;
    if (digits !== undefined && digits <= largest && digits >= -largest) return digits;
    throw new KindlingError(
      "NUMERIC_VALUE_OUT_OF_RANGE",
      `The column \`${column}\` holds ${value}, which does not fit its type, ${type.simpleString}. ` +
        "Cast it to a wider decimal or to double.",
    );
  };
}
