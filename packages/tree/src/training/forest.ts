import type { Monitor } from "@kindling/core/internal";
import { runtime } from "@kindling/wasm";
import type { Tree } from "../structure/tree.js";
import { drawBags } from "./bagging.js";
import { Grower } from "./growing.js";
import type { ForestSettings, TrainingRows } from "./settings.js";

/** Grows the trees that Spark grows on one partition. A lone tree is a forest of one. */
export function growForest(
  rows: TrainingRows,
  settings: ForestSettings,
  monitor: Monitor,
): Promise<Tree[]> {
  const { numTrees, seed } = settings;
  let { featureSubsetStrategy } = settings;
  if (featureSubsetStrategy.toLowerCase() === "auto" && numTrees > 1) {
    featureSubsetStrategy = settings.impurity === "variance" ? "onethird" : "sqrt";
  }
  return runtime.withArena(async (arena) => {
    const grower = new Grower(arena, rows, { ...settings, featureSubsetStrategy });
    const bags = await drawBags(arena, rows.features.numRows, settings, monitor.signal);
    const levels = Math.max(1, settings.maxDepth);
    return grower.grow(arena, bags, seed, (pass) => monitor.step(Math.min(pass, levels), levels));
  });
}
