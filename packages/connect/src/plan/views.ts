// The server resolves the names in a plan anew for every request, while a DataFrame must keep the
// meaning that it had. So a table or a query's result is pinned: stored, once analyzed, as a
// temporary view of a name of its own, which goes when nothing here refers to it any more.
import { quoted } from "@kindling/core/internal";
import type { Transformer } from "@kindling/pipeline";
import type { Plan } from "@kindling/sql/internal";
import type { Watch } from "../client/client.js";
import type { Message } from "../protocol/messages.js";
import type { Remote } from "../remote.js";
import { callOf, columnOf, textLiteral } from "./literals.js";
import { Translation } from "./translation.js";

type Relation = Message<"Relation">;

/** A relation whose meaning is fixed, and the stages that it applies. */
export interface Pinned {
  readonly relation: Relation;
  readonly stages: readonly Transformer[];
}

const PREFIX = "kindling_frame_";
const GLOBAL = "global_temp.";
const IS_QUERY = /^[\s(]*SELECT\b/i;
const LISTS_VIEWS = /^\s*SHOW\s+(TABLES|VIEWS)\b/i;

const uniqueName = (): string => PREFIX + crypto.randomUUID().replaceAll("-", "");

/** The session's views, as the server has them. */
export class Views {
  private readonly published = new Set<string>();
  private readonly unused = new FinalizationRegistry<string>((name) => {
    this.drop(name).catch(() => undefined);
  });
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly remote: Remote) {}

  async pin(input: Relation, stages: Iterable<Transformer>, watch?: Watch): Promise<Pinned> {
    const name = uniqueName();
    await this.create(name, input, watch);
    const read = { table: { text: name } };
    this.unused.register(read, name);
    return { relation: { read }, stages: [...stages] };
  }

  /** Runs a statement in which names stand for `views`, and then for the server's own tables. */
  sql(sql: Message<"Sql">, views: ReadonlyMap<string, Plan>, watch?: Watch): Promise<Pinned> {
    const { text = "" } = sql;
    const named = [...views].filter(([key]) => LISTS_VIEWS.test(text) || mentions(text, key));
    return this.withViews(new Map(named), watch, async (stages) => {
      const command = { sql: { input: { sql } } };
      const done = IS_QUERY.test(text) ? {} : await this.remote.client.run({ command }, watch);
      const rows = done.sql?.relation?.local;
      if (!rows) return this.pin({ sql }, stages, watch);
      const relation = { local: { data: rows.data } };
      const listed = LISTS_VIEWS.exec(text)?.[1].toLowerCase();
      if (!listed) return { relation, stages: [] };
      const name = columnOf(listed === "tables" ? "tableName" : "viewName");
      const condition = callOf("not", callOf("startswith", name, textLiteral(PREFIX)));
      return { relation: { filter: { input: relation, condition } }, stages: [] };
    });
  }

  /** Gives the subqueries in a relation's expressions the views that they name. */
  bind(relation: Relation, views: ReadonlyMap<string, Plan>, on: Translation): Promise<Pinned> {
    const current = this.remote.session.views;
    // Pinning hides the aliases beneath, so it is only for a view that has been replaced since.
    const isCurrent = [...views].every(([key, view]) => current.get(key) === view);
    return this.withViews(views, on.watch, async (stages) =>
      isCurrent ? { relation, stages: [...stages] } : this.pin(relation, stages, on.watch),
    );
  }

  /** Global views outlive a session, unless they are dropped. */
  async close(): Promise<void> {
    for (const key of this.published) if (key.startsWith(GLOBAL)) await this.drop(key);
  }

  private async withViews<T>(
    views: ReadonlyMap<string, Plan>,
    watch: Watch | undefined,
    work: (stages: Iterable<Transformer>) => Promise<T>,
  ): Promise<T> {
    const kept = new Set(this.remote.session.views.keys());
    const translation = new Translation(this.remote, watch);
    const relations = new Map<string, Relation>();
    for (const [key, plan] of views) {
      await this.remote.settle(plan);
      relations.set(key, await translation.relation(plan));
    }
    const act = async (): Promise<T> => {
      for (const key of this.published) if (!kept.has(key)) await this.drop(key);
      for (const [key, relation] of relations) {
        await this.create(key, relation, watch);
        this.published.add(key);
      }
      return work(translation.stages);
    };
    // Two statements may mean different things by one name, so they take turns.
    return (this.turn = this.turn.then(act, act));
  }

  private async create(key: string, rows: Relation, watch?: Watch): Promise<void> {
    // Dropping or replacing a view uncaches every plan that equals it. This makes it equal none,
    // and the optimizer removes it.
    const condition = callOf("isnotnull", textLiteral(uniqueName()));
    const isGlobal = key.startsWith(GLOBAL);
    const name = quoted(isGlobal ? key.slice(GLOBAL.length) : key);
    const createView = {
      input: { filter: { input: rows, condition } },
      name,
      isGlobal,
      replace: true,
    };
    await this.remote.client.run({ command: { createView } }, watch);
  }

  private async drop(key: string): Promise<void> {
    const catalog = key.startsWith(GLOBAL)
      ? { dropGlobalView: { text: key.slice(GLOBAL.length) } }
      : { dropTempView: { text: key } };
    await this.remote.client.run({ relation: { catalog } });
    this.published.delete(key);
  }
}

/** Whether a view's name occurs in some SQL as a word. */
function mentions(text: string, key: string): boolean {
  const name = key.slice(key.lastIndexOf(".") + 1).replace(/[^\p{L}\p{N}_]/gu, ".+");
  return new RegExp(`(?<![\\p{L}\\p{N}_])${name}(?![\\p{L}\\p{N}_])`, "isu").test(text);
}
