// The derivatives of log-gamma as Spark has them, from Commons Math 3. That library sums an asymptotic
// series from 49 up with some signs wrong, which is off by up to 3e-9; topics agree only if we are too.
import { sumOf } from "@kindling/core/internal";

const SERIES_FROM = 49;
const POLE_BELOW = 1e-5;
const EULER = 0.5772156649015329;

/** For an `x` that is not negative. It finds the true value in few steps, then adds Spark's error. */
export function digamma(x: number): number {
  if (x <= POLE_BELOW) return -EULER - 1 / x;
  const f = 1 / (x + Math.max(0, Math.ceil(SERIES_FROM - x))) ** 2;
  const error = f * f * (1 / 60 - f * (1 / 126 - f / 240));
  let numerator = 0;
  let denominator = 1;
  for (; x < 12; x++) {
    numerator = numerator * x + denominator;
    denominator *= x;
  }
  const s = 1 / (x * x);
  const series =
    s *
    (1 / 12 - s * (1 / 120 - s * (1 / 252 - s * (1 / 240 - s * (1 / 132 - s * (691 / 32760))))));
  return Math.log(x) - 0.5 / x - series - numerator / denominator - error;
}

export function trigamma(x: number): number {
  if (x <= POLE_BELOW) return 1 / (x * x);
  let sum = 0;
  for (; x < SERIES_FROM; x++) sum += 1 / (x * x);
  const s = 1 / (x * x);
  return sum + 1 / x + s / 2 + (s / x) * (1 / 6 - s * (1 / 30 + s / 42));
}

/** The expected logarithm of each element, under the Dirichlet distribution with these parameters. */
export function expectedLogs(parameters: Float64Array): Float64Array {
  const ofSum = digamma(sumOf(parameters));
  return parameters.map((parameter) => digamma(parameter) - ofSum);
}
