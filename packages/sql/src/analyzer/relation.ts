import { type DataType, type Metadata, StructField, StructType } from "@kindling/columns";
import type { Operator } from "../engine/operator.js";
import type { Plan } from "../plan/plan.js";
import type { Scalar } from "./scalar.js";

/** A column of a relation. Its id follows it through every operator that leaves it unchanged. */
export interface Attribute {
  readonly id: number;
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly metadata: Metadata;
  /** The name or alias of its table. */
  readonly qualifier?: string;
  /** The ids that it had before joins with the same table gave it new ones. */
  readonly formerIds?: readonly number[];
  /** The inputs of joins through which it came. */
  readonly sides?: readonly Plan[];
}

/** A plan after analysis: how to compute it, and what its columns are. */
export interface Relation {
  readonly operator: Operator;
  readonly output: readonly Attribute[];
  /** The keys of a USING join, which only their qualified names reach. */
  readonly hidden?: readonly Attribute[];
  /** The input of a projection. A filter or sort may still use its columns. */
  readonly beneath?: Relation;
  /** Of an aggregate: restates an expression on the rows `beneath` as one on the groups. */
  readonly lift?: (scalar: Scalar) => Scalar;
}

let lastId = 0;
export const newId = (): number => ++lastId;

export function newAttribute(
  name: string,
  from: { type: DataType; nullable: boolean; metadata?: Metadata },
): Attribute {
  return {
    id: newId(),
    name,
    type: from.type,
    nullable: from.nullable,
    metadata: from.metadata ?? {},
  };
}

export const attributeOf = (field: StructField): Attribute =>
  newAttribute(field.name, { ...field, type: field.dataType });

export function reference({ id, name, type, nullable, metadata }: Attribute, label = name): Scalar {
  return {
    kind: "attribute",
    id,
    type,
    nullable,
    metadata,
    sql: id < 0 ? "namedlambdavariable()" : label,
    label,
    key: `#${id}`,
    args: [],
  };
}

/** A reference to a column that the user never sees, with a new id unless one is given. */
export const hiddenColumn = (
  name: string,
  from: Parameters<typeof newAttribute>[1],
  id = newId(),
): Scalar & { readonly id: number } => ({
  ...reference({ ...newAttribute(name, from), id }),
  id,
});

export const idsOf = (attributes: readonly Attribute[]): number[] => attributes.map(({ id }) => id);

export const schemaOf = (attributes: readonly Attribute[]): StructType =>
  new StructType(
    attributes.map(
      ({ name, type, nullable, metadata }) => new StructField(name, type, nullable, metadata),
    ),
  );

/** The attributes with exactly this name or, if there are none, with it in another case. */
export function matchName<T extends { readonly name: string }>(
  candidates: readonly T[],
  name: string,
): T[] {
  const exact = candidates.filter((candidate) => candidate.name === name);
  return exact.length > 0
    ? exact
    : candidates.filter((candidate) => isSameName(candidate.name, name));
}

export const isSameName = (a: string, b: string): boolean =>
  a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase());
