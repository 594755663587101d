import { KindlingError } from "@kindling/core";
import { type Instances, type UnpackedRows, Workspace } from "@kindling/pipeline/training";
import type { Block } from "@kindling/wasm";
import type { TrainingRows } from "../training/settings.js";

/** The error for an indicator column that leaves no rows held out, or no others. */
export function emptySide(column: string, isHeld: boolean): KindlingError {
  return new KindlingError(
    "EMPTY_DATASET",
    `\`${column}\` is ${!isHeld} in every row, which leaves none to ` +
      `${isHeld ? "validate" : "train"} on. It should be true only for the rows to hold out.`,
  );
}

/** The rows to train on and those to validate on, by the instances' first extra column. */
export function holdOut(
  instances: Instances<UnpackedRows>,
): [training: TrainingRows, held: TrainingRows] {
  const { features, labels, weights, extras, fields } = instances;
  return instances.workspace.reuse("held-out rows", (arena) => {
    // Packing checks the values, which has to happen while the rows still have their numbers.
    features.verify();
    const side = (isHeld: boolean): TrainingRows => {
      const flags = extras[0].view();
      const rows = Int32Array.from(flags.keys()).filter((row) => (flags[row] !== 0) === isHeld);
      if (rows.length === 0) throw emptySide(fields.extras[0].name, isHeld);
      const pick = (block: Block<Float64Array>): Block<Float64Array> => {
        const values = block.view();
        return arena.copy(Float64Array.from(rows, (row) => values[row]));
      };
      return {
        features: features.select(rows),
        labels: pick(labels),
        weights: weights && pick(weights),
        workspace: new Workspace(arena),
      };
    };
    return [side(false), side(true)];
  });
}
