import { KindlingError } from "@kindling/core";
import type { Operator } from "../engine/operator.js";
import { applyFunction } from "../functions/table.js";
import type { Expression } from "../plan/expression.js";
import type { Plan, PlanOf } from "../plan/plan.js";
import type { Context } from "./context.js";
import { requireBoolean, resolve } from "./expressions.js";
import { forbid, hoist } from "./hoist.js";
import { keep, projectItems } from "./projection.js";
import {
  type Attribute,
  idsOf,
  isSameName,
  matchName,
  newId,
  reference,
  type Relation,
} from "./relation.js";
import { conjunctsOf, partsOf, referencesOf, type Scalar } from "./scalar.js";
import { scopeOf, unresolvedColumn } from "./scope.js";
import { analyzeCorrelated } from "./subqueries.js";

type Side = Required<Pick<Relation, "operator" | "output" | "hidden">>;

const attributesOf = ({
  output,
  hidden = [],
}: Pick<Relation, "output" | "hidden">): Attribute[] => [...output, ...hidden];

function changed(
  { operator, output, hidden = [] }: Relation,
  change: (attribute: Attribute) => Attribute,
): Side {
  return { operator, output: output.map(change), hidden: hidden.map(change) };
}

/** A side, with its columns marked as coming from `plan`, and made nullable if it may go unmatched. */
const sideOf = (relation: Relation, plan: Plan, isOptional: boolean): Side =>
  changed(relation, (attribute) => ({
    ...attribute,
    nullable: attribute.nullable || isOptional,
    sides: [plan, ...(attribute.sides ?? [])],
  }));

/** Gives new ids to the columns that the other side has too, as when a table is joined with itself. */
function apartFrom(taken: ReadonlySet<number>, side: Side): Side {
  const columns = new Map<number, Scalar>();
  const ids = new Map<number, number>();
  const renumbered = changed(side, (attribute) => {
    if (!taken.has(attribute.id)) return attribute;
    const id = ids.get(attribute.id) ?? newId();
    ids.set(attribute.id, id);
    columns.set(id, reference(attribute));
    return { ...attribute, id, formerIds: [attribute.id, ...(attribute.formerIds ?? [])] };
  });
  return columns.size > 0
    ? { ...renumbered, operator: { kind: "extend", input: side.operator, columns } }
    : side;
}

function usingPairs(
  using: readonly string[] | "natural",
  left: Side,
  right: Side,
): [Attribute, Attribute][] {
  const common = (): string[] =>
    [...new Set(left.output.map(({ name }) => name))].filter((name) =>
      right.output.some((other) => isSameName(other.name, name)),
    );
  const find = ({ output }: Side, name: string, which: string): Attribute => {
    const [match, second] = matchName(output, name);
    if (second)
      throw new KindlingError(
        "AMBIGUOUS_REFERENCE",
        `The join's ${which} side has two columns named \`${name}\`.`,
      );
    if (match) return match;
    throw new KindlingError(
      "UNRESOLVED_USING_COLUMN_FOR_JOIN",
      `On the join's ${which} side: ${unresolvedColumn([name], output).message}`,
    );
  };
  return (using === "natural" ? common() : using).map((name) => [
    find(left, name, "left"),
    find(right, name, "right"),
  ]);
}

/** In `df.join(df, df.col("a").equalTo(df.col("a")))`, Spark takes one from each side. */
function resolveCondition(condition: Expression, sides: [Side, Side], context: Context): Scalar {
  const { options } = context;
  if (condition.kind === "call" && condition.name === "and") {
    return applyFunction(
      "and",
      condition.args.map((arg) => resolveCondition(arg, sides, context)),
      options,
    );
  }
  const scope = scopeOf(
    {
      output: sides.flatMap(({ output }) => output),
      hidden: sides.flatMap(({ hidden }) => hidden),
    },
    context,
  );
  const [a, b] =
    condition.kind === "call" && ["=", "<=>"].includes(condition.name) ? condition.args : [];
  if (
    condition.kind === "call" &&
    a?.kind === "column" &&
    b?.kind === "column" &&
    a.origin &&
    a.origin === b.origin &&
    a.verbatim === b.verbatim
  ) {
    return applyFunction(
      condition.name,
      sides.map((side) => resolve(a, scopeOf(side, context))),
      options,
    );
  }
  const scalar = requireBoolean(
    resolve(condition, scope),
    scope,
    "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE",
  );
  return forbid(scalar, "A join's condition", "aggregate", "window", "generator");
}

