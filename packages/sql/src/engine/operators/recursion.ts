import { KindlingError } from "@kindling/core";
import { inPieces } from "../chunk.js";
import type { Handler } from "../execution.js";

const MAX_RECURSION_LEVELS = 100;
const MAX_RECURSION_ROWS = 1_000_000;

/** Runs the step on the rows that it last gave, until it gives none. */
export const recursion: Handler<"recursion"> = async function* (
  { input, step, previous: table },
  _,
  execution,
) {
  const ids = new Set(table.ids);
  let rows = await execution.gather(input, ids);
  for (let [level, total] = [1, 0]; rows; level++) {
    if (level > MAX_RECURSION_LEVELS) {
      throw new KindlingError(
        "RECURSION_LEVEL_LIMIT_EXCEEDED",
        `A recursive table has not ended after ${MAX_RECURSION_LEVELS} steps.`,
      );
    }
    if ((total += rows.length) > MAX_RECURSION_ROWS) {
      throw new KindlingError(
        "RECURSION_ROW_LIMIT_EXCEEDED",
        `A recursive table has grown past ${MAX_RECURSION_ROWS} rows.`,
      );
    }
    yield* inPieces(rows);
    rows = await execution.binding(table, rows).gather(step, ids);
  }
};

export const previous: Handler<"previous"> = (operator, _, execution) =>
  execution.paced(execution.boundRows(operator));
