import { didYouMean } from "@kindling/core/internal";
import { displayPath, joinPath } from "@kindling/io/files";
import {
  checkedAlias,
  checkedModelName,
  checkedName,
  checkedPath,
  checkedRunId,
  checkedVersion,
  invalid,
  textsOf,
} from "./checks.js";
import type {
  Artifact,
  Experiment,
  Metric,
  ModelVersion,
  RegisteredModel,
  Run,
  Tags,
} from "./entities.js";
import { orderOf } from "./run-order.js";
import { notFound, RUN_FILE, type Store } from "./store.js";
import { openStore, targetOf, type TrackingCredentials } from "./tracking-uri.js";

/** Which runs to find, and in what order. */
export interface RunQuery {
  /** Without it, every experiment is searched. */
  readonly experimentName?: string;
  /** Finds the runs nested in this one, such as its trials. */
  readonly parentRunId?: string;
  /** Such as `metrics.r2 DESC`, `params.maxDepth` or `runName`. The default is the newest first. */
  readonly orderBy?: string;
  readonly maxResults?: number;
}

const byName = (a: { name: string }, b: { name: string }): number =>
  a.name.localeCompare(b.name, "en");

const stores = new WeakMap<TrackingClient, () => Promise<Store>>();

/** A client's store, which is opened on first use. */
export const storeOf = (client: TrackingClient): Promise<Store> =>
  (stores.get(client) as () => Promise<Store>)();

/**
 * Reads runs, and manages the registry.
 * @example
 * const client = new TrackingClient();
 * const [best] = await client.searchRuns({ experimentName: "fares", orderBy: "metrics.r2 DESC" });
 */
export class TrackingClient {
  /** The folder or server that it uses, without any login. */
  readonly trackingUri: string;

  /** @param uri By default, that of `setTrackingUri`. */
  constructor(uri?: string, credentials?: TrackingCredentials) {
    const target = targetOf(uri, credentials);
    let store: Promise<Store> | undefined;
    stores.set(this, () => (store ??= openStore(target)));
    this.trackingUri = displayPath(target.uri);
  }

  /** The experiment with this name, which is made if it is new. */
  async createExperiment(
    name: string,
    options: { readonly tags?: Tags } = {},
  ): Promise<Experiment> {
    return (await storeOf(this)).ensureExperiment(
      checkedName(name, "an experiment"),
      textsOf(options.tags, "tag"),
    );
  }

  async getExperimentByName(name: string): Promise<Experiment | undefined> {
    return (await storeOf(this)).experimentNamed(checkedName(name, "an experiment"));
  }

  /** Every experiment, in name order. */
  async searchExperiments(): Promise<Experiment[]> {
    return (await (await storeOf(this)).experiments()).sort(byName);
  }

  async getRun(runId: string): Promise<Run> {
    return (await storeOf(this)).run(checkedRunId(runId));
  }

  /** Runs, nested ones included. Those that lack what they are ordered by come last. */
  async searchRuns(query: RunQuery = {}): Promise<Run[]> {
    const order = orderOf(query.orderBy ?? "startTime DESC");
    const store = await storeOf(this);
    const found: Run[][] = [];
    for (const id of await this.experimentIdsFor(query))
      found.push(await store.runs(id, query.parentRunId));
    return found.flat().sort(order).slice(0, query.maxResults);
  }

  /** Every value that a metric was given, by step. */
  async getMetricHistory(runId: string, key: string): Promise<Metric[]> {
    const history = await (await storeOf(this)).metricHistory(checkedRunId(runId), key);
    return history.sort((a, b) => a.step - b.step || a.timestamp - b.timestamp);
  }

  /** What is directly in a run's artifacts, or in one of their folders. */
  async listArtifacts(runId: string, path = ""): Promise<Artifact[]> {
    const { files, root } = await (await storeOf(this)).artifacts(checkedRunId(runId));
    const above = path === "" ? [] : [checkedPath(path)];
    if (!(await files.status(joinPath(root, ...above)))?.isDirectory) return [];
    return (await files.list(joinPath(root, ...above)))
      .filter(({ name }) => !/^\..*\.(new|old)$/.test(name))
      .map(({ name, isDirectory, size }) => ({
        path: [...above, name].join("/"),
        isDirectory,
        size: isDirectory ? 0 : size,
      }));
  }

