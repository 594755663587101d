// The records of wasm/assembly/tree/records.ts, as the TypeScript side writes and reads them.
import type { Arena, Block } from "@kindling/wasm";

export const FeatureKind = {
  continuous: 0,
  ordered: 1,
  unordered: 2,
  gapped: 3,
  lookedUp: 4,
} as const;
export type FeatureKind = (typeof FeatureKind)[keyof typeof FeatureKind];

export const IMPURITY_CODES = { gini: 0, entropy: 1, variance: 2 } as const;

/** A row list packs a row's index and its count in the bag into 32 bits. */
export const COUNT_BITS = 5;
export const MAX_ROWS = 2 ** (32 - COUNT_BITS);

const FEATURE_WORDS = [
  "kind",
  "numSplits",
  "numBins",
  "numCells",
  "column",
  "numCategories",
  "thresholds",
  "span",
] as const;

export type FeatureRecord = Record<(typeof FEATURE_WORDS)[number], number>;

/** Writes the records one after another, and gives their address. */
export function writeFeatures(arena: Arena, features: readonly FeatureRecord[]): number {
  const block = arena.reserve(Uint32Array, FEATURE_WORDS.length * features.length);
  const words = block.view();
  let at = 0;
  for (const feature of features) for (const name of FEATURE_WORDS) words[at++] = feature[name];
  return block.address;
}

const PLAN_DOUBLES = ["minWeight", "minInfoGain", "minInstances"] as const;
const PLAN_WORDS = [
  "features",
  "numFeatures",
  "bins",
  "numColumns",
  "binBytes",
  "rowStride",
  "columnStride",
  "labels",
  "weights",
  "impurity",
  "numStats",
  "maxDepth",
  "maxCategories",
  "nodeBytes",
  "isLarge",
] as const;

type PlanRecord = Record<(typeof PLAN_DOUBLES | typeof PLAN_WORDS)[number], number>;

export interface Plan extends PlanRecord {
  /** The most that a node's histogram takes, and that one feature's part of it does. */
  histogramBytes: number;
  featureBytes: number;
}

export function writePlan(arena: Arena, plan: PlanRecord): number {
  const pick = (name: keyof PlanRecord): number => plan[name];
  return writeRecord(arena, PLAN_DOUBLES.map(pick), PLAN_WORDS.map(pick));
}

/** Writes a record whose doubles come before its 32-bit words, and gives its address. */
export function writeRecord(
  arena: Arena,
  doubles: readonly number[],
  words: readonly number[],
): number {
  const block = arena.reserve(Uint32Array, 2 * doubles.length + words.length);
  const view = block.view();
  new Float64Array(view.buffer, block.address, doubles.length).set(doubles);
  view.set(words, 2 * doubles.length);
  return block.address;
}

/** Where a node's doubles lie. */
export const NodeDouble = { gain: 0, impurity: 1, prediction: 2, stats: 11 } as const;

/** Where a node's 32-bit words lie. */
export const NodeWord = {
  tree: 6,
  level: 7,
  rows: 8,
  numRows: 9,
  left: 10,
  feature: 11,
  bin: 12,
  isOpen: 13,
  candidates: 14,
  numCandidates: 15,
  histogram: 16,
  ranked: 18,
} as const;

/** The nodes of growing trees, in Wasm memory. The first ones are the roots. */
export class NodeTable {
  /** The size of a node in doubles. */
  readonly stride: number;
  /** The word of a node at which the bits of its left categories start. */
  readonly leftSet: number;
  length = 0;
  private block: Block<Float64Array>;

  constructor(
    private readonly arena: Arena,
    readonly numStats: number,
    maxCategories: number,
  ) {
    this.leftSet = 2 * (NodeDouble.stats + numStats + 1);
    this.stride = this.leftSet / 2 + Math.ceil(maxCategories / 64);
    this.block = arena.reserve(Float64Array, 0);
  }

  get address(): number {
    return this.block.address;
  }

  doubles(): Float64Array {
    return this.block.view();
  }

  words(): Int32Array {
    const { buffer, byteOffset, length } = this.block.view();
    return new Int32Array(buffer, byteOffset, 2 * length);
  }

  /** Adds nodes of any contents, which may move the table, and gives the index of the first. */
  extend(count: number): number {
    const first = this.length;
    this.length += count;
    if (this.length * this.stride > this.block.length) {
      const larger = this.arena.reserve(Float64Array, 2 * this.length * this.stride);
      larger.view().set(this.block.view().subarray(0, first * this.stride));
      this.block = larger;
    }
    return first;
  }
}
