import { FloatType, IntegerType, StructField, StructType } from "@kindling/columns";
import {
  type Batch,
  describeValue,
  doubleColumn,
  doublesOf,
  firstNull,
  intColumn,
} from "@kindling/columns/internal";
import { KindlingError, type ProgressOptions } from "@kindling/core";
import { Monitor } from "@kindling/core/internal";
import {
  accessTo,
  activeFrame,
  type AnyDataFrame,
  arrayOf,
  type Dataset,
  InputSchema,
  Model,
  model,
  modelFrame,
  type RowMapping,
} from "@kindling/pipeline/internal";
import { evenLists } from "./batches.js";
import { type Factorization, type Factors, predictRating, selectFactors } from "./factors.js";
import { modelParams } from "./params.js";
import { factorSchema, storage } from "./storage.js";

type Side = "users" | "items";

const isId = (value: number): boolean => (value | 0) === value;

function checkedId(value: unknown, column: string): number {
  if (value != null && isId(Number(value))) return Number(value);
  throw new KindlingError(
    "INVALID_INPUT_VALUE",
    `ALSModel needs ids that are whole numbers of 32 bits in \`${column}\`, but got ${describeValue(value ?? null)}.`,
  );
}

async function idsIn(
  dataset: AnyDataFrame,
  column: string,
  signal?: AbortSignal,
): Promise<Set<number>> {
  const ids = new Set<number>();
  for await (const { columns } of accessTo(dataset).batches([column], signal)) {
    doublesOf(columns[0]).forEach((id, row) => columns[0].valid?.[row] !== 0 && ids.add(id));
  }
  return ids;
}

/** A short vector for each user and each item, whose dot product predicts a rating. */
export class ALSModel extends model(Model<Factorization>, {
  className: "org.apache.spark.ml.recommendation.ALSModel",
  uidPrefix: "als",
  params: modelParams,
  storage,
}) {
  /** The length of each factor. */
  get rank(): number {
    return this.data.rank;
  }

  /** Each user's `id` and `features`. */
  get userFactors(): Dataset {
    return this.frameOf(this.data.users);
  }

  /** Each item's `id` and `features`. */
  get itemFactors(): Dataset {
    return this.frameOf(this.data.items);
  }

  /**
   * Each user's `recommendations`: the items with the highest predicted `rating`, best first,
   * including those that the user has rated. The work is done at the first action.
   */
  recommendForAllUsers(numItems: number, options?: ProgressOptions): Dataset {
    return this.recommendFor("users", numItems, options);
  }

  /** Each item's best users. */
  recommendForAllItems(numUsers: number, options?: ProgressOptions): Dataset {
    return this.recommendFor("items", numUsers, options);
  }

  /** The best items for each user in a table, once each. Users who are new are left out. */
  recommendForUserSubset(
    dataset: AnyDataFrame,
    numItems: number,
    options?: ProgressOptions,
  ): Dataset {
    const model = this.copy();
    return accessTo(dataset).whenAnalyzed(() =>
      model.recommendFor("users", numItems, options, dataset),
    );
  }

  /** The best users for each item in a table, once each. Items that are new are left out. */
  recommendForItemSubset(
    dataset: AnyDataFrame,
    numUsers: number,
    options?: ProgressOptions,
  ): Dataset {
    const model = this.copy();
    return accessTo(dataset).whenAnalyzed(() =>
      model.recommendFor("items", numUsers, options, dataset),
    );
  }

  override toString(): string {
    return `${super.toString()}, rank=${this.rank}`;
  }

  protected map(input: InputSchema): RowMapping {
    const { userCol, itemCol, predictionCol, coldStartStrategy } = this.values;
    const inputs = [userCol, itemCol].map((name) => input.field(name, "number").name);
    const skipsRows = coldStartStrategy === "drop";
    const { data } = this;
    return {
      inputs,
      outputs: [input.output(predictionCol, FloatType)],
      skipsRows,
      row([user, item]) {
        const rating = predictRating(data, checkedId(user, inputs[0]), checkedId(item, inputs[1]));
        return skipsRows && Number.isNaN(rating) ? null : [rating];
      },
      batch(columns) {
        const [users, items] = columns.map(doublesOf);
        if (
          columns.some((column) => firstNull(column) >= 0) ||
          !users.every(isId) ||
          !items.every(isId)
        )
          return undefined;
        const ratings = users.map((user, row) => predictRating(data, user, items[row]));
        const keep = skipsRows
          ? new Uint8Array(ratings.length).map((_, row) => Number(!Number.isNaN(ratings[row])))
          : undefined;
        return { columns: [doubleColumn(ratings)], keep };
      },
    };
  }

  private frameOf({ ids, values }: Factors): Dataset {
    return modelFrame(factorSchema, () => {
      const features = evenLists(doubleColumn(new Float64Array(values)), ids.length);
      return [{ length: ids.length, columns: [intColumn(ids), features] }];
    });
  }

  private recommendFor(
    side: Side,
    count: number,
    options?: ProgressOptions,
    subset?: AnyDataFrame,
  ): Dataset {
    if (!Number.isInteger(count) || count < 1) {
      const message = `The number of recommendations must be a whole number that is at least 1, not ${describeValue(count)}.`;
      throw new KindlingError("INVALID_PARAMETER_VALUE", message);
    }
    const { userCol, itemCol } = this.values;
    const { rank, users, items } = this.data;
    const [sourceCol, targetCol, all, targets] =
      side === "users" ? [userCol, itemCol, users, items] : [itemCol, userCol, items, users];
    const column =
      subset && new InputSchema(subset.schema).for(this).field(sourceCol, "number").name;
    const entry = new StructType().add(targetCol, IntegerType).add("rating", FloatType);
    const schema = new StructType([
      new StructField(sourceCol, IntegerType, false),
      new StructField("recommendations", arrayOf(entry)),
    ]);
    const { cluster } = accessTo(subset ?? activeFrame());
    if (cluster) {
      const kind = side === "users" ? "User" : "Item";
      const method = subset ? `recommendFor${kind}Subset` : `recommendForAll${kind}s`;
      const args = [...(subset ? [subset] : []), BigInt(count)];
      return cluster.frame(schema, { model: this.copy(), method, args }, options);
    }
    const load = async (): Promise<Batch[]> => {
      const monitor = new Monitor(this.stageName, options);
      const sources =
        subset && column !== undefined
          ? selectFactors(all, rank, await idsIn(subset, column, monitor.signal))
          : all;
      const { recommend } = await import("./recommend.js");
      return recommend(sources, targets, rank, count, monitor);
    };
    return modelFrame(schema, load, subset);
  }
}
