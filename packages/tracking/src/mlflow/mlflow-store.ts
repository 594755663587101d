import { KindlingError } from "@kindling/core";
import { joinPath } from "@kindling/io/files";
import type {
  Experiment,
  Metric,
  ModelVersion,
  RegisteredModel,
  Run,
  RunStatus,
} from "../entities.js";
import {
  type Batch,
  jsonNumber,
  type NewRun,
  type NewVersion,
  PARENT_TAG,
  type Place,
  RUN_FILE,
  type Store,
  type Texts,
} from "../store.js";
import type { TrackingCredentials } from "../tracking-uri.js";
import * as messages from "./messages.js";
import { hasCondition, Rest, serverOf } from "./rest.js";
import { placeOf } from "./served-artifacts.js";

/** A batch may hold 1,000 metrics, 100 params or tags, and 1 MB. The longest tag can take 48 kB as JSON. */
const BATCH_SIZES = { metrics: 500, params: 20, tags: 20 };

const ignoring =
  (condition: string) =>
  (error: unknown): undefined => {
    if (hasCondition(error, condition)) return undefined;
    throw error;
  };

/** Runs and models on an MLflow server, through its REST API. */
class MlflowStore implements Store {
  constructor(private readonly rest: Rest) {}

  async experiments(): Promise<Experiment[]> {
    const found = await this.rest.all<messages.ExperimentMessage>(
      "mlflow/experiments/search",
      "experiments",
      "POST",
      {},
    );
    return found.map(messages.experimentOf);
  }

  async experimentNamed(name: string): Promise<Experiment | undefined> {
    const found = await this.get<{ experiment: messages.ExperimentMessage }>(
      "experiments/get-by-name",
      { experiment_name: name },
    ).catch(ignoring("RESOURCE_DOES_NOT_EXIST"));
    if (found?.experiment.lifecycle_stage !== "deleted")
      return found && messages.experimentOf(found.experiment);
    const message = `The experiment \`${name}\` was deleted at ${this.rest.base}. Restore it there, or choose another name.`;
    throw new KindlingError("INVALID_STATE", message);
  }

  async ensureExperiment(name: string, tags: Texts): Promise<Experiment> {
    let experiment = await this.experimentNamed(name);
    if (!experiment) {
      await this.post("experiments/create", { name }).catch(ignoring("RESOURCE_ALREADY_EXISTS"));
      experiment = (await this.experimentNamed(name)) as Experiment;
    }
    for (const pair of messages.pairsOf(tags)) {
      await this.post("experiments/set-experiment-tag", {
        experiment_id: experiment.experimentId,
        ...pair,
      });
    }
    return { ...experiment, tags: { ...experiment.tags, ...tags } };
  }

  async createRun({ experimentId, runName, startTime, tags }: NewRun): Promise<string> {
    const body = {
      experiment_id: experimentId,
      run_name: runName,
      start_time: startTime,
      tags: messages.pairsOf(tags),
    };
    return (await this.post<{ run: messages.RunMessage }>("runs/create", body, true)).run.info
      .run_id;
  }

  async log(runId: string, batch: Batch): Promise<void> {
    const lists = {
      params: messages.pairsOf(batch.params),
      metrics: (batch.metrics ?? []).map((metric) => ({
        ...metric,
        value: jsonNumber(metric.value),
      })),
      tags: messages.pairsOf(batch.tags),
    };
    for (const kind of ["params", "metrics", "tags"] as const) {
      for (let at = 0; at < lists[kind].length; at += BATCH_SIZES[kind]) {
        await this.post("runs/log-batch", {
          run_id: runId,
          [kind]: lists[kind].slice(at, at + BATCH_SIZES[kind]),
        });
      }
    }
  }

  async setStatus(runId: string, status: RunStatus, endTime?: number): Promise<void> {
    await this.post("runs/update", { run_id: runId, status, end_time: endTime });
  }

  async run(runId: string): Promise<Run> {
    return messages.runOf(await this.runMessage(runId));
  }

