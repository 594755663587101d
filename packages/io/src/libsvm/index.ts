import { type DataType, DoubleType, StructType, VectorType } from "@kindling/columns";
import {
  type Batch,
  DENSE_ROW,
  denseVectorColumn,
  doubleColumn,
  type DoubleColumn,
  isNumeric,
  doublesOf,
  type VectorColumn,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { formatDouble } from "@kindling/core/internal";
import { MAX_DENSE_SIZE } from "@kindling/linalg/internal";
import type { FileFormat, InputFile } from "../format.js";
import { encodingOption } from "../text/encoding.js";
import { readLines } from "../text/lines.js";
import { TextInput } from "../text/text-input.js";
import { lineWriter, type RowPrinter } from "../text/text-output.js";
import { type LibsvmRows, parseRows } from "./libsvm-rows.js";

const DENSE_BATCH_VALUES = 2 ** 21;

function checkSchema(schema: StructType, isLabel: (type: DataType) => boolean): void {
  const [label, features] = schema.fields;
  if (schema.length === 2 && isLabel(label.dataType) && features.dataType === VectorType) return;
  throw new KindlingError(
    "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
    `The LIBSVM format holds a double and then a vector, not ${schema.simpleString}. Select the label and the features, in that order.`,
  );
}

function* sparseBatches(
  { labels, offsets, indices, values }: LibsvmRows,
  size: number,
): Generator<[DoubleColumn, VectorColumn]> {
  const { length } = labels;
  const sparse = { sizes: new Int32Array(length).fill(size), indices };
  if (length > 0)
    yield [
      doubleColumn(labels),
      { kind: "vector", length, valid: undefined, offsets, values, sparse },
    ];
}

function* denseBatches(
  { labels, offsets, indices, values }: LibsvmRows,
  size: number,
): Generator<[DoubleColumn, VectorColumn]> {
  const step = Math.ceil(DENSE_BATCH_VALUES / size);
  for (let start = 0; start < labels.length; start += step) {
    const length = Math.min(step, labels.length - start);
    const dense = new Float64Array(length * size);
    for (let row = 0; row < length; row++) {
      for (let k = offsets[start + row]; k < offsets[start + row + 1]; k++)
        dense[row * size + indices[k]] = values[k];
    }
    yield [doubleColumn(labels.subarray(start, start + length)), denseVectorColumn(dense, length)];
  }
}

function rowPrinter({ columns }: Batch, { fieldNames }: StructType): RowPrinter {
  const missing = columns.findIndex((column) => column.valid?.includes(0));
  if (missing >= 0) {
    const message = `The LIBSVM format cannot hold the null in \`${fieldNames[missing]}\`. Drop such rows with \`na.drop\`.`;
    throw new KindlingError("NULL_VALUE_NOT_SUPPORTED", message);
  }
  const labels = doublesOf(columns[0]);
  const { offsets, values, sparse } = columns[1] as VectorColumn;
  return (row) => {
    const indices = sparse?.sizes[row] === DENSE_ROW ? undefined : sparse?.indices;
    let line = formatDouble(labels[row]);
    for (let k = offsets[row]; k < offsets[row + 1]; k++) {
      line += ` ${(indices ? indices[k] : k - offsets[row]) + 1}:${formatDouble(values[k])}`;
    }
    return line;
  };
}

/** A `label` and a vector of `features` on each line, as `1 3:0.5 7:2`. */
export const libsvm: FileFormat = {
  async reader(files, { options, schema: declared }) {
    if (declared) checkSchema(declared, (type) => type === DoubleType);
    const encoding = await encodingOption(options);
    const isDense = options.choice("vectorType", ["sparse", "dense"]) === "dense";
    async function* rowsOf(
      file: InputFile,
      size?: number,
      signal?: AbortSignal,
    ): AsyncGenerator<LibsvmRows> {
      for await (const lines of readLines(
        new TextInput(file, "LIBSVM", encoding),
        undefined,
        signal,
      )) {
        yield parseRows(lines, file.name, size);
      }
    }

    // As in Spark, a `numFeatures` below 1 asks for the files to be measured.
    let numFeatures =
      options.integer("numFeatures", -Infinity, 2 ** 31 - 1) ??
      Number(declared?.fields[1].metadata.numFeatures ?? 0);
    if (!(numFeatures >= 1)) {
      numFeatures = 1;
      for (const file of files)
        for await (const { size } of rowsOf(file)) numFeatures = Math.max(numFeatures, size);
    }
    if (isDense && numFeatures > MAX_DENSE_SIZE) {
      const message =
        `A dense vector of ${numFeatures} features is past the limit of ` +
        `${MAX_DENSE_SIZE}. Leave the \`vectorType\` option out to read sparse ones.`;
      throw new KindlingError("OUT_OF_MEMORY", message);
    }
    const [label, features] = declared?.fieldNames ?? ["label", "features"];
    const metadata = { numFeatures, ml_attr: { num_attrs: numFeatures } };
    return {
      schema: new StructType().add(label, DoubleType).add(features, VectorType, true, metadata),
      async *scan(file, { columns, signal }) {
        for await (const rows of rowsOf(file, numFeatures, signal)) {
          for (const both of (isDense ? denseBatches : sparseBatches)(rows, numFeatures)) {
            yield { length: both[0].length, columns: columns.map((column) => both[column]) };
          }
        }
      },
    };
  },

  writer({ options, schema }) {
    checkSchema(schema, isNumeric);
    return lineWriter(options, {
      extension: ".libsvm",
      printer: (batch) => rowPrinter(batch, schema),
    });
  },
};
