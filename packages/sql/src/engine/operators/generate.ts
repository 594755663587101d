import {
  intColumn,
  type ListColumn,
  type StructColumn,
  takeColumn,
} from "@kindling/columns/internal";
import { referencesOf } from "../../analyzer/scalar.js";
import { jointValidity } from "../../functions/map-cells.js";
import { inPieces } from "../chunk.js";
import { compile } from "../evaluate.js";
import type { Handler } from "../execution.js";

/** For each row to be made: the row that it comes from, its element, and the element's position. */
function expand(
  { length, offsets, valid }: ListColumn,
  outer: boolean,
): [Int32Array, Int32Array, Int32Array] {
  const [rows, picks, positions] = [0, 1, 2].map(
    () => new Int32Array(offsets[length] - offsets[0] + length),
  );
  let count = 0;
  for (let row = 0; row < length; row++) {
    const size = valid && !valid[row] ? 0 : offsets[row + 1] - offsets[row];
    for (let k = 0; k < Math.max(size, Number(outer)); k++, count++) {
      rows[count] = row;
      picks[count] = size > 0 ? offsets[row] + k : -1;
      positions[count] = k;
    }
  }
  return [rows.subarray(0, count), picks.subarray(0, count), positions.subarray(0, count)];
}

export const generate: Handler<"generate"> = async function* (
  { input, list, generation, ids: made },
  { ids, conditions },
  execution,
) {
  const { numbered, spread, outer = false } = generation;
  const evaluate = compile(list);
  for await (const chunk of execution.run(
    input,
    referencesOf(
      [list],
      [...ids].filter((id) => !made.includes(id)),
    ),
    conditions,
  )) {
    const lists = evaluate(chunk) as ListColumn;
    const [rows, picks, positions] = expand(lists, outer);
    const elements = takeColumn(lists.elements, picks);
    const columns = spread
      ? (elements as StructColumn).fields.map((field) => ({
          ...field,
          valid: jointValidity([elements, field]),
        }))
      : [elements];
    if (numbered)
      columns.unshift({
        ...intColumn(positions),
        valid: outer ? Uint8Array.from(picks, (pick) => Number(pick >= 0)) : undefined,
      });
    yield* inPieces(chunk.take(rows).with(made, columns));
  }
};
