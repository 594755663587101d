// The parts of parquet.thrift that Kindling reads or writes.
import { struct, type Value } from "./thrift-shape.js";

export const MAGIC = "PAR1";

/** Levels are held in bytes, and each layer of the schema adds at most one. */
export const MAX_SCHEMA_DEPTH = 200;

export const Physical = {
  BOOLEAN: 0,
  INT32: 1,
  INT64: 2,
  INT96: 3,
  FLOAT: 4,
  DOUBLE: 5,
  BYTE_ARRAY: 6,
  FIXED_LEN_BYTE_ARRAY: 7,
} as const;

export const Repetition = { REQUIRED: 0, OPTIONAL: 1, REPEATED: 2 } as const;

export const PageType = { DATA: 0, DICTIONARY: 2, DATA_V2: 3 } as const;

export const Encoding = {
  PLAIN: 0,
  PLAIN_DICTIONARY: 2,
  RLE: 3,
  BIT_PACKED: 4,
  DELTA_BINARY_PACKED: 5,
  DELTA_LENGTH_BYTE_ARRAY: 6,
  DELTA_BYTE_ARRAY: 7,
  RLE_DICTIONARY: 8,
  BYTE_STREAM_SPLIT: 9,
  ALP: 10,
} as const;

export const Codec = {
  UNCOMPRESSED: 0,
  SNAPPY: 1,
  GZIP: 2,
  LZO: 3,
  BROTLI: 4,
  LZ4: 5,
  ZSTD: 6,
  LZ4_RAW: 7,
} as const;

/** The annotations that logical types replaced. Writers still give both. */
export const Converted = {
  UTF8: 0,
  MAP: 1,
  MAP_KEY_VALUE: 2,
  LIST: 3,
  ENUM: 4,
  DECIMAL: 5,
  DATE: 6,
  TIME_MILLIS: 7,
  TIME_MICROS: 8,
  TIMESTAMP_MILLIS: 9,
  TIMESTAMP_MICROS: 10,
  UINT_8: 11,
  UINT_16: 12,
  UINT_32: 13,
  UINT_64: 14,
  INT_8: 15,
  INT_16: 16,
  INT_32: 17,
  INT_64: 18,
  JSON: 19,
} as const;

/** The name of a code in one of the tables above. */
export function nameOf(table: Readonly<Record<string, number>>, code: number): string {
  return Object.keys(table).find((name) => table[name] === code) ?? `number ${code}`;
}

const Empty = struct({});
const Time = struct({
  isAdjustedToUtc: [1, "bool", "required"],
  unit: [2, struct({ millis: [1, Empty], micros: [2, Empty], nanos: [3, Empty] }), "required"],
});

const LogicalType = struct({
  string: [1, Empty],
  map: [2, Empty],
  list: [3, Empty],
  enum: [4, Empty],
  decimal: [5, struct({ scale: [1, "i32", "required"], precision: [2, "i32", "required"] })],
  date: [6, Empty],
  time: [7, Time],
  timestamp: [8, Time],
  integer: [10, struct({ bitWidth: [1, "byte", "required"], isSigned: [2, "bool", "required"] })],
  unknown: [11, Empty],
  json: [12, Empty],
  uuid: [14, Empty],
  float16: [15, Empty],
  variant: [16, Empty],
});
export type LogicalType = Value<typeof LogicalType>;

const SchemaElement = struct({
  type: [1, "i32"],
  typeLength: [2, "i32"],
  repetition: [3, "i32"],
  name: [4, "string", "required"],
  numChildren: [5, "i32"],
  convertedType: [6, "i32"],
  scale: [7, "i32"],
  precision: [8, "i32"],
  logicalType: [10, LogicalType],
});
export type SchemaElement = Value<typeof SchemaElement>;

const Statistics = struct({
  signedMax: [1, "binary"],
  signedMin: [2, "binary"],
  nullCount: [3, "i64"],
  max: [5, "binary"],
  min: [6, "binary"],
  nanCount: [9, "i64"],
});
export type Statistics = Value<typeof Statistics>;

const ColumnMetadata = struct({
  type: [1, "i32", "required"],
  encodings: [2, ["i32"]],
  path: [3, ["string"]],
  codec: [4, "i32", "required"],
  numValues: [5, "i64", "required"],
  uncompressedSize: [6, "i64", "required"],
  compressedSize: [7, "i64", "required"],
  dataPageOffset: [9, "i64", "required"],
  dictionaryPageOffset: [11, "i64"],
  statistics: [12, Statistics],
});
export type ColumnMetadata = Value<typeof ColumnMetadata>;

const ColumnChunk = struct({
  filePath: [1, "string"],
  fileOffset: [2, "i64"],
  metadata: [3, ColumnMetadata],
  encryption: [8, Empty],
});

const RowGroup = struct({
  columns: [1, [ColumnChunk], "required"],
  totalByteSize: [2, "i64"],
  numRows: [3, "i64", "required"],
});
export type RowGroup = Value<typeof RowGroup>;

export const FileMetadata = struct({
  version: [1, "i32"],
  schema: [2, [SchemaElement], "required"],
  numRows: [3, "i64"],
  rowGroups: [4, [RowGroup], "required"],
  keyValues: [5, [struct({ key: [1, "string", "required"], value: [2, "string"] })]],
  createdBy: [6, "string"],
  columnOrders: [7, [struct({ typeDefined: [1, Empty], totalOfFloats: [2, Empty] })]],
});
export type FileMetadata = Value<typeof FileMetadata>;

const DataPageHeader = struct({
  numValues: [1, "i32", "required"],
  encoding: [2, "i32", "required"],
  definitionEncoding: [3, "i32", "required"],
  repetitionEncoding: [4, "i32", "required"],
});

const DataPageHeaderV2 = struct({
  numValues: [1, "i32", "required"],
  encoding: [4, "i32", "required"],
  definitionBytes: [5, "i32", "required"],
  repetitionBytes: [6, "i32", "required"],
  isCompressed: [7, "bool"],
});

export const PageHeader = struct({
  type: [1, "i32", "required"],
  uncompressedSize: [2, "i32", "required"],
  compressedSize: [3, "i32", "required"],
  checksum: [4, "i32"],
  data: [5, DataPageHeader],
  dictionary: [7, struct({ numValues: [1, "i32", "required"], encoding: [2, "i32", "required"] })],
  dataV2: [8, DataPageHeaderV2],
});
export type PageHeader = Value<typeof PageHeader>;
