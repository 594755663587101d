// How other packages get elements in and out of RDDs in bulk. It imports only types, so that an
// evaluator can use it without pulling in the engine.
import { KindlingError } from "@kindling/core";
import type { SparkSession } from "../session/spark-session.js";
import type { Elements } from "./elements.js";
import type { RDD } from "./rdd.js";
import type { SparkContext } from "./spark-context.js";

/** An RDD's elements, some thousands at a time. The arrays must not be changed. */
export const elementArrays = <T>(rdd: RDD<T>, signal?: AbortSignal): AsyncIterable<readonly T[]> =>
  rdd.elements.arrays(signal);

/** An RDD's elements, if they are in memory or follow from some that are. */
export function elementsNow<T>(rdd: RDD<T>): T[] | undefined {
  const arrays = rdd.elements.now();
  return arrays && ([...arrays].flat() as T[]);
}

/** An RDD whose elements come in arrays. `arrays` is called afresh for each action. */
export const rddOfArrays = <T>(context: SparkContext, arrays: Elements<T>["arrays"]): RDD<T> =>
  context.rddOf({ arrays });

/** An RDD of what a function gives, which is called afresh for each action. */
export const rddOfPromise = <T>(
  context: SparkContext,
  compute: () => Promise<readonly T[]>,
): RDD<T> =>
  rddOfArrays(context, async function* () {
    yield await compute();
  });

/** The session to which a context belongs. */
export const sessionOf = (context: SparkContext): SparkSession => context.session.owner;

/** Refuses anything but an RDD. */
export function checkRdd(input: unknown, task: string, elements: string): void {
  if (typeof (input as Partial<RDD<unknown>> | undefined)?.elements?.arrays === "function") return;
  const advice =
    input instanceof Promise
      ? "It is a promise: await it first."
      : "Make one with df.rdd.map or sc.parallelize.";
  throw new KindlingError("NOT_AN_RDD", `${task} needs an RDD of ${elements}. ${advice}`);
}
