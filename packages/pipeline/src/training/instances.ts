import type { StructField } from "@kindling/columns";
import {
  type Batch,
  ColumnKeeper,
  type ColumnVector,
  doublesOf,
  type VectorColumn,
  vectorSize,
} from "@kindling/columns/internal";
import type { Monitor } from "@kindling/core/internal";
import { checkDenseSize } from "@kindling/linalg/internal";
import { firstNonFinite, type PackedMatrix, placeOf } from "@kindling/linalg/packed";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { type AttributeGroup, describeSlot, settledGroupOf } from "../attributes.js";
import type { Dataset } from "../dataset.js";
import { InputSchema } from "../input-schema.js";
import {
  checkNoNull,
  emptyInput,
  invalidValue,
  notFinite,
  readBatches,
  weightsOf,
} from "../read-numbers.js";
import { arraysAsVectors, checkUniform, VECTOR_OR_ARRAY } from "../vector-input.js";
import { UnpackedRows } from "./unpacked-rows.js";
import { withWorkspace, Workspace } from "./workspace.js";

/** A fit on up to this many rows is usually over before a new worker would have paid for itself. */
const SMALL_TABLE_ROWS = 2000;

/** The columns to learn from. A stage's `values` will do. */
export interface InstanceColumns {
  readonly featuresCol: string;
  readonly labelCol?: string;
  readonly weightCol?: string;
  /** More columns of numbers or booleans, such as offsets or validation flags. */
  readonly extraCols?: readonly string[];
}

/** The same, once found in a schema. */
export interface InstanceFields {
  readonly features: StructField;
  readonly label?: StructField;
  readonly weight?: StructField;
  readonly extras: readonly StructField[];
}

/** Training rows in Wasm memory: at least one, all of one size, with every number finite. Do not change them. */
export interface Instances<Features = PackedMatrix> {
  readonly fields: InstanceFields;
  readonly features: Features;
  readonly attributes: AttributeGroup;
  /** Empty if no label was asked for. */
  readonly labels: Block<Float64Array>;
  /** Absent if every row weighs 1. */
  readonly weights?: Block<Float64Array>;
  readonly extras: readonly Block<Float64Array>[];
  /** For what is derived from these rows, such as their moments or bins. */
  readonly workspace: Workspace;
}

function checkFinite(
  features: PackedMatrix,
  firstRow: number,
  column: string,
  attributes: AttributeGroup,
): void {
  const { values } = features;
  const at = firstNonFinite(runtime, features);
  if (at < 0) return;
  const [row, feature] = placeOf(features, at);
  const slot = describeSlot(column, attributes, feature);
  const rule = `${slot} must be a finite number. Drop such rows, or fill them with Imputer`;
  throw invalidValue("value", column, firstRow + row, values.view()[at], rule);
}

/** A column of finite numbers in Wasm memory. */
function packNumbers(
  arena: Arena,
  parts: readonly ColumnVector[],
  role: string,
  column: string,
): Block<Float64Array> {
  checkNoNull(parts, role, column);
  const numRows = parts.reduce((sum, { length }) => sum + length, 0);
  const values = arena.reserveWarm(Float64Array, numRows);
  let start = 0;
  for (const part of parts) {
    values.view().set(doublesOf(part), start);
    start += part.length;
  }
  const row = firstNonFinite(runtime, { numRows, numCols: 1, values });
  if (row >= 0) throw notFinite(role, column, row, values.view()[row]);
  return values;
}

/**
 * Checks batches whose columns are the features, then the label, weight and extras that there are.
 * The features' values are checked as they are packed.
 * @param convert Gives the features their form. It runs before anything else takes Wasm memory,
 *   which might lie in the way of a large matrix.
 */
export function checkInstances<Features>(
  arena: Arena,
  batches: readonly Batch[],
  fields: InstanceFields,
  attributes: AttributeGroup,
  stageName: string,
  convert: (rows: UnpackedRows, arena: Arena) => Features,
): Instances<Features> {
  if (batches.length === 0) throw emptyInput(stageName);
  let position = 0;
  const next = (): Batch["columns"] => {
    const index = position++;
    return batches.map(({ columns }) => columns[index]);
  };
  const { name } = fields.features;
  const vectors = next().map(arraysAsVectors) as VectorColumn[];
  checkNoNull(vectors, "vector", name);
  const size = attributes.size ?? vectorSize(vectors[0], 0);
  checkDenseSize(size, stageName);
  for (const part of vectors) checkUniform(part, size, stageName, name);
  const unpacked = new UnpackedRows(vectors, size, (rows, firstRow) =>
    checkFinite(rows, firstRow, name, attributes),
  );
  const features = convert(unpacked, arena);
  const labels = fields.label
    ? packNumbers(arena, next(), "label", fields.label.name)
    : arena.reserve(Float64Array, 0);
  const weights = fields.weight && arena.copy(weightsOf(next(), fields.weight.name));
  const extras = fields.extras.map((field) => packNumbers(arena, next(), "value", field.name));
  return { fields, features, attributes, labels, weights, extras, workspace: new Workspace(arena) };
}

/** Reads a DataFrame into Wasm memory, once, for as long as `work` runs. */
export function withInstances<T>(
  dataset: Dataset,
  columns: InstanceColumns,
  monitor: Monitor,
  work: (instances: Instances) => Promise<T>,
): Promise<T> {
  return withFeaturesAs(
    "packed",
    (rows, arena) => rows.pack(arena),
    dataset,
    columns,
    monitor,
    work,
  );
}

/** The same, but it leaves the features in their batches. */
export function withUnpackedInstances<T>(
  dataset: Dataset,
  columns: InstanceColumns,
  monitor: Monitor,
  work: (instances: Instances<UnpackedRows>) => Promise<T>,
): Promise<T> {
  return withFeaturesAs("unpacked", (rows) => rows, dataset, columns, monitor, work);
}

async function withFeaturesAs<Features extends { readonly numRows: number }, T>(
  form: "packed" | "unpacked",
  convert: (rows: UnpackedRows, arena: Arena) => Features,
  dataset: Dataset,
  { featuresCol, labelCol, weightCol, extraCols = [] }: InstanceColumns,
  monitor: Monitor,
  work: (instances: Instances<Features>) => Promise<T>,
): Promise<T> {
  const input = new InputSchema(dataset.schema);
  const fields: InstanceFields = {
    features: input.field(featuresCol, ...VECTOR_OR_ARRAY),
    label: labelCol ? input.field(labelCol, "number") : undefined,
    weight: weightCol ? input.field(weightCol, "number") : undefined,
    extras: extraCols.map((name) => input.field(name, "number", "boolean")),
  };
  const names = [fields.features, fields.label, fields.weight, ...fields.extras].map(
    (field) => field?.name,
  );
  const pack = async (arena: Arena): Promise<Instances<Features>> => {
    const attributes = await settledGroupOf(fields.features);
    const keeper = form === "packed" ? new ColumnKeeper(runtime) : undefined;
    try {
      const present = names.filter((name) => name !== undefined);
      const batches = await readBatches(dataset, present, monitor.signal, keeper);
      return checkInstances(arena, batches, fields, attributes, monitor.task, convert);
    } finally {
      keeper?.release();
    }
  };
  return withWorkspace(dataset, async (workspace) => {
    const instances = await workspace.reuse(JSON.stringify([form, ...names]), pack);
    const isSmall = instances.features.numRows <= SMALL_TABLE_ROWS;
    return isSmall ? runtime.sparingWorkers(() => work(instances)) : work(instances);
  });
}
