import type { Metadata, StructField } from "@kindling/columns";
import { parseExpression } from "../parser/index.js";
import { alias, type ExpressionOf, named } from "../plan/expression.js";
import { cube, rollup } from "../plan/grouping-sets.js";
import type { Plan } from "../plan/plan.js";
import { type StageAccess, stageAccess } from "../stage-contract.js";
import { Column, columnExpression, type ColumnOrName, namedColumn } from "./column.js";
import { expressionsOf, FrameRows, planOf } from "./frame-rows.js";
import { type Aggregates, RelationalGroupedDataset } from "./grouped.js";
import { joinType, type JoinTypeName } from "./join-type.js";
import { DataFrameNaFunctions } from "./na.js";
import { entriesOf } from "./options.js";
import type {
  ColumnOf,
  Columns,
  ColumnsOf,
  Dropped,
  Joined,
  Renamed,
  Row,
  Selected,
  WithColumns,
} from "./row-types.js";
import { stageAccessTo } from "./stage-access.js";
import { DataFrameStatFunctions } from "./stat.js";
import { DESCRIBED, SUMMARIZED, summaryPlan } from "./summary.js";

/**
 * A table, as the plan that computes it. A transformation gives a new DataFrame at once, and fails
 * at once on a bad column or type; an action gives a promise. `T` is the type of a row.
 * @example
 * const fares = trips.filter("fare >= 1").groupBy("vendor").avg("fare");
 * await fares.show();
 */
export class DataFrame<T = Row> extends FrameRows<T> {
  /** The frame's services to stages, which are not part of the public API. */
  get [stageAccess](): StageAccess<DataFrame> {
    return stageAccessTo(this.state, (plan) => this.derive(plan));
  }

  /** Handles missing values. */
  get na(): DataFrameNaFunctions<T> {
    return new DataFrameNaFunctions(this.state);
  }

  /** Statistics of the columns. */
  get stat(): DataFrameStatFunctions<T> {
    return new DataFrameStatFunctions(this.state);
  }

  /** This frame's column of that name, which stays apart from another frame's in a join. */
  col<const K extends string>(name: ColumnOf<T, K>): Column {
    const column = new Column(namedColumn(name, this.state.plan));
    this.derive({ kind: "project", input: this.state.plan, columns: [column.expression] });
    return column;
  }

  /** With a name, the same rows under that alias. Without, this frame with the row type `U`. */
  as(alias: string): DataFrame<T>;
  as<U>(): DataFrame<U>;
  as(name?: string): unknown {
    return name === undefined ? this : this.alias(name);
  }

  /** The same rows under an alias, by which columns can be qualified. */
  alias(name: string): DataFrame<T> {
    return this.derive({ kind: "alias", input: this.state.plan, name });
  }

  /** These columns and expressions. */
  select<const K extends Columns>(...columns: ColumnsOf<T, K>): DataFrame<Selected<T, K[number]>> {
    return this.derive({
      kind: "project",
      input: this.state.plan,
      columns: expressionsOf(columns),
    });
  }

  /** These expressions, written in SQL. */
  selectExpr(...expressions: string[]): DataFrame {
    return this.derive({
      kind: "project",
      input: this.state.plan,
      columns: expressions.flat().map(parseExpression),
    });
  }

  /** Adds a column, or replaces the one of that name. */
  withColumn<K extends string>(name: K, column: Column): DataFrame<WithColumns<T, K>> {
    return this.assign([alias(columnExpression(column), name)]);
  }

  /** Adds or replaces several columns. */
  withColumns<K extends string>(
    columns: Readonly<Record<K, Column>> | ReadonlyMap<K, Column>,
  ): DataFrame<WithColumns<T, K>> {
    return this.assign(
      entriesOf<Column, K>(columns).map(([name, column]) => alias(columnExpression(column), name)),
    );
  }

  /** Replaces a column's metadata. */
  withMetadata<const K extends string>(name: ColumnOf<T, K>, metadata: Metadata): DataFrame<T> {
    return this.assign([alias(named(name), name, metadata)]);
  }

  /** Renames a column, if there is one of that name. */
  withColumnRenamed<const K extends string, N extends string>(
    name: ColumnOf<T, K>,
    newName: N,
  ): DataFrame<Renamed<T, Record<K, N>>> {
    return this.derive({ kind: "rename", input: this.state.plan, renames: [[name, newName]] });
  }

  /** Renames several columns, one after another. */
  withColumnsRenamed<const N extends Readonly<Record<string, string>>>(
    names: N,
  ): DataFrame<Renamed<T, N>>;
  withColumnsRenamed(names: ReadonlyMap<string, string>): DataFrame;
  withColumnsRenamed(
    names: Readonly<Record<string, string>> | ReadonlyMap<string, string>,
  ): unknown {
    return this.derive({ kind: "rename", input: this.state.plan, renames: entriesOf(names) });
  }

  /** Renames every column. Without names, it only forgets the row type. */
  toDF(...names: string[]): DataFrame {
    return names.length === 0
      ? this.as<Row>()
      : this.derive({ kind: "toDF", input: this.state.plan, names: names.flat() });
  }

