// Joins what the search fitted into one list of stages.
import { formatDouble, quoted } from "@kindling/core/internal";
import { IndexToString, SQLTransformer } from "@kindling/feature";
import type { Model, Transformer } from "@kindling/pipeline";
import { modelNames } from "@kindling/pipeline/internal";
import { BlendModel } from "./model/blend-model.js";
import type { Findings } from "./model/findings.js";
import { LabelDecoder } from "./model/label-decoder.js";
import type { AutoMLValues } from "./params.js";
import type { Label, Trial } from "./results.js";
import type { History } from "./search/history.js";
import type { Outcome } from "./search/refit.js";
import type { Setup } from "./search/setup.js";

/** What turns a class's index into its label, unless it is that already. */
function decoderFor(
  labels: readonly Label[],
  inputCol: string,
  outputCol: string,
  sparkCompatible: boolean,
): Transformer | undefined {
  if (labels.every((label, index) => label === index)) return undefined;
  if (typeof labels[0] === "string")
    return new IndexToString({ inputCol, outputCol, labels: labels as string[] });
  const isBoolean = typeof labels[0] === "boolean";
  if (!sparkCompatible)
    return new LabelDecoder({ inputCol, outputCol, labels: labels.map(Number), isBoolean });
  const cases = labels.map(
    (label, index) => `WHEN ${index} THEN ${isBoolean ? label : `${formatDouble(Number(label))}D`}`,
  );
  return new SQLTransformer({
    statement: `SELECT *, CASE ${inputCol} ${cases.join(" ")} END AS ${quoted(outputCol)} FROM __THIS__`,
  });
}

/** A learner's model with the user's output columns, whose features go back to the table's own columns. */
function renamed(
  model: Model,
  columns: Readonly<Record<string, string>>,
  sources: ReadonlyMap<string, string>,
): Model {
  const copy = model.copy(
    Object.fromEntries(Object.entries(columns).filter(([name]) => model.hasParam(name))),
  );
  const names = copy[modelNames];
  copy[modelNames] = names && {
    ...names,
    slot(index) {
      const { name, source } = names.slot(index);
      return { name, source: sources.get(source) ?? source };
    },
  };
  return copy;
}

export function assemble(
  { columns, problem, recipe }: Setup,
  { members, featurizer }: Outcome,
  labels: readonly Label[],
  { predictionCol, probabilityCol, rawPredictionCol }: AutoMLValues,
): Pick<Findings, "outputs" | "bestStages" | "bestMembers"> & { stages: Transformer[] } {
  const decoder = decoderFor(labels, columns.predictionCol, predictionCol, problem.sparkCompatible);
  const names = {
    probabilityCol,
    rawPredictionCol,
    predictionCol: decoder ? columns.predictionCol : predictionCol,
  };
  // A trial's model may itself be a sum of two.
  const parts = members.map(({ model }) => (model instanceof BlendModel ? model.members : [model]));
  const models = parts.flat().map((model) => renamed(model, names, recipe.sources));
  const weights = parts.flatMap((own, i) => own.map(() => members[i].weight));
  const predictor =
    models.length > 1 ? new BlendModel({ members: models, weights }, names) : models[0];
  const ending = decoder ? [predictor, decoder] : [predictor];
  const stages = [...featurizer.stagesFor(...members.map(({ view }) => view)), ...ending];
  return {
    stages,
    bestMembers: parts[0].length,
    bestStages: [...featurizer.stagesFor(members[0].view), ...ending].map((stage) =>
      stages.indexOf(stage),
    ),
    outputs:
      labels.length > 0 ? [rawPredictionCol, probabilityCol, predictionCol] : [predictionCol],
  };
}

/** The blend's line, if there is a blend. */
export function blendTrial(
  { attempts }: History,
  { members, score }: Outcome,
  seconds: number,
): Trial | undefined {
  if (members.length < 2) return undefined;
  const weights = members.map(
    ({ attempt: { trial }, weight }) => [`${trial.learner} ${trial.trial}`, weight] as const,
  );
  const { rows } = members[0].attempt.trial;
  return {
    trial: attempts.length + 1,
    learner: "blend",
    status: "finished",
    score,
    rows,
    seconds,
    params: Object.fromEntries(weights),
  };
}
