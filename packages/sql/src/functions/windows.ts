// Functions that need a window. Aggregates can be used over one too.
import { BooleanType, DoubleType, IntegerType, NullType } from "@kindling/columns";
import {
  type ColumnVector,
  concatColumns,
  doubleColumn,
  intColumn,
  takeColumn,
} from "@kindling/columns/internal";
import { constant } from "../analyzer/scalar.js";
import type { Call, Documented, Form } from "./define.js";

/** For each row, the first row of some run that it belongs to, and the one after the last. */
export interface Spans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Where each row stands, once the rows are sorted by partition and order. */
export interface WindowLayout {
  readonly length: number;
  readonly partitions: Spans;
  /** The rows that tie in the order. */
  readonly peers: Spans;
  frames(): Spans;
}

export interface WindowForm extends Pick<Form, "args" | "takes" | "returns" | "nullable" | "sql"> {
  /** The frame as generated names show it, if the function has one of its own. */
  readonly frameText?: string;
  readonly compute: (layout: WindowLayout, columns: readonly ColumnVector[]) => ColumnVector;
}

export interface WindowFunction extends Documented {
  readonly kind: "window";
  readonly bind: (call: Call) => WindowForm;
}

const windowed = (
  signature: string,
  doc: string,
  bind: WindowFunction["bind"],
): WindowFunction => ({ kind: "window", signature, doc, bind });

const UP_TO_HERE = "ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW";

/** A number for each row, from where it, its first peer and its partition's end lie in the partition. */
type Standing = (
  row: number,
  firstPeer: number,
  size: number,
  afterPeers: number,
  previous: number,
) => number;

function ranking(returns: typeof IntegerType, standing: Standing, sql?: string): WindowForm {
  const compute = ({ length, partitions, peers }: WindowLayout): ColumnVector => {
    const values = returns === IntegerType ? new Int32Array(length) : new Float64Array(length);
    for (let row = 0; row < length; row++) {
      const start = partitions.starts[row];
      values[row] = standing(
        row - start,
        peers.starts[row] - start,
        partitions.ends[row] - start,
        peers.ends[row] - start,
        row > start ? values[row - 1] : 0,
      );
    }
    return values instanceof Int32Array ? intColumn(values) : doubleColumn(values);
  };
  return { args: [], returns, nullable: false, frameText: UP_TO_HERE, sql, compute };
}

function wholeArgument(call: Call, index: number, otherwise: number, least = -Infinity): number {
  const value = call.constant(index) ?? otherwise;
  if (
    (typeof value === "number" || typeof value === "bigint") &&
    Number.isInteger(Number(value)) &&
    value >= least
  )
    return Number(value);
  throw call.mismatch(index, least > 0 ? "a positive whole number" : "a whole number");
}

function ntile(call: Call): WindowForm {
  const buckets = wholeArgument(call, 0, 1, 1);
  const bucketOf: Standing = (row, _, size) => {
    const small = Math.floor(size / buckets);
    const inLarge = (size % buckets) * (small + 1);
    return (
      1 + Math.floor(row < inLarge ? row / (small + 1) : (size % buckets) + (row - inLarge) / small)
    );
  };
  return ranking(IntegerType, bucketOf, `ntile(${buckets})`);
}

/** Finds the row that is `steps` counted rows after `row`, or before it if negative. */
function stepper(
  { length, valid }: ColumnVector,
  skipsNulls: boolean,
): (row: number, steps: number) => number {
  if (!valid || !skipsNulls) return (row, steps) => row + steps;
  const present = Int32Array.from(valid.keys()).filter((row) => valid[row]);
  const before = new Int32Array(length + 1);
  valid.forEach((flag, row) => (before[row + 1] = before[row] + flag));
  return (row, steps) =>
    steps === 0
      ? row
      : (present[steps > 0 ? before[row + 1] + steps - 1 : before[row] + steps] ?? -1);
}

const skipsNulls = (call: Call, index: number): boolean =>
  call.clauses.ignoreNulls ?? (call.types[index] === BooleanType && call.constant(index) === true);

function shifted(call: Call, sign: number): WindowForm {
  const [value, , otherwise = constant(null, NullType, "NULL")] = call.args;
  const offset = wholeArgument(call, 1, 1);
  const steps = sign * offset;
  return {
    args: [value, otherwise],
    takes: [value.type],
    returns: value.type,
    sql: `${call.name}(${value.sql}, ${offset}, ${otherwise.sql})`,
    frameText: `ROWS BETWEEN ${steps} FOLLOWING AND ${steps} FOLLOWING`,
    compute({ length, partitions: { starts, ends } }, columns) {
      const step = stepper(columns[0], skipsNulls(call, 3));
      const picks = starts.map((start, row) => {
        const target = step(row, steps);
        return target >= start && target < ends[row] ? target : length + row;
      });
      return takeColumn(concatColumns(columns), picks);
    },
  };
}

function nthValue(call: Call): WindowForm {
  const n = wholeArgument(call, 1, 1, 1);
  return {
    args: call.args.slice(0, 2),
    returns: call.types[0],
    compute(layout, [column]) {
      const { starts, ends } = layout.frames();
      const step = stepper(column, skipsNulls(call, 2));
      return takeColumn(
        column,
        starts.map((start, row) => (step(start - 1, n) < ends[row] ? step(start - 1, n) : -1)),
      );
    },
  };
}

export const windows = {
  row_number: windowed("row_number()", "The row's place in its partition, from 1.", () =>
    ranking(IntegerType, (row) => row + 1),
  ),
  rank: windowed("rank()", "The place of the first row that ties with this one.", () =>
    ranking(IntegerType, (_, firstPeer) => firstPeer + 1, "RANK()"),
  ),
  dense_rank: windowed("dense_rank()", "As `rank`, without gaps after ties.", () =>
    ranking(
      IntegerType,
      (row, firstPeer, _size, _after, previous) => previous + Number(row === firstPeer),
      "DENSE_RANK()",
    ),
  ),
  percent_rank: windowed("percent_rank()", "The rank, scaled from 0 to 1.", () =>
    ranking(
      DoubleType,
      (_, firstPeer, size) => firstPeer / Math.max(1, size - 1),
      "PERCENT_RANK()",
    ),
  ),
  cume_dist: windowed(
    "cume_dist()",
    "The share of the partition's rows that come no later.",
    () => ({
      ...ranking(DoubleType, (_row, _first, size, afterPeers) => afterPeers / size),
      frameText: UP_TO_HERE.replace("ROWS", "RANGE"),
    }),
  ),
  ntile: windowed(
    "ntile([n])",
    "Which of `n` equal parts of the partition holds the row, from 1.",
    ntile,
  ),
  lag: windowed(
    "lag(value, [offset], [default], [ignoreNulls])",
    "The value some rows earlier.",
    (call) => shifted(call, -1),
  ),
  lead: windowed(
    "lead(value, [offset], [default], [ignoreNulls])",
    "The value some rows later.",
    (call) => shifted(call, 1),
  ),
  nth_value: windowed(
    "nth_value(value, n, [ignoreNulls])",
    "The value in row `n` of the frame, from 1.",
    nthValue,
  ),
};
