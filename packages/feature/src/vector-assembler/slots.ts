// The attributes of an assembled vector's slots, from those of the columns that go into it.
import { DoubleType, type Metadata, StructField, VectorType } from "@kindling/columns";
import { type VectorColumn, vectorSize } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { quoted } from "@kindling/core/internal";
import { isVector } from "@kindling/linalg/internal";
import {
  accessTo,
  type Attribute,
  type AttributeGroup,
  attributeOf,
  type Dataset,
  groupMetadata,
  groupOf,
  type InputSchema,
  MAX_VECTOR_SIZE,
  NUMERIC,
  settledGroupOf,
  type Slot,
  sourceOf,
} from "@kindling/pipeline/internal";
import { groupAtRow } from "../late-slots.js";

function attributesOf(field: StructField, { size = 0, attributes }: AttributeGroup): Attribute[] {
  const { name, dataType } = field;
  // Spark takes only a column of doubles at its word that it holds categories.
  if (dataType !== VectorType)
    return [{ ...((dataType === DoubleType && attributeOf(field)) || NUMERIC), name }];
  return Array.from({ length: size }, (_, slot) => {
    const attribute = attributes?.[slot] ?? NUMERIC;
    return { ...attribute, name: `${name}_${attribute.name ?? slot}` };
  });
}

/** The group of the vector that joins some columns, each with its own group. */
function joined(parts: readonly (readonly [StructField, AttributeGroup])[]): AttributeGroup {
  const total = parts.reduce((sum, [, { size = 1 }]) => sum + size, 0);
  if (total > MAX_VECTOR_SIZE) {
    const message = `VectorAssembler would make vectors of size ${total}, past the limit of ${MAX_VECTOR_SIZE}.`;
    throw new KindlingError("LIMIT_EXCEEDED", message);
  }
  const lists = parts.map(([field, group]) => attributesOf(field, group));
  const attributes = lists.flat();
  let size = 0;
  const starts = lists.map(({ length }) => (size += length) - length);
  const slot = (index: number): Slot => {
    const part = starts.findLastIndex((start) => start <= index);
    const [field, group] = parts[part];
    return (
      group.slot?.(index - starts[part]) ?? {
        name: attributes[index]?.name ?? "",
        source: sourceOf(field),
      }
    );
  };
  return { size, attributes, slot };
}

/** The size of a column's first vector, if it has one. */
export async function firstVectorSize(dataset: Dataset, name: string): Promise<number | undefined> {
  if (accessTo(dataset).cluster) {
    const vectors = dataset.select(quoted(name)).toDF("vector");
    const [first] = await vectors.na.drop().as<{ vector: { size: number } }>().take(1);
    return first?.vector.size;
  }
  for await (const { length, columns } of accessTo(dataset).batches([name])) {
    const row = columns[0].valid?.indexOf(1) ?? 0;
    if (row >= 0 && row < length) return vectorSize(columns[0] as VectorColumn, row);
  }
  return undefined;
}

async function settle(fields: readonly StructField[], dataset: Dataset): Promise<AttributeGroup> {
  const parts: [StructField, AttributeGroup][] = [];
  for (const field of fields) {
    const group = field.dataType === VectorType ? await settledGroupOf(field) : { size: 1 };
    parts.push([
      field,
      { ...group, size: group.size ?? (await firstVectorSize(dataset, field.name)) },
    ]);
  }
  return joined(parts);
}

/** The slots of the vector that one row's values make, where the schema left some of them open. */
export function slotsOfRow(
  fields: readonly StructField[],
  values: readonly unknown[],
): AttributeGroup {
  const attributes = fields.flatMap((field, i) => {
    const value = values[i];
    if (!isVector(value)) return attributesOf(field, { size: 1 });
    return attributesOf(new StructField(field.name, VectorType), {
      ...groupAtRow(field),
      size: value.size,
    });
  });
  return { size: attributes.length, attributes };
}

/** How many slots a column takes, if the schema says. */
export function widthOf(field: StructField, input: InputSchema): number | undefined {
  if (input.isUnknown(field)) return undefined;
  return field.dataType === VectorType ? groupOf(field).size : 1;
}

export function assembledMetadata(fields: readonly StructField[], input: InputSchema): Metadata {
  if (fields.every((field) => widthOf(field, input) !== undefined)) {
    return groupMetadata(joined(fields.map((field) => [field, groupOf(field)])));
  }
  const { dataset } = input;
  return groupMetadata({}, dataset && (() => settle(fields, dataset)));
}
