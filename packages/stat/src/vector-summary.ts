import { sliceColumn, type VectorColumn, vectorAt } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { SparseVector, type Vector } from "@kindling/linalg";
import { checkDenseSize } from "@kindling/linalg/internal";
import { checkedVector, isUniform } from "@kindling/pipeline/internal";
import { runtime } from "@kindling/wasm";

// The arrays of the state, in the kernel's order. Each covers a slot's values that are not zero.
const [WEIGHT, MEAN, SPREAD, SQUARES, ABSOLUTES, NONZEROS, LEAST, GREATEST] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];
const PARTS = 8;
/** Doubles in a cache line. No two threads write to one. */
const LINE = 8;
const CHUNK_VALUES = 2 ** 16;
/** The most values in Wasm memory at once. */
const WINDOW = 2 ** 20;

/** Running weighted statistics of each slot. Welford's update, row after row, gives Spark's bits. */
export class VectorSummary {
  /** The rows with a weight above 0. */
  count = 0;
  totalWeight = 0;
  private squaredWeight = 0;
  private size: number | undefined;
  private stride = 0;
  private state = new Float64Array(0);

  /** @param task Who is summarizing, and `column` what, for messages. */
  constructor(
    private readonly task: string,
    private readonly column: string,
  ) {}

  add(vector: Vector, weight: number): void {
    if (!this.countRow(weight)) return;
    const { values } = checkedVector(vector, this.task, this.column, this.size);
    if (this.size === undefined) this.start(vector.size);
    const { state, stride } = this;
    const indices = vector instanceof SparseVector ? vector.indices : undefined;
    for (let k = 0; k < values.length; k++) {
      const value = values[k];
      if (value === 0) continue;
      const slot = indices ? indices[k] : k;
      const total = (state[WEIGHT * stride + slot] += weight);
      const gap = value - state[MEAN * stride + slot];
      const mean = (state[MEAN * stride + slot] += (weight * gap) / total);
      state[SPREAD * stride + slot] += weight * (value - mean) * gap;
      state[SQUARES * stride + slot] += weight * value * value;
      state[ABSOLUTES * stride + slot] += weight * Math.abs(value);
      state[NONZEROS * stride + slot]++;
      if (value < state[LEAST * stride + slot]) state[LEAST * stride + slot] = value;
      if (value > state[GREATEST * stride + slot]) state[GREATEST * stride + slot] = value;
    }
  }

  /** Adds a column that has no null. Without `weights`, each row weighs 1. */
  addAll(
    column: VectorColumn,
    weights: Float64Array = new Float64Array(column.length).fill(1),
  ): void {
    const { length } = column;
    let row = 0;
    for (; row < length && this.size === undefined; row++)
      this.add(vectorAt(column, row), weights[row]);
    const { size } = this;
    const stored = column.offsets[length] - column.offsets[row];
    // The state is copied in and out, which a few values do not repay.
    if (size && stored > size && length - row > PARTS && isUniform(column, size)) {
      this.addInWasm(sliceColumn(column, row, length) as VectorColumn, weights.subarray(row), size);
    } else for (; row < length; row++) this.add(vectorAt(column, row), weights[row]);
  }

  /** Takes in the rows that another has seen, by Chan's update. */
  merge(other: VectorSummary): void {
    if (other.size === undefined) return;
    checkedVector(new SparseVector(other.size, [], []), this.task, this.column, this.size);
    if (this.size === undefined) this.start(other.size);
    const [own, theirs] = [this, other].map((summary) =>
      Array.from({ length: PARTS }, (_, part) => summary.part(part)),
    );
    theirs[WEIGHT].forEach((weight, slot) => {
      if (weight === 0) return;
      const [before, gap] = [own[WEIGHT][slot], theirs[MEAN][slot] - own[MEAN][slot]];
      for (const part of [WEIGHT, SPREAD, SQUARES, ABSOLUTES, NONZEROS])
        own[part][slot] += theirs[part][slot];
      own[MEAN][slot] += (gap * weight) / (before + weight);
      own[SPREAD][slot] += (gap * gap * before * weight) / (before + weight);
      own[LEAST][slot] = Math.min(own[LEAST][slot], theirs[LEAST][slot]);
      own[GREATEST][slot] = Math.max(own[GREATEST][slot], theirs[GREATEST][slot]);
    });
    this.count += other.count;
    this.totalWeight += other.totalWeight;
    this.squaredWeight += other.squaredWeight;
  }

