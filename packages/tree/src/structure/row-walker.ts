// Walks trees for a single row. Every test is "does the value lie in this interval", so a step takes
// no branch that could be mispredicted, and only a set of several categories needs more.
import { DenseVector, type Vector } from "@kindling/linalg";
import { smallerSide } from "./split-tests.js";
import type { Tree } from "./tree.js";

/** Gives the route of the leaf that a row reaches in each tree. The next call overwrites the array. */
export type RowWalker = (features: Vector) => Int32Array;

/** The slots of this many features are found in a table, and those of later ones in a map. */
const MAX_LISTED_FEATURES = 4096;

/** Sets of categories, as bitmaps, or as they are where a bitmap would be far larger. */
class CategorySets {
  /** For each set: the slot that it tests, the length of its bitmap or else `~`its index in `wide`, and the bitmap. */
  private readonly words: number[] = [];
  private readonly wide: Set<number>[] = [];

  /** Gives the set's address. */
  add(slot: number, listed: readonly number[]): number {
    const { words } = this;
    const at = words.length;
    const length = (listed.reduce((most, category) => Math.max(most, category)) >> 5) + 1;
    if (length > 8 + 4 * listed.length)
      return words.push(slot, -this.wide.push(new Set(listed))) - 2;
    words.push(slot, length);
    for (let word = 0; word < length; word++) words.push(0);
    for (const category of listed) words[at + 2 + (category >> 5)] |= 1 << category;
    return at;
  }

  /** The function that gives 1 if the set at an address holds its slot's value, and else 0. */
  tester(row: Float64Array): (at: number) => number {
    const { wide } = this;
    const words = new Int32Array(this.words);
    return (at) => {
      const value = row[words[at]];
      const length = words[at + 1];
      if (length < 0) return +wide[~length].has(value);
      const category = value | 0;
      if (category !== value || category >>> 5 >= length) return 0;
      return (words[at + 2 + (category >> 5)] >> category) & 1;
    };
  }
}

interface Layout {
  /**
   * Two for each route: the slot that it tests or else `~`the address of a set, and the route of a value
   * outside the interval or the set. That of a value inside differs in its last bit.
   */
  readonly links: Int32Array;
  /** Two for each route: the interval is above the first, unless that is NaN, and up to the second. */
  readonly bounds: Float64Array;
  readonly sets: CategorySets;
  /** The slot of each feature that is tested, from 1 up. */
  readonly slots: ReadonlyMap<number, number>;
}

function layOut(trees: readonly Tree[], placements: readonly Int32Array[], count: number): Layout {
  const links = new Int32Array(2 * count);
  // No value is inside a leaf's interval, so it stays at the leaf.
  const bounds = new Float64Array(2 * count).fill(NaN);
  const sets = new CategorySets();
  const slots = new Map<number, number>();
  trees.forEach(({ right, feature, threshold, missingLeft, categories }, index) => {
    const routes = placements[index];
    for (let node = 0; node < routes.length; node++) {
      const at = 2 * routes[node];
      links[at + 1] = routes[node];
      if (right[node] < 0) continue;
      let slot = slots.get(feature[node]);
      if (slot === undefined) slots.set(feature[node], (slot = slots.size + 1));
      links[at] = slot;
      let insideGoesLeft = true;
      const set = categories.get(node);
      if (set) {
        const { listed, listedGoLeft } = smallerSide(set);
        insideGoesLeft = listedGoLeft;
        if (listed.length > 1) links[at] = ~sets.add(slot, listed);
        else if (listed.length === 1) {
          // From the double just below it.
          bounds[at] = listed[0] * (1 - Number.EPSILON / 2) || -Number.MIN_VALUE;
          bounds[at + 1] = listed[0];
        }
      } else if (missingLeft?.[node] && !Number.isNaN(threshold[node])) {
        insideGoesLeft = false;
        bounds[at] = threshold[node];
        bounds[at + 1] = Infinity;
      } else {
        bounds[at + 1] = threshold[node];
      }
      links[at + 1] = routes[insideGoesLeft ? right[node] : node + 1];
    }
  });
  return { links, bounds, sets, slots };
}

/** The function that puts the tested features of a vector into their slots of `row`. Others go to slot 0. */
function fillerOf(row: Float64Array, slots: Layout["slots"]): (features: Vector) => void {
  const tested = new Int32Array([...slots.keys()]);
  const last = tested.reduce((most, feature) => Math.max(most, feature), -1);
  const listed = new Int32Array(Math.min(last + 1, MAX_LISTED_FEATURES));
  slots.forEach((slot, feature) => {
    if (feature < listed.length) listed[feature] = slot;
  });
  return (features) => {
    const { values } = features;
    if (features instanceof DenseVector) {
      for (let i = 0; i < tested.length; i++) row[i + 1] = values[tested[i]];
      return;
    }
    const { indices } = features;
    for (let slot = 0; slot < row.length; slot++) row[slot] = 0;
    for (let k = 0; k < indices.length && indices[k] <= last; k++) {
      const feature = indices[k];
      row[feature < listed.length ? listed[feature] : (slots.get(feature) ?? 0)] = values[k];
    }
  };
}

/**
 * The walker is a closure, since an engine can build the addresses of captured arrays into its code.
 * @param placements For each tree, the route of each node. Siblings' routes differ in the last bit alone.
 * @param count How many routes there are.
 */
export function rowWalker(
  trees: readonly Tree[],
  placements: readonly Int32Array[],
  depths: Int32Array,
  count: number,
): RowWalker {
  const { links, bounds, sets, slots } = layOut(trees, placements, count);
  const row = new Float64Array(slots.size + 1);
  const fill = fillerOf(row, slots);
  const isInSet = sets.tester(row);
  const step = (route: number): number => {
    const at = route << 1;
    const slot = links[at];
    if (slot < 0) return links[at | 1] ^ isInSet(~slot);
    const value = row[slot];
    return links[at | 1] ^ +(value <= bounds[at]) ^ +(value <= bounds[at | 1]);
  };

  // Four trees go side by side, so that no step waits for the one before it. The last fills up its four.
  const roots = new Int32Array((trees.length + 3) & ~3).map((_, tree) =>
    Math.min(tree, trees.length - 1),
  );
  const levels = new Int32Array(roots.length / 4).map((_, four) =>
    Math.max(...depths.subarray(4 * four, 4 * four + 4)),
  );
  const places = new Int32Array(roots.length);
  const leaves = places.subarray(0, trees.length);
  return (features) => {
    fill(features);
    for (let tree = 0; tree < roots.length; tree += 4) {
      let a = tree;
      let b = roots[tree + 1];
      let c = roots[tree + 2];
      let d = roots[tree + 3];
      for (let level = levels[tree >> 2]; level > 0; level--) {
        a = step(a);
        b = step(b);
        c = step(c);
        d = step(d);
      }
      places[tree] = a;
      places[tree + 1] = b;
      places[tree + 2] = c;
      places[tree + 3] = d;
    }
    return leaves;
  };
}
