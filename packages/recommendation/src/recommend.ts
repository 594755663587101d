import { type Batch, doubleColumn, intColumn } from "@kindling/columns/internal";
import type { Monitor } from "@kindling/core/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { evenLists } from "./batches.js";
import type { Factors } from "./factors.js";

/** The targets that the kernel scores at a time. */
const PANEL = 32;
/** Sources that share a pass over the targets. */
const CHUNK_ROWS = 64;
/** Multiplications that are worth a second thread, and that may pass between two chances to cancel. */
const PARALLEL_WORK = 2 ** 24;
const BATCH_WORK = 2 ** 31;
/** The most recommendations in a batch, unless a chunk has more. */
const BATCH_RESULTS = 2 ** 20;

function packPanels(arena: Arena, { ids, values }: Factors, rank: number): Block<Float32Array> {
  const block = arena.zeros(Float32Array, Math.ceil(ids.length / PANEL) * PANEL * rank);
  const panels = block.view();
  for (let row = 0; row < ids.length; row++) {
    const lane = row % PANEL;
    for (let j = 0; j < rank; j++)
      panels[(row - lane) * rank + j * PANEL + lane] = values[row * rank + j];
  }
  return block;
}

/** The indices and scores of each source's `count` best targets. */
function bestOf(
  sources: Float32Array,
  panels: Block<Float32Array>,
  numTargets: number,
  rank: number,
  count: number,
): [Int32Array, Float64Array] {
  const numSources = sources.length / rank;
  return runtime.withArena((arena) => {
    const best = arena.reserve(Int32Array, 2 * numSources * count);
    const chunkRows = numSources * panels.length < PARALLEL_WORK ? numSources : CHUNK_ROWS;
    const work = {
      chunks: count > 0 ? Math.ceil(numSources / chunkRows) : 0,
      scratchBytes: 4 * PANEL,
    };
    runtime.parallel(
      "bestTargets",
      work,
      chunkRows,
      numSources,
      arena.copy(sources).address,
      numTargets,
      panels.address,
      rank,
      count,
      best.address,
    );
    const words = best.view();
    const floats = new Float32Array(words.buffer, words.byteOffset, words.length);
    const length = numSources * count;
    return [
      new Int32Array(length).map((_, i) => words[2 * i + 1]),
      new Float64Array(length).map((_, i) => floats[2 * i]),
    ];
  });
}

/** Each source's id, and an array of its best targets' ids and scores. */
export function recommend(
  sources: Factors,
  targets: Factors,
  rank: number,
  wanted: number,
  monitor: Monitor,
): Promise<Batch[]> {
  const [total, count] = [sources.ids.length, Math.min(wanted, targets.ids.length)];
  return runtime.withArena(async (arena) => {
    const panels = packPanels(arena, targets, rank);
    const affordable = Math.min(total, BATCH_WORK / panels.length, BATCH_RESULTS / count);
    const batchRows = CHUNK_ROWS * Math.max(runtime.threads, Math.ceil(affordable / CHUNK_ROWS));
    const batches: Batch[] = [];
    for (let first = 0; first < total; first += batchRows) {
      const ids = sources.ids.subarray(first, first + batchRows);
      const factors = sources.values.subarray(first * rank, (first + batchRows) * rank);
      const [indices, scores] = bestOf(factors, panels, targets.ids.length, rank, count);
      const fields = [intColumn(indices.map((index) => targets.ids[index])), doubleColumn(scores)];
      const lists = evenLists(
        { kind: "struct", length: scores.length, valid: undefined, fields },
        ids.length,
      );
      batches.push({ length: ids.length, columns: [intColumn(ids), lists] });
      await monitor.step(first + ids.length, total);
    }
    monitor.finish();
    return batches;
  });
}
