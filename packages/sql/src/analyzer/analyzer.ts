import type { StructType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { didYouMean } from "@kindling/core/internal";
import type { Operator } from "../engine/operator.js";
import type { Deferred, Plan, PlanKind, PlanOf } from "../plan/plan.js";
import { aggregate } from "./aggregation.js";
import { withTables } from "./common-tables.js";
import type { Context, Environment } from "./context.js";
import { oneRow, range, tableFunction, values } from "./inline-tables.js";
import { join } from "./joins.js";
import {
  drop,
  hasAggregate,
  project,
  rename,
  renameAll,
  resolveItems,
  withColumns,
} from "./projection.js";
import { type Attribute, attributeOf, idsOf, matchName, type Relation } from "./relation.js";
import { lateralView, pivot, unpivot } from "./reshaping.js";
import { filter, limit, sort } from "./rows.js";
import { scopeOf, unresolvedColumn } from "./scope.js";
import { deduplicate, setOperation } from "./set-operations.js";

/** Analysis has met a plan that is not known yet. Settle it, and analyze again. */
export class SchemaPending extends KindlingError {
  constructor(readonly deferred: Deferred) {
    super(
      "SCHEMA_NOT_KNOWN_YET",
      "This DataFrame's types come from rows that have not been read yet. Await it first " +
        '(`await rdd.toDF()`), or declare them: `createDataFrame(rdd, "name string, age int")`.',
    );
  }
}

type Rule<K extends PlanKind> = (plan: PlanOf<K>, context: Context) => Relation;

/** A rule for a node with one input, which it is given analyzed. */
const unary =
  <P extends { input: Plan }>(rule: (plan: P, input: Relation, context: Context) => Relation) =>
  (plan: P, context: Context): Relation =>
    rule(plan, analyze(plan.input, context), context);

const attributesOf = (schema: StructType): Attribute[] => schema.fields.map(attributeOf);

/** The same rows under an operator of their own, so that caching one frame does not cache another. */
const passThrough = (input: Operator): Operator => ({ kind: "extend", input, columns: new Map() });

function aliased({ operator, output }: Relation, qualifier: string): Relation {
  return {
    operator: passThrough(operator),
    output: output.map((attribute) => ({ ...attribute, qualifier })),
  };
}

export function tableNotFound(name: string, known: Iterable<string>): KindlingError {
  const hint = didYouMean(name, known, 3) || " Make one with df.createOrReplaceTempView(name).";
  return new KindlingError(
    "TABLE_OR_VIEW_NOT_FOUND",
    `There is no table or view \`${name}\`.${hint}`,
  );
}

const table: Rule<"table"> = ({ name }, context) => {
  const key = name.join(".").toLowerCase();
  const view = context.views.get(key);
  const relation = context.tables.get(key) ?? (view && context.analyzeFrame(view));
  if (view && !context.tables.has(key)) context.onView?.(key, view);
  if (relation) return aliased(relation, name[name.length - 1]);
  throw tableNotFound(name.join("."), [...context.tables.keys(), ...context.views.keys()]);
};

function requireColumns(attributes: readonly Attribute[], name: string): Attribute[] {
  const matches = matchName(attributes, name);
  if (matches.length === 0) throw unresolvedColumn([name], attributes);
  return matches;
}

function applyStage({ mappings }: PlanOf<"stage">, input: Relation): Relation {
  let { operator, output } = input;
  for (const mapping of mappings) {
    const inputs = mapping.inputs.map((name) => requireColumns(output, name)[0]);
    const outputs = mapping.outputs.map(attributeOf);
    operator = { kind: "stage", input: operator, mapping, inputs, outputs };
    const next = output.map((old) => outputs.find(({ name }) => name === old.name) ?? old);
    output = [...next, ...outputs.filter((added) => !next.includes(added))];
  }
  return { operator: passThrough(operator), output };
}

const RULES: { [K in PlanKind]: Rule<K> } = {
  read: ({ source }) => {
    const output = attributesOf(source.schema);
    return { operator: { kind: "scan", source, ids: idsOf(output) }, output };
  },
  local: ({ schema, batches }) => {
    const output = attributesOf(schema);
    return { operator: { kind: "batches", batches, ids: idsOf(output) }, output };
  },
  range,
  oneRow,
  values,
  tableFunction,
  deferred: ({ deferred }, context) => {
    if (!deferred.plan) throw new SchemaPending(deferred);
    return context.analyzeFrame(deferred.plan);
  },
  sql: ({ input, views }, context) => analyze(input, { ...context, views }),
  table,
  with: withTables,
  withWindows: ({ input, windows }, context) => analyze(input, { ...context, windows }),
  alias: unary(({ name }, input) => aliased(input, name)),
  project: unary(({ columns }, input, context) => {
    const items = resolveItems(columns, scopeOf(input, context));
    return items.some(({ scalar }) => hasAggregate(scalar))
      ? aggregate({ groupBy: [] }, items, input, context)
      : project(input, items);
  }),
  withColumns: unary(withColumns),
  rename: unary(rename),
  toDF: unary(({ names }, input) => renameAll(input, names)),
  drop: unary(drop),
  filter: unary(filter),
  join,
  lateralView: unary<PlanOf<"lateralView">>(lateralView),
  pivot: unary(pivot),
  unpivot: unary(unpivot),
  aggregate: unary((plan, input, context) =>
    aggregate(plan, resolveItems(plan.columns, scopeOf(input, context)), input, context),
  ),
  sort: unary(sort),
  limit: unary(limit),
  deduplicate: unary(({ columns }, input) =>
    deduplicate(
      input,
      columns?.flatMap((name) => requireColumns(input.output, name)),
    ),
  ),
  setOperation: (plan, context) =>
    setOperation(plan, analyze(plan.left, context), analyze(plan.right, context), context),
  sample: unary((sampling, input) => ({
    ...input,
    operator: { kind: "sample", input: input.operator, sampling },
  })),
  // There is only ever one partition here.
  repartition: unary(({ columns }, input, context) => {
    resolveItems(columns, scopeOf(input, context));
    return { ...input, operator: passThrough(input.operator) };
  }),
  stage: unary(applyStage),
};

const frames = new WeakMap<Plan, Relation>();
const namedViews = new WeakMap<Plan, Map<string, Plan>>();

/** The views that a frame's own node names, as they were when it was analyzed. */
export const viewsNamedBy = (plan: Plan): ReadonlyMap<string, Plan> | undefined =>
  namedViews.get(plan);

/** How many nodes may be stacked that have not been analyzed before, as those of one query are. */
const MAX_PLAN_DEPTH = 500;
let depth = 0;

function analyze(plan: Plan, context: Context): Relation {
  try {
    if (++depth <= MAX_PLAN_DEPTH)
      return frames.get(plan) ?? RULES[plan.kind](plan as never, context);
    const message = `A query may stack at most ${MAX_PLAN_DEPTH} joins, unions and subqueries. Make views of its parts.`;
    throw new KindlingError("NESTING_TOO_DEEP", message);
  } finally {
    depth--;
  }
}

/** Binds the names of a DataFrame's plan and checks its types. A plan is analyzed only once. */
export function analyzeFrame(plan: Plan, environment: Environment): Relation {
  const { options, views, functions, isRemote } = environment;
  const again = (other: Plan): Relation => analyzeFrame(other, environment);
  const relation = analyze(plan, {
    options,
    views,
    functions,
    isRemote,
    tables: new Map(),
    onView: (key, view) =>
      void namedViews.set(plan, (namedViews.get(plan) ?? new Map<string, Plan>()).set(key, view)),
    analyze,
    analyzeFrame: again,
  });
  frames.set(plan, relation);
  return relation;
}
