// Making columns of what the kernels have converted, and parsing the cells that they left.
import { type ColumnVector, kindOf, takeColumn } from "@kindling/columns/internal";
import { type CellRequest, type Cells, convertCells } from "./cells.js";
import { Kind, State } from "./layout.js";
import type { Reading, Readings } from "./readings.js";
import type { Records } from "./records.js";

const ARRAYS = { boolean: Uint8Array, int: Int32Array, long: BigInt64Array, double: Float64Array };

type Values = { [row: number]: number | bigint };

/** A column to read, and the field of each record that holds it. */
export interface ColumnPlan {
  readonly position: number;
  readonly reading: Reading;
}

/** Hears of each cell that does not fit its column, which is then null. */
type MisfitHandler = (row: number, text: string) => void;

const arrayKind = ({ type }: Reading): keyof typeof ARRAYS => kindOf(type) as keyof typeof ARRAYS;

function requestFor({ position, reading }: ColumnPlan): CellRequest {
  const { kind, setting } = reading;
  const valueBytes = kind === Kind.text ? 0 : ARRAYS[arrayKind(reading)].BYTES_PER_ELEMENT;
  return { position, kind, setting, valueBytes };
}

function textColumn(
  { states, nulls }: Cells,
  { codes, dictionary }: NonNullable<Cells["texts"]>,
  { type }: Reading,
): ColumnVector {
  if (type.typeName === "binary") {
    const distinct = { kind: "binary", length: dictionary.length, ...dictionary.utf8 } as const;
    return takeColumn(
      distinct,
      codes.map((code, row) => (states[row] ? code : -1)),
    );
  }
  const valid = nulls > 0 ? states.slice() : undefined;
  return { kind: "string", length: states.length, valid, values: codes.slice(), dictionary };
}

function typedColumn(
  cells: Cells,
  reading: Reading,
  readings: Readings,
  onMisfit: MisfitHandler,
): ColumnVector {
  const { states, texts } = cells;
  const kind = arrayKind(reading);
  const values: Values = new ARRAYS[kind](cells.values.buffer);
  const { finish } = reading;
  if (finish) {
    for (let row = 0; row < states.length; row++) {
      if (states[row] === State.value) values[row] = finish(values[row] as never);
    }
  }
  let { nulls } = cells;
  if (texts) {
    const { strings } = texts.dictionary;
    const parsed = strings.map((cell) => {
      const text = readings.prepare(cell);
      return text === null ? null : reading.parse(text);
    });
    for (let row = 0; row < states.length; row++) {
      if (states[row] !== State.left) continue;
      const value = parsed[texts.codes[row]];
      if (value === undefined) onMisfit(row, strings[texts.codes[row]]);
      if (value == null) nulls++;
      else values[row] = value;
      states[row] = value == null ? State.null : State.value;
    }
  }
  return {
    kind,
    length: states.length,
    valid: nulls > 0 ? states.slice() : undefined,
    values,
  } as ColumnVector;
}

/** Has the kernels convert some columns of a window's records. */
export const convertColumns = (records: Records, plans: readonly ColumnPlan[]): Cells[] =>
  plans.length > 0 ? convertCells(records, plans.map(requestFor)) : [];

/** A column in memory of its own. */
export function columnOf(
  cells: Cells,
  reading: Reading,
  readings: Readings,
  onMisfit: MisfitHandler,
): ColumnVector {
  if (reading.kind === Kind.text && cells.texts) return textColumn(cells, cells.texts, reading);
  return typedColumn(cells, reading, readings, onMisfit);
}
