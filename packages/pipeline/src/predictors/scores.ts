import { rowDoubles } from "@kindling/linalg/internal";

/** Turns the `count` margins from `start` into probabilities, in place. */
export function softmax(scores: Float64Array, start: number, count: number): void {
  const end = start + count;
  let largest = -Infinity;
  for (let at = start; at < end; at++) largest = Math.max(largest, scores[at]);
  let sum = 0;
  for (let at = start; at < end; at++) {
    // A model that saw one class gives it an infinite margin.
    sum += scores[at] = scores[at] === Infinity ? 1 : Math.exp(scores[at] - largest);
  }
  for (let at = start; at < end; at++) scores[at] /= sum;
}

/** The raw scores of two classes, from each row's margin for the second. */
export function bothSides(margins: ArrayLike<number>): Float64Array {
  const scores = rowDoubles(2 * margins.length);
  for (let row = 0; row < margins.length; row++) {
    scores[2 * row] = -margins[row];
    scores[2 * row + 1] = margins[row];
  }
  return scores;
}

export const sigmoid = (margin: number): number => 1 / (1 + Math.exp(-margin));
