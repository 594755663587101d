import { IntegerType, type StructField, VectorType } from "@kindling/columns";
import { doublesOf, firstNull, type VectorColumn } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { SparseVector } from "@kindling/linalg";
import {
  arrayOf,
  type Attribute,
  eachValue,
  groupMetadata,
  type InputSchema,
  MAX_VECTOR_SIZE,
  Model,
  model,
  oneRow,
  type RowMapping,
  struct,
} from "@kindling/pipeline/internal";
import { conflictingParams, fittedPairs } from "../column-pairs.js";
import { declaredCategories, numberedCategories } from "./categories.js";
import { params } from "./params.js";

interface Data {
  readonly categorySizes: readonly number[];
}

const MAX_SHARED_VECTORS = 4096;

/** @param slotOf The slot of a row's one. From `size` up, the row is all zeros. */
function oneHotColumn(length: number, size: number, slotOf: (row: number) => number): VectorColumn {
  const offsets = new Int32Array(length + 1);
  const indices = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) {
    const slot = slotOf(row);
    if (slot < size) indices[count++] = slot;
    offsets[row + 1] = count;
  }
  const sparse = { sizes: new Int32Array(length).fill(size), indices: indices.subarray(0, count) };
  return {
    kind: "vector",
    length,
    valid: undefined,
    offsets,
    values: new Float64Array(count).fill(1),
    sparse,
  };
}

/** A fitted {@link OneHotEncoder}. */
export class OneHotEncoderModel extends model(Model<Data>, {
  className: "org.apache.spark.ml.feature.OneHotEncoderModel",
  uidPrefix: "oneHotEncoder",
  params,
  storage: oneRow<Data>(
    struct({ categorySizes: arrayOf(IntegerType) }),
    ({ categorySizes }, saved) => {
      if (categorySizes.some((size) => size < 0 || size > MAX_VECTOR_SIZE)) {
        throw saved.invalid(`a column must have from 0 to ${MAX_VECTOR_SIZE} categories`);
      }
    },
  ),
}) {
  /** How many categories each column had in fitting. */
  get categorySizes(): readonly number[] {
    return this.data.categorySizes;
  }

  protected map(input: InputSchema): RowMapping[] {
    return fittedPairs(this, this.categorySizes.length).map(({ from, to }, i) => {
      const field = input.field(from, "number");
      const attributes = this.slotNames(field, this.categorySizes[i]).map((name): Attribute => ({
        type: "binary",
        name,
      }));
      const size = attributes.length;
      const slotOf = this.slotFinder(field.name, this.categorySizes[i]);
      // Vectors are read-only, so all rows of a category share one.
      const vectors = new Array<SparseVector | undefined>(Math.min(size + 1, MAX_SHARED_VECTORS));
      const remember = (slot: number): SparseVector => {
        const vector =
          slot < size ? new SparseVector(size, [slot], [1]) : new SparseVector(size, [], []);
        if (slot < vectors.length) vectors[slot] = vector;
        return vector;
      };
      return {
        inputs: [field.name],
        outputs: [input.output(to, VectorType, groupMetadata({ attributes }))],
        row: eachValue((value) => {
          if (value === null) return null;
          const slot = slotOf(Number(value));
          return vectors[slot] ?? remember(slot);
        }),
        batch([column]) {
          if (firstNull(column) >= 0) return undefined;
          const indices = doublesOf(column);
          return { columns: [oneHotColumn(column.length, size, (row) => slotOf(indices[row]))] };
        },
      };
    });
  }

  private slotNames(field: StructField, count: number): readonly string[] {
    const { dropLast, handleInvalid } = this.values;
    const declared = declaredCategories(field);
    if (declared && declared.length !== count) {
      throw conflictingParams(
        this,
        `was fitted on ${count} categories, but \`${field.name}\` now has ${declared.length}`,
      );
    }
    const names = [
      ...(declared ?? numberedCategories(count)),
      ...(handleInvalid === "keep" ? ["invalidValues"] : []),
    ];
    if (dropLast && declared && names.length < 2) {
      throw conflictingParams(
        this,
        `needs two or more categories in \`${field.name}\`, or dropLast set to false`,
      );
    }
    return dropLast ? names.slice(0, -1) : names;
  }

  private slotFinder(column: string, count: number): (index: number) => number {
    const keepsInvalid = this.values.handleInvalid === "keep";
    return (index) => {
      if (index >= 0 && index < count) return Math.trunc(index);
      if (keepsInvalid) return count;
      throw new KindlingError(
        "UNSEEN_CATEGORY",
        `The column \`${column}\` holds ${index}, but OneHotEncoder knows only the indices 0 to ${count - 1}. ` +
          'Set its handleInvalid to "keep" to allow others.',
      );
    };
  }
}
