import { ArrayType, type DataType, DoubleType } from "@kindling/columns";
import { isNumeric, kindOf } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { QuantileSketch } from "@kindling/core/internal";
import type { Scalar } from "../../analyzer/scalar.js";
import type { Cell } from "../../engine/cells.js";
import { compareCells } from "../../engine/ordering.js";
import { aggregate, type Aggregation, type Tally } from "../define-aggregate.js";
import type { Call } from "../define.js";

const DEFAULT_ACCURACY = 10_000;

/** The fractions that an argument asks for, and how one result for each makes the call's result. */
interface Asked {
  readonly fractions: number[];
  readonly type: (element: DataType) => DataType;
  readonly shape: (results: Cell[]) => Cell;
}

function asked(call: Call, index: number): Asked {
  const given = call.args[index] ? call.constant(index) : 0.5;
  const isList = Array.isArray(given);
  const fractions = (isList ? (given as Cell[]) : [given]).map((cell) =>
    cell === null ? NaN : Number(cell),
  );
  if (!fractions.every((fraction) => fraction >= 0 && fraction <= 1)) {
    throw new KindlingError(
      "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
      `The percentages of ${call.sql} must be from 0 to 1.`,
    );
  }
  return {
    fractions,
    type: (element) => (isList ? new ArrayType(element, false) : element),
    shape: (results) => (isList ? results : results[0]),
  };
}

/** Some values in order, each as often as it came. */
interface Ranking {
  readonly length: number;
  readonly at: (rank: number) => number;
}

/** @param frequencies How often each value came, unless that is once. */
function ranking(values: readonly number[], frequencies: readonly number[]): Ranking {
  if (frequencies.length === 0) {
    const sorted = new Float64Array(values).sort();
    return { length: sorted.length, at: (rank) => sorted[rank] };
  }
  const order = Array.from(values.keys()).sort((i, j) => compareCells(values[i], values[j]));
  let length = 0;
  const ends = order.map((i) => (length += frequencies[i]));
  // Past 2^53 the last rank rounds to the length.
  const at = (rank: number): number =>
    values[order.at(ends.findIndex((end) => end > rank)) as number];
  return { length, at };
}

const reversed = ({ length, at }: Ranking): Ranking => ({
  length,
  at: (rank) => at(length - 1 - rank),
});

function interpolate({ length, at }: Ranking, fraction: number): number {
  const position = (length - 1) * fraction;
  const [below, above] = [Math.floor(position), Math.ceil(position)];
  const [low, high] = [at(below), at(above)];
  return low === high ? low : (above - position) * low + (position - below) * high;
}

const firstReaching = ({ length, at }: Ranking, fraction: number): number =>
  at(Math.max(0, Math.ceil(fraction * length) - 1));

function exact(
  args: Scalar[],
  { fractions, type, shape }: Asked,
  pick = interpolate,
  descending = false,
): Aggregation {
  const start = (): Tally => {
    const values: number[] = [];
    const frequencies: number[] = [];
    return {
      add(value: number, frequency?: number) {
        if (frequency !== undefined) {
          if (frequency < 0)
            throw new KindlingError(
              "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION",
              `A frequency cannot be ${frequency}.`,
            );
          if (!(frequency > 0)) return;
          frequencies.push(Math.ceil(frequency));
        }
        values.push(value);
      },
      result() {
        if (values.length === 0) return null;
        const rising = ranking(values, frequencies);
        const ranked = descending ? reversed(rising) : rising;
        return shape(fractions.map((fraction) => pick(ranked, fraction)));
      },
    };
  };
  return { args, takes: [DoubleType], returns: type(DoubleType), start };
}

function withinGroup(call: Call, pick: typeof interpolate): Aggregation {
  const [order, second] = call.clauses.order ?? [];
  if (!order || second) {
    throw new KindlingError(
      "INVALID_WITHIN_GROUP_EXPRESSION",
      `\`${call.name}\` needs WITHIN GROUP (ORDER BY value), with one expression.`,
    );
  }
  const sql = `${call.sql} WITHIN GROUP (ORDER BY ${order.scalar.sql}${order.descending ? " DESC" : ""})`;
  return { ...exact([order.scalar], asked(call, 0), pick, order.descending), sql, isOrdered: true };
}

function approximate(call: Call): Aggregation {
  const [value, percentage] = call.args;
  const { fractions, type, shape } = asked(call, 1);
  const accuracy = Number(call.constant(2) ?? DEFAULT_ACCURACY);
  if (!(accuracy >= 1 && accuracy < 2 ** 31)) {
    throw new KindlingError(
      "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
      `The accuracy of ${call.sql} must be a positive int.`,
    );
  }
  const element =
    isNumeric(value.type) || ["int", "long"].includes(kindOf(value.type)) ? value.type : DoubleType;
  const toCell =
    kindOf(element) === "long"
      ? (x: number): bigint => BigInt(Math.min(x, 2 ** 63)) - BigInt(x >= 2 ** 63)
      : Number;
  const start = (): Tally => {
    const sketch = new QuantileSketch(1 / accuracy);
    const result = (): Cell => {
      const found = sketch.quantiles(fractions);
      return found?.length ? shape(found.map((x) => toCell(x))) : null;
    };
    return { add: (x: number | bigint) => sketch.add(Number(x)), result };
  };
  return {
    args: [value],
    takes: [element],
    returns: type(element),
    sql: `${call.name}(${value.sql}, ${percentage.sql}, ${accuracy})`,
    start,
  };
}

const approximation = aggregate(
  "percentile_approx(x, percentage, [accuracy])",
  "A value whose rank is within `1 / accuracy` of the percentage, or one for each of an array.",
  approximate,
);

export const quantiles = {
  percentile: aggregate(
    "percentile(x, percentage, [frequency])",
    "The exact percentile, interpolated, or one for each of an array.",
    (call) => ({
      ...exact(call.args.toSpliced(1, 1), asked(call, 1)),
      sql: call.args.length > 2 ? call.sql : `${call.sql.slice(0, -1)}, 1)`,
    }),
  ),
  median: aggregate("median(x)", "The exact median.", (call) =>
    exact([call.args[0]], asked(call, 1)),
  ),
  percentile_cont: aggregate(
    "percentile_cont(percentage)",
    "The interpolated percentile of the value in WITHIN GROUP.",
    (call) => withinGroup(call, interpolate),
  ),
  percentile_disc: aggregate(
    "percentile_disc(percentage)",
    "The first value in WITHIN GROUP that reaches the percentage.",
    (call) => withinGroup(call, firstReaching),
  ),
  percentile_approx: approximation,
  approx_percentile: approximation,
};
