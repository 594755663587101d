// Taking a field, an element or a map's value.
import { ArrayType, IntegerType, MapType, NullType, type StructType } from "@kindling/columns";
import {
  type ColumnVector,
  type IntColumn,
  isIntegral,
  type ListColumn,
  type StructColumn,
  takeColumn,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { didYouMean } from "@kindling/core/internal";
import { matchName } from "../analyzer/relation.js";
import type { Scalar } from "../analyzer/scalar.js";
import type { Cell } from "../engine/cells.js";
import { cast } from "./casts.js";
import { implicitCast, widerType } from "./coercion.js";
import { arrayType } from "./collections/arguments.js";
import { type Entries, entryFor } from "./collections/maps.js";
import { computed, type Form, scalar, type ScalarFunction, type SqlOptions } from "./define.js";
import { jointValidity } from "./map-cells.js";

/** A struct's field or, for an array of structs, that of each. */
function fieldOf(parent: Scalar, { fields, fieldNames }: StructType, key: Scalar): Scalar {
  if (key.kind !== "constant" || typeof key.value !== "string")
    throw new KindlingError(
      "INVALID_EXTRACT_FIELD_TYPE",
      `A field of ${parent.sql} is named by constant text, not by ${key.sql}.`,
    );
  const [field, rival] = matchName(fields, key.value);
  if (!field)
    throw new KindlingError(
      "FIELD_NOT_FOUND",
      `${parent.sql} has no field \`${key.value}\`.${didYouMean(key.value, fieldNames, 3)}`,
    );
  if (rival)
    throw new KindlingError(
      "AMBIGUOUS_REFERENCE_TO_FIELDS",
      `${parent.sql} has more than one field \`${key.value}\`.`,
    );
  const pick = (holder: ColumnVector): ColumnVector => {
    if (holder.kind === "list") return { ...holder, elements: pick(holder.elements) };
    const column = (holder as StructColumn).fields[fields.indexOf(field)];
    return { ...column, valid: jointValidity([holder, column]) };
  };
  const isArray = parent.type.typeName === "array";
  const extracted = computed("field", [parent, key], {
    returns: isArray ? new ArrayType(field.dataType) : field.dataType,
    sql: `${parent.sql}.${key.value}`,
    nullable: parent.nullable || (field.nullable && !isArray),
    cheap: true,
    column: ([holder]) => pick(holder),
  });
  return { ...extracted, label: key.value, metadata: isArray ? undefined : field.metadata };
}

/**
 * @param place Where an index points in an array of some length, counted from 0.
 * @param miss Hears of an index outside the array, whose element is then null.
 */
function elementOf(
  type: ArrayType,
  place: (index: number, length: number) => number,
  miss?: (index: number, length: number) => void,
): Form {
  const column = (columns: ColumnVector[], length: number): ColumnVector => {
    const [{ offsets, elements }, { values }] = columns as [ListColumn, IntColumn];
    const valid = jointValidity(columns);
    const picks = new Int32Array(length).fill(-1);
    for (let row = 0; row < length; row++) {
      if (valid && !valid[row]) continue;
      const size = offsets[row + 1] - offsets[row];
      const at = place(values[row], size);
      if (at >= 0 && at < size) picks[row] = offsets[row] + at;
      else miss?.(values[row], size);
    }
    return takeColumn(elements, picks);
  };
  return { takes: [type, IntegerType], returns: type.elementType, nullable: true, column };
}

const valueOf = ({ keyType, valueType }: MapType): Form => ({
  takes: [undefined, keyType],
  returns: valueType,
  nullable: true,
  row: (entries: Entries, key: Cell) => entryFor(entries, key)?.[1] ?? null,
});

const outside = (index: number, length: number): string =>
  `asks for index ${index} of an array of ${length} elements.`;

/** `parent[key]` and `parent.key`. */
export function subscript(parent: Scalar, key: Scalar, options: SqlOptions): Scalar {
  const { type } = parent;
  const sql = `${parent.sql}[${key.sql}]`;
  const wrongKey = (wanted: string): KindlingError =>
    new KindlingError(
      "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
      `${sql} needs ${wanted} in its brackets, not ${key.type.simpleString}.`,
    );
  if (type.typeName === "struct") return fieldOf(parent, type, key);
  if (type.typeName === "map") {
    const converted = implicitCast(key, type.keyType, options);
    if (!converted) throw wrongKey(type.keyType.simpleString);
    return computed("subscript", [parent, converted], { ...valueOf(type), sql });
  }
  if (type.typeName !== "array") {
    const hint = type.typeName === "vector" ? " Use vector_to_array first." : "";
    throw new KindlingError(
      "INVALID_EXTRACT_BASE_FIELD_TYPE",
      `${parent.sql} is ${type.simpleString}, from which ${key.sql} cannot be taken.${hint}`,
    );
  }
  if (type.elementType.typeName === "struct" && key.type.typeName === "string")
    return fieldOf(parent, type.elementType, key);
  if (!isIntegral(key.type) && key.type !== NullType) throw wrongKey("a whole number");
  const miss = (index: number, length: number): never => {
    throw new KindlingError(
      "INVALID_ARRAY_INDEX",
      `${sql} ${outside(index, length)} get gives null instead.`,
    );
  };
  const form = elementOf(type, (index) => index, options.ansi ? miss : undefined);
  return computed("subscript", [parent, cast(key, IntegerType, options)], { ...form, sql });
}

const elementAt = (name: string, doc: string): ScalarFunction =>
  scalar(`${name}(collection, key)`, doc, (call) => {
    const [type, key] = call.types;
    if (type.typeName === "map") {
      // A key that is narrowed to the map's type could overflow, or find another's value.
      const keyType = widerType(type.keyType, key, call.options, false) ?? type.keyType;
      return { ...valueOf(type), takes: [new MapType(keyType, type.valueType), keyType] };
    }
    const miss = (index: number, length: number): void => {
      if (index === 0)
        throw call.error("INVALID_INDEX_OF_ZERO", "asks for element 0, but they count from 1.");
      if (call.isStrict)
        throw call.error(
          "INVALID_ARRAY_INDEX_IN_ELEMENT_AT",
          `${outside(index, length)} try_element_at gives null instead.`,
        );
    };
    return elementOf(
      arrayType(call),
      (index, length) => (index < 0 ? length + index : index - 1),
      miss,
    );
  });

export const lookups = {
  element_at: elementAt(
    "element_at",
    "A map's value, or an array's element from 1 or back from -1.",
  ),
  try_element_at: elementAt("try_element_at", "As `element_at`, with null outside the array."),
  get: scalar(
    "get(array, index)",
    "The element at an index from 0, or null outside the array.",
    (call) => elementOf(arrayType(call), (index) => index),
  ),
};
