// What charts ask of a DataFrame. Everything goes through the engine, so only summaries come back.
import type { StructField } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { quoted } from "@kindling/core/internal";
import { type ColumnKind, InputSchema } from "@kindling/pipeline/internal";
import { col, type Column, DataFrame, functions, lit } from "@kindling/sql";
import { counted } from "../format.js";
import type { Aggregate } from "../options.js";
import { checkChoice } from "./layout.js";

const AGGREGATES: Readonly<Record<Aggregate, (values: Column) => Column>> = {
  sum: functions.sum,
  mean: functions.avg,
  median: functions.median,
  min: functions.min,
  max: functions.max,
};

export const ROWS: Column = functions.count("*").as("rows");

export function aggregated(how: Aggregate, values: string): Column {
  checkChoice("aggregate", how, Object.keys(AGGREGATES));
  return AGGREGATES[how](col(values));
}

/** What an aggregate of a column is called: `Mean tip`. */
export const nameOf = (how: Aggregate, column: string): string =>
  `${how[0].toUpperCase()}${how.slice(1)} ${column}`;

export const rowsOf = <Row>(frame: DataFrame): Promise<Row[]> => frame.as<Row>().collect();

/** Some columns as doubles, in the rows where all of them are finite. */
export interface Numbers<Name extends string> {
  readonly rows: DataFrame;
  readonly count: number;
  readonly extent: Readonly<Record<Name, readonly [min: number, max: number]>>;
  /** Says how many rows were left out, if any were. */
  readonly note: string | false;
}

/** A DataFrame with the name of the chart that reads it, for messages. */
export class Source {
  private constructor(
    readonly task: string,
    readonly frame: DataFrame,
  ) {}

  static async of(chart: string, data: DataFrame<unknown>): Promise<Source> {
    if (!((data as unknown) instanceof DataFrame)) {
      const advice = data instanceof Promise ? " It is a promise: await it first." : "";
      throw new KindlingError("NOT_A_DATAFRAME", `plot.${chart} needs a DataFrame.${advice}`);
    }
    // A frame made from an RDD learns its types when it is awaited.
    return new Source(`plot.${chart}`, (await Promise.resolve(data)) as DataFrame);
  }

  /** The type of a column, which must be of one of the kinds. */
  typeOf(name: string, ...kinds: [ColumnKind, ...ColumnKind[]]): string {
    return this.field(name, kinds).dataType.simpleString;
  }

  column(name: string, ...kinds: [ColumnKind, ...ColumnKind[]]): Column {
    return col(quoted(this.field(name, kinds).name));
  }

  number(name: string): Column {
    return this.column(name, "number").cast("double");
  }

  /** A column whose values are to be taken for categories. */
  category(name: string): Column {
    const type = this.typeOf(name, "any");
    if (!/^(array|map|struct|vector|matrix|binary)/.test(type)) return this.column(name, "any");
    throw new KindlingError(
      "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
      `${this.task} needs text, numbers or dates in the column \`${name}\`, but its type is ${type}.`,
    );
  }

  /** Selects `numbers` and `others` under their keys, and drops the rows that have no place on a chart. */
  async numbers<Name extends string>(
    numbers: Readonly<Record<Name, Column>>,
    others: Readonly<Record<string, Column>> = {},
  ): Promise<Numbers<Name>> {
    const names = Object.keys(numbers) as Name[];
    const columns = Object.entries<Column>({ ...numbers, ...others });
    const all = this.frame.select(...columns.map(([name, column]) => column.as(name)));
    // NaN is greater than infinity in SQL.
    const isFinite = names.reduce(
      (test, name) => test.and(functions.abs(col(name)).lt(Infinity)),
      lit(true),
    );
    const ends = names.flatMap((name) =>
      (["min", "max"] as const).map((end) =>
        functions[end](functions.when(isFinite, col(name))).as(`${end}_${name}`),
      ),
    );
    const kept = functions.count(functions.when(isFinite, 1)).as("kept");
    const [found] = await rowsOf<Record<string, number>>(all.agg(ROWS, kept, ...ends));
    if (found.kept === 0) throw this.nothingToDraw(found.rows);
    const extent = names.map((name) => [name, [found[`min_${name}`], found[`max_${name}`]]]);
    const dropped = found.rows - found.kept;
    return {
      rows: dropped > 0 ? all.filter(isFinite) : all,
      count: found.kept,
      extent: Object.fromEntries(extent) as Numbers<Name>["extent"],
      note: dropped > 0 && `Without ${counted(dropped, "row")} of null, NaN or infinity`,
    };
  }

  nothingToDraw(rows: number): KindlingError {
    const reason = rows === 0 ? "the DataFrame has no rows" : "every row is null, NaN or infinite";
    return new KindlingError("EMPTY_INPUT", `${this.task} has nothing to draw: ${reason}.`);
  }

  private field(name: string, kinds: [ColumnKind, ...ColumnKind[]]): StructField {
    if (typeof name === "string")
      return new InputSchema(this.frame.schema).forTask(this.task).field(name, ...kinds);
    const message = `${this.task} needs the name of a column, not ${name === undefined ? "nothing" : `a value of type ${typeof name}`}.`;
    throw new KindlingError("INVALID_PARAMETER_VALUE", message);
  }
}

/** The index of the bin that holds each value, of `count` equal bins. The last holds its end too. */
export function binOf(name: string, [min, max]: readonly [number, number], count: number): Column {
  if (min / 2 === max / 2) return lit(0).cast("int");
  // Halves keep the span finite, and the nudge keeps a value on an edge from falling short of it.
  const position = col(name)
    .divide(2)
    .minus(min / 2)
    .divide(max / 2 - min / 2)
    .multiply(count);
  return functions.least(functions.floor(position.plus(1e-9)), lit(count - 1)).cast("int");
}
