import { addF64, atF64, atI32, getF64, getI32, setF64 } from "../memory";

/** The sum of `x[i] * y[i]`. */
export function dot(x: usize, y: usize, length: i32): f64 {
  assert(length >= 0);
  // Two accumulators, so that an addition need not wait for the one before it.
  let front = f64x2.splat(0);
  let back = f64x2.splat(0);
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const left = atF64(x, i);
    const right = atF64(y, i);
    front = f64x2.add(front, f64x2.mul(v128.load(left), v128.load(right)));
    back = f64x2.add(back, f64x2.mul(v128.load(left, 16), v128.load(right, 16)));
  }
  const lanes = f64x2.add(front, back);
  let sum = f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
  for (; i < length; i++) sum += getF64(x, i) * getF64(y, i);
  return sum;
}

/** `y[i] += factor * x[i]`. */
export function axpy(factor: f64, x: usize, y: usize, length: i32): void {
  assert(length >= 0);
  const factors = f64x2.splat(factor);
  for (const end = atF64(x, length & ~7); x < end; x += 64, y += 64) {
    v128.store(y, f64x2.add(v128.load(y), f64x2.mul(factors, v128.load(x))));
    v128.store(y, f64x2.add(v128.load(y, 16), f64x2.mul(factors, v128.load(x, 16))), 16);
    v128.store(y, f64x2.add(v128.load(y, 32), f64x2.mul(factors, v128.load(x, 32))), 32);
    v128.store(y, f64x2.add(v128.load(y, 48), f64x2.mul(factors, v128.load(x, 48))), 48);
  }
  for (const end = atF64(x, length & 6); x < end; x += 16, y += 16)
    v128.store(y, f64x2.add(v128.load(y), f64x2.mul(factors, v128.load(x))));
  if (length & 1) addF64(y, 0, factor * load<f64>(x));
}

/** The sum of `values[k] * y[indices[k]]`. */
export function sparseDot(values: usize, indices: usize, count: i32, y: usize): f64 {
  let sum = 0.0;
  for (let k = 0; k < count; k++) sum += getF64(values, k) * getF64(y, getI32(indices, k));
  return sum;
}

/** `y[indices[k]] += factor * values[k]`. */
export function sparseAxpy(factor: f64, values: usize, indices: usize, count: i32, y: usize): void {
  for (let k = 0; k < count; k++) addF64(y, getI32(indices, k), factor * getF64(values, k));
}

/**
 * Parallel. Each row's product with `weights`, for `chunkRows` rows a chunk. The matrix is dense
 * and row-major when `offsets` is 0, and CSR otherwise.
 */
export function multiplyRows(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  weights: usize,
  products: usize,
): void {
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let row = chunk * chunkRows; row < end; row++) {
    if (offsets == 0) {
      setF64(products, row, dot(atF64(values, row * numCols), weights, numCols));
    } else {
      const start = getI32(offsets, row);
      const count = getI32(offsets, row + 1) - start;
      setF64(products, row, sparseDot(atF64(values, start), atI32(indices, start), count, weights));
    }
  }
}
