// Running the conversion kernels over some columns of a window's records.
import { Dictionary } from "@kindling/columns/internal";
import { runtime } from "@kindling/wasm";
import { powersOfTen } from "../text/powers-of-ten.js";
import { Kind, State, Tally, Target } from "./layout.js";
import { type Records, SEGMENT_BYTES } from "./records.js";

/** As many rows as keep their text and fields in a core's own cache. */
const CHUNK_BYTES = 2 ** 16;
const MOST_HASH_SLOTS = 2 ** 14;
const LEAST_SCRATCH_BYTES = 4096;
const PAGE_BYTES = 4096;

export interface CellRequest {
  /** Which field of each record. */
  readonly position: number;
  readonly kind: Kind;
  readonly setting?: number;
  /** The size of each value that the kernel stores. */
  readonly valueBytes?: number;
}

/** One column's cells. `states` and `codes` are views of Wasm memory, and hold until the next allocation. */
export interface Cells {
  readonly states: Uint8Array;
  readonly values: Uint8Array<ArrayBuffer>;
  readonly nulls: number;
  /** How many the kernel left for its caller to parse. */
  readonly left: number;
  /** A bit for each of `SHAPE_EXAMPLES`. */
  readonly shapes: number;
  /** The text of all cells of a text column, or else of those that are left, if any. */
  readonly texts?: { readonly codes: Int32Array; readonly dictionary: Dictionary };
}

/** Lays many arrays in one block, since a wide table needs thousands. */
function reserveAll(records: Records, sizes: readonly number[]): number[] {
  let total = 0;
  const starts = sizes.map((size) => {
    const start = total;
    total += size > 0 ? Math.ceil(size / 16) * 16 + 16 : 0;
    return start;
  });
  const { address } = records.arena.reserve(Uint8Array, total);
  return starts.map((start, i) => (sizes[i] > 0 ? address + start : 0));
}

/** An array whose pages the system has handed over, which takes longer than filling them. */
function touchedArray(length: number): Uint8Array<ArrayBuffer> {
  const array = new Uint8Array(length);
  for (let at = 0; at < length; at += PAGE_BYTES) array[at] = 1;
  return array;
}

function addTallies(tallies: Int32Array, targets: number): Int32Array[] {
  return Array.from({ length: targets }, (_, target) => {
    const sum = new Int32Array(Tally.size);
    for (let at = target * Tally.size; at < tallies.length; at += targets * Tally.size) {
      for (let i = 0; i < Tally.shapes; i++) sum[i] += tallies[at + i];
      sum[Tally.shapes] |= tallies[at + Tally.shapes];
    }
    return sum;
  });
}

/** Converts what the kernels can of some columns, and dictionary-codes the rest. There must be a row. */
export function convertCells(records: Records, requests: readonly CellRequest[]): Cells[] {
  const { arena, count, rowBlock } = records;
  const targets = arena.zeros(Uint32Array, requests.length * Target.size);
  const fill = (slot: number, values: readonly number[]): void => {
    const view = targets.view();
    values.forEach((value, i) => (view[i * Target.size + slot] = value));
  };
  const reserve = (slot: number, size: (request: CellRequest, i: number) => number): void =>
    fill(slot, reserveAll(records, requests.map(size)));
  fill(
    Target.position,
    requests.map(({ position }) => position),
  );
  fill(
    Target.kind,
    requests.map(({ kind }) => kind),
  );
  fill(
    Target.setting,
    requests.map(({ setting = 0 }) => setting),
  );
  fill(
    Target.collected,
    requests.map(({ kind }) => (kind === Kind.text ? State.value : State.left)),
  );
  reserve(Target.values, ({ valueBytes = 0 }) => valueBytes * count);
  reserve(Target.states, () => count);
  reserve(Target.codes, () => 4 * count);

  const isSmall = records.used <= SEGMENT_BYTES + SEGMENT_BYTES / 8;
  const wantedRows = isSmall ? count : Math.max(16, (count * CHUNK_BYTES) / records.used);
  const chunkRows = 2 * Math.ceil(wantedRows / 2);
  const chunks = Math.ceil(count / chunkRows);
  const tallies = arena.reserve(Int32Array, chunks * requests.length * Tally.size);
  const powers = arena.copy(powersOfTen());
  const results = runtime.defer(() =>
    requests.map(({ valueBytes = 0 }) => touchedArray(valueBytes * count)),
  );
  runtime.parallel(
    "csvConvert",
    { chunks, scratchBytes: Math.max(LEAST_SCRATCH_BYTES, 4 * chunkRows) },
    records.dialectBlock.address,
    rowBlock.address,
    count,
    chunkRows,
    targets.address,
    requests.length,
    tallies.address,
    powers.address,
  );

  // This thread copies the values out while a worker collects the text.
  const copied = runtime.defer(() => {
    const all = targets.view();
    return results.result().map((values, i) => {
      values.set(new Uint8Array(all.buffer, all[i * Target.size + Target.values], values.length));
      return values;
    });
  });
  const sums = addTallies(tallies.view(), requests.length);
  const hasTexts = requests.map(({ kind }, i) => kind === Kind.text || sums[i][Tally.left] > 0);
  if (hasTexts.includes(true)) {
    reserve(Target.offsets, (_, i) => (hasTexts[i] ? 4 * (count + 1) : 0));
    reserve(Target.bytes, (_, i) => (hasTexts[i] ? sums[i][Tally.bytes] + 1 : 0));
    const slots = Math.min(MOST_HASH_SLOTS, 4 << Math.log2(count));
    const chunkTargets = Math.ceil(requests.length / (isSmall ? 1 : 64));
    const work = { chunks: Math.ceil(requests.length / chunkTargets), scratchBytes: 4 * slots };
    runtime.parallel(
      "csvCollect",
      work,
      slots,
      rowBlock.address,
      count,
      targets.address,
      requests.length,
      chunkTargets,
    );
  }

  const all = targets.view();
  const { buffer } = all;
  const textsOf = (target: Uint32Array): Cells["texts"] => {
    const offsets = new Int32Array(
      buffer,
      target[Target.offsets],
      target[Target.distinct] + 1,
    ).slice();
    const bytes = new Uint8Array(buffer, target[Target.bytes], offsets[offsets.length - 1]).slice();
    return {
      codes: new Int32Array(buffer, target[Target.codes], count),
      dictionary: new Dictionary({ offsets, bytes }),
    };
  };
  return copied.result().map((values, i) => {
    const target = all.subarray(i * Target.size);
    return {
      states: new Uint8Array(buffer, target[Target.states], count),
      values,
      nulls: sums[i][Tally.nulls],
      left: sums[i][Tally.left],
      shapes: sums[i][Tally.shapes],
      texts: hasTexts[i] ? textsOf(target) : undefined,
    };
  });
}
