// Online variational Bayes (Hoffman, Blei and Bach, 2010), with Spark's random draws.
import type { Long } from "@kindling/core";
import {
  fractionSampler,
  JavaRandom,
  type Monitor,
  partitionSeed,
  sumOf,
} from "@kindling/core/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { packSparseRows, type SparseRows, takeRows, transpose } from "../sparse-rows.js";
import { shareCounts } from "./corpus.js";
import { digamma, expectedLogs, trigamma } from "./digamma.js";
import { gammaDraws } from "./gamma-draws.js";
import { GAMMA_SHAPE, inferDocuments, Topics, topicTotals } from "./topics.js";

export interface OnlineSettings {
  readonly k: number;
  readonly maxIter: number;
  readonly seed: Long;
  readonly docConcentration: readonly number[] | undefined;
  readonly topicConcentration: number | undefined;
  readonly learningOffset: number;
  readonly learningDecay: number;
  readonly subsamplingRate: number;
  readonly optimizeDocConcentration: boolean;
}

const CHUNK_ELEMENTS = 2 ** 15;

function drawDocuments(count: number, rate: number, seed: bigint): number[] {
  const copies = fractionSampler(true, rate, partitionSeed(seed));
  const drawn: number[] = [];
  for (let row = 0; row < count; row++) for (let left = copies(); left > 0; left--) drawn.push(row);
  return drawn;
}

function termMeansOf(arena: Arena, counts: Block<Float64Array>, k: number): Block<Float64Array> {
  const ofTotals = arena.copy(topicTotals(counts.view(), k).map(digamma));
  const means = arena.reserve(Float64Array, counts.length);
  const [numTerms, chunkRows] = [counts.length / k, Math.ceil(CHUNK_ELEMENTS / k)];
  runtime.parallel(
    "termMeans",
    { chunks: Math.ceil(numTerms / chunkRows) },
    chunkRows,
    numTerms,
    k,
    counts.address,
    ofTotals.address,
    means.address,
  );
  return means;
}

/** Part of a Newton step towards the prior that best explains some documents (Minka, 2000), if it stays positive. */
function improvedPrior(
  prior: Float64Array,
  documents: Float64Array,
  stepSize: number,
): Float64Array {
  const k = prior.length;
  const gradient = expectedLogs(prior).map((log) => -log);
  for (let at = 0; at < documents.length; at += k) {
    expectedLogs(documents.subarray(at, at + k)).forEach(
      (log, j) => (gradient[j] += (log * k) / documents.length),
    );
  }
  // The Hessian is a constant less a diagonal, so its inverse has a closed form.
  const spread = prior.map((alpha) => 1 / trigamma(alpha));
  const common =
    sumOf(gradient.map((slope, j) => slope * spread[j])) /
    (sumOf(spread) - 1 / trigamma(sumOf(prior)));
  const next = prior.map((alpha, j) => alpha + stepSize * (gradient[j] - common) * spread[j]);
  return next.every((alpha) => alpha > 0) ? next : prior;
}

export function fitOnline(
  corpus: SparseRows,
  settings: OnlineSettings,
  monitor: Monitor,
): Promise<Topics> {
  const {
    k,
    maxIter,
    subsamplingRate,
    docConcentration = [1 / k],
    topicConcentration = 1 / k,
  } = settings;
  const { numCols: vocabSize, offsets } = corpus;
  const numDocuments = offsets.length - 1;
  const scale = numDocuments / Math.ceil(subsamplingRate * numDocuments);
  const random = new JavaRandom(settings.seed);
  let prior: Float64Array = new Float64Array(k).map(
    (_, j) => docConcentration[j] ?? docConcentration[0],
  );

  const learn = (
    arena: Arena,
    counts: Block<Float64Array>,
    batch: SparseRows,
    seed: bigint,
    stepSize: number,
  ): void => {
    const termMeans = termMeansOf(arena, counts, k);
    const guess = gammaDraws(k, GAMMA_SHAPE, seed);
    const { parameters, means } = inferDocuments(
      runtime,
      arena,
      packSparseRows(arena, batch),
      { termMeans, prior },
      () => guess,
    );
    const shares = arena.reserve(Float64Array, counts.length);
    shareCounts(packSparseRows(arena, transpose(batch)), k, termMeans, means, shares);
    const [old, seen] = [counts.view(), shares.view()];
    for (let at = 0; at < old.length; at++) {
      old[at] = (1 - stepSize) * old[at] + stepSize * (seen[at] * scale + topicConcentration);
    }
    if (settings.optimizeDocConcentration)
      prior = improvedPrior(prior, parameters.view(), stepSize);
  };

  return runtime.withArena(async (arena) => {
    const counts = arena.reserve(Float64Array, vocabSize * k);
    const [byTerm, byTopic] = [
      counts.view(),
      gammaDraws(counts.length, GAMMA_SHAPE, random.nextLong()),
    ];
    for (let at = 0; at < byTerm.length; at++)
      byTerm[at] = byTopic[(at % k) * vocabSize + Math.floor(at / k)];
    for (let iteration = 1, steps = 0; iteration <= maxIter; iteration++) {
      const drawn = drawDocuments(numDocuments, subsamplingRate, random.nextLong());
      if (drawn.length > 0) {
        const stepSize = (settings.learningOffset + ++steps) ** -settings.learningDecay;
        const seed = random.nextLong();
        const rows = drawn.filter((row) => offsets[row + 1] > offsets[row]);
        if (rows.length > 0)
          runtime.withArena((inner) =>
            learn(inner, counts, takeRows(corpus, rows), seed, stepSize),
          );
      }
      await monitor.step(iteration, maxIter);
    }
    return new Topics(counts.view().slice(), prior, topicConcentration);
  });
}