  get mean(): Float64Array {
    const weights = this.part(WEIGHT);
    return this.part(MEAN).map((mean, j) => mean * (weights[j] / this.totalWeight));
  }

  get sum(): Float64Array {
    const weights = this.part(WEIGHT);
    return this.part(MEAN).map((mean, j) => mean * weights[j]);
  }

  /** The unbiased variance, for weights that are reliabilities and not counts. */
  get variance(): Float64Array {
    const { totalWeight: total } = this;
    const freedom = total - this.squaredWeight / total;
    const [weights, means] = [this.part(WEIGHT), this.part(MEAN)];
    return this.part(SPREAD).map((spread, j) => {
      const ofZeros = (means[j] * means[j] * weights[j] * (total - weights[j])) / total;
      return freedom > 0 ? Math.max(0, (spread + ofZeros) / freedom) : 0;
    });
  }

  get std(): Float64Array {
    return this.variance.map(Math.sqrt);
  }

  get numNonZeros(): Float64Array {
    return this.part(NONZEROS).slice();
  }

  get max(): Float64Array {
    return this.extremes(GREATEST, Math.max);
  }

  get min(): Float64Array {
    return this.extremes(LEAST, Math.min);
  }

  get normL2(): Float64Array {
    return this.part(SQUARES).map(Math.sqrt);
  }

  get normL1(): Float64Array {
    return this.part(ABSOLUTES).slice();
  }

  private countRow(weight: number): boolean {
    if (!(weight >= 0 && weight < Infinity)) {
      const message = `${this.task} met the weight ${weight} for \`${this.column}\`, but weights must be finite and not negative.`;
      throw new KindlingError("INVALID_INPUT_VALUE", message);
    }
    this.count += Number(weight > 0);
    this.totalWeight += weight;
    this.squaredWeight += weight * weight;
    return weight > 0;
  }

  private start(size: number): void {
    checkDenseSize(size, this.task);
    this.size = size;
    this.stride = LINE * Math.ceil(size / LINE);
    this.state = new Float64Array(PARTS * this.stride);
    this.part(LEAST).fill(Number.MAX_VALUE);
    this.part(GREATEST).fill(-Number.MAX_VALUE);
  }

  private addInWasm(
    { length, offsets, values, sparse }: VectorColumn,
    weights: Float64Array,
    size: number,
  ): void {
    for (let row = 0; row < length; row++) this.countRow(weights[row]);
    const step = Math.ceil((WINDOW * length) / (offsets[length] - offsets[0]));
    runtime.withArena((outer) => {
      const state = outer.copy(this.state);
      for (let first = 0; first < length; first += step) {
        const end = Math.min(length, first + step);
        const [from, to] = [offsets[first], offsets[end]];
        const wanted = Math.min(
          1 + (to - from) / CHUNK_VALUES,
          sparse ? runtime.threads : Infinity,
        );
        const chunkSlots = LINE * Math.ceil(size / LINE / Math.floor(wanted));
        runtime.withArena((arena) =>
          runtime.parallel(
            "summarizeRows",
            { chunks: Math.ceil(size / chunkSlots) },
            chunkSlots,
            size,
            this.stride,
            end - first,
            arena.copy(values.subarray(from, to)).address,
            arena.copy(offsets.subarray(first, end + 1)).address,
            sparse ? arena.copy(sparse.indices.subarray(from, to)).address : 0,
            arena.copy(weights.subarray(first, end)).address,
            state.address,
          ),
        );
      }
      this.state.set(state.view());
    });
  }

  private extremes(part: number, pick: (a: number, b: number) => number): Float64Array {
    const nonzeros = this.part(NONZEROS);
    return this.part(part).map((value, j) => (nonzeros[j] < this.count ? pick(0, value) : value));
  }

  private part(index: number): Float64Array {
    if (this.size !== undefined)
      return this.state.subarray(index * this.stride, index * this.stride + this.size);
    const message = `${this.task} has nothing to summarize: \`${this.column}\` has no row with a weight above 0.`;
    throw new KindlingError("EMPTY_DATASET", message);
  }
}
