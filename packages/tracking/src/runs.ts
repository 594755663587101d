// The run and the experiment that are in force, for programs that do not pass them round.
import type { AsyncLocalStorage } from "node:async_hooks";
import { messageOf, warn } from "@kindling/core/internal";
import { ActiveRun, createRun, failRun, newRun, type RunDetails } from "./active-run.js";
import { invalid } from "./checks.js";
import { storeOf, TrackingClient } from "./client.js";
import type { Experiment, ModelVersion, Tags } from "./entities.js";
import { notFound } from "./store.js";
import { environment } from "./tracking-uri.js";

export interface StartRunOptions extends RunDetails {
  /** Made if it is new. By default it is that of `setExperiment`. */
  readonly experimentName?: string;
  /** Makes it a part of the active run. */
  readonly nested?: boolean;
  /** Goes on with this run instead of making one. */
  readonly runId?: string;
  /** A folder or server for this run alone. */
  readonly trackingUri?: string;
}

let chosenExperiment: string | undefined;
/** The runs that stay active until they are ended, the latest last. */
let open: ActiveRun[] = [];
/** The runs that are active within a function. */
let scopes: AsyncLocalStorage<readonly ActiveRun[]> | undefined;
let scopeCount = 0;

/** Sends later runs to an experiment, which is made if it is new. */
export async function setExperiment(
  name: string,
  options?: { readonly tags?: Tags },
): Promise<Experiment> {
  const experiment = await new TrackingClient().createExperiment(name, options);
  chosenExperiment = name;
  return experiment;
}

/** The run to which validators and AutoML log their trials, if there is one. */
export function activeRun(): ActiveRun | undefined {
  return [...open, ...(scopes?.getStore() ?? [])].findLast((run) => !run.isEnded);
}

/** The run that a launcher, such as `mlflow run`, has made for this program. It is its first run alone. */
function takeGivenRun(): string | undefined {
  const runId = environment("MLFLOW_RUN_ID");
  if (runId) delete process.env.MLFLOW_RUN_ID;
  return runId;
}

async function experimentIdFor(client: TrackingClient, options: StartRunOptions): Promise<string> {
  const name = options.experimentName ?? chosenExperiment ?? environment("MLFLOW_EXPERIMENT_NAME");
  const id = environment("MLFLOW_EXPERIMENT_ID");
  if (name !== undefined || id === undefined)
    return (await client.createExperiment(name ?? "Default")).experimentId;
  if ((await client.searchExperiments()).some(({ experimentId }) => experimentId === id)) return id;
  throw notFound(
    `MLFLOW_EXPERIMENT_ID is ${id}, but ${client.trackingUri} has no such experiment.`,
  );
}

async function begin(options: StartRunOptions): Promise<ActiveRun> {
  if (options.nested) {
    const parent = activeRun();
    if (parent) return parent.startChild(options);
    throw invalid("A nested run needs an active run to be a part of.");
  }
  const client = new TrackingClient(options.trackingUri);
  const runId = options.runId ?? (options.trackingUri === undefined ? takeGivenRun() : undefined);
  if (runId === undefined)
    return createRun(client, newRun(await experimentIdFor(client, options), options));
  const run = new ActiveRun(client, await client.getRun(runId));
  await (await storeOf(client)).setStatus(run.runId, "RUNNING");
  if (options.tags) await run.setTags(options.tags);
  return run;
}

/** A program that runs to its end has finished its runs. */
function endOpenRuns(): void {
  for (const run of open.splice(0).filter(({ isEnded }) => !isEnded)) {
    run
      .end(process.exitCode ? "FAILED" : "FINISHED")
      .catch((error: unknown) => warn(messageOf(error)));
  }
}

function keepActive(run: ActiveRun): void {
  open = [...open.filter(({ isEnded }) => !isEnded), run];
  globalThis.process?.off?.("beforeExit", endOpenRuns).once("beforeExit", endOpenRuns);
}

async function within<T>(run: ActiveRun, body: (run: ActiveRun) => T | Promise<T>): Promise<T> {
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  if (!hooks) return (keepActive(run), body(run));
  const storage = (scopes ??= new hooks.AsyncLocalStorage());
  scopeCount++;
  try {
    return await storage.run([...(storage.getStore() ?? []), run], body, run);
  } finally {
    // Following promises slows them, so it stops with the last run.
    if (--scopeCount === 0) storage.disable();
  }
}

/** Starts a run, which is the active one until its `end` is called or the program ends. */
export function startRun(options?: StartRunOptions): Promise<ActiveRun>;
/**
 * Records a function as a run, which is active within it alone. The run ends as `FINISHED`, as
 * `FAILED` if the function throws, or as `KILLED` if it is cancelled.
 * @example
 * await startRun({ experimentName: "fares" }, async (run) => run.logMetric("r2", await score()));
 */
export function startRun<T>(
  options: StartRunOptions,
  body: (run: ActiveRun) => T | Promise<T>,
): Promise<T>;
export async function startRun<T>(
  options: StartRunOptions = {},
  body?: (run: ActiveRun) => T | Promise<T>,
): Promise<ActiveRun | T> {
  if (typeof options !== "object" || options === null) {
    throw invalid(
      "startRun takes its options first, as in startRun({ runName }, async (run) => …).",
    );
  }
  const run = await begin(options);
  if (!body) return (keepActive(run), run);
  let result: T;
  try {
    result = await within(run, body);
  } catch (error) {
    await failRun(run, error);
    throw error;
  }
  await run.end();
  return result;
}

/**
 * Registers a logged model as the next version of a name.
 * @param modelUri What `logModel` gave, such as `runs:/<id>/model`.
 */
export function registerModel(
  modelUri: string,
  name: string,
  options?: { readonly description?: string; readonly tags?: Tags },
): Promise<ModelVersion> {
  return clientFor(modelUri).createModelVersion(name, modelUri, options);
}

/** The client for a `runs:/` or `models:/` URL. That of the active run's own files is the run's. */
export function clientFor(url: string): TrackingClient {
  const run = activeRun();
  return run && String(url).includes(run.runId) ? run.client : new TrackingClient();
}
