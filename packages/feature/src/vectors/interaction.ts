import { type StructField, VectorType } from "@kindling/columns";
import {
  type ColumnVector,
  denseVectorColumn,
  doublesOf,
  firstNull,
  offsetsOf,
  type VectorColumn,
  vectorAt,
  vectorSize,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { DenseVector } from "@kindling/linalg";
import { isVector } from "@kindling/linalg/internal";
import {
  type Attribute,
  type AttributeGroup,
  attributeOf,
  categoryCount,
  checkUniform,
  describeSlot,
  groupMetadata,
  groupOf,
  inputCols,
  type InputSchema,
  MAX_VECTOR_SIZE,
  NUMERIC,
  outputCol,
  type RowMapping,
  stage,
} from "@kindling/pipeline/internal";
import { conflictingParams } from "../column-pairs.js";
import { describeAtRow, groupAtRow, SlotReader } from "../late-slots.js";
import { present } from "../text/terms.js";
import { columnOf, trimmed } from "../vector-stage.js";
import { VectorWriter } from "../vector-writer.js";

/** One input column, in which each categorical feature stands for an indicator of each category. */
class Factor {
  /** Where each feature's slots start, and then how many there are in all. */
  private readonly starts: Int32Array;

  constructor(
    private readonly column: string,
    private readonly isVector: boolean,
    private readonly features: readonly Attribute[],
  ) {
    this.starts = offsetsOf(features.length, (i) =>
      features[i].type === "nominal" ? Math.max(1, this.categoriesOf(i)) : 1,
    );
  }

  get width(): number {
    return this.starts[this.features.length];
  }

  get attributes(): Attribute[] {
    return this.features.flatMap(({ type, name, values }, i): Attribute[] => {
      const stem = this.isVector ? `${this.column}_${name ?? i}` : (name ?? this.column);
      if (type !== "nominal") return [{ type: "numeric", name: stem }];
      return Array.from({ length: this.starts[i + 1] - this.starts[i] }, (_, category) => ({
        type: "binary",
        name: `${stem}_${values?.[category] ?? category}`,
      }));
    });
  }

  /** The slot and the value of each element that the rows store. */
  encode(rows: VectorColumn): { offsets: Int32Array; slots: Int32Array; values: Float64Array } {
    const { starts } = this;
    checkUniform(rows, this.features.length, "Interaction", this.column);
    const { offsets, sparse, values: source } = trimmed(rows);
    const values = source.slice();
    const slots = new Int32Array(values.length);
    for (let k = 0; k < values.length; k++) {
      const feature = sparse ? sparse.indices[k] : k % this.features.length;
      const count = starts[feature + 1] - starts[feature];
      slots[k] = starts[feature];
      if (count === 1) continue;
      if (!(Number.isInteger(values[k]) && values[k] >= 0 && values[k] < count)) {
        const message = `Interaction met ${values[k]} in ${this.describe(feature)}, which holds the category indices 0 to ${count - 1}.`;
        throw new KindlingError("UNSEEN_CATEGORY", message);
      }
      slots[k] += values[k];
      values[k] = 1;
    }
    return { offsets, slots, values };
  }

  private categoriesOf(feature: number): number {
    const count = categoryCount(this.features[feature]);
    if (count !== undefined) return count;
    throw new KindlingError(
      "INVALID_INPUT_VALUE",
      `Interaction needs the metadata of ${this.describe(feature)} to say how many categories it has.`,
    );
  }

  private describe(feature: number): string {
    return this.isVector
      ? describeSlot(this.column, { attributes: this.features }, feature)
      : `the column \`${this.column}\``;
  }
}

/** @param group Absent for a column of numbers. Slots of which nothing is known count as numeric. */
function factorOf(field: StructField, group?: AttributeGroup): Factor {
  if (!group) return new Factor(field.name, false, [attributeOf(field) ?? NUMERIC]);
  return new Factor(
    field.name,
    true,
    group.attributes ?? new Array<Attribute>(group.size ?? 0).fill(NUMERIC),
  );
}

function sizeOf(factors: readonly Factor[]): number {
  const size = factors.reduce((product, { width }) => product * width, 1);
  if (size <= MAX_VECTOR_SIZE) return size;
  throw new KindlingError(
    "LIMIT_EXCEEDED",
    `Interaction would make vectors of size ${size}, past the limit of ${MAX_VECTOR_SIZE}.`,
  );
}

function productGroup(factors: readonly Factor[]): AttributeGroup {
  const size = sizeOf(factors);
  const joined = (heads: Attribute[], tails: Attribute[]): Attribute[] =>
    heads.flatMap((head) =>
      tails.map((tail) => ({ type: "numeric", name: `${head.name}:${tail.name}` })),
    );
  return { size, attributes: factors.map(({ attributes }) => attributes).reduce(joined) };
}

function interact(
  factors: readonly Factor[],
  columns: readonly VectorColumn[],
  writer: VectorWriter,
): VectorColumn {
  const size = sizeOf(factors);
  const parts = factors.map((factor, i) => factor.encode(columns[i]));
  const widths = factors.map(({ width }) => width);
  const chosen = new Float64Array(parts.length);
  const choose = (row: number, depth: number, slot: number): void => {
    // Spark multiplies from the last column to the first.
    if (depth === parts.length)
      return writer.push(
        slot,
        chosen.reduceRight((product, value) => product * value),
      );
    const { offsets, slots, values } = parts[depth];
    for (let k = offsets[row]; k < offsets[row + 1]; k++) {
      chosen[depth] = values[k];
      choose(row, depth + 1, slot * widths[depth] + slots[k]);
    }
  };
  return writer.column(columns[0].length, (row) => {
    choose(row, 0, 0);
    writer.end(size, "compressed");
  });
}

const asVectors = (column: ColumnVector): VectorColumn =>
  column.kind === "vector" ? column : denseVectorColumn(doublesOf(column), column.length);

/**
 * Makes the product of every choice of one feature from each column. A categorical feature is first
 * made one-hot.
 * @example
 * new Interaction({ inputCols: ["cityIndex", "income"], outputCol: "incomeByCity" });
 */
export class Interaction extends stage(SlotReader, {
  className: "org.apache.spark.ml.feature.Interaction",
  uidPrefix: "interaction",
  params: { inputCols, outputCol },
}) {
  protected get slotColumns(): readonly string[] {
    return this.values.inputCols;
  }

  protected map(input: InputSchema): RowMapping {
    const { inputCols, outputCol } = this.values;
    if (inputCols.length === 0 || new Set(inputCols).size < inputCols.length)
      throw conflictingParams(this, "needs one or more inputCols, and no name twice");
    const fields = inputCols.map((name) => input.field(name, "number", "boolean", "vector"));
    const groups = fields.map((field) =>
      field.dataType === VectorType ? groupOf(field) : undefined,
    );
    const isKnown = fields.every((field, i) =>
      groups[i]
        ? groups[i].size !== undefined && (input.dataset ?? groups[i].attributes)
        : !input.isUnknown(field) && (input.dataset ?? !isUncounted(field)),
    );
    let factors = isKnown ? fields.map((field, i) => factorOf(field, groups[i])) : undefined;
    const output = input.output(
      outputCol,
      VectorType,
      groupMetadata(factors ? productGroup(factors) : {}),
    );
    const writer = new VectorWriter();
    const apply = (columns: VectorColumn[], areVectors: boolean[]): VectorColumn => {
      factors ??= fields.map((field, i) => {
        if (!areVectors[i]) return factorOf(field);
        const { size = vectorSize(columns[i], 0), attributes } = groupAtRow(field);
        return factorOf(field, { size, attributes });
      });
      return interact(factors, columns, writer);
    };
    return {
      inputs: fields.map(({ name }) => name),
      outputs: [describeAtRow(output, () => (factors ? productGroup(factors) : {}))],
      row(values) {
        const vectors = values.map((value, i) =>
          isVector(value)
            ? value
            : new DenseVector([Number(present(value, "Interaction", fields[i].name))]),
        );
        return [vectorAt(apply(vectors.map(columnOf), values.map(isVector)), 0)];
      },
      batch(columns) {
        if (columns.some((column) => column.length === 0 || firstNull(column) >= 0))
          return undefined;
        return {
          columns: [
            apply(
              columns.map(asVectors),
              columns.map(({ kind }) => kind === "vector"),
            ),
          ],
        };
      },
    };
  }
}

/** Whether a column is known to hold categories but not how many, as before its indexer is fitted. */
function isUncounted(field: StructField): boolean {
  const attribute = attributeOf(field);
  return attribute?.type === "nominal" && categoryCount(attribute) === undefined;
}
