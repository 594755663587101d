// Comparisons, and logic with three values.
import {
  BooleanType,
  type DataType,
  DecimalType,
  DoubleType,
  LongType,
  NullType,
  StringType,
  StructField,
  StructType,
} from "@kindling/columns";
import {
  type BooleanColumn,
  type ColumnVector,
  isIntegral,
  isNumeric,
  isSameType,
  type StringColumn,
} from "@kindling/columns/internal";
import {
  constant,
  type Evaluator,
  isCheap,
  isDeterministic,
  type Scalar,
} from "../analyzer/scalar.js";
import { type Cell, cellReader } from "../engine/cells.js";
import { cellKey, compareCells, isOrderable } from "../engine/ordering.js";
import {
  andMasks,
  compareNumbers,
  invertMask,
  orMasks,
  Outcome,
  selectedRows,
} from "../kernels/masks.js";
import type { Scratch } from "../kernels/scratch.js";
import { cast } from "./casts.js";
import { isAtomic, requireCommonType, widerType } from "./coercion.js";
import {
  type Call,
  type Form,
  plainConstant,
  scalar,
  type ScalarFunction,
  standIn,
} from "./define.js";
import { jointValidity } from "./map-cells.js";
import { infixSql, operandMismatch } from "./operators.js";
import { isInterval } from "./time/interval-units.js";

const { less, equal, greater } = Outcome;
/** Up to this length, comparing a column with each item of an IN list beats looking each row up. */
const MOST_COMPARED_ITEMS = 32;

const booleanColumn = (values: Uint8Array, valid?: Uint8Array): BooleanColumn => ({
  kind: "boolean",
  length: values.length,
  valid,
  values,
});

/** Outside ANSI mode, text becomes the other side's type, and a boolean may equal a number. */
function lenientType(call: Call, outcomes: number): DataType | undefined {
  const [a, b] = call.types;
  const other = a === StringType ? b : b === StringType ? a : undefined;
  if (other instanceof DecimalType && other.scale > 0) return DoubleType;
  if (other && isAtomic(other) && !isInterval(other)) return other;
  return outcomes === equal && call.types.includes(BooleanType)
    ? call.types.find(isNumeric)
    : undefined;
}

/** The same type with no names for its fields, since structs are compared by position. */
const unnamed = (type: DataType): DataType =>
  type.typeName === "struct"
    ? new StructType(
        type.fields.map(({ dataType }, i) => new StructField(`_${i}`, unnamed(dataType))),
      )
    : type;

/** The two sides, as the type in which they are compared. */
function comparable(call: Call, outcomes: number): Scalar[] {
  const { options } = call;
  const [a, b] = call.types.map(unnamed);
  const type =
    (options.ansi ? undefined : lenientType(call, outcomes)) ??
    widerType(a, b, options, options.ansi && isAtomic(a));
  if (!type) throw operandMismatch(call, false);
  if (isOrderable(type)) return call.args.map((arg) => cast(arg, type, options));
  throw call.error(
    "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE",
    `cannot compare values of ${type.simpleString}.`,
  );
}

/** Tests each string of a short dictionary once. */
function testStrings(
  { length, values, valid, dictionary }: StringColumn,
  test: (text: string) => boolean,
  scratch: Scratch | undefined,
): ColumnVector | undefined {
  if (dictionary.length > length) return undefined;
  const answers = Uint8Array.from(dictionary.strings, (text) => Number(test(text)));
  const mask = scratch?.lend(Uint8Array, length) ?? new Uint8Array(length);
  for (let row = 0; row < length; row++) mask[row] = answers[values[row]];
  return booleanColumn(mask, valid);
}

/** Spark orders a whole number against a decimal literal by rounding the literal, name and all. */
function withWholeBound(call: Call, outcomes: number): Scalar | undefined {
  const at = call.args.findIndex(
    ({ kind, type, sql }) =>
      kind === "constant" && type instanceof DecimalType && /^-?[\d.]{1,15}$/.test(sql),
  );
  if (at < 0 || outcomes === equal || !isIntegral(call.types[1 - at])) return undefined;
  const roundsDown = (outcomes === greater || outcomes === (less | equal)) === (at === 1);
  const bound = (roundsDown ? Math.floor : Math.ceil)(call.constant(at) as number);
  const whole =
    bound === (bound | 0) ? plainConstant(bound + 0) : constant(BigInt(bound), LongType);
  return call.apply(call.name, ...call.args.with(at, whole));
}

