import type { DataType } from "@kindling/columns";
import { fixedText, formatDouble, formatFloat } from "@kindling/core/internal";

/** A string or a number as Spark casts it to a string, so that the double 4 is "4.0". */
export function labelOf(value: unknown, type: DataType): string {
  if (typeof value !== "number") return String(value);
  if (type.typeName === "double") return formatDouble(value);
  if (type.typeName === "float") return formatFloat(value);
  return type.typeName === "decimal" && Number.isFinite(value)
    ? fixedText(value, type.scale)
    : String(value);
}
