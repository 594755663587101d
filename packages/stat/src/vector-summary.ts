import { sliceColumn, type VectorColumn, vectorAt } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { SparseVector, type Vector } from "@kindling/linalg";
import { checkDenseSize } from "@kindling/linalg/internal";
import { checkedVector, checkUniform } from "@kindling/pipeline/internal";
import { runtime } from "@kindling/wasm";

// The statistics of a slot's values that are not zero, by their places from its `homeOf`. Two slots
// take turns, so that SIMD serves both and a sparse value touches little memory.
const [WEIGHT, MEAN, SPREAD, SQUARES, ABSOLUTES, NONZEROS, LEAST, GREATEST] = [
  0, 2, 4, 6, 8, 10, 12, 14,
];
const PARTS = 8;
const homeOf = (slot: number): number => PARTS * (slot & ~1) + (slot & 1);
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
  private state = new Float64Array(0);

  /**
   * @param task Who is summarizing, and `column` what, for messages.
   * @param hasNorms Whether `normL1` and `normL2` will be asked for.
   */
  constructor(
    private readonly task: string,
    private readonly column: string,
    private readonly hasNorms = true,
  ) {}

  add(vector: Vector, weight: number): void {
    if (!this.countRow(weight)) return;
    const { values } = checkedVector(vector, this.task, this.column, this.size);
    if (this.size === undefined) this.start(vector.size);
    this.addValues(
      values,
      vector instanceof SparseVector ? vector.indices : undefined,
      0,
      values.length,
      weight,
    );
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
    if (size === undefined) return;
    const rest = sliceColumn(column, row, length) as VectorColumn;
    const { offsets, values, sparse } = rest;
    checkUniform(rest, size, this.task, this.column);
    // The state is copied in and out, which a few values do not repay.
    if (offsets[rest.length] - offsets[0] > PARTS * size)
      return this.addInWasm(rest, weights.subarray(row), size);
    for (let i = 0; i < rest.length; i++) {
      if (this.countRow(weights[row + i]))
        this.addValues(values, sparse?.indices, offsets[i], offsets[i + 1], weights[row + i]);
    }
  }

  /** Takes in the rows that another has seen, by Chan's update. */
  merge(other: VectorSummary): void {
    if (other.size === undefined) return;
    checkedVector(new SparseVector(other.size, [], []), this.task, this.column, this.size);
    if (this.size === undefined) this.start(other.size);
    const [own, theirs] = [this.state, other.state];
    for (let slot = 0; slot < other.size; slot++) {
      const at = homeOf(slot);
      const [before, weight] = [own[at + WEIGHT], theirs[at + WEIGHT]];
      if (weight === 0) continue;
      const gap = theirs[at + MEAN] - own[at + MEAN];
      for (const part of [WEIGHT, SPREAD, SQUARES, ABSOLUTES, NONZEROS])
        own[at + part] += theirs[at + part];
      own[at + MEAN] += (gap * weight) / (before + weight);
      own[at + SPREAD] += (gap * gap * before * weight) / (before + weight);
      own[at + LEAST] = Math.min(own[at + LEAST], theirs[at + LEAST]);
      own[at + GREATEST] = Math.max(own[at + GREATEST], theirs[at + GREATEST]);
    }
    this.count += other.count;
    this.totalWeight += other.totalWeight;
    this.squaredWeight += other.squaredWeight;
  }

  get mean(): Float64Array {
    return this.each((state, at) => state[at + MEAN] * (state[at + WEIGHT] / this.totalWeight));
  }

  get sum(): Float64Array {
    return this.each((state, at) => state[at + MEAN] * state[at + WEIGHT]);
  }

  /** The unbiased variance, for weights that are reliabilities and not counts. */
  get variance(): Float64Array {
    const { totalWeight: total } = this;
    const freedom = total - this.squaredWeight / total;
    return this.each((state, at) => {
      const mean = state[at + MEAN];
      const weight = state[at + WEIGHT];
      const ofZeros = (mean * mean * weight * (total - weight)) / total;
      return freedom > 0 ? Math.max(0, (state[at + SPREAD] + ofZeros) / freedom) : 0;
    });
  }

  get std(): Float64Array {
    return this.variance.map(Math.sqrt);
  }

  get numNonZeros(): Float64Array {
    return this.each((state, at) => state[at + NONZEROS]);
  }

  get max(): Float64Array {
    return this.extremes(GREATEST, Math.max);
  }

  get min(): Float64Array {
    return this.extremes(LEAST, Math.min);
  }

  get normL2(): Float64Array {
    return this.each((state, at) => Math.sqrt(state[at + SQUARES]));
  }

  get normL1(): Float64Array {
    return this.each((state, at) => state[at + ABSOLUTES]);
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
    this.state = new Float64Array(PARTS * (size + (size & 1)));
    for (let slot = 0; slot < size; slot++) {
      this.state[homeOf(slot) + LEAST] = Number.MAX_VALUE;
      this.state[homeOf(slot) + GREATEST] = -Number.MAX_VALUE;
    }
  }

  private addValues(
    values: Float64Array,
    indices: Int32Array | undefined,
    start: number,
    end: number,
    weight: number,
  ): void {
    const { state, hasNorms } = this;
    for (let k = start; k < end; k++) {
      const value = values[k];
      if (value === 0) continue;
      const at = homeOf(indices ? indices[k] : k - start);
      const total = (state[at + WEIGHT] += weight);
      const gap = value - state[at + MEAN];
      const mean = (state[at + MEAN] += (weight * gap) / total);
      state[at + SPREAD] += weight * (value - mean) * gap;
      if (hasNorms) {
        state[at + SQUARES] += weight * value * value;
        state[at + ABSOLUTES] += weight * Math.abs(value);
      }
      state[at + NONZEROS]++;
      if (value < state[at + LEAST]) state[at + LEAST] = value;
      if (value > state[at + GREATEST]) state[at + GREATEST] = value;
    }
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
        const wanted = Math.min(1 + (to - from) / CHUNK_VALUES, runtime.threads);
        const chunkSlots = 2 * Math.ceil(size / 2 / Math.floor(wanted));
        runtime.withArena((arena) =>
          runtime.parallel(
            "summarizeRows",
            { chunks: Math.ceil(size / chunkSlots) },
            chunkSlots,
            size,
            end - first,
            arena.copy(values.subarray(from, to)).address,
            arena.copy(offsets.subarray(first, end + 1)).address,
            sparse ? arena.copy(sparse.indices.subarray(from, to)).address : 0,
            arena.copy(weights.subarray(first, end)).address,
            this.hasNorms,
            state.address,
          ),
        );
      }
      this.state.set(state.view());
    });
  }

  private extremes(part: number, pick: (a: number, b: number) => number): Float64Array {
    return this.each((state, at) =>
      state[at + NONZEROS] < this.count ? pick(0, state[at + part]) : state[at + part],
    );
  }

  private each(statistic: (state: Float64Array, at: number) => number): Float64Array {
    const { size, state } = this;
    if (size !== undefined) {
      const values = new Float64Array(size);
      for (let slot = 0; slot < size; slot++) values[slot] = statistic(state, homeOf(slot));
      return values;
    }
    const message = `${this.task} has nothing to summarize: \`${this.column}\` has no row with a weight above 0.`;
    throw new KindlingError("EMPTY_DATASET", message);
  }
}
