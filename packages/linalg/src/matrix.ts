import { KindlingError } from "@kindling/core";
import { formatDouble } from "@kindling/core/internal";
import { DenseVector, requireSameSize, toDoubles, type Vector } from "./vector.js";

/** A dense or a sparse matrix of doubles. */
export type Matrix = DenseMatrix | SparseMatrix;
type Visitor = (row: number, column: number, value: number) => void;

/** Whether a value is a {@link Matrix}. */
export function isMatrix(value: unknown): value is Matrix {
  return value instanceof DenseMatrix || value instanceof SparseMatrix;
}

function ensure(holds: boolean, message: string): void {
  if (!holds) throw new KindlingError("INVALID_MATRIX", message);
}

const isIndex = (index: number, limit: number): boolean =>
  Number.isInteger(index) && index >= 0 && index < limit;

/** What dense and sparse matrices have in common. */
abstract class MatrixBase {
  /** The stored values. Treat them as read-only. */
  readonly values: Float64Array;

  constructor(
    readonly numRows: number,
    readonly numCols: number,
    values: ArrayLike<number>,
    /** Whether the values are stored row by row. */
    readonly isTransposed: boolean,
  ) {
    const isShape = isIndex(numRows, 2 ** 31) && isIndex(numCols, 2 ** 31);
    ensure(isShape, `A matrix cannot be ${numRows} by ${numCols}.`);
    this.values = toDoubles(values);
  }

  /** Calls `visit` for each stored element, in storage order. */
  abstract foreachActive(visit: Visitor): void;
  abstract get transpose(): Matrix;
  protected abstract at(row: number, column: number): number;

  /** The element in a row and column. */
  apply(row: number, column: number): number {
    if (!isIndex(row, this.numRows) || !isIndex(column, this.numCols)) {
      ensure(false, `(${row}, ${column}) is outside a ${this.numRows} by ${this.numCols} matrix.`);
    }
    return this.at(row, column);
  }

  get numActives(): number {
    return this.values.length;
  }

  get numNonzeros(): number {
    return new DenseVector(this.values).numNonzeros;
  }

  /** This matrix, dense and stored column by column. */
  get toDense(): DenseMatrix {
    const values = new Float64Array(this.numRows * this.numCols);
    this.foreachActive((row, column, value) => (values[column * this.numRows + row] = value));
    return new DenseMatrix(this.numRows, this.numCols, values);
  }

  /** This matrix without its zeros, stored column by column. */
  get toSparse(): SparseMatrix {
    const colPtrs = new Int32Array(this.numCols + 1);
    this.foreachActive((_, column, value) => (colPtrs[column + 1] += value === 0 ? 0 : 1));
    for (let j = 0; j < this.numCols; j++) colPtrs[j + 1] += colPtrs[j];
    const next = colPtrs.slice();
    const rowIndices = new Int32Array(colPtrs[this.numCols]);
    const values = new Float64Array(rowIndices.length);
    this.foreachActive((row, column, value) => {
      if (value === 0) return;
      rowIndices[next[column]] = row;
      values[next[column]++] = value;
    });
    return new SparseMatrix(this.numRows, this.numCols, colPtrs, rowIndices, values);
  }

  /** The columns, as dense vectors. */
  get colIter(): DenseVector[] {
    const { numRows, numCols, values } = this.toDense;
    const column = (j: number): Float64Array => values.subarray(j * numRows, (j + 1) * numRows);
    return Array.from({ length: numCols }, (_, j) => new DenseVector(column(j)));
  }

  /** The rows, as dense vectors. */
  get rowIter(): DenseVector[] {
    return this.transpose.colIter;
  }

  /** Every element, column by column, in a new array. */
  toArray(): number[] {
    return Array.from(this.toDense.values);
  }

  /** The product with a vector or a matrix. */
  multiply(other: Vector): DenseVector;
  multiply(other: Matrix): DenseMatrix;
  multiply(other: Vector | Matrix): DenseVector | DenseMatrix {
    if (isMatrix(other)) {
      const columns = other.colIter.flatMap((column) => this.multiply(column).toArray());
      return new DenseMatrix(this.numRows, other.numCols, columns);
    }
    requireSameSize({ size: this.numCols }, other);
    const factors = other.toDense.values;
    const product = new Float64Array(this.numRows);
    this.foreachActive((row, column, value) => (product[row] += value * factors[column]));
    return new DenseVector(product);
  }

