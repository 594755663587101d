// How a function is declared. One declaration serves SQL, the `functions` API and the docs:
//
//   sqrt: scalar("sqrt(x)", "The square root.", { takes: [DoubleType], returns: DoubleType, row: Math.sqrt })
//
// Where the types depend on the arguments, give a function of the `Call` in place of the form.
import { BooleanType, type DataType, IntegerType, NullType, StringType } from "@kindling/columns";
import { type ColumnVector, isFlat, kindOf } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { type TimeZone, timeZone } from "@kindling/core/internal";
import { constant, type Evaluator, type Scalar } from "../analyzer/scalar.js";
import { type Cell, cellReader } from "../engine/cells.js";
import { Chunk } from "../engine/chunk.js";
import { compile } from "../engine/evaluate.js";
import type { SortKey } from "../engine/operator.js";
import type { Scratch } from "../kernels/scratch.js";
import type { AggregateFunction } from "./define-aggregate.js";
import type { GeneratorFunction } from "./generators.js";
import { evaluateArguments, mapCells } from "./map-cells.js";
import type { WindowFunction } from "./windows.js";

/** The session settings that bear on what an expression means. They are fixed at analysis. */
export interface SqlOptions {
  readonly ansi: boolean;
  readonly timeZone: string;
}

/** A lambda's body, and the attribute ids by which it reads its parameters. */
export interface Lambda {
  readonly ids: readonly number[];
  readonly body: Scalar;
}

/** What the syntax of a call adds to its arguments. */
export interface CallClauses {
  /** Resolves the lambda at a position, given the types of all that it may take. */
  readonly lambda?: (index: number, types: readonly DataType[]) => Lambda;
  /** Whether it is a `struct` written as `(a, b)`. */
  readonly isRow?: boolean;
  readonly distinct?: boolean;
  readonly ignoreNulls?: boolean;
  readonly filter?: Scalar;
  /** The keys of WITHIN GROUP. */
  readonly order?: readonly SortKey[];
}

/** A string, int or boolean as a constant. */
export function plainConstant(value: Scalar | string | number | boolean): Scalar {
  if (typeof value === "object") return value;
  if (typeof value === "string") return constant(value, StringType);
  return constant(value, typeof value === "number" ? IntegerType : BooleanType);
}

/** One use of a function, while it is being analyzed. */
export class Call {
  constructor(
    /** The name by which it was called, in lower case. */
    readonly name: string,
    /** A lambda shows here as a null; see `clauses.lambda`. */
    readonly args: readonly Scalar[],
    readonly options: SqlOptions,
    /** Calls another built-in function. */
    readonly apply: (name: string, ...args: Scalar[]) => Scalar,
    readonly clauses: CallClauses = {},
  ) {}

  get types(): DataType[] {
    return this.args.map(({ type }) => type);
  }

  /** Spark's usual name for the result. */
  get sql(): string {
    return `${this.name}(${this.clauses.distinct ? "DISTINCT " : ""}${this.args.map(({ sql }) => sql).join(", ")})`;
  }

  get zone(): TimeZone {
    return timeZone(this.options.timeZone);
  }

  /** Whether a bad value is an error. It gives null outside ANSI mode, and in a `try_` function. */
  get isStrict(): boolean {
    return this.options.ansi && !this.name.startsWith("try_");
  }

  /** The name of the result, for a function that Spark shows otherwise than it was called. */
  sqlAs(name: string, args: readonly (Scalar | string)[] = this.args): string {
    return `${name}(${args.map((arg) => (typeof arg === "string" ? arg : arg.sql)).join(", ")})`;
  }

  /** The arguments, with those from `start` on taken from `defaults` where they were left out. */
  withDefaults(start: number, ...defaults: (Scalar | string | number | boolean)[]): Scalar[] {
    return [...this.args, ...defaults.slice(this.args.length - start).map(plainConstant)];
  }

  /** An error about this call. `problem` continues a sentence that starts with the call. */
  error(condition: string, problem: string): KindlingError {
    return new KindlingError(condition, `${this.sql} ${problem}`);
  }

  /** The answer to a bad value: an error if the call {@link isStrict}, and otherwise null. */
  refuse(condition: string, problem: string): null {
    if (this.isStrict) throw this.error(condition, problem);
    return null;
  }

  /** The error for an argument of the wrong type. */
  mismatch(index: number, expected: string): KindlingError {
    const { sql, type } = this.args[index];
    const message = `Argument ${index + 1} of ${this.sql} must be ${expected}, but ${sql} is ${type.simpleString}.`;
    return new KindlingError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
  }

