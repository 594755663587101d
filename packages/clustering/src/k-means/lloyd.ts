import type { Monitor } from "@kindling/core/internal";
import { rowChunks } from "@kindling/linalg/packed";
import { ClusterSums, type ClusterTotals } from "@kindling/optim";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { Centers, centroid, costBetween } from "../centers/centers.js";
import { denseRow, type Points } from "../centers/points.js";
import { screenOf } from "./screen.js";

/** Past this many lower bounds, which take 512 MiB, centers share them in groups. */
const MAX_BOUNDS = 2 ** 28;
/** Added to a drift for its rounding and, under cosine distance, for the root of a rounded 0. */
const DRIFT_MARGIN = 1e-6;
/** A bound goes up to this many units, which is sixteen times a typical distance between rows. */
const FARTHEST = 65535;
const SAMPLED_PAIRS = 15;

/** The length that bounds count in. It decides only how many distances are skipped, never the result. */
function unitFor({ features, isCosine }: Points): number {
  const rowAt = (step: number): Float64Array =>
    denseRow(features, Math.floor((step * features.numRows) / (SAMPLED_PAIRS + 1)));
  const costs = Float64Array.from({ length: SAMPLED_PAIRS }, (_, step) =>
    costBetween(rowAt(step), rowAt(step + 1), isCosine),
  ).filter((cost) => cost > 0);
  const typical = Math.sqrt(costs.sort().at(costs.length >> 1) ?? 1);
  // The kernel multiplies floats by its inverse.
  return Math.min(1e30, Math.max(1e-30, (16 * typical) / FARTHEST));
}

/** Assigns rows to centers again and again, skipping the distances that cannot matter. */
export class BoundedAssignment {
  readonly clusters: Block<Int32Array>;
  private readonly costs: Block<Float64Array>;
  private readonly bounds: Block<Uint16Array>;
  private readonly drifts: Block<Uint16Array>;
  private readonly sums: ClusterSums;
  private readonly groupSize: number;
  private readonly unit: number;

  constructor(
    arena: Arena,
    private readonly points: Points,
    numCenters: number,
    maxBounds = MAX_BOUNDS,
  ) {
    const { numRows } = points.features;
    this.groupSize = Math.ceil(numCenters / Math.max(8, Math.floor(maxBounds / numRows)));
    const width = 8 * Math.ceil(numCenters / this.groupSize / 8);
    this.unit = unitFor(points);
    this.bounds = arena.zeros(Uint16Array, numRows * width);
    this.drifts = arena.zeros(Uint16Array, width);
    this.clusters = arena.zeros(Int32Array, numRows);
    this.costs = arena.zeros(Float64Array, numRows);
    this.sums = new ClusterSums(arena, points, numCenters);
  }

  /** The weighted cost of the last assignment. */
  get cost(): number {
    const costs = this.costs.view();
    let sum = 0;
    for (let row = 0; row < costs.length; row++) sum += costs[row];
    return sum;
  }

  /** Notes that a center has moved, by the cost between its two places. */
  moved(center: number, cost: number): void {
    const margin = this.points.isCosine ? DRIFT_MARGIN : 0;
    const drift = Math.sqrt(Math.max(0, cost)) * (1 + DRIFT_MARGIN) + margin;
    const [drifts, group] = [this.drifts.view(), Math.floor(center / this.groupSize)];
    drifts[group] = Math.max(drifts[group], Math.min(FARTHEST, Math.ceil(drift / this.unit)));
  }

  /** Assigns every row, and gives the totals of each cluster. */
  assign(centers: Centers): ClusterTotals[] {
    const { sums, clusters, groupSize } = this;
    const { numCols, sparse } = this.points.features;
    const isScreened = !sparse && !this.points.isCosine && groupSize === 1;
    // Long sums get few chunks, so then it pays to assign in a pass of its own, which gets many.
    const alone = rowChunks(this.points.features);
    const isFused = sums.partials.chunks >= Math.min(16, alone.chunks / 2);
    const work = {
      chunks: isFused ? sums.partials.chunks : alone.chunks,
      scratchBytes: isScreened ? 4 * (numCols + 3) : 0,
    };
    const cut: [number, number, number] = isFused
      ? sums.partials.arguments
      : [alone.chunkRows, 0, 0];
    runtime.withArena((arena) => {
      const targets = [
        arena.copy(centers.table).address,
        centers.count,
        groupSize,
        isScreened ? screenOf(arena, centers, numCols) : 0,
        1 / this.unit,
        this.drifts.address,
      ] as const;
      const state = [this.bounds.address, clusters.address, this.costs.address] as const;
      runtime.parallel(
        "assignWithBounds",
        work,
        ...cut,
        ...sums.rowArguments,
        ...targets,
        ...state,
      );
    });
    this.drifts.view().fill(0);
    return isFused ? sums.totals() : sums.of(clusters);
  }
}

/** Where Lloyd's iterations ended. The cost is that of the last assignment, before the centers moved. */
export interface KMeansFit {
  readonly centers: Centers;
  readonly cost: number;
  readonly numIter: number;
}

/** Moves each center to the mean of its rows, until none moves further than `tol`. */
export function lloyd(
  points: Points,
  start: Centers,
  { maxIter, tol }: { readonly maxIter: number; readonly tol: number },
  monitor: Monitor,
): Promise<KMeansFit> {
  const { isCosine } = points;
  return runtime.withArena(async (arena) => {
    const assignment = new BoundedAssignment(arena, points, start.count);
    let [centers, numIter, isSettled] = [start, 0, false];
    while (numIter < maxIter && !isSettled) {
      isSettled = true;
      const places = assignment.assign(centers).map(({ sum, weight }, index) => {
        const [before, after] = [centers.at(index), centroid(sum, weight, isCosine)];
        const cost = costBetween(before, after, isCosine);
        // A cluster with no weight, or whose directions cancel, keeps its center.
        if (Number.isNaN(cost)) return before;
        assignment.moved(index, cost);
        isSettled &&= cost <= (isCosine ? tol : tol * tol);
        return after;
      });
      centers = new Centers(places, isCosine);
      await monitor.step(++numIter, maxIter);
    }
    return { centers, cost: assignment.cost, numIter };
  });
}
