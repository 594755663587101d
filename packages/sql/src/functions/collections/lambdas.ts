// Functions that take a lambda. Its body runs on whole columns, with a row for each element.
import {
  ArrayType,
  BooleanType,
  type DataType,
  IntegerType,
  MapType,
  NullType,
} from "@kindling/columns";
import { isSameType } from "@kindling/columns/internal";
import type { Evaluator, Scalar } from "../../analyzer/scalar.js";
import { type Cell, cellsOf, columnOfCells } from "../../engine/cells.js";
import type { Chunk } from "../../engine/chunk.js";
import { cellKey, compareCells } from "../../engine/ordering.js";
import { cast } from "../casts.js";
import { type Call, type Form, scalar, type ScalarFunction } from "../define.js";
import { arrayType, mapType, meetingType, requireOrderable } from "./arguments.js";
import { type RunLambda, sortEach, testUntil } from "./lockstep.js";
import { type Entries, entryFor, mapOf, mapTypeOf } from "./maps.js";

type Items = readonly Cell[];
/** For each row, the arguments of each call of a lambda. */
type Calls = readonly (readonly Items[])[];

const VARIABLE = "namedlambdavariable()";

/** The comparison that Spark spells out in the name of `array_sort`'s result. */
const USUAL_ORDER =
  "lambdafunction((IF(((# IS NULL) AND (# IS NULL)), 0, (IF((# IS NULL), 1, (IF((# IS NULL), -1, " +
  "(IF((# < #), -1, (IF((# > #), 1, 0)))))))))), #, #)";

class BoundLambda {
  readonly body: Scalar;
  private readonly ids: readonly number[];

  /** @param wanted The type that the body must have. */
  constructor(
    call: Call,
    index: number,
    private readonly types: readonly DataType[],
    wanted?: DataType,
    least = types.length,
  ) {
    const lambda = call.clauses.lambda?.(index, types);
    if (!lambda) throw call.mismatch(index, "a lambda");
    const { ids, body } = lambda;
    if (ids.length < least)
      throw call.error(
        "INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH",
        `needs a lambda with ${least} parameters.`,
      );
    if (wanted && body.type !== NullType && !isSameType(body.type, wanted))
      throw call.error(
        "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
        `needs a lambda that gives ${wanted.simpleString}, not ${body.type.simpleString}.`,
      );
    const sql = call.sqlAs("lambdafunction", [body, ...ids.map(() => VARIABLE)]);
    this.body = { ...cast(body, wanted ?? body.type, call.options), sql };
    this.ids = ids;
  }

  /** The result of each call, row by row. */
  run(evaluate: Evaluator, chunk: Chunk, calls: Calls): Cell[][] {
    const all = calls.flat();
    const owners = new Int32Array(all.length);
    let end = 0;
    calls.forEach(({ length }, row) => owners.fill(row, end, (end += length)));
    const columns = this.ids.map((_, i) =>
      columnOfCells(
        all.map((cells) => cells[i]),
        this.types[i],
      ),
    );
    const results = cellsOf(evaluate(chunk.take(owners).with(this.ids, columns)));
    end = 0;
    return calls.map(({ length }) => results.slice(end, (end += length)));
  }
}

/**
 * The form of a function of some collections and then a lambda.
 * @param answer Gives each row's answer from its collections, which are null if any one is.
 */
function applying(
  call: Call,
  lambda: BoundLambda,
  returns: DataType,
  answer: (rows: readonly (Items | null)[], run: RunLambda) => readonly Cell[],
): Form {
  const compile =
    (evaluators: readonly Evaluator[]): Evaluator =>
    (chunk) => {
      const inputs = evaluators.slice(0, -1).map((evaluate) => cellsOf(evaluate(chunk)));
      const rows = inputs[0].map((_, row) => {
        const collections = inputs.map((cells) => cells[row]);
        return collections.includes(null) ? null : collections;
      });
      const answers = answer(rows, (calls) => lambda.run(evaluators[inputs.length], chunk, calls));
      return columnOfCells(
        rows.map((collections, row) => collections && answers[row]),
        returns,
      );
    };
  const collections = call.args.slice(0, -1);
  return {
    args: [...collections, lambda.body],
    returns,
    nullable: returns === BooleanType || collections.some(({ nullable }) => nullable),
    compile,
  };
}