function comparing(call: Call, outcomes: number): Form {
  const row = (a: Cell, b: Cell): boolean =>
    (outcomes & (1 << (Math.sign(compareCells(a, b)) + 1))) !== 0;
  const column: Form["column"] = ([left, right], length, scratch) => {
    const bound = call.args[1].kind === "constant" && length > 0 ? cellReader(right)(0) : null;
    if (left.kind === "string")
      return bound === null ? undefined : testStrings(left, (text) => row(text, bound), scratch);
    if (left.kind !== "int" && left.kind !== "long" && left.kind !== "double") return undefined;
    const other = (bound as number | null) ?? (right as typeof left).values;
    return booleanColumn(
      compareNumbers(left.values, other, outcomes, scratch),
      jointValidity([left, right], scratch),
    );
  };
  return {
    args: comparable(call, outcomes),
    returns: BooleanType,
    sql: infixSql(call),
    cheap: true,
    row,
    column,
  };
}

const comparison = (name: string, relation: string, outcomes: number): ScalarFunction =>
  scalar(
    `${name}(a, b)`,
    `Whether \`a\` ${relation} \`b\`.`,
    (call) => withWholeBound(call, outcomes) ?? comparing(call, outcomes),
  );

/** Combines two conditions, of which one value decides: 0 for AND, and 1 for OR. */
function combine(
  left: BooleanColumn,
  right: BooleanColumn,
  rows: Int32Array | undefined,
  decisive: number,
  scratch: Scratch | undefined,
): BooleanColumn {
  if (!rows && !left.valid && !right.valid)
    return booleanColumn((decisive ? orMasks : andMasks)(left.values, right.values, scratch));
  const values = left.values.slice();
  const valid = left.valid?.slice() ?? (right.valid && new Uint8Array(left.length).fill(1));
  for (let i = 0; i < right.length; i++) {
    const row = rows ? rows[i] : i;
    if (!valid) {
      values[row] = decisive ? values[row] | right.values[i] : values[row] & right.values[i];
    } else if (right.valid && !right.valid[i]) {
      if (values[row] !== decisive) valid[row] = 0;
    } else if (right.values[i] === decisive) {
      values[row] = decisive;
      valid[row] = 1;
    }
  }
  return booleanColumn(values, valid);
}

/** The rows at which a condition is null, or is not the value that decides. */
function openRows(
  { values, valid }: BooleanColumn,
  decisive: number,
  scratch?: Scratch,
): Int32Array {
  const open = decisive ? invertMask(values, scratch) : values;
  return selectedRows(valid ? orMasks(open, invertMask(valid, scratch), scratch) : open);
}

/** The second condition sees only the rows that the first leaves open, since it might fail on others. */
function connective(call: Call, decisive: number): Form {
  const [a, b] = call.types;
  const sides = widerType(a, b, call.options);
  if (sides !== BooleanType && sides !== NullType) throw operandMismatch(call, isSameType(a, b));
  const isEager = isCheap(call.args[1]);
  const compile =
    ([first, second]: readonly Evaluator[]): Evaluator =>
    (chunk, scratch) => {
      const left = first(chunk, scratch) as BooleanColumn;
      const rows = isEager ? undefined : openRows(left, decisive, scratch);
      return combine(
        left,
        second(rows ? chunk.take(rows) : chunk, scratch) as BooleanColumn,
        rows,
        decisive,
        scratch,
      );
    };
  return { takes: [BooleanType], returns: BooleanType, sql: infixSql(call), cheap: true, compile };
}

