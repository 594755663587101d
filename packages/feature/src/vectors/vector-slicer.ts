import { KindlingError } from "@kindling/core";
import { didYouMean } from "@kindling/core/internal";
import {
  arrayParam,
  type AttributeGroup,
  groupOf,
  inputCol,
  type InputSchema,
  intParam,
  isDeferred,
  outputCol,
  type RowMapping,
  settledGroupOf,
  stage,
  stringParam,
} from "@kindling/pipeline/internal";
import { conflictingParams } from "../column-pairs.js";
import { describeAtRow, groupAtRow, SlotReader } from "../late-slots.js";
import { inputField, mapVectors } from "../vector-stage.js";
import { slicing } from "./slicing.js";

const distinct = {
  default: [],
  rule: {
    words: "with no repeats",
    holds: (items: readonly unknown[]) => new Set(items).size === items.length,
  },
};

const params = {
  inputCol,
  outputCol,
  indices: arrayParam<number>(
    intParam("The positions of features to keep. They come first.", { min: 0 }),
    distinct,
  ),
  names: arrayParam<string>(
    stringParam("The names of features to keep, as the column's metadata has them."),
    distinct,
  ),
};

const tooShort = (column: string, slot: number, size: number): KindlingError =>
  new KindlingError(
    "VECTOR_SIZE_MISMATCH",
    `VectorSlicer is set to keep feature ${slot} of \`${column}\`, which has only ${size} features.`,
  );

const slicer = (slots: readonly number[], column: string): ReturnType<typeof slicing> =>
  slicing(slots, (slot, size) => tooShort(column, slot, size));

/**
 * Keeps some of a vector's features, chosen by position or by name.
 * @example
 * new VectorSlicer({ inputCol: "all", outputCol: "features", names: ["age", "income"] });
 */
export class VectorSlicer extends stage(SlotReader, {
  className: "org.apache.spark.ml.feature.VectorSlicer",
  uidPrefix: "vectorSlicer",
  params,
}) {
  protected get slotColumns(): readonly string[] {
    return this.values.names.length > 0 ? [this.values.inputCol] : [];
  }

  protected map(input: InputSchema): RowMapping {
    const { indices, names } = this.values;
    const size = indices.length + names.length;
    if (size === 0)
      throw conflictingParams(this, "needs indices or names to choose at least one feature");
    const field = inputField(this, input);
    const sliced = (group: AttributeGroup): AttributeGroup => {
      const slots = this.slotsIn(group, field.name);
      const { attributes } = group;
      return { size, attributes: attributes && slots.map((slot) => attributes[slot]) };
    };
    let slice: ReturnType<typeof slicer> | undefined;
    const mapping = mapVectors(this, input, {
      // Without a DataFrame, the names may be still to come.
      output: input.dataset || groupOf(field).attributes ? sliced(groupOf(field)) : { size },
      settle: isDeferred(field) ? async () => sliced(await settledGroupOf(field)) : undefined,
      apply: (column) =>
        (slice ??= slicer(this.slotsIn(groupAtRow(field), field.name), field.name))(column),
    });
    describeAtRow(mapping.outputs[0], () => sliced(groupAtRow(field)));
    return mapping;
  }

  private slotsIn({ size = Infinity, attributes = [] }: AttributeGroup, column: string): number[] {
    const { indices, names } = this.values;
    const outside = indices.find((slot) => slot >= size);
    if (outside !== undefined) throw tooShort(column, outside, size);
    if (names.length === 0) return [...indices];
    const known = new Map(
      attributes.flatMap(({ name }, slot) => (name === undefined ? [] : [[name, slot] as const])),
    );
    const named = names.map((name) => {
      const slot = known.get(name);
      if (slot !== undefined && !indices.includes(slot)) return slot;
      if (slot !== undefined)
        throw conflictingParams(this, `has \`${name}\` in names and, as ${slot}, in indices`);
      const hint =
        known.size > 0
          ? didYouMean(name, [...known.keys()], 3)
          : " Its metadata names none; VectorAssembler gives names.";
      throw new KindlingError(
        "UNRESOLVED_COLUMN.WITH_SUGGESTION",
        `The column \`${column}\` has no feature named \`${name}\`.${hint}`,
      );
    });
    return [...indices, ...named];
  }
}
