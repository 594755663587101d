// A correlated subquery runs once for all outer rows. The distinct outer values that it uses form
// a table, the domain, which is joined in where the query first needs it and carried up through
// every operator. Equalities with outer columns so become keys of an ordinary hash join.
import { BooleanType, type DataType, IntegerType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { hiddenColumn } from "../analyzer/relation.js";
import { referencesOf, type Scalar } from "../analyzer/scalar.js";
import { applyFunction } from "../functions/table.js";
import { inputsOf, type Operator, type OperatorOf, scalarsOf } from "./operator.js";

type Column = Scalar & { readonly id: number };

/** The distinct outer values. The first column numbers them from 0. */
export interface Domain {
  readonly operator: Operator;
  readonly columns: readonly Column[];
}

export const columnWithId = (id: number | undefined, type: DataType): Column =>
  hiddenColumn("outer", { type, nullable: true }, id);

export const areEqual = (a: Scalar, b: Scalar): Scalar => ({
  ...applyFunction("=", [a, b], { ansi: true, timeZone: "UTC" }),
  type: BooleanType,
});

export const typesWith = (
  types: ReadonlyMap<number, DataType>,
  columns: readonly Column[],
): Map<number, DataType> =>
  new Map([...types, ...columns.map(({ id, type }) => [id, type] as const)]);

/** An operator's rows with the domain's number under a new id, so that it can meet another copy. */
export function renumbered(input: Operator, key: Column): [Operator, Column] {
  const copy = columnWithId(undefined, IntegerType);
  return [{ kind: "extend", input, columns: new Map([[copy.id, key]]) }, copy];
}

/** The rows that `root` gives for each row of the domain, with the domain's columns added. */
export function decorrelate(root: Operator, domain: Domain): Operator {
  const { columns } = domain;
  const [key] = columns;
  const ids = columns.map(({ id }) => id);
  const known = new Map<Operator, boolean>();
  const isCorrelated = (operator: Operator): boolean => {
    if (!known.has(operator)) {
      const used = referencesOf(scalarsOf(operator));
      known.set(operator, ids.some((id) => used.has(id)) || inputsOf(operator).some(isCorrelated));
    }
    return known.get(operator) === true;
  };
  const visitJoin = (join: OperatorOf<"join">): Operator => {
    const types = typesWith(join.types, columns);
    if (!isCorrelated(join.right)) return { ...join, types, left: visit(join.left) };
    if (join.type === "inner" && !isCorrelated(join.left))
      return {
        ...join,
        types,
        right: visit(join.right),
        rightIds: new Set([...join.rightIds, ...ids]),
      };
    const [right, copy] = renumbered(visit(join.right), key);
    return {
      ...join,
      left: visit(join.left),
      right,
      types: typesWith(types, [copy]),
      rightIds: new Set([...join.rightIds, copy.id]),
      conditions: [areEqual(key, copy), ...join.conditions],
    };
  };
  const visit = (operator: Operator): Operator => {
    if (!isCorrelated(operator)) {
      return {
        kind: "join",
        type: "inner",
        left: operator,
        right: domain.operator,
        rightIds: new Set(ids),
        types: typesWith(new Map(), columns),
        conditions: [],
      };
    }
    switch (operator.kind) {
      case "extend":
      case "filter":
      case "generate":
      case "sort":
      case "subquery":
        return { ...operator, input: visit(operator.input) };
      case "aggregate": {
        const groups = [
          ...operator.groups,
          ...columns.map((scalar) => ({ id: scalar.id, scalar })),
        ];
        return {
          ...operator,
          input: visit(operator.input),
          groups,
          seeds: operator.groups.length === 0 ? domain.operator : undefined,
        };
      }
      case "deduplicate":
        return { ...operator, input: visit(operator.input), keys: [...operator.keys, key.id] };
      case "limit":
        return {
          ...operator,
          input: visit(operator.input),
          per: [...(operator.per ?? []), key.id],
        };
      case "window": {
        const calls = [...operator.calls].map(([id, call]) => {
          const shift = (bound: typeof call.frame.start): typeof bound =>
            typeof bound === "object" && "keyAt" in bound ? { keyAt: bound.keyAt + 1 } : bound;
          const frame = { start: shift(call.frame.start), end: shift(call.frame.end) };
          return [
            id,
            {
              ...call,
              args: call.args.toSpliced(call.arity, 0, key),
              partitions: call.partitions + 1,
              frame,
            },
          ] as const;
        });
        return { ...operator, input: visit(operator.input), calls: new Map(calls) };
      }
      case "union":
        return { ...operator, inputs: operator.inputs.map(visit) };
      case "compare":
        return {
          ...operator,
          left: visit(operator.left),
          right: visit(operator.right),
          keys: [...operator.keys, key.id],
        };
      default:
        if (operator.kind === "join" && operator.type !== "right" && operator.type !== "full")
          return visitJoin(operator);
        throw new KindlingError(
          "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY",
          "A subquery cannot use outer columns within a sample, or a right, full or lateral join.",
        );
    }
  };
  return visit(root);
}
