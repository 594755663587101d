import { KindlingError, type ProgressOptions } from "@kindling/core";
import { ParamMap } from "./params/param.js";
import type { ParamOverrides } from "./params/params.js";

/** The options of `fit` and `evaluate`. */
export interface RunOptions extends ProgressOptions {
  /** Values that stand in for the stage's own, for this call only. */
  readonly params?: ParamOverrides;
}

/** Reads a second argument. Keys that are not options are param names, so that none is ignored. */
export function runOptions(argument: RunOptions | ParamMap = {}): RunOptions {
  if (argument instanceof ParamMap) return { params: argument };
  const { signal, onProgress, params, ...named } = argument;
  if (params instanceof ParamMap && Object.keys(named).length > 0) {
    const message = `\`${Object.keys(named)[0]}\` cannot stand beside a ParamMap. Put it into the map.`;
    throw new KindlingError("INVALID_PARAMETER_VALUE", message);
  }
  return {
    signal,
    onProgress,
    params: params instanceof ParamMap ? params : { ...named, ...params },
  };
}
