import { KindlingError } from "@kindling/core";
import { formatDouble } from "@kindling/core/internal";

/** A dense or a sparse vector of doubles. */
export type Vector = DenseVector | SparseVector;

/** Whether a value is a {@link Vector}. */
export function isVector(value: unknown): value is Vector {
  return value instanceof DenseVector || value instanceof SparseVector;
}

export const invalidVector = (message: string): KindlingError =>
  new KindlingError("INVALID_VECTOR", message);

/** Takes a Float64Array as it is, and copies anything else that holds only numbers. */
export function toDoubles(values: ArrayLike<number>): Float64Array {
  if (values instanceof Float64Array) return values;
  if (typeof values?.length !== "number") {
    throw invalidVector(`Expected an array of numbers, but got ${String(values)}.`);
  }
  const doubles = new Float64Array(values.length);
  for (let i = 0; i < doubles.length; i++) {
    const value = values[i];
    if (typeof value !== "number") {
      throw invalidVector(
        `Element ${i} must be a number, but it is the ${typeof value} ${String(value)}.`,
      );
    }
    doubles[i] = value;
  }
  return doubles;
}

const list = (values: Float64Array): string => `[${Array.from(values, formatDouble).join(",")}]`;

/** A gibibyte of doubles. Only a sparse vector may be larger. */
export const MAX_DENSE_SIZE = 2 ** 27;

/** Refuses a size for which `user` would need a number for each slot. */
export function checkDenseSize(size: number, user: string): void {
  if (size <= MAX_DENSE_SIZE) return;
  const message = `${user} cannot take ${size} features, which is past the limit of ${MAX_DENSE_SIZE}. Hash or select them into fewer.`;
  throw new KindlingError("LIMIT_EXCEEDED", message);
}

/** What dense and sparse vectors have in common. */
abstract class VectorBase {
  abstract readonly size: number;
  /** The stored values. Treat them as read-only: other vectors and columns may share them. */
  abstract readonly values: Float64Array;

  /** The element at `index`. */
  abstract apply(index: number): number;
  /** Calls `visit` for each stored element, in index order. */
  abstract foreachActive(visit: (index: number, value: number) => void): void;
  abstract get toDense(): DenseVector;

  /** How many elements are stored. */
  get numActives(): number {
    return this.values.length;
  }

  get numNonzeros(): number {
    const { values } = this;
    let count = 0;
    for (let i = 0; i < values.length; i++) if (values[i] !== 0) count++;
    return count;
  }

  /** The index of the first largest element, or -1 if there is none. */
  get argmax(): number {
    if (this.size === 0) return -1;
    let [best, largest, firstZero] = [0, this.apply(0), 0];
    this.foreachActive((index, value) => {
      if (index === firstZero && value !== 0) firstZero++;
      if (value > largest) [best, largest] = [index, value];
    });
    return largest <= 0 && firstZero < this.size ? firstZero : best;
  }

  /** This vector without its zeros. */
  get toSparse(): SparseVector {
    const indices = new Int32Array(this.numNonzeros);
    const values = new Float64Array(indices.length);
    let at = 0;
    this.foreachActive((index, value) => {
      if (value === 0) return;
      indices[at] = index;
      values[at++] = value;
    });
    return new SparseVector(this.size, indices, values);
  }

  /** This vector in whichever form takes less room. */
  get compressed(): Vector {
    return isSmallerSparse(this.numNonzeros, this.size) ? this.toSparse : this.toDense;
  }

  /** This same vector. Spark's mllib has vectors of its own, which this converts. */
  get asML(): this {
    return this;
  }

  /** Every element, in a new array. */
  toArray(): number[] {
    return Array.from(this.toDense.values);
  }

  /** The dot product with a vector of the same size. */
  dot(other: Vector): number {
    requireSameSize(this, other);
    const [fewer, more] = other.numActives < this.numActives ? [other, this] : [this, other];
    let sum = 0;
    fewer.foreachActive((index, value) => (sum += value * more.apply(index)));
    return sum;
  }

  /** Whether the elements are the same, dense or sparse. */
  equals(other: unknown): boolean {
    if (!isVector(other) || other.size !== this.size) return false;
    const [a, b] = [this.toSparse, other.toSparse];
    return (
      a.numActives === b.numActives &&
      a.values.every((value, k) => Object.is(value, b.values[k]) && a.indices[k] === b.indices[k])
    );
  }

