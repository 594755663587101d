// Deciding where each condition of a join is applied.
import { isCheap, isDeterministic, referencesOf, type Scalar } from "../../analyzer/scalar.js";
import type { Caches } from "../caches.js";
import type { Ids } from "../chunk.js";
import type { OperatorOf } from "../operator.js";

type Join = OperatorOf<"join">;
export type Side = "left" | "right";

export interface JoinPlan {
  /** Conditions that filter a side before the join. */
  readonly pushed: Record<Side, Scalar[]>;
  /** Expressions that must be equal, and whether two nulls count as equal. */
  readonly keys: (Record<Side, Scalar> & { nullsMatch: boolean })[];
  /** The rest of what a pair of rows must meet. */
  readonly residual: Scalar[];
  /** Conditions on the join's result. */
  readonly after: Scalar[];
}

function sideOf(scalar: Scalar, rightIds: Ids): Side | undefined {
  const ids = [...referencesOf([scalar])];
  if (ids.length === 0 || !isDeterministic(scalar)) return undefined;
  if (ids.every((id) => rightIds.has(id))) return "right";
  return ids.some((id) => rightIds.has(id)) ? undefined : "left";
}

function keyOf(condition: Scalar, rightIds: Ids): JoinPlan["keys"][number] | undefined {
  if (condition.kind !== "computed" || (condition.name !== "=" && condition.name !== "<=>"))
    return undefined;
  const [a, b] = condition.args.map((arg) => sideOf(arg, rightIds));
  if (!a || !b || a === b) return undefined;
  const [left, right] = a === "left" ? condition.args : condition.args.toReversed();
  return { left, right, nullsMatch: condition.name === "<=>" };
}

/** @param filters The conditions of the filters above the join. */
export function planJoin(
  { type, conditions, rightIds }: Join,
  filters: readonly Scalar[],
): JoinPlan {
  const plan: JoinPlan = { pushed: { left: [], right: [] }, keys: [], residual: [], after: [] };
  const keepsUnmatched = {
    left: type === "left" || type === "full" || type === "anti",
    right: type === "right" || type === "full",
  };
  for (const condition of type === "inner" ? [...conditions, ...filters] : conditions) {
    const side = sideOf(condition, rightIds);
    const key = keyOf(condition, rightIds);
    if (side && !keepsUnmatched[side]) plan.pushed[side].push(condition);
    else if (key) plan.keys.push(key);
    else plan.residual.push(condition);
  }
  for (const condition of type === "inner" ? [] : filters) {
    const side = sideOf(condition, rightIds);
    const mayOvertake = plan.after.length === 0 || isCheap(condition);
    if (side && mayOvertake && !keepsUnmatched[side === "left" ? "right" : "left"])
      plan.pushed[side].push(condition);
    else plan.after.push(condition);
  }
  return plan;
}

/**
 * In `FROM a, b, c`, if nothing links `b` to `a` but something links `c` to it, `c` is joined
 * first, so that `a` and `b` are never multiplied out.
 */
export function withoutCrossProduct(join: Join, filters: readonly Scalar[], caches: Caches): Join {
  if (
    join.type !== "inner" ||
    join.left.kind !== "join" ||
    join.left.type !== "inner" ||
    caches.has(join.left)
  )
    return join;
  const conditions = [...join.conditions, ...filters];
  const avoiding = (ids: Ids): Scalar[] =>
    conditions.filter((condition) => ![...referencesOf([condition])].some((id) => ids.has(id)));
  const inner = withoutCrossProduct(join.left, avoiding(join.rightIds), caches);
  const links = (terms: readonly Scalar[], ids: Ids): boolean =>
    terms.some((condition) => keyOf(condition, ids));
  if (
    links([...inner.conditions, ...avoiding(join.rightIds)], inner.rightIds) ||
    !links(avoiding(inner.rightIds), join.rightIds)
  )
    return join;
  return {
    ...inner,
    left: { ...join, left: inner.left, conditions: [] },
    conditions: [...inner.conditions, ...join.conditions],
  };
}
