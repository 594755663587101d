import { DoubleType, IntegerType, VectorType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { formatDouble } from "@kindling/core/internal";
import { DenseVector, SparseVector } from "@kindling/linalg";
import {
  type Attribute,
  type AttributeGroup,
  checkedVector,
  describeSlot,
  groupOf,
  type InputSchema,
  isUniform,
  mapOf,
  MAX_VECTOR_SIZE,
  Model,
  model,
  NUMERIC,
  oneRow,
  type RowMapping,
  sameSlotsMetadata,
  struct,
} from "@kindling/pipeline/internal";
import { conflictingParams } from "../column-pairs.js";
import { describeAtRow, groupAtRow } from "../late-slots.js";
import { trimmed } from "../vector-stage.js";
import { params } from "./params.js";

type CategoryMaps = ReadonlyMap<number, ReadonlyMap<number, number>>;

interface Data {
  readonly numFeatures: number;
  readonly categoryMaps: CategoryMaps;
}

const table = struct({
  numFeatures: IntegerType,
  categoryMaps: mapOf(IntegerType, mapOf(DoubleType, IntegerType)),
});

/** Replaces categories by their indices, from `start` up to `end`. It gives false for a row to skip. */
type Recoder = (
  values: Float64Array,
  indices: Int32Array | undefined,
  start: number,
  end: number,
) => boolean;

/** A fitted {@link VectorIndexer}. */
export class VectorIndexerModel extends model(Model<Data>, {
  className: "org.apache.spark.ml.feature.VectorIndexerModel",
  uidPrefix: "vecIdx",
  params,
  storage: oneRow<Data>(table, ({ numFeatures, categoryMaps }, saved) => {
    const isFeature = (slot: number): boolean => slot >= 0 && slot < numFeatures;
    if (
      numFeatures < 0 ||
      numFeatures > MAX_VECTOR_SIZE ||
      ![...categoryMaps.keys()].every(isFeature)
    ) {
      throw saved.invalid(`its categories do not fit ${numFeatures} features`);
    }
  }),
}) {
  get numFeatures(): number {
    return this.data.numFeatures;
  }

  /** For each categorical feature, the index of each of its values. */
  get categoryMaps(): CategoryMaps {
    return this.data.categoryMaps;
  }

  protected map(input: InputSchema): RowMapping {
    const { numFeatures, stageName } = this;
    const field = input.field(this.values.inputCol, "vector");
    const group = groupOf(field);
    if (group.size !== undefined && group.size !== numFeatures) {
      throw conflictingParams(
        this,
        `was fitted on ${numFeatures} features, but \`${field.name}\` has ${group.size}`,
      );
    }
    const metadata = sameSlotsMetadata(field, (source) => this.indexed(source));
    const recode = this.recoder((slot) => describeSlot(field.name, groupAtRow(field), slot));
    const output = input.output(this.values.outputCol, VectorType, metadata);
    return {
      inputs: [field.name],
      outputs: [describeAtRow(output, () => this.indexed(groupAtRow(field)))],
      skipsRows: this.values.handleInvalid === "skip",
      row([value]) {
        const vector = checkedVector(value, stageName, field.name, numFeatures);
        const indices = vector instanceof SparseVector ? vector.indices : undefined;
        const values = vector.values.slice();
        if (!recode(values, indices, 0, values.length)) return null;
        return [indices ? new SparseVector(numFeatures, indices, values) : new DenseVector(values)];
      },
      batch([column]) {
        if (!isUniform(column, numFeatures)) return undefined;
        const { offsets, sparse, values: source } = trimmed(column);
        const values = source.slice();
        const keep = new Uint8Array(column.length);
        for (let row = 0; row < keep.length; row++)
          keep[row] = +recode(values, sparse?.indices, offsets[row], offsets[row + 1]);
        return {
          columns: [{ ...column, offsets, values, sparse }],
          keep: keep.includes(0) ? keep : undefined,
        };
      },
    };
  }

  private indexed(source: AttributeGroup): AttributeGroup {
    const attributes = Array.from({ length: this.numFeatures }, (_, slot): Attribute => {
      const original = source.attributes?.[slot] ?? NUMERIC;
      const categories = this.categoryMaps.get(slot);
      if (!categories) return original;
      const values = Array.from(Float64Array.from(categories.keys()).sort(), formatDouble);
      const { name } = original;
      if (this.values.handleInvalid === "keep") values.push("__unknown");
      return values.length === 2 && this.values.handleInvalid !== "keep"
        ? { type: "binary", name, values }
        : { type: "nominal", name, values, isOrdinal: false };
    });
    return { size: attributes.length, attributes };
  }

  private recoder(describe: (slot: number) => string): Recoder {
    const { handleInvalid, maxCategories } = this.values;
    const bySlot = Array.from({ length: this.numFeatures }, (_, slot) =>
      this.categoryMaps.get(slot),
    );
    return (values, indices, start, end) => {
      for (let k = start; k < end; k++) {
        const slot = indices ? indices[k] : k - start;
        const categories = bySlot[slot];
        if (!categories) continue;
        const index = categories.get(values[k]);
        if (index === undefined && handleInvalid === "skip") return false;
        if (index === undefined && handleInvalid === "error") {
          throw new KindlingError(
            "UNSEEN_CATEGORY",
            `VectorIndexer met the new value ${values[k]} in ${describe(slot)}. That counts as categorical because it had ` +
              `${categories.size} distinct values in fitting, and maxCategories is ${maxCategories}. ` +
              'Lower maxCategories, or set handleInvalid to "keep" or "skip".',
          );
        }
        values[k] = index ?? categories.size;
      }
      return true;
    };
  }
}
