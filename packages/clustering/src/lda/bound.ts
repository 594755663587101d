// The variational lower bound on the likelihood of documents (Hoffman, Blei and Bach, equation 3).
import { logGamma, Monitor, sumOf } from "@kindling/core/internal";
import { Vectors } from "@kindling/linalg";
import { checkedVector, type Dataset } from "@kindling/pipeline/internal";
import { runtime } from "@kindling/wasm";
import { packSparseRows, type SparseRows } from "../sparse-rows.js";
import { readCorpus } from "./corpus.js";
import { expectedLogs } from "./digamma.js";
import { gammaDraws } from "./gamma-draws.js";
import { inferDocuments, INFERENCE_SEED, type Topics, topicTotals } from "./topics.js";

/** The logarithm of the sum of the exponentials of `logs[j] + table[start + j]`. */
function logOfSum(logs: Float64Array, table: Float64Array, start: number): number {
  let largest = -Infinity;
  for (let j = 0; j < logs.length; j++) largest = Math.max(largest, logs[j] + table[start + j]);
  let sum = 0;
  for (let j = 0; j < logs.length; j++) sum += Math.exp(logs[j] + table[start + j] - largest);
  return largest + Math.log(sum);
}

function documentsPart(corpus: SparseRows, topics: Topics, termLogs: Float64Array): number {
  const { k, docConcentration: prior, gammaShape } = topics;
  const { offsets, indices, values } = corpus;
  const all = runtime.withArena((arena) => {
    const tables = { termMeans: arena.copy(topics.termMeans), prior };
    const guess = (row: number): Float64Array =>
      gammaDraws(k, gammaShape, INFERENCE_SEED + BigInt(row));
    return inferDocuments(runtime, arena, packSparseRows(arena, corpus), tables, guess)
      .parameters.view()
      .slice();
  });
  const ofPrior = logGamma(sumOf(prior)) - sumOf(prior.map(logGamma));
  let sum = 0;
  for (let row = 0; row + 1 < offsets.length; row++) {
    if (offsets[row] === offsets[row + 1]) continue;
    const own = all.subarray(row * k, (row + 1) * k);
    const logs = expectedLogs(own);
    for (let e = offsets[row]; e < offsets[row + 1]; e++)
      sum += values[e] * logOfSum(logs, termLogs, indices[e] * k);
    sum +=
      ofPrior -
      logGamma(sumOf(own)) +
      sumOf(own.map((x, j) => (prior[j] - x) * logs[j] + logGamma(x)));
  }
  return sum;
}

function topicsPart(
  { counts, k, vocabSize, topicConcentration: prior }: Topics,
  termLogs: Float64Array,
): number {
  const ofPrior = logGamma(prior);
  const ofTerms = counts.reduce(
    (sum, x, at) => sum + (prior - x) * termLogs[at] + logGamma(x) - ofPrior,
    0,
  );
  return ofTerms + k * logGamma(prior * vocabSize) - sumOf(topicTotals(counts, k).map(logGamma));
}

/** The bound, and the number of words that it covers. */
export async function likelihoodBound(
  dataset: Dataset,
  featuresCol: string,
  topics: Topics,
  stageName: string,
): Promise<{ bound: number; numWords: number }> {
  const corpus = await readCorpus(dataset, featuresCol, new Monitor(stageName));
  checkedVector(Vectors.sparse(corpus.numCols, [], []), stageName, featuresCol, topics.vocabSize);
  const termLogs = topics.termLogs();
  return {
    bound: documentsPart(corpus, topics, termLogs) + topicsPart(topics, termLogs),
    numWords: sumOf(corpus.values),
  };
}
