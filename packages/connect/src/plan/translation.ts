import type { StructType } from "@kindling/columns";
import type { Batch } from "@kindling/columns/internal";
import type { Transformer } from "@kindling/pipeline";
import { DataFrame } from "@kindling/sql";
import {
  analyzeFrame,
  matchName,
  type Plan,
  type PlanOf,
  viewsNamedBy,
} from "@kindling/sql/internal";
import type { Relation as Analyzed } from "@kindling/sql/internal";
import type { Watch } from "../client/client.js";
import { applyStage } from "../ml/transform.js";
import type { Message } from "../protocol/messages.js";
import type { Remote } from "../remote.js";
import { ClusterSource } from "./cluster-source.js";
import type { Scope } from "./expressions.js";
import { RULES } from "./relations.js";
import { relationOfRows } from "./upload.js";
import type { Pinned } from "./views.js";

type Relation = Message<"Relation">;

const ids = new WeakMap<Plan, bigint>();
let lastId = 0n;
const idOf = (plan: Plan): bigint => ids.get(plan) ?? (ids.set(plan, ++lastId), lastId);

function inputsOf(plan: Plan): Plan[] {
  if (plan.kind === "deferred") return [plan.deferred.plan as Plan];
  if ("left" in plan) return [plan.left, plan.right];
  return "input" in plan && plan.kind !== "sql" ? [plan.input] : [];
}

/** Some plans and all that they rest on. */
function nodesOf(...roots: Plan[]): Set<Plan> {
  const nodes = new Set(roots);
  for (const node of nodes) for (const input of inputsOf(node)) nodes.add(input);
  return nodes;
}

/** The making of one request: it sends ahead the rows, models and views that its plans need. */
export class Translation {
  /** The stages that its plans apply, one of which an error may come from. */
  readonly stages = new Set<Transformer>();
  private readonly relations = new Map<Plan, Promise<Relation>>();

  constructor(
    readonly remote: Remote,
    readonly watch: Watch = {},
  ) {}

  relation(plan: Plan): Promise<Relation> {
    let relation = this.relations.get(plan);
    if (!relation) this.relations.set(plan, (relation = this.translate(plan)));
    return relation;
  }

  /** The relation of something that the server holds as a view. */
  pinned({ relation, stages }: Pinned): Relation {
    for (const stage of stages) this.stages.add(stage);
    return relation;
  }

  schemaOf(plan: Plan): StructType {
    return new DataFrame(this.remote.session, plan).schema;
  }

  columnsOf(plan: Plan): Analyzed["output"] {
    return analyzeFrame(plan, this.remote.session).output;
  }

  /** The scope of the expressions of a node with these inputs. */
  scope(...inputs: Plan[]): Scope {
    const analyzed = inputs.map((input) => analyzeFrame(input, this.remote.session));
    const reaches = (relation: Analyzed | undefined, name: string): boolean =>
      relation !== undefined &&
      (matchName(relation.output, name).length > 0 || reaches(relation.beneath, name));
    return {
      hasColumn: (name) => analyzed.some((relation) => reaches(relation, name)),
      originOf: (reference) => {
        const { origin } = reference;
        if (!origin) return undefined;
        const columns = analyzed.flatMap(({ output, hidden = [] }) => [...output, ...hidden]);
        const isPlain =
          reference.kind === "column" && matchName(columns, reference.parts[0]).length === 1;
        return isPlain || !nodesOf(...inputs).has(origin) ? undefined : idOf(origin);
      },
    };
  }

  source(plan: PlanOf<"read">): Relation | Promise<Relation> {
    const { source } = plan;
    if (source instanceof ClusterSource && source.owner === this.remote)
      return source.relation(this);
    const columns = source.schema.fields.map((_, position) => position);
    return this.rows(plan, source.schema, () => source.scan({ columns }));
  }

  rows(
    plan: Plan,
    schema: StructType,
    batches: () => Iterable<Batch> | AsyncIterable<Batch>,
  ): Promise<Relation> {
    const { client, uploads } = this.remote;
    return uploads.get(plan, () => relationOfRows(client, schema, batches(), this.watch.signal));
  }

  async query(plan: PlanOf<"sql">): Promise<Relation> {
    const { views, queries } = this.remote;
    const run = (): Promise<Pinned> => views.sql({ text: plan.text }, plan.views, this.watch);
    return this.pinned(await queries.get(plan, run));
  }

  stage(plan: PlanOf<"stage">, input: Relation): Promise<Relation> {
    this.stages.add(plan.stage as Transformer);
    return applyStage(plan, input, this);
  }

  private async translate(plan: Plan): Promise<Relation> {
    // A pause keeps a long chain of nodes off the stack.
    await Promise.resolve();
    const own = async (): Promise<Relation> => {
      const relation = await RULES[plan.kind](plan as never, this);
      const views = plan.kind === "sql" ? undefined : viewsNamedBy(plan);
      return views ? this.pinned(await this.remote.views.bind(relation, views, this)) : relation;
    };
    const relation = await this.remote.caches.through(plan, own, this);
    const common = { planId: idOf(plan) };
    // A node that adds nothing still needs an id of its own.
    const isBorrowed = relation.common !== undefined;
    return isBorrowed
      ? { common, filter: { input: relation, condition: { literal: { boolean: true } } } }
      : { ...relation, common };
  }
}
