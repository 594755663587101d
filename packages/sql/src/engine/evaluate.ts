import {
  type BooleanColumn,
  type ColumnVector,
  sliceColumn,
  takeInts,
} from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { type Evaluator, isCheap, type Scalar } from "../analyzer/scalar.js";
import { andMasks, selectedRows } from "../kernels/masks.js";
import { Scratch } from "../kernels/scratch.js";
import { repeatCell } from "./cells.js";
import type { Chunk } from "./chunk.js";

/** Prepares an expression for one run of a query. */
export function compile(scalar: Scalar): Evaluator {
  switch (scalar.kind) {
    case "attribute":
      return (chunk, scratch) => chunk.column(scalar.id, scratch);
    case "constant": {
      let longest: ColumnVector | undefined;
      return ({ length }) => {
        if (!longest || longest.length < length)
          longest = repeatCell(scalar.value, scalar.type, length);
        return sliceColumn(longest, 0, length);
      };
    }
    case "computed":
      return scalar.compile(scalar.args.map(compile));
    default:
      throw new KindlingError(
        "UNSUPPORTED_EXPR_FOR_OPERATOR",
        `${scalar.sql} cannot be used here.`,
      );
  }
}

/** 1 where a condition is true, and 0 where it is false or null. */
export function truthOf(column: ColumnVector, scratch?: Scratch): Uint8Array {
  const { values, valid } = column as BooleanColumn;
  return valid ? andMasks(values, valid, scratch) : values;
}

/** The rows at which a mask holds a one. */
export const keepRows = (chunk: Chunk, mask: Uint8Array): Chunk =>
  mask.includes(0) ? chunk.take(selectedRows(mask)) : chunk;

/** Chooses some rows of a chunk, or gives `undefined` for all of them. */
export type Selection = (chunk: Chunk) => Int32Array | undefined;

/**
 * Chooses the rows that meet every condition. One that could fail sees only the rows that met those
 * before it.
 */
export function compileSelection(conditions: readonly Scalar[]): Selection {
  const stages: Evaluator[][] = [];
  for (const condition of conditions) {
    if (stages.length === 0 || !isCheap(condition)) stages.push([]);
    stages[stages.length - 1].push(compile(condition));
  }
  return (whole) => {
    let rows: Int32Array | undefined;
    for (const stage of stages) {
      const chunk = rows ? whole.take(rows) : whole;
      const kept = Scratch.during((scratch) => {
        const mask = stage
          .map((evaluate) => truthOf(evaluate(chunk, scratch), scratch))
          .reduce((all, truth) => andMasks(all, truth, scratch));
        return mask.includes(0) ? selectedRows(mask) : undefined;
      });
      if (kept) rows = rows ? takeInts(rows, kept) : kept;
    }
    return rows;
  };
}

/** Keeps the rows that meet every condition. */
export function compileFilter(conditions: readonly Scalar[]): (chunk: Chunk) => Chunk {
  const select = compileSelection(conditions);
  return (chunk) => {
    const rows = select(chunk);
    return rows ? chunk.take(rows) : chunk;
  };
}
