import {
  ArrayType,
  type DataType,
  IntegerType,
  LongType,
  StructField,
  StructType,
} from "@kindling/columns";
import {
  buildColumn,
  type ColumnVector,
  entryType,
  listReader,
  stringReader,
  takeColumn,
  valueReader,
  vectorAt,
} from "@kindling/columns/internal";
import type { Matrix, Vector } from "@kindling/linalg";

/**
 * One value as SQL computes with it, which is as its column holds it. A long is a `bigint`, a date
 * a number of days, a timestamp a `bigint` of microseconds, and an interval a number of months or
 * a `bigint` of microseconds. A struct is an array of its fields, and a map one of `[key, value]`.
 */
export type Cell =
  null | boolean | number | bigint | string | Uint8Array | Vector | Matrix | readonly Cell[];

export type CellReader = (row: number) => Cell;

function presentCellReader(column: ColumnVector): CellReader {
  switch (column.kind) {
    case "boolean":
      return (row) => column.values[row] !== 0;
    case "int":
      return (row) => column.values[row];
    case "long":
      return (row) => column.values[row];
    case "double":
      return (row) => column.values[row];
    case "string":
      return stringReader(column);
    case "binary":
      return (row) => column.bytes.subarray(column.offsets[row], column.offsets[row + 1]);
    case "list":
      return listReader(column.offsets, cellReader(column.elements));
    case "struct": {
      const fields = column.fields.map(cellReader);
      return (row) => fields.map((field) => field(row));
    }
    case "vector":
      return (row) => vectorAt(column, row);
    case "matrix":
      return (row) => column.matrices[row];
  }
}

export function cellReader(column: ColumnVector): CellReader {
  const read = presentCellReader(column);
  const { valid } = column;
  return valid ? (row) => (valid[row] ? read(row) : null) : read;
}

export function cellsOf(column: ColumnVector): Cell[] {
  const read = cellReader(column);
  const cells = new Array<Cell>(column.length);
  for (let row = 0; row < cells.length; row++) cells[row] = read(row);
  return cells;
}

/** The type whose users' values are the cells of `type`. */
function storageType(type: DataType): DataType {
  switch (type.typeName) {
    case "date":
      return IntegerType;
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return LongType;
    case "array":
      return new ArrayType(storageType(type.elementType));
    case "map":
      return new ArrayType(storageType(entryType(type)));
    case "struct":
      return new StructType(
        type.fields.map((f) => new StructField(f.name, storageType(f.dataType))),
      );
    default:
      return type;
  }
}

export const columnOfCells = (cells: readonly Cell[], type: DataType): ColumnVector =>
  buildColumn(cells, storageType(type), "result");

/** A column that holds one cell in every row. */
export const repeatCell = (cell: Cell, type: DataType, length: number): ColumnVector =>
  takeColumn(columnOfCells([cell], type), new Int32Array(length));

/** The cell for a value as users see it. */
export const toCell = (value: unknown, type: DataType): Cell =>
  cellReader(buildColumn([value], type, "value"))(0);

/** A cell as users see it. */
export const fromCell = (cell: Cell, type: DataType): unknown =>
  valueReader(columnOfCells([cell], type), type)(0);