  /** The value of an argument that must be a constant, or `undefined` if it was left out. */
  constant(index: number): Cell | undefined {
    const arg = this.args.at(index);
    if (!arg || arg.kind === "constant") return arg?.value;
    const message = `Argument ${index + 1} of ${this.sql} must be a constant, but it is ${arg.sql}.`;
    throw new KindlingError("DATATYPE_MISMATCH.NON_FOLDABLE_INPUT", message);
  }
}

/** What a function does for arguments of given types. It needs `row`, `column` or `compile`. */
export interface Form {
  /** Arguments to use in place of the call's, such as with defaults filled in. */
  readonly args?: readonly Scalar[];
  /** The types to which the arguments are implicitly cast. The last serves for all the rest. */
  readonly takes?: readonly (DataType | undefined)[];
  readonly returns: DataType;
  /** The result for one row's cells. A null argument gives null, unless `seesNulls`. */
  readonly row?: (...cells: never[]) => Cell;
  readonly seesNulls?: boolean;
  /** The same for whole columns, nulls and all, or `undefined` to leave them to `row`. */
  readonly column?: (
    columns: ColumnVector[],
    length: number,
    scratch?: Scratch,
  ) => ColumnVector | undefined;
  /** For a function that has state, or that evaluates an argument on only some rows. */
  readonly compile?: (args: readonly Evaluator[]) => Evaluator;
  /** By default the result is nullable if an argument is. Say so if `row` itself gives nulls. */
  readonly nullable?: boolean;
  /** The generated column name, if not `name(arguments)`. */
  readonly sql?: string;
  /** Whether it never fails, and costs less than choosing the rows on which to run it. */
  readonly cheap?: boolean;
  readonly deterministic?: boolean;
}

/** What every entry of the function table has. */
export interface Documented {
  /** Such as `round(x, [scale])` or `coalesce(value, ...)`. It fixes the number of arguments. */
  readonly signature: string;
  readonly doc: string;
}

export interface ScalarFunction extends Documented {
  readonly kind: "scalar";
  /** Gives a form, or an expression for the call to stand for. */
  readonly bind: (call: Call) => Form | Scalar;
}

export type FunctionDefinition =
  ScalarFunction | AggregateFunction | WindowFunction | GeneratorFunction;

export function scalar(
  signature: string,
  doc: string,
  form: Form | ScalarFunction["bind"],
): ScalarFunction {
  return { kind: "scalar", signature, doc, bind: typeof form === "function" ? form : () => form };
}

/** A function whose types never vary. */
export const simple = (
  signature: string,
  doc: string,
  takes: Form["takes"],
  returns: DataType,
  row: Form["row"],
): ScalarFunction => scalar(signature, doc, { takes, returns, row });

/** An expression under the name of the call that stands for it. */
export const standIn = (call: Call, meaning: Scalar, sql = call.sql): Scalar => ({
  ...meaning,
  sql,
  label: undefined,
  fieldName: undefined,
  metadata: undefined,
});

/** Keeps the latest result, for an argument such as a pattern, which seldom differs between rows. */
export function keepingLast<T>(make: (text: string) => T): (text: string) => T {
  let last: { text: string; made: T } | undefined;
  return (text) => (last?.text === text ? last : (last = { text, made: make(text) })).made;
}

/** The value of an expression without columns. One that fails is left to fail on a row, if any. */
function folded(node: Scalar): Scalar {
  try {
    const value = cellReader(compile(node)(new Chunk(1)))(0);
    return {
      ...constant(value, node.type, node.sql),
      key: node.key,
      nullable: node.nullable || value === null,
    };
  } catch (error) {
    if (error instanceof KindlingError) return node;
    throw error;
  }
}

/** The expression that applies a form to arguments which already have the types that it takes. */
export function computed(
  name: string,
  args: readonly Scalar[],
  form: Form & { readonly sql: string },
): Scalar {
  const { returns: type, sql, cheap = false, deterministic = true } = form;
  const node: Scalar = {
    kind: "computed",
    name,
    args,
    type,
    sql,
    cheap,
    deterministic,
    nullable: form.nullable ?? (type === NullType || args.some(({ nullable }) => nullable)),
    key: `${name}:${type.simpleString}(${args.map(({ key }) => key).join()})`,
    compile:
      form.compile ??
      ((evaluators) => (chunk, offered) => {
        // A nested result may hold its arguments' arrays, and only flat columns may be lent.
        const scratch = isFlat(kindOf(type)) ? offered : undefined;
        const columns = form.seesNulls
          ? evaluators.map((evaluate) => evaluate(chunk, scratch))
          : evaluateArguments(evaluators, chunk, scratch);
        return (
          form.column?.(columns, chunk.length, scratch) ??
          mapCells(form, args, columns, chunk.length)
        );
      }),
  };
  return deterministic && args.every(({ kind }) => kind === "constant") ? folded(node) : node;
}
