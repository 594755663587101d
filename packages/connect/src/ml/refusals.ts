// Which stages a cluster can run.
import { Estimator, Transformer } from "@kindling/pipeline";
import { CompositeModel, Params, partsOf, Predictor, shortName } from "@kindling/pipeline/internal";
import { notOnCluster } from "@kindling/sql/internal";

const ALTERNATIVES: readonly (readonly [RegExp, string])[] = [
  [/HistGradientBoostingClass/, "GBTClassifier"],
  [/HistGradientBoostingRegr/, "GBTRegressor"],
  [/ExtraTreesClass/, "RandomForestClassifier"],
  [/ExtraTreesRegr/, "RandomForestRegressor"],
];

/** Spark's classes that its server lacks, because a client is to run them. */
const COMPOSITES = /\.(Pipeline|CrossValidator|TrainValidationSplit|OneVsRest)$/;

const isSparks = ({ className }: Params): boolean => className.startsWith("org.apache.spark.ml.");

/** Whether the server does a stage's `fit` or `evaluate`. Any other works through DataFrames. */
export const isServers = (stage: Params): boolean =>
  isSparks(stage) && !COMPOSITES.test(stage.className);

/** A stage, and those in its params and its parts, at any depth. */
export function stagesIn(root: Params): Params[] {
  const stages = new Set([root]);
  for (const stage of stages) {
    const { models = [] } = stage as { models?: unknown };
    const parts = stage instanceof CompositeModel ? partsOf(stage) : models;
    for (const inner of [parts, ...stage.params.map((param) => stage.get(param))].flat())
      if (inner instanceof Params) stages.add(inner);
  }
  return [...stages];
}

function refusal(stage: Params, otherwise: string): Error {
  const alternative = ALTERNATIVES.find(([pattern]) => pattern.test(stage.className))?.[1];
  const instead = alternative ? `Use ${alternative} there.` : otherwise;
  return notOnCluster(`${shortName(stage.className)}, which Spark does not have,`, instead);
}

/** Refuses a transformer whose function of rows exists only in JavaScript. */
export function checkTransformer(stage: Transformer): void {
  if (!isSparks(stage))
    throw refusal(stage, "Use SQLTransformer, or score rows here with its scorer().");
  // The server would make it anew, with today's hash, and so fill other slots.
  if ((stage as { hashFuncVersion?: number }).hashFuncVersion === 1) {
    const instead = "Fit the pipeline again, or score rows here with its scorer().";
    throw notOnCluster("A HashingTF that Spark 2 saved, whose hash is another,", instead);
  }
}

/** Refuses, before any work is done, a fit of which some part is known not to run. */
export function checkEstimator(estimator: Params): void {
  for (const stage of stagesIn(estimator)) {
    // One that overrides `applyTo` may work through DataFrames.
    if (stage instanceof Transformer && stage["applyTo"] === Transformer.prototype["applyTo"])
      checkTransformer(stage);
    if (stage instanceof Predictor && !isSparks(stage))
      throw refusal(stage, "Use one of Spark's learners.");
    if (stage instanceof Estimator && (stage as { initialModel?: unknown }).initialModel)
      throw notOnCluster("A fit that starts from an initial model", "Leave setInitialModel out.");
  }
}
