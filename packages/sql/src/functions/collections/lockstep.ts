// Algorithms whose next call of a lambda hangs on its earlier results. All rows take each step
// together, so that the lambda still runs on whole columns.
import { KindlingError } from "@kindling/core";
import type { Cell } from "../../engine/cells.js";

type Items = readonly Cell[];

/** Calls a lambda. For each row it takes the arguments of some calls, and gives their results. */
export type RunLambda = (calls: readonly (readonly Items[])[]) => Cell[][];

/** A condition's results for each list's elements, at least up to the first that is `decisive`. */
export function testUntil(lists: readonly Items[], decisive: boolean, run: RunLambda): Cell[][] {
  try {
    return run(lists.map((items) => items.map((item, i) => [item, i])));
  } catch (error) {
    if (!(error instanceof KindlingError)) throw error;
  }
  // The element that failed may be one that Spark never reaches.
  const results = lists.map((): Cell[] => []);
  for (let i = 0; ; i++) {
    const calls = lists.map((items, row) =>
      i < items.length && results[row].at(-1) !== decisive ? [[items[i], i]] : [],
    );
    if (calls.every(({ length }) => length === 0)) return results;
    run(calls).forEach((found, row) => results[row].push(...found));
  }
}

/** An element of a run, and what is known of how many in the run before it go first. */
interface Search {
  readonly item: Cell;
  low: number;
  high: number;
}

function searchesOf(items: Items, width: number): Search[] {
  return items.flatMap((item, i) => {
    const start = i - (i % (2 * width));
    return i - start < width ? [] : [{ item, low: start, high: start + width }];
  });
}

/** Merges each pair of runs. It loses no element, even if the comparisons contradict each other. */
function merged(items: Items, width: number, searches: readonly Search[]): Cell[] {
  const result: Cell[] = [];
  for (let start = 0; start < items.length; start += 2 * width) {
    let next = start;
    for (const { item, low } of searches.slice(start / 2, start / 2 + width)) {
      while (next < low) result.push(items[next++]);
      result.push(item);
    }
    while (next < Math.min(items.length, start + width)) result.push(items[next++]);
  }
  return result;
}

/**
 * A stable merge sort of each list, in which every element of a run finds its place by bisection.
 * @param compare Gives a negative number for each pair whose first goes before its second.
 */
export function sortEach(lists: readonly Items[], compare: RunLambda): readonly Items[] {
  const middleOf = ({ low, high }: Search): number => (low + high) >>> 1;
  let sorted = lists;
  for (let width = 1; sorted.some(({ length }) => length > width); width *= 2) {
    const runs = sorted;
    const searches = runs.map((items) => searchesOf(items, width));
    for (let open = searches; open.some(({ length }) => length > 0);) {
      const orders = compare(
        open.map((own, row) => own.map((search) => [search.item, runs[row][middleOf(search)]])),
      );
      open = open.map((own, row) =>
        own.filter((search, i) => {
          if ((orders[row][i] as number) < 0) search.high = middleOf(search);
          else search.low = middleOf(search) + 1;
          return search.low < search.high;
        }),
      );
    }
    sorted = runs.map((items, row) => merged(items, width, searches[row]));
  }
  return sorted;
}
