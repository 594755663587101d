import { StringType } from "@kindling/columns";
import { Dictionary, doublesOf } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import {
  arrayParam,
  attributeOf,
  eachValue,
  inputCol,
  type InputSchema,
  optional,
  outputCol,
  type RowMapping,
  stage,
  stringParam,
  Transformer,
} from "@kindling/pipeline/internal";
import { conflictingParams } from "./column-pairs.js";

const params = {
  inputCol,
  outputCol,
  labels: optional(
    arrayParam(
      stringParam("The label of each index. Without any, the column's metadata gives them."),
    ),
  ),
};

/**
 * Turns category indices back into their labels.
 * @example
 * new IndexToString({ inputCol: "prediction", outputCol: "species", labels: indexer.labels });
 */
export class IndexToString extends stage(Transformer, {
  className: "org.apache.spark.ml.feature.IndexToString",
  uidPrefix: "idxToStr",
  params,
}) {
  protected map(input: InputSchema): RowMapping {
    const { inputCol, outputCol, labels: given } = this.values;
    const field = input.field(inputCol, "number");
    const labels = given?.length ? given : (attributeOf(field)?.values ?? []);
    const unlabelled = (): Error =>
      conflictingParams(
        this,
        `needs labels to be set, because the metadata of \`${field.name}\` has none`,
      );
    // Before a pipeline is fitted, its columns have no labels yet.
    if (labels.length === 0 && input.dataset) throw unlabelled();
    const indexOf = (value: number | null): number => {
      if (value !== null && value > -1 && value < labels.length) return value | 0;
      if (labels.length === 0) throw unlabelled();
      const message = `The column \`${field.name}\` holds ${value}, but IndexToString has labels only for the indices 0 to ${labels.length - 1}.`;
      throw new KindlingError("UNSEEN_CATEGORY", message);
    };
    const dictionary = new Dictionary(labels);
    return {
      inputs: [field.name],
      outputs: [input.output(outputCol, StringType, {}, true)],
      row: eachValue((value) => labels[indexOf(value === null ? null : Number(value))]),
      batch([column]) {
        const { length, valid } = column;
        const numbers = doublesOf(column);
        const values = new Int32Array(length);
        for (let row = 0; row < length; row++)
          values[row] = indexOf(valid?.[row] === 0 ? null : numbers[row]);
        return { columns: [{ kind: "string", length, valid, values, dictionary }] };
      },
    };
  }
}
