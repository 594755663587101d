import { DoubleType, IntegerType } from "@kindling/columns";
import { doubleColumn, doublesOf } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import {
  arrayOf,
  type InputSchema,
  Model,
  model,
  type RowMapping,
  struct,
} from "@kindling/pipeline/internal";
import { fittedPairs } from "../column-pairs.js";
import { ALL_ROWS, encodedPairs, NULL_CATEGORY, params } from "./params.js";

/** The categories of one column. */
export interface CategoryStats {
  readonly categories: readonly number[];
  readonly counts: readonly number[];
  /** The sum of a binary label, or the mean of a continuous one. */
  readonly stats: readonly number[];
}

const doubles = arrayOf(DoubleType);
const schema = struct({ index: IntegerType, categories: doubles, counts: doubles, stats: doubles });

/** What each category becomes, and what one that was not seen may become. */
export function targetEncodings(
  { categories, counts, stats }: CategoryStats,
  targetType: string,
  smoothing: number,
): { encodings: Map<number | null, number>; overall: number | undefined } {
  const meanAt = (k: number): number => (targetType === "binary" ? stats[k] / counts[k] : stats[k]);
  const overall = meanAt(categories.indexOf(ALL_ROWS));
  const encodings = new Map(
    categories.map((category, k) => {
      const weight = counts[k] / (counts[k] + smoothing);
      return [
        category === NULL_CATEGORY ? null : category,
        weight * meanAt(k) + (1 - weight) * overall,
      ];
    }),
  );
  const blended = encodings.get(ALL_ROWS);
  encodings.delete(ALL_ROWS);
  return { encodings, overall: blended };
}

/** A fitted {@link TargetEncoder}. */
export class TargetEncoderModel extends model(Model<readonly CategoryStats[]>, {
  className: "org.apache.spark.ml.feature.TargetEncoderModel",
  uidPrefix: "TargetEncoder",
  params,
  storage: {
    write: (columns) => ({
      tables: { data: { schema, rows: columns.map((column, index) => ({ ...column, index })) } },
    }),
    async read(saved) {
      const rows = await saved.table<CategoryStats & { index: number }>("data", schema);
      const isWhole = ({ categories, counts, stats }: CategoryStats): boolean =>
        categories.includes(ALL_ROWS) &&
        counts.length === categories.length &&
        stats.length === categories.length;
      if (!rows.every(isWhole))
        throw saved.invalid("a column lacks its totals, or the figures of a category");
      return rows.sort((a, b) => a.index - b.index);
    },
  },
}) {
  protected map(input: InputSchema): RowMapping[] {
    return fittedPairs(this, this.data.length, encodedPairs(this)).map(({ from, to }, i) => {
      const { name } = input.field(from, "number");
      const encode = this.encoder(this.data[i], name);
      return {
        inputs: [name],
        // Spark marks the output as categories, and a tree then cuts every share down to category 0.
        outputs: [input.replace(to, DoubleType)],
        row: ([value]) => [encode(value === null ? null : Number(value))],
        batch([column]) {
          const numbers = doublesOf(column);
          const encoded = new Float64Array(numbers.length);
          for (let row = 0; row < encoded.length; row++)
            encoded[row] = encode(column.valid?.[row] === 0 ? null : numbers[row]);
          return { columns: [doubleColumn(encoded)] };
        },
      };
    });
  }

  private encoder(stats: CategoryStats, column: string): (category: number | null) => number {
    const { targetType, smoothing, handleInvalid } = this.values;
    const { encodings, overall } = targetEncodings(stats, targetType, smoothing);
    const fallback = handleInvalid === "keep" ? overall : undefined;
    return (category) => {
      const encoding = encodings.get(category) ?? fallback;
      if (encoding !== undefined) return encoding;
      throw new KindlingError(
        "UNSEEN_CATEGORY",
        `The column \`${column}\` holds ${category}, which TargetEncoder did not see in fitting. Set its handleInvalid to "keep" to allow new values.`,
      );
    };
  }
}
