import { type DataType, type DecimalType, StructField, StructType } from "@kindling/columns";
import {
  type Batch,
  type ColumnVector,
  concatBatches,
  type DoubleColumn,
  entryType,
  storageTypes,
} from "@kindling/columns/internal";
import type * as Arrow from "apache-arrow";
import { unscaler } from "../values/decimals.js";
import { bytesOfRows } from "../values/plain-values.js";
import { toStorage } from "../values/stored-linalg.js";
import { METADATA_KEY, TYPE_KEY } from "./field-keys.js";

type Library = typeof Arrow;

function arrowType(arrow: Library, type: DataType): Arrow.DataType {
  switch (type.typeName) {
    case "void":
      return new arrow.Null();
    case "boolean":
      return new arrow.Bool();
    case "byte":
      return new arrow.Int8();
    case "short":
      return new arrow.Int16();
    case "integer":
    case "year_month_interval":
      return new arrow.Int32();
    case "long":
      return new arrow.Int64();
    case "float":
      return new arrow.Float32();
    case "double":
      return new arrow.Float64();
    case "decimal":
      return new arrow.Decimal(type.scale, type.precision, 128);
    case "string":
      return new arrow.Utf8();
    case "binary":
      return new arrow.Binary();
    case "date":
      return new arrow.DateDay();
    case "timestamp":
      return new arrow.TimestampMicrosecond("UTC");
    case "timestamp_ntz":
      return new arrow.TimestampMicrosecond();
    case "day_time_interval":
      return new arrow.DurationMicrosecond();
    case "array":
      return new arrow.List(
        arrowField(arrow, new StructField("element", type.elementType, type.containsNull)),
      );
    case "map": {
      const entry = new StructType()
        .add("key", type.keyType, false)
        .add("value", type.valueType, type.valueContainsNull);
      return new arrow.Map_(arrowField(arrow, new StructField("entries", entry, false)));
    }
    case "struct":
      return new arrow.Struct(type.fields.map((field) => arrowField(arrow, field)));
    case "vector":
    case "matrix":
      return arrowType(arrow, storageTypes[type.typeName]);
  }
}

function arrowField(arrow: Library, field: StructField): Arrow.Field {
  const { name, dataType, nullable, metadata } = field;
  const entries = new Map<string, string>();
  if (Object.keys(metadata).length > 0) entries.set(METADATA_KEY, JSON.stringify(metadata));
  if (/_(ntz|interval)$/.test(dataType.typeName)) entries.set(TYPE_KEY, dataType.simpleString);
  return new arrow.Field(name, arrowType(arrow, dataType), nullable, entries);
}

function packBits(flags: Uint8Array): Uint8Array {
  const bits = new Uint8Array(8 * Math.ceil(flags.length / 64));
  for (let i = 0; i < flags.length; i++) bits[i >> 3] |= flags[i] << (i & 7);
  return bits;
}

function decimalWords(
  { values, valid }: DoubleColumn,
  type: DecimalType,
  name: string,
): Uint32Array {
  const unscale = unscaler(type, name);
  const halves = new BigInt64Array(2 * values.length);
  values.forEach((value, row) => {
    const unscaled = valid?.[row] === 0 ? 0n : unscale(value);
    halves[2 * row] = unscaled;
    halves[2 * row + 1] = unscaled >> 64n;
  });
  return new Uint32Array(halves.buffer);
}

/** The buffers of a column other than its validity, as `makeData` names them. */
function buffersOf(
  arrow: Library,
  column: ColumnVector,
  type: DataType,
  field: Arrow.Field,
): object {
  const children: Arrow.Field[] = field.type.children;
  switch (column.kind) {
    case "boolean":
      return { data: packBits(column.values) };
    case "string":
      return buffersOf(arrow, bytesOfRows(column), type, field);
    case "binary":
      return { valueOffsets: column.offsets, data: column.bytes };
    case "list": {
      const inner = type.typeName === "array" ? type.elementType : entryType(type as never);
      const child = arrowData(arrow, column.elements, inner, children[0]);
      return { valueOffsets: column.offsets, child };
    }
    case "struct": {
      const { fields } = type as StructType;
      return {
        children: fields.map((f, i) => arrowData(arrow, column.fields[i], f.dataType, children[i])),
      };
    }
    case "vector":
    case "matrix":
      return buffersOf(arrow, toStorage(column), storageTypes[column.kind], field);
    default: {
      if (type.typeName === "decimal") {
        return { data: decimalWords(column as DoubleColumn, type, field.name) };
      }
      const { ArrayType } = field.type;
      return {
        data: column.values instanceof ArrayType ? column.values : new ArrayType(column.values),
      };
    }
  }
}

function arrowData(
  arrow: Library,
  column: ColumnVector,
  type: DataType,
  field: Arrow.Field,
): Arrow.Data {
  const { length, valid } = column;
  const nullCount = length - (valid?.reduce((sum, flag) => sum + flag, 0) ?? length);
  const nullBitmap = valid && nullCount > 0 ? packBits(valid) : undefined;
  const buffers = buffersOf(arrow, column, type, field);
  return arrow.makeData({ type: field.type, length, nullCount, nullBitmap, ...buffers });
}

/**
 * The rows as an apache-arrow table, which shares their buffers where the layouts agree. Vectors
 * and matrices become the structs that Spark stores them as.
 */
export async function toArrowTable(
  schema: StructType,
  batches: Iterable<Batch> | AsyncIterable<Batch>,
): Promise<Arrow.Table> {
  const arrow = await import("apache-arrow");
  const arrowSchema = new arrow.Schema(schema.fields.map((field) => arrowField(arrow, field)));
  const root = new arrow.Field("", new arrow.Struct(arrowSchema.fields));
  const recordBatch = ({ length, columns }: Batch): Arrow.RecordBatch => {
    const data = arrowData(arrow, { kind: "struct", length, fields: columns }, schema, root);
    return new arrow.RecordBatch(arrowSchema, data as Arrow.Data<Arrow.Struct>);
  };
  const recordBatches: Arrow.RecordBatch[] = [];
  for await (const batch of batches) if (batch.length > 0) recordBatches.push(recordBatch(batch));
  // Some methods of a table fail unless it has a batch.
  if (recordBatches.length === 0) recordBatches.push(recordBatch(concatBatches([], schema)));
  return new arrow.Table(arrowSchema, recordBatches);
}
