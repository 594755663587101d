// How a table's types are laid out as Parquet's, the way that Spark lays them out.
import type { DataType, DecimalType, StructField } from "@kindling/columns";
import { storageTypes } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import {
  Converted,
  type LogicalType,
  MAX_SCHEMA_DEPTH,
  Physical,
  Repetition,
  type SchemaElement,
} from "../metadata.js";

type Annotation = Omit<SchemaElement, "name">;

/** An element of the file's schema. */
export interface Layout {
  readonly element: SchemaElement;
  readonly children: readonly Layout[];
  readonly path: readonly string[];
  /** What it holds. For the repeated group inside a list or map, that is the list or map. */
  readonly type: DataType;
  /** The highest levels at this depth. */
  readonly repetition: number;
  readonly definition: number;
}

type Parent = Pick<Layout, "path" | "repetition" | "definition">;

const { BOOLEAN, INT32, INT64, FLOAT, DOUBLE, BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY } = Physical;
const { REQUIRED, OPTIONAL, REPEATED } = Repetition;

const signed = (bitWidth: number): LogicalType => ({ integer: { bitWidth, isSigned: true } });
const micros = (isAdjustedToUtc: boolean): LogicalType => ({
  timestamp: { isAdjustedToUtc, unit: { micros: {} } },
});

const LEAVES: Partial<Record<DataType["typeName"], Annotation>> = {
  void: { type: BOOLEAN, logicalType: { unknown: {} } },
  boolean: { type: BOOLEAN },
  byte: { type: INT32, convertedType: Converted.INT_8, logicalType: signed(8) },
  short: { type: INT32, convertedType: Converted.INT_16, logicalType: signed(16) },
  integer: { type: INT32 },
  long: { type: INT64 },
  float: { type: FLOAT },
  double: { type: DOUBLE },
  string: { type: BYTE_ARRAY, convertedType: Converted.UTF8, logicalType: { string: {} } },
  binary: { type: BYTE_ARRAY },
  date: { type: INT32, convertedType: Converted.DATE, logicalType: { date: {} } },
  timestamp: { type: INT64, convertedType: Converted.TIMESTAMP_MICROS, logicalType: micros(true) },
  timestamp_ntz: {
    type: INT64,
    convertedType: Converted.TIMESTAMP_MICROS,
    logicalType: micros(false),
  },
  year_month_interval: { type: INT32 },
  day_time_interval: { type: INT64 },
};

function decimalAnnotation({ precision, scale }: DecimalType): Annotation {
  const logicalType = { decimal: { precision, scale } };
  const annotation = { convertedType: Converted.DECIMAL, precision, scale, logicalType };
  if (precision <= 18) return { ...annotation, type: precision <= 9 ? INT32 : INT64 };
  const typeLength = Math.ceil((precision * Math.log2(10) + 1) / 8);
  return { ...annotation, type: FIXED_LEN_BYTE_ARRAY, typeLength };
}

function layOut(
  element: SchemaElement,
  type: DataType,
  parent: Parent,
  childrenOf?: (self: Parent) => Layout[],
): Layout {
  const self = {
    path: [...parent.path, element.name],
    repetition: parent.repetition + (element.repetition === REPEATED ? 1 : 0),
    definition: parent.definition + (element.repetition === REQUIRED ? 0 : 1),
  };
  const refuse = (condition: string, reason: string): Error =>
    new KindlingError(condition, `Parquet cannot store \`${self.path[0]}\`: ${reason}.`);
  if (self.path.length > MAX_SCHEMA_DEPTH) {
    throw refuse("UNSUPPORTED_FEATURE.PARQUET", `it nests more than ${MAX_SCHEMA_DEPTH} deep`);
  }
  const children = childrenOf?.(self);
  if (children?.length === 0) {
    throw refuse("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", "it has a struct without fields");
  }
  const numChildren = children?.length;
  return { ...self, type, children: children ?? [], element: { ...element, numChildren } };
}

function layOutValue(name: string, type: DataType, nullable: boolean, parent: Parent): Layout {
  const own = { name, repetition: nullable ? OPTIONAL : REQUIRED };
  const repeated = (
    annotation: Annotation,
    group: string,
    childrenOf: (self: Parent) => Layout[],
  ): Layout =>
    layOut({ ...own, ...annotation }, type, parent, (self) => [
      layOut({ name: group, repetition: REPEATED }, type, self, childrenOf),
    ]);
  switch (type.typeName) {
    case "array":
      return repeated(
        { convertedType: Converted.LIST, logicalType: { list: {} } },
        "list",
        (self) => [layOutValue("element", type.elementType, type.containsNull, self)],
      );
    case "map":
      return repeated(
        { convertedType: Converted.MAP, logicalType: { map: {} } },
        "key_value",
        (self) => [
          layOutValue("key", type.keyType, type.keyType.typeName === "void", self),
          layOutValue("value", type.valueType, type.valueContainsNull, self),
        ],
      );
    case "struct":
    case "vector":
    case "matrix": {
      const { fields } = type.typeName === "struct" ? type : storageTypes[type.typeName];
      return layOut(own, type, parent, (self) => fields.map((field) => layoutOf(field, self)));
    }
    case "decimal":
      return layOut({ ...own, ...decimalAnnotation(type) }, type, parent);
    default:
      return layOut({ ...own, ...LEAVES[type.typeName] }, type, parent);
  }
}

export function layoutOf(
  { name, dataType, nullable }: StructField,
  parent: Parent = { path: [], repetition: 0, definition: 0 },
): Layout {
  return layOutValue(name, dataType, nullable, parent);
}

/** A layout and all below it, in the order of the file's schema. */
export const flatten = (layout: Layout): Layout[] => [layout, ...layout.children.flatMap(flatten)];
