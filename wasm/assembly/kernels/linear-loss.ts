import {
  hingeLoss,
  huberLoss,
  logisticLoss,
  softmaxLoss,
  squaredLoss,
  survivalLoss,
} from "../linear/losses";
import {
  addDenseGradient,
  addDenseMargins,
  addRows,
  addSparseGradient,
  addSparseMargins,
  centreRow,
  clear,
  fillRows,
} from "../linear/tile";
import { addProduct } from "../matrix-product";
import { atF64, atI32 } from "../memory";

/** In the order of `LOSS_KINDS` in @kindling/optim. */
enum Loss {
  Logistic,
  Softmax,
  Squared,
  Huber,
  Hinge,
  Survival,
}

/**
 * Parallel. The loss of a linear model and its gradient, in one pass over the rows.
 *
 * `coefficients` holds `numMargins` for each column, then as many intercepts. A chunk's partial sum
 * has the gradient in the same order, then the loss, then the derivative by `scale`. The scratch
 * space holds a tile's margins and, for a dense matrix with several margins, a copy of the tile.
 */
export function linearLoss(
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
  coefficients: usize,
  numMargins: i32,
  tileRows: i32,
  loss: i32,
  shape: f64,
  scale: f64,
): void {
  assert(tileRows > 0 && tileRows % 4 == 0 && stride >= (numCols + 1) * numMargins + 2);
  assert(offsets != 0 || centres != 0);
  const gradient = atF64(partials, chunk * stride);
  const byIntercept = atF64(gradient, numCols * numMargins);
  const totals = atF64(byIntercept, numMargins);
  const margins = scratch;
  const copy = atF64(scratch, tileRows * numMargins);
  clear(gradient, stride);

  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let first = chunk * chunkRows; first < end; first += tileRows) {
    const count = min(tileRows, end - first);
    const rows = offsets == 0 ? atF64(values, first * numCols) : atI32(offsets, first);
    // The margins fetch one half of the next tile, and the gradient the other.
    const pace: usize = first + 2 * tileRows <= end ? 32 : 0;
    const ahead = atF64(rows, pace == 0 ? 0 : count * numCols);
    fillRows(margins, count, atF64(coefficients, numCols * numMargins), numMargins);
    if (offsets != 0) {
      addSparseMargins(values, rows, indices, count, centres, coefficients, numMargins, margins);
    } else if (numMargins == 1) {
      addDenseMargins(rows, count, numCols, centres, coefficients, margins, ahead, pace);
    } else {
      for (let i = 0; i < count; i++) {
        centreRow(atF64(rows, i * numCols), numCols, centres, atF64(copy, i * numCols));
      }
      const k = numMargins;
      addProduct(count, k, numCols, copy, numCols, 1, coefficients, k, margins, k);
    }

    const y = atF64(labels, first);
    const w = weights == 0 ? 0 : atF64(weights, first);
    if (loss == Loss.Logistic) logisticLoss(margins, count, y, w, totals);
    else if (loss == Loss.Softmax) softmaxLoss(margins, count, numMargins, y, w, totals);
    else if (loss == Loss.Squared) squaredLoss(margins, count, y, w, shape, scale, totals);
    else if (loss == Loss.Huber) huberLoss(margins, count, y, w, shape, scale, totals);
    else if (loss == Loss.Hinge) hingeLoss(margins, count, y, w, totals);
    else if (loss == Loss.Survival) survivalLoss(margins, count, y, w, scale, totals);
    else unreachable();

    addRows(margins, count, numMargins, byIntercept);
    if (offsets != 0) {
      addSparseGradient(values, rows, indices, count, centres, margins, numMargins, gradient);
    } else if (numMargins == 1) {
      const half = ahead + 4 * count * numCols;
      addDenseGradient(rows, count, numCols, centres, margins, gradient, half, pace);
    } else {
      const k = numMargins;
      addProduct(numCols, k, count, copy, 1, numCols, margins, k, gradient, k);
    }
  }
}
