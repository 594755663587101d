// What the command line needs to know of a scorer, to describe it and to run it over a table.
import type { RowMapping } from "@kindling/sql/stage-contract";
import { attributeOf } from "../attributes.js";
import type { ColumnKind } from "../column-kinds.js";
import type { Scorer } from "../scorer.js";
import { namesOf } from "./pruning.js";

export interface InputOutline {
  readonly name: string;
  /** What it may hold, the likeliest first. */
  readonly kinds: readonly ColumnKind[];
  /** The values that an indexer knows. */
  readonly categories?: readonly string[];
  /** A row's value as the mappings take it. It throws for one of another kind. */
  read(row: object): unknown;
}

export interface ScorerOutline {
  readonly inputs: readonly InputOutline[];
  /** The outputs that are more than a step on the way to others. */
  readonly results: readonly string[];
  /** The last model's `predictionCol`, if it is among the outputs. */
  readonly prediction: string | undefined;
  readonly mappings: readonly RowMapping[];
}

function categoriesOf(name: string, mappings: readonly RowMapping[]): string[] | undefined {
  const reader = mappings.find(({ inputs }) => inputs.length === 1 && inputs[0] === name);
  const values = reader?.outputs.length === 1 ? attributeOf(reader.outputs[0])?.values : undefined;
  return values?.filter((value) => value !== "__unknown");
}

export function outlineOf(scorer: Scorer): ScorerOutline {
  const mappings = scorer["mappings"];
  const answers = scorer["answers"].filter(([, name]) => scorer.outputs.includes(name));
  const unread = new Set<string>();
  for (const mapping of mappings) {
    if (mapping.outputs.length > 0) for (const name of mapping.inputs) unread.delete(name);
    for (const name of namesOf(mapping)) unread.add(name);
  }
  for (const [, name] of answers) unread.add(name);
  return {
    inputs: scorer["readers"].map((reader) => ({
      name: reader.name,
      kinds: reader.kinds,
      categories: reader.kinds.includes("string") ? categoriesOf(reader.name, mappings) : undefined,
      read: (row) => reader.read(row),
    })),
    results: scorer.outputs.filter((name) => unread.has(name)),
    prediction: answers.findLast(([param]) => param === "predictionCol")?.[1],
    mappings,
  };
}
