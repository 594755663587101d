// `fit` and `evaluate`.
import { warn } from "@kindling/core/internal";
import type { Model } from "@kindling/pipeline";
import type { Params } from "@kindling/pipeline/internal";
import type { Plan } from "@kindling/sql/internal";
import type { StageTask } from "@kindling/sql/stage-contract";
import { Translation } from "../plan/translation.js";
import type { Message } from "../protocol/messages.js";
import type { Remote } from "../remote.js";
import { blame } from "./blame.js";
import { hasData } from "./models.js";
import { checkEstimator, isServers } from "./refusals.js";
import { noteTraining } from "./summaries.js";
import { bringHome } from "./transfer.js";
import { decodeValue, encodeParams } from "./values.js";

const OPERATORS = { fit: 1, evaluate: 3 };

async function fit(remote: Remote, task: StageTask<Model>, run: Message<"Run">): Promise<Model> {
  const { client, models } = remote;
  const { signal, stage } = task;
  const { model: fitted = {} } = await client.ml({ fit: run }, task);
  if (fitted.warning) warn(`Spark, fitting ${stage.uid}: ${fitted.warning}`);
  const ref = { id: fitted.ref?.id };
  let isNeeded = false;
  try {
    const model = await bringHome(remote, ref, { signal });
    await task.finish?.(model, async <Fact>(name: string) => {
      const fetch = { model: ref, methods: [{ name: "summary" }, { name }] };
      return decodeValue((await client.ml({ fetch }, { signal })).value) as Fact;
    });
    isNeeded = hasData(model);
    if (isNeeded) models.adopt(model, ref);
    noteTraining(model, ref);
    return model;
  } finally {
    if (!isNeeded) await models.free([ref], false);
  }
}

export async function runTask<T>(remote: Remote, task: StageTask<T>, plan: Plan): Promise<T> {
  const stage = task.stage as Params;
  checkEstimator(stage);
  if (!isServers(stage)) return task.local();
  const on = new Translation(remote, { signal: task.signal });
  try {
    const run = {
      stage: { className: stage.className, uid: stage.uid, type: OPERATORS[task.kind] },
      params: encodeParams(stage),
      input: await on.relation(plan),
    };
    if (task.kind === "fit") return (await fit(remote, task as StageTask<never>, run)) as T;
    return decodeValue((await remote.client.ml({ evaluate: run }, task)).value) as T;
  } catch (error) {
    throw blame(error, on.stages, stage);
  }
}
