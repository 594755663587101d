import { KindlingError } from "@kindling/core";
import {
  inputCol,
  inputCols,
  outputCol,
  outputCols,
  type Params,
  shortName,
} from "@kindling/pipeline/internal";

/** The params of a stage that takes either one column or several. */
export const columnPairParams = { inputCol, outputCol, inputCols, outputCols };

/** The error for params that are each valid but do not fit together. */
export function conflictingParams(stage: Params, problem: string): KindlingError {
  return new KindlingError("CONFLICTING_PARAMETERS", `${shortName(stage.className)} ${problem}.`);
}

/** Each input column with its output, whichever way they were given. */
export function columnPairs(stage: Params): { from: string; to: string }[] {
  const isSingle = stage.isSet("inputCol");
  if (isSingle === stage.isSet("inputCols")) {
    throw conflictingParams(
      stage,
      `needs either inputCol or inputCols to be set${isSingle ? ", not both" : ""}`,
    );
  }
  if (stage.isSet(isSingle ? "outputCols" : "outputCol")) {
    throw conflictingParams(stage, "takes outputCol with inputCol, and outputCols with inputCols");
  }
  if (isSingle)
    return [{ from: stage.getOrDefault("inputCol"), to: stage.getOrDefault("outputCol") }];
  const [inputs, outputs] = ["inputCols", "outputCols"].map((name) =>
    stage.getOrDefault<string[]>(name),
  );
  if (inputs.length !== outputs.length) {
    throw conflictingParams(
      stage,
      `has ${inputs.length} inputCols but ${outputs.length} outputCols`,
    );
  }
  return inputs.map((from, i) => ({ from, to: outputs[i] }));
}

/** The pairs of a fitted model, which must be as many as it learned. */
export function fittedPairs(
  model: Params,
  count: number,
  pairs = columnPairs(model),
): { from: string; to: string }[] {
  if (pairs.length === count) return pairs;
  throw conflictingParams(
    model,
    `was fitted on ${count} column(s), but is set to read ${pairs.length}`,
  );
}

/** Refuses a pair of params unless the first is less than the second. */
export function checkBelow(stage: Params, lesser: string, greater: string): void {
  const [low, high] = [lesser, greater].map((name) => stage.getOrDefault<number>(name));
  if (!(low < high))
    throw conflictingParams(
      stage,
      `needs ${lesser} to be below ${greater}, but they are ${low} and ${high}`,
    );
}
