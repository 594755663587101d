import type { StructField } from "@kindling/columns";
import type { ColumnVector } from "@kindling/columns/internal";
import type { Vector } from "@kindling/linalg";
import { type PackedMatrix, packRows } from "@kindling/linalg/packed";
import type { RowMapping } from "@kindling/sql/stage-contract";
import type { Runtime } from "@kindling/wasm";
import type { ColumnKind } from "../column-kinds.js";
import { eachValue } from "../each-value.js";
import type { InputSchema } from "../input-schema.js";
import { Model } from "../model.js";
import { modelNames, type NamedValues, namedValues } from "../model-names.js";
import { featuresCol } from "../params/shared-params.js";
import { arrayAsVector, arraysAsVectors, checkedVector, isUniform } from "../vector-input.js";

/** Columns that are made together from the features. */
export interface FeatureOutputs {
  /** `undefined` stands for a column that the user has turned off, whose value is then dropped. */
  readonly outputs: readonly (StructField | undefined)[];
  row(features: Vector): unknown[];
  batch?(features: PackedMatrix, runtime: Runtime): ColumnVector[];
}

/** A model that reads one column of vectors of a fixed size. */
export abstract class FeatureModel<Data> extends Model<Data> {
  abstract get numFeatures(): number;

  /** Declares the columns that the model adds. */
  protected abstract outputs(input: InputSchema): FeatureOutputs[];

  /** What the column of features may hold. */
  protected get featureKinds(): readonly [ColumnKind, ...ColumnKind[]] {
    return ["vector"];
  }

  /** One number for each feature, under the features' names. */
  protected named(values: Vector): NamedValues {
    const names = this[modelNames];
    const source = this.valuesOf({ featuresCol }).featuresCol;
    const slot =
      names?.size === values.size
        ? names.slot
        : (index: number) => ({ name: `${source}_${index}`, source });
    return namedValues(values.toDense.values, slot);
  }

  /** A vector from a user, checked for its size. */
  protected checked(features: Vector): Vector {
    if (features?.size === this.numFeatures) return features;
    return checkedVector(features, this.stageName, undefined, this.numFeatures);
  }

  protected map(input: InputSchema): RowMapping[] {
    const { name } = input.field(this.valuesOf({ featuresCol }).featuresCol, ...this.featureKinds);
    const { numFeatures, stageName } = this;
    const wanted = this.outputs(input).filter(({ outputs }) => outputs.some(Boolean));
    return wanted.map(({ outputs, row, batch }) => {
      const hasGaps = outputs.includes(undefined);
      const pick = <T>(all: T[]): T[] => (hasGaps ? all.filter((_, i) => outputs[i]) : all);
      const resultsOf = (value: unknown): unknown[] =>
        row(checkedVector(arrayAsVector(value), stageName, name, numFeatures));
      return {
        inputs: [name],
        outputs: outputs.filter((field) => field !== undefined),
        row:
          outputs.length === 1
            ? eachValue((value) => resultsOf(value)[0])
            : (inputs) => pick(resultsOf(inputs[0])),
        batch([features], runtime) {
          const column = arraysAsVectors(features);
          if (!batch || !isUniform(column, numFeatures)) return undefined;
          return runtime.withArena((arena) => ({
            columns: pick(batch(packRows(arena, [column], numFeatures), runtime)),
          }));
        },
      };
    });
  }
}
