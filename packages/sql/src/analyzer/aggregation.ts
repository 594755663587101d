import { ByteType, IntegerType, LongType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import type { Operator, OperatorOf } from "../engine/operator.js";
import { computed } from "../functions/define.js";
import type { Expression } from "../plan/expression.js";
import type { PlanOf } from "../plan/plan.js";
import type { Context } from "./context.js";
import { requireBoolean, resolve, resolveAll } from "./expressions.js";
import { forbid, hoist } from "./hoist.js";
import { hasAggregate, type Item, projectItems } from "./projection.js";
import {
  hiddenColumn,
  idsOf,
  matchName,
  newAttribute,
  newId,
  reference,
  type Relation,
} from "./relation.js";
import { type AggregateCall, contains, referencesOf, rewrite, type Scalar } from "./scalar.js";
import { findAttribute, type Scope, scopeOf } from "./scope.js";

type Grouping = Pick<PlanOf<"aggregate">, "sets" | "having" | "byReference"> & {
  readonly groupBy: "all" | readonly (Expression | Scalar)[];
};

/** The position, counted from 1, that a whole-number literal stands for in GROUP BY or ORDER BY. */
export function itemAt<T>(
  expression: Expression,
  items: readonly T[],
  clause: "GROUP" | "ORDER",
): T | undefined {
  if (expression.kind !== "literal" || expression.type !== IntegerType) return undefined;
  const item = items[(expression.value as number) - 1];
  if (item) return item;
  const message = `${clause} BY ${expression.value as number} is not a position from 1 to ${items.length}.`;
  throw new KindlingError(`${clause}_BY_POS_OUT_OF_RANGE`, message);
}

/** The expressions that each entry of GROUP BY stands for. */
function resolveGroups(
  { groupBy, byReference }: Grouping,
  items: readonly Item[],
  scope: Scope,
): Scalar[][] {
  if (groupBy === "all") {
    const isKey = (scalar: Scalar): boolean =>
      !contains(scalar, ({ kind }) => kind === "aggregate" || kind === "window") &&
      scalar.kind !== "constant";
    return [items.map(({ scalar }) => scalar).filter(isKey)];
  }
  const referredTo = (group: Expression): Item | undefined =>
    group.kind === "column" &&
    group.parts.length === 1 &&
    !findAttribute(scope.layers[0], group.parts)
      ? matchName(items, group.parts[0])[0]
      : itemAt(group, items, "GROUP");
  return groupBy.map((group) => {
    if ("sql" in group) return [group];
    const item = byReference ? referredTo(group) : undefined;
    const scalars = item
      ? [item.scalar]
      : resolveAll([group], { ...scope, aliases: byReference ? items : [] });
    const aggregate = scalars.find(hasAggregate);
    if (!aggregate)
      return scalars.map((scalar) => forbid(scalar, "GROUP BY", "window", "generator"));
    const condition = group.kind === "literal" ? "GROUP_BY_POS_AGGREGATE" : "GROUP_BY_AGGREGATE";
    throw new KindlingError(
      condition,
      `Rows cannot be grouped by ${aggregate.sql}, which is an aggregate.`,
    );
  });
}

function ungrouped(column: Scalar, hasGroups: boolean): KindlingError {
  const message = `\`${column.sql}\` is neither grouped by nor inside an aggregate. Add it to GROUP BY, or write any_value(${column.sql}).`;
  return new KindlingError(hasGroups ? "MISSING_AGGREGATION" : "MISSING_GROUP_BY", message);
}

type GroupingSets = OperatorOf<"aggregate">["grouping"];

function groupingSets(
  sets: Grouping["sets"],
  entries: readonly Scalar[][],
  keys: readonly Scalar[],
): GroupingSets {
  const describe = (set: readonly number[]): { omitted: number[]; mask: bigint } => {
    const members = new Set(set.flatMap((entry) => entries[entry].map(({ key }) => key)));
    const omitted = [...keys.keys()].filter((i) => !members.has(keys[i].key));
    return {
      omitted,
      mask: BigInt.asIntN(
        64,
        omitted.reduce((mask, i) => mask | (1n << BigInt(keys.length - 1 - i)), 0n),
      ),
    };
  };
  return sets && { id: newId(), sets: sets.map(describe) };
}

/** `grouping` and `grouping_id`, as bits of the column that says which set a row is of. */
function groupingBits(
  { name, args, sql }: AggregateCall,
  grouping: GroupingSets,
  keys: readonly Scalar[],
): Scalar {
  if (!grouping)
    throw new KindlingError(
      "UNSUPPORTED_GROUPING_EXPRESSION",
      `${sql} needs ROLLUP, CUBE or GROUPING SETS.`,
    );
  const mask = hiddenColumn(sql, { type: LongType, nullable: false }, grouping.id);
  const positions = args.map((arg) => keys.findIndex(({ key }) => key === arg.key));
  if (name === "grouping_id" && (args.length === 0 || positions.join() === [...keys.keys()].join()))
    return mask;
  if (name === "grouping_id" || positions[0] < 0) {
    throw new KindlingError(
      `${name.toUpperCase()}_COLUMN_MISMATCH`,
      `${sql} does not match the columns that are grouped by.`,
    );
  }
  const shift = BigInt(keys.length - 1 - positions[0]);
  return computed(`grouping${shift}`, [mask], {
    returns: ByteType,
    sql,
    row: (bits: bigint) => Number((bits >> shift) & 1n),
  });
}

/** Groups the rows of `input`, and computes the items for each group. */
export function aggregate(
  clauses: Grouping,
  items: readonly Item[],
  input: Relation,
  context: Context,
): Relation {
  const entries = resolveGroups(clauses, items, scopeOf(input, context));
  const keys = [...new Map(entries.flat().map((scalar) => [scalar.key, scalar])).values()];
  const grouping = groupingSets(clauses.sets, entries, keys);
  const inputIds = new Set(idsOf([...input.output, ...(input.hidden ?? [])]));
  // A grouped column keeps its id, so that `df.col` still finds it.
  const groupIds = keys.map((key) =>
    key.kind === "attribute" && inputIds.has(key.id) ? key.id : newId(),
  );
  const known = new Map(
    keys.map((key, i) => [
      key.key,
      reference({
        ...newAttribute(key.sql, key),
        id: groupIds[i],
        nullable: key.nullable || !!grouping,
      }),
    ]),
  );
  // A later ORDER BY may add to these. Only those that a query reads are ever computed.
  const aggregates = new Map<number, AggregateCall>();
  const lift = (scalar: Scalar): Scalar =>
    rewrite(scalar, (part) => {
      if (part.kind === "aggregate" && part.name.startsWith("grouping"))
        return groupingBits(part, grouping, keys);
      if (part.kind === "aggregate" && !known.has(part.key)) {
        const attribute = newAttribute(part.sql, part);
        aggregates.set(attribute.id, part);
        known.set(part.key, reference(attribute));
      }
      const found = part.kind === "constant" && !grouping ? undefined : known.get(part.key);
      if (found) return { ...found, metadata: part.metadata };
      if (part.kind === "attribute" && inputIds.has(part.id))
        throw ungrouped(part, keys.length > 0);
      return undefined;
    });
  const lifted = items.map((item) => ({ ...item, scalar: lift(item.scalar) }));
  const having =
    clauses.having &&
    lift(resolveHaving(clauses.having, items, input, context, referencesOf(keys)));
  const [below, lowered] = hoist(input.operator, [...keys, ...aggregates.values()]);
  [...aggregates.keys()].forEach((id, i) =>
    aggregates.set(id, lowered[keys.length + i] as AggregateCall),
  );
  let operator: Operator = {
    kind: "aggregate",
    input: below,
    groups: groupIds.map((id, i) => ({ id, scalar: lowered[i] })),
    aggregates,
    grouping,
  };
  if (having) {
    const [grouped, [condition]] = hoist(operator, [having]);
    operator = { kind: "filter", input: grouped, condition };
  }
  return { ...projectItems(operator, lifted), beneath: input, lift };
}

/** Outside aggregates, a name in HAVING is a grouped column or else an alias. */
function resolveHaving(
  having: Expression,
  items: readonly Item[],
  input: Relation,
  context: Context,
  grouped: ReadonlySet<number>,
): Scalar {
  const aliases = items.filter(({ kept }) => !kept);
  const output = input.output.filter(({ id }) => grouped.has(id));
  const scope = {
    context,
    layers: [{ output, hidden: input.hidden }],
    aggregated: [input],
    aliases,
  };
  return forbid(requireBoolean(resolve(having, scope), scope), "HAVING", "window", "generator");
}
