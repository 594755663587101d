// Each loss takes the margins of `count` rows and replaces them by slopes, the derivatives of the
// rows' weighted losses. It adds the loss to `totals[0]`, and the derivative by its scale, if it has
// one, to `totals[1]`. `labels` and `weights` start at the first of the rows.
import { expLanes, log1pLanes, softmaxRows, sumLanes } from "../lane-math";
import { addF64, atF64, getF64, setF64 } from "../memory";
import { weightOf } from "./tile";

/** Two elements, or the last one beside a zero. */
function loadUpTo(array: usize, index: i32, count: i32): v128 {
  const at = atF64(array, index);
  return index + 1 < count ? v128.load(at) : v128.load64_zero(at);
}

/** `margins` must have room for an even count. */
export function logisticLoss(
  margins: usize,
  count: i32,
  labels: usize,
  weights: usize,
  totals: usize,
): void {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  let sum = zero;
  // Without weights, one logarithm serves all rows: this is the product of their `1 + odds`, less 1.
  let excess = zero;
  assert(count < 1024);
  for (let i = 0; i < count; i += 2) {
    const margin = loadUpTo(margins, i, count);
    const label = loadUpTo(labels, i, count);
    const weight = weights != 0 ? loadUpTo(weights, i, count) : i + 1 < count ? one : f64x2(1, 0);
    // The odds of the less likely class, which cannot overflow.
    const odds = inline.always(expLanes(f64x2.neg(f64x2.abs(margin))));
    const linear = f64x2.sub(f64x2.pmax(margin, zero), f64x2.mul(label, margin));
    if (weights != 0) {
      sum = f64x2.add(sum, f64x2.mul(weight, f64x2.add(linear, inline.always(log1pLanes(odds)))));
    } else {
      const counted = f64x2.mul(weight, odds);
      sum = f64x2.add(sum, linear);
      excess = f64x2.add(f64x2.add(excess, counted), f64x2.mul(excess, counted));
    }
    const share = v128.bitselect(odds, one, f64x2.lt(margin, zero));
    const probability = f64x2.div(share, f64x2.add(one, odds));
    v128.store(atF64(margins, i), f64x2.mul(weight, f64x2.sub(probability, label)));
  }
  const front = f64x2.extract_lane(excess, 0);
  const back = f64x2.extract_lane(excess, 1);
  addF64(totals, 0, sumLanes(sum) + Math.log1p(front + back + front * back));
}

export function softmaxLoss(
  margins: usize,
  count: i32,
  numClasses: i32,
  labels: usize,
  weights: usize,
  totals: usize,
): void {
  softmaxRows(margins, count, numClasses);
  addF64(
    totals,
    0,
    inline.always(takeSlopes(margins, numClasses, 1, count, numClasses, labels, weights)),
  );
}

/**
 * Replaces probabilities by slopes, and gives the rows' softmax loss. That of row `i` and class `k`
 * is at `i * rowStride + k * classStride`.
 */
export function takeSlopes(
  probabilities: usize,
  rowStride: i32,
  classStride: i32,
  count: i32,
  numClasses: i32,
  labels: usize,
  weights: usize,
): f64 {
  let sum = 0.0;
  for (let i = 0; i < count; i++) {
    const row = atF64(probabilities, i * rowStride);
    const weight = weightOf(weights, i);
    // A row without weight may have a class that the model lacks.
    const label = weight > 0 ? (getF64(labels, i) as i32) : 0;
    assert(label < numClasses);
    if (weight > 0) sum -= weight * Math.log(getF64(row, label * classStride));
    for (let k = 0; weight != 1 && k < numClasses; k++) {
      setF64(row, k * classStride, weight * getF64(row, k * classStride));
    }
    addF64(row, label * classStride, -weight);
  }
  return sum;
}

/** Half the squared error from the standardized label. */
export function squaredLoss(
  margins: usize,
  count: i32,
  labels: usize,
  weights: usize,
  labelCentre: f64,
  labelStd: f64,
  totals: usize,
): void {
  const inverseStd = 1 / labelStd;
  let sum = 0.0;
  for (let i = 0; i < count; i++) {
    const error = getF64(margins, i) - (getF64(labels, i) - labelCentre) * inverseStd;
    const slope = weightOf(weights, i) * error;
    sum += slope * error;
    setF64(margins, i, slope);
  }
  addF64(totals, 0, sum / 2);
}

/** Huber's loss with a fitted scale, after Owen, "A robust hybrid of lasso and ridge regression". */
export function huberLoss(
  margins: usize,
  count: i32,
  labels: usize,
  weights: usize,
  epsilon: f64,
  scale: f64,
  totals: usize,
): void {
  let sum = 0.0;
  let byScale = 0.0;
  for (let i = 0; i < count; i++) {
    const weight = weightOf(weights, i);
    const error = getF64(margins, i) - getF64(labels, i);
    const clipped = max(-epsilon, min(epsilon, error / scale));
    const slack = (weight * (1 - clipped * clipped)) / 2;
    sum += scale * slack + weight * clipped * error;
    byScale += slack;
    setF64(margins, i, weight * clipped);
  }
  addF64(totals, 0, sum);
  addF64(totals, 1, byScale);
}

export function hingeLoss(
  margins: usize,
  count: i32,
  labels: usize,
  weights: usize,
  totals: usize,
): void {
  let sum = 0.0;
  for (let i = 0; i < count; i++) {
    const side = 2 * getF64(labels, i) - 1;
    const shortfall = 1 - side * getF64(margins, i);
    const weight = weightOf(weights, i) * ((shortfall > 0) as i32 as f64);
    sum += weight * shortfall;
    setF64(margins, i, -side * weight);
  }
  addF64(totals, 0, sum);
}

/** The negative log likelihood of Weibull lifetimes. `events` holds 0 for a censored row. */
export function survivalLoss(
  margins: usize,
  count: i32,
  logTimes: usize,
  events: usize,
  logScale: f64,
  totals: usize,
): void {
  const scale = Math.exp(logScale);
  let sum = 0.0;
  let byScale = 0.0;
  for (let i = 0; i < count; i++) {
    const event = getF64(events, i);
    const residual = (getF64(logTimes, i) - getF64(margins, i)) / scale;
    const hazard = Math.exp(residual);
    sum += event * (logScale - residual) + hazard;
    byScale += event + (event - hazard) * residual;
    setF64(margins, i, (event - hazard) / scale);
  }
  addF64(totals, 0, sum);
  addF64(totals, 1, byScale);
}
