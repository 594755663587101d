import { DoubleType } from "@kindling/columns";
import { doubleColumn, doublesOf } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { formatDouble } from "@kindling/core/internal";
import {
  arrayParam,
  attributeMetadata,
  choiceParam,
  doubleParam,
  eachValue,
  type InputSchema,
  Model,
  type ParamSpec,
  type RowMapping,
  stage,
} from "@kindling/pipeline/internal";
import { columnPairParams, columnPairs, conflictingParams } from "./column-pairs.js";
import { numbersOr } from "./numbers.js";

export const handleInvalid = choiceParam(
  "What NaN does: fail, skip its row and those with a null, or go to one more bucket.",
  ["error", "skip", "keep"],
  { default: "error" },
);

const splitsParam = (doc: string): ParamSpec<readonly number[], false> =>
  arrayParam(doubleParam(doc), {
    rule: {
      words: "of at least 3, in strictly rising order",
      holds: (splits) =>
        splits.length >= 3 && splits.every((split, i) => i === 0 || splits[i - 1] < split),
    },
  });

const params = {
  ...columnPairParams,
  handleInvalid,
  splits: splitsParam(
    "The buckets' bounds. Each holds its lower bound, and the last its upper bound too.",
  ),
  splitsArray: arrayParam(splitsParam("The splits of each of inputCols.")),
};

/** The last bucket that starts at or below a value. As in Java's search, -0 lies below 0. */
function search(splits: Float64Array, value: number): number {
  let low = 0;
  for (let span = splits.length - 1; span > 1;) {
    const half = span >> 1;
    low += half * +(splits[low + half] <= value);
    span -= half;
  }
  return low > 0 && Object.is(value, -0) && Object.is(splits[low], 0) ? low - 1 : low;
}

/** A model, because QuantileDiscretizer fits one, although its params are all that it has. */
abstract class ParamsOnlyModel extends Model<undefined> {
  constructor(options?: string | object) {
    super(undefined, options);
  }
}

/**
 * Replaces each number by the index of the bucket that it falls in. A null stays null.
 * @example
 * new Bucketizer({ inputCol: "age", outputCol: "band", splits: [0, 18, 65, Infinity] });
 */
export class Bucketizer extends stage(ParamsOnlyModel, {
  className: "org.apache.spark.ml.feature.Bucketizer",
  uidPrefix: "bucketizer",
  params,
}) {
  protected map(input: InputSchema): RowMapping[] {
    const pairs = columnPairs(this);
    const isSingle = this.isSet("inputCol");
    const allSplits = isSingle ? [this.values.splits] : this.values.splitsArray;
    if (this.isSet(isSingle ? "splitsArray" : "splits") || allSplits.length !== pairs.length)
      throw conflictingParams(
        this,
        "takes splits with inputCol, or splitsArray with an entry for each of inputCols",
      );
    const mappings = pairs.map(({ from, to }, i) => this.mapColumn(input, from, to, allSplits[i]));
    if (this.values.handleInvalid !== "skip") return mappings;
    // Rows go before any column is judged, so one that is skipped may hold anything.
    return [skippingMissing(mappings.flatMap(({ inputs }) => inputs)), ...mappings];
  }

  private mapColumn(
    input: InputSchema,
    from: string,
    to: string,
    bounds: readonly number[],
  ): RowMapping {
    const { name } = input.field(from, "number");
    const keepsInvalid = this.values.handleInvalid === "keep";
    const splits = Float64Array.from(bounds);
    const [least, most] = [splits[0], splits[splits.length - 1]];
    const bucketOf = (value: number): number => {
      if (value >= least && value <= most) return search(splits, value);
      if (Number.isNaN(value) && keepsInvalid) return splits.length - 1;
      const problem = Number.isNaN(value)
        ? 'which has no bucket. Set Bucketizer\'s handleInvalid to "keep" or "skip", or fill it with Imputer'
        : `outside Bucketizer's splits, which run from ${least} to ${most}. Splits may be -Infinity and Infinity`;
      throw new KindlingError(
        "INVALID_INPUT_VALUE",
        `The column \`${name}\` holds ${value}, ${problem}.`,
      );
    };
    const values = bounds
      .slice(1)
      .map((upper, i) => `${formatDouble(bounds[i])}, ${formatDouble(upper)}`);
    return {
      inputs: [name],
      outputs: [
        input.output(
          to,
          DoubleType,
          attributeMetadata({ type: "nominal", isOrdinal: true, values }),
          true,
        ),
      ],
      row: eachValue((value) => (value === null ? null : bucketOf(Number(value)))),
      batch([column]) {
        const { valid } = column;
        const numbers = doublesOf(column);
        const buckets = new Float64Array(numbers.length);
        for (let row = 0; row < buckets.length; row++)
          if (!valid || valid[row]) buckets[row] = bucketOf(numbers[row]);
        return { columns: [doubleColumn(buckets, valid)] };
      },
    };
  }
}

function skippingMissing(inputs: readonly string[]): RowMapping {
  return {
    inputs,
    outputs: [],
    skipsRows: true,
    row: (values) => (values.includes(null) || values.includes(NaN) ? null : []),
    batch(columns) {
      if (columns.length === 0) return undefined;
      const keep = new Uint8Array(columns[0].length).fill(1);
      for (const numbers of columns.map((column) => numbersOr(column, NaN))) {
        for (let row = 0; row < keep.length; row++) keep[row] &= +!Number.isNaN(numbers[row]);
      }
      return { columns: [], keep };
    },
  };
}
