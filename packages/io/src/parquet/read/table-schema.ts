// The schema of a table of Parquet files.
import {
  ArrayType,
  type DataType,
  DecimalType,
  MapType,
  StringType,
  StructField,
  StructType,
} from "@kindling/columns";
import { isSameType, SPARK_SCHEMA_KEY, typeFromJson } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { warn } from "@kindling/core/internal";
import { asNullable } from "../../nullable.js";
import { footerValue, type ParquetFile } from "./footer.js";
import type { StoredStruct } from "./stored-schema.js";

interface FieldJson {
  readonly name?: string;
  readonly type?: unknown;
}

function sparkFieldsOf(file: ParquetFile): Map<string | undefined, FieldJson> {
  try {
    const { fields } = JSON.parse(footerValue(file, SPARK_SCHEMA_KEY) ?? "{}");
    return new Map((fields as FieldJson[]).map((field) => [field.name, field]));
  } catch {
    // Other writers store none, and Spark before 1.2 stored one that is not JSON.
    return new Map();
  }
}

/** A file's columns, with the vector types and metadata that Spark's own schema adds to them. */
export function schemaOfFile(
  file: ParquetFile,
  stored: StoredStruct,
  binaryAsString: boolean,
): StructType {
  const sparkFields = sparkFieldsOf(file);
  const leaf = (type: DataType): DataType =>
    binaryAsString && type.typeName === "binary" ? StringType : type;
  const fields = stored.fields.map(({ name, type }) => {
    const json = sparkFields.get(name);
    try {
      if (json) return (typeFromJson({ type: "struct", fields: [json] }) as StructType).fields[0];
    } catch {
      warn(
        `Kindling has no type for Spark's ${JSON.stringify(json?.type)}, so the column ` +
          `\`${name}\` is read as it is stored: ${type.simpleString}.`,
      );
    }
    return new StructField(name, asNullable(type, leaf));
  });
  return asNullable(new StructType(fields));
}

function mergeTypes(a: DataType, b: DataType, path: string, fileName: string): DataType {
  const again = (x: DataType, y: DataType): DataType => mergeTypes(x, y, path, fileName);
  if (isSameType(a, b) || b.typeName === "void") return a;
  if (a.typeName === "void") return b;
  if (a.typeName === "struct" && b.typeName === "struct") {
    return mergeSchemas(a, b, fileName, `${path}.`);
  }
  if (a.typeName === "array" && b.typeName === "array") {
    return new ArrayType(again(a.elementType, b.elementType));
  }
  if (a.typeName === "map" && b.typeName === "map") {
    return new MapType(again(a.keyType, b.keyType), again(a.valueType, b.valueType));
  }
  if (a.typeName === "decimal" && b.typeName === "decimal" && a.scale === b.scale) {
    return new DecimalType(Math.max(a.precision, b.precision), a.scale);
  }
  throw new KindlingError(
    "CANNOT_MERGE_SCHEMAS",
    `Cannot merge the schemas: \`${path}\` is ${b.simpleString} in ${fileName}, but ` +
      `${a.simpleString} in the files before it. Declare a schema with a type that fits both.`,
  );
}

/** The fields of `merged`, then those that only the file has. */
export function mergeSchemas(
  merged: StructType,
  ofFile: StructType,
  fileName: string,
  prefix = "",
): StructType {
  const fields = [...merged.fields];
  const positions = new Map(fields.map((field, i) => [field.name.toLowerCase(), i]));
  const exactPositions = new Map(fields.map((field, i) => [field.name, i]));
  for (const field of ofFile.fields) {
    const at = exactPositions.get(field.name) ?? positions.get(field.name.toLowerCase());
    if (at === undefined) {
      fields.push(field);
    } else {
      const { name, dataType, metadata } = fields[at];
      const type = mergeTypes(dataType, field.dataType, prefix + name, fileName);
      fields[at] = new StructField(name, type, true, metadata);
    }
  }
  return new StructType(fields);
}
