// From a table and the user's params to all that the search needs.
import { StringType, type StructField } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { quoted, toSeed } from "@kindling/core/internal";
import { asDataset, type Dataset, InputSchema } from "@kindling/pipeline/internal";
import { col } from "@kindling/sql";
import { findLeaks, labelCautions, leakCaution } from "./data/cautions.js";
import { type ColumnPlan, planAsGiven, planColumns, type Rows } from "./data/column-plan.js";
import { automaticFolds, dealFolds, type Folds, givenFold } from "./data/folds.js";
import { Names } from "./data/names.js";
import { encodedLabel, findTarget, type Target } from "./data/target.js";
import { columnReport } from "./features/column-report.js";
import { automaticRecipe, plainRecipe } from "./features/recipe.js";
import { learnersFor } from "./learners/index.js";
import type { Problem } from "./learners/learner.js";
import { type AutoMLValues, DEFAULT_TIME_BUDGET } from "./params.js";
import type { ColumnReport } from "./results.js";
import { defaultMetric, wantedTask } from "./search/metrics.js";
import type { Setup } from "./search/setup.js";

export interface Preparation {
  readonly setup: Setup;
  readonly target: Target;
  readonly columns: readonly ColumnReport[];
  readonly warnings: readonly string[];
}

/** Caches a frame until the search is over. */
export type Keep = (frame: Dataset) => Dataset;

const SAMPLED_ROWS = 3000;
/** The cells, and the range of the rows, of the smallest sample that trials learn from. */
const FIRST_SAMPLE = { cells: 400_000, fewest: 2000, most: 10_000 };
const GROWTH = 4;
/** Stopping by fewer held-out rows than this would fit their noise. */
const FEWEST_TO_STOP_BY = 500;

/** The label's field, and those to learn from. */
export function fieldsOf(
  input: InputSchema,
  { labelCol, excludeCols }: AutoMLValues,
): [label: StructField, features: StructField[]] {
  const label = input.field(labelCol, "number", "string", "boolean");
  const excluded = new Set([label, ...excludeCols.map((name) => input.field(name, "any"))]);
  const features = input.schema.fields.filter((field) => !excluded.has(field));
  return [label, features.map(({ name }) => input.field(name, "any"))];
}

function sampleShares(rows: number, width: number): number[] {
  const { cells, fewest, most } = FIRST_SAMPLE;
  const smallest = Math.max(fewest, Math.min(most, cells / width));
  const shares = [1];
  while ((shares[0] * rows) / GROWTH >= smallest) shares.unshift(shares[0] / GROWTH);
  return shares;
}

function widthOf(plans: readonly ColumnPlan[]): number {
  const slots = { number: 1, category: 1, date: 5, text: 100, dropped: 0 };
  return plans.reduce(
    (sum, { role, distinct }) => sum + (role === "vector" ? distinct : slots[role]),
    0,
  );
}

function nothingToLearnFrom(plans: readonly ColumnPlan[]): KindlingError {
  const reasons = plans
    .slice(0, 10)
    .map(({ field, note }) => ` \`${field.name}\` is left out: ${note}.`);
  return new KindlingError(
    "EMPTY_FEATURES",
    `AutoML has no column to learn from beside the label.${reasons.join("")}`,
  );
}

/** The rows that have a known label, with some fields and that label encoded. */
function labelled(
  frame: Dataset,
  fields: readonly StructField[],
  target: Target,
  label: string,
): Dataset {
  return frame
    .select(...fields.map(({ name }) => col(quoted(name))), encodedLabel(target, label))
    .filter(`${label} IS NOT NULL`);
}

