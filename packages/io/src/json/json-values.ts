// Reading JSON values as given types, into the form that `buildColumns` takes.
import { type DataType, IntegerType, LongType, StringType, StructField } from "@kindling/columns";
import { describeValue, storageTypes } from "@kindling/columns/internal";
import { type Vector, Vectors } from "@kindling/linalg";
import { asNullable } from "../nullable.js";
import { decimalOf, markedNumber, wholeOf } from "../text/number-spellings.js";
import { unsupportedColumn } from "../text/text-output.js";
import type { TimeParsers } from "../text/time-options.js";
import { INTEGER_BITS } from "../values/integer-bits.js";
import type { JsonCursor, Token } from "./json-cursor.js";

/** Gives the value at the cursor, or `undefined` if it is of another type. Either way it moves past it. */
type ValueReader = (cursor: JsonCursor) => unknown;
type ScalarReaders = { [T in Token]?: (text: string, isWhole: boolean) => unknown };

const NON_FINITE = new Map<string, number>([
  ["NaN", NaN],
  ...["Infinity", "+Infinity", "+INF"].map((word) => [word, Infinity] as const),
  ...["-Infinity", "-INF"].map((word) => [word, -Infinity] as const),
]);
const groupedNumber = markedNumber(".", ",");

/** A type with numbers for its dates and timestamps, since a `Date` has no microseconds. */
export const heldAs = (type: DataType): DataType =>
  asNullable(type, (leaf) =>
    leaf.typeName === "date"
      ? IntegerType
      : leaf.typeName.startsWith("timestamp")
        ? LongType
        : leaf,
  );

function bytesOf(base64: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}

function vectorOf([form, size, indices, values]: [number, number, number[], number[]]):
  Vector | undefined {
  try {
    if (!values || values.includes(null as never)) return undefined;
    return form === 1 ? Vectors.dense(values) : Vectors.sparse(size, indices, values);
  } catch {
    return undefined;
  }
}

function scalarReaders(type: DataType, times: TimeParsers): ScalarReaders | undefined {
  const { typeName } = type;
  if (typeName in INTEGER_BITS) {
    const bits = INTEGER_BITS[typeName];
    const isShort = (text: string): boolean =>
      text.length < (bits === 64 ? 16 : bits === 32 ? 10 : 3);
    return {
      number: (text, isWhole) =>
        isWhole && isShort(text) ? Number(text) + 0 : wholeOf(text, bits),
    };
  }
  switch (type.typeName) {
    case "float":
    case "double":
      return {
        number: (text) => Number(text) || (NON_FINITE.get(text) ?? Number(text)),
        string: (text) => NON_FINITE.get(text),
      };
    case "decimal": {
      const read = (text: string): unknown => {
        const plain = groupedNumber(text);
        return plain && decimalOf(plain, type);
      };
      return { number: read, string: read };
    }
    case "boolean":
      return { boolean: (text) => text === "true" };
    case "binary":
      return { string: bytesOf };
    case "date":
    case "timestamp_ntz":
      return { string: times[type.typeName] };
    case "timestamp":
      // A number is seconds since 1970.
      return {
        string: times.timestamp,
        number: (text, isWhole) => (isWhole ? wholeOf(`${text}000000`, 64) : undefined),
      };
    default:
      return typeName === "void" ? {} : undefined;
  }
}

/** Makes readers for types, and keeps the first misfit that they meet. */
export class JsonValues {
  /** Why the current record is malformed, if it is. Its reader resets this. */
  misfit: string | undefined;

  /**
   * @param ignoresCase Whether a name that is not found may match in another case.
   * @param asText Reads any other value for a string. By default it is kept as it is written.
   */
  constructor(
    private readonly times: TimeParsers,
    private readonly ignoresCase: boolean,
    private readonly asText = (cursor: JsonCursor): string => cursor.raw(),
  ) {}

  /** Reads an object as an array with a value for each field. One that does not fit is null. */
  rowReader(fields: readonly StructField[], prefix = ""): (cursor: JsonCursor) => unknown[] {
    const readers = fields.map(({ name, dataType }) => this.reader(dataType, prefix + name));
    const exact = new Map(fields.map(({ name }, i) => [name, i]));
    const loose = new Map(
      this.ignoresCase ? fields.map(({ name }, i) => [name.toLowerCase(), i]) : [],
    );
    return (cursor) => {
      const row = new Array<unknown>(fields.length);
      cursor.enter();
      for (let name; (name = cursor.nextName()) !== undefined;) {
        let at = exact.get(name);
        if (at === undefined && loose.size > 0) {
          at = loose.get(name.toLowerCase());
          if (at !== undefined && row[at] !== undefined) at = undefined;
        }
        if (at === undefined) cursor.skip();
        else row[at] = readers[at](cursor) ?? null;
      }
      return row;
    };
  }

  reader(type: DataType, path: string): ValueReader {
    if (type === StringType) {
      return (cursor) => {
        const token = cursor.peek();
        return token === "string"
          ? cursor.string()
          : token === "null"
            ? cursor.literal()
            : this.asText(cursor);
      };
    }
    const scalars = scalarReaders(type, this.times);
    const nested = scalars ? undefined : this.nestedReader(type, path);
    const opening = type.typeName === "array" ? "array" : "object";
    return (cursor) => {
      const token = cursor.peek();
      if (token === "null") return cursor.literal();
      if (nested && token === opening) return nested(cursor);
      const text =
        token === "string" ? cursor.string() : token === "number" ? cursor.number() : cursor.raw();
      if (text === "" && type.typeName !== "binary") return null;
      const value = scalars?.[token]?.(text, cursor.wasWhole);
      if (value === undefined)
        this.noteMisfit(token === "string" ? describeValue(text) : text.slice(0, 80), path, type);
      return value;
    };
  }

  private noteMisfit(shown: string, path: string, type: DataType): undefined {
    this.misfit ??= `has ${shown} in \`${path}\`, which is no ${type.simpleString}`;
  }

  /** As in Spark, an array or map with a member that does not fit is null as a whole. */
  private nestedReader(type: DataType, path: string): ValueReader {
    if (type.typeName === "struct") return this.rowReader(type.fields, `${path}.`);
    if (type.typeName === "vector") {
      const read = this.rowReader(storageTypes.vector.fields, `${path}.`);
      return (cursor) =>
        vectorOf(read(cursor) as never) ?? this.noteMisfit("an object", path, type);
    }
    if (type.typeName === "array") {
      const read = this.reader(type.elementType, path);
      return (cursor) => {
        const elements = [];
        for (cursor.enter(); cursor.nextElement();) elements.push(read(cursor));
        return elements.includes(undefined) ? undefined : elements;
      };
    }
    if (type.typeName !== "map" || type.keyType !== StringType) {
      throw unsupportedColumn(
        "JSON",
        new StructField(path, type),
        "The keys of a map must be strings, and a matrix needs Parquet.",
      );
    }
    const read = this.reader(type.valueType, path);
    return (cursor) => {
      const map = new Map<string, unknown>();
      cursor.enter();
      for (let name; (name = cursor.nextName()) !== undefined;) map.set(name, read(cursor));
      return [...map.values()].includes(undefined) ? undefined : map;
    };
  }
}
