// Running the text given to `spark.sql`.
import { KindlingError } from "@kindling/core";
import { quoted } from "@kindling/core/internal";
import { valueExpression } from "../frame/column.js";
import { DataFrame } from "../frame/data-frame.js";
import type { Bindings } from "../parser/cursor.js";
import { parseStatement } from "../parser/index.js";
import type { Statement } from "../parser/statements.js";
import { Deferred, type Plan } from "../plan/plan.js";
import type { SessionState } from "./session-state.js";

function bindingsOf(
  session: SessionState,
  values: Iterable<readonly [string | number, unknown]>,
): Bindings {
  return {
    parameters: new Map(Array.from(values, ([key, value]) => [key, valueExpression(value)])),
    files(format, path, options = new Map(), schema) {
      const reader = session.owner.read.format(format).options(options);
      const open = async (): Promise<Plan> =>
        (await (schema ? reader.schema(schema) : reader).load(path)).state.plan;
      return { kind: "deferred", deferred: new Deferred(open) };
    },
  };
}

async function analyzed(session: SessionState, plan: Plan): Promise<DataFrame> {
  const frame = new DataFrame(session, plan);
  await frame.state.query();
  return frame;
}

/** Carries out a statement that gives no rows. */
async function command(session: SessionState, statement: Statement): Promise<void> {
  const { catalog, conf } = session.owner;
  if (statement.kind === "clearCache") catalog.clearCache();
  if (statement.kind === "reset") conf.unset(statement.key);
  if (!("name" in statement)) return;
  const name = statement.name.map(quoted).join(".");
  const exists = catalog.tableExists(name);
  if (statement.kind === "createView") {
    if (exists && statement.ifExists === "keep") return;
    session.addView(
      name,
      (await analyzed(session, statement.query)).state,
      statement.ifExists === "replace",
    );
  } else if (statement.kind === "cache") {
    if (statement.query)
      session.addView(name, (await analyzed(session, statement.query)).state, false);
    catalog.cacheTable(name);
    if (!statement.isLazy) await session.owner.table(name).count();
  } else if (exists || !statement.ifExists) {
    catalog.uncacheTable(name);
    if (statement.kind === "dropView") catalog.dropTempView(name);
  }
}

export async function runStatement(
  session: SessionState,
  text: string,
  values: Iterable<readonly [string | number, unknown]>,
): Promise<DataFrame> {
  if (typeof text !== "string")
    throw new KindlingError("PARSE_SYNTAX_ERROR", `SQL must be text, not ${String(text)}.`);
  const spark = session.owner;
  const statement = parseStatement(text, bindingsOf(session, values));
  switch (statement.kind) {
    case "query":
      return analyzed(session, {
        kind: "sql",
        text,
        input: statement.query,
        views: new Map(session.views),
      });
    case "explain":
      return spark.createDataFrame(
        [[(await analyzed(session, statement.query)).state.explanation]],
        "plan string",
      );
    case "describe": {
      const { fields } = (await analyzed(session, statement.query)).schema;
      const rows = fields.map(({ name, dataType, metadata: { comment } }) => [
        name,
        dataType.simpleString,
        typeof comment === "string" ? comment : null,
      ]);
      return spark.createDataFrame(rows, "col_name string, data_type string, comment string");
    }
    case "showViews":
      return spark.catalog
        .listTables()
        .selectExpr("'' AS namespace", "name AS tableName", "isTemporary");
    case "set":
      if (statement.value !== undefined) spark.conf.set(statement.key, statement.value);
      return spark.createDataFrame(
        [
          [
            statement.key,
            spark.conf.get(statement.key, spark.conf.getOption(statement.key) ?? "<undefined>"),
          ],
        ],
        "key string, value string",
      );
    default:
      await command(session, statement);
      return spark.emptyDataFrame;
  }
}