  /** Whether the elements are the same, however they are stored. */
  equals(other: unknown): boolean {
    if (!isMatrix(other) || other.numRows !== this.numRows) return false;
    return new DenseVector(this.toDense.values).equals(new DenseVector(other.toDense.values));
  }

  toString(): string {
    const columns = this.colIter.map((column) => column.toArray().map(formatDouble));
    const widths = columns.map((cells) => cells.reduce((w, cell) => Math.max(w, cell.length), 0));
    const line = (i: number): string => columns.map((c, j) => c[i].padEnd(widths[j] + 2)).join("");
    return Array.from({ length: this.numRows }, (_, i) => line(i)).join("\n");
  }

  /** An array of rows. */
  toJSON(): number[][] {
    return this.rowIter.map((row) => row.toArray());
  }
}

/** A matrix that stores every element, column by column unless `isTransposed`. */
export class DenseMatrix extends MatrixBase {
  constructor(numRows: number, numCols: number, values: ArrayLike<number>, isTransposed = false) {
    super(numRows, numCols, values, isTransposed);
    const message = `A ${numRows} by ${numCols} matrix cannot hold ${values.length} values.`;
    ensure(values.length === numRows * numCols, message);
  }

  get transpose(): DenseMatrix {
    return new DenseMatrix(this.numCols, this.numRows, this.values, !this.isTransposed);
  }

  foreachActive(visit: Visitor): void {
    const { values, isTransposed } = this;
    const run = isTransposed ? this.numCols : this.numRows;
    for (let k = 0, outer = 0; k < values.length; outer++) {
      for (let inner = 0; inner < run; inner++, k++) {
        if (isTransposed) visit(outer, inner, values[k]);
        else visit(inner, outer, values[k]);
      }
    }
  }

  protected at(row: number, column: number): number {
    return this.values[
      this.isTransposed ? row * this.numCols + column : column * this.numRows + row
    ];
  }
}

/** A matrix of compressed sparse columns or, if `isTransposed`, of compressed sparse rows. */
export class SparseMatrix extends MatrixBase {
  readonly colPtrs: Int32Array;
  readonly rowIndices: Int32Array;

  constructor(
    numRows: number,
    numCols: number,
    colPtrs: ArrayLike<number>,
    rowIndices: ArrayLike<number>,
    values: ArrayLike<number>,
    isTransposed = false,
  ) {
    super(numRows, numCols, values, isTransposed);
    const [runs, runLength] = isTransposed ? [numRows, numCols] : [numCols, numRows];
    this.colPtrs = Int32Array.from(colPtrs);
    this.rowIndices = Int32Array.from(rowIndices);
    const rises = this.colPtrs.every((start, j) =>
      j === 0 ? start === 0 : start >= colPtrs[j - 1],
    );
    ensure(
      colPtrs.length === runs + 1 && rises && colPtrs[runs] === values.length,
      `colPtrs must be ${runs + 1} offsets that rise from 0 to ${values.length}.`,
    );
    ensure(
      rowIndices.length === values.length && this.rowIndices.every((i) => isIndex(i, runLength)),
      `rowIndices must be ${values.length} indices below ${runLength}.`,
    );
  }

  get transpose(): SparseMatrix {
    const { numRows, numCols, colPtrs, rowIndices, values } = this;
    return new SparseMatrix(numCols, numRows, colPtrs, rowIndices, values, !this.isTransposed);
  }

  foreachActive(visit: Visitor): void {
    for (let outer = 0; outer + 1 < this.colPtrs.length; outer++) {
      for (let k = this.colPtrs[outer]; k < this.colPtrs[outer + 1]; k++) {
        if (this.isTransposed) visit(outer, this.rowIndices[k], this.values[k]);
        else visit(this.rowIndices[k], outer, this.values[k]);
      }
    }
  }

  protected at(row: number, column: number): number {
    const [outer, inner] = this.isTransposed ? [row, column] : [column, row];
    const start = this.colPtrs[outer];
    const found = this.rowIndices.subarray(start, this.colPtrs[outer + 1]).indexOf(inner);
    return found < 0 ? 0 : this.values[start + found];
  }
}
