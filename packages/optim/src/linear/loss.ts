import { matrixArguments } from "@kindling/linalg/packed";
import { type Arena, runtime } from "@kindling/wasm";
import type { Doubles } from "../vector-space.js";
import { PartialSums, STRIP_BYTES, tileRows } from "./partial-sums.js";
import type { LabeledRows } from "./weighted-rows.js";

/** How a row's margins are scored against its label. */
export type Loss =
  | { readonly kind: "logistic" | "hinge" }
  | { readonly kind: "softmax"; readonly numClasses: number }
  /** Against the label less `labelCentre`, over `labelStd`. */
  | { readonly kind: "squared"; readonly labelCentre: number; readonly labelStd: number }
  /** It also fits a scale. */
  | { readonly kind: "huber"; readonly epsilon: number }
  /** It also fits the log of a scale. Labels are log times, and `events` is 0 for a censored row. */
  | { readonly kind: "survival"; readonly events: Doubles };

/** In the order of the kernel's enum. */
const LOSS_KINDS = ["logistic", "softmax", "squared", "huber", "hinge", "survival"];

/** Wider rows are not turned into strips, which would take each thread too much memory. */
const MOST_STRIPS = 2 ** 14;

export const numMargins = (loss: Loss): number => (loss.kind === "softmax" ? loss.numClasses : 1);

export const hasScale = ({ kind }: Loss): boolean => kind === "huber" || kind === "survival";

/** The weighted sum of a loss over some rows, as a function of the coefficients. */
export class LossSum {
  /** What {@link evaluate} reads: `numMargins` for each feature in turn, then the intercepts. */
  readonly coefficients: Doubles;
  private readonly sums: PartialSums;
  private readonly centres: number;

  /** @param centres Taken off the features, as `ColumnMoments.centres` allows. */
  constructor(
    arena: Arena,
    private readonly rows: LabeledRows,
    private readonly loss: Loss,
    centres: Float64Array,
  ) {
    const { features } = rows;
    const length = (features.numCols + 1) * numMargins(loss);
    const work = (features.values.length + features.numRows) * numMargins(loss);
    this.coefficients = arena.zeros(Float64Array, length);
    this.sums = new PartialSums(arena, features, length + 2, work);
    const isPlain = features.sparse && centres.every((centre) => centre === 0);
    this.centres = isPlain ? 0 : arena.copy(centres).address;
  }

  /** A view of the gradient, in the coefficients' order, then the loss, then its slope by `scale`. */
  evaluate(scale = 1): Float64Array {
    const { numCols, sparse } = this.rows.features;
    if (numMargins(this.loss) > 1 && !sparse && numCols <= MOST_STRIPS) this.sumByStrips();
    else this.sumByRows(scale);
    return this.sums.total();
  }

  private sumByStrips(): void {
    const { sums } = this;
    const { features, labels, weights } = this.rows;
    const { numRows, numCols, values } = features;
    const classes = numMargins(this.loss);
    const scratchBytes = (numCols + 4) * (STRIP_BYTES + 16 * classes) + classes * STRIP_BYTES;
    runtime.parallel(
      "denseSoftmaxLoss",
      { chunks: sums.chunks, scratchBytes },
      ...sums.arguments,
      numRows,
      numCols,
      values.address,
      labels.address,
      weights?.address ?? 0,
      this.centres,
      this.coefficients.address,
      classes,
    );
  }

  private sumByRows(scale: number): void {
    const { sums, loss } = this;
    const { features, labels, weights } = this.rows;
    const margins = numMargins(loss);
    const copied = margins > 1 && !features.sparse ? features.numCols : 0;
    const tile = tileRows(features.values.length / features.numRows);
    runtime.parallel(
      "linearLoss",
      { chunks: sums.chunks, scratchBytes: 8 * tile * (margins + copied) },
      ...sums.arguments,
      ...matrixArguments(features),
      labels.address,
      (loss.kind === "survival" ? loss.events : weights)?.address ?? 0,
      this.centres,
      this.coefficients.address,
      margins,
      tile,
      LOSS_KINDS.indexOf(loss.kind),
      loss.kind === "squared" ? loss.labelCentre : loss.kind === "huber" ? loss.epsilon : 0,
      loss.kind === "squared" ? loss.labelStd : scale,
    );
  }
}
