// Models that predict one number: regressors, and KMeans.
import type { KMeansModel } from "@kindling/clustering";
import { dataOf, type FeatureModel } from "@kindling/pipeline/internal";
import type {
  AFTSurvivalRegressionModel,
  GeneralizedLinearRegressionModel,
  LinearRegressionModel,
} from "@kindling/regression";
import { LINKS, Response } from "@kindling/regression/internal";
import type { Columns } from "../program/columns.js";
import { clamp, nearest, sigmoid } from "../program/idioms.js";
import { apply, argMax, linear, trees, type Value } from "../program/values.js";
import { dense } from "./lowering.js";
import { present } from "./numbers.js";
import { predictions, type TreeModel } from "./trees.js";

type TreeRegressor = TreeModel & FeatureModel<unknown>;
type Line = Pick<LinearRegressionModel, "coefficients" | "intercept">;

const marginOf = ({ coefficients, intercept }: Line, features: Value): Value =>
  linear(features, [dense(coefficients)], [intercept]);

function predictor<M extends FeatureModel<unknown>>(
  predict: (model: M, features: Value, columns: Columns) => Value,
): (model: M, columns: Columns) => Value {
  return (model, columns) => {
    const prediction = predict(
      model,
      columns.vector(model.getOrDefault("featuresCol"), model.numFeatures),
      columns,
    );
    columns.predict({
      label: model.hasParam("labelCol") ? model.getOrDefault("labelCol") : undefined,
      prediction,
    });
    columns.write(model.getOrDefault("predictionCol"), prediction);
    return prediction;
  };
}

const UNLINKS: Record<keyof typeof LINKS, (margin: Value) => Value> = {
  identity: (margin) => margin,
  log: (margin) => apply("exp", margin),
  inverse: (margin) => apply("divide", 1, margin),
  sqrt: (margin) => apply("multiply", margin, margin),
  logit: sigmoid,
  probit: (margin) => apply("normalCdf", margin),
  cloglog: (margin) =>
    apply("subtract", 1, apply("exp", apply("multiply", apply("exp", margin), -1))),
};

function meanOf(model: GeneralizedLinearRegressionModel, margin: Value): Value {
  const [variancePower, linkPower] = [model.getVariancePower(), model.get<number>("linkPower")];
  const response = new Response({
    family: model.getFamily(),
    link: model.get(model.link),
    variancePower,
    linkPower,
  });
  if (response.isLinear) return margin;
  const name = (Object.keys(LINKS) as (keyof typeof LINKS)[]).find(
    (key) => LINKS[key] === response.link,
  );
  const mean = name
    ? UNLINKS[name](margin)
    : apply("power", margin, 1 / (linkPower ?? 1 - variancePower));
  return clamp(mean, response.family.clamp(-Infinity), response.family.clamp(Infinity));
}

const summedTrees = predictor((model: TreeRegressor, features) =>
  trees(features, predictions(dataOf(model))),
);

export const regressorStages = {
  LinearRegressionModel: predictor<LinearRegressionModel>(marginOf),

  GeneralizedLinearRegressionModel(
    model: GeneralizedLinearRegressionModel,
    columns: Columns,
  ): void {
    const offsetCol = model.get<string>("offsetCol");
    let margin = marginOf(model, columns.vector(model.getFeaturesCol(), model.numFeatures));
    if (offsetCol)
      margin = apply(
        "add",
        margin,
        present(columns, columns.numbers(offsetCol), offsetCol, "error"),
      );
    predictor(() => meanOf(model, margin))(model, columns);
    columns.write(model.get("linkPredictionCol"), margin);
  },

  AFTSurvivalRegressionModel(model: AFTSurvivalRegressionModel, columns: Columns): void {
    const time = predictor((_, features) => apply("exp", marginOf(model, features)))(
      model,
      columns,
    );
    const ratios = model.getQuantileProbabilities().map((p) => (-Math.log1p(-p)) ** model.scale);
    columns.write(model.get("quantilesCol"), apply("multiply", time, ratios));
  },

  DecisionTreeRegressionModel: summedTrees,
  GBTRegressionModel: summedTrees,
  HistGradientBoostingRegressionModel: summedTrees,
  RandomForestRegressionModel: predictor((model: TreeRegressor, features) =>
    trees(features, { ...predictions(dataOf(model)), isMean: true }),
  ),

  KMeansModel: predictor((model: KMeansModel, features) => {
    const { centers } = dataOf(model);
    const points = model.clusterCenters.map(dense);
    if (!centers.isCosine) return nearest(features, points);
    return argMax(
      linear(
        features,
        points.map((point, index) => point.map((x) => x / centers.norm(index))),
      ),
    );
  }),
};
