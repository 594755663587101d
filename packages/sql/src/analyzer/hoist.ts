// Subqueries, windows and generators cannot be computed a row at a time. Each becomes an operator
// below the expression that holds it, and the expression reads that operator's column.
import { KindlingError } from "@kindling/core";
import type { Operator, OperatorOf } from "../engine/operator.js";
import { hiddenColumn } from "./relation.js";
import { contains, rewrite, type Scalar, type WindowCall } from "./scalar.js";

/** Checks an argument of some expression. */
export function refuseGenerator({ kind, sql }: Scalar): void {
  if (kind !== "generator") return;
  throw new KindlingError(
    "UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS",
    `${sql} makes rows, so it must be a column by itself.`,
  );
}

/** Gives an operator that computes the parts which need one, and the expressions restated on it. */
export function hoist(input: Operator, scalars: readonly Scalar[]): [Operator, Scalar[]] {
  let operator = input;
  const known = new Map<string, Scalar>();
  const generated = new Set<unknown>();
  const addWindow = (call: WindowCall, id: number): void => {
    const shares =
      operator !== input &&
      operator.kind === "window" &&
      [...operator.calls.values()][0].layoutKey === call.layoutKey;
    const { input: below, calls } = shares
      ? (operator as OperatorOf<"window">)
      : { input: operator, calls: [] };
    operator = { kind: "window", input: below, calls: new Map([...calls, [id, call]]) };
  };
  const lower = (scalar: Scalar, kinds: readonly Scalar["kind"][]): Scalar =>
    rewrite(scalar, (original) => {
      if (!kinds.includes(original.kind)) return undefined;
      if (known.has(original.key)) return known.get(original.key);
      const part = { ...original, args: original.args.map((arg) => lower(arg, kinds)) };
      const column = hiddenColumn(
        part.sql,
        part,
        part.kind === "generator" ? part.ids[part.position] : undefined,
      );
      if (part.kind === "subquery")
        operator = { kind: "subquery", input: operator, call: part, id: column.id };
      if (part.kind === "window") addWindow(part, column.id);
      if (part.kind === "generator" && !generated.has(part.ids)) {
        generated.add(part.ids);
        operator = {
          kind: "generate",
          input: operator,
          list: part.args[0],
          generation: part.generation,
          ids: part.ids,
        };
      }
      known.set(part.key, column);
      return column;
    });
  for (const { args } of scalars) args.forEach(refuseGenerator);
  // Generators multiply rows, so they come last.
  const lowered = scalars
    .map((scalar) => lower(scalar, ["subquery", "window"]))
    .map((scalar) => lower(scalar, ["generator"]));
  return [operator, lowered];
}

/** Refuses the kinds of expression that a clause cannot hold. */
export function forbid(scalar: Scalar, clause: string, ...kinds: Scalar["kind"][]): Scalar {
  for (const kind of kinds) {
    if (!contains(scalar, (part) => part.kind === kind)) continue;
    const isFilter = kind === "window" && (clause === "WHERE" || clause === "HAVING");
    const condition =
      kind === "generator"
        ? "UNSUPPORTED_GENERATOR.OUTSIDE_SELECT"
        : isFilter
          ? "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE"
          : "UNSUPPORTED_EXPR_FOR_OPERATOR";
    throw new KindlingError(
      condition,
      `${clause} cannot hold the ${kind} function in ${scalar.sql}. Compute it as a column first.`,
    );
  }
  return scalar;
}
