import type { RowMapping } from "@kindling/sql/stage-contract";

/** Makes one column's value from another's. It gives `undefined` to skip the row. */
export type ValueFunction = (value: unknown) => unknown;

const valueFunctions = new WeakMap<RowMapping["row"], ValueFunction>();

/** The row function of a mapping from one column to one. A scorer calls `apply` with no arrays around it. */
export function eachValue(apply: ValueFunction): RowMapping["row"] {
  const row: RowMapping["row"] = (inputs) => {
    const result = apply(inputs[0]);
    return result === undefined ? null : [result];
  };
  valueFunctions.set(row, apply);
  return row;
}

/** The function that a mapping's row function was made from, if {@link eachValue} made it. */
export const valueFunctionOf = (mapping: RowMapping): ValueFunction | undefined =>
  valueFunctions.get(mapping.row);
