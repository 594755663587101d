// Running the text given to `spark.sql` on a cluster, whose parser, catalog and functions apply.
// The session's views and settings live in this process, so statements about them take effect here.
import { quoted } from "@kindling/core/internal";
import type { TableSource } from "@kindling/io";
import type { Cluster } from "../engine/engine.js";
import { valueExpression } from "../frame/column.js";
import { DataFrame } from "../frame/data-frame.js";
import { parseStatement } from "../parser/index.js";
import { Deferred, type Plan } from "../plan/plan.js";
import { type SessionState, viewKey } from "./session-state.js";
import { runStatement } from "./statements.js";

const NAME = "(`(?:[^`]|``)+`|\\w+)";
const CREATE_VIEW = new RegExp(
  `^\\s*CREATE\\s+(?:OR\\s+REPLACE\\s+)?TEMP(?:ORARY)?\\s+VIEW\\s+${NAME}`,
  "i",
);

const dotted = (parts: readonly string[]): string => parts.map(quoted).join(".");

function isAboutSession(session: SessionState, text: string): boolean {
  if (!/^\s*(SET|RESET|CLEAR|DROP|CACHE|UNCACHE)\b/i.test(text)) return false;
  try {
    const statement = parseStatement(text);
    if ("name" in statement) return session.views.has(viewKey(dotted(statement.name)));
    return statement.kind !== "set" || statement.value !== undefined;
  } catch {
    // The cluster knows more forms of these statements.
    return false;
  }
}

/** A table or view of the cluster's catalog. Its schema is asked for when it is first needed. */
export function clusterTable(cluster: Cluster, name: readonly string[]): Plan {
  const load = async (): Promise<Plan> => ({
    kind: "alias",
    name: name[name.length - 1],
    input: { kind: "read", source: await cluster.sql(`SELECT * FROM ${dotted(name)}`) },
  });
  return { kind: "deferred", deferred: new Deferred(load) };
}

export async function runOnCluster(
  session: SessionState,
  cluster: Cluster,
  text: string,
  values: readonly (readonly [string | number, unknown])[],
  signal?: AbortSignal,
): Promise<DataFrame> {
  if (typeof text !== "string" || isAboutSession(session, text))
    return runStatement(session, text, values);
  const parameters = new Map(values.map(([key, value]) => [key, valueExpression(value)]));
  const source: TableSource = await cluster.sql(text, parameters, signal);
  const view = CREATE_VIEW.exec(text)?.[1];
  if (view !== undefined) {
    session.views.delete(viewKey(view));
    const made = await cluster.sql(`SELECT * FROM ${view}`);
    session.views.set(viewKey(view), { kind: "read", source: made });
  }
  return new DataFrame(session, { kind: "read", source });
}
