import { VectorType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { DenseVector, type Vector } from "@kindling/linalg";
import { isVector } from "@kindling/linalg/internal";
import {
  choiceParam,
  inputCols,
  type InputSchema,
  outputCol,
  type RowMapping,
  stage,
  Transformer,
} from "@kindling/pipeline/internal";
import { conflictingParams } from "../column-pairs.js";
import { describeAtRow } from "../late-slots.js";
import { assembleBatch } from "./assemble-batch.js";
import { assembleRow } from "./assemble-row.js";
import { assembledMetadata, slotsOfRow, widthOf } from "./slots.js";

const params = {
  inputCols,
  outputCol,
  handleInvalid: choiceParam(
    "What a null or a NaN does: fail, skip its row, or stay as NaN.",
    ["error", "skip", "keep"],
    {
      default: "error",
    },
  ),
};

/**
 * Joins columns of numbers, booleans and vectors into one vector.
 * @example
 * new VectorAssembler({ inputCols: ["paymentVec", "fare_amount"], outputCol: "features" });
 */
export class VectorAssembler extends stage(Transformer, {
  className: "org.apache.spark.ml.feature.VectorAssembler",
  uidPrefix: "vecAssembler",
  params,
}) {
  protected map(input: InputSchema): RowMapping {
    const { inputCols, outputCol, handleInvalid } = this.values;
    const fields = inputCols.map((name) => input.field(name, "number", "boolean", "vector"));
    const widths = fields.map((field) => widthOf(field, input));
    const unsized = fields
      .filter((_, i) => widths[i] === undefined)
      .map(({ name }) => `\`${name}\``);
    if (handleInvalid === "keep" && unsized.length > 0 && input.dataset) {
      throw conflictingParams(
        this,
        `cannot keep nulls without the size of ${unsized.join(", ")}. Declare it with VectorSizeHint`,
      );
    }

    const partOf = (value: unknown, i: number): number | Vector | null => {
      if (isVector(value)) return value;
      if (value !== null && !Number.isNaN(value)) return Number(value);
      if (handleInvalid === "keep")
        return new DenseVector(new Float64Array(widths[i] ?? 1).fill(NaN));
      if (handleInvalid === "skip") return null;
      throw new KindlingError(
        "INVALID_INPUT_VALUE",
        `VectorAssembler met ${String(value)} in the column \`${fields[i].name}\`. Fill such values with Imputer, ` +
          'or set handleInvalid to "skip" or "keep".',
      );
    };
    const output = input.output(outputCol, VectorType, assembledMetadata(fields, input));
    const describesLate = !input.dataset && unsized.length > 0;
    let latest: readonly unknown[] = [];
    return {
      inputs: fields.map(({ name }) => name),
      outputs: [describesLate ? describeAtRow(output, () => slotsOfRow(fields, latest)) : output],
      skipsRows: handleInvalid === "skip",
      row(values) {
        latest = values;
        const vector = assembleRow(values) ?? assembleRow(values.map(partOf));
        return vector ? [vector] : null;
      },
      batch: describesLate ? undefined : (columns) => assembleBatch(columns, handleInvalid),
    };
  }
}
