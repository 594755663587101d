import type { StructType } from "@kindling/columns";
import type { Batch } from "@kindling/columns/internal";
import { KindlingError, type ProgressOptions } from "@kindling/core";
import { Monitor, quoted } from "@kindling/core/internal";
import type { TableSource } from "@kindling/io";
import type { Model, Transformer } from "@kindling/pipeline";
import type { Params } from "@kindling/pipeline/internal";
import { DataFrame } from "@kindling/sql";
import type { Cluster, Expression, Query } from "@kindling/sql/internal";
import type { StageReference } from "@kindling/sql/stage-contract";
import { fetchOf, methodOf } from "./ml/methods.js";
import { checkTransformer, stagesIn } from "./ml/refusals.js";
import { answerFromCluster } from "./ml/summaries.js";
import { decodeValue } from "./ml/values.js";
import { ClusterSource } from "./plan/cluster-source.js";
import { schemaOf } from "./plan/download.js";
import { encodeExpression, NO_COLUMNS } from "./plan/expressions.js";
import type { Translation } from "./plan/translation.js";
import type { Pinned } from "./plan/views.js";
import { Once } from "./once.js";
import type { Remote } from "./remote.js";

/** More labels or folds than this are a mistake, and not worth bringing over. */
const MOST_CATEGORIES = 100_000;

/** What DataFrames and stages ask of a cluster, beyond running plans. */
export class ConnectCluster implements Cluster {
  private readonly answers = new Once<object, Pinned>();

  constructor(private readonly remote: Remote) {}

  async sql(
    text: string,
    parameters: ReadonlyMap<string | number, Expression> = new Map(),
    signal?: AbortSignal,
  ): Promise<TableSource> {
    const { client, views, session } = this.remote;
    const given = [...parameters].map(([key, value]) => {
      return { key, value: encodeExpression(value, NO_COLUMNS) };
    });
    const named = given.flatMap(({ key, value }) =>
      typeof key === "string" ? { key, value } : [],
    );
    const positional = given.flatMap(({ key, value }) => (typeof key === "number" ? value : []));
    const result = await views.sql({ text, named, positional }, session.views, { signal });
    const schema = await schemaOf(client, result.relation, signal);
    return new ClusterSource(this.remote, schema, (on) => on.pinned(result));
  }

  tail({ plan }: Query, count: number): TableSource {
    const { schema } = new DataFrame(this.remote.session, plan);
    return new ClusterSource(this.remote, schema, async (on) => ({
      tail: { input: await on.relation(plan), count: Math.min(count, 2 ** 31 - 1) },
    }));
  }

  inputFiles({ plan }: Query): Promise<string[]> {
    return this.remote.request(undefined, async (on) => {
      const request = { inputFiles: { plan: { relation: await on.relation(plan) } } };
      return [...((await this.remote.client.analyze(request)).inputFiles?.values ?? [])];
    });
  }

  checkStage(stage: StageReference): void {
    checkTransformer(stage as Transformer);
  }

  value<T>(model: StageReference, method: string, args: readonly unknown[]): Promise<T> {
    return this.remote.request(undefined, async (on) => {
      const fetch = await fetchOf(model as Model, [await methodOf(method, args, on)], on);
      return decodeValue((await this.remote.client.ml({ fetch })).value) as T;
    });
  }

  frame(
    schema: StructType,
    call: { model?: StageReference; method: string; args: readonly unknown[] },
    options: ProgressOptions = {},
  ): DataFrame {
    const { model, method, args } = call;
    // The server does much of such a method's work as it analyzes the call, so that happens once.
    const answer = async (outer: Translation): Promise<Pinned> => {
      const monitor = new Monitor(method, options);
      const signal = options.signal ?? outer.watch.signal;
      const watch = { signal, report: (done: number, total: number) => monitor.step(done, total) };
      const pinned = await this.remote.request(watch, async (on) => {
        const fetch = await fetchOf(model as Model, [await methodOf(method, args, on)], on);
        const relation = { toDF: { input: { ml: { fetch } }, names: schema.fieldNames } };
        return this.remote.views.pin(relation, on.stages, watch);
      });
      monitor.finish();
      return pinned;
    };
    const source = new ClusterSource(this.remote, schema, async (on) =>
      on.pinned(await this.answers.get(call, () => answer(on))),
    );
    return new DataFrame(this.remote.session, { kind: "read", source });
  }

  async distinct(frame: DataFrame, column: string, signal?: AbortSignal): Promise<Batch[]> {
    const values = frame.select(quoted(column)).distinct();
    const batch = await values.limit(MOST_CATEGORIES + 1).state.all(signal);
    if (batch.length <= MOST_CATEGORIES) return batch.length > 0 ? [batch] : [];
    const message = `\`${column}\` should hold a few categories, but has more than ${MOST_CATEGORIES} distinct values.`;
    throw new KindlingError("INVALID_INPUT_VALUE", message);
  }

  summarize(summary: { readonly predictions: DataFrame }): void {
    answerFromCluster(this.remote, summary);
  }

  release(model: StageReference, estimator: StageReference): Promise<void> {
    const [fitted, given] = [model, estimator].map((stage) => stagesIn(stage as Params));
    return this.remote.models.release(fitted, given);
  }
}
