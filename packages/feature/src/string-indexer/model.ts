import { DoubleType, StringType, type StructField } from "@kindling/columns";
import { describeValue, doubleColumn, type StringColumn } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { formatFloat, warn } from "@kindling/core/internal";
import {
  arrayOf,
  attributeMetadata,
  eachValue,
  type InputSchema,
  type MappedBatch,
  Model,
  model,
  type RowMapping,
  struct,
} from "@kindling/pipeline/internal";
import { conflictingParams, fittedPairs } from "../column-pairs.js";
import { labelOf } from "./label.js";
import { params } from "./params.js";

type Labels = readonly string[];
const table = struct({ labelsArray: arrayOf(arrayOf(StringType)) });
const tableOfSpark2 = struct({ labels: arrayOf(StringType) });
const UNSEEN = -1;

/** A scorer does not know whether Spark saw 4 as "4" or as "4.0", so it matches numbers by value. */
function numberIndices(labels: Labels): Map<number, number> {
  const numbered = labels
    .map((label, index) => [Number(label), index] as const)
    .filter(([number, index]) => !Number.isNaN(number) && labels[index].trim() !== "")
    .reverse();
  // A float arrives as the double of the same value, which has more digits than its label.
  const floats = numbered
    .filter(([number, index]) => formatFloat(Math.fround(number)) === labels[index])
    .map(([number, index]) => [Math.fround(number), index] as const);
  return new Map([...floats, ...numbered]);
}

/** Looks up each dictionary entry once. */
function indexStrings(column: StringColumn, indices: ReadonlyMap<string, number>): Float64Array {
  const { values, valid, dictionary } = column;
  const byCode =
    dictionary.length <= values.length
      ? dictionary.strings.map((label) => indices.get(label) ?? UNSEEN)
      : undefined;
  const indexed = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    if (valid && !valid[row]) indexed[row] = UNSEEN;
    else
      indexed[row] = byCode
        ? byCode[values[row]]
        : (indices.get(dictionary.strings[values[row]]) ?? UNSEEN);
  }
  return indexed;
}

/** A fitted {@link StringIndexer}. It is made from the labels of one column, or of each of several. */
export class StringIndexerModel extends model(Model<Labels | readonly Labels[]>, {
  className: "org.apache.spark.ml.feature.StringIndexerModel",
  uidPrefix: "strIdx",
  params,
  storage: {
    write: (data) => ({
      tables: { data: { schema: table, rows: [{ labelsArray: perColumn(data) }] } },
    }),
    read: async (saved) =>
      saved.isBefore(3)
        ? (await saved.row<{ labels: Labels }>("data", tableOfSpark2)).labels
        : (await saved.row<{ labelsArray: Labels[] }>("data", table)).labelsArray,
  },
}) {
  /** Each column's labels, by index. */
  get labelsArray(): readonly Labels[] {
    return perColumn(this.data);
  }

  /** The labels by index, of a model of one column. */
  get labels(): Labels {
    if (this.labelsArray.length === 1) return this.labelsArray[0];
    throw conflictingParams(this, "has several columns: read labelsArray, not labels");
  }

  protected map(input: InputSchema): RowMapping[] {
    return fittedPairs(this, this.labelsArray.length).flatMap(({ from, to }, i) => {
      // An indexer of labels must let rows through that have no label yet.
      if (input.has(from))
        return this.mapColumn(
          input,
          input.field(from, "string", "number"),
          to,
          this.labelsArray[i],
        );
      warn(`StringIndexerModel does not add \`${to}\`, because there is no column \`${from}\`.`);
      return [];
    });
  }

  private mapColumn(
    input: InputSchema,
    field: StructField,
    to: string,
    labels: Labels,
  ): RowMapping {
    const { handleInvalid } = this.values;
    const values = handleInvalid === "keep" ? [...labels, "__unknown"] : labels;
    const indices = new Map(labels.map((label, index) => [label, index]));
    const { isScoring } = input;
    let byNumber: Map<number, number> | undefined;
    return {
      inputs: [field.name],
      outputs: [
        input.output(to, DoubleType, attributeMetadata({ type: "nominal", name: to, values })),
      ],
      skipsRows: handleInvalid === "skip",
      row: eachValue((value) => {
        const label =
          typeof value === "string" || value === null ? value : labelOf(value, field.dataType);
        let index = label === null ? undefined : indices.get(label);
        if (index === undefined && isScoring && typeof value === "number")
          index = (byNumber ??= numberIndices(labels)).get(value);
        if (index !== undefined) return index;
        if (handleInvalid !== "error") return handleInvalid === "keep" ? labels.length : undefined;
        throw new KindlingError(
          "UNSEEN_CATEGORY",
          `The column \`${field.name}\` holds ${describeValue(label)}, which StringIndexer has no index for. ` +
            'Set its handleInvalid to "keep" or "skip" to allow nulls and new values.',
        );
      }),
      batch([column]): MappedBatch | undefined {
        if (column.kind !== "string") return undefined;
        const indexed = indexStrings(column, indices);
        if (!indexed.includes(UNSEEN)) return { columns: [doubleColumn(indexed)] };
        if (handleInvalid === "error") return undefined;
        const keep =
          handleInvalid === "skip"
            ? Uint8Array.from(indexed, (index) => +(index !== UNSEEN))
            : undefined;
        return {
          columns: [
            doubleColumn(indexed.map((index) => (index === UNSEEN ? labels.length : index))),
          ],
          keep,
        };
      },
    };
  }
}

function perColumn(data: Labels | readonly Labels[]): readonly Labels[] {
  return Array.isArray(data[0]) ? (data as readonly Labels[]) : [data as Labels];
}
