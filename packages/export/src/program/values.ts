// What a pipeline computes, as a graph that both formats can write. A value is a row of `width`
// elements. One of width 1 stretches to fit another. Null and NaN are one thing here: missing.
import type { Check } from "./checks.js";
import type { Forest } from "./forest.js";

export type ValueType = "double" | "string" | "boolean";
export type Scalar = number | string;

/** Applied element by element. A comparison with a missing number is false. */
export type Operator =
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "power"
  | "exp"
  | "log"
  | "sqrt"
  | "abs"
  | "floor"
  | "normalCdf"
  | "equal"
  | "less"
  | "lessOrEqual"
  | "isMissing"
  | "not"
  | "and"
  | "or"
  | "toNumber"
  | "if";

/** A computation that a format may have its own word for. One that has not writes the definition. */
export type Idiom =
  | { readonly name: "oneHot" | "sigmoid" | "softmax" | "logistic" | "shares" }
  | { readonly name: "bucket"; readonly bounds: readonly number[] }
  | { readonly name: "nearest"; readonly centers: readonly Float64Array[] };

type Operation =
  | { readonly op: "input"; readonly name: string; readonly isVector: boolean }
  | { readonly op: "constant"; readonly values: Float64Array }
  | { readonly op: "apply"; readonly operator: Operator }
  | { readonly op: "concat" | "max" | "argMax" }
  | { readonly op: "slice"; readonly slots: readonly number[] }
  | {
      readonly op: "lookup";
      readonly table: ReadonlyMap<Scalar, Scalar>;
      readonly other?: number;
      /** What a missing key gives, if not `other`. */
      readonly ofMissing?: Scalar;
    }
  | { readonly op: "linear"; readonly rows: readonly Float64Array[]; readonly biases: Float64Array }
  | { readonly op: "trees"; readonly forest: Forest }
  | { readonly op: "checked"; readonly check: Check }
  | { readonly op: "idiom"; readonly idiom: Idiom; readonly definition: Value };

export type Value = Operation & {
  readonly args: readonly Value[];
  readonly type: ValueType;
  readonly width: number;
  /** If known, a count such that the value is a whole number below it in every accepted row. */
  readonly numCategories?: number;
};

export type ValueOf<Op extends Value["op"]> = Value & { readonly op: Op };
type Operand = Value | number | ArrayLike<number>;

const TESTS: readonly Operator[] = [
  "equal",
  "less",
  "lessOrEqual",
  "isMissing",
  "not",
  "and",
  "or",
];

export function constant(values: number | ArrayLike<number>): Value {
  const all = Float64Array.from(typeof values === "number" ? [values] : values);
  return { op: "constant", values: all, args: [], type: "double", width: all.length };
}

export function apply(operator: Operator, ...operands: Operand[]): Value {
  const args = operands.map((operand) =>
    typeof operand === "object" && "op" in operand ? operand : constant(operand),
  );
  const width = args.find((arg) => arg.width !== 1)?.width ?? 1;
  return {
    op: "apply",
    operator,
    args,
    width,
    type: TESTS.includes(operator) ? "boolean" : "double",
  };
}

export const asNumber = (value: Value): Value =>
  value.type === "boolean" ? { ...apply("toNumber", value), numCategories: 2 } : value;

export function concat(parts: readonly Value[]): Value {
  const args = parts.filter(({ width }) => width > 0);
  if (args.length === 1) return args[0];
  const width = args.reduce((sum, part) => sum + part.width, 0);
  return { op: "concat", args, type: "double", width };
}

export function slice(value: Value, slots: readonly number[]): Value {
  if (slots.length === value.width && slots.every((slot, at) => slot === at)) return value;
  return { op: "slice", slots, args: [value], type: "double", width: slots.length };
}

/** The entry for one number or string. Any other, and a missing one, gives `other` or else is missing. */
export function lookup(
  key: Value,
  table: ReadonlyMap<Scalar, Scalar>,
  other?: number,
): ValueOf<"lookup"> {
  const type = typeof table.values().next().value === "string" ? "string" : "double";
  return { op: "lookup", table, other, args: [key], type, width: 1 };
}

/** Stands in for an infinite weight. Unlike one, it gives 0 when it is multiplied by 0. */
const HUGE = 1e290;
const finite = (weights: ArrayLike<number>): Float64Array =>
  Float64Array.from(weights, (weight) => Math.max(-HUGE, Math.min(HUGE, weight)));

/** A weighted sum for each of `rows`. */
export function linear(
  features: Value,
  rows: readonly ArrayLike<number>[],
  biases: ArrayLike<number> = new Float64Array(rows.length),
): ValueOf<"linear"> {
  const weights = { rows: rows.map(finite), biases: finite(biases) };
  return { op: "linear", ...weights, args: [features], type: "double", width: rows.length };
}

export const trees = (features: Value, forest: Forest): Value => ({
  op: "trees",
  forest,
  args: [features],
  type: "double",
  width: forest.width,
});

export const max = (value: Value): Value => ({
  op: "max",
  args: [value],
  type: "double",
  width: 1,
});

/** The position of the first of the largest elements. */
export const argMax = (value: Value): Value => ({
  op: "argMax",
  args: [value],
  type: "double",
  width: 1,
  numCategories: value.width,
});

export const sum = (value: Value): Value => linear(value, [new Float64Array(value.width).fill(1)]);

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Each value that some values are computed from, and those themselves, with the sources first. */
export function reachedFrom(values: readonly Value[]): Value[] {
  const seen = new Set<Value>();
  const visit = (value: Value): void => {
    if (seen.has(value)) return;
    value.args.forEach(visit);
    seen.add(value);
  };
  values.forEach(visit);
  return [...seen];
}
