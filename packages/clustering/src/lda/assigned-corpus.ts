import { sumOf } from "@kindling/core/internal";
import type { SparseRows } from "../sparse-rows.js";
import { type Topics, topicTotals } from "./topics.js";

/** Topics from expectation maximization, with the documents that they were fitted to. */
export interface AssignedCorpus {
  readonly topics: Topics;
  /** Those that are not empty. */
  readonly documents: SparseRows;
  readonly documentIds: readonly (number | bigint)[];
  /** For each document, how many of its words each topic accounts for. */
  readonly documentCounts: Float64Array;
  /** Seconds. */
  readonly iterationTimes: readonly number[];
}

/** The terms that occur in a document, in rising order. */
export const termsInUse = ({ documents }: AssignedCorpus): number[] =>
  [...new Set(documents.indices)].sort((a, b) => a - b);

/** The likeliest share of each topic that a term has. */
export function termShares({ counts, k, vocabSize, topicConcentration }: Topics): Float64Array {
  const totals = topicTotals(counts, k).map(
    (total) => total + vocabSize * (topicConcentration - 1),
  );
  return counts.map((count, at) => (count + topicConcentration - 1) / totals[at % k]);
}

/** The likeliest share of a document that each topic has. */
function documentShares({ topics, documentCounts }: AssignedCorpus, row: number): Float64Array {
  const { k, docConcentration } = topics;
  const smoothed = documentCounts
    .subarray(row * k, (row + 1) * k)
    .map((count) => count + docConcentration[0] - 1);
  const sum = sumOf(smoothed);
  return smoothed.map((count) => count / sum);
}

export function logLikelihoodOf(corpus: AssignedCorpus): number {
  const { k } = corpus.topics;
  const { offsets, indices, values } = corpus.documents;
  const ofTerms = termShares(corpus.topics);
  let sum = 0;
  for (let row = 0; row < corpus.documentIds.length; row++) {
    const shares = documentShares(corpus, row);
    for (let e = offsets[row]; e < offsets[row + 1]; e++) {
      let chance = 0;
      for (let j = 0; j < k; j++) chance += shares[j] * ofTerms[indices[e] * k + j];
      sum += values[e] * Math.log(chance);
    }
  }
  return sum;
}

/** Up to a constant. As in Spark, terms that never occur are left out. */
export function logPriorOf(corpus: AssignedCorpus): number {
  const { k, docConcentration, topicConcentration } = corpus.topics;
  const logs = termShares(corpus.topics).map(Math.log);
  const ofTerms = termsInUse(corpus).reduce(
    (sum, term) => sum + sumOf(logs.subarray(term * k, (term + 1) * k)),
    0,
  );
  const ofDocuments = corpus.documentIds.reduce<number>(
    (sum, _, row) => sum + sumOf(documentShares(corpus, row).map(Math.log)),
    0,
  );
  return (topicConcentration - 1) * ofTerms + (docConcentration[0] - 1) * ofDocuments;
}
