import { BooleanType, DoubleType, IntegerType } from "@kindling/columns";
import { arrayOf, type ModelStorage, struct } from "@kindling/pipeline/internal";
import { assembleAll } from "../structure/assemble.js";
import { BoostedTrees } from "../structure/boosted-trees.js";
import { nodeSchema, nodeTable } from "./node-table.js";
import { countIn } from "./storage.js";

const nodesSchema = struct({ treeID: IntegerType, nodeData: nodeSchema, missingLeft: BooleanType });
const historySchema = struct({ validationLosses: arrayOf(DoubleType) });

/** The nodes of Spark's ensembles, with one more column for where missing values go. */
export function boosterStorage(
  task: "classification" | "regression",
): ModelStorage<BoostedTrees, unknown> {
  return {
    write({ trees, numFeatures, numOutputs, validationLosses }) {
      return {
        metadata: { numFeatures, numOutputs, numTrees: trees.length },
        tables: {
          data: nodeTable(trees, nodesSchema),
          history: { schema: historySchema, rows: [{ validationLosses }] },
        },
      };
    },
    async read(saved) {
      const invalid = (reason: string): Error => saved.invalid(reason);
      const [numFeatures, numOutputs, numTrees] = ["numFeatures", "numOutputs", "numTrees"].map(
        (key) => countIn(saved, key),
      );
      if (numOutputs > 1 && (task === "regression" || numOutputs === 2))
        throw invalid(`its numOutputs is ${numOutputs}, not 1`);
      if (numTrees % numOutputs !== 0)
        throw invalid(`its ${numTrees} trees are not whole rounds of ${numOutputs}`);
      const nodes = await saved.numberTable("data", nodesSchema);
      const numNodes = nodes.id.values.length;
      if (numNodes < numTrees)
        throw invalid(`it has ${numTrees} trees, but only ${numNodes} nodes`);
      const trees = assembleAll(nodes, numTrees, { rootId: 0, numStats: 3, numFeatures }, invalid);
      const { validationLosses } = await saved.row<{ validationLosses: number[] }>(
        "history",
        historySchema,
      );
      return new BoostedTrees({ trees, numFeatures, numOutputs, validationLosses });
    },
  };
}