function membership(call: Call): Form | Scalar {
  const [subject, ...list] = call.args;
  const type = requireCommonType(call, call.types.map(unnamed));
  const sql = `(${subject.sql} IN (${list.map((item) => item.sql).join(", ")}))`;
  const args = call.args.map((arg) => cast(arg, type, call.options));
  const form = { args, returns: BooleanType, sql, cheap: true, seesNulls: true };
  const items = args.slice(1);
  // An item that could fail is not looked at once an earlier one has matched.
  if (!items.every(isCheap) && isDeterministic(subject)) {
    const tests = items.map((item) => call.apply("=", args[0], item));
    return standIn(
      call,
      tests.reduce((any, test) => call.apply("or", any, test)),
      sql,
    );
  }
  if (!items.every((item) => item.kind === "constant")) {
    const row = (value: Cell, ...cells: Cell[]): Cell =>
      value === null
        ? null
        : cells.some((cell) => compareCells(value, cell) === 0) ||
          (cells.includes(null) ? null : false);
    return { ...form, row };
  }
  const members = new Set(items.map(({ value }) => cellKey(value)));
  const otherwise = members.has(null) ? null : false;
  const column: Form["column"] = ([numbers], length, scratch) => {
    if (length <= items.length) return undefined;
    if (numbers.kind !== "int" && numbers.kind !== "long" && numbers.kind !== "double")
      return undefined;
    const mask = items
      .map(({ value }) => compareNumbers(numbers.values, value as number | bigint, equal, scratch))
      .reduce((any, matches) => orMasks(any, matches, scratch));
    return booleanColumn(mask, numbers.valid);
  };
  return {
    ...form,
    column:
      otherwise === false && items.length > 0 && items.length <= MOST_COMPARED_ITEMS
        ? column
        : undefined,
    row: (value: Cell) => (value === null ? null : members.has(cellKey(value)) || otherwise),
  };
}

function nullTest(call: Call, wanted: number): Form {
  const sql = `(${call.args[0].sql} IS ${wanted ? "NOT " : ""}NULL)`;
  const column: Form["column"] = ([{ valid }], length, scratch) => {
    if (!valid) return booleanColumn(new Uint8Array(length).fill(wanted));
    return booleanColumn(wanted ? valid : invertMask(valid, scratch));
  };
  return { returns: BooleanType, nullable: false, cheap: true, sql, column };
}

export const predicates = {
  "=": comparison("=", "equals", equal),
  "<": comparison("<", "is less than", less),
  "<=": comparison("<=", "is at most", less | equal),
  ">": comparison(">", "is greater than", greater),
  ">=": comparison(">=", "is at least", greater | equal),
  "<=>": scalar("<=>(a, b)", "Whether the two are equal or both null.", (call) => {
    return { ...comparing(call, equal), column: undefined, seesNulls: true, nullable: false };
  }),
  equal_null: scalar("equal_null(a, b)", "Whether the two are equal or both null.", (call) =>
    standIn(call, call.apply("<=>", ...call.args)),
  ),
  and: scalar("and(a, b)", "Whether both hold.", (call) => connective(call, 0)),
  or: scalar("or(a, b)", "Whether either holds.", (call) => connective(call, 1)),
  not: scalar("not(condition)", "Whether it does not hold.", ({ args }) => ({
    takes: [BooleanType],
    returns: BooleanType,
    sql: `(NOT ${args[0].sql})`,
    cheap: true,
    column: ([column], _, scratch) =>
      booleanColumn(invertMask((column as BooleanColumn).values, scratch), column.valid),
  })),
  in: scalar(
    "in(value, ...)",
    "Whether the value is among the others; null if not, and one of them is null.",
    membership,
  ),
  between: scalar(
    "between(value, lower, upper)",
    "Whether the value lies from `lower` to `upper`.",
    (call) => {
      const [value, lower, upper] = call.args;
      return standIn(
        call,
        call.apply("and", call.apply(">=", value, lower), call.apply("<=", value, upper)),
      );
    },
  ),
  isnull: scalar("isnull(value)", "Whether the value is null.", (call) => nullTest(call, 0)),
  isnan: scalar("isnan(x)", "Whether the value is NaN, which a null is not.", {
    takes: [DoubleType],
    returns: BooleanType,
    nullable: false,
    seesNulls: true,
    cheap: true,
    row: Number.isNaN,
  }),
  isnotnull: scalar("isnotnull(value)", "Whether there is a value.", (call) => nullTest(call, 1)),
};
