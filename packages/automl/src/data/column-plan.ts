// Decides from a few aggregates what each column holds. No row leaves the engine.
import type { StructField } from "@kindling/columns";
import { isNumeric } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { quoted } from "@kindling/core/internal";
import { type Dataset, groupOf } from "@kindling/pipeline/internal";
import type { Vector } from "@kindling/linalg";
import { col } from "@kindling/sql";
import type { ColumnRole } from "../results.js";
import { aggregate, type Measures } from "./aggregate.js";
import { finite } from "./finite.js";

/** How a column will be used. */
export interface ColumnPlan {
  readonly field: StructField;
  readonly role: ColumnRole;
  /** Why it is dropped, or what is unusual about it. */
  readonly note?: string;
  /** The share of the rows that have no usable value. */
  readonly missing: number;
  /** About how many values it has or, for a vector, its size. */
  readonly distinct: number;
  /** Whether a column of numbers has to be cast or cleared of infinities. */
  readonly needsCleaning?: boolean;
  readonly hasTime?: boolean;
  /** Whether a category is the empty string. */
  readonly hasEmpty?: boolean;
  /** A column of numbers' correlation with the label. */
  readonly correlation?: number;
  readonly isWhole?: boolean;
}

/** The rows to look at, with their label as a number. */
export interface Rows {
  readonly all: Dataset;
  readonly count: number;
  /** A few thousand of them, for the slower tests. */
  readonly sample: Dataset;
  readonly label: string;
}

type Name =
  | "present"
  | "distinct"
  | "empty"
  | "range"
  | "fractions"
  | "correlation"
  | "filled"
  | "words"
  | "numbers"
  | "codes"
  | "dates"
  | "times";
type Facts = (name: Name) => number;

/** Fewer rows than this are all different by chance. */
const FEWEST_IDS = 20;
const ID_NAME = /(^|[^a-z])(id|uuid|guid|key|index|idx|rownum)$|^id[^a-z]|^_c0$|^unnamed: 0$/i;
const looksLikeId = (name: string): boolean => ID_NAME.test(name) || /[a-z](Id|ID)$/.test(name);

const isDate = ({ dataType }: StructField): boolean => /^(date|timestamp)/.test(dataType.typeName);
const isNumber = ({ dataType }: StructField): boolean =>
  isNumeric(dataType) || dataType.typeName === "boolean";

function wholeTableMeasures(field: StructField): Measures<Name> {
  const name = quoted(field.name);
  if (!isNumber(field)) {
    const isCounted = isDate(field) || field.dataType.typeName === "string";
    return {
      present: `count(${name})`,
      ...(isCounted && { distinct: `approx_count_distinct(${name})` }),
      ...(field.dataType.typeName === "string" && { empty: `count_if(${name} = '')` }),
    };
  }
  const value = `nanvl(CAST(${name} AS DOUBLE), NULL)`;
  return {
    present: `count(${value})`,
    range: `max(${value}) - min(${value})`,
    ...(looksLikeId(field.name) && { distinct: `approx_count_distinct(${name})` }),
  };
}

function sampleMeasures(field: StructField, label: string): Measures<Name> {
  const name = quoted(field.name);
  if (isNumber(field))
    return {
      fractions: `count_if(${finite(name)} % 1 != 0)`,
      correlation: correlation(finite(name), label),
    };
  if (field.dataType.typeName !== "string") return {};
  const isDay = `${name} RLIKE '^[0-9]{4}-[0-9]{2}-[0-9]{2}' AND try_cast(${name} AS TIMESTAMP) IS NOT NULL`;
  return {
    filled: `count_if(trim(${name}) != '')`,
    words: `avg(1 + length(trim(${name})) - length(replace(trim(${name}), ' ', '')))`,
    numbers: `count(${finite(name)})`,
    codes: `count_if(${name} RLIKE '^0[0-9]')`,
    dates: `count_if(${isDay})`,
    times: `count_if(length(${name}) > 10)`,
  };
}

/** Pearson's correlation, which is null where `corr` would divide by zero. */
const correlation = (x: string, y: string): string =>
  `try_divide(covar_pop(${x}, ${y}), stddev_pop(${x}) * stddev_pop(CASE WHEN ${x} IS NOT NULL THEN ${y} END))`;

type Verdict = Pick<ColumnPlan, "role"> & Partial<ColumnPlan>;
const dropped = (note: string): Verdict => ({ role: "dropped", note });