/**
 * The same where every call is known from the start.
 * @param callsOf The arguments of each call of the lambda, for one row's collections.
 * @param finish That row's answer.
 */
function mapping(
  call: Call,
  lambda: BoundLambda,
  returns: DataType,
  callsOf: (...collections: never[]) => readonly Items[],
  finish: (results: Items, calls: readonly Items[]) => Cell,
): Form {
  return applying(call, lambda, returns, (rows, run) => {
    const calls = rows.map((collections) =>
      collections ? callsOf(...(collections as never[])) : [],
    );
    return run(calls).map((results, row) => finish(results, calls[row]));
  });
}

/** Each row's one array, which is empty in place of a null. */
const arraysOf = (rows: readonly (Items | null)[]): Items[] =>
  rows.map((row) => (row?.[0] ?? []) as Items);

const indexed = (items: Items): Items[] => items.map((item, i) => [item, i]);
const entriesOf = (entries: Entries): Entries => entries;

const elementLambda = (call: Call, wanted?: DataType): BoundLambda =>
  new BoundLambda(call, 1, [arrayType(call).elementType, IntegerType], wanted, 1);
const entryLambda = (call: Call, wanted?: DataType): BoundLambda =>
  new BoundLambda(call, 1, [mapType(call).keyType, mapType(call).valueType], wanted);

const quantifier = (name: string, doc: string, decisive: boolean): ScalarFunction =>
  scalar(`${name}(array, x -> condition)`, doc, (call) =>
    applying(call, elementLambda(call, BooleanType), BooleanType, (rows, run) =>
      testUntil(arraysOf(rows), decisive, run).map((results) =>
        results.includes(decisive) ? decisive : results.includes(null) ? null : !decisive,
      ),
    ),
  );

function folding(call: Call): Form {
  const [array, start] = call.args;
  const merge = new BoundLambda(call, 2, [start.type, arrayType(call).elementType], start.type);
  const finish = call.args.length > 3 ? new BoundLambda(call, 3, [start.type]) : undefined;
  const returns = finish?.body.type ?? start.type;
  const compile =
    ([arrays, starts, merging, finishing]: readonly Evaluator[]): Evaluator =>
    (chunk) => {
      const lists = cellsOf(arrays(chunk)) as (Items | null)[];
      let totals = cellsOf(starts(chunk));
      const advance = (lambda: BoundLambda, evaluate: Evaluator, calls: Calls): void => {
        totals = lambda
          .run(evaluate, chunk, calls)
          .map((results, row) => (results.length > 0 ? results[0] : totals[row]));
      };
      const longest = lists.reduce((most, items) => Math.max(most, items?.length ?? 0), 0);
      for (let k = 0; k < longest; k++)
        advance(
          merge,
          merging,
          lists.map((items, row) => (items && k < items.length ? [[totals[row], items[k]]] : [])),
        );
      if (finish)
        advance(
          finish,
          finishing,
          lists.map((items, row) => (items ? [[totals[row]]] : [])),
        );
      return columnOfCells(
        lists.map((items, row) => items && totals[row]),
        returns,
      );
    };
  const sql = call.sqlAs(call.name, [
    array,
    start,
    merge.body,
    finish?.body ?? `lambdafunction(${VARIABLE}, ${VARIABLE})`,
  ]);
  return {
    args: [array, start, merge.body, ...(finish ? [finish.body] : [])],
    returns,
    sql,
    nullable: true,
    compile,
  };
}

const fold = (name: string): ScalarFunction =>
  scalar(
    `${name}(array, start, merge, [finish])`,
    "Folds an array with `(total, x) -> …`, and may finish with `total -> …`.",
    folding,
  );

function sorting(call: Call): Form {
  const type = arrayType(call);
  if (call.args.length === 1) {
    const nullsLast = (a: Cell, b: Cell): number =>
      a === null || b === null ? compareCells(b, a) : compareCells(a, b);
    const sql = call.sqlAs(call.name, [call.args[0], USUAL_ORDER.replaceAll("#", VARIABLE)]);
    return {
      returns: requireOrderable(call, type),
      sql,
      row: (items: Items) => items.toSorted(nullsLast),
    };
  }
  const lambda = new BoundLambda(call, 1, [type.elementType, type.elementType], IntegerType);
  return applying(call, lambda, type, (rows, run) =>
    sortEach(arraysOf(rows), (pairs) => {
      const orders = run(pairs);
      if (!orders.some((own) => own.includes(null))) return orders;
      throw call.error(
        "COMPARATOR_RETURNS_NULL",
        "has a comparison that gives null, where it must give an int.",
      );
    }),
  );
}

