// A saved model's table, into a Parquet file that Spark reads.
import type { DataType, StructType } from "@kindling/columns";
import { SPARK_SCHEMA_KEY, storageTypes, typeToJson } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { type Matrix, SparseMatrix, SparseVector, type Vector } from "@kindling/linalg";
import type { ParquetWriteOptions } from "hyparquet-writer";
import type { SavedTable } from "./storage.js";

type SchemaElement = NonNullable<ParquetWriteOptions["schema"]>[number];

const PRIMITIVES: Partial<
  Record<DataType["typeName"], Pick<SchemaElement, "type" | "converted_type">>
> = {
  boolean: { type: "BOOLEAN" },
  byte: { type: "INT32", converted_type: "INT_8" },
  short: { type: "INT32", converted_type: "INT_16" },
  integer: { type: "INT32" },
  long: { type: "INT64" },
  float: { type: "FLOAT" },
  double: { type: "DOUBLE" },
  string: { type: "BYTE_ARRAY", converted_type: "UTF8" },
};

/** A field's part of the schema, which Parquet flattens depth first. */
function elements(name: string, type: DataType, nullable: boolean): SchemaElement[] {
  const self = { name, repetition_type: nullable ? "OPTIONAL" : "REQUIRED" } as const;
  switch (type.typeName) {
    case "vector":
    case "matrix":
      return elements(name, storageTypes[type.typeName], nullable);
    case "struct":
      return [
        { ...self, num_children: type.length },
        ...type.fields.flatMap((field) => elements(field.name, field.dataType, field.nullable)),
      ];
    case "array":
      return [
        { ...self, converted_type: "LIST", num_children: 1 },
        { name: "list", repetition_type: "REPEATED", num_children: 1 },
        ...elements("element", type.elementType, type.containsNull),
      ];
    case "map":
      return [
        { ...self, converted_type: "MAP", num_children: 1 },
        { name: "key_value", repetition_type: "REPEATED", num_children: 2 },
        ...elements("key", type.keyType, false),
        ...elements("value", type.valueType, type.valueContainsNull),
      ];
  }
  const primitive = PRIMITIVES[type.typeName];
  if (primitive) return [{ ...self, ...primitive }];
  throw new KindlingError(
    "UNSUPPORTED_DATATYPE",
    `A model cannot save \`${name}\` of type ${type.simpleString}.`,
  );
}

function storedVector(vector: Vector): object {
  const values = Array.from(vector.values);
  if (vector instanceof SparseVector)
    return { type: 0, size: vector.size, indices: Array.from(vector.indices), values };
  return { type: 1, size: null, indices: null, values };
}

function storedMatrix(matrix: Matrix): object {
  const { numRows, numCols, isTransposed } = matrix;
  const layout =
    matrix instanceof SparseMatrix
      ? { type: 0, colPtrs: Array.from(matrix.colPtrs), rowIndices: Array.from(matrix.rowIndices) }
      : { type: 1, colPtrs: null, rowIndices: null };
  return { ...layout, numRows, numCols, values: Array.from(matrix.values), isTransposed };
}

function stored(value: unknown, type: DataType): unknown {
  if (value == null) return null;
  switch (type.typeName) {
    case "long":
      return BigInt(value as number);
    case "vector":
      return storedVector(value as Vector);
    case "matrix":
      return storedMatrix(value as Matrix);
    case "array":
      return Array.from(value as unknown[], (item) => stored(item, type.elementType));
    case "map":
      return new Map(
        Array.from(value as Map<unknown, unknown>, ([key, item]) => [
          stored(key, type.keyType),
          stored(item, type.valueType),
        ]),
      );
    case "struct": {
      const row: Record<string, unknown> = {};
      for (const { name, dataType } of type.fields)
        row[name] = stored((value as typeof row)[name], dataType);
      return row;
    }
    default:
      return value;
  }
}

/** A file's schema, in Parquet's form and in Spark's. */
export function fileLayoutOf(
  schema: StructType,
  library: "ml" | "mllib",
): Required<Pick<ParquetWriteOptions, "schema" | "kvMetadata">> {
  const [, ...fields] = elements("spark_schema", schema, false);
  return {
    schema: [{ name: "spark_schema", num_children: schema.length }, ...fields],
    kvMetadata: [{ key: SPARK_SCHEMA_KEY, value: JSON.stringify(typeToJson(schema, library)) }],
  };
}

export async function encodeTable(
  { schema, rows }: SavedTable,
  library: "ml" | "mllib",
): Promise<Uint8Array> {
  const { parquetWriteBuffer } = await import("hyparquet-writer");
  const columnData = schema.fields.map(({ name, dataType }) => ({
    name,
    data: rows.map((row) => stored((row as Record<string, unknown>)[name], dataType)),
  }));
  const file = parquetWriteBuffer({
    ...fileLayoutOf(schema, library),
    columnData,
    statistics: false,
  });
  return new Uint8Array(file);
}