  async runs(experimentId: string, parentRunId?: string): Promise<Run[]> {
    const filter = parentRunId && `tags.\`${PARENT_TAG}\` = '${parentRunId}'`;
    const request = { experiment_ids: [experimentId], filter };
    const found = await this.rest.all<messages.RunMessage>(
      "mlflow/runs/search",
      "runs",
      "POST",
      request,
    );
    // Pages go by position, so a run that starts meanwhile pushes another onto the next page too.
    return [...new Map(found.map((run) => [run.info.run_id, messages.runOf(run)])).values()];
  }

  async metricHistory(runId: string, key: string): Promise<Metric[]> {
    const request = { run_id: runId, metric_key: key, max_results: 25_000 };
    return (
      await this.rest.all<messages.MetricMessage>(
        "mlflow/metrics/get-history",
        "metrics",
        "GET",
        request,
      )
    ).map(messages.metricOf);
  }

  async artifacts(runId: string): Promise<Place> {
    return placeOf(this.rest, (await this.runMessage(runId)).info.artifact_uri);
  }

  async deleteRun(runId: string): Promise<void> {
    await this.post("runs/delete", { run_id: runId });
  }

  async models(): Promise<RegisteredModel[]> {
    return (
      await this.rest.all<messages.ModelMessage>(
        "mlflow/registered-models/search",
        "registered_models",
        "GET",
        {},
      )
    ).map(messages.modelOf);
  }

  async createVersion({ name, runId, path, description, tags }: NewVersion): Promise<number> {
    const source = joinPath((await this.runMessage(runId)).info.artifact_uri, path);
    await this.post("registered-models/create", { name }).catch(
      ignoring("RESOURCE_ALREADY_EXISTS"),
    );
    const body = { name, source, run_id: runId, description, tags: messages.pairsOf(tags) };
    const made = await this.post<{ model_version: messages.VersionMessage }>(
      "model-versions/create",
      body,
      true,
    );
    return Number(made.model_version.version);
  }

  async versions(name: string): Promise<ModelVersion[]> {
    const found = await this.get<{ registered_model: messages.ModelMessage }>(
      "registered-models/get",
      { name },
    );
    const model = messages.modelOf(found.registered_model);
    // A filter has no escapes, so a name with awkward signs is matched loosely, and then exactly here.
    const pattern = name.replace(/['"\\]/g, "_");
    const filter = `name ${pattern === name ? "=" : "LIKE"} '${pattern}'`;
    const versions = await this.rest.all<messages.VersionMessage>(
      "mlflow/model-versions/search",
      "model_versions",
      "GET",
      { filter },
    );
    return versions
      .filter((version) => version.name === name)
      .map((version) => messages.versionOf(version, model));
  }

  async versionFiles(name: string, version: number): Promise<Place> {
    const { artifact_uri: uri } = await this.get<{ artifact_uri: string }>(
      "model-versions/get-download-uri",
      { name, version },
    );
    const [, runId, path] = RUN_FILE.exec(uri) ?? [];
    if (!runId) return placeOf(this.rest, uri);
    const { files, root } = await this.artifacts(runId);
    return { files, root: joinPath(root, path) };
  }

  async setAlias(name: string, alias: string, version?: number): Promise<void> {
    const method = version === undefined ? "DELETE" : "POST";
    await this.rest.json("mlflow/registered-models/alias", {
      method,
      body: { name, alias, version: version?.toString() },
    });
  }

  async deleteVersion(name: string, version: number): Promise<void> {
    await this.rest.json("mlflow/model-versions/delete", {
      method: "DELETE",
      body: { name, version: String(version) },
    });
  }

  private async runMessage(runId: string): Promise<messages.RunMessage> {
    return (await this.get<{ run: messages.RunMessage }>("runs/get", { run_id: runId })).run;
  }

  private get<T>(path: string, query: Record<string, string | number>): Promise<T> {
    return this.rest.json(`mlflow/${path}`, { query });
  }

  private post<T>(path: string, body: object, isOnce = false): Promise<T> {
    return this.rest.json(`mlflow/${path}`, { method: "POST", body, isOnce });
  }
}

export const openMlflow = (uri: string, credentials?: TrackingCredentials): Store =>
  new MlflowStore(new Rest(...serverOf(uri, credentials)));
