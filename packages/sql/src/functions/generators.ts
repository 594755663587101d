// Functions that turn one row into several. Each is some list, and a way to show its elements.
import {
  ArrayType,
  IntegerType,
  NullType,
  StringType,
  StructField,
  StructType,
} from "@kindling/columns";
import { concatColumns, entryType, isSameType, takeColumn } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { constant, type Scalar } from "../analyzer/scalar.js";
import { type Call, computed, type Documented } from "./define.js";
import { subscript } from "./subscript.js";

/** The columns that a generator makes of each element. */
export interface Generation {
  readonly fields: readonly StructField[];
  /** Whether the first column is the element's position. */
  readonly numbered?: boolean;
  /** Whether the element is a struct whose fields are the columns. */
  readonly spread?: boolean;
  /** Whether an empty or null list gives a row of nulls. */
  readonly outer?: boolean;
}

type Generator = Generation & { readonly list: Scalar };

export interface GeneratorFunction extends Documented {
  readonly kind: "generator";
  readonly bind: (call: Call) => Generator;
}

const generator = (
  signature: string,
  doc: string,
  bind: GeneratorFunction["bind"],
): GeneratorFunction => ({ kind: "generator", signature, doc, bind });

function explode(call: Call): Generator {
  const [list] = call.args;
  const { type } = list;
  const outer = call.name.endsWith("_outer");
  const numbered = call.name.startsWith("pos");
  const position = numbered ? [new StructField("pos", IntegerType, false)] : [];
  if (type.typeName === "map")
    return {
      list,
      outer,
      numbered,
      spread: true,
      fields: [...position, ...entryType(type).fields],
    };
  if (type.typeName !== "array") throw call.mismatch(0, "an array or a map");
  return {
    list,
    outer,
    numbered,
    fields: [...position, new StructField("col", type.elementType, type.containsNull)],
  };
}

function inline(call: Call): Generator {
  const [list] = call.args;
  const { type } = list;
  if (type.typeName !== "array" || type.elementType.typeName !== "struct")
    throw call.mismatch(0, "an array of structs");
  const fields = type.elementType.fields.map(
    (field) => new StructField(field.name, field.dataType, field.nullable || type.containsNull),
  );
  return { list, fields, spread: true, outer: call.name.endsWith("_outer") };
}

/** Makes these rows of each input row. The expressions of a column must have one type. */
export function stacked(rows: readonly (readonly Scalar[])[]): Generator {
  const fields = rows[0].map(
    ({ type }, i) =>
      new StructField(
        `col${i}`,
        type,
        rows.some((row) => row[i].nullable),
      ),
  );
  const list = computed("stack", rows.flat(), {
    returns: new ArrayType(new StructType(fields), false),
    sql: "stack",
    column(columns, length) {
      const picks = new Int32Array(length * rows.length).map(
        (_, k) => (k % rows.length) * length + Math.floor(k / rows.length),
      );
      const interleaved = fields.map((_, i) =>
        takeColumn(concatColumns(rows.map((_, row) => columns[row * fields.length + i])), picks),
      );
      const offsets = new Int32Array(length + 1).map((_, row) => row * rows.length);
      return {
        kind: "list",
        length,
        offsets,
        elements: { kind: "struct", length: picks.length, fields: interleaved },
      };
    },
  });
  return { list, fields, spread: true };
}

const MAX_STACKED_ROWS = 100_000;

function stack(call: Call): Generator {
  const count = call.constant(0);
  if (typeof count !== "number" || !Number.isInteger(count) || count < 1)
    throw call.mismatch(0, "a positive int");
  if (count > MAX_STACKED_ROWS) throw call.mismatch(0, `at most the limit of ${MAX_STACKED_ROWS}`);
  const values = call.args.slice(1);
  const width = Math.ceil(values.length / count);
  const types = Array.from(
    { length: width },
    (_, i) => values.find(({ type }, k) => k % width === i && type !== NullType)?.type ?? NullType,
  );
  const cell = (value: Scalar | undefined, i: number): Scalar => {
    if (!value || value.type === NullType) return constant(null, types[i]);
    if (isSameType(value.type, types[i])) return value;
    const message = `Column ${i + 1} of ${call.sql} mixes ${types[i].simpleString} and ${value.type.simpleString}.`;
    throw new KindlingError("DATATYPE_MISMATCH.STACK_COLUMN_DIFF_TYPES", message);
  };
  const result = stacked(
    Array.from({ length: count }, (_, row) =>
      types.map((_, i) => cell(values[row * width + i], i)),
    ),
  );
  return {
    ...result,
    fields: result.fields.map(({ name, dataType }) => new StructField(name, dataType)),
  };
}

function jsonTuple({ args: [text, ...names], apply, options }: Call): Generator {
  const object = apply("from_json", text, constant("MAP<STRING, STRING>", StringType));
  const result = stacked([names.map((name) => subscript(object, name, options))]);
  return { ...result, fields: names.map((_, i) => new StructField(`c${i}`, StringType)) };
}

const OUTER = " An empty or null one gives a row of nulls.";

export const generators = {
  explode: generator(
    "explode(collection)",
    "A row for each element of an array or entry of a map.",
    explode,
  ),
  explode_outer: generator("explode_outer(collection)", `As \`explode\`.${OUTER}`, explode),
  posexplode: generator(
    "posexplode(collection)",
    "As `explode`, with each element's position from 0.",
    explode,
  ),
  posexplode_outer: generator(
    "posexplode_outer(collection)",
    `As \`posexplode\`.${OUTER}`,
    explode,
  ),
  inline: generator(
    "inline(structs)",
    "A row for each struct of an array, with a column for each field.",
    inline,
  ),
  inline_outer: generator("inline_outer(structs)", `As \`inline\`.${OUTER}`, inline),
  json_tuple: generator(
    "json_tuple(text, name, ...)",
    "Some fields of a JSON object, as columns of text.",
    jsonTuple,
  ),
  stack: generator("stack(n, value, ...)", "Deals the values into `n` rows.", stack),
};
