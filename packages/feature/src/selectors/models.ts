import { IntegerType, VectorType } from "@kindling/columns";
import { firstNull, type VectorColumn, vectorAt } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import {
  arrayOf,
  type Attribute,
  type AttributeGroup,
  checkedVector,
  groupMetadata,
  groupOf,
  type InputSchema,
  isDeferred,
  Model,
  model,
  NUMERIC,
  oneRow,
  type RowMapping,
  settledGroupOf,
  slotOf,
  struct,
} from "@kindling/pipeline/internal";
import { columnOf } from "../vector-stage.js";
import { slicing } from "../vectors/slicing.js";
import { chiSqParams, univariateParams, varianceParams } from "./params.js";

interface Data {
  readonly selectedFeatures: readonly number[];
}

const storage = oneRow<Data>(
  struct({ selectedFeatures: arrayOf(IntegerType) }),
  ({ selectedFeatures }, saved) => {
    if (
      selectedFeatures.some((slot) => slot < 0) ||
      new Set(selectedFeatures).size < selectedFeatures.length
    )
      throw saved.invalid("its selectedFeatures must be distinct and not negative");
  },
);

/** A model that keeps some of the features, with their names and kinds. */
export abstract class SelectorModel extends Model<Data> {
  /** The indices of the features that are kept. */
  get selectedFeatures(): readonly number[] {
    return this.data.selectedFeatures;
  }

  override toString(): string {
    return `${super.toString()}, numSelectedFeatures=${this.selectedFeatures.length}`;
  }

  /** What a feature is taken to be when the input's metadata does not say. */
  protected get assumedAttribute(): Attribute {
    return NUMERIC;
  }

  protected map(input: InputSchema): RowMapping {
    const field = input.field(this.getOrDefault("featuresCol"), "vector");
    // Spark saves them in any order, and applies them in rising order.
    const slots = this.selectedFeatures.toSorted((a, b) => a - b);
    const select = slicing(slots, (slot, size) => {
      const message = `${this.stageName} keeps feature ${slot} of \`${field.name}\`, but got a vector of size ${size}.`;
      return new KindlingError("VECTOR_SIZE_MISMATCH", message);
    });
    const kept = (group: AttributeGroup): AttributeGroup => ({
      size: slots.length,
      attributes: slots.map((slot) => group.attributes?.[slot] ?? this.assumedAttribute),
      slot: (position) => slotOf(field, group, slots[position]),
    });
    const settle = async (): Promise<AttributeGroup> => kept(await settledGroupOf(field));
    const metadata = groupMetadata(kept(groupOf(field)), isDeferred(field) ? settle : undefined);
    return {
      inputs: [field.name],
      outputs: [input.output(this.getOrDefault("outputCol"), VectorType, metadata)],
      row: ([value]) => [
        vectorAt(select(columnOf(checkedVector(value, this.stageName, field.name))), 0),
      ],
      batch: ([column]) =>
        firstNull(column) < 0 ? { columns: [select(column as VectorColumn)] } : undefined,
    };
  }
}

/** A fitted {@link ChiSqSelector}. */
export class ChiSqSelectorModel extends model(SelectorModel, {
  className: "org.apache.spark.ml.feature.ChiSqSelectorModel",
  uidPrefix: "chiSqSelector",
  params: chiSqParams,
  storage,
}) {
  protected override get assumedAttribute(): Attribute {
    return { type: "nominal" };
  }
}

/** A fitted {@link UnivariateFeatureSelector}. */
export class UnivariateFeatureSelectorModel extends model(SelectorModel, {
  className: "org.apache.spark.ml.feature.UnivariateFeatureSelectorModel",
  uidPrefix: "UnivariateFeatureSelector",
  params: univariateParams,
  storage,
}) {}

/** A fitted {@link VarianceThresholdSelector}. */
export class VarianceThresholdSelectorModel extends model(SelectorModel, {
  className: "org.apache.spark.ml.feature.VarianceThresholdSelectorModel",
  uidPrefix: "VarianceThresholdSelector",
  params: varianceParams,
  storage,
}) {}
