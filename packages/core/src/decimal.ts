// Decimals are held as doubles. A double stands for the shortest decimal that reads back as it, so
// rounding works on those digits, as Spark's does: 1.005 is half way between 1.00 and 1.01.

export type Rounding = "halfUp" | "halfEven" | "floor" | "ceiling" | "down";

// `10 ** n` is not always the nearest double.
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 39 }, (_, n) =>
  Number(`1e${n}`),
);

/** A quotient of whole numbers, rounded. */
export function divideRounding(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const [quotient, rest] = [dividend / divisor, dividend % divisor];
  if (rest === 0n || rounding === "down") return quotient;
  const step = rest < 0n === divisor < 0n ? 1n : -1n;
  if (rounding === "floor") return step < 0n ? quotient - 1n : quotient;
  if (rounding === "ceiling") return step > 0n ? quotient + 1n : quotient;
  const excess = 4n * rest * rest - divisor * divisor;
  const goesAway =
    excess > 0n || (excess === 0n && (rounding === "halfUp" || quotient % 2n !== 0n));
  return goesAway ? quotient + step : quotient;
}

/** A finite number times 10 to the `scale`, as a whole number. */
export function unscaled(x: number | bigint, scale: number, rounding: Rounding = "halfUp"): bigint {
  const [mantissa, exponent = "0"] = String(x).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const shift = Math.max(-400, Number(exponent) - fraction.length + scale);
  const digits = BigInt(whole + fraction);
  return shift >= 0
    ? digits * 10n ** BigInt(shift)
    : divideRounding(digits, 10n ** BigInt(-shift), rounding);
}

/** The reverse of {@link unscaled}. */
export const scaled = (digits: bigint, scale: number): number => Number(`${digits}e${-scale}`);

/** A number rounded to `scale` places. A zero has no sign. */
export function roundTo(x: number, scale: number, rounding: Rounding = "halfUp"): number {
  if (!Number.isFinite(x) || scale > 400) return x;
  if (scale >= 0 && scale <= 22 && (rounding === "halfUp" || rounding === "halfEven")) {
    const shifted = x * POWERS_OF_TEN[scale];
    const nearest = Math.round(shifted);
    if (Math.abs(shifted) >= 1e17) return x;
    const doubt = Math.abs(shifted) * 1e-15;
    if (Math.abs(shifted - nearest) < 0.5 - doubt) return nearest / POWERS_OF_TEN[scale] + 0;
  }
  return scaled(unscaled(x, scale, rounding), scale);
}

/** A finite number with exactly `scale` places, and no exponent. */
export function fixedText(x: number | bigint, scale: number, rounding?: Rounding): string {
  const digits = unscaled(x, scale, rounding);
  const text = String(digits < 0n ? -digits : digits).padStart(scale + 1, "0");
  const point = text.length - scale;
  return `${digits < 0n ? "-" : ""}${text.slice(0, point)}${scale > 0 ? "." : ""}${text.slice(point)}`;
}
