import { addStripProducts, STRIP_ROWS, stripAt, turnRows } from "../linear/strips";
import { centredEntry, clear, weightOf } from "../linear/tile";
import { addF64, atF64, getF64, getI32 } from "../memory";
import { axpy } from "./vector";

/** Parallel. Adds `count` partial sums into the first, in order, `span` elements a chunk. */
export function addPartialSums(
  chunk: i32,
  _scratch: usize,
  span: i32,
  partials: usize,
  stride: i32,
  length: i32,
  count: i32,
): void {
  const total = atF64(partials, chunk * span);
  const taken = min(span, length - chunk * span);
  for (let part = 1; part < count; part++) axpy(1, atF64(total, part * stride), total, taken);
}

/**
 * Parallel. The weighted sum of each column less its shift, then the sums of the squares. With
 * `groups`, which numbers each row, there is such a pair for each group. Only the stored elements
 * of a sparse matrix are shifted.
 */
export function shiftedColumnSums(
  chunk: i32,
  _scratch: usize,
  chunkRows: i32,
  partials: usize,
  stride: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  weights: usize,
  groups: usize,
  shifts: usize,
): void {
  const partial = atF64(partials, chunk * stride);
  clear(partial, stride);
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let row = chunk * chunkRows; row < end; row++) {
    const weight = weightOf(weights, row);
    if (weight == 0) continue;
    const group = groups == 0 ? 0 : (getF64(groups, row) as i32);
    assert(2 * (group + 1) * numCols <= stride);
    const sums = atF64(partial, 2 * group * numCols);
    const squares = atF64(sums, numCols);
    if (offsets == 0) {
      addDenseMoments(atF64(values, row * numCols), numCols, weight, shifts, sums, squares);
      continue;
    }
    for (let entry = getI32(offsets, row); entry < getI32(offsets, row + 1); entry++) {
      const column = getI32(indices, entry);
      const value = centredEntry(values, entry, shifts, column);
      addF64(sums, column, weight * value);
      addF64(squares, column, weight * value * value);
    }
  }
}

function addDenseMoments(
  row: usize,
  width: i32,
  weight: f64,
  shifts: usize,
  sums: usize,
  squares: usize,
): void {
  const weights = f64x2.splat(weight);
  const pairedBytes = ((width & ~1) as usize) << 3;
  for (let at: usize = 0; at < pairedBytes; at += 16) {
    const value = f64x2.sub(v128.load(row + at), v128.load(shifts + at));
    const weighted = f64x2.mul(weights, value);
    v128.store(sums + at, f64x2.add(v128.load(sums + at), weighted));
    v128.store(squares + at, f64x2.add(v128.load(squares + at), f64x2.mul(weighted, value)));
  }
  if (width & 1) {
    const value = getF64(row, width - 1) - getF64(shifts, width - 1);
    addF64(sums, width - 1, weight * value);
    addF64(squares, width - 1, weight * value * value);
  }
}

/**
 * Parallel. Adds to the lower triangle of the weighted Gram matrix of the centred columns, with the
 * label as one more column; `centres` has the label's last. Each partial sum is a whole square,
 * shared by `bands` chunks that take turns at its rows, so that a wide one still fills every core.
 * For a dense matrix the scratch space holds two strips a column, and five more.
 */
export function addGram(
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
  labels: usize,
  weights: usize,
  centres: usize,
  firstRow: i32,
  bands: i32,
): void {
  const size = numCols + 1;
  assert(stride >= size * size && (offsets == 0 || bands == 1));
  const band = chunk % bands;
  const gram = atF64(partials, (chunk / bands) * stride);
  const start = firstRow + (chunk / bands) * chunkRows;
  const end = min(numRows, start + chunkRows);
  const labelCentre = getF64(centres, numCols);

  if (offsets != 0) {
    const byLabel = atF64(gram, numCols * size);
    for (let row = start; row < end; row++) {
      const weight = weightOf(weights, row);
      const label = getF64(labels, row) - labelCentre;
      const first = getI32(offsets, row);
      addF64(byLabel, numCols, weight * label * label);
      for (let entry = first; entry < getI32(offsets, row + 1); entry++) {
        const column = getI32(indices, entry);
        const weighted = weight * centredEntry(values, entry, centres, column);
        addF64(byLabel, column, weighted * label);
        const target = atF64(gram, column * size);
        for (let other = first; other <= entry; other++) {
          const otherColumn = getI32(indices, other);
          addF64(target, otherColumn, weighted * centredEntry(values, other, centres, otherColumn));
        }
      }
    }
    return;
  }

  const plain = scratch;
  const weighted = weights == 0 ? plain : stripAt(scratch, size + 3);
  // Stray subnormal numbers would slow the products.
  clear(stripAt(plain, size), 3 * STRIP_ROWS);
  for (let first = start; first < end; first += STRIP_ROWS) {
    const count = min(STRIP_ROWS, end - first);
    const rows = atF64(values, first * numCols);
    const y = atF64(labels, first);
    turnRows(rows, count, numCols, centres, y, 0, plain);
    if (weights != 0) turnRows(rows, count, numCols, centres, y, atF64(weights, first), weighted);
    for (let top = 2 * band; top < size; top += 2 * bands) {
      const height = min(2, size - top);
      const target = atF64(gram, top * size);
      addStripProducts(height, top + height, count, stripAt(weighted, top), plain, target, size);
    }
  }
}
