import { KindlingError, type Long } from "@kindling/core";
import { randomSeed, toSeed } from "@kindling/core/internal";
import { parseExpression } from "../parser/index.js";
import { type Expression, sortOrder } from "../plan/expression.js";
import type { Plan, PlanOf } from "../plan/plan.js";
import { type Column, columnExpression, type ColumnOrName } from "./column.js";
import type { DataFrame } from "./data-frame.js";
import { checkCount, checkFraction, splitRanges } from "./fractions.js";
import { FrameActions } from "./frame-actions.js";
import type { Columns, ColumnsOf, Row } from "./row-types.js";

/** Columns given one by one or, as Python allows, in an array. */
export const expressionsOf = (columns: readonly unknown[]): Expression[] =>
  (columns.flat() as ColumnOrName[]).map(columnExpression);

/** The plan of what should be another frame. */
export function planOf<U>(frame: DataFrame<U>): Plan {
  if (frame instanceof FrameRows) return frame.state.plan;
  const advice = (frame as unknown) instanceof Promise ? " It is a promise: await it first." : "";
  throw new KindlingError("NOT_A_DATAFRAME", `Expected a DataFrame.${advice}`);
}

/** The members of a DataFrame that choose, order and combine rows. */
export abstract class FrameRows<T> extends FrameActions<T> {
  /** The rows that meet a condition, given as a Column or in SQL. */
  filter(condition: Column | string): DataFrame<T> {
    const parsed =
      typeof condition === "string" ? parseExpression(condition) : columnExpression(condition);
    return this.derive({ kind: "filter", input: this.state.plan, condition: parsed });
  }

  /** The same as `filter`. */
  where(condition: Column | string): DataFrame<T> {
    return this.filter(condition);
  }

  /** Sorts the rows. Those that tie keep their order. */
  orderBy<const K extends Columns>(...columns: ColumnsOf<T, K>): DataFrame<T> {
    return this.sorted(columns, false);
  }
  /** The same as `orderBy`. */
  sort<const K extends Columns>(...columns: ColumnsOf<T, K>): DataFrame<T> {
    return this.sorted(columns, false);
  }
  /** Sorts each partition. In this process there is only one. */
  sortWithinPartitions<const K extends Columns>(...columns: ColumnsOf<T, K>): DataFrame<T> {
    return this.sorted(columns, true);
  }

  /** The first `n` rows. */
  limit(n: number): DataFrame<T> {
    return this.derive({
      kind: "limit",
      input: this.state.plan,
      limit: checkCount(n, "The limit"),
    });
  }

  /** All but the first `n` rows. */
  offset(n: number): DataFrame<T> {
    return this.derive({
      kind: "limit",
      input: this.state.plan,
      offset: checkCount(n, "The offset"),
    });
  }

  /** Each distinct row once. */
  distinct(): DataFrame<T> {
    return this.dropDuplicates();
  }

  /** The first row for each distinct value of these columns, or of all. */
  dropDuplicates(...columns: (string | readonly string[])[]): DataFrame<T> {
    return this.derive({
      kind: "deduplicate",
      input: this.state.plan,
      columns: columns.length > 0 ? columns.flat() : undefined,
    });
  }

  /** These rows and then the other's, with columns matched by position. Duplicates stay. */
  union<U>(other: DataFrame<U>): DataFrame<T> {
    return this.combine(other, { operation: "union", all: true });
  }
  /** The same as `union`. */
  unionAll<U>(other: DataFrame<U>): DataFrame<T> {
    return this.union(other);
  }

  /** As `union`, with columns matched by name. Missing ones may be allowed, and are then null. */
  unionByName<U>(other: DataFrame<U>): DataFrame<T>;
  unionByName<U>(other: DataFrame<U>, allowMissingColumns: boolean): DataFrame;
  unionByName<U>(other: DataFrame<U>, allowMissingColumns = false): unknown {
    return this.combine(other, {
      operation: "union",
      all: true,
      byName: true,
      allowMissingColumns,
    });
  }

  /** The distinct rows that the other frame has too. */
  intersect<U>(other: DataFrame<U>): DataFrame<T> {
    return this.combine(other, { operation: "intersect", all: false });
  }
  /** Each row as often as both frames have it. */
  intersectAll<U>(other: DataFrame<U>): DataFrame<T> {
    return this.combine(other, { operation: "intersect", all: true });
  }
  /** The distinct rows that the other frame lacks. */
  except<U>(other: DataFrame<U>): DataFrame<T> {
    return this.combine(other, { operation: "except", all: false });
  }
  /** Each row as often as this frame has it more than the other. */
  exceptAll<U>(other: DataFrame<U>): DataFrame<T> {
    return this.combine(other, { operation: "except", all: true });
  }

  /** About that fraction of the rows. A seed picks the rows that Spark picks on one partition. */
  sample(fraction: number, seed?: Long): DataFrame<T>;
  sample(withReplacement: boolean, fraction: number, seed?: Long): DataFrame<T>;
  sample(...args: [number, Long?] | [boolean, number, Long?]): DataFrame<T> {
    const [withReplacement, upper, seed = randomSeed()] = (
      typeof args[0] === "boolean" ? args : [false, ...args]
    ) as [boolean, number, Long?];
    checkFraction(upper, withReplacement);
    return this.derive({
      kind: "sample",
      input: this.state.plan,
      lower: 0,
      upper,
      withReplacement,
      seed: toSeed(seed),
    });
  }

  /**
   * Deals the rows into parts that do not overlap. The rows are sorted first, once for all parts,
   * so the order in which they come does not matter.
   * @example
   * const [train, test] = trips.randomSplit([0.75, 0.25], 1234);
   */
  randomSplit(weights: readonly number[], seed: Long = randomSeed()): DataFrame<T>[] {
    const input = this.derive({
      kind: "sort",
      input: this.state.plan,
      order: "all",
      withinPartitions: true,
      shared: true,
    }).state.plan;
    return splitRanges(weights).map(([lower, upper]) =>
      this.derive({ kind: "sample", input, lower, upper, seed: toSeed(seed) }),
    );
  }

  /** Merges partitions on a cluster. In this process there is only one. */
  coalesce(count: number): DataFrame<T> {
    return this.derive({
      kind: "repartition",
      input: this.state.plan,
      count,
      columns: [],
      shuffle: false,
    });
  }

  /** Deals the rows into partitions on a cluster. In this process there is only one. */
  repartition(first: number | ColumnOrName, ...columns: ColumnOrName[]): DataFrame<T> {
    const [count, keys] =
      typeof first === "number" ? [first, columns] : [undefined, [first, ...columns]];
    return this.derive({
      kind: "repartition",
      input: this.state.plan,
      count,
      columns: expressionsOf(keys),
      shuffle: true,
    });
  }

  /** @internal */
  protected abstract derive<U = Row>(plan: Plan): DataFrame<U>;

  private sorted(columns: readonly unknown[], withinPartitions: boolean): DataFrame<T> {
    return this.derive({
      kind: "sort",
      input: this.state.plan,
      order: expressionsOf(columns).map(sortOrder),
      withinPartitions,
    });
  }

  private combine<U>(
    other: DataFrame<U>,
    how: Omit<PlanOf<"setOperation">, "kind" | "left" | "right">,
  ): DataFrame<T> {
    return this.derive({
      kind: "setOperation",
      left: this.state.plan,
      right: planOf(other),
      ...how,
    });
  }
}
