// How the commands that score choose what a model gives.
import { outlineOf, type Params, shortName, Transformer } from "@kindling/pipeline/internal";
import { KindlingError } from "@kindling/core";
import { load, type ScorerOptions } from "@kindling/pipeline";
import { parseDdl } from "@kindling/sql/internal";
import type { Call, Flag } from "../command.js";

export const OUTPUTS_FLAG: Flag = {
  value: "A,B",
  description: "The model's columns to give (default: its results, without the steps to them)",
};

export async function loadModel(path: string): Promise<Transformer> {
  const stage = await load<Params>(path);
  if (stage instanceof Transformer) return stage;
  const message = `The saved ${shortName(stage.className)} is not a fitted model. Save what its fit returns.`;
  throw new KindlingError("UNEXPECTED_STAGE_CLASS", message);
}

/** The types that `--schema` declares. */
export function declaredSchema(call: Call): ScorerOptions["schema"] {
  const ddl = call.value("schema");
  return ddl === undefined ? undefined : parseDdl(ddl);
}

export function chosenOutputs(call: Call): string[] | undefined {
  const names = call.values("outputs").flatMap((list) => list.split(","));
  return names.length > 0 ? [...new Set(names.map((name) => name.trim()))] : undefined;
}

/** The columns that `--outputs` names, or else the model's results. */
export function outputsOf(
  model: Transformer,
  call: Call,
  options?: ScorerOptions,
): readonly string[] {
  return chosenOutputs(call) ?? outlineOf(model.scorer(options)).results;
}
