// From expressions as written to typed ones.
import { BooleanType, type DataType, NullType, StringType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { cast, literalText, typedLiteral } from "../functions/casts.js";
import { subscript } from "../functions/subscript.js";
import { lookUpFunction } from "../functions/table.js";
import { refusedUdf } from "../engine/engine.js";
import { userFunctionCall } from "../functions/user-function.js";
import type { Expression, ExpressionOf } from "../plan/expression.js";
import { resolveCall } from "./calls.js";
import { type Attribute, matchName, reference } from "./relation.js";
import { constant, ownLabel, type Scalar } from "./scalar.js";
import {
  findAttribute,
  findColumn,
  type Found,
  isFrom,
  quoted,
  type Scope,
  traceAttribute,
  unresolvedColumn,
} from "./scope.js";
import { resolveSubquery } from "./subqueries.js";
import { resolveWindow } from "./windows.js";

/** How many operations may lie on the way from an expression's top to one of its leaves. */
const MAX_EXPRESSION_DEPTH = 1000;

/** Functions that SQL may call without brackets. */
const BARE_FUNCTIONS = new Set(["current_date", "current_timestamp"]);

function withFields({ scalar, fields }: Found, scope: Scope): Scalar {
  return fields.reduce(
    (parent, name) => subscript(parent, constant(name, StringType), scope.context.options),
    scalar,
  );
}

function frameColumn(
  { parts }: ExpressionOf<"column">,
  origin: NonNullable<ExpressionOf<"column">["origin"]>,
  scope: Scope,
): Scalar {
  const frame = scope.context.analyzeFrame(origin);
  const [wanted, used] =
    findAttribute(frame, parts) ?? findAttribute(frame, [parts.join(".")]) ?? [];
  if (!wanted) throw unresolvedColumn(parts, frame.output);
  const attribute = traceAttribute(scope, wanted, origin);
  const fields = wanted.name.length === parts.join(".").length ? [] : parts.slice(used);
  if (attribute) return withFields({ scalar: reference(attribute), fields }, scope);
  const message = `The column ${quoted(parts)} comes from another DataFrame, or has been replaced since. Use col("${parts.join(".")}") to mean this frame's.`;
  throw new KindlingError("MISSING_ATTRIBUTES", message);
}

function column(expression: ExpressionOf<"column">, scope: Scope): Scalar {
  const { parts, origin, verbatim } = expression;
  if (origin) return frameColumn(expression, origin, scope);
  const whole =
    verbatim === undefined || parts.length === 1 ? undefined : findColumn(scope, [verbatim]);
  const found = whole ?? findColumn(scope, parts);
  if (found) return withFields(found, scope);
  const name = parts.join(".").toLowerCase();
  if (BARE_FUNCTIONS.has(name) && lookUpFunction(name))
    return resolve({ kind: "call", name, args: [] }, scope);
  throw unresolvedColumn(parts, scope.layers[0]?.output ?? []);
}

const misplaced = (condition: string, message: string) => (): never => {
  throw new KindlingError(condition, message);
};

const RESOLVERS: {
  [K in Expression["kind"]]: (expression: ExpressionOf<K>, scope: Scope) => Scalar;
} = {
  literal: ({ value, type, text }, { context }) =>
    constant(value, type, text ?? literalText(value, type, context.options)),
  typedLiteral: ({ text, type }, { context }) => typedLiteral(text, type, context.options),
  column,
  // These three call back into this module, so they may not be loaded yet.
  call: (expression, scope) => resolveCall(expression, scope),
  window: (expression, scope) => resolveWindow(expression, scope),
  subquery: (expression, scope) => resolveSubquery(expression, scope),
  alias: ({ child, names, metadata }, scope) => {
    const scalar = resolve(child, scope);
    return {
      ...scalar,
      sql: `${scalar.sql} AS ${names[0]}`,
      label: names[0],
      isCast: false,
      metadata: metadata ?? scalar.metadata,
    };
  },
  cast: ({ child, type, orNull, keepsLabel }, scope) => {
    const from = resolve(child, scope);
    const sql = `${orNull ? "TRY_CAST" : "CAST"}(${from.sql} AS ${type.simpleString.toUpperCase()})`;
    return {
      ...cast(from, type, scope.context.options, orNull),
      // Spark leaves a cast to an array, a map or a struct out of the name.
      sql: type.simpleString.includes("<") ? from.sql : sql,
      label: keepsLabel ? from.label : ownLabel(from),
      isCast: true,
      metadata: undefined,
    };
  },
  // Only a field at the end of a dotted column name gives its own name to the result.
  subscript: ({ child, key }, scope) => {
    const taken = subscript(resolve(child, scope), resolve(key, scope), scope.context.options);
    return { ...taken, label: undefined, fieldName: taken.label };
  },
  udf: ({ udf, args }, scope) => {
    if (scope.context.isRemote) throw refusedUdf();
    return userFunctionCall(udf, resolveAll(args, scope));
  },

  star: misplaced(
    "INVALID_USAGE_OF_STAR_OR_REGEX",
    "`*` can stand only in a list of columns or of arguments.",
  ),
  lambda: misplaced(
    "INVALID_LAMBDA_FUNCTION_CALL",
    "A lambda can only be an argument of a function such as `transform`.",
  ),
  sortOrder: misplaced("UNSUPPORTED_FEATURE", "`asc` and `desc` can be used only for sorting."),
};

let depth = 0;

export function resolve(expression: Expression, scope: Scope): Scalar {
  try {
    if (++depth > MAX_EXPRESSION_DEPTH) {
      const message = `An expression may be at most ${MAX_EXPRESSION_DEPTH} operations deep. Compute part of it as a column first.`;
      throw new KindlingError("NESTING_TOO_DEEP", message);
    }
    return RESOLVERS[expression.kind](expression as never, scope);
  } finally {
    depth--;
  }
}

function starAttributes(
  { qualifier, origin }: ExpressionOf<"star">,
  scope: Scope,
): readonly Attribute[] {
  const { output = [], hidden = [] } =
    scope.layers.find((layer) => !layer.output[0] || layer.output[0].id >= 0) ?? {};
  if (origin) {
    return scope.context
      .analyzeFrame(origin)
      .output.flatMap((wanted) => traceAttribute(scope, wanted, origin) ?? []);
  }
  if (qualifier.length === 0) return output;
  return qualifier.length > 1
    ? []
    : [...hidden, ...output].filter((attribute) => isFrom(attribute, qualifier[0]));
}

/** The columns that a star stands for: those of a table, or the fields of a struct. */
export function expandStar(star: ExpressionOf<"star">, scope: Scope): (Attribute | Scalar)[] {
  const { qualifier, except = [] } = star;
  const attributes = starAttributes(star, scope);
  if (attributes.length > 0 || qualifier.length === 0) {
    const layer = { output: attributes };
    const left = except.map((parts) => {
      const [attribute, used] = findAttribute(layer, parts) ?? [];
      if (used !== parts.length) throw unresolvedColumn(parts, attributes);
      return attribute;
    });
    return attributes.filter((attribute) => !left.includes(attribute));
  }
  const found = findColumn(scope, qualifier);
  const parent = found && withFields(found, scope);
  if (parent?.type.typeName !== "struct") {
    throw new KindlingError(
      "CANNOT_RESOLVE_STAR_EXPAND",
      `${quoted(qualifier)} is neither a table nor a struct, so \`*\` cannot follow it.`,
    );
  }
  const { fields } = parent.type;
  const left = except.flatMap((parts) => matchName(fields, parts.join(".")));
  return fields
    .filter((field) => !left.includes(field))
    .map(({ name }) => withFields({ scalar: parent, fields: [name] }, scope));
}

const asScalar = (item: Attribute | Scalar): Scalar => ("kind" in item ? item : reference(item));

/** Resolves a list in which stars may stand. */
export const resolveAll = (expressions: readonly Expression[], scope: Scope): Scalar[] =>
  expressions.flatMap((item) =>
    item.kind === "star" ? expandStar(item, scope).map(asScalar) : resolve(item, scope),
  );

/** Checks that an expression is a condition. */
export function requireBoolean(
  scalar: Scalar,
  scope: Scope,
  condition = "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
): Scalar {
  const type: DataType = scalar.type;
  if (type === BooleanType || type === NullType)
    return cast(scalar, BooleanType, scope.context.options);
  throw new KindlingError(
    condition,
    `A condition must be boolean, but ${scalar.sql} is ${type.simpleString}.`,
  );
}