function joinOperator(
  plan: PlanOf<"join">,
  left: Side,
  right: Side,
  conditions: readonly Scalar[],
  captured: { ids: number[]; values: Scalar[] },
): Operator {
  const type = plan.type === "cross" ? "inner" : plan.type;
  const rightIds = new Set(idsOf(attributesOf(right)));
  const operators = { left: left.operator, right: right.operator };
  const afterwards: Scalar[] = [];
  // A subquery is computed on the side whose columns it uses, or on the result if it uses both.
  const terms = conditions.flatMap((condition) => {
    const subqueries = partsOf(condition).filter(({ kind }) => kind === "subquery");
    if (subqueries.length === 0) return condition;
    const isRight = new Set([...referencesOf(subqueries)].map((id) => rightIds.has(id)));
    if (isRight.size > 1 && type !== "inner") {
      throw new KindlingError(
        "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY",
        "A subquery in an outer join's condition can use only one of its sides.",
      );
    }
    if (isRight.size > 1) return (afterwards.push(condition), []);
    const side = isRight.has(true) ? "right" : "left";
    const [operator, [lowered]] = hoist(operators[side], [condition]);
    operators[side] = operator;
    const before = referencesOf([condition]);
    if (side === "right")
      for (const id of referencesOf([lowered])) if (!before.has(id)) rightIds.add(id);
    return lowered;
  });
  const known = [...attributesOf(left), ...attributesOf(right)].map(
    ({ id, type: of }) => [id, of] as const,
  );
  const types = new Map(known);
  for (const part of terms.flatMap(partsOf))
    if (part.kind === "attribute") types.set(part.id, part.type);
  const join = { kind: "join", type, ...operators, rightIds, types, conditions: terms } as const;
  const joined: Operator =
    captured.ids.length > 0
      ? { ...join, kind: "lateral", captures: captured.ids, values: captured.values }
      : join;
  return afterwards.reduce((below: Operator, term) => {
    const [input, [condition]] = hoist(below, [term]);
    return { kind: "filter", input, condition };
  }, joined);
}

export function join(plan: PlanOf<"join">, context: Context): Relation {
  const { type, using, condition } = plan;
  const left = sideOf(
    context.analyze(plan.left, context),
    plan.left,
    type === "right" || type === "full",
  );
  const { relation, ...captured } = plan.lateral
    ? analyzeCorrelated(plan.right, scopeOf(left, context))
    : { relation: context.analyze(plan.right, context), ids: [], values: [] };
  if (plan.lateral && !["inner", "cross", "left"].includes(type)) {
    throw new KindlingError(
      "INVALID_LATERAL_JOIN_TYPE",
      "LATERAL works with inner, cross and left joins.",
    );
  }
  const right = apartFrom(
    new Set(idsOf(attributesOf(left))),
    sideOf(relation, plan.right, type === "left" || type === "full"),
  );
  const pairs = using ? usingPairs(using, left, right) : [];
  const apply = (name: string, pair: readonly Attribute[]): Scalar =>
    applyFunction(
      name,
      pair.map((attribute) => reference(attribute)),
      context.options,
    );
  const conditions = condition
    ? conjunctsOf(resolveCondition(condition, [left, right], context))
    : pairs.map((pair) => apply("=", pair));
  const operator = joinOperator(plan, left, right, conditions, captured);
  const shown = type === "semi" || type === "anti" ? [left] : [left, right];
  const hidden = shown.flatMap((side) => side.hidden);
  const output = shown.flatMap((side) => side.output);
  if (!using) return { operator, output, hidden };
  const keys = pairs.map((pair) =>
    type === "full"
      ? { name: pair[0].name, scalar: apply("coalesce", pair) }
      : keep(pair[type === "right" ? 1 : 0]),
  );
  const used = new Set(pairs.flat());
  const result = projectItems(operator, [
    ...keys,
    ...output.filter((attribute) => !used.has(attribute)).map(keep),
  ]);
  return {
    ...result,
    hidden: [
      ...output.filter((attribute) => used.has(attribute) && !result.output.includes(attribute)),
      ...hidden,
    ],
  };
}
