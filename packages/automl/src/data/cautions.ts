// What a user should know before trusting a score: leaks, imbalance and rows left out.
import { quoted } from "@kindling/core/internal";
import { aggregate, type Measures } from "./aggregate.js";
import type { ColumnPlan, Rows } from "./column-plan.js";
import type { Target } from "./target.js";

const LEAKING_CORRELATION = 0.995;
/** With fewer rows, a column fits the label by chance. */
const FEWEST_ROWS = 30;
/** The rows for each of a column's values, on average, before "each value has one label" means anything. */
const ROWS_PER_VALUE = 10;
const IMBALANCE = 10;

export const leakCaution = (column: string, evidence: string): string =>
  `The column \`${column}\` may leak the label: ${evidence}. If it is not known when predicting, name it in excludeCols.`;

/** The columns that give the label away, each with the evidence. */
export async function findLeaks(
  rows: Rows,
  plans: readonly ColumnPlan[],
): Promise<Map<string, string>> {
  const leaks = new Map<string, string>();
  if (rows.count < FEWEST_ROWS) return leaks;
  const discrete = plans.filter(
    ({ role, isWhole }) => role === "category" || (role === "number" && isWhole),
  );
  const [overall, ...counts] = await aggregate(rows.sample, [
    { values: `count(DISTINCT ${rows.label})`, rows: "count(*)" },
    ...discrete.map(({ field }): Measures<"values" | "pairs" | "rows"> => {
      const name = quoted(field.name);
      return {
        values: `count(DISTINCT ${name})`,
        pairs: `count(DISTINCT ${name}, ${rows.label})`,
        rows: `count(${name})`,
      };
    }),
  ]);
  discrete.forEach(({ field }, i) => {
    const [values, pairs, present] = [counts[i]("values"), counts[i]("pairs"), counts[i]("rows")];
    const isTelling =
      overall("values") > 1 && present > overall("rows") / 2 && values * ROWS_PER_VALUE <= present;
    if (isTelling && values > 1 && values === pairs)
      leaks.set(field.name, "each of its values goes with one label");
  });
  for (const { field, correlation = 0 } of plans) {
    if (Math.abs(correlation) > LEAKING_CORRELATION)
      leaks.set(field.name, `its correlation with the label is ${correlation.toFixed(3)}`);
  }
  return leaks;
}

export function labelCautions({ field, labels, counts, rows, unlabelled }: Target): string[] {
  const cautions: string[] = [];
  if (unlabelled > 0)
    cautions.push(
      `Rows with no value in \`${field.name}\` are left out: ${unlabelled} of ${rows + unlabelled}.`,
    );
  const fewest = Math.min(...counts);
  if (fewest * IMBALANCE < Math.max(...counts)) {
    cautions.push(
      `The classes are imbalanced: ${JSON.stringify(labels[counts.indexOf(fewest)])} has ${fewest} of the ${rows} rows. ` +
        "Accuracy flatters such a model, so go by its probabilities, and by areaUnderPR or logLoss.",
    );
  }
  return cautions;
}
