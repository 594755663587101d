import { NullType, StructField, StructType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { constant, ownLabel, type Scalar } from "../../analyzer/scalar.js";
import { type Call, computed, plainConstant, scalar } from "../define.js";
import { subscript } from "../subscript.js";

type Member = readonly [name: string, value: Scalar];

function structOf(members: readonly Member[], sql: string): Scalar {
  const fields = members.map(
    ([name, { type, nullable, metadata }]) => new StructField(name, type, nullable, metadata),
  );
  return computed(
    "struct",
    members.map(([, value]) => value),
    {
      returns: new StructType(fields),
      sql,
      nullable: false,
      seesNulls: true,
      cheap: true,
      column: (columns, length) => ({ kind: "struct", length, fields: columns }),
    },
  );
}

const takenField = ({ fieldName, isCast }: Scalar): string | undefined =>
  isCast ? undefined : fieldName;

function structOfColumns(call: Call): Scalar {
  const members = call.args.map((arg, i): Member => [
    ownLabel(arg) ?? takenField(arg) ?? `col${i + 1}`,
    arg,
  ]);
  return structOf(
    members,
    call.clauses.isRow ? call.sqlAs("named_struct", members.flat()) : call.sql,
  );
}

function namedStruct(call: Call): Scalar {
  if (call.args.length % 2 !== 0)
    throw call.error("WRONG_NUM_ARGS.WITHOUT_SUGGESTION", "needs a value for each name.");
  const members = call.args.flatMap((name, i): Member[] => {
    if (i % 2 === 1) return [];
    if (name.kind === "constant" && typeof name.value === "string")
      return [[name.value, call.args[i + 1]]];
    throw call.error(
      "DATATYPE_MISMATCH.CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING",
      `needs constant text for a name, not ${name.sql}.`,
    );
  });
  return structOf(members, call.sql);
}

function pathOf(call: Call): readonly string[] {
  const path = call.constant(1);
  if (Array.isArray(path) && path.length > 0 && path.every((name) => typeof name === "string"))
    return path;
  throw call.mismatch(1, "an array of field names");
}

/** The struct with the field at a path set or, without a value, dropped. */
function updated(
  call: Call,
  struct: Scalar,
  [name, ...deeper]: readonly string[],
  value?: Scalar,
): Scalar {
  if (struct.type.typeName !== "struct")
    throw call.mismatch(0, "a struct at each step of the path");
  const field = (of: string): Scalar => subscript(struct, plainConstant(of), call.options);
  const changed = deeper.length > 0 ? updated(call, field(name), deeper, value) : value;
  const isNamed = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const replacement: Member[] = changed ? [[name, changed]] : [];
  const members = struct.type.fieldNames.flatMap((other): Member[] =>
    isNamed(other) ? replacement : [[other, field(other)]],
  );
  if (!struct.type.fieldNames.some(isNamed)) members.push(...replacement);
  if (members.length === 0)
    throw new KindlingError(
      "DATATYPE_MISMATCH.CANNOT_DROP_ALL_FIELDS",
      `${struct.sql} must keep at least one field.`,
    );
  const result = structOf(
    members,
    `update_fields(${struct.sql}, ${value ? `WithField(${value.sql})` : "dropfield()"})`,
  );
  if (!struct.nullable) return result;
  return {
    ...call.apply("if", call.apply("isnull", struct), constant(null, NullType), result),
    sql: result.sql,
  };
}

export const structs = {
  struct: scalar(
    "struct(...)",
    "A struct whose fields are named after the columns.",
    structOfColumns,
  ),
  named_struct: scalar(
    "named_struct(...)",
    "A struct of names, each followed by its value.",
    namedStruct,
  ),
  update_fields: scalar(
    "update_fields(struct, path, [value])",
    "The struct with a field set or dropped, as by `withField` and `dropFields`.",
    (call) => updated(call, call.args[0], pathOf(call), call.args[2]),
  ),
};
