/** Which of the `count` values from `start` on is the largest. Of several, it is the first. */
export function indexOfLargest(values: Float64Array, start: number, count: number): number {
  let best = 0;
  for (let k = 1; k < count; k++) if (values[start + k] > values[start + best]) best = k;
  return best;
}
