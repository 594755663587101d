import { sliceColumn, type VectorColumn } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import type { Monitor } from "@kindling/core/internal";
import {
  type Dataset,
  describeSlot,
  InputSchema,
  type Params,
  settledGroupOf,
} from "@kindling/pipeline/internal";
import { QuantileSketches } from "../quantiles.js";
import {
  checkFeatureCount,
  denseValues,
  inputField,
  tallyVectors,
  trimmed,
  type VectorTally,
} from "../vector-stage.js";

/** Rows are read slot by slot, in tiles that stay in cache. */
const TILE_VALUES = 2 ** 15;
const MIN_TILE_ROWS = 16;
const MAX_FEATURES = 2 ** 20;

function sketchingTally(
  size: number,
  relativeError: number,
): VectorTally & { sketches: QuantileSketches } {
  const sketches = new QuantileSketches(size, relativeError);
  const tileRows = Math.max(MIN_TILE_ROWS, Math.floor(TILE_VALUES / size));
  return {
    sketches,
    add(column) {
      for (let row = 0; row < column.length; row += tileRows) {
        const tile = sliceColumn(column, row, Math.min(column.length, row + tileRows));
        const values = denseValues(trimmed(tile as VectorColumn), size);
        for (let slot = 0; slot < size; slot++) sketches.add(slot, values, slot, size);
      }
    },
  };
}

/** Some quantiles of each feature in an estimator's `inputCol`. NaN is passed over. */
export async function slotQuantiles(
  stage: Params,
  dataset: Dataset,
  monitor: Monitor,
  probabilities: readonly number[],
  relativeError: number,
): Promise<number[][]> {
  const { sketches } = await tallyVectors(stage, dataset, monitor, (size) => {
    checkFeatureCount(size, MAX_FEATURES, monitor.task);
    return sketchingTally(size, relativeError);
  });
  const quantiles = sketches.close().map((sketch) => sketch.quantiles(probabilities));
  if (quantiles.every((found) => found !== undefined)) return quantiles;
  const field = inputField(stage, new InputSchema(dataset.schema));
  const slot = describeSlot(field.name, await settledGroupOf(field), quantiles.indexOf(undefined));
  throw new KindlingError(
    "INVALID_INPUT_VALUE",
    `${monitor.task} finds no quantiles of ${slot}, which is NaN in every row.`,
  );
}