  protected checkIndex(index: number): void {
    if (Number.isInteger(index) && index >= 0 && index < this.size) return;
    throw invalidVector(`Index ${index} is outside a vector of size ${this.size}.`);
  }
}

/** Spark's rule for choosing a form, by the bytes that each takes on the JVM. */
export function isSmallerSparse(numNonzeros: number, size: number): boolean {
  return 12 * numNonzeros + 28 < 8 * size + 12;
}

export function requireSameSize(a: { size: number }, b: { size: number }): void {
  if (a.size !== b.size) throw invalidVector(`The sizes differ: ${a.size} and ${b.size}.`);
}

/** A vector that stores every element. */
export class DenseVector extends VectorBase {
  // Fields that are only declared cost no second store, and a scorer makes several vectors a row.
  declare readonly values: Float64Array;

  constructor(values: ArrayLike<number>) {
    super();
    this.values = toDoubles(values);
  }

  get size(): number {
    return this.values.length;
  }

  get toDense(): DenseVector {
    return this;
  }

  apply(index: number): number {
    this.checkIndex(index);
    return this.values[index];
  }

  foreachActive(visit: (index: number, value: number) => void): void {
    for (let i = 0; i < this.values.length; i++) visit(i, this.values[i]);
  }

  copy(): DenseVector {
    return new DenseVector(this.values.slice());
  }

  override toString(): string {
    return list(this.values);
  }

  /** A plain array. */
  toJSON(): number[] {
    return this.toArray();
  }
}

function areRising(indices: Int32Array, limit: number): boolean {
  let previous = -1;
  for (let k = 0; k < indices.length; previous = indices[k++])
    if (indices[k] <= previous) return false;
  return previous < limit;
}

/** A vector that stores some elements, by rising index; the rest are zero. */
export class SparseVector extends VectorBase {
  declare readonly size: number;
  declare readonly indices: Int32Array;
  declare readonly values: Float64Array;

  constructor(size: number, indices: ArrayLike<number>, values: ArrayLike<number>) {
    super();
    this.size = size;
    const doubles = toDoubles(values);
    if (!(Number.isInteger(size) && size >= 0 && size < 2 ** 31)) {
      throw invalidVector(
        `A vector's size must be a whole number from 0 to 2^31 - 1, not ${size}.`,
      );
    }
    if (indices.length !== values.length) {
      throw invalidVector(`There are ${indices.length} indices for ${values.length} values.`);
    }
    if (!(indices instanceof Int32Array && areRising(indices, size))) this.checkIndices(indices);
    this.indices = indices instanceof Int32Array ? indices : Int32Array.from(indices);
    this.values = doubles;
  }

  get toDense(): DenseVector {
    checkDenseSize(this.size, "A dense vector");
    const dense = new Float64Array(this.size);
    for (let k = 0; k < this.values.length; k++) dense[this.indices[k]] = this.values[k];
    return new DenseVector(dense);
  }

  apply(index: number): number {
    this.checkIndex(index);
    let low = 0;
    for (let high = this.indices.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.indices[middle] < index) low = middle + 1;
      else high = middle;
    }
    return this.indices[low] === index ? this.values[low] : 0;
  }

  foreachActive(visit: (index: number, value: number) => void): void {
    for (let k = 0; k < this.values.length; k++) visit(this.indices[k], this.values[k]);
  }

  copy(): SparseVector {
    return new SparseVector(this.size, this.indices.slice(), this.values.slice());
  }

  override toString(): string {
    return `(${this.size},[${this.indices.join(",")}],${list(this.values)})`;
  }

  toJSON(): { size: number; indices: number[]; values: number[] } {
    return { size: this.size, indices: [...this.indices], values: [...this.values] };
  }

  private checkIndices(indices: ArrayLike<number>): void {
    for (let k = 0, previous = -1; k < indices.length; previous = indices[k++]) {
      this.checkIndex(indices[k]);
      if (indices[k] <= previous)
        throw invalidVector(`Indices must rise, but ${indices[k]} follows ${previous}.`);
    }
  }
}
