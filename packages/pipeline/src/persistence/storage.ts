// How a model declares what it saves. One writer and one reader then serve every class.
import {
  ArrayType,
  BooleanType,
  type DataType,
  MapType,
  StructField,
  StructType,
} from "@kindling/columns";
import { isNumeric } from "@kindling/columns/internal";
import type { KindlingError } from "@kindling/core";
import type { Params } from "../params/params.js";

/** A Parquet table of a saved model. Its values are the ones that users see. */
export interface SavedTable {
  readonly schema: StructType;
  readonly rows: readonly object[];
  /** Which of Spark's two libraries is to own its vectors and matrices. The default is `ml`. */
  readonly library?: "ml" | "mllib";
}

/** The numbers of one field, row after row. For a list, `offsets` says where each row's begin, and where the last ends. */
export interface NumberColumn {
  readonly values: Float64Array;
  readonly offsets?: Int32Array;
}

/** By each field's own name, however deep in structs it lies. A boolean is 0 or 1, and an optional field's null is NaN. */
export type NumberColumns = Readonly<Record<string, NumberColumn>>;

/** A long table of numbers, booleans and lists of numbers, held by column. */
export interface NumberTable {
  readonly schema: StructType;
  readonly length: number;
  readonly columns: NumberColumns;
}

/** What goes into a stage's folder, beside its params. Mark doubles in JSON with `jsonDouble`. */
export interface StageContents {
  /** More top-level keys of the metadata. Kindling's own belong under `kindling`. */
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** More keys of the metadata's `paramMap`. */
  readonly paramMap?: Readonly<Record<string, unknown>>;
  /** Tables by folder name, usually just `data`. */
  readonly tables?: Readonly<Record<string, SavedTable | NumberTable>>;
  /** The metadata of the `mllib` models that some classes keep inside, by folder name. */
  readonly innerMetadata?: Readonly<Record<string, object>>;
  /** Stages by folder name. */
  readonly stages?: Readonly<Record<string, Params>>;
}

export interface TableOptions {
  /** The fields, at any depth, that may be absent or null. Any other such field is refused. */
  readonly optional?: readonly string[];
  /** Whether to match the columns by position, for tables whose names changed between versions. */
  readonly byPosition?: boolean;
}

/** A stage's folder, being read. Its contents are untrusted: check every size and index. */
export interface SavedStage {
  readonly path: string;
  readonly metadata: Readonly<Record<string, unknown>>;
  /** The saved params, still as JSON: those that were set, over the defaults. */
  readonly paramMap: Readonly<Record<string, unknown>>;
  /** Whether it was saved by a Spark older than this version. */
  isBefore(major: number, minor?: number): boolean;
  /** The rows of a table, checked against the columns wanted. */
  table<Row>(name: string, schema: StructType, options?: TableOptions): Promise<Row[]>;
  /** The same by column. It suits a long table of numbers. */
  numberTable(name: string, schema: StructType, options?: TableOptions): Promise<NumberColumns>;
  /** The row of a table that must have exactly one. */
  row<Row>(name: string, schema: StructType, options?: TableOptions): Promise<Row>;
  /** A table's own schema, for one whose types follow the training data's. */
  schemaOf(name: string): Promise<StructType>;
  /** The metadata of an `mllib` model in a folder below this one. */
  innerMetadata(folder: string): Promise<Readonly<Record<string, unknown>>>;
  /** The stage in a folder below this one, which must be of the given class. */
  stage<T extends Params>(folder: string, kind: abstract new (...args: never[]) => T): Promise<T>;
  /** The error for a folder that makes no sense. The reason follows "because". */
  invalid(reason: string): KindlingError;
}

/** How a model's data is saved: in Spark 3.5's layout. Reading takes every layout since 2.0. */
export interface ModelStorage<Data, Owner> {
  /** @param options The writer's options, with their names in lower case. */
  write(data: Data, model: Owner, options: ReadonlyMap<string, string>): StageContents;
  read(saved: SavedStage): Promise<Data>;
}

/** Spark derives its tables from Scala classes, in which only primitives cannot be null. */
const isNullable = (type: DataType): boolean => !isNumeric(type) && type !== BooleanType;

/** A table's schema, or a struct in it: `struct({ numClasses: IntegerType, labels: arrayOf(StringType) })`. */
export function struct(fields: Readonly<Record<string, DataType>>): StructType {
  return new StructType(
    Object.entries(fields).map(([name, type]) => new StructField(name, type, isNullable(type))),
  );
}

export const arrayOf = (element: DataType): ArrayType =>
  new ArrayType(element, isNullable(element));

export const mapOf = (key: DataType, value: DataType): MapType =>
  new MapType(key, value, isNullable(value));

/** The storage of a model whose data is the one row of its `data` table. */
export function oneRow<Data extends object>(
  schema: StructType,
  check?: (data: Data, saved: SavedStage) => void,
): ModelStorage<Data, unknown> {
  return {
    write: (data) => ({ tables: { data: { schema, rows: [data] } } }),
    async read(saved) {
      const data = await saved.row<Data>("data", schema);
      check?.(data, saved);
      return data;
    },
  };
}
