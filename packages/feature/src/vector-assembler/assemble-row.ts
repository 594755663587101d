import { DenseVector, SparseVector, type Vector } from "@kindling/linalg";
import { isSmallerSparse, rowDoubles, rowIndices } from "@kindling/linalg/internal";

/** The elements of the row at hand that are not zero. They grow to hold the longest row so far. */
let scratch = { indices: new Int32Array(256), values: new Float64Array(256) };

/** Numbers and vectors end to end, in the smaller form, or `undefined` if one is NaN or of another kind. */
export function assembleRow(parts: readonly unknown[]): Vector | undefined {
  const { indices, values } = scratch;
  let size = 0;
  let count = 0;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === "number") {
      if (Number.isNaN(part)) return undefined;
      if (part !== 0) {
        indices[count] = size;
        values[count++] = part;
      }
      size++;
    } else if (part instanceof SparseVector) {
      const { indices: slots, values: stored } = part;
      for (let k = 0; k < stored.length; k++) {
        if (stored[k] === 0) continue;
        indices[count] = size + slots[k];
        values[count++] = stored[k];
      }
      size += part.size;
    } else if (part instanceof DenseVector) {
      const { values: stored } = part;
      for (let k = 0; k < stored.length; k++, size++) {
        if (stored[k] === 0) continue;
        indices[count] = size;
        values[count++] = stored[k];
      }
    } else {
      return undefined;
    }
  }
  if (count > values.length) {
    // What was written past the end is lost.
    scratch = { indices: new Int32Array(2 * count), values: new Float64Array(2 * count) };
    return assembleRow(parts);
  }
  if (!isSmallerSparse(count, size)) {
    const all = rowDoubles(size);
    for (let k = 0; k < count; k++) all[indices[k]] = values[k];
    return new DenseVector(all);
  }
  const slots = rowIndices(count);
  const stored = rowDoubles(count);
  for (let k = 0; k < count; k++) {
    slots[k] = indices[k];
    stored[k] = values[k];
  }
  return new SparseVector(size, slots, stored);
}
