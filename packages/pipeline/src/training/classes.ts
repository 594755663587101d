import type { StructField } from "@kindling/columns";
import { attributeOf, categoryCount } from "../attributes.js";
import { type Categories, invalidValue } from "../read-numbers.js";
import type { Instances } from "./instances.js";

export interface ClassRules {
  /** The number of classes, for a learner that takes no other. */
  readonly exactly?: number;
  /** The most classes to infer from the labels. Column metadata can declare more. */
  readonly inferAtMost?: number;
}

/**
 * Checks that the labels number classes from 0, and gives how many classes there are: what the
 * label column's metadata says, or else one more than the largest label.
 */
export function countClasses(
  { labels, fields }: Instances<unknown>,
  rules: ClassRules = {},
): number {
  return countClassesIn(labels.view(), fields.label, rules);
}

/** The same for labels that are not packed. */
export function countClassesIn(
  values: Float64Array,
  field: StructField | undefined,
  rules: ClassRules = {},
  rowOf: Categories["rowOf"] = (index) => index,
): number {
  const declared = rules.exactly ?? categoryCount(field && attributeOf(field));
  const limit = declared ?? rules.inferAtMost ?? 2 ** 31 - 1;
  let largest = 0;
  for (let row = 0; row < values.length; row++) {
    const label = values[row];
    if (!(label >= 0 && label < limit && Number.isInteger(label))) {
      const range =
        limit === 2
          ? "0 or 1"
          : `whole numbers from 0${limit < 2 ** 31 - 1 ? ` to ${limit - 1}` : ""}`;
      const advice = rules.exactly === undefined ? ". StringIndexer can number them" : "";
      throw invalidValue(
        "label",
        field?.name ?? "label",
        rowOf(row),
        label,
        `this classifier's labels must be ${range}${advice}`,
      );
    }
    if (label > largest) largest = label;
  }
  return declared ?? largest + 1;
}
