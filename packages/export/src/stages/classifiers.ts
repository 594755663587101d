import type {
  LinearSVCModel,
  LogisticRegressionModel,
  MultilayerPerceptronClassificationModel,
  NaiveBayesModel,
  OneVsRestModel,
} from "@kindling/classification";
import { type ClassificationModel, dataOf, shortName } from "@kindling/pipeline/internal";
import { checked } from "../program/checks.js";
import type { Columns } from "../program/columns.js";
import { belowLargest, logistic, shares, sigmoid, softmax } from "../program/idioms.js";
import {
  apply,
  argMax,
  asNumber,
  concat,
  constant,
  linear,
  slice,
  sum,
  trees,
  upTo,
  type Value,
} from "../program/values.js";
import { dense, rowsOf } from "./lowering.js";
import { classShares, classWeights, predictions, type TreeModel } from "./trees.js";

interface Scores {
  readonly raw: Value;
  readonly probability?: Value;
  /** By default, the class with the highest probability, or with the highest raw score. */
  readonly prediction?: Value;
}

const bothSides = (margin: Value): Value => apply("multiply", margin, [-1, 1]);
const withSoftmax = (raw: Value): Scores => ({ raw, probability: softmax(raw) });
const withShares = (raw: Value): Scores => ({ raw, probability: shares(raw) });

/** Naive Bayes's log likelihoods. */
const LIKELIHOODS: Record<string, (model: NaiveBayesModel, features: Value) => Value> = {
  multinomial: ({ theta, pi }, features) => linear(features, rowsOf(theta), dense(pi)),

  complement({ theta }, features) {
    const margins = belowLargest(linear(features, rowsOf(theta)));
    return apply("subtract", margins, apply("log", sum(apply("exp", margins))));
  },

  bernoulli({ theta, pi }, features) {
    const present = rowsOf(theta);
    const absent = present.map((row) => row.map((log) => Math.log1p(-Math.exp(log))));
    const odds = present.map((row, k) => row.map((log, slot) => log - absent[k][slot]));
    return linear(
      features,
      odds,
      dense(pi).map((prior, k) => absent[k].reduce((a, b) => a + b, prior)),
    );
  },

  gaussian({ theta, sigma, pi }, features) {
    const means = rowsOf(theta);
    return concat(
      rowsOf(sigma).map((variances, k) => {
        const gaps = apply("subtract", features, means[k]);
        const peak = variances.reduce(
          (total, variance) => total - Math.log(variance) / 2,
          pi.apply(k),
        );
        return linear(
          apply("multiply", gaps, gaps),
          [variances.map((variance) => -0.5 / variance)],
          [peak],
        );
      }),
    );
  },
};

function allowedByBayes(model: NaiveBayesModel, features: Value): Value {
  const type = model.getModelType();
  if (type === "gaussian") return features;
  const isBinary = type === "bernoulli";
  const isAllowed = isBinary
    ? apply("or", apply("equal", features, 0), apply("equal", features, 1))
    : apply("lessOrEqual", 0, features);
  return checked(features, {
    subject: features,
    rule: { kind: "never", broken: apply("not", isAllowed) },
    action: "error",
    complaint: `a feature in \`${model.getFeaturesCol()}\` is ${isBinary ? "not 0 or 1" : "negative or missing"}`,
  });
}

const SCORES: Record<string, (model: never, features: Value) => Scores> = {
  LogisticRegressionModel(model: LogisticRegressionModel, features) {
    const margins = linear(features, rowsOf(model.coefficientMatrix), dense(model.interceptVector));
    if (dataOf(model).isMultinomial) return withSoftmax(margins);
    const probability = logistic(margins);
    const prediction = asNumber(apply("less", model.getThreshold(), slice(probability, [1])));
    return { raw: bothSides(margins), probability, prediction };
  },

  LinearSVCModel(model: LinearSVCModel, features) {
    const margin = linear(features, [dense(model.coefficients)], [model.intercept]);
    return {
      raw: bothSides(margin),
      prediction: asNumber(apply("less", model.getThreshold(), margin)),
    };
  },

  NaiveBayesModel(model: NaiveBayesModel, features) {
    return withSoftmax(LIKELIHOODS[model.getModelType()](model, allowedByBayes(model, features)));
  },

  MultilayerPerceptronClassificationModel(
    model: MultilayerPerceptronClassificationModel,
    features,
  ) {
    const weights = dense(model.weights);
    let [layer, start] = [features, 0];
    for (const size of dataOf(model).layers.slice(1)) {
      const biases = start + layer.width * size;
      const rows = upTo(size).map((unit) =>
        upTo(layer.width).map((from) => weights[start + from * size + unit]),
      );
      layer = linear(
        start === 0 ? layer : sigmoid(layer),
        rows,
        weights.subarray(biases, biases + size),
      );
      start = biases + size;
    }
    return withSoftmax(layer);
  },

  OneVsRestModel({ models }: OneVsRestModel, features) {
    const raws = models.map((member) => scoresOf(member, features).raw);
    return { raw: concat(raws.map((raw) => (raw.width > 1 ? slice(raw, [1]) : constant(0)))) };
  },

  DecisionTreeClassificationModel: (model: TreeModel, features) =>
    withShares(trees(features, classWeights(dataOf(model)))),

  RandomForestClassificationModel: (model: TreeModel, features) =>
    withShares(trees(features, classShares(dataOf(model)))),

  HistGradientBoostingClassificationModel(model: TreeModel, features) {
    const sums = trees(features, predictions(dataOf(model)));
    return sums.width > 1
      ? withSoftmax(sums)
      : { raw: apply("multiply", sums, [-0.5, 0.5]), probability: logistic(sums) };
  },

  GBTClassificationModel(model: TreeModel, features) {
    const margin = trees(features, predictions(dataOf(model)));
    return { raw: bothSides(margin), probability: logistic(linear(margin, [[2]])) };
  },
};

const scoresOf = (model: ClassificationModel, features: Value): Scores =>
  SCORES[shortName(model.className)](model as never, features);

function choose({ raw, probability }: Scores, thresholds: readonly number[] | undefined): Value {
  if (!probability || !thresholds) return argMax(probability ?? raw);
  // A threshold of 0 lets its class win with any probability above 0.
  return argMax(
    apply(
      "divide",
      probability,
      thresholds.map((threshold) => threshold || 1e-300),
    ),
  );
}

function classify(model: ClassificationModel, columns: Columns): void {
  const setting = <T>(name: string): T | undefined =>
    model.hasParam(name) && model.isDefined(name) ? model.getOrDefault<T>(name) : undefined;
  const scores = scoresOf(
    model,
    columns.vector(model.getOrDefault("featuresCol"), model.numFeatures),
  );
  const { raw, probability, prediction = choose(scores, setting("thresholds")) } = scores;
  columns.predict({ label: setting("labelCol"), prediction, probability, raw });
  columns.write(setting("predictionCol"), prediction);
  if (probability) columns.write(setting("probabilityCol"), probability);
  columns.write(setting("rawPredictionCol"), raw);
}

export const classifierStages = Object.fromEntries(
  Object.keys(SCORES).map((name) => [name, classify]),
);
