import { KindlingError } from "@kindling/core";
import { messageOf, warn } from "@kindling/core/internal";
import { displayPath, fileSystemFor, joinPath } from "@kindling/io/files";
import type { FinishedTrial, Transformer } from "@kindling/pipeline/internal";
import {
  checkedModelName,
  checkedName,
  checkedPath,
  invalid,
  metricsOf,
  textsOf,
} from "./checks.js";
import { storeOf, type TrackingClient } from "./client.js";
import { copyFiles } from "./copy-files.js";
import type { Metric, Run, Tags } from "./entities.js";
import {
  type Batch,
  DESCRIPTION_TAG,
  type NewRun,
  PARENT_TAG,
  type Place,
  type Store,
} from "./store.js";

/** One candidate of a search, with its outcome. */
export type Trial = FinishedTrial;

/** Where `logModel` put a model. */
export interface LoggedModel {
  /** A URL for `load` and `registerModel`. */
  readonly modelUri: string;
  readonly registeredModelVersion?: number;
}

export interface RunDetails {
  readonly runName?: string;
  readonly description?: string;
  readonly tags?: Tags;
}

type Ending = "FINISHED" | "FAILED" | "KILLED";

const ERROR_TAG = "kindling.error";

export function newRun(
  experimentId: string,
  { runName, description, tags }: RunDetails,
  parentRunId?: string,
): NewRun {
  return {
    experimentId,
    runName: checkedName(runName ?? `run-${crypto.randomUUID().slice(0, 6)}`, "a run"),
    startTime: Date.now(),
    tags: textsOf({ ...tags, [DESCRIPTION_TAG]: description, [PARENT_TAG]: parentRunId }, "tag"),
  };
}

/** A run that is being recorded. Its calls take effect in the order in which they are made. */
export class ActiveRun {
  readonly runId: string;
  readonly experimentId: string;
  readonly runName: string;
  readonly #client: TrackingClient;
  readonly #params: Map<string, string>;
  readonly #latest = new Map<string, Metric>();
  #queue: Promise<unknown> = Promise.resolve();
  #ended: Promise<void> | undefined;
  #place: Place | undefined;
  #losesTrials = false;

  /** @internal */
  constructor(
    client: TrackingClient,
    run: Pick<Run, "runId" | "experimentId" | "runName"> & Partial<Run>,
  ) {
    ({ runId: this.runId, experimentId: this.experimentId, runName: this.runName } = run);
    this.#client = client;
    this.#params = new Map(Object.entries(run.params ?? {}));
  }

  /** Whether `end` has been called. */
  get isEnded(): boolean {
    return this.#ended !== undefined;
  }

  /** The client of the store in which it is kept. */
  get client(): TrackingClient {
    return this.#client;
  }

  /** Records a setting, as text. It cannot be changed afterwards. */
  logParam(key: string, value: unknown): Promise<void> {
    return this.logParams({ [key]: value });
  }