/** The user's validation table, in the training table's types. */
async function validationRows(
  table: Dataset,
  fields: readonly StructField[],
  target: Target,
  label: string,
): Promise<[Dataset, number]> {
  await table.limit(0).count();
  const input = new InputSchema(table.schema).forTask("AutoML's validationTable");
  const columns = [...fields, target.field].map(({ name, dataType }) => {
    const own = input.field(name, "any");
    // Whole numbers in training may have fractions here, which a cast would cut off.
    const isCast =
      own.dataType !== dataType && (own.dataType === StringType || dataType === StringType);
    return (isCast ? col(quoted(own.name)).cast(dataType) : col(quoted(own.name))).as(name);
  });
  const rows = labelled(table.select(...columns), fields, target, label);
  const count = await rows.count();
  if (count > 0) return [rows, count];
  throw new KindlingError(
    "EMPTY_DATASET",
    "The validationTable has no row with one of the training table's labels.",
  );
}

export async function prepare(
  dataset: Dataset,
  values: AutoMLValues,
  keep: Keep,
): Promise<Preparation> {
  const { predictionCol, probabilityCol, rawPredictionCol, validationTable } = values;
  const [labelField, fields] = fieldsOf(new InputSchema(dataset.schema), values);
  const names = new Names([...dataset.columns, predictionCol, probabilityCol, rawPredictionCol]);
  const table = keep(
    dataset.select(...[...fields, labelField].map(({ name }) => col(quoted(name)))),
  );
  const target = await findTarget(table, labelField, wantedTask(values.task, values.metric));
  const seed = toSeed(values.seed);

  const label = names.fresh("label_value");
  const all = labelled(table, fields, target, label);
  const sample =
    target.rows > SAMPLED_ROWS ? keep(all.sample(SAMPLED_ROWS / target.rows, seed)) : all;
  const rows: Rows = { all, sample, label, count: target.rows };
  const plans = await (values.featurization ? planColumns : planAsGiven)(rows, fields);
  const used = plans.filter(({ role }) => role !== "dropped").map(({ field }) => field);
  if (used.length === 0) throw nothingToLearnFrom(plans);
  const leaks = await findLeaks(rows, plans);
  const warnings = [
    ...labelCautions(target),
    ...Array.from(leaks, ([name, evidence]) => leakCaution(name, evidence)),
  ];

  const training = labelled(table, used, target, label);
  let folds: Folds;
  if (validationTable) {
    folds = givenFold(
      training,
      target,
      ...(await validationRows(asDataset(validationTable), used, target, label)),
      seed,
      names,
    );
  } else {
    const count =
      values.numFolds ??
      automaticFolds(target, widthOf(plans), values.timeBudget ?? DEFAULT_TIME_BUDGET);
    folds = dealFolds(training, label, target, count, seed, names);
  }
  folds = { ...folds, rows: keep(folds.rows) };
  await folds.rows.count();

  const isRemote = dataset.sparkSession.isRemote;
  const sparkCompatible = values.sparkCompatible || isRemote;
  const shares = sampleShares(folds.trainingRows, widthOf(plans));
  const fewestRows = Math.floor(shares[0] * folds.trainingRows);
  const recipe = (values.featurization ? automaticRecipe : plainRecipe)(plans, names, {
    sparkCompatible,
    fewestRows,
  });
  const { task, labels, spread } = target;
  const problem: Problem = {
    ...{ task, spread, sparkCompatible, isRemote },
    rows: target.rows,
    numClasses: labels.length,
    width: recipe.width,
    stopsEarly: folds.heldRows >= FEWEST_TO_STOP_BY,
  };
  const [heldCol, ...outputs] = ["held_out", "predicted", "probabilities", "scores"].map((name) =>
    names.fresh(name),
  );
  return {
    setup: {
      ...{ problem, folds, recipe, shares, seed },
      metric: values.metric ?? defaultMetric(task),
      learners: learnersFor(problem, values.learners),
      columns: {
        labelCol: label,
        heldCol,
        predictionCol: outputs[0],
        probabilityCol: outputs[1],
        rawPredictionCol: outputs[2],
      },
    },
    target,
    columns: plans.map((plan) => columnReport(plan, fewestRows)),
    warnings,
  };
}
