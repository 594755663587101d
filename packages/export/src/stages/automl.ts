// AutoML's own stages. Their package is above this one, so they are known by their shape.
import { type Blend, shortName, type Transformer } from "@kindling/pipeline/internal";
import { type Columns, Obstacle, type Target } from "../program/columns.js";
import { apply, argMax, asNumber, lookup, type Value } from "../program/values.js";
import { classifierStages } from "./classifiers.js";
import type { Lowering } from "./lowering.js";
import { regressorStages } from "./regressors.js";

const MODELS: Record<string, Lowering> = { ...classifierStages, ...regressorStages };

/** Not every reader of PMML takes an infinite constant. */
const isFiniteNumber = (value: Value): Value =>
  apply("lessOrEqual", apply("abs", value), Number.MAX_VALUE);

const DERIVATIONS: Record<string, (columns: Columns, name: string) => Value> = {
  number: (columns, name) =>
    apply("if", isFiniteNumber(columns.numbers(name)), columns.numbers(name), NaN),
  orZero: (columns, name) =>
    apply("if", isFiniteNumber(columns.numbers(name)), columns.numbers(name), 0),
  missing: (columns, name) => asNumber(apply("not", isFiniteNumber(columns.numbers(name)))),
  text: (columns, name) => columns.text(name),
};

/** Why a ColumnDeriver cannot be exported, if it is one and cannot. */
export function datesIn(stage: Transformer): string | undefined {
  if (shortName(stage.className) !== "ColumnDeriver") return undefined;
  const derivations = stage.getOrDefault<string[]>("derivations");
  const dates = stage
    .getOrDefault<string[]>("inputCols")
    .filter((_, i) => !Object.hasOwn(DERIVATIONS, derivations[i]));
  const names = [...new Set(dates)].map((name) => `\`${name}\``).join(", ");
  return dates.length > 0
    ? `takes the dates in ${names} apart. Leave them out with AutoML's excludeCols`
    : undefined;
}

function predictionOf(member: Transformer, columns: Columns): Target {
  const branch = columns.branch();
  MODELS[shortName(member.className)]?.(member as never, branch);
  if (branch.target) return branch.target;
  throw new Obstacle(`has a member that does not predict, ${shortName(member.className)}`);
}

export const automlStages = {
  ColumnDeriver(stage: Transformer, columns: Columns): void {
    const [inputs, outputs, derivations] = ["inputCols", "outputCols", "derivations"].map((name) =>
      stage.getOrDefault<string[]>(name),
    );
    derivations.forEach((name, i) =>
      columns.write(outputs[i], DERIVATIONS[name](columns, inputs[i])),
    );
  },

  BlendModel(stage: Transformer & Blend, columns: Columns): void {
    const targets = stage.members.map((member) => predictionOf(member, columns));
    const mean = targets
      .map(({ probability, prediction }, m) =>
        apply("multiply", probability ?? prediction, stage.weights[m]),
      )
      .reduce((total, part) => apply("add", total, part));
    const target: Target = targets[0].probability
      ? { prediction: argMax(mean), probability: mean, raw: { ...mean } }
      : { prediction: mean };
    columns.predict(target);
    columns.write(stage.getOrDefault("predictionCol"), target.prediction);
    if (!target.raw) return;
    columns.write(stage.getOrDefault("probabilityCol"), mean);
    columns.write(stage.getOrDefault("rawPredictionCol"), target.raw);
  },

  LabelDecoder(stage: Transformer, columns: Columns): void {
    const labels = new Map(stage.getOrDefault<number[]>("labels").entries());
    columns.write(
      stage.getOrDefault("outputCol"),
      lookup(columns.numbers(stage.getOrDefault("inputCol")), labels),
    );
  },
};
