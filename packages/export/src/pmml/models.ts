// PMML's models, each chosen where a value has its shape.
import { unchecked } from "../program/checks.js";
import { belowLargest } from "../program/idioms.js";
import type { Value, ValueOf } from "../program/values.js";
import { type ModelBody, typed } from "./chain.js";
import { realArray } from "./document.js";
import type { Fields } from "./fields.js";
import { classificationTrees, regressionTrees, votesEqually } from "./trees.js";
import { element, type XmlElement } from "./xml.js";

const isIdiom = (value: Value, name: string): boolean =>
  value.op === "idiom" && value.idiom.name === name;

/** One element of any value, as a weighted sum. */
function table(value: Value, slot: number, fields: Fields, targetCategory?: number): XmlElement {
  const term = (name: string, coefficient: number): XmlElement =>
    element("NumericPredictor", { name, coefficient });
  if (value.op !== "linear")
    return element("RegressionTable", { intercept: 0, targetCategory }, [
      term(fields.field(value, slot), 1),
    ]);
  // A weight of 0 is written too, so that a missing feature gives a missing result as it does here.
  const weights = new Map<string, number>();
  fields
    .all(value.args[0])
    .forEach((name, k) => weights.set(name, (weights.get(name) ?? 0) + value.rows[slot][k]));
  return element(
    "RegressionTable",
    { intercept: value.biases[slot], targetCategory },
    [...weights].map((pair) => term(...pair)),
  );
}

/** A model that predicts one element of a value. */
export function regressorOf(value: Value, slot: number, fields: Fields): ModelBody {
  if (value.op === "trees")
    return regressionTrees(value.forest, slot, (feature) => fields.field(value.args[0], feature));
  return {
    name: "RegressionModel",
    attributes: { functionName: "regression" },
    content: [table(value, slot, fields)],
  };
}

function classTables(scores: Value, normalizationMethod: string, fields: Fields): ModelBody {
  const content =
    normalizationMethod === "logit"
      ? [
          table(scores, 0, fields, 1),
          element("RegressionTable", { intercept: 0, targetCategory: 0 }),
        ]
      : Array.from({ length: scores.width }, (_, slot) => table(scores, slot, fields, slot));
  return {
    name: "RegressionModel",
    attributes: { functionName: "classification", normalizationMethod },
    content,
  };
}

/** The weighted sums that lead to a value through sigmoids, from the first. */
function layersOf(value: Value): ValueOf<"linear">[] {
  if (value.op !== "linear") return [];
  const [source] = value.args;
  return [...(isIdiom(source, "sigmoid") ? layersOf(source.args[0]) : []), value];
}

function network(layers: readonly ValueOf<"linear">[], fields: Fields, target: string): ModelBody {
  const unnamed = (expression: XmlElement): XmlElement =>
    element("DerivedField", { ...typed("", "double"), name: undefined }, [expression]);
  const inputs = fields
    .all(layers[0].args[0])
    .map((field, unit) =>
      element("NeuralInput", { id: `0.${unit}` }, [unnamed(element("FieldRef", { field }))]),
    );
  const written = layers.map(({ rows, biases }, depth) => {
    const neurons = rows.map((weights, unit) =>
      element(
        "Neuron",
        { id: `${depth + 1}.${unit}`, bias: biases[unit] },
        Array.from(weights, (weight, from) => element("Con", { from: `${depth}.${from}`, weight })),
      ),
    );
    const isLast = depth === layers.length - 1;
    return element(
      "NeuralLayer",
      isLast ? { activationFunction: "identity", normalizationMethod: "softmax" } : {},
      neurons,
    );
  });
  const outputs = layers[layers.length - 1].rows.map((_, value) =>
    element("NeuralOutput", { outputNeuron: `${layers.length}.${value}` }, [
      unnamed(element("NormDiscrete", { field: target, value })),
    ]),
  );
  return {
    name: "NeuralNetwork",
    attributes: { functionName: "classification", activationFunction: "logistic" },
    content: [
      element("NeuralInputs", {}, inputs),
      ...written,
      element("NeuralOutputs", {}, outputs),
    ],
  };
}

/** A model whose probabilities are these. */
export function classifierOf(probability: Value, fields: Fields, target: string): ModelBody {
  const [scores] = probability.args;
  if (isIdiom(probability, "logistic")) return classTables(scores, "logit", fields);
  if (isIdiom(probability, "softmax")) {
    const layers = layersOf(scores);
    if (layers.length > 1) return network(layers, fields, target);
    // PMML's softmax is a plain ratio of exponentials, which scores far from 0 would overflow.
    return classTables(belowLargest(scores), "softmax", fields);
  }
  if (isIdiom(probability, "shares") && scores.op === "trees" && votesEqually(scores.forest))
    return classificationTrees(
      scores.forest,
      (feature) => fields.field(scores.args[0], feature),
      target,
    );
  return classTables(probability, "simplemax", fields);
}

/** A model that gives the index of the nearest center, if that is what a value is. */
export function clustererOf(prediction: Value, fields: Fields): ModelBody | undefined {
  const value = unchecked(prediction);
  if (value.op !== "idiom" || value.idiom.name !== "nearest") return undefined;
  const { centers } = value.idiom;
  return {
    name: "ClusteringModel",
    attributes: {
      functionName: "clustering",
      modelClass: "centerBased",
      numberOfClusters: centers.length,
    },
    content: [
      element("ComparisonMeasure", { kind: "distance" }, [element("squaredEuclidean")]),
      ...fields.all(value.args[0]).map((field) => element("ClusteringField", { field })),
      ...centers.map((center, id) => element("Cluster", { id }, [realArray(center)])),
    ],
  };
}
