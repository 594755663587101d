import { KindlingError } from "@kindling/core";
import type { CategorySet, Tree } from "./tree.js";

/** The bits that are the same for every row. */
export const ALWAYS_LEFT = 0;
const ALWAYS_RIGHT = 1;
const MAX_PATTERN_WORDS = 2 ** 28;
/** What a group of thresholds has in place of patterns, by where NaN goes. */
const [MISSING_RIGHT, MISSING_LEFT] = [-1, -2];

/** The integers that describe a group: the tests of one kind on one feature. */
const Group = {
  feature: 0,
  firstKey: 1,
  numKeys: 2,
  firstWord: 3,
  numWords: 4,
  patterns: 5,
  size: 6,
} as const;

/** What trees ask of one feature: their thresholds, or their category sets, each with its bit. */
interface Questions {
  /** Those that NaN goes right of, and those that it goes left of. */
  readonly thresholds: readonly [Map<number, number>, Map<number, number>];
  readonly sets: Map<string, { listed: readonly number[]; listedGoLeft: boolean; bit: number }>;
}

/**
 * Spark remembers the smaller side of a split, and sends every value that is not in it the other
 * way, known or not.
 */
export function smallerSide({ numCategories, left }: CategorySet): {
  listed: readonly number[];
  listedGoLeft: boolean;
} {
  if (left.length <= numCategories >> 1) return { listed: left, listedGoLeft: true };
  const isLeft = new Set(left);
  const listed = [...Array(numCategories).keys()].filter((category) => !isLeft.has(category));
  return { listed, listedGoLeft: false };
}

const keyOf = ({ numCategories, left }: CategorySet): string => `${numCategories} ${left.join()}`;

/**
 * How the kernel answers all the different tests of some trees at once, as a bit each, which is 1 for "go right".
 * Trees share few tests among many nodes, and one search of a feature's thresholds answers all of
 * its tests. A step down a tree is then one bit, with no branch to mispredict.
 */
export class SplitTests {
  /** In the order of their features. See {@link Group}. */
  readonly groups: Int32Array;
  /** Each group's thresholds or listed categories, ascending. */
  readonly keys: Float64Array;
  /** For a group of sets, its words for each key and then for any other value. */
  readonly patterns: Int32Array;
  /** The bits for a row of zeros. */
  readonly ofZeros: Int32Array;
  private readonly questions = new Map<number, Questions>();

  constructor(trees: readonly Tree[]) {
    for (const tree of trees) this.collect(tree);
    const groups: number[] = [];
    const keys: number[] = [];
    let [numWords, numPatterns] = [1, 0];
    const addGroup = (
      feature: number,
      sorted: Float64Array,
      numTests: number,
      patterns: number,
    ): number => {
      const count = Math.ceil(numTests / 32);
      groups.push(feature, keys.length, sorted.length, numWords, count, patterns);
      for (const key of sorted) keys.push(key);
      if (patterns >= 0) numPatterns += (sorted.length + 1) * count;
      return 32 * ((numWords += count) - count);
    };
    for (const [feature, { thresholds, sets }] of [...this.questions].sort(([a], [b]) => a - b)) {
      thresholds.forEach((bits, missingLeft) => {
        if (bits.size === 0) return;
        const sorted = Float64Array.from(bits.keys()).sort();
        const kind = missingLeft ? MISSING_LEFT : MISSING_RIGHT;
        const firstBit = addGroup(feature, sorted, sorted.length, kind);
        sorted.forEach((threshold, rank) => bits.set(threshold, firstBit + rank));
      });
      if (sets.size > 0) {
        // With 0 among them, there is always a key to search.
        const listed = new Set([0, ...[...sets.values()].flatMap((set) => set.listed)]);
        let bit = addGroup(feature, Float64Array.from(listed).sort(), sets.size, numPatterns);
        for (const set of sets.values()) set.bit = bit++;
      }
    }
    if (numPatterns > MAX_PATTERN_WORDS) {
      const message =
        "The trees' splits by categories would take more than the limit of 1 GiB to lay out.";
      throw new KindlingError("OUT_OF_MEMORY", message);
    }

    this.groups = Int32Array.from(groups);
    this.keys = Float64Array.from(keys);
    this.patterns = new Int32Array(numPatterns);
    this.ofZeros = new Int32Array(numWords).fill(1 << ALWAYS_RIGHT, 0, 1);
    for (let at = 0; at < groups.length; at += Group.size) {
      if (groups[at + Group.patterns] >= 0) this.fillPatterns(at);
      this.answerZero(at);
    }
  }

  get numGroups(): number {
    return this.groups.length / Group.size;
  }

  /** The bit that answers a node's test. */
  bitOf(tree: Tree, node: number): number {
    const questions = this.questions.get(tree.feature[node]);
    const set = tree.categories.get(node);
    const bit = set
      ? questions?.sets.get(keyOf(set))?.bit
      : questions?.thresholds[tree.missingLeft?.[node] ?? 0].get(tree.threshold[node]);
    return bit ?? ALWAYS_RIGHT;
  }

  private collect({ feature, threshold, missingLeft, categories }: Tree): void {
    for (let node = 0; node < feature.length; node++) {
      if (feature[node] < 0) continue;
      let questions = this.questions.get(feature[node]);
      if (!questions)
        this.questions.set(
          feature[node],
          (questions = { thresholds: [new Map(), new Map()], sets: new Map() }),
        );
      const set = categories.get(node);
      if (!set && !Number.isNaN(threshold[node]))
        questions.thresholds[missingLeft?.[node] ?? 0].set(threshold[node], 0);
      if (set && !questions.sets.has(keyOf(set)))
        questions.sets.set(keyOf(set), { ...smallerSide(set), bit: 0 });
    }
  }

  private fillPatterns(at: number): void {
    const [feature, firstKey, numKeys, firstWord, numWords, start] = this.groups.subarray(at);
    const patterns = this.patterns.subarray(start, start + (numKeys + 1) * numWords);
    const sets = [...(this.questions.get(feature)?.sets.values() ?? [])];
    const flip = (rank: number, bit: number): void => {
      patterns[rank * numWords + (bit >>> 5) - firstWord] ^= 1 << bit;
    };
    for (const { listedGoLeft, bit } of sets) if (listedGoLeft) flip(0, bit);
    for (let rank = 1; rank <= numKeys; rank++) patterns.copyWithin(rank * numWords, 0, numWords);
    for (const { listed, bit } of sets) {
      for (const category of listed) flip(rankOf(this.keys, firstKey, numKeys, category), bit);
    }
  }

  private answerZero(at: number): void {
    const [, firstKey, numKeys, firstWord, numWords, start] = this.groups.subarray(at);
    const rank = rankOf(this.keys, firstKey, numKeys, 0);
    for (let word = 0; word < numWords; word++) {
      const passed = rank - 32 * word;
      const ofThresholds = passed >= 32 ? -1 : ~(-1 << Math.max(0, passed));
      this.ofZeros[firstWord + word] =
        start < 0 ? ofThresholds : this.patterns[start + rank * numWords + word];
    }
  }
}

/** How many of `count` keys, at least one, are below a value. */
function rankOf(keys: Float64Array, first: number, count: number, value: number): number {
  let at = first;
  for (; count > 1; count -= count >> 1) if (keys[at + (count >> 1) - 1] < value) at += count >> 1;
  return at - first + +(keys[at] < value);
}
