import { KindlingError } from "@kindling/core";
import type { FileSystem } from "@kindling/io/files";
import type {
  Experiment,
  Metric,
  ModelVersion,
  RegisteredModel,
  Run,
  RunStatus,
} from "./entities.js";

export type Texts = Readonly<Record<string, string>>;

/** MLflow keeps these facts about a run as tags, and so does the local store. */
export const PARENT_TAG = "mlflow.parentRunId";
export const DESCRIPTION_TAG = "mlflow.note.content";

/** The URL of something among a run's artifacts: its id, and then the path. */
export const RUN_FILE = /^runs:\/+([^/]+)\/(.+)$/s;

export interface NewRun {
  readonly experimentId: string;
  readonly runName: string;
  readonly startTime: number;
  readonly tags: Texts;
}

export interface Batch {
  readonly params?: Texts;
  readonly metrics?: readonly Metric[];
  readonly tags?: Texts;
}

export interface NewVersion {
  readonly name: string;
  readonly runId: string;
  /** The model's folder among the run's artifacts. */
  readonly path: string;
  readonly description?: string;
  readonly tags: Texts;
}

/** A folder of artifacts, wherever it is kept. */
export interface Place {
  readonly files: Pick<FileSystem, "status" | "list" | "read"> & {
    /** A file appears whole or not at all. */
    write(path: string, content: Uint8Array): Promise<void>;
  };
  readonly root: string;
}

/** Where runs and models are recorded. Names and values have been checked before they get here. */
export interface Store {
  experiments(): Promise<Experiment[]>;
  experimentNamed(name: string): Promise<Experiment | undefined>;
  /** Makes the experiment if it is new, and sets the tags. */
  ensureExperiment(name: string, tags: Texts): Promise<Experiment>;

  createRun(run: NewRun): Promise<string>;
  log(runId: string, batch: Batch): Promise<void>;
  setStatus(runId: string, status: RunStatus, endTime?: number): Promise<void>;
  run(runId: string): Promise<Run>;
  runs(experimentId: string, parentRunId?: string): Promise<Run[]>;
  metricHistory(runId: string, key: string): Promise<Metric[]>;
  artifacts(runId: string): Promise<Place>;
  deleteRun(runId: string): Promise<void>;

  models(): Promise<RegisteredModel[]>;
  /** Makes the registered model if it is new, and gives the version's number. */
  createVersion(version: NewVersion): Promise<number>;
  versions(name: string): Promise<ModelVersion[]>;
  versionFiles(name: string, version: number): Promise<Place>;
  /** Without a version, the alias is removed. */
  setAlias(name: string, alias: string, version?: number): Promise<void>;
  deleteVersion(name: string, version: number): Promise<void>;
}

/** The condition is MLflow's. */
export const notFound = (message: string): KindlingError =>
  new KindlingError("RESOURCE_DOES_NOT_EXIST", message);

/** A run's tags, with the facts that they stand for drawn out of them. */
export function factsIn(all: Texts): Pick<Run, "tags" | "parentRunId" | "description"> {
  const { [PARENT_TAG]: parentRunId, [DESCRIPTION_TAG]: description, ...tags } = all;
  return { tags, ...(parentRunId && { parentRunId }), ...(description && { description }) };
}

/** JSON has no NaN or infinity, so those travel as text. */
export const jsonNumber = (value: number): number | string =>
  Number.isFinite(value) ? value : String(value);

export const aliasesOf = ({ aliases }: RegisteredModel, version: number): string[] =>
  Object.keys(aliases)
    .filter((alias) => aliases[alias] === version)
    .sort();