  /** Leaves out these columns. One that is not there is passed over. */
  drop<const K extends Columns>(...columns: ColumnsOf<T, K>): DataFrame<Dropped<T, K[number]>> {
    const dropped = (columns.flat() as ColumnOrName[]).map((column) =>
      typeof column === "string" ? column : columnExpression(column),
    );
    return this.derive({ kind: "drop", input: this.state.plan, columns: dropped });
  }

  /** Groups the rows, for aggregates. */
  groupBy<const K extends Columns>(...columns: ColumnsOf<T, K>): RelationalGroupedDataset {
    return new RelationalGroupedDataset(this.state, expressionsOf(columns));
  }

  /** Groups by all the columns, then by all but the last, and so on down to none. */
  rollup<const K extends Columns>(...columns: ColumnsOf<T, K>): RelationalGroupedDataset {
    const keys = expressionsOf(columns);
    return new RelationalGroupedDataset(this.state, keys, {
      sets: rollup(keys.map((key) => [key])),
    });
  }

  /** Groups by every choice among the columns. */
  cube<const K extends Columns>(...columns: ColumnsOf<T, K>): RelationalGroupedDataset {
    const keys = expressionsOf(columns);
    return new RelationalGroupedDataset(this.state, keys, { sets: cube(keys.map((key) => [key])) });
  }

  /** Groups by each of the sets, which are made of `columns`. */
  groupingSets(
    sets: readonly (readonly ColumnOrName[])[],
    ...columns: ColumnOrName[]
  ): RelationalGroupedDataset {
    return new RelationalGroupedDataset(this.state, expressionsOf(columns), {
      sets: sets.map(expressionsOf),
    });
  }

  /** The count, mean, standard deviation, least and greatest of these columns, or of all numeric and text ones. */
  describe(...columns: string[]): DataFrame {
    const { state } = this;
    const fields = (): readonly StructField[] =>
      columns.length > 0 ? columns.flat().map((name) => state.field(name)) : state.schema.fields;
    return this.derive(state.later(() => summaryPlan(state.plan, fields(), DESCRIBED)));
  }

  /** As `describe`, with quartiles, or with these statistics, such as `"count"` and `"99%"`. */
  summary(...statistics: string[]): DataFrame {
    const { state } = this;
    return this.derive(
      state.later(() =>
        summaryPlan(
          state.plan,
          state.schema.fields,
          statistics.length > 0 ? statistics.flat() : SUMMARIZED,
        ),
      ),
    );
  }

  /** Turns columns into rows of a name and a value. Without `values`, it turns all but the `ids`. */
  unpivot(ids: Columns, variableName: string, valueName: string): DataFrame;
  unpivot(ids: Columns, values: Columns, variableName: string, valueName: string): DataFrame;
  unpivot(ids: Columns, ...rest: [string, string] | [Columns, string, string]): DataFrame {
    const [columns, variableName, valueName] = rest.length === 2 ? [undefined, ...rest] : rest;
    const values = columns && expressionsOf(columns).map((column) => ({ parts: [column] }));
    return this.derive({
      kind: "unpivot",
      input: this.state.plan,
      ids: expressionsOf(ids),
      values,
      variableName,
      valueNames: [valueName],
      keepNulls: true,
    });
  }

  /** The same as `unpivot`. */
  melt(
    ids: Columns,
    ...rest:
      | [variableName: string, valueName: string]
      | [values: Columns, variableName: string, valueName: string]
  ): DataFrame {
    return rest.length === 2 ? this.unpivot(ids, ...rest) : this.unpivot(ids, ...rest);
  }

  /**
   * Pairs rows with the other frame's: by a condition, or by the names of columns that must be
   * equal, which then appear once.
   * @example
   * trips.join(zones, "zone_id", "left");
   */
  join<U>(other: DataFrame<U>, on?: Column | string | readonly string[]): DataFrame<Joined<T, U>>;
  join<U>(
    other: DataFrame<U>,
    on: Column | string | readonly string[] | undefined,
    how: JoinTypeName,
  ): DataFrame;
  join<U>(other: DataFrame<U>, on?: Column | string | readonly string[], how = "inner"): unknown {
    const match =
      on instanceof Column
        ? { condition: on.expression }
        : { using: on == null ? undefined : [on].flat() };
    return this.derive({
      kind: "join",
      left: this.state.plan,
      right: planOf(other),
      type: joinType(how),
      ...match,
    });
  }

  /** Pairs every row with every row of the other frame. */
  crossJoin<U>(other: DataFrame<U>): DataFrame<Joined<T, U>> {
    return this.join(other, undefined, "cross").as();
  }

  /** Gives this frame back. A join finds its smaller side by itself. */
  hint(_name: string, ..._parameters: unknown[]): this {
    return this;
  }

  /** Aggregates all the rows into one. */
  agg(...aggregates: Aggregates): DataFrame {
    return new RelationalGroupedDataset(this.state, []).agg(...aggregates);
  }

  /** Applies a function to this frame, so that steps of your own can be chained. */
  transform<U>(step: (frame: this) => U): U {
    return step(this);
  }

  /** @internal */
  protected derive<U = Row>(plan: Plan): DataFrame<U> {
    return new DataFrame<U>(this.state.session, Object.freeze(plan));
  }

  private assign<U>(columns: readonly ExpressionOf<"alias">[]): DataFrame<U> {
    return this.derive({ kind: "withColumns", input: this.state.plan, columns });
  }
}
