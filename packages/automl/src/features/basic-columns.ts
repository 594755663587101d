// From the table's columns to plain numbers, categories and text. Nothing is learned here.
import { quoted } from "@kindling/core/internal";
import { SQLTransformer } from "@kindling/feature";
import type { Transformer } from "@kindling/pipeline";
import type { ColumnPlan } from "../data/column-plan.js";
import { isPlain, type Names } from "../data/names.js";
import { ColumnDeriver } from "./column-deriver.js";
import { type DerivationName, DERIVATIONS } from "./derivations.js";

/** A column with its number of values or, for a vector, of slots. */
export interface Sized {
  readonly name: string;
  readonly size: number;
}

export interface Quantity {
  /** It may hold nulls. */
  readonly name: string;
  /** The same with 0 for each null, where a fold may have no value from which to take a mean. */
  readonly orZero?: string;
  /** A column that is 1 for each null, where there are enough to matter. */
  readonly missing?: string;
  /** For a month, a weekday or an hour, how many there are. A linear model takes these as categories. */
  readonly period?: number;
}

export interface BasicColumns {
  readonly quantities: readonly Quantity[];
  readonly categories: readonly Sized[];
  readonly texts: readonly string[];
  readonly vectors: readonly Sized[];
  /** What makes those of them that the table lacks. */
  readonly stage: Transformer | undefined;
  /** The table's column behind each that is made. */
  readonly sources: ReadonlyMap<string, string>;
}

export interface Conditions {
  readonly sparkCompatible: boolean;
  /** The rows of the smallest training set. */
  readonly fewestRows: number;
}

/** What only Spark's stages need: a name without dots, and no category that is the empty string. */
const FOR_SPARK = {
  copy: { sql: (column: string) => column },
  named: { sql: (column: string) => `coalesce(nullif(CAST(${column} AS STRING), ''), '(none)')` },
};

interface Derived {
  readonly from: string;
  readonly to: string;
  readonly derivation: DerivationName | keyof typeof FOR_SPARK;
}

/** Above this share of nulls, their place is itself a feature. */
export const NOTABLY_MISSING = 0.01;
const PERIODS: Partial<Record<DerivationName, number>> = { month: 12, weekday: 7, hour: 24 };

/** Whether a training set might by chance have none of a column's values. */
export const isScarce = ({ missing }: ColumnPlan, fewestRows: number): boolean =>
  missing ** fewestRows > 1e-9;

function stageFor(derived: readonly Derived[], sparkCompatible: boolean): Transformer | undefined {
  if (derived.length === 0) return undefined;
  if (!sparkCompatible) {
    return new ColumnDeriver({
      inputCols: derived.map(({ from }) => from),
      outputCols: derived.map(({ to }) => to),
      derivations: derived.map(({ derivation }) => derivation as DerivationName),
    });
  }
  const columns = derived.map(({ from, to, derivation }) => {
    const sql = { ...DERIVATIONS, ...FOR_SPARK }[derivation].sql(quoted(from));
    return `${sql} AS ${quoted(to)}`;
  });
  return new SQLTransformer({ statement: `SELECT *, ${columns.join(", ")} FROM __THIS__` });
}

export function basicColumns(
  plans: readonly ColumnPlan[],
  names: Names,
  { sparkCompatible, fewestRows }: Conditions,
): BasicColumns {
  const derived: Derived[] = [];
  const made = {
    quantities: [] as Quantity[],
    categories: [] as Sized[],
    texts: [] as string[],
    vectors: [] as Sized[],
  };
  for (const plan of plans) {
    const from = plan.field.name;
    const derive = (derivation: Derived["derivation"]): string => {
      derived.push({ from, to: names.fresh(from, derivation), derivation });
      return derived[derived.length - 1].to;
    };
    const itself = (): string => (sparkCompatible && !isPlain(from) ? derive("copy") : from);
    if (plan.role === "number") {
      const scarce = isScarce(plan, fewestRows);
      made.quantities.push({
        name: plan.needsCleaning ? derive("number") : itself(),
        orZero: scarce ? derive("orZero") : undefined,
        missing: scarce || plan.missing > NOTABLY_MISSING ? derive("missing") : undefined,
      });
    } else if (plan.role === "date") {
      const parts = [
        "time",
        "month",
        "day",
        "weekday",
        ...(plan.hasTime ? (["hour"] as const) : []),
      ] as const;
      made.quantities.push(...parts.map((part) => ({ name: derive(part), period: PERIODS[part] })));
    } else if (plan.role === "category") {
      // An indexer puts nulls with the values that it never saw, which no model has learned about.
      const hasGaps = plan.missing > 0 || (sparkCompatible && plan.hasEmpty);
      const name = hasGaps ? derive(sparkCompatible ? "named" : "text") : itself();
      made.categories.push({ name, size: plan.distinct + 1 });
    } else if (plan.role === "text") made.texts.push(derive("text"));
    else if (plan.role === "vector") made.vectors.push({ name: itself(), size: plan.distinct });
  }
  const sources = new Map(derived.map(({ from, to }) => [to, from]));
  return { ...made, stage: stageFor(derived, sparkCompatible), sources };
}
