import { javaStringHash, sumOf } from "@kindling/core/internal";
import { SparseVector, type Vector } from "@kindling/linalg";
import { matrixArguments, type PackedMatrix } from "@kindling/linalg/packed";
import type { Arena, Block, Runtime } from "@kindling/wasm";
import { digamma, expectedLogs } from "./digamma.js";
import { gammaDraws } from "./gamma-draws.js";

/** The shape of the gamma distribution that first guesses are drawn from. */
export const GAMMA_SHAPE = 100;
/** Spark's models guess with this seed, whatever their `seed` param says. */
export const INFERENCE_SEED = BigInt(
  javaStringHash("org.apache.spark.ml.clustering.LocalLDAModel"),
);
/** A document is done once its parameters change by no more than this on average. */
const SETTLED_BELOW = 1e-3;
/** Rounding keeps huge counts from ever settling. */
const MAX_ROUNDS = 100_000;
/** Products of counts and topics that make a chunk worth another thread. */
const CHUNK_WORK = 2 ** 17;

/** The sum of each column of a table with `k` columns. */
export function topicTotals(table: Float64Array, k: number): Float64Array {
  const totals = new Float64Array(k);
  for (let at = 0; at < table.length; at += k)
    for (let j = 0; j < k; j++) totals[j] += table[at + j];
  return totals;
}

export function topicChunks(
  { numRows, values }: PackedMatrix,
  k: number,
): { chunks: number; chunkRows: number } {
  const chunkRows =
    Math.ceil(numRows / Math.max(1, Math.floor((values.length * k) / CHUNK_WORK))) || 1;
  return { chunks: Math.ceil(numRows / chunkRows), chunkRows };
}

/**
 * Each document's Dirichlet parameters over the topics, and their geometric means.
 * @param guess A document's parameters to start from.
 */
export function inferDocuments(
  runtime: Runtime,
  arena: Arena,
  documents: PackedMatrix,
  { termMeans, prior }: { termMeans: Block<Float64Array>; prior: Float64Array },
  guess: (row: number) => Float64Array,
): { parameters: Block<Float64Array>; means: Block<Float64Array> } {
  const k = prior.length;
  const means = arena.reserve(Float64Array, documents.numRows * k);
  const parameters = arena.reserve(Float64Array, documents.numRows * k);
  const guesses = parameters.view();
  for (let row = 0; row < documents.numRows; row++) guesses.set(guess(row), row * k);
  const { chunks, chunkRows } = topicChunks(documents, k);
  runtime.parallel(
    "inferTopics",
    { chunks, scratchBytes: 8 * k },
    chunkRows,
    ...matrixArguments(documents),
    k,
    termMeans.address,
    arena.copy(prior).address,
    parameters.address,
    means.address,
  );
  return { parameters, means };
}

/** Turns numbers into shares of their sum, in place. Zeros stay zeros. */
function normalize(values: Float64Array): Float64Array {
  const sum = sumOf(values) || 1;
  for (let j = 0; j < values.length; j++) values[j] /= sum;
  return values;
}

/** Topics, as Dirichlet distributions over terms, and what they make of documents. */
export class Topics {
  readonly k: number;
  readonly vocabSize: number;
  private means: Float64Array | undefined;
  private guess: Float64Array | undefined;

  /** @param counts For each term, its weight in each topic. */
  constructor(
    readonly counts: Float64Array,
    readonly docConcentration: Float64Array,
    readonly topicConcentration: number,
    readonly gammaShape = GAMMA_SHAPE,
  ) {
    this.k = docConcentration.length;
    this.vocabSize = counts.length / this.k;
  }

  /** For each term, the geometric mean of its share of each topic. */
  get termMeans(): Float64Array {
    return (this.means ??= this.termLogs().map(Math.exp));
  }

  /** The logarithms of {@link termMeans}. */
  termLogs(): Float64Array {
    const ofTotals = topicTotals(this.counts, this.k).map(digamma);
    return this.counts.map((count, at) => digamma(count) - ofTotals[at % this.k]);
  }

  /** A document's shares of the topics, which are all 0 if it is empty. */
  distributionOf(document: Vector): Float64Array {
    const { k, termMeans, docConcentration } = this;
    if (document.numNonzeros === 0) return new Float64Array(k);
    const { values } = document;
    const terms = document instanceof SparseVector ? document.indices : undefined;
    let parameters = this.firstGuess;
    for (
      let round = 0, change = Infinity;
      round < MAX_ROUNDS && change / k > SETTLED_BELOW;
      round++
    ) {
      const means = expectedLogs(parameters).map(Math.exp);
      const shares = new Float64Array(k);
      for (let e = 0; e < values.length; e++) {
        if (values[e] === 0) continue;
        const start = (terms ? terms[e] : e) * k;
        let total = 1e-100;
        for (let j = 0; j < k; j++) total += means[j] * termMeans[start + j];
        for (let j = 0; j < k; j++) shares[j] += (values[e] / total) * termMeans[start + j];
      }
      change = 0;
      for (let j = 0; j < k; j++) {
        shares[j] = shares[j] * means[j] + docConcentration[j];
        change += Math.abs(shares[j] - parameters[j]);
      }
      parameters = shares;
    }
    return normalize(parameters);
  }

  /** The same for many documents, row by row. */
  distributionsOf(documents: PackedMatrix, runtime: Runtime): Float64Array {
    const shares = runtime.withArena((arena) => {
      const tables = { termMeans: arena.copy(this.termMeans), prior: this.docConcentration };
      return inferDocuments(runtime, arena, documents, tables, () => this.firstGuess)
        .parameters.view()
        .slice();
    });
    for (let at = 0; at < shares.length; at += this.k) normalize(shares.subarray(at, at + this.k));
    return shares;
  }

  private get firstGuess(): Float64Array {
    return (this.guess ??= gammaDraws(this.k, this.gammaShape, INFERENCE_SEED));
  }
}

/** For each topic, the heaviest of some terms, and their shares of it. */
export function heaviestTerms(
  { counts, k }: Topics,
  terms: readonly number[],
  most: number,
): [terms: number[], weights: number[]][] {
  return Array.from(topicTotals(counts, k), (total, topic) => {
    const heaviest = terms
      .toSorted((a, b) => counts[b * k + topic] - counts[a * k + topic])
      .slice(0, most);
    return [heaviest, heaviest.map((term) => counts[term * k + topic] / total)];
  });
}
