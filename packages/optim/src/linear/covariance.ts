import { checkpoint } from "@kindling/core/internal";
import { matrixArguments, triangleIndex } from "@kindling/linalg/packed";
import { runtime } from "@kindling/wasm";
import { columnMoments } from "./column-moments.js";
import { PartialSums, STRIP_BYTES } from "./partial-sums.js";
import { type LabeledRows, labelsAsRows } from "./weighted-rows.js";

/** Weighted moments of the features and, as one more column after them, the label. */
export interface Covariance {
  readonly totalWeight: number;
  readonly mean: Float64Array;
  /** The lower triangle, row by row, of the mean products of distances from the mean. */
  readonly triangle: Float64Array;
}

/** Multiplications between two chances to cancel. */
const ROUND_WORK = 1 << 30;
/** From this many columns, the few partial sums that fit in memory are each shared by threads. */
const WIDE = 256;
const WIDE_CHUNKS = 16;

/**
 * The weighted sums of products of the columns less their centres, with the label as the last.
 * They fill the lower triangle of a square, row by row.
 */
export function gramSums(
  { features, labels, weights }: LabeledRows,
  centres: Float64Array,
  signal?: AbortSignal,
): Promise<Float64Array> {
  const size = features.numCols + 1;
  const { numRows } = features;
  const work = (numRows * (features.values.length / numRows + 1) ** 2) / 2;

  return runtime.withArena(async (arena) => {
    const sums = new PartialSums(arena, features, size * size, work);
    const [, partials, stride] = sums.arguments;
    const bands = size >= WIDE && !features.sparse ? Math.ceil(WIDE_CHUNKS / sums.chunks) : 1;
    const chunkRows = Math.ceil(sums.chunkRows / Math.ceil(work / ROUND_WORK));
    const job = {
      chunks: sums.chunks * bands,
      scratchBytes: features.sparse ? 0 : STRIP_BYTES * (2 * size + 3),
    };
    const columns = [labels.address, weights?.address ?? 0, arena.copy(centres).address] as const;
    for (let first = 0; first < numRows; first += chunkRows * sums.chunks) {
      const operands = [...matrixArguments(features), ...columns, first, bands] as const;
      runtime.parallel("addGram", job, chunkRows, partials, stride, ...operands);
      await checkpoint(signal);
    }
    return sums.total().slice();
  });
}

/** Sums the Gram matrix about the means, so that no digits cancel afterwards. */
export async function covariance(rows: LabeledRows, signal?: AbortSignal): Promise<Covariance> {
  const [ofFeatures, ofLabel] = [columnMoments(rows), columnMoments(labelsAsRows(rows))];
  const { totalWeight } = ofLabel;
  const size = rows.features.numCols + 1;
  const mean = Float64Array.from([...ofFeatures.mean, ...ofLabel.mean]);
  const centres = Float64Array.from([...ofFeatures.centres, ...ofLabel.centres]);
  const gram = await gramSums(rows, centres, signal);
  const offsets = mean.map((value, j) => value - centres[j]);
  const triangle = new Float64Array(triangleIndex(size, 0));
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      triangle[at++] = gram[i * size + j] / totalWeight - offsets[i] * offsets[j];
    }
  }
  return { totalWeight, mean, triangle };
}
