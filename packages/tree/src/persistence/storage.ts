import { DoubleType, IntegerType, StringType } from "@kindling/columns";
import {
  fromJson,
  metadataOf,
  type ModelStorage,
  type Params,
  type SavedStage,
  struct,
  toJson,
} from "@kindling/pipeline/internal";
import { assembleAll, type TreeShape } from "../structure/assemble.js";
import { Ensemble } from "../structure/ensemble.js";
import { nodeSchema, nodeTable } from "./node-table.js";

/** What the trees' statistics are. A boosted classifier is made of regression trees. */
type TreeKind = "classification" | "regression";

const NODE_OPTIONS = { optional: ["rawCount"] };
const ensembleNodeSchema = struct({ treeID: IntegerType, nodeData: nodeSchema });
const memberSchema = struct({ treeID: IntegerType, metadata: StringType, weights: DoubleType });

export function countIn(saved: SavedStage, key: string): number {
  const count = saved.metadata[key];
  if (typeof count === "number" && count >= 1 && count === (count | 0)) return count;
  throw saved.invalid(`its ${key} is ${toJson(count)}, not a whole number from 1 up`);
}

function shapeOf(saved: SavedStage, kind: TreeKind): TreeShape & { numClasses?: number } {
  const numClasses = kind === "classification" ? countIn(saved, "numClasses") : undefined;
  return {
    rootId: 0,
    numFeatures: countIn(saved, "numFeatures"),
    numClasses,
    numStats: numClasses ?? 3,
  };
}

const sizesOf = ({ numFeatures, numClasses }: Ensemble): Record<string, number> =>
  numClasses > 0 ? { numFeatures, numClasses } : { numFeatures };

/** A decision tree is one table of nodes. */
export function treeStorage(kind: TreeKind): ModelStorage<Ensemble, unknown> {
  return {
    write: (data) => ({
      metadata: sizesOf(data),
      tables: { data: nodeTable(data.trees, nodeSchema) },
    }),
    async read(saved) {
      const invalid = (reason: string): Error => saved.invalid(reason);
      const shape = shapeOf(saved, kind);
      const nodes = await saved.numberTable("data", nodeSchema, NODE_OPTIONS);
      return new Ensemble({ ...shape, trees: assembleAll(nodes, 1, shape, invalid) });
    },
  };
}

/** An ensemble has the nodes of all its trees in one table, and a row for each tree in another. */
export function ensembleStorage(kind: TreeKind): ModelStorage<Ensemble, unknown> {
  return {
    write(data, model) {
      const members = (model as { trees: readonly Params[] }).trees.map((member, treeID) => ({
        treeID,
        metadata: toJson(metadataOf(member)),
        weights: data.treeWeights[treeID],
      }));
      return {
        metadata: { ...sizesOf(data), numTrees: data.trees.length },
        tables: {
          treesMetadata: { schema: memberSchema, rows: members },
          data: nodeTable(data.trees, ensembleNodeSchema),
        },
      };
    },
    async read(saved) {
      const invalid = (reason: string): Error => saved.invalid(reason);
      const shape = shapeOf(saved, kind);
      const members = await readMembers(saved);
      const nodes = await saved.numberTable("data", ensembleNodeSchema, NODE_OPTIONS);
      return new Ensemble({
        ...shape,
        trees: assembleAll(nodes, members.length, shape, invalid),
        treeWeights: members.map(({ weights }) => weights),
        treeUids: members.map(({ metadata }) => uidIn(metadata)),
      });
    },
  };
}

interface MemberRow {
  treeID: number;
  metadata: string;
  weights: number;
}

async function readMembers(saved: SavedStage): Promise<MemberRow[]> {
  // Spark 4.3 names these columns _1, _2 and _3.
  const members = await saved.table<MemberRow>("treesMetadata", memberSchema, { byPosition: true });
  members.sort((a, b) => a.treeID - b.treeID);
  const numTrees = countIn(saved, "numTrees");
  if (members.length === numTrees && members.every(({ treeID }, index) => treeID === index))
    return members;
  throw saved.invalid(
    `its treesMetadata does not list the trees from 0 to ${numTrees - 1}, each once`,
  );
}

function uidIn(metadata: string): string | undefined {
  const uid = (fromJson(metadata) as { uid?: unknown } | null)?.uid;
  return typeof uid === "string" ? uid : undefined;
}
