// Constants as the protocol's expressions.
import type { DataType, DecimalType } from "@kindling/columns";
import { ArrayType, DoubleType, StringType } from "@kindling/columns";
import { quoted } from "@kindling/core/internal";
import type { Vector } from "@kindling/linalg";
import { type Cell, notOnCluster } from "@kindling/sql/internal";
import type { Message } from "../protocol/messages.js";
import { encodeType } from "./types.js";

type Expression = Message<"Expression">;

export const callOf = (name: string, ...args: Expression[]): Expression => ({
  call: { name, args },
});

export const textLiteral = (string: string): Expression => ({ literal: { string } });

export const castOf = (child: Expression, type: DataType): Expression => ({
  cast: { child, type: encodeType(type) },
});

export const columnOf = (name: string): Expression => ({ column: { name: quoted(name) } });

function decimalLiteral(value: number, { precision, scale }: DecimalType): Message<"Literal"> {
  // The shortest digits that give the double are the ones that the user wrote.
  return { decimal: { text: String(value), precision, scale } };
}

/** A value that is not a collection. */
export function scalarLiteral(cell: Cell, type: DataType): Message<"Literal"> {
  if (cell === null) return { null: encodeType(type) };
  switch (type.typeName) {
    case "decimal":
      return decimalLiteral(cell as number, type);
    case "array":
    case "map":
    case "struct":
    case "vector":
    case "matrix":
      throw notOnCluster(
        `A constant ${type.simpleString} in this place`,
        "Put it in a DataFrame, and join that.",
      );
    default:
      return { [type.typeName]: cell };
  }
}

/** Any value. A collection is built by a call, which Spark folds into a constant. */
export function constantOf(cell: Cell, type: DataType): Expression {
  if (cell === null) return { literal: scalarLiteral(cell, type) };
  const items = cell as readonly Cell[];
  const built = (name: string, args: Expression[]): Expression =>
    args.length > 0 ? { call: { name, args } } : castOf(callOf(name), type);
  switch (type.typeName) {
    case "array":
      return built(
        "array",
        items.map((item) => constantOf(item, type.elementType)),
      );
    case "map":
      return built(
        "map",
        (items as readonly Cell[][]).flatMap(([key, value]) => [
          constantOf(key, type.keyType),
          constantOf(value, type.valueType),
        ]),
      );
    case "struct":
      return built(
        "named_struct",
        type.fields.flatMap(({ name, dataType }, i) => [
          constantOf(name, StringType),
          constantOf(items[i], dataType),
        ]),
      );
    case "vector": {
      const values = Array.from((cell as Vector).toArray());
      return callOf("array_to_vector", constantOf(values, new ArrayType(DoubleType)));
    }
    case "year_month_interval":
    case "day_time_interval":
      return castOf({ literal: scalarLiteral(cell, type) }, type);
    default:
      return { literal: scalarLiteral(cell, type) };
  }
}