  async readArtifact(runId: string, path: string): Promise<Uint8Array> {
    const { files, root } = await (await storeOf(this)).artifacts(checkedRunId(runId));
    return files.read(joinPath(root, checkedPath(path)));
  }

  /** Removes a run and those nested in it. Models that were registered from it stay. */
  async deleteRun(runId: string): Promise<void> {
    for (const child of await this.searchRuns({ parentRunId: runId }))
      await this.deleteRun(child.runId);
    await (await storeOf(this)).deleteRun(runId);
  }

  /**
   * Registers a logged model as the next version of a name.
   * @param modelUri What `logModel` gave, such as `runs:/<id>/model`.
   */
  async createModelVersion(
    name: string,
    modelUri: string,
    options: { readonly description?: string; readonly tags?: Tags } = {},
  ): Promise<ModelVersion> {
    const [, runId, given] = RUN_FILE.exec(modelUri) ?? [];
    if (!runId) {
      throw invalid(
        "A model is registered by its runs:/ URL. Log it with run.logModel, which gives one.",
      );
    }
    const [store, path] = [await storeOf(this), checkedPath(given)];
    const version = {
      name: checkedModelName(name),
      runId,
      path,
      description: options.description,
      tags: textsOf(options.tags, "tag"),
    };
    if ((await this.listArtifacts(runId, path)).length === 0) {
      throw notFound(`The run ${runId} has no model at \`${path}\`.`);
    }
    return this.getModelVersion(name, await store.createVersion(version));
  }

  /** Every registered model, in name order. */
  async searchRegisteredModels(): Promise<RegisteredModel[]> {
    return (await (await storeOf(this)).models()).sort(byName);
  }

  /** A registered model's versions, the newest first. */
  async searchModelVersions(name: string): Promise<ModelVersion[]> {
    const versions = await (await storeOf(this)).versions(checkedModelName(name));
    return versions.sort((a, b) => b.version - a.version);
  }

  async getModelVersion(name: string, version: number | string): Promise<ModelVersion> {
    const [number, versions] = [checkedVersion(version), await this.searchModelVersions(name)];
    const found = versions.find((candidate) => candidate.version === number);
    if (found) return found;
    const newest = versions.length > 0 ? `The newest is ${versions[0].version}` : "It has none";
    throw notFound(`The model \`${name}\` has no version ${number}. ${newest}.`);
  }

  async getModelVersionByAlias(name: string, alias: string): Promise<ModelVersion> {
    const versions = await this.searchModelVersions(name);
    const found = versions.find(({ aliases }) => aliases.includes(alias));
    if (found) return found;
    const advice = didYouMean(
      alias,
      versions.flatMap(({ aliases }) => aliases),
    );
    throw notFound(
      `The model \`${name}\` has no alias \`${alias}\`.${advice || " Set it with setRegisteredModelAlias."}`,
    );
  }

  /** Points an alias at a version, so that `models:/name@alias` loads it. */
  async setRegisteredModelAlias(
    name: string,
    alias: string,
    version: number | string,
  ): Promise<void> {
    const found = await this.getModelVersion(name, version);
    await (await storeOf(this)).setAlias(name, checkedAlias(alias), found.version);
  }

  async deleteRegisteredModelAlias(name: string, alias: string): Promise<void> {
    await (await storeOf(this)).setAlias(checkedModelName(name), checkedAlias(alias));
  }

  /** Removes a version and its aliases. Its number is not used again. */
  async deleteModelVersion(name: string, version: number | string): Promise<void> {
    await (
      await storeOf(this)
    ).deleteVersion(name, (await this.getModelVersion(name, version)).version);
  }

  private async experimentIdsFor({ experimentName, parentRunId }: RunQuery): Promise<string[]> {
    if (parentRunId !== undefined) return [(await this.getRun(parentRunId)).experimentId];
    const named = experimentName !== undefined && (await this.getExperimentByName(experimentName));
    if (named) return [named.experimentId];
    const all = await this.searchExperiments();
    if (experimentName === undefined) return all.map(({ experimentId }) => experimentId);
    const advice = didYouMean(
      experimentName,
      all.map(({ name }) => name),
    );
    throw notFound(`There is no experiment \`${experimentName}\` in ${this.trackingUri}.${advice}`);
  }
}
