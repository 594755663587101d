// Operators that add columns to each row.
import { buildColumn, type ColumnVector, valueReader } from "@kindling/columns/internal";
import { runtime } from "@kindling/wasm";
import { idsOf } from "../../analyzer/relation.js";
import { type Evaluator, referencesOf, type Scalar } from "../../analyzer/scalar.js";
import { ownedColumn, Scratch } from "../../kernels/scratch.js";
import type { MappedBatch } from "../../stage-contract.js";
import { compile, keepRows } from "../evaluate.js";
import { type Handler, mapChunks } from "../execution.js";
import type { OperatorOf } from "../operator.js";

/** An evaluator whose steps use a scratch, and whose result can be kept. */
function compileOwned(scalar: Scalar): Evaluator {
  const evaluate = compile(scalar);
  if (scalar.kind !== "computed") return evaluate;
  return (chunk) => Scratch.during((scratch) => ownedColumn(evaluate(chunk, scratch)));
}

export const extend: Handler<"extend"> = ({ input, columns }, { ids, conditions }, execution) => {
  const wanted = [...columns].filter(([id]) => ids.has(id));
  if (wanted.length === 0) return execution.run(input, ids, conditions);
  const passed = [...ids].filter((id) => !columns.has(id));
  const chunks = execution.run(
    input,
    referencesOf(
      wanted.map(([, scalar]) => scalar),
      passed,
    ),
    conditions,
  );
  const added = wanted.map(([id]) => id);
  const evaluators = wanted.map(([, scalar]) => compileOwned(scalar));
  return mapChunks(chunks, (chunk) =>
    chunk.with(
      added,
      evaluators.map((evaluate) => evaluate(chunk)),
    ),
  );
};

function mapRows(
  { mapping, inputs, outputs }: OperatorOf<"stage">,
  columns: readonly ColumnVector[],
  length: number,
): MappedBatch {
  const readers = columns.map((column, i) => valueReader(column, inputs[i].type));
  const results = outputs.map(() => new Array<unknown>(length).fill(null));
  const keep = new Uint8Array(length);
  for (let row = 0; row < length; row++) {
    const values = mapping.row(readers.map((read) => read(row)));
    if (!values) continue;
    keep[row] = 1;
    for (let i = 0; i < results.length; i++) results[i][row] = values[i];
  }
  return { columns: outputs.map(({ type, name }, i) => buildColumn(results[i], type, name)), keep };
}

export const stage: Handler<"stage"> = (operator, { ids, conditions }, execution) => {
  const { input, mapping } = operator;
  const [inputs, outputs] = [idsOf(operator.inputs), idsOf(operator.outputs)];
  if (!mapping.skipsRows && !outputs.some((id) => ids.has(id)))
    return execution.run(input, ids, conditions);
  const needed = new Set([...inputs, ...[...ids].filter((id) => !outputs.includes(id))]);
  return mapChunks(execution.run(input, needed, conditions), (chunk) => {
    const read = inputs.map((id) => chunk.column(id));
    const { columns, keep } =
      mapping.batch?.(read, runtime) ?? mapRows(operator, read, chunk.length);
    const mapped = chunk.with(outputs, columns);
    return keep ? keepRows(mapped, keep) : mapped;
  });
};
