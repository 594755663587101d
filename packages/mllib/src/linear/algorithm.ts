import { Monitor } from "@kindling/core/internal";
import { inverseSpreads } from "@kindling/feature/internal";
import { DenseVector, type Vector } from "@kindling/linalg";
import { columnMoments } from "@kindling/optim";
import { checkedVector } from "@kindling/pipeline/internal";
import { countClasses } from "@kindling/pipeline/training";
import type { RDD } from "@kindling/sql";
import { runtime } from "@kindling/wasm";
import type { LabeledPoint } from "../labeled-point.js";
import type { GradientDescent } from "../optimization/gradient-descent.js";
import { numRuns } from "../optimization/objective.js";
import type { Optimizer } from "../optimization/optimizer.js";
import { readPoints } from "../points.js";
import type { GeneralizedLinearModel } from "./model.js";

/** What tells one linear learner from another, beside its optimizer. */
export interface LinearKind<Model> {
  readonly name: string;
  /** How many classes the labels number, unless they are amounts. */
  numClasses?: number;
  /** Whether the optimizer sees each feature over its standard deviation. */
  readonly scalesFeatures?: boolean;
  create(weights: DenseVector, intercept: number, numFeatures: number): Model;
}

/** Fits a linear model with an optimizer, on which its settings are made. */
export abstract class GeneralizedLinearAlgorithm<
  Model extends GeneralizedLinearModel,
  Solver extends Optimizer = GradientDescent,
> {
  private addsIntercept = false;
  private validatesData = true;
  /** @internal */
  protected numFeatures = -1;

  /** @internal */
  constructor(
    /** @internal */
    protected readonly kind: LinearKind<Model>,
    readonly optimizer: Solver,
  ) {}

  /** Whether an intercept is fitted. */
  get isAddIntercept(): boolean {
    return this.addsIntercept;
  }

  /** The size of the vectors that it last ran on, or -1. */
  getNumFeatures(): number {
    return this.numFeatures;
  }

  /** Sets whether to fit an intercept. By default none is. */
  setIntercept(addIntercept: boolean): this {
    this.addsIntercept = addIntercept;
    return this;
  }

  /** Sets whether to check that the labels of two classes are 0 and 1. By default they are checked. */
  setValidateData(validateData: boolean): this {
    this.validatesData = validateData;
    return this;
  }

  /** Fits a model, from weights of zero unless others are given. */
  run(input: RDD<LabeledPoint>, initialWeights?: Vector): Promise<Model> {
    const { kind, optimizer, addsIntercept: hasBias } = this;
    return runtime.withArena(async (arena) => {
      const points = await readPoints(arena, input, kind.name);
      const runs = numRuns(optimizer.settings.gradient.loss);
      // The kernel for several classes indexes by label, so those are always checked.
      if (runs > 1) countClasses(points, { exactly: runs + 1 });
      else if (kind.numClasses && this.validatesData) countClasses(points, { exactly: 2 });
      const rows = { features: points.features.pack(arena), labels: points.labels };
      const { numCols } = rows.features;
      this.numFeatures = numCols;

      // A lone intercept is kept apart from the weights, and starts at 1.
      const hasIntercept = hasBias && runs === 1;
      const width = numCols + Number(hasBias);
      const start = new Float64Array(runs * width);
      const size = start.length - Number(hasIntercept);
      if (initialWeights !== undefined)
        start.set(checkedVector(initialWeights, kind.name, "initialWeights", size).toDense.values);
      start.fill(1, size);

      const scales = kind.scalesFeatures
        ? inverseSpreads(new DenseVector(columnMoments(rows).std), true)
        : undefined;
      const problem = { arena, rows, hasBias, scales };
      const { point } = await optimizer.solve(problem, start, new Monitor(kind.name));
      const weights = point.slice(0, size).map((weight, i) => weight * (scales?.[i % width] ?? 1));
      return kind.create(new DenseVector(weights), hasIntercept ? point[size] : 0, numCols);
    });
  }
}
