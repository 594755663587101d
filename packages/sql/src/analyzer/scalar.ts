// Expressions after analysis: names are bound to attribute ids, and every node has a type.
import { type DataType, type Metadata } from "@kindling/columns";
import type { ColumnVector } from "@kindling/columns/internal";
import type { Cell } from "../engine/cells.js";
import type { Chunk } from "../engine/chunk.js";
import type { Operator } from "../engine/operator.js";
import type { Aggregation } from "../functions/define-aggregate.js";
import type { Generation } from "../functions/generators.js";
import type { WindowForm } from "../functions/windows.js";
import type { Scratch } from "../kernels/scratch.js";

/** Computes a column for a chunk. It may keep state from one chunk to the next, but nothing that `scratch` lent. */
export type Evaluator = (chunk: Chunk, scratch?: Scratch) => ColumnVector;

interface Node {
  readonly type: DataType;
  readonly nullable: boolean;
  /** How it shows in messages and in generated column names. */
  readonly sql: string;
  /** Its column's name, where that is not `sql`: a field's name, or that of a column being cast. */
  readonly label?: string;
  /** The field that it takes from a struct, after which `struct` names it. */
  readonly fieldName?: string;
  /** Whether it is a cast, whose label is only borrowed and passes no further. */
  readonly isCast?: boolean;
  readonly metadata?: Metadata;
  /** Equal for two expressions that always have the same value. */
  readonly key: string;
  readonly args: readonly Scalar[];
}

export interface Computed extends Node {
  readonly kind: "computed";
  /** The function that it calls. */
  readonly name: string;
  readonly deterministic: boolean;
  /** Whether it never fails, and costs less than choosing the rows on which to run it. */
  readonly cheap: boolean;
  /** Called once for each run of a query. */
  readonly compile: (args: readonly Evaluator[]) => Evaluator;
}

/** With `filtered`, the last argument is the condition of a FILTER clause. */
export interface AggregateCall extends Node {
  readonly kind: "aggregate";
  readonly name: string;
  readonly aggregation: Aggregation;
  readonly distinct: boolean;
  readonly filtered: boolean;
}

/** An end of a frame: so many rows away, or where the argument `keyAt` passes the one after it. */
type FrameEnd = "unbounded" | "peers" | { readonly rows: number } | { readonly keyAt: number };

/** Its arguments are the function's, then the partition's, then the order's, then the frame's. */
export interface WindowCall extends Node {
  readonly kind: "window";
  readonly compute: WindowForm["compute"];
  readonly arity: number;
  readonly partitions: number;
  readonly order: readonly { readonly descending: boolean; readonly nullsFirst: boolean }[];
  readonly frame: { readonly start: FrameEnd; readonly end: FrameEnd };
  /** Equal for windows that sort the rows alike. */
  readonly layoutKey: string;
}

/** One of the columns that a generator makes of the list that is its argument. */
export interface GeneratorCall extends Node {
  readonly kind: "generator";
  readonly generation: Generation;
  readonly ids: readonly number[];
  readonly position: number;
}

/** Its arguments are the outer values that it reads as `captures`, then those that IN looks for. */
export interface SubqueryCall extends Node {
  readonly kind: "subquery";
  readonly test: "scalar" | "exists" | "in" | "notIn";
  readonly query: Operator;
  readonly columns: readonly Scalar[];
  readonly captures: readonly number[];
}

export type Scalar =
  | (Node & { readonly kind: "attribute"; readonly id: number })
  | (Node & { readonly kind: "constant"; readonly value: Cell })
  | Computed
  | AggregateCall
  | WindowCall
  | GeneratorCall
  | SubqueryCall;

export function constant(value: Cell, type: DataType, sql = String(value)): Scalar {
  const key = `${type.simpleString}:${JSON.stringify(sql)}`;
  return { kind: "constant", value, type, nullable: value === null, sql, key, args: [] };
}

/** The name of a column, a field or an alias. */
export const ownLabel = ({ label, isCast }: Scalar): string | undefined =>
  isCast ? undefined : label;

/** Whether the expression or any part of it passes the test. */
export const contains = (scalar: Scalar, test: (part: Scalar) => boolean): boolean =>
  test(scalar) || scalar.args.some((arg) => contains(arg, test));

/** The expression and all its parts. */
export const partsOf = (scalar: Scalar): Scalar[] => [scalar, ...scalar.args.flatMap(partsOf)];

export const isDeterministic = (scalar: Scalar): boolean =>
  !contains(scalar, (part) => part.kind === "computed" && !part.deterministic);

export const isCheap = (scalar: Scalar): boolean =>
  !contains(scalar, (part) => part.kind === "computed" && !part.cheap);

/** The attributes that some expressions read, together with `others`. */
export function referencesOf(
  scalars: Iterable<Scalar>,
  others: Iterable<number> = [],
): Set<number> {
  const ids = new Set(others);
  const visit = (scalar: Scalar): void => {
    // Negative ids are the parameters of lambdas, which no operator provides.
    if (scalar.kind === "attribute" && scalar.id >= 0) ids.add(scalar.id);
    scalar.args.forEach(visit);
  };
  for (const scalar of scalars) visit(scalar);
  return ids;
}

/** Replaces the outermost parts for which `replace` has a replacement. */
export function rewrite(scalar: Scalar, replace: (part: Scalar) => Scalar | undefined): Scalar {
  const replaced = replace(scalar);
  if (replaced) return replaced;
  const args = scalar.args.map((arg) => rewrite(arg, replace));
  return args.every((arg, i) => arg === scalar.args[i]) ? scalar : { ...scalar, args };
}

/** The terms that AND joins. */
export const conjunctsOf = (scalar: Scalar): Scalar[] =>
  scalar.kind === "computed" && scalar.name === "and" ? scalar.args.flatMap(conjunctsOf) : [scalar];
