import { ArrayType, type DataType, MapType, StructField, StructType } from "@kindling/columns";

type Change = (type: DataType) => DataType;

/** The type with every part nullable, as Spark has it for any file, and its leaves changed. */
export function asNullable(type: StructType, leaf?: Change): StructType;
export function asNullable(type: DataType, leaf?: Change): DataType;
export function asNullable(type: DataType, leaf: Change = (same) => same): DataType {
  const again = (inner: DataType): DataType => asNullable(inner, leaf);
  switch (type.typeName) {
    case "array":
      return new ArrayType(again(type.elementType));
    case "map":
      return new MapType(again(type.keyType), again(type.valueType));
    case "struct":
      return new StructType(
        type.fields.map((f) => new StructField(f.name, again(f.dataType), true, f.metadata)),
      );
    default:
      return leaf(type);
  }
}
