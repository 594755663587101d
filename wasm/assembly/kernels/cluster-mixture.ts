// A table of components holds, for each: its mean m, then -W'm, then the square matrix W that
// whitens it, row by row, then the logarithm of its weighted density at the mean.
import { rowCount, rowIndices, rowValues } from "../cluster/rows";
import { exponentiate } from "../lane-math";
import { centreRow, clear, weightOf } from "../linear/tile";
import { addProduct, addUpperProduct } from "../matrix-product";
import { addF64, atF64, getF64, getI32, setF64 } from "../memory";
import { axpy, dot } from "./vector";

function componentAt(components: usize, size: i32, index: i32): usize {
  return atF64(components, index * (size * (size + 2) + 1));
}

function subtractMean(rows: usize, count: i32, size: i32, mean: usize, target: usize): void {
  for (let i = 0; i < count; i++)
    centreRow(atF64(rows, i * size), size, mean, atF64(target, i * size));
}

/**
 * Parallel. Each row's probability of each component, and the logarithm of its density. The scratch
 * space holds two tiles of rows.
 */
export function mixtureProbabilities(
  chunk: i32,
  scratch: usize,
  chunkRows: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  components: usize,
  k: i32,
  tileRows: i32,
  probabilities: usize,
  logDensities: usize,
): void {
  assert(tileRows > 0 && k > 0);
  const whitened = atF64(scratch, tileRows * numCols);
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let first = chunk * chunkRows; first < end; first += tileRows) {
    const rows = min(tileRows, end - first);
    const shares = atF64(probabilities, first * k);
    for (let j = 0; j < k; j++) {
      const mean = componentAt(components, numCols, j);
      const whitener = atF64(mean, 2 * numCols);
      clear(whitened, rows * numCols);
      if (offsets == 0) {
        subtractMean(atF64(values, first * numCols), rows, numCols, mean, scratch);
        addProduct(
          rows,
          numCols,
          numCols,
          scratch,
          numCols,
          1,
          whitener,
          numCols,
          whitened,
          numCols,
        );
      }
      for (let i = 0; i < rows; i++) {
        const z = atF64(whitened, i * numCols);
        if (offsets != 0) {
          axpy(1, atF64(mean, numCols), z, numCols);
          for (let e = getI32(offsets, first + i); e < getI32(offsets, first + i + 1); e++) {
            axpy(getF64(values, e), atF64(whitener, getI32(indices, e) * numCols), z, numCols);
          }
        }
        setF64(shares, i * k + j, getF64(whitener, numCols * numCols) - 0.5 * dot(z, z, numCols));
      }
    }
    for (let i = 0; i < rows; i++) {
      setF64(logDensities, first + i, normalize(atF64(shares, i * k), k));
    }
  }
}

/** Turns log densities into shares, and gives the log of their sum. Spark adds epsilon to each density. */
function normalize(shares: usize, k: i32): f64 {
  // Only a density that would overflow is scaled down.
  let shift = 0.0;
  for (let j = 0; j < k; j++) shift = max(shift, getF64(shares, j) - 700);
  for (let j = 0; j < k; j++) addF64(shares, j, -shift);
  exponentiate(shares, k);
  let sum = 0.0;
  for (let j = 0; j < k; j++) sum += getF64(shares, j) + f64.EPSILON;
  for (let j = 0; j < k; j++) setF64(shares, j, (getF64(shares, j) + f64.EPSILON) / sum);
  return Math.log(sum) + shift;
}

/**
 * Parallel. For each component, the rows' weighted products (the upper half of a square), their sum
 * and their weight. Dense rows are taken from the component's mean, which keeps digits, and sparse
 * ones from zero. The scratch space holds two tiles of rows.
 */
export function mixtureMoments(
  chunk: i32,
  scratch: usize,
  chunkRows: i32,
  partials: usize,
  stride: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  weights: usize,
  components: usize,
  k: i32,
  tileRows: i32,
  probabilities: usize,
): void {
  const length = numCols * (numCols + 1) + 1;
  assert(k * length <= stride);
  const weighted = atF64(scratch, tileRows * numCols);
  clear(atF64(partials, chunk * stride), stride);
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let first = chunk * chunkRows; first < end; first += tileRows) {
    const rows = min(tileRows, end - first);
    for (let j = 0; j < k; j++) {
      const products = atF64(partials, chunk * stride + j * length);
      const sum = atF64(products, numCols * numCols);
      if (offsets == 0) {
        subtractMean(
          atF64(values, first * numCols),
          rows,
          numCols,
          componentAt(components, numCols, j),
          scratch,
        );
        clear(weighted, rows * numCols);
      }
      for (let row = first; row < first + rows; row++) {
        const weight = weightOf(weights, row) * getF64(probabilities, row * k + j);
        addF64(sum, numCols, weight);
        if (offsets == 0) {
          const start = (row - first) * numCols;
          axpy(weight, atF64(scratch, start), atF64(weighted, start), numCols);
          axpy(weight, atF64(scratch, start), sum, numCols);
          continue;
        }
        const x = rowValues(values, offsets, numCols, row);
        const at = rowIndices(indices, offsets, row);
        const count = rowCount(offsets, numCols, row);
        for (let a = 0; a < count; a++) {
          const scaled = weight * getF64(x, a);
          const line = atF64(products, getI32(at, a) * numCols);
          addF64(sum, getI32(at, a), scaled);
          for (let b = a; b < count; b++) addF64(line, getI32(at, b), scaled * getF64(x, b));
        }
      }
      if (offsets == 0) addUpperProduct(numCols, rows, weighted, scratch, products, numCols);
    }
  }
}
