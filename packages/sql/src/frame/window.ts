import { KindlingError } from "@kindling/core";
import { type FrameBound, sortOrder, type WindowDefinition } from "../plan/expression.js";
import { columnExpression, type ColumnOrName, valueExpression } from "./column.js";

type Columns = (ColumnOrName | readonly ColumnOrName[])[];

function boundOf(offset: number, side: "start" | "end"): FrameBound {
  if (offset === 0) return "current";
  if (Math.abs(offset) < Number.MAX_SAFE_INTEGER) return valueExpression(offset);
  if (side === "start" ? offset < 0 : offset > 0) return "unbounded";
  throw new KindlingError(
    `INVALID_BOUNDARY.${side.toUpperCase()}`,
    `A window frame cannot ${side} at ${offset}. It may start at Window.unboundedPreceding, and end at Window.unboundedFollowing.`,
  );
}

/** Which rows a window function sees. Start one with {@link Window}. */
export class WindowSpec {
  /** @internal */
  constructor(
    /** @internal */
    readonly definition: WindowDefinition = { partitionBy: [], orderBy: [] },
  ) {}

  /** Sees only the rows that agree with the current one in these columns. */
  partitionBy(...columns: Columns): WindowSpec {
    return new WindowSpec({
      ...this.definition,
      partitionBy: columns.flat().map(columnExpression),
    });
  }

  /** Orders each partition. Unless a frame is set, a row then sees those that come no later. */
  orderBy(...columns: Columns): WindowSpec {
    return new WindowSpec({
      ...this.definition,
      orderBy: columns.flat().map(columnExpression).map(sortOrder),
    });
  }

  /** Sees the rows from `start` to `end` places away. Negative ones come before. */
  rowsBetween(start: number, end: number): WindowSpec {
    return new WindowSpec({
      ...this.definition,
      frame: { unit: "rows", start: boundOf(start, "start"), end: boundOf(end, "end") },
    });
  }

  /** Sees the rows whose sort key is from `start` to `end` away from the current one's. */
  rangeBetween(start: number, end: number): WindowSpec {
    return new WindowSpec({
      ...this.definition,
      frame: { unit: "range", start: boundOf(start, "start"), end: boundOf(end, "end") },
    });
  }
}

/**
 * Starts a {@link WindowSpec}.
 * @example
 * const byVendor = Window.partitionBy("vendor").orderBy(functions.desc("fare"));
 * trips.withColumn("place", functions.rank().over(byVendor));
 */
export class Window {
  /** The partition's first row, as the start of a frame. */
  static readonly unboundedPreceding: number = -Infinity;
  /** The partition's last row, as the end of a frame. */
  static readonly unboundedFollowing: number = Infinity;
  /** The current row, as either end of a frame. */
  static readonly currentRow: number = 0;

  /** See {@link WindowSpec.partitionBy}. */
  static partitionBy(...columns: Columns): WindowSpec {
    return new WindowSpec().partitionBy(...columns);
  }
  /** See {@link WindowSpec.orderBy}. */
  static orderBy(...columns: Columns): WindowSpec {
    return new WindowSpec().orderBy(...columns);
  }
  /** See {@link WindowSpec.rowsBetween}. */
  static rowsBetween(start: number, end: number): WindowSpec {
    return new WindowSpec().rowsBetween(start, end);
  }
  /** See {@link WindowSpec.rangeBetween}. */
  static rangeBetween(start: number, end: number): WindowSpec {
    return new WindowSpec().rangeBetween(start, end);
  }
}
