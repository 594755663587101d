import { checkpoint, type Monitor } from "@kindling/core/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { meanLoss } from "../structure/loss.js";
import type { Tree } from "../structure/tree.js";
import { drawBags } from "./bagging.js";
import { binRows } from "./binning.js";
import { Grower } from "./growing.js";
import type { BoostingSettings, TrainingRows } from "./settings.js";

const LOSS_CODES = { squared: 0, absolute: 1, logistic: 2 } as const;
const CHUNK_ROWS = 2 ** 13;
/** So many rows' predictions stay in the cache while one node after another adds to its own. */
const LISTED_CHUNK_ROWS = 2 ** 14;

/** Binned rows, and what the trees so far predict for them. */
interface Scores {
  readonly bins: number;
  readonly labels: Block<Float64Array>;
  readonly predictions: Block<Float64Array>;
}

const chunksOf = ({ labels }: Scores): number => Math.ceil(labels.length / CHUNK_ROWS);

/** Fits each tree to the gradient that those before it left, until `validation` stops improving. */
export function boost(
  rows: TrainingRows,
  validation: TrainingRows | undefined,
  settings: BoostingSettings,
  monitor: Monitor,
): Promise<{ trees: Tree[]; treeWeights: number[] }> {
  return runtime.withArena(async (arena) => {
    const labels = signedLabels(arena, rows, settings);
    const targets = arena.reserve(Float64Array, labels.length);
    targets.view().set(labels.view());
    const grower = new Grower(
      arena,
      { ...rows, labels: targets },
      { ...settings, impurity: "variance", numClasses: 0, pruneTree: true },
    );
    const training = {
      bins: grower.plan.bins,
      labels,
      predictions: arena.zeros(Float64Array, labels.length),
    };
    const held = validation && {
      bins: binRows(arena, validation.features, grower.binning),
      labels: signedLabels(arena, validation, settings),
      predictions: arena.zeros(Float64Array, validation.labels.length),
    };

    const trees: Tree[] = [];
    const weightOf = (index: number): number => (index === 0 ? 1 : settings.stepSize);
    let best = { error: NaN, numTrees: 0 };
    for (let round = 0; round < settings.maxIter; round++) {
      if (round > 0) writeResiduals(training, settings, targets);
      await runtime.withArena(async (lists) => {
        trees.push(await growOne(lists, grower, labels.length, settings, round, monitor.signal));
        const add = isListed(grower, settings) ? addListedPredictions : addPredictions;
        if (round + 1 < settings.maxIter) add(grower, training, weightOf(round));
      });
      await monitor.step(round + 1, settings.maxIter);
      if (!held) continue;

      addPredictions(grower, held, weightOf(round));
      const error = meanLoss(
        settings.loss,
        held.predictions.view(),
        held.labels.view(),
        validation.weights?.view(),
      );
      if (best.error - error < settings.validationTol * Math.max(error, 0.01)) break;
      if (round === 0 || error < best.error) best = { error, numTrees: round + 1 };
    }
    if (held) trees.length = best.numTrees;
    return { trees, treeWeights: trees.map((_, index) => weightOf(index)) };
  });
}

function signedLabels(
  arena: Arena,
  rows: TrainingRows,
  settings: BoostingSettings,
): Block<Float64Array> {
  if (!settings.isClassification) return rows.labels;
  const block = arena.reserve(Float64Array, rows.labels.length);
  const [signed, labels] = [block.view(), rows.labels.view()];
  for (let row = 0; row < labels.length; row++) signed[row] = 2 * labels[row] - 1;
  return block;
}

/** @param arena Gets the lists of rows, to which the tree's nodes point. */
async function growOne(
  arena: Arena,
  grower: Grower,
  numRows: number,
  settings: BoostingSettings,
  round: number,
  signal: AbortSignal | undefined,
): Promise<Tree> {
  const seed = BigInt.asIntN(64, settings.seed + BigInt(round));
  const bagging = { ...settings, seed, numTrees: 1, bootstrap: false };
  const bags = await drawBags(arena, numRows, bagging);
  const [tree] = await grower.grow(arena, bags, seed, () => checkpoint(signal));
  return tree;
}

/** Adds the tree that the grower grew last. */
function addPredictions(grower: Grower, scores: Scores, weight: number): void {
  runtime.parallel(
    "treeAddPredictions",
    { chunks: chunksOf(scores), scratchBytes: 1024 },
    CHUNK_ROWS,
    scores.labels.length,
    grower.planAddress,
    grower.nodes.address,
    scores.bins,
    weight,
    scores.predictions.address,
  );
}

/** Whether the last tree's nodes list every training row, and are few enough for each chunk to search. */
function isListed({ plan, nodes }: Grower, { subsamplingRate }: BoostingSettings): boolean {
  return subsamplingRate === 1 && plan.binBytes === 1 && nodes.length <= LISTED_CHUNK_ROWS / 8;
}

function addListedPredictions(grower: Grower, { predictions }: Scores, weight: number): void {
  const chunks = Math.ceil(predictions.length / LISTED_CHUNK_ROWS);
  runtime.parallel(
    "treeAddListedPredictions",
    { chunks, scratchBytes: 48 + 4 * (grower.plan.maxDepth + 1) },
    LISTED_CHUNK_ROWS,
    grower.columnPlan?.address ?? grower.planAddress,
    grower.nodes.address,
    weight,
    predictions.address,
  );
}

function writeResiduals(
  scores: Scores,
  { loss }: BoostingSettings,
  targets: Block<Float64Array>,
): void {
  runtime.parallel(
    "treeResiduals",
    { chunks: chunksOf(scores) },
    CHUNK_ROWS,
    scores.labels.length,
    LOSS_CODES[loss],
    scores.labels.address,
    scores.predictions.address,
    targets.address,
  );
}
