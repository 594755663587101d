import { LongType } from "@kindling/columns";
import {
  type ColumnVector,
  concatColumns,
  intColumn,
  takeColumn,
  takeInts,
  withOwnText,
} from "@kindling/columns/internal";
import { type Arena, runtime } from "@kindling/wasm";
import { type AggregateCall, referencesOf } from "../../analyzer/scalar.js";
import { type Accumulator, accumulatorOf } from "../../functions/define-aggregate.js";
import { KeyTable } from "../../kernels/key-table.js";
import { selectedRows } from "../../kernels/masks.js";
import { Scratch } from "../../kernels/scratch.js";
import { repeatCell } from "../cells.js";
import { Chunk, inPieces } from "../chunk.js";
import { compile, truthOf } from "../evaluate.js";
import type { Handler } from "../execution.js";
import type { OperatorOf } from "../operator.js";

/** An aggregate's arguments for a chunk, on the rows that its FILTER keeps. */
interface Arguments {
  readonly rows: Int32Array | undefined;
  readonly length: number;
  readonly columns: readonly ColumnVector[];
}

function compileArguments({
  args,
  filtered,
}: AggregateCall): (chunk: Chunk, scratch: Scratch) => Arguments {
  const evaluators = args.map(compile);
  const condition = filtered ? evaluators.pop() : undefined;
  return (chunk, scratch) => {
    const rows = condition && selectedRows(truthOf(condition(chunk, scratch), scratch));
    const kept = rows ? chunk.take(rows) : chunk;
    return {
      rows,
      length: kept.length,
      columns: evaluators.map((evaluate) => evaluate(kept, scratch)),
    };
  };
}

const pick = (
  codes: Int32Array | undefined,
  rows: Int32Array | undefined,
): Int32Array | undefined => (codes && rows ? takeInts(codes, rows) : codes);

/** The groups of one grouping set, and their running aggregates. */
class Groups {
  private readonly table: KeyTable;
  private readonly keys: ColumnVector[][];
  private readonly running: { accumulator: Accumulator; seen: KeyTable | undefined }[];

  constructor(
    arena: Arena,
    /** The positions of the keys that this set groups by. */
    private readonly members: readonly number[],
    calls: readonly AggregateCall[],
  ) {
    this.table = new KeyTable(arena);
    this.keys = members.map(() => []);
    this.running = calls.map((call) => ({
      accumulator: accumulatorOf(call.aggregation, arena),
      seen: call.distinct ? new KeyTable(arena) : undefined,
    }));
  }

  get count(): number {
    return this.members.length > 0 ? this.table.size : 1;
  }

  add(
    allKeys: readonly ColumnVector[],
    length: number,
    calls: readonly Arguments[],
    scratch: Scratch,
  ): void {
    const codes = this.members.length > 0 ? this.numbersOf(allKeys, length, scratch) : undefined;
    calls.forEach((call, i) => {
      const { accumulator, seen } = this.running[i];
      const groups = pick(codes, call.rows);
      if (!seen) return accumulator.add(groups, call.length, this.count, call.columns);
      const { firstRows } = seen.insert(
        [...(groups ? [intColumn(groups)] : []), ...call.columns],
        call.length,
        scratch,
      );
      accumulator.add(
        pick(groups, firstRows),
        firstRows.length,
        this.count,
        call.columns.map((column) => takeColumn(column, firstRows)),
      );
    });
  }

  /** The values of a key, or `undefined` if this set does not group by it. */
  key(position: number): ColumnVector | undefined {
    const parts = this.keys[this.members.indexOf(position)] as ColumnVector[] | undefined;
    return parts && withOneZero(concatColumns(parts));
  }

  results(): ColumnVector[] {
    return this.running.map(({ accumulator }) => accumulator.finish(this.count));
  }

  private numbersOf(
    allKeys: readonly ColumnVector[],
    length: number,
    scratch: Scratch,
  ): Int32Array {
    const keys = this.members.map((position) => allKeys[position]);
    const { codes, firstRows } = this.table.insert(keys, length, scratch);
    if (firstRows.length > 0)
      keys.forEach((key, i) => this.keys[i].push(withOwnText(takeColumn(key, firstRows))));
    return codes;
  }
}

const withOneZero = (column: ColumnVector): ColumnVector =>
  column.kind === "double"
    ? { ...column, values: column.values.map((value) => value + 0) }
    : column;

type Aggregate = OperatorOf<"aggregate">;

function resultOf(
  { groups, grouping }: Aggregate,
  state: Groups,
  ids: readonly number[],
  set: number,
): Chunk {
  const { count } = state;
  const keys = groups.map(({ scalar }, i) => state.key(i) ?? repeatCell(null, scalar.type, count));
  const chunk = Chunk.of(
    count,
    [...groups.map(({ id }) => id), ...ids],
    [...keys, ...state.results()],
  );
  return grouping
    ? chunk.with([grouping.id], [repeatCell(grouping.sets[set].mask, LongType, count)])
    : chunk;
}

export const aggregate: Handler<"aggregate"> = async function* (operator, { ids }, execution) {
  const { input, groups, aggregates, grouping, seeds } = operator;
  const wanted = [...aggregates.keys()].filter((id) => ids.has(id));
  const calls = wanted.map((id) => aggregates.get(id) as AggregateCall);
  const scalars = groups.map(({ scalar }) => scalar);
  const [keys, args] = [scalars.map(compile), calls.map(compileArguments)];
  const results = await runtime.withArena(async (arena) => {
    const sets = (grouping?.sets ?? [{ omitted: [] as number[] }]).map(
      ({ omitted }) =>
        new Groups(
          arena,
          [...groups.keys()].filter((i) => !omitted.includes(i)),
          calls,
        ),
    );
    let isEmpty = true;
    const add = (chunk: Chunk, evaluators: typeof args): void =>
      Scratch.during((scratch) => {
        const given = evaluators.map((evaluate) => evaluate(chunk, scratch));
        const columns = keys.map((evaluate) => evaluate(chunk, scratch));
        for (const set of sets) set.add(columns, chunk.length, given, scratch);
        isEmpty = false;
      });
    if (seeds)
      for await (const chunk of execution.run(seeds, referencesOf(scalars))) add(chunk, []);
    for await (const chunk of execution.run(input, referencesOf([...scalars, ...calls])))
      add(chunk, args);
    return isEmpty && groups.length > 0
      ? []
      : sets.map((set, i) => resultOf(operator, set, wanted, i));
  });
  for (const result of results) yield* inPieces(result);
};
