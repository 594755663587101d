import { IntegerType } from "@kindling/columns";
import {
  type ColumnVector,
  type IntColumn,
  intColumn,
  takeColumn,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { runtime } from "@kindling/wasm";
import { referencesOf, type Scalar, type SubqueryCall } from "../../analyzer/scalar.js";
import { jointValidity } from "../../functions/map-cells.js";
import { KeyTable } from "../../kernels/key-table.js";
import { type Cell, cellReader, columnOfCells } from "../cells.js";
import { Chunk, inPieces } from "../chunk.js";
import {
  areEqual,
  columnWithId,
  decorrelate,
  type Domain,
  renumbered,
  typesWith,
} from "../decorrelate.js";
import { compile } from "../evaluate.js";
import type { Execution, Handler } from "../execution.js";
import type { Operator } from "../operator.js";
import { compareCells } from "../ordering.js";

const heldRows = (chunk: Chunk, ids: readonly number[]): Operator => ({
  kind: "batches",
  ids,
  batches: () => [{ length: chunk.length, columns: ids.map((id) => chunk.column(id)) }],
});

/** The distinct outer values of some rows, and each row's number among them. */
function domainOf(
  rows: Chunk,
  ids: readonly number[],
  values: readonly Scalar[],
): Domain & { codes: Int32Array; size: number } {
  const all = values.map((value) => compile(value)(rows));
  const { codes, firstRows } = runtime.withArena((arena) =>
    new KeyTable(arena).insert(all, rows.length),
  );
  const columns = [
    columnWithId(undefined, IntegerType),
    ...ids.map((id, i) => columnWithId(id, values[i].type)),
  ];
  const distinct = [
    intColumn(firstRows.map((_, i) => i)),
    ...all.map((column) => takeColumn(column, firstRows)),
  ];
  const columnIds = columns.map(({ id }) => id);
  return {
    operator: heldRows(Chunk.of(firstRows.length, columnIds, distinct), columnIds),
    columns,
    codes,
    size: firstRows.length,
  };
}

/** A subquery's rows, each with the number of the outer values that it belongs to. */
type Results = AsyncIterable<{ owners: Int32Array; columns: ColumnVector[] }>;
/** The subquery's column for some outer rows, given their numbers and the values that IN looks for. */
type Answer = (owners: Int32Array, sought: ColumnVector[]) => ColumnVector;

async function existence(results: Results, size: number): Promise<Answer> {
  const values = new Uint8Array(size);
  for await (const { owners } of results) {
    for (const owner of owners) values[owner] = 1;
    if (size === 1) break;
  }
  return (owners) => takeColumn({ kind: "boolean", length: size, values }, owners);
}

async function onlyValues(results: Results, size: number, { type }: SubqueryCall): Promise<Answer> {
  const cells = new Array<Cell | undefined>(size).fill(undefined);
  for await (const { owners, columns } of results) {
    const read = cellReader(columns[0]);
    owners.forEach((owner, row) => {
      if (cells[owner] !== undefined)
        throw new KindlingError(
          "SCALAR_SUBQUERY_TOO_MANY_ROWS",
          "A subquery that stands for a value gave more than one row.",
        );
      cells[owner] = read(row);
    });
  }
  const column = columnOfCells(
    cells.map((cell) => cell ?? null),
    type,
  );
  return (owners) => takeColumn(column, owners);
}

/** If a row would match but for nulls on either side, neither IN nor NOT IN holds. Spark says false. */
async function membership(results: Results, table: KeyTable, isNegated: boolean): Promise<Answer> {
  const candidates = new Map<number, { whole: Cell[][]; withNulls: Cell[][] }>();
  for await (const { owners, columns } of results) {
    const readers = columns.map(cellReader);
    for (const row of table.insert([intColumn(owners), ...columns], owners.length).firstRows) {
      const own = candidates.get(owners[row]) ?? { whole: [], withNulls: [] };
      candidates.set(owners[row], own);
      const cells = readers.map((read) => read(row));
      // One whole row is enough to know what a lone null gives.
      if (cells.includes(null)) own.withNulls.push(cells);
      else if (cells.length > 1 || own.whole.length === 0) own.whole.push(cells);
    }
  }
  return (owners, sought) => {
    const codes = table.find([intColumn(owners), ...sought], owners.length);
    const complete = jointValidity(sought);
    const readers = sought.map(cellReader);
    const mightMatch = (row: number): boolean => {
      const { whole = [], withNulls = [] } = candidates.get(owners[row]) ?? {};
      const agrees = (cells: Cell[]): boolean =>
        cells.every(
          (cell, i) =>
            cell === null || readers[i](row) === null || compareCells(cell, readers[i](row)) === 0,
        );
      return withNulls.some(agrees) || (complete?.[row] === 0 && whole.some(agrees));
    };
    const values = new Uint8Array(owners.length);
    for (let row = 0; row < owners.length; row++) {
      const isFound = codes[row] >= 0 && (!complete || complete[row] === 1);
      values[row] = Number(isNegated ? !isFound && !mightMatch(row) : isFound);
    }
    return { kind: "boolean", length: owners.length, values };
  };
}

async function* resultsOf(
  { query, columns }: SubqueryCall,
  domain: Domain | undefined,
  execution: Execution,
): Results {
  const key = domain?.columns[0].id;
  const evaluators = columns.map(compile);
  for await (const chunk of execution.run(
    domain ? decorrelate(query, domain) : query,
    referencesOf(columns, key ? [key] : []),
  )) {
    const owners = key ? (chunk.column(key) as IntColumn).values : new Int32Array(chunk.length);
    yield { owners, columns: evaluators.map((evaluate) => evaluate(chunk)) };
  }
}

export const subquery: Handler<"subquery"> = async function* (
  { input, call, id },
  { ids, conditions },
  execution,
) {
  if (!ids.has(id)) return yield* execution.run(input, ids, conditions);
  const needed = referencesOf(
    [call],
    [...ids].filter((other) => other !== id),
  );
  const count = call.captures.length;
  const all = count > 0 ? await execution.gather(input, needed, conditions) : undefined;
  if (count > 0 && !all) return;
  const domain = all && domainOf(all, call.captures, call.args.slice(0, count));
  const sought = call.args.slice(count).map(compile);
  const arena = runtime.createArena();
  try {
    const results = resultsOf(call, domain, execution);
    const size = domain?.size ?? 1;
    const answer = await (call.test === "exists"
      ? existence(results, size)
      : call.test === "scalar"
        ? onlyValues(results, size, call)
        : membership(results, new KeyTable(arena), call.test === "notIn"));
    for await (const chunk of all ? [all] : execution.run(input, needed, conditions)) {
      const column = answer(
        domain?.codes ?? new Int32Array(chunk.length),
        sought.map((evaluate) => evaluate(chunk)),
      );
      yield* inPieces(chunk.with([id], [column]));
    }
  } finally {
    arena.release();
  }
};

/** A lateral join is a plain one, on the number of the left row's outer values. */
export const lateral: Handler<"lateral"> = async function* (operator, { ids }, execution) {
  const { captures, values, rightIds, conditions } = operator;
  const leftIds = [...referencesOf([...values, ...conditions], ids)].filter(
    (id) => !rightIds.has(id),
  );
  const all = await execution.gather(operator.left, new Set(leftIds));
  if (!all) return;
  const domain = domainOf(all, captures, values);
  const [key] = domain.columns;
  const [right, copy] = renumbered(decorrelate(operator.right, domain), key);
  const left = heldRows(all.with([key.id], [intColumn(domain.codes)]), [...leftIds, key.id]);
  const types = typesWith(operator.types, [key, copy]);
  yield* execution.run(
    {
      kind: "join",
      type: operator.type,
      left,
      right,
      types,
      rightIds: new Set([...rightIds, copy.id]),
      conditions: [areEqual(key, copy), ...conditions],
    },
    ids,
  );
};
