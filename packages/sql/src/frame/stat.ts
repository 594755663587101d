import { DoubleType, StringType } from "@kindling/columns";
import { isNumeric, valuesOf } from "@kindling/columns/internal";
import { KindlingError, type Long } from "@kindling/core";
import { randomSeed, roundedError } from "@kindling/core/internal";
import { coalesce, col, lit, rand, when } from "../functions/api/basics.js";
import { call, type Expression, literal } from "../plan/expression.js";
import { type Column, columnExpression, type ColumnOrName, valueExpression } from "./column.js";
import { DataFrame } from "./data-frame.js";
import { checkFraction } from "./fractions.js";
import type { FrameState } from "./frame-state.js";
import { entriesOf } from "./options.js";

/** Statistics of a DataFrame's columns. Get it from `df.stat`. */
export class DataFrameStatFunctions<T> {
  /** @internal */
  constructor(private readonly frame: FrameState) {}

  /**
   * Values whose ranks are within `relativeError` of the probabilities, for one column or each of
   * several. Nulls and NaNs are passed over, and a column without values gives an empty array.
   */
  approxQuantile(
    column: string,
    probabilities: readonly number[],
    relativeError: number,
  ): Promise<number[]>;
  approxQuantile(
    columns: readonly string[],
    probabilities: readonly number[],
    relativeError: number,
  ): Promise<number[][]>;
  async approxQuantile(
    columns: string | readonly string[],
    probabilities: readonly number[],
    relativeError: number,
  ): Promise<number[] | number[][]> {
    if (!(relativeError >= 0))
      throw new KindlingError(
        "NEGATIVE_VALUE",
        `The relative error must be at least 0, not ${relativeError}.`,
      );
    const accuracy = valueExpression(Math.round(1 / roundedError(relativeError)));
    const aggregates = (await this.numbers([columns].flat())).map((value) => ({
      ...call("percentile_approx", value, valueExpression(probabilities), accuracy),
      filter: call("not", call("=", value, literal(NaN, DoubleType))),
    }));
    const results = (await this.aggregated(aggregates)).map((found) => (found ?? []) as number[]);
    return typeof columns === "string" ? results[0] : results;
  }

  /** Pearson's correlation of two columns. As in Spark, a null counts as 0. */
  async corr(first: string, second: string, method: "pearson" = "pearson"): Promise<number> {
    if (method !== "pearson")
      throw new KindlingError("VALUE_NOT_PEARSON", '`stat.corr` knows only the method "pearson".');
    return (await this.ofPair("corr", first, second)) ?? NaN;
  }

  /** The sample covariance of two columns. As in Spark, a null counts as 0. */
  async cov(first: string, second: string): Promise<number> {
    return (await this.ofPair("covar_samp", first, second)) ?? 0;
  }

  /** How often each pair of values occurs: a row for each of the first, a column for each of the second. */
  async crosstab(first: string, second: string): Promise<DataFrame> {
    const text = (name: string): Column => coalesce(col(name).cast(StringType), lit("null"));
    const grouped = await this.rows()
      .groupBy(text(first).as(`${first}_${second}`))
      .pivot(text(second));
    return grouped.count().na.fill(0);
  }

  /** Samples each stratum with its own fraction, and drops those that have none. Use a `Map` for numbers. */
  sampleBy(
    column: ColumnOrName,
    fractions: Readonly<Record<string, number>> | ReadonlyMap<unknown, number>,
    seed: Long = randomSeed(),
  ): DataFrame<T> {
    const stratum = typeof column === "string" ? col(column) : column;
    const fraction = entriesOf<number, unknown>(fractions).reduce(
      (cases, [value, share]) => {
        checkFraction(share, false);
        return cases.when(stratum.eqNullSafe(value), share);
      },
      when(lit(false), 0),
    );
    return this.rows()
      .filter(rand(seed).lt(fraction.otherwise(0)))
      .as<T>();
  }

  /** One row with, for each column, the values that make up at least `support` of the rows. */
  async freqItems(columns: readonly string[], support = 0.01): Promise<DataFrame> {
    if (columns.length === 0)
      throw new KindlingError("CANNOT_BE_EMPTY", "`stat.freqItems` needs at least one column.");
    const least = support * (await this.rows().count());
    const frequent = (name: string): DataFrame =>
      this.rows()
        .groupBy(col(name).as("item"))
        .count()
        .filter(col("count").geq(least))
        .agg({ item: "collect_list" })
        .toDF(`${name}_freqItems`);
    return columns.map(frequent).reduce((all, one) => all.crossJoin(one));
  }

  private rows(): DataFrame {
    return new DataFrame(this.frame.session, this.frame.plan);
  }

  private async numbers(names: readonly string[]): Promise<Expression[]> {
    await this.frame.query();
    return names.map((given) => {
      const { dataType } = this.rows().select(given).schema.fields[0];
      if (isNumeric(dataType))
        return { kind: "cast", child: columnExpression(given), type: DoubleType };
      throw new KindlingError(
        "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
        `\`${given}\` must be numeric, but it is ${dataType.simpleString}.`,
      );
    });
  }

  private async aggregated(columns: readonly Expression[]): Promise<unknown[]> {
    const result = this.frame.next({
      kind: "aggregate",
      input: this.frame.plan,
      groupBy: [],
      columns,
    });
    return (await result.all()).columns.map(
      (column, i) => valuesOf(column, result.schema.fields[i].dataType)[0],
    );
  }

  private async ofPair(name: string, ...columns: string[]): Promise<number | null> {
    const args = (await this.numbers(columns)).map((value) =>
      call("coalesce", value, literal(0, DoubleType)),
    );
    return (await this.aggregated([call(name, ...args)]))[0] as number | null;
  }
}
