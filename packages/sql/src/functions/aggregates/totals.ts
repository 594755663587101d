// Counts, sums and extremes.
import { BooleanType, DecimalType, DoubleType, LongType } from "@kindling/columns";
import { isIntegral, isNumeric, kindOf } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import type { Cell } from "../../engine/cells.js";
import { cellKey, compareCells, isOrderable } from "../../engine/ordering.js";
import { counting, keepingExtreme, summing, summingWhole } from "../../kernels/totals.js";
import { aggregate, type Aggregation, type Tally } from "../define-aggregate.js";
import type { Call } from "../define.js";
import { isInterval } from "../time/interval-units.js";

/** A tally that combines the values two at a time, and is null if there are none. */
export function folding<T extends Cell>(combine: (total: T, value: T) => T): () => Tally {
  return () => {
    let total: T | null = null;
    return {
      add: (value: T) => void (total = total === null ? value : combine(total, value)),
      result: () => total,
    };
  };
}

/** A result of the sum and the count. Decimals are rounded to their scale, which undoes binary error. */
function ofSum(
  call: Call,
  finish: (sum: number, count: number) => number,
  moreDigits: number,
  moreScale: number,
): Aggregation {
  const [type] = call.types;
  const decimal =
    type instanceof DecimalType
      ? new DecimalType(
          Math.min(38, type.precision + moreDigits),
          Math.min(38, type.scale + moreScale),
        )
      : undefined;
  const result = decimal
    ? (sum: number, count: number): number => Number(finish(sum, count).toFixed(decimal.scale))
    : finish;
  return {
    takes: [isNumeric(type) ? type : DoubleType],
    returns: decimal ?? DoubleType,
    accumulate: (arena) => summing(arena, result),
    start() {
      let [sum, count] = [0, 0];
      return {
        add: (x: number | bigint) => void ((sum += Number(x)), count++),
        result: () => (count > 0 ? result(sum, count) : null),
      };
    },
  };
}

/** Sums whole numbers or intervals exactly. */
function wholeSum(call: Call): Aggregation {
  const [type] = call.types;
  const onOverflow = (): void => {
    if (isInterval(type)) {
      const message = `${call.sql} is too long for an interval. Use try_sum to get null.`;
      throw new KindlingError("INTERVAL_ARITHMETIC_OVERFLOW", message);
    }
    if (call.options.ansi)
      throw new KindlingError(
        "ARITHMETIC_OVERFLOW",
        `${call.sql} overflows. Cast to double first, or use try_sum.`,
      );
  };
  const start = (): Tally => {
    let sum: bigint | null = null;
    const result = (): Cell => {
      if (sum === null) return null;
      const isMonths = type.typeName === "year_month_interval";
      if (BigInt.asIntN(isMonths ? 32 : 64, sum) === sum) return isMonths ? Number(sum) : sum;
      return call.name === "try_sum" ? null : (onOverflow(), BigInt.asIntN(64, sum));
    };
    return { add: (x: number | bigint) => void (sum = (sum ?? 0n) + BigInt(x)), result };
  };
  const isPlain = isIntegral(type) && call.name !== "try_sum";
  return {
    returns: isIntegral(type) ? LongType : type,
    start,
    accumulate: isPlain ? (arena) => summingWhole(arena, onOverflow) : undefined,
  };
}

const sum = (call: Call): Aggregation =>
  isIntegral(call.types[0]) || isInterval(call.types[0])
    ? wholeSum(call)
    : ofSum(call, (total) => total, 10, 0);

function mean(call: Call): Aggregation {
  const ofNumbers = ofSum(call, (total, count) => total / count, 4, 4);
  if (!isInterval(call.types[0])) return ofNumbers;
  const [type] = call.types;
  const toCell = kindOf(type) === "long" ? BigInt : Number;
  const start = (): Tally => {
    const tally = ofNumbers.start();
    return {
      ...tally,
      result: () => (tally.result() === null ? null : toCell(Math.round(tally.result() as number))),
    };
  };
  return { returns: type, start };
}

