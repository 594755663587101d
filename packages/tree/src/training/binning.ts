import { KindlingError } from "@kindling/core";
import { matrixArguments, type PackedMatrix, rowChunks } from "@kindling/linalg/packed";
import type { UnpackedRows } from "@kindling/pipeline/training";
import { type Arena, runtime } from "@kindling/wasm";
import { FeatureKind, type FeatureRecord, MAX_ROWS, writeFeatures } from "./records.js";
import type { FeatureKinds, TrainingRows, TreeSettings } from "./settings.js";
import { findThresholds } from "./thresholds.js";

/** How a row of bins is laid out. */
export interface BinLayout extends FeatureKinds {
  readonly features: readonly FeatureRecord[];
  /** The address of `features` in Wasm memory. */
  readonly address: number;
  /** A continuous feature without a threshold takes no column. */
  readonly numColumns: number;
  readonly binBytes: number;
}

/** How Spark cuts each feature into bins. */
export interface Binning extends BinLayout {
  readonly thresholds: readonly Float64Array[];
  readonly totalWeight: number;
}

type BinningSettings = FeatureKinds & Pick<TreeSettings, "maxBins" | "numClasses" | "seed">;

export function planBinning(arena: Arena, rows: TrainingRows, settings: BinningSettings): Binning {
  const { categories, nameOf, numClasses, seed } = settings;
  const { numRows } = rows.features;
  checkSizes(rows.features, settings);
  const numBins = Math.min(settings.maxBins, numRows);
  const totalWeight = rows.weights?.view().reduce((sum, weight) => sum + weight, 0) ?? numRows;
  const thresholds = findThresholds(rows, { numBins, totalWeight, seed, categories });

  const padded = arena.reserve(
    Float64Array,
    thresholds.reduce((sum, { length }) => sum + spanOf(length), 0),
  );
  const target = padded.view().fill(Infinity);
  let [at, numColumns, widest] = [0, 0, 0];
  const features = thresholds.map((cuts, feature): FeatureRecord => {
    const numCategories = categories.get(feature) ?? 0;
    const { kind, numSplits, numCells } = numCategories
      ? categoricalShape(numCategories, numClasses, numBins)
      : { kind: FeatureKind.continuous, numSplits: cuts.length, numCells: cuts.length + 1 };
    const record = {
      kind,
      numSplits,
      numCells: numSplits > 0 ? numCells : 0,
      numBins: kind === FeatureKind.unordered ? numSplits : numSplits + 1,
      numCategories,
      column: numCategories > 0 || numSplits > 0 ? numColumns++ : -1,
      thresholds: padded.address + 8 * at,
      span: spanOf(cuts.length),
    };
    target.set(cuts, at);
    at += record.span;
    widest = Math.max(widest, numCategories, cuts.length + 1);
    return record;
  });
  const binBytes = widest <= 2 ** 8 ? 1 : widest <= 2 ** 16 ? 2 : 4;
  const address = writeFeatures(arena, features);
  return { features, address, thresholds, numColumns, binBytes, totalWeight, categories, nameOf };
}

/** The length to which the kernel wants thresholds padded. */
export const spanOf = (count: number): number =>
  count === 0 ? 0 : Math.max(8, 2 ** (32 - Math.clz32(count)));

function categoricalShape(
  numCategories: number,
  numClasses: number,
  numBins: number,
): Pick<FeatureRecord, "kind" | "numSplits" | "numCells"> {
  // With more than two classes, every subset is tried if the subsets fit in the bins.
  const mostUnordered = Math.floor(Math.log((numBins >> 1) + 1) / Math.LN2 + 1);
  if (numClasses > 2 && numCategories > 1 && numCategories <= mostUnordered) {
    const numSplits = 2 ** (numCategories - 1) - 1;
    return { kind: FeatureKind.unordered, numSplits, numCells: numCategories + numSplits + 1 };
  }
  // Spark leaves a lone category all its bins, which count against `maxMemoryInMB`.
  const numCells = numCategories > 1 ? numCategories : numBins;
  return { kind: FeatureKind.ordered, numSplits: numCells - 1, numCells };
}

