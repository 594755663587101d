// Matching the rows of a join's streamed side with those of the side that is held.
import { takeInts } from "@kindling/columns/internal";
import type { Arena } from "@kindling/wasm";
import type { Evaluator } from "../../analyzer/scalar.js";
import { jointValidity } from "../../functions/map-cells.js";
import { HeldRows } from "../../kernels/held-rows.js";
import { JoinTable, type Pairs } from "../../kernels/join-table.js";
import { compareNumbers, invertMask, Outcome, selectedRows } from "../../kernels/masks.js";
import type { Scratch } from "../../kernels/scratch.js";
import { briefly, Chunk, type Ids, inPieces } from "../chunk.js";
import { compile, compileSelection, type Selection } from "../evaluate.js";
import type { OperatorOf } from "../operator.js";
import type { JoinPlan, Side } from "./join-planning.js";

type Join = OperatorOf<"join">;

/** The side of a join that is held in memory. */
export interface HeldSide {
  readonly side: Side;
  readonly ids: Ids;
  readonly rows: Chunk;
}

const isFilter = (type: Join["type"]): boolean => type === "semi" || type === "anti";

/** Whether rows of a side can be in the result without a partner. */
export const givesLoneRows = (type: Join["type"], side: Side): boolean =>
  type === side || type === "full" || (isFilter(type) && side === "left");

function mark(marks: Uint8Array, rows: Int32Array | undefined): void {
  if (!rows) marks.fill(1);
  else for (let i = 0; i < rows.length; i++) marks[rows[i]] = 1;
}

export class Matcher {
  private readonly table: JoinTable;
  private readonly heldRows: HeldRows;
  private readonly keys: readonly Evaluator[];
  private readonly residual: Selection | undefined;
  private readonly marksStreamed: boolean;
  /** 1 for each held row that has had a match, if that matters. */
  private readonly heldMarks: Uint8Array | undefined;

  constructor(
    arena: Arena,
    private readonly join: Join,
    private readonly plan: JoinPlan,
    private readonly held: HeldSide,
  ) {
    const { side, rows } = held;
    const streamed = side === "left" ? "right" : "left";
    const heldKeys = plan.keys.map((key) => compile(key[side])(rows));
    this.table = new JoinTable(arena, heldKeys, rows.length);
    this.heldRows = new HeldRows(arena, rows);
    this.keys = plan.keys.map((key) => compile(key[streamed]));
    this.residual = plan.residual.length > 0 ? compileSelection(plan.residual) : undefined;
    this.marksStreamed = givesLoneRows(join.type, streamed);
    this.heldMarks = givesLoneRows(join.type, side) ? new Uint8Array(rows.length) : undefined;
  }

  /** The result's rows for a streamed chunk: its pairs, and then its rows that stand alone. */
  *match(chunk: Chunk, scratch: Scratch): Generator<Chunk> {
    const { type, types } = this.join;
    const codes = this.codesOf(chunk, scratch);
    if (isFilter(type) && !this.residual && !this.heldMarks) {
      const outcome = type === "semi" ? Outcome.greater : Outcome.equal;
      const rows = selectedRows(compareNumbers(codes, -1, outcome, scratch), scratch);
      return yield* briefly(chunk.take(rows));
    }
    const marks = this.marksStreamed ? new Uint8Array(chunk.length) : undefined;
    for (const candidates of this.table.pairs(codes, scratch)) {
      const pairs = this.confirmed(chunk, candidates);
      if (marks) mark(marks, pairs[0]);
      if (this.heldMarks) mark(this.heldMarks, pairs[1]);
      // Even no rows give the query a chance to be cancelled.
      yield* briefly(isFilter(type) ? new Chunk(0) : this.rowsOf(chunk, pairs));
    }
    if (!marks) return;
    const lone = this.loneRows(chunk, marks, scratch);
    yield* briefly(this.beside(lone, Chunk.nulls(lone.length, types)));
  }

  /** The held rows that stand alone in the result, once every chunk has been matched. */
  *finish(): Generator<Chunk> {
    if (!this.heldMarks) return;
    const lone = this.loneRows(this.held.rows, this.heldMarks);
    yield* inPieces(this.beside(Chunk.nulls(lone.length, this.join.types), lone));
  }

  private codesOf(chunk: Chunk, scratch: Scratch): Int32Array {
    const keys = this.keys.map((evaluate) => evaluate(chunk, scratch));
    const strict = keys.filter((_, i) => !this.plan.keys[i].nullsMatch);
    return this.table.find(keys, chunk.length, jointValidity(strict, scratch), scratch);
  }

  /** The pairs that meet the conditions other than equal keys. */
  private confirmed(chunk: Chunk, pairs: Pairs): Pairs {
    const kept = this.residual?.(this.rowsOf(chunk, pairs));
    if (!kept) return pairs;
    const [streamed, held] = pairs;
    return [streamed ? takeInts(streamed, kept) : kept, takeInts(held, kept)];
  }

  private rowsOf(chunk: Chunk, [streamed, held]: Pairs): Chunk {
    return this.beside(streamed ? chunk.take(streamed) : chunk, this.heldRows.take(held));
  }

  private beside(streamed: Chunk, held: Chunk): Chunk {
    const { ids } = this.held;
    return Chunk.passing(streamed.length, (id) => (ids.has(id) ? held : streamed));
  }

  private loneRows(chunk: Chunk, marks: Uint8Array, scratch?: Scratch): Chunk {
    return chunk.take(
      selectedRows(this.join.type === "semi" ? marks : invertMask(marks, scratch), scratch),
    );
  }
}