function judgeNumbers(field: StructField, whole: Facts, sample: Facts, rows: number): Verdict {
  // One value and some nulls still tell two kinds of row apart.
  if (whole("range") === 0 && whole("present") === rows) return dropped("one value");
  if (rows >= FEWEST_IDS && sample("fractions") === 0) {
    const isNamed = looksLikeId(field.name) && whole("distinct") > 0.85 * rows;
    const isCounter = whole("range") === rows - 1 && whole("distinct") === rows;
    if (isNamed || (isCounter && !(Math.abs(sample("correlation")) > 0.2))) return dropped("an id");
  }
  const needsCleaning = !Number.isFinite(whole("range")) || !isNumeric(field.dataType);
  return {
    role: "number",
    needsCleaning,
    correlation: sample("correlation"),
    isWhole: sample("fractions") === 0,
  };
}

function judgeStrings(whole: Facts, sample: Facts, rows: number): Verdict {
  const [distinct, present, filled] = [whole("distinct"), whole("present"), sample("filled")];
  if (distinct <= 1 && present === rows) return dropped("one value");
  if (distinct > 2 && sample("dates") > 0.95 * filled)
    return { role: "date", hasTime: sample("times") > 0 };
  if (distinct > 12 && sample("codes") === 0 && sample("numbers") > 0.8 * filled) {
    const missing = 1 - ((present / rows) * sample("numbers")) / filled;
    return { role: "number", needsCleaning: true, missing, note: "read from text" };
  }
  const [words, unique] = [sample("words"), distinct / present];
  if ((words >= 1.8 && unique > 0.5) || (words >= 5 && distinct > 30)) return { role: "text" };
  return present >= FEWEST_IDS && unique > 0.85
    ? dropped("an id")
    : { role: "category", hasEmpty: whole("empty") > 0 };
}

async function judgeVectors(
  { all, count }: Rows,
  field: StructField,
  present: number,
): Promise<Verdict> {
  if (present < count) return dropped("vectors with nulls among them");
  const first = async (): Promise<number> =>
    ((await all.select(col(quoted(field.name)).as("vector")).first()).vector as Vector).size;
  return { role: "vector", distinct: groupOf(field).size ?? (await first()) };
}

async function judge(
  rows: Rows,
  field: StructField,
  whole: Facts,
  sample: Facts,
): Promise<Verdict> {
  const { typeName, simpleString } = field.dataType;
  if (whole("present") === 0) return dropped("no values");
  if (isNumber(field)) return judgeNumbers(field, whole, sample, rows.count);
  if (typeName === "string") return judgeStrings(whole, sample, rows.count);
  if (typeName === "vector") return judgeVectors(rows, field, whole("present"));
  if (!isDate(field)) return dropped(`of type ${simpleString}`);
  return whole("distinct") <= 1
    ? dropped("one value")
    : { role: "date", hasTime: typeName !== "date" };
}

/** Whole numbers that span exactly as many values as there are rows may be a row counter, under any name. */
async function countDistinctOfCounters(
  rows: Rows,
  fields: readonly StructField[],
  facts: Facts[],
): Promise<Facts[]> {
  const sets = fields.map(({ name }, i): Measures<Name> =>
    fields.length > 1 && facts[i]("range") === rows.count - 1
      ? { distinct: `count(DISTINCT ${quoted(name)})` }
      : {},
  );
  const exact = await aggregate(rows.all, sets);
  return facts.map((known, i) => (name) => (sets[i][name] ? exact[i] : known)(name));
}

/** A plan for each of the fields. */
export async function planColumns(
  rows: Rows,
  fields: readonly StructField[],
): Promise<ColumnPlan[]> {
  const whole = await countDistinctOfCounters(
    rows,
    fields,
    await aggregate(rows.all, fields.map(wholeTableMeasures)),
  );
  const sample = await aggregate(
    rows.sample,
    fields.map((field) => sampleMeasures(field, rows.label)),
  );
  const plans: ColumnPlan[] = [];
  for (const [i, field] of fields.entries()) {
    const known = {
      field,
      missing: 1 - whole[i]("present") / rows.count,
      distinct: whole[i]("distinct"),
    };
    plans.push({ ...known, ...(await judge(rows, field, whole[i], sample[i])) });
  }
  return plans;
}

/** The plan that takes every field as it is. */
export async function planAsGiven(
  rows: Rows,
  fields: readonly StructField[],
): Promise<ColumnPlan[]> {
  const plans: ColumnPlan[] = [];
  for (const field of fields) {
    const isVector = field.dataType.typeName === "vector";
    if (!isVector && !isNumber(field)) {
      const message =
        `With featurization off, AutoML takes only numbers, booleans and vectors, but \`${field.name}\` is of type ` +
        `${field.dataType.simpleString}. Encode it, or name it in excludeCols.`;
      throw new KindlingError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
    }
    const verdict: Verdict = isVector
      ? await judgeVectors(rows, field, rows.count)
      : { role: "number" };
    plans.push({ field, missing: 0, distinct: NaN, ...verdict });
  }
  return plans;
}