function describe({ nameOf }: FeatureKinds, feature: number): string {
  return `categorical ${nameOf?.(feature) ?? `feature ${feature}`}`;
}

export function checkShape({ numRows, numCols }: UnpackedRows): void {
  if (numCols === 0) {
    throw new KindlingError("EMPTY_FEATURES", "A tree needs features, but the vectors are empty.");
  }
  if (numRows > MAX_ROWS) {
    const message = `A tree learns from at most ${MAX_ROWS} rows, not ${numRows}. Use a sample.`;
    throw new KindlingError("TOO_MANY_ROWS", message);
  }
}

function checkSizes(rows: UnpackedRows, settings: BinningSettings): void {
  const { numRows, numCols } = rows;
  checkShape(rows);
  let [widest, most] = [0, 0];
  for (const [feature, count] of settings.categories) {
    if (count > most) [widest, most] = [feature, count];
    if (feature < numCols) continue;
    const message = `There is no ${describe(settings, feature)}: the rows have ${numCols} features.`;
    throw new KindlingError("INVALID_CATEGORY", message);
  }
  if (most <= Math.min(settings.maxBins, numRows)) return;
  const remedy =
    most > numRows
      ? `there are only ${numRows} rows, and maxBins cannot exceed them. Add rows`
      : `maxBins is ${settings.maxBins}. Set maxBins to at least ${most}`;
  throw new KindlingError(
    "TOO_FEW_BINS",
    `The ${describe(settings, widest)} has ${most} values, each of which needs a bin, but ` +
      `${remedy}, or leave the feature out.`,
  );
}

/** Turns the rows into rows of bins, and gives their address. */
export function binRows(arena: Arena, rows: UnpackedRows, binning: BinLayout): number {
  const { numRows, numCols } = rows;
  const rowBytes = binning.numColumns * binning.binBytes;
  const bins = arena.zeros(Uint8Array, numRows * rowBytes).address;
  const zeroRow = arena.zeros(Uint8Array, rowBytes).address;
  runtime.withArena((temporary) => {
    const zeros = { numRows: 1, numCols, values: temporary.zeros(Float64Array, numCols) };
    binMatrix(zeros, binning, 0, zeroRow);
  });
  for (const slice of rows.packedSlices())
    binMatrix(slice.rows, binning, zeroRow, bins + slice.firstRow * rowBytes);
  return bins;
}

/** Copies rows of one-byte bins into a run for each column, and gives their address. */
export function transposeBins(
  arena: Arena,
  bins: number,
  numRows: number,
  numColumns: number,
): number {
  const { address } = arena.reserve(Uint8Array, numRows * numColumns);
  const chunkRows = Math.ceil(2 ** 19 / numColumns);
  const work = { chunks: Math.ceil(numRows / chunkRows) };
  runtime.parallel("treeTransposeBins", work, chunkRows, numRows, bins, numColumns, address);
  return address;
}

/** @param zeroRow The bins of a row of zeros, from which a sparse row starts. */
function binMatrix(
  matrix: PackedMatrix,
  binning: BinLayout,
  zeroRow: number,
  target: number,
): void {
  const { chunks, chunkRows } = rowChunks(matrix);
  runtime.withArena((arena) => {
    const faults = arena.zeros(Int32Array, chunks);
    runtime.parallel(
      "treeBinRows",
      { chunks },
      chunkRows,
      ...matrixArguments(matrix),
      binning.address,
      binning.numColumns * binning.binBytes,
      binning.binBytes,
      zeroRow,
      target,
      faults.address,
    );
    const fault = faults.view().find((element) => element > 0);
    if (fault) throw unknownCategory(matrix, binning, fault - 1);
  });
}

function unknownCategory(matrix: PackedMatrix, binning: BinLayout, element: number): KindlingError {
  const feature = matrix.sparse?.indices.view()[element] ?? element % matrix.numCols;
  return new KindlingError(
    "INVALID_CATEGORY",
    `The ${describe(binning, feature)} takes values from 0 to ` +
      `${binning.features[feature].numCategories - 1}, but a row has ${matrix.values.view()[element]}. ` +
      "Number its categories from 0, as VectorIndexer and StringIndexer do.",
  );
}
