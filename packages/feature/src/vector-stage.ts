// What the stages that turn one vector column into another have in common.
import { type StructField, VectorType } from "@kindling/columns";
import {
  type ColumnVector,
  DENSE_ROW,
  firstNull,
  type VectorColumn,
  vectorAt,
  vectorSize,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { SparseVector, type Vector } from "@kindling/linalg";
import { checkDenseSize } from "@kindling/linalg/internal";
import {
  accessTo,
  type AttributeGroup,
  checkedVector,
  checkUniform,
  type Dataset,
  eachValue,
  emptyInput,
  groupMetadata,
  InputSchema,
  isUniform,
  type Params,
  type RowMapping,
  sameSlotsMetadata,
  shortName,
} from "@kindling/pipeline/internal";
import type { Monitor } from "@kindling/core/internal";
import type { Runtime } from "@kindling/wasm";

/** A stage's meaning, as a function of whole columns. A single row is a column of one. */
export interface VectorFunction {
  /** The size that every vector must have, if there is one. */
  readonly size?: number;
  /** What is known of the results. By default each slot stands for what it did before. */
  readonly output?: AttributeGroup;
  /** Completes `output` by looking at the data. */
  readonly settle?: () => Promise<AttributeGroup>;
  /** @param column Vectors of the right size, with no null. Its `offsets` start at 0. */
  apply(column: VectorColumn): VectorColumn;
  /** The same for one vector, where a column of one would be too slow. */
  row?(vector: Vector): Vector;
  /** The same in Wasm, for the columns where that pays. */
  accelerate?(column: VectorColumn, runtime: Runtime): VectorColumn | undefined;
}

export const inputField = (stage: Params, input: InputSchema): StructField =>
  input.field(stage.getOrDefault("inputCol"), "vector");

/** The schema check of an estimator. */
export function declareVectors(stage: Params, input: InputSchema): void {
  inputField(stage, input);
  input.output(stage.getOrDefault("outputCol"), VectorType);
}

/** A column of one vector, which shares its memory. */
export function columnOf(vector: Vector): VectorColumn {
  const { values } = vector;
  const offsets = new Int32Array(2);
  offsets[1] = values.length;
  const sparse =
    vector instanceof SparseVector
      ? { sizes: new Int32Array(1).fill(vector.size), indices: vector.indices }
      : undefined;
  return { kind: "vector", length: 1, valid: undefined, offsets, values, sparse };
}

/** The same rows with no elements before or after theirs. */
export function trimmed(column: VectorColumn): VectorColumn {
  const { length, offsets, values, sparse } = column;
  const [first, end] = [offsets[0], offsets[length]];
  return {
    ...column,
    offsets: first === 0 ? offsets : offsets.map((offset) => offset - first),
    values: values.subarray(first, end),
    sparse: sparse && { sizes: sparse.sizes, indices: sparse.indices.subarray(first, end) },
  };
}

export const isSparseRow = ({ sparse }: VectorColumn, row: number): boolean =>
  sparse !== undefined && sparse.sizes[row] !== DENSE_ROW;

/** A new array of every element of a trimmed column whose vectors have one size, row by row. */
export function denseValues(
  { length, offsets, values, sparse }: VectorColumn,
  size: number,
): Float64Array {
  if (!sparse) return values.slice();
  const dense = new Float64Array(length * size);
  for (let row = 0; row < length; row++) {
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      dense[row * size + sparse.indices[k]] = values[k];
  }
  return dense;
}

/** A function's result for one vector, which must be of the size that it takes. */
export function applyToVector(
  { size, apply, row }: VectorFunction,
  value: unknown,
  stageName: string,
  column?: string,
): Vector {
  const vector = checkedVector(value, stageName, column, size);
  return row ? row(vector) : vectorAt(apply(columnOf(vector)), 0);
}

/** The mapping from a stage's `inputCol` to its `outputCol`. */
export function mapVectors(
  stage: Params,
  input: InputSchema,
  { size, output, settle, apply, row, accelerate }: VectorFunction,
): RowMapping {
  const field = inputField(stage, input);
  const { name } = field;
  const metadata = output
    ? groupMetadata(output, settle)
    : sameSlotsMetadata(field, (group) => ({ size: size ?? group.size }));
  const stageName = shortName(stage.className);
  const single = { size, apply, row };
  const fits = (column: ColumnVector): boolean =>
    size === undefined ? firstNull(column) < 0 : isUniform(column, size);
  return {
    inputs: [name],
    outputs: [input.output(stage.getOrDefault("outputCol"), VectorType, metadata)],
    row: eachValue((value) => applyToVector(single, value, stageName, name)),
    batch([column], runtime) {
      if (column.length === 0 || !fits(column)) return undefined;
      const vectors = trimmed(column as VectorColumn);
      return { columns: [accelerate?.(vectors, runtime) ?? apply(vectors)] };
    },
  };
}

/** What learns from the vectors of a column, a batch at a time. */
export interface VectorTally {
  /** @param column A trimmed column with at least one row, all of the size that was announced. */
  add(column: VectorColumn): void;
}

/** Streams an estimator's column into a tally, which is made once the vectors' size is known. */
export async function tallyVectors<Tally extends VectorTally>(
  stage: Params,
  dataset: Dataset,
  monitor: Monitor,
  start: (size: number) => Tally,
  param = "inputCol",
): Promise<Tally> {
  const { name } = new InputSchema(dataset.schema)
    .for(stage)
    .field(stage.getOrDefault(param), "vector");
  let tally: Tally | undefined;
  let size: number | undefined;
  for await (const { length, columns } of accessTo(dataset).batches([name], monitor.signal)) {
    if (length === 0) continue;
    const column = columns[0] as VectorColumn;
    checkUniform(column, (size ??= vectorSize(column, 0)), monitor.task, name);
    checkDenseSize(size, monitor.task);
    (tally ??= start(size)).add(trimmed(column));
  }
  if (!tally) throw emptyInput(monitor.task);
  return tally;
}

/** Refuses more features than an estimator can keep an object for each of. */
export function checkFeatureCount(size: number, limit: number, task: string): void {
  if (size <= limit) return;
  const message = `${task} cannot take ${size} features, which is past its limit of ${limit}. Hash or select them into fewer.`;
  throw new KindlingError("TOO_MANY_FEATURES", message);
}
