// Runs a scorer's plan over a table, a batch at a time. Unlike `transform` it needs no label, and it
// forgives the types that reading a file infers: a column of blanks, or a category of digits.
import {
  type DataType,
  DoubleType,
  ArrayType,
  StringType,
  StructField,
  VectorType,
} from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { didYouMean, quoted } from "@kindling/core/internal";
import {
  accessTo,
  COLUMN_KINDS,
  type InputOutline,
  outlineOf,
  type RowMapping,
  type Transformer,
} from "@kindling/pipeline/internal";
import { col, type DataFrame } from "@kindling/sql";

const NUMBER = /^\s*[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|NaN|Infinity)\s*$/;
const SPARSE_VECTOR = /^\((\d+),\s*(\[[^\]]*\]),\s*(\[[^\]]*\])\)$/;

/** The number, array or vector that a cell of text spells, or else the text. */
function parsed(value: unknown): unknown {
  if (typeof value !== "string") return value;
  if (NUMBER.test(value)) return Number(value);
  try {
    return JSON.parse(value.replace(SPARSE_VECTOR, '{"size":$1,"indices":$2,"values":$3}'));
  } catch {
    return value;
  }
}

function positionOf({ name }: InputOutline, columns: readonly string[]): number {
  const exact = columns.indexOf(name);
  const position =
    exact >= 0 ? exact : columns.findIndex((other) => other.toLowerCase() === name.toLowerCase());
  if (position >= 0) return position;
  const message = `The model reads the column \`${name}\`, which the table does not have.${didYouMean(name, columns, 3)}`;
  throw new KindlingError("UNRESOLVED_COLUMN.WITH_SUGGESTION", message);
}

/** The type to turn a column into, unless the model takes it as it is. */
function neededType({ kinds }: InputOutline, type: DataType): DataType | undefined {
  if (kinds.some((kind) => COLUMN_KINDS[kind].matches(type))) return undefined;
  if (kinds.includes("string")) return StringType;
  if (kinds.includes("vector") && ["array", "struct"].includes(type.typeName)) return VectorType;
  if (kinds.includes("number")) return DoubleType;
  return kinds[0] === "array" ? new ArrayType(StringType) : COLUMN_KINDS[kinds[0]].assumed;
}

/** A table with the model's inputs added, under the model's names. Its own columns are named by `ownName`. */
export function withInputs(
  table: DataFrame,
  inputs: readonly InputOutline[],
  model: Transformer,
): DataFrame {
  const { fields } = table.schema;
  const conversions: RowMapping[] = [];
  const columns = inputs.map((input) => {
    const position = positionOf(input, table.columns);
    const [{ name }, own] = [input, col(ownName(position))];
    const type = neededType(input, fields[position].dataType);
    if (type === StringType) return own.cast("string").as(name);
    if (type) {
      const row: RowMapping["row"] = ([value]) => [input.read({ [name]: parsed(value) })];
      conversions.push({ inputs: [name], outputs: [new StructField(name, type)], row });
    }
    return own.as(name);
  });
  const renamed = table.toDF(...fields.map((_, position) => ownName(position)));
  return accessTo(renamed.select("*", ...columns)).applyStage(model, conversions);
}

const ownName = (position: number): string => `__column${position}`;

/** The table's columns, then some of the model's. One of the model's replaces the table's of its name. */
export function scoreTable(
  model: Transformer,
  table: DataFrame,
  outputs: readonly string[],
): DataFrame {
  const frame = withInputs(table, outlineOf(model.scorer({ outputs })).inputs, model);
  const { mappings } = outlineOf(model.scorer({ outputs, schema: frame.schema }));
  const replaced = new Set(outputs.map((name) => name.toLowerCase()));
  const kept = table.columns.flatMap((name, position) =>
    replaced.has(name.toLowerCase()) ? [] : col(ownName(position)).as(name),
  );
  return accessTo(frame)
    .applyStage(model, mappings)
    .select(...kept, ...outputs.map((name) => col(quoted(name))));
}
