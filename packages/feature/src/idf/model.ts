import { LongType, VectorType } from "@kindling/columns";
import type { Vector } from "@kindling/linalg";
import { MAX_DENSE_SIZE } from "@kindling/linalg/internal";
import {
  arrayOf,
  type InputSchema,
  Model,
  model,
  oneRow,
  type RowMapping,
  struct,
} from "@kindling/pipeline/internal";
import { scaling } from "../scalers/scaling.js";
import { mapVectors } from "../vector-stage.js";
import { params } from "./params.js";

interface Data {
  readonly idf: Vector;
  readonly docFreq: readonly number[];
  readonly numDocs: number;
}

const table = struct({ idf: VectorType, docFreq: arrayOf(LongType), numDocs: LongType });

/** A fitted {@link IDF}. */
export class IDFModel extends model(Model<Data>, {
  className: "org.apache.spark.ml.feature.IDFModel",
  uidPrefix: "idf",
  params,
  storage: {
    ...oneRow<Data>(table),
    async read(saved) {
      // Spark 2 saved only the weights.
      const {
        idf,
        docFreq,
        numDocs = 0,
      } = await saved.row<Pick<Data, "idf"> & Partial<Data>>("data", table, {
        optional: ["docFreq", "numDocs"],
      });
      if (idf.size > MAX_DENSE_SIZE || (docFreq && docFreq.length !== idf.size))
        throw saved.invalid(`its idf and docFreq must have one size, of at most ${MAX_DENSE_SIZE}`);
      return { idf, docFreq: docFreq ?? new Array<number>(idf.size).fill(0), numDocs };
    },
  },
}) {
  /** Each term's weight. */
  get idf(): Vector {
    return this.data.idf;
  }

  /** How many documents had each term, or 0 if fewer than `minDocFreq` did. */
  get docFreq(): readonly number[] {
    return this.data.docFreq;
  }

  get numDocs(): number {
    return this.data.numDocs;
  }

  protected map(input: InputSchema): RowMapping {
    return mapVectors(this, input, scaling(this.idf.toDense.values));
  }
}
