import type { DataType } from "@kindling/columns";
import { isNumeric, isSameType, valueReader } from "@kindling/columns/internal";
import { mayMatch } from "../../filters.js";
import type { ScanFilter } from "../../table-source.js";
import { type FileMetadata, Physical, type RowGroup } from "../metadata.js";
import type { StoredLeaf, StoredNode } from "./stored-schema.js";

function boundOf(bytes: Uint8Array | undefined, leaf: StoredLeaf): unknown {
  if (!bytes || (leaf.width > 0 && bytes.length !== leaf.width)) return undefined;
  return valueReader(leaf.convert({ length: 1, bytes: new Uint8Array(bytes) }), leaf.type)(0);
}

/** Whether the order of the stored values, and so their bounds, carries over to the wanted type. */
function keepsOrder({ type, physical }: StoredLeaf, wanted: DataType): boolean {
  // INT96 has no order, and a time of day or a UUID is text only once it is read.
  if (physical === Physical.INT96 || type.typeName === "binary") return false;
  if (type.typeName === "string" && physical !== Physical.BYTE_ARRAY) return false;
  return isSameType(type, wanted) || (isNumeric(type) && type.typeName !== "long");
}

/** False only if a row group's statistics show that none of its rows meets the filter. */
export function mayHoldMatch(
  { columnOrders }: FileMetadata,
  group: RowGroup,
  node: StoredNode | undefined,
  wanted: DataType,
  filter: ScanFilter,
): boolean {
  if (node?.kind !== "leaf" || !keepsOrder(node, wanted)) return true;
  const statistics = group.columns.at(node.index)?.metadata?.statistics;
  if (!statistics) return true;
  if (statistics.nullCount === group.numRows) return false;
  // The newer bounds mean nothing unless the file names an order for them that is known here.
  const order = columnOrders?.at(node.index);
  const ordered = (order?.typeDefined ?? order?.totalOfFloats) ? statistics : {};
  const signed = node.sortsAsSigned ? statistics : {};
  const min = boundOf(ordered.min ?? signed.signedMin, node);
  const max = boundOf(ordered.max ?? signed.signedMax, node);
  if (Number.isNaN(min) || Number.isNaN(max)) return true;
  // Statistics leave NaN out, and Spark counts it as greater than every number.
  const isFloating = node.type.typeName === "float" || node.type.typeName === "double";
  const mayHideNaN = isFloating && statistics.nanCount !== 0;
  return mayMatch(filter, min, mayHideNaN && filter.operator !== "=" ? undefined : max);
}
