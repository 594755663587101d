// Kindling's expressions as the protocol's. One that was written in SQL travels as that text.
import { quoted } from "@kindling/core/internal";
import {
  type Expression,
  type ExpressionOf,
  type FrameBound,
  notOnCluster,
  refusedUdf,
  type SortOrder,
  textOf,
} from "@kindling/sql/internal";
import type { Message } from "../protocol/messages.js";
import { callOf, castOf, constantOf, textLiteral } from "./literals.js";
import { encodeType } from "./types.js";

/** What an expression needs to know of the plan node that holds it. */
export interface Scope {
  /** Whether an input has a column of just this name, dots and all. */
  hasColumn(name: string): boolean;
  /** The id of the frame whose `col` made a reference, if its name alone would not find it. */
  originOf(reference: ExpressionOf<"column" | "star">): bigint | undefined;
  /** The parameters of the lambdas around the expression. */
  readonly variables?: readonly string[];
}

type Encoded = Message<"Expression">;
type Encoders = {
  [K in Expression["kind"]]: (expression: ExpressionOf<K>, scope: Scope) => Encoded;
};

const TRY_CAST = 3;

const sqlOnly = (what: string): Error =>
  notOnCluster(
    `${what} in an expression that is part SQL and part Column calls`,
    "Write the whole expression in one expr(…).",
  );

const dotted = (parts: readonly string[]): string => parts.map(quoted).join(".");

export const encodeAll = (expressions: readonly Expression[], scope: Scope): Encoded[] =>
  expressions.map((expression) => encodeExpression(expression, scope));

export const encodeOrder = (order: SortOrder, scope: Scope): Message<"SortOrder"> => ({
  child: encodeExpression(order.child, scope),
  direction: order.descending ? 2 : 1,
  nulls: order.nullsFirst ? 1 : 2,
});

export const encodeAlias = (
  { child, names, metadata }: ExpressionOf<"alias">,
  scope: Scope,
): Message<"Alias"> => ({
  child: encodeExpression(child, scope),
  names,
  metadata: metadata && JSON.stringify(metadata),
});

function encodeBound(bound: FrameBound, scope: Scope): Message<"FrameBound"> {
  return typeof bound === "string" ? { [bound]: true } : { offset: encodeExpression(bound, scope) };
}

function encodeCall(call: ExpressionOf<"call">, scope: Scope): Encoded {
  const { name, distinct, filter } = call;
  if (call.withinGroup) throw sqlOnly("WITHIN GROUP");
  if (call.ignoreNulls) throw sqlOnly("IGNORE NULLS");
  const args = encodeAll(call.args, scope);
  if (name === "update_fields") {
    const path = (call.args[1] as ExpressionOf<"literal">).value as readonly string[];
    return { updateField: { struct: args[0], name: dotted(path), value: args.at(2) } };
  }
  if (filter) {
    // The protocol has no FILTER, but these aggregates pass over nulls.
    if (!["percentile_approx", "count", "sum", "avg", "min", "max"].includes(name))
      throw sqlOnly("FILTER");
    args[0] = callOf("when", encodeExpression(filter, scope), args[0]);
  }
  return { call: { name, args, distinct } };
}

const ENCODERS: Encoders = {
  literal: ({ value, type }) => constantOf(value, type),
  typedLiteral: ({ text, type }) => castOf(textLiteral(text), type),
  call: encodeCall,
  sortOrder: (order, scope) => ({ sortOrder: encodeOrder(order, scope) }),
  column(reference, scope) {
    const { parts, verbatim } = reference;
    if (scope.variables?.includes(parts[0])) return { variable: { parts } };
    const isWhole = verbatim !== undefined && parts.length > 1 && scope.hasColumn(verbatim);
    const name = dotted(isWhole ? [verbatim] : parts);
    return { column: { name, planId: scope.originOf(reference) } };
  },
  star(reference, scope) {
    if (reference.except) throw sqlOnly("EXCEPT");
    if (reference.qualifier.length > 0)
      return { star: { name: `${dotted(reference.qualifier)}.*` } };
    return { star: { planId: scope.originOf(reference) } };
  },
  alias: (alias, scope) => ({ alias: encodeAlias(alias, scope) }),
  cast: ({ child, type, orNull }, scope) => ({
    cast: {
      child: encodeExpression(child, scope),
      type: encodeType(type),
      mode: orNull ? TRY_CAST : undefined,
    },
  }),
  subscript: ({ child, key }, scope) => ({
    subscript: { child: encodeExpression(child, scope), key: encodeExpression(key, scope) },
  }),
  lambda({ parameters, body }, scope) {
    const variables = [...(scope.variables ?? []), ...parameters];
    return {
      lambda: {
        body: encodeExpression(body, { ...scope, variables }),
        parameters: parameters.map((name) => ({ parts: [name] })),
      },
    };
  },
  window: ({ child, window: { partitionBy, orderBy, frame } }, scope) => ({
    window: {
      child: encodeExpression(child, scope),
      partitionBy: encodeAll(partitionBy, scope),
      orderBy: orderBy.map((order) => encodeOrder(order, scope)),
      frame: frame && {
        unit: frame.unit === "rows" ? 1 : 2,
        start: encodeBound(frame.start, scope),
        end: encodeBound(frame.end, scope),
      },
    },
  }),
  udf() {
    throw refusedUdf();
  },
  subquery() {
    throw sqlOnly("A subquery");
  },
};

export function encodeExpression(expression: Expression, scope: Scope): Encoded {
  const text = textOf(expression);
  return text === undefined
    ? ENCODERS[expression.kind](expression as never, scope)
    : { sql: { text } };
}

/** The scope of an expression that stands alone, such as a query's parameter. */
export const NO_COLUMNS: Scope = {
  hasColumn: () => false,
  originOf: () => undefined,
};
