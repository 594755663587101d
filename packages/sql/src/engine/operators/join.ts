// A hash join. The smaller side is held in a table, and the other streams past it.
import { runtime } from "@kindling/wasm";
import { referencesOf } from "../../analyzer/scalar.js";
import { Scratch } from "../../kernels/scratch.js";
import { Chunk, CHUNK_ROWS, type Ids } from "../chunk.js";
import { filterChunks, type Handler } from "../execution.js";
import type { OperatorOf } from "../operator.js";
import { givesLoneRows, Matcher } from "./join-matching.js";
import { type JoinPlan, planJoin, type Side, withoutCrossProduct } from "./join-planning.js";

/** One input of a join, of which some chunks may have been read ahead. */
class Input {
  readonly ahead: Chunk[] = [];
  rows = 0;
  private readonly rest: AsyncIterator<Chunk>;

  constructor(
    readonly side: Side,
    chunks: AsyncIterable<Chunk>,
    readonly ids: Ids,
  ) {
    this.rest = chunks[Symbol.asyncIterator]();
  }

  /** Whether there was another chunk to read. */
  async readAhead(): Promise<boolean> {
    const next = await this.rest.next();
    if (next.done) return false;
    this.ahead.push(next.value.only(this.ids));
    this.rows += next.value.length;
    return true;
  }

  async *chunks(): AsyncGenerator<Chunk> {
    while (this.ahead.length > 0) yield this.ahead.shift() as Chunk;
    for (let next = await this.rest.next(); !next.done; next = await this.rest.next())
      yield next.value;
  }

  async close(): Promise<void> {
    await this.rest.return?.();
  }
}

/** Reads from whichever side has given fewer rows, until one ends. A short right side always wins. */
async function smallerFirst(left: Input, right: Input): Promise<[Input, Input]> {
  for (;;) {
    const [next, other] = right.rows <= left.rows + CHUNK_ROWS ? [right, left] : [left, right];
    if (!(await next.readAhead())) return [next, other];
  }
}

async function* matchRows(
  operator: OperatorOf<"join">,
  plan: JoinPlan,
  { side, ids, ahead }: Input,
  streamed: Input,
): AsyncGenerator<Chunk> {
  const { type, types } = operator;
  const rows = ahead.length > 0 ? Chunk.concat(ahead.splice(0)).only(ids) : Chunk.nulls(0, types);
  if (rows.length === 0 && (!givesLoneRows(type, streamed.side) || type === "semi")) return;
  const arena = runtime.createArena();
  try {
    const matcher = new Matcher(arena, operator, plan, { side, ids, rows });
    for await (const chunk of streamed.chunks())
      yield* Scratch.across((scratch) => matcher.match(chunk, scratch));
    yield* matcher.finish();
  } finally {
    arena.release();
  }
}

export const join: Handler<"join"> = async function* (original, { ids, conditions }, execution) {
  const operator = withoutCrossProduct(original, conditions, execution.caches);
  const plan = planJoin(operator, conditions);
  const needed = [
    ...referencesOf(
      [...plan.keys.flatMap(({ left, right }) => [left, right]), ...plan.residual, ...plan.after],
      ids,
    ),
  ];
  const [left, right] = (["left", "right"] as const).map((side) => {
    const own = new Set(needed.filter((id) => operator.rightIds.has(id) === (side === "right")));
    return new Input(side, execution.run(operator[side], own, plan.pushed[side]), own);
  });
  try {
    yield* filterChunks(
      execution.paced(matchRows(operator, plan, ...(await smallerFirst(left, right)))),
      plan.after,
    );
  } finally {
    await Promise.all([left.close(), right.close()]);
  }
};
