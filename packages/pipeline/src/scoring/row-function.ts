// Runs mappings over one row. All values live in one array: first the row's own, then each output in
// turn. An output that replaces a column has a new slot too, so that an error can show the row's own.
import type { RowMapping } from "@kindling/sql/stage-contract";
import { valueFunctionOf } from "../each-value.js";
import { withSources } from "./blame.js";
import { asKey, readKeys, writeKeys } from "./keys.js";
import { namesOf } from "./pruning.js";
import type { RowInput } from "./row-input.js";

type Row = Record<string, unknown>;

/** An array that the engine need not convert when it gets numbers, then strings. */
const nulls = (length: number): unknown[] => Array.from({ length }, () => null);

/**
 * The function from a row to its outputs, or to `null` if a mapping skips it. Its loops go by index
 * over flat arrays, as they are all that a row costs beside the mappings.
 */
export function rowFunctionOf(
  inputs: readonly RowInput[],
  mappings: readonly RowMapping[],
  outputs: readonly string[],
): (row: object) => Row | null {
  const slots = new Map(inputs.map(({ name }, slot) => [name, slot]));
  const slotOf = (name: string): number => slots.get(name) as number;
  let slotCount = inputs.length;
  const readSlots: number[] = [];
  for (const mapping of mappings) {
    for (const name of mapping.inputs) readSlots.push(slotOf(name));
    for (const name of namesOf(mapping)) slots.set(name, slotCount++);
  }
  const reads = new Int32Array(readSlots);
  const outputSlots = new Int32Array(outputs.map(slotOf));
  const takesNumbers = new Uint8Array(inputs.map((input) => +input.takesNumbers));
  const takesStrings = new Uint8Array(inputs.map((input) => +input.takesStrings));
  const valueFunctions = mappings.map(valueFunctionOf);
  const inputKeys = inputs.map(({ name }) => asKey(name));
  const outputKeys = outputs.map(asKey);
  // A copy of one of these is quicker to fill than an empty array or object.
  const blankValues = nulls(slotCount);
  const blankArguments = mappings.map((mapping) => nulls(mapping.inputs.length));
  const blankRow: Row = Object.fromEntries(outputs.map((name) => [name, null]));

  return (row) => {
    const values = blankValues.slice();
    readKeys(row as Row, inputKeys, values);
    let slot = 0;
    for (; slot < takesNumbers.length; slot++) {
      const value = values[slot];
      if (
        typeof value === "number"
          ? takesNumbers[slot] === 1
          : typeof value === "string" && takesStrings[slot] === 1
      )
        continue;
      values[slot] = inputs[slot].read(row);
    }
    let step = 0;
    try {
      for (let read = 0; step < valueFunctions.length; step++) {
        const apply = valueFunctions[step];
        if (apply !== undefined) {
          if ((values[slot++] = apply(values[reads[read++]])) === undefined) return null;
          continue;
        }
        const mapping = mappings[step];
        const given = blankArguments[step].slice();
        for (let i = 0; i < given.length; i++) given[i] = values[reads[read++]];
        const results = mapping.row(given);
        if (results === null) return null;
        for (let i = 0; i < mapping.outputs.length; i++) values[slot++] = results[i];
      }
    } catch (error) {
      const given = new Map<string, unknown>();
      for (let i = 0; i < inputs.length; i++) given.set(inputs[i].name, values[i]);
      throw withSources(error, mappings.slice(0, step + 1), given);
    }
    const scored = { ...blankRow };
    writeKeys(scored, outputKeys, values, outputSlots);
    return scored;
  };
}