  async logParams(values: Readonly<Record<string, unknown>>): Promise<void> {
    const params = textsOf(values, "param");
    await this.#inTurn(async (store) => {
      for (const [key, text] of Object.entries(params)) {
        const known = this.#params.get(key) ?? text;
        if (known === text) continue;
        throw invalid(
          `The param \`${key}\` is already ${known}, and cannot become ${text}. Start another run, or use a tag.`,
        );
      }
      await store.log(this.runId, { params });
      for (const [key, text] of Object.entries(params)) this.#params.set(key, text);
    });
  }

  /** Records a number. Values at several steps make a curve. */
  logMetric(key: string, value: number, step?: number): Promise<void> {
    return this.logMetrics({ [key]: value }, step);
  }

  async logMetrics(values: Readonly<Record<string, number>>, step?: number): Promise<void> {
    const metrics = metricsOf(values, step).map((metric) => {
      // Of two values with one step and time, MLflow keeps the larger as the latest.
      const last = this.#latest.get(metric.key);
      const earliest = last?.step === metric.step ? last.timestamp + 1 : 0;
      const timed = { ...metric, timestamp: Math.max(metric.timestamp, earliest) };
      this.#latest.set(metric.key, timed);
      return timed;
    });
    await this.#log({ metrics });
  }

  /** Sets a label, which can be changed. */
  setTag(key: string, value: Tags[string]): Promise<void> {
    return this.setTags({ [key]: value });
  }

  async setTags(tags: Tags): Promise<void> {
    await this.#log({ tags: textsOf(tags, "tag") });
  }

  /** Keeps text as a file of the run: `run.logText(await chart.toSVG(), "roc.svg")`. */
  logText(text: string, artifactFile: string): Promise<void> {
    return this.logBytes(new TextEncoder().encode(text), artifactFile);
  }

  /** Keeps a value as a JSON file of the run. */
  async logDict(value: unknown, artifactFile: string): Promise<void> {
    const plain = (_: string, inner: unknown): unknown =>
      typeof inner === "bigint" ? String(inner) : inner;
    await this.logText(`${JSON.stringify(value, plain, 2)}\n`, artifactFile);
  }

  /** Keeps bytes as a file of the run. */
  async logBytes(bytes: Uint8Array, artifactFile: string): Promise<void> {
    const path = checkedPath(artifactFile);
    await this.#withArtifacts(({ files, root }) => files.write(joinPath(root, path), bytes));
  }

  /**
   * Copies a file or folder into the run, under its own name.
   * @param artifactPath The folder to put it in.
   */
  async logArtifact(path: string, artifactPath?: string): Promise<void> {
    const above = artifactPath === undefined ? [] : [checkedPath(artifactPath)];
    await this.#withArtifacts(async ({ files, root }) => {
      const source = await fileSystemFor(path);
      const status = await source.status(path);
      if (!status)
        throw new KindlingError("PATH_NOT_FOUND", `Path does not exist: ${displayPath(path)}`);
      await copyFiles(source, status, files, joinPath(root, ...above, checkedPath(status.name)));
    });
  }

  /**
   * Keeps a model in MLflow's layout, and registers it if a name is given. A model is never
   * written over: a second one at `model` goes to `model-2`.
   */
  async logModel(
    model: Transformer,
    artifactPath = "model",
    options: { readonly registeredModelName?: string } = {},
  ): Promise<LoggedModel> {
    const { registeredModelName: name } = options;
    const wanted = checkedPath(artifactPath);
    if (name !== undefined) checkedModelName(name);
    return this.#withArtifacts(async (place) => {
      const { writeModel } = await import("./mlflow-model.js");
      const modelUri = `runs:/${this.runId}/${await writeModel(model, place, wanted, this.runId)}`;
      if (name === undefined) return { modelUri };
      const { version } = await this.#client.createModelVersion(name, modelUri);
      return { modelUri, registeredModelVersion: version };
    });
  }

  /** Records a finished trial as a nested run. A search must go on, so a failure here is only a warning. */
  async logTrial(trial: Trial): Promise<void> {
    const { params, metrics, tags, error, endTime = Date.now(), startTime = endTime } = trial;
    if (this.#losesTrials) return;
    try {
      const details = {
        runName: trial.runName,
        tags: { ...tags, ...(error != null && { [ERROR_TAG]: messageOf(error) }) },
      };
      const run = {
        ...newRun(this.experimentId, details, this.runId),
        startTime: Math.round(startTime),
      };
      const batch = { params: textsOf(params, "param"), metrics: metricsOf(metrics) };
      await this.#inTurn(async (store) => {
        const runId = await store.createRun(run);
        await store.log(runId, batch);
        await store.setStatus(runId, error == null ? "FINISHED" : "FAILED", Math.round(endTime));
      });
    } catch (failure) {
      // Each further trial would wait through the same retries.
      this.#losesTrials = (failure as KindlingError).condition === "CONNECTION_FAILED";
      warn(
        `${this.#losesTrials ? "No more trials are" : "A trial is not"} recorded in the run ${this.runName}: ${messageOf(failure)}`,
      );
    }
  }

  /** Starts a run nested in this one. It does not become the active run. */
  async startChild(details: RunDetails = {}): Promise<ActiveRun> {
    return createRun(this.#client, newRun(this.experimentId, details, this.runId));
  }

  /** Ends the run, once all that was logged has been kept. A second call changes nothing. */
  end(status: Ending = "FINISHED"): Promise<void> {
    if (!["FINISHED", "FAILED", "KILLED"].includes(status)) {
      return Promise.reject(invalid(`A run ends as FINISHED, FAILED or KILLED, not ${status}.`));
    }
    return (this.#ended ??= this.#inTurn((store) =>
      store.setStatus(this.runId, status, Date.now()),
    ));
  }

  #log(batch: Batch): Promise<void> {
    return this.#inTurn((store) => store.log(this.runId, batch));
  }

  #withArtifacts<T>(work: (place: Place) => Promise<T>): Promise<T> {
    return this.#inTurn(async (store) => work((this.#place ??= await store.artifacts(this.runId))));
  }

  #inTurn<T>(work: (store: Store) => Promise<T>): Promise<T> {
    if (this.#ended) {
      const message = `The run ${this.runName} has ended. To add to it, call startRun({ runId }).`;
      return Promise.reject(new KindlingError("INVALID_STATE", message));
    }
    const done = this.#queue.then(async () => work(await storeOf(this.#client)));
    this.#queue = done.catch(() => undefined);
    return done;
  }
}

export async function createRun(client: TrackingClient, run: NewRun): Promise<ActiveRun> {
  return new ActiveRun(client, { ...run, runId: await (await storeOf(client)).createRun(run) });
}

/** Ends a run with what stopped it, which matters more than any failure to say so. */
export async function failRun(run: ActiveRun, error: unknown): Promise<void> {
  const { condition, name } = (error ?? {}) as Partial<KindlingError> & { name?: string };
  const isCancelled = condition === "OPERATION_CANCELED" || (name as string) === "AbortError";
  if (!isCancelled) await run.setTag(ERROR_TAG, messageOf(error)).catch(() => undefined);
  await run
    .end(isCancelled ? "KILLED" : "FAILED")
    .catch((failure: unknown) =>
      warn(`The run ${run.runName} could not be ended: ${messageOf(failure)}`),
    );
}
