// What is to be predicted: the task, and the classes if there are any.
import { BooleanType, StringType, type StructField } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { compareUtf8, quoted } from "@kindling/core/internal";
import { attributeMetadata, attributeOf, type Dataset } from "@kindling/pipeline/internal";
import { type Column, expr, functions, lit } from "@kindling/sql";
import type { Label, Task } from "../results.js";
import { aggregate } from "./aggregate.js";
import { finite } from "./finite.js";

const MOST_CLASSES = 1000;
/** Whole numbers with more distinct values than this are taken for quantities. */
const MOST_INFERRED_CLASSES = 20;

export interface Target {
  readonly field: StructField;
  readonly task: Task;
  /** The classes in ascending order, and the rows of each. Both are empty for regression. */
  readonly labels: readonly Label[];
  readonly counts: readonly number[];
  /** The rows that have a label. */
  readonly rows: number;
  readonly unlabelled: number;
  /** The standard deviation of a regression's labels. */
  readonly spread: number;
}

export type WantedTask = Task | "classification" | "auto";

const isNumber = ({ dataType }: StructField): boolean =>
  dataType !== StringType && dataType !== BooleanType;

/** The label in SQL, which is null where a row has none. */
const labelSql = (field: StructField): string =>
  isNumber(field) ? finite(quoted(field.name)) : quoted(field.name);

function refusal({ name }: StructField, problem: string): KindlingError {
  return new KindlingError("INVALID_LABEL", `The label column \`${name}\` ${problem}.`);
}

/** Whether counts rise to one inner peak and fall away, as those of ratings do and those of codes do not. */
function isBellShaped(counts: readonly number[]): boolean {
  const most = Math.max(...counts);
  const peak = counts.indexOf(most);
  return (
    counts.length > 5 &&
    Math.max(counts[0], counts[counts.length - 1]) < most / 5 &&
    counts.every(
      (count, i) => i === 0 || (i <= peak ? count >= counts[i - 1] : count <= counts[i - 1]),
    )
  );
}

async function classesOf(
  frame: Dataset,
  field: StructField,
): Promise<Pick<Target, "labels" | "counts">> {
  const groups = await frame
    .select(expr(labelSql(field)).as("label"))
    .filter("label IS NOT NULL")
    .groupBy("label")
    .count()
    .limit(MOST_CLASSES + 1)
    .collect();
  const classes = (groups as { label: Label; count: number }[]).sort(
    ({ label: a }, { label: b }) =>
      typeof a === "string" ? compareUtf8(a, b as string) : Number(a) - Number(b),
  );
  return { labels: classes.map(({ label }) => label), counts: classes.map(({ count }) => count) };
}

/** Looks at the labels, and settles the task if the user has not. */
export async function findTarget(
  frame: Dataset,
  field: StructField,
  wanted: WantedTask,
): Promise<Target> {
  const label = labelSql(field);
  const numbers = {
    distinct: `approx_count_distinct(${label})`,
    fractions: `count_if(${label} % 1 != 0)`,
    spread: `stddev_pop(${label})`,
    range: `max(${label}) - min(${label})`,
  };
  const [measure] = await aggregate(frame, [
    { all: "count(*)", rows: `count(${label})`, ...(isNumber(field) ? numbers : {}) },
  ]);
  const rows = measure("rows");
  if (measure("all") === 0)
    throw new KindlingError("EMPTY_DATASET", "AutoML was given no rows: the data is empty.");
  if (rows < 4)
    throw refusal(field, `has a value in ${rows} of the rows, and a search needs at least 4`);
  if (measure("range") === 0)
    throw refusal(field, "has one value in every row, so there is nothing to learn");

  const common = { field, rows, unlabelled: measure("all") - rows, spread: measure("spread") };
  const regression: Target = { ...common, task: "regression", labels: [], counts: [] };
  if (wanted === "regression") {
    if (isNumber(field)) return regression;
    throw refusal(
      field,
      `is of type ${field.dataType.simpleString}, but regression needs numbers. Cast it, or classify`,
    );
  }
  const isOpen = wanted === "auto" && isNumber(field) && attributeOf(field)?.type !== "nominal";
  if (isOpen && measure("distinct") > 2 * MOST_INFERRED_CLASSES) return regression;
  const { labels, counts } = await classesOf(frame, field);
  if (isOpen && labels.length > 2) {
    const isMany = labels.length > Math.min(MOST_INFERRED_CLASSES, rows / 3);
    if (isMany || measure("fractions") > 0 || isBellShaped(counts)) return regression;
  }
  if (labels.length < 2)
    throw refusal(field, "has one value in every row, so there is nothing to learn");
  if (labels.length > MOST_CLASSES || labels.length > rows - 2) {
    const size =
      labels.length > MOST_CLASSES
        ? `more than ${MOST_CLASSES} classes, the limit`
        : "a new value in nearly every row";
    throw refusal(
      field,
      `has ${size}. If it holds quantities, cast it to a number and use regression`,
    );
  }
  if (wanted === "binary" && labels.length > 2)
    throw refusal(field, `has ${labels.length} classes, but the task or the metric is for two`);
  return { ...common, labels, counts, task: labels.length > 2 ? "multiclass" : "binary" };
}

/** The label as learners take it: the number itself, or its class's index. It is null for an unknown class. */
export function encodedLabel({ field, task, labels }: Target, name: string): Column {
  const label = expr(labelSql(field));
  if (task === "regression") return label.as(name);
  const index = labels
    .slice(1)
    .reduce(
      (cases, value, i) => cases.when(label.equalTo(lit(value)), i + 1),
      functions.when(label.equalTo(lit(labels[0])), 0),
    );
  return index
    .cast("double")
    .as(name, attributeMetadata({ type: "nominal", values: labels.map(String) }));
}
