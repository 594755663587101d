import { type DataType, DoubleType, type StructType } from "@kindling/columns";
import {
  buildColumn,
  type ColumnVector,
  doublesOf,
  type FlatColumn,
  isIntegral,
  isNumeric,
  typeFromJson,
  typeToJson,
} from "@kindling/columns/internal";
import { narrowLong, roundTo } from "@kindling/core/internal";
import {
  type Dataset,
  eachValue,
  type InputSchema,
  Model,
  model,
  modelFrameOfRows,
  type RowMapping,
  type SavedStage,
  struct,
} from "@kindling/pipeline/internal";
import { columnPairs, conflictingParams } from "../column-pairs.js";
import { params } from "./params.js";

/** What fills one column. */
export interface Surrogate {
  readonly column: string;
  readonly value: number;
  /** The column's type in fitting, which a scorer cannot see. Spark does not save it. */
  readonly type: DataType;
}

const schemaOf = (surrogates: readonly Pick<Surrogate, "column">[]): StructType =>
  struct(Object.fromEntries(surrogates.map(({ column }) => [column, DoubleType])));

const rowOf = (surrogates: readonly Surrogate[]): object =>
  Object.fromEntries(surrogates.map(({ column, value }) => [column, value]));

async function read(saved: SavedStage): Promise<Surrogate[]> {
  const columns = (await saved.schemaOf("data")).fieldNames.map((column) => ({ column }));
  const values = await saved.row<Record<string, number>>("data", schemaOf(columns));
  const types = (saved.metadata.kindling as { inputTypes?: unknown[] } | undefined)?.inputTypes;
  return columns.map(({ column }, i) => {
    const type = typeFromJson(types?.[i] ?? "double");
    if (!isNumeric(type) || Number.isNaN(values[column]))
      throw saved.invalid(`it has no number for \`${column}\``);
    return { column, value: values[column], type };
  });
}

/** A double as Spark casts it, so that the mean of an integer column loses its fraction. */
export function castTo(type: DataType, value: number): number | bigint {
  if (isIntegral(type)) return narrowLong(BigInt(Math.trunc(value)));
  if (type.typeName === "decimal") return roundTo(value, type.scale);
  return type.typeName === "float" ? Math.fround(value) : value;
}

function fill(column: ColumnVector, filler: ColumnVector, missingValue: number): ColumnVector {
  const { valid } = column;
  const numbers = doublesOf(column);
  const values = (column as FlatColumn).values.slice();
  const [surrogate] = (filler as FlatColumn).values;
  const fillsNaN = Number.isNaN(missingValue);
  for (let row = 0; row < values.length; row++) {
    if (
      valid?.[row] === 0 ||
      (fillsNaN ? Number.isNaN(numbers[row]) : numbers[row] === missingValue)
    )
      values[row] = surrogate;
  }
  return { ...column, valid: undefined, values } as ColumnVector;
}

/** A fitted {@link Imputer}. */
export class ImputerModel extends model(Model<readonly Surrogate[]>, {
  className: "org.apache.spark.ml.feature.ImputerModel",
  uidPrefix: "imputer",
  params,
  storage: {
    write: (surrogates) => ({
      metadata: { kindling: { inputTypes: surrogates.map(({ type }) => typeToJson(type)) } },
      tables: { data: { schema: schemaOf(surrogates), rows: [rowOf(surrogates)] } },
    }),
    read,
  },
}) {
  /** One row, with what fills each input column. */
  get surrogateDF(): Dataset {
    return modelFrameOfRows(schemaOf(this.data), () => [rowOf(this.data)]);
  }

  protected map(input: InputSchema): RowMapping[] {
    const { missingValue } = this.values;
    return columnPairs(this).map(({ from, to }) => {
      const field = input.field(from, "number");
      const fitted = this.data.find(({ column }) => column === from);
      if (!fitted) throw conflictingParams(this, `was not fitted on the column \`${from}\``);
      const type = input.isAssumed(field) ? fitted.type : field.dataType;
      if (isIntegral(type) && !(Math.abs(fitted.value) <= 2 ** 63))
        throw conflictingParams(
          this,
          `cannot fill the whole numbers in \`${from}\` with ${fitted.value}`,
        );
      const surrogate = castTo(type, fitted.value);
      const isMissing = (value: unknown): boolean =>
        value === null || [missingValue].includes(Number(value));
      return {
        inputs: [field.name],
        // As in Spark, the output takes the place of a column of its name, such as the input.
        outputs: [input.replace(to, type)],
        row: eachValue((value) => (isMissing(value) ? surrogate : value)),
        batch: ([column]) => ({
          columns: [fill(column, buildColumn([surrogate], type, to), missingValue)],
        }),
      };
    });
  }
}