function extreme(call: Call, sign: number): Aggregation {
  const [type] = call.types;
  if (!isOrderable(type)) throw call.mismatch(0, "of a type that has an order");
  const kind = kindOf(type);
  return {
    returns: type,
    start: folding((best, value) => (sign * compareCells(value, best) > 0 ? value : best)),
    accumulate:
      kind === "int" || kind === "long" || kind === "double"
        ? (arena) => keepingExtreme(arena, kind, sign < 0)
        : undefined,
  };
}

/** Of rows that tie, the last wins, as in Spark. */
function extremeBy(call: Call, sign: number): Aggregation {
  if (!isOrderable(call.types[1])) throw call.mismatch(1, "of a type that has an order");
  const start = (): Tally => {
    let [found, best]: Cell[] = [null, null];
    const add = (value: Cell, order: Cell): void => {
      if (order !== null && (best === null || sign * compareCells(order, best) >= 0))
        [found, best] = [value, order];
    };
    return { add, result: () => found };
  };
  return { returns: call.types[0], seesNulls: true, start };
}

export function countWhere(test: (cell: never) => boolean): Aggregation {
  const start = (): Tally => {
    let count = 0;
    return { add: (cell) => void (count += Number(test(cell))), result: () => BigInt(count) };
  };
  return { returns: LongType, nullable: false, start };
}

function bits(call: Call, combine: (a: number, b: number) => number): Aggregation {
  if (!isIntegral(call.types[0])) throw call.mismatch(0, "a whole number");
  return { returns: call.types[0], start: folding(combine) };
}

const avg = aggregate("avg(x)", "The mean.", mean);
const all = aggregate("bool_and(condition)", "Whether it holds in every row.", {
  takes: [BooleanType],
  returns: BooleanType,
  start: folding<boolean>((a, b) => a && b),
});
const some = aggregate("bool_or(condition)", "Whether it holds in any row.", {
  takes: [BooleanType],
  returns: BooleanType,
  start: folding<boolean>((a, b) => a || b),
});

export const totals = {
  count: aggregate("count(value, ...)", "How many rows have all these values.", {
    ...countWhere(() => true),
    accumulate: counting,
  }),
  count_if: aggregate("count_if(condition)", "How many rows meet the condition.", {
    ...countWhere((holds) => holds),
    takes: [BooleanType],
  }),
  approx_count_distinct: aggregate(
    "approx_count_distinct(value, [error])",
    "How many distinct values there are. Here it is exact.",
    (call) => ({
      ...countWhere(() => true),
      sql: `${call.name}(${call.args[0].sql})`,
      start() {
        const seen = new Set<unknown>();
        return {
          add: (cell: Cell) => void seen.add(cellKey(cell)),
          result: () => BigInt(seen.size),
        };
      },
    }),
  ),
  sum: aggregate("sum(x)", "The total.", sum),
  try_sum: aggregate("try_sum(x)", "The total, or null if it overflows.", sum),
  avg,
  mean: avg,
  try_avg: avg,
  product: aggregate("product(x)", "The product.", {
    takes: [DoubleType],
    returns: DoubleType,
    start: folding<number>((a, b) => a * b),
  }),
  min: aggregate("min(value)", "The least value.", (call) => extreme(call, -1)),
  max: aggregate("max(value)", "The greatest value.", (call) => extreme(call, 1)),
  min_by: aggregate(
    "min_by(value, order)",
    "The value in the row where `order` is least.",
    (call) => extremeBy(call, -1),
  ),
  max_by: aggregate(
    "max_by(value, order)",
    "The value in the row where `order` is greatest.",
    (call) => extremeBy(call, 1),
  ),
  bool_and: all,
  every: all,
  bool_or: some,
  some,
  any: some,
  bit_and: aggregate("bit_and(n)", "The bits that every value has.", (call) =>
    bits(call, (a, b) => a & b),
  ),
  bit_or: aggregate("bit_or(n)", "The bits that any value has.", (call) =>
    bits(call, (a, b) => a | b),
  ),
  bit_xor: aggregate("bit_xor(n)", "The bits that an odd number of values have.", (call) =>
    bits(call, (a, b) => a ^ b),
  ),
};