function zippingMaps(call: Call): Form {
  const [first, second] = [mapType(call), mapType(call, 1)];
  const keyType = meetingType(call, first.keyType, second.keyType, "MAP_ZIP_WITH_DIFF_TYPES");
  const lambda = new BoundLambda(call, 2, [keyType, first.valueType, second.valueType]);
  const callsOf = (a: Entries, b: Entries): Items[] => {
    const keys = new Map([...a, ...b].map(([key]) => [cellKey(key), key]));
    return Array.from(keys.values(), (key) => [
      key,
      entryFor(a, key)?.[1] ?? null,
      entryFor(b, key)?.[1] ?? null,
    ]);
  };
  const form = mapping(
    call,
    lambda,
    new MapType(keyType, lambda.body.type),
    callsOf,
    (values, calls) => calls.map(([key], i) => [key, values[i]]),
  );
  return {
    ...form,
    takes: [
      new MapType(keyType, first.valueType),
      new MapType(keyType, second.valueType),
      undefined,
    ],
  };
}

export const lambdas = {
  transform: scalar(
    "transform(array, x -> value)",
    "A result for each element. The lambda may take the index too.",
    (call) => {
      const lambda = elementLambda(call);
      return mapping(
        call,
        lambda,
        new ArrayType(lambda.body.type, lambda.body.nullable),
        indexed,
        (results) => results,
      );
    },
  ),
  filter: scalar(
    "filter(array, x -> condition)",
    "The elements that meet a condition. The lambda may take the index too.",
    (call) =>
      mapping(call, elementLambda(call, BooleanType), arrayType(call), indexed, (results, calls) =>
        calls.filter((_, i) => results[i]).map(([item]) => item),
      ),
  ),
  exists: quantifier("exists", "Whether any element meets the condition.", true),
  forall: quantifier("forall", "Whether every element meets the condition.", false),
  aggregate: fold("aggregate"),
  reduce: fold("reduce"),
  array_sort: scalar(
    "array_sort(array, [compare])",
    "The array in order with nulls last, or by `(a, b) -> …`, which gives an int.",
    sorting,
  ),
  zip_with: scalar(
    "zip_with(a, b, combine)",
    "The result of `(x, y) -> …` for each position, padding with nulls.",
    (call) => {
      const lambda = new BoundLambda(call, 2, [
        arrayType(call).elementType,
        arrayType(call, 1).elementType,
      ]);
      const callsOf = (a: Items, b: Items): Items[] =>
        (a.length > b.length ? a : b).map((_, i) => [a[i] ?? null, b[i] ?? null]);
      return mapping(call, lambda, new ArrayType(lambda.body.type), callsOf, (results) => results);
    },
  ),
  map_filter: scalar(
    "map_filter(map, condition)",
    "The entries for which `(key, value) -> …` holds.",
    (call) =>
      mapping(call, entryLambda(call, BooleanType), mapType(call), entriesOf, (results, entries) =>
        entries.filter((_, i) => results[i]),
      ),
  ),
  transform_keys: scalar(
    "transform_keys(map, change)",
    "The map with new keys from `(key, value) -> …`.",
    (call) => {
      const [lambda, { valueType, valueContainsNull }] = [entryLambda(call), mapType(call)];
      return mapping(
        call,
        lambda,
        mapTypeOf(call, lambda.body.type, valueType, valueContainsNull),
        entriesOf,
        (keys, entries) =>
          mapOf(
            call,
            entries.map(([, value], i) => [keys[i], value]),
          ),
      );
    },
  ),
  transform_values: scalar(
    "transform_values(map, change)",
    "The map with new values from `(key, value) -> …`.",
    (call) => {
      const lambda = entryLambda(call);
      return mapping(
        call,
        lambda,
        new MapType(mapType(call).keyType, lambda.body.type),
        entriesOf,
        (values, entries) => entries.map(([key], i) => [key, values[i]]),
      );
    },
  ),
  map_zip_with: scalar(
    "map_zip_with(a, b, combine)",
    "The result of `(key, x, y) -> …` for each key of either map.",
    zippingMaps,
  ),
};
