// Lloyd's assignment step with Elkan's lower bounds, which leave its result as it is. Each row keeps,
// for each group of centers, a distance that none of them but its own is nearer than. Bounds are
// 16-bit counts of some unit, always rounded towards caution. A "distance" here is the square root of a
// cost, which obeys the triangle inequality under both measures.
import {
  addToCluster,
  centerAt,
  costTo,
  rowCount,
  rowIndices,
  rowNorm,
  rowValues,
} from "../cluster/rows";
import { narrowRow, screenedDistances } from "../cluster/screen";
import { clear, weightOf } from "../linear/tile";
import { atF64, getI32, setF64, setI32 } from "../memory";

const FARTHEST = 65535;
/** Adding this to a float rounds it, and leaves the integer in the low bits. */
const ROUNDER: f32 = 12582912;

/** A distance in units, rounded to the nearest. */
function unitsOf(cost: f64, perUnit: f64): i32 {
  const units = (sqrt(select(cost, 0, cost > 0)) * perUnit) as f32;
  const capped = select(units, FARTHEST as f32, units < (FARTHEST as f32));
  return reinterpret<i32>(capped + ROUNDER) & FARTHEST;
}

function boundAt(bounds: usize, index: i32): usize {
  return bounds + ((index as usize) << 1);
}

/** A bit for each of eight bounds that is not past the limit. */
function withinLimit(bounds: v128, limits: v128): i32 {
  return i16x8.bitmask(i16x8.le_u(bounds, limits));
}

/** Raises four bounds to some distances, and gives them in the low lanes. */
function raise(place: usize, distances: v128, perUnit: f64): v128 {
  const units = f32x4.pmin(
    f32x4.mul(distances, f32x4.splat(perUnit as f32)),
    f32x4.splat(FARTHEST as f32),
  );
  const below = i32x4.sub(f32x4.add(units, f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER + 1));
  const bounds = i16x8.max_u(v128.load64_zero(place), i16x8.narrow_i32x4_u(below, below));
  v128.store64_lane(place, bounds, 0);
  return bounds;
}

/**
 * Parallel. Gives each row its nearest center and its cost, and adds up the clusters unless
 * `partials` is 0. `drifts` says how far each group's centers have moved at most since the last
 * call. It and each row of `bounds` are padded to a multiple of eight. Dense Euclidean rows whose
 * groups are single centers may have a `screen`, and the scratch space then holds a row of floats.
 */
export function assignWithBounds(
  chunk: i32,
  scratch: usize,
  chunkRows: i32,
  partials: usize,
  stride: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  norms: usize,
  isCosine: bool,
  weights: usize,
  centers: usize,
  numCenters: i32,
  groupSize: i32,
  screen: usize,
  perUnit: f64,
  drifts: usize,
  bounds: usize,
  clusters: usize,
  costs: usize,
): void {
  assert(groupSize > 0 && (partials == 0 || numCenters * (numCols + 3) <= stride));
  const numGroups = (numCenters + groupSize - 1) / groupSize;
  const width = (numGroups + 7) & ~7;
  const totals = atF64(partials, chunk * stride);
  if (partials != 0) clear(totals, stride);
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let row = chunk * chunkRows; row < end; row++) {
    const x = rowValues(values, offsets, numCols, row);
    const at = rowIndices(indices, offsets, row);
    const count = rowCount(offsets, numCols, row);
    const norm = rowNorm(norms, row);
    const lower = boundAt(bounds, row * width);
    let nearest = getI32(clusters, row);
    const own = centerAt(centers, numCols, nearest);
    let least = inline.always(costTo(x, at, count, norm, own, numCols, isCosine));
    let limit = min(FARTHEST, inline.always(unitsOf(least, perUnit)) + 1);
    let rowSquare: f32 = -1;

    for (let first = 0; first < numGroups; first += 32) {
      const limits = i16x8.splat(limit as i16);
      const span = min(32, numGroups - first);
      let open = 0;
      for (let lane = 0; lane < span; lane += 8) {
        const place = boundAt(lower, first + lane);
        const moved = i16x8.sub_sat_u(v128.load(place), v128.load(boundAt(drifts, first + lane)));
        v128.store(place, moved);
        open |= withinLimit(moved, limits) << lane;
      }
      open &= ~(-2 << (span - 1));
      for (let left = screen == 0 ? 0 : open; left != 0; left &= ~(15 << (ctz(left) & 28))) {
        if (rowSquare < 0) rowSquare = inline.always(narrowRow(x, numCols, screen, scratch));
        const lane = ctz(left) & 28;
        const fresh = inline.always(
          screenedDistances(scratch, rowSquare, numCols, screen, first + lane),
        );
        const raised = inline.always(raise(boundAt(lower, first + lane), fresh, perUnit));
        open &= ~((~withinLimit(raised, limits) & 15) << lane);
      }
      for (; open != 0; open &= open - 1) {
        const group = first + ctz(open);
        if ((load<u16>(boundAt(lower, group)) as i32) > limit) continue;
        store<u16>(boundAt(lower, group), FARTHEST);
        for (let j = group * groupSize, last = min(numCenters, j + groupSize); j < last; j++) {
          if (j == nearest) continue;
          const center = centerAt(centers, numCols, j);
          const cost = inline.always(costTo(x, at, count, norm, center, numCols, isCosine));
          const wins = cost < least || (cost == least && j < nearest);
          const place = boundAt(lower, wins ? nearest / groupSize : group);
          const beaten = inline.always(unitsOf(wins ? least : cost, perUnit));
          store<u16>(place, min(max(0, beaten - 1), load<u16>(place) as i32));
          if (!wins) continue;
          least = cost;
          limit = min(FARTHEST, inline.always(unitsOf(least, perUnit)) + 1);
          nearest = j;
        }
      }
    }

    const weight = weightOf(weights, row);
    setI32(clusters, row, nearest);
    setF64(costs, row, weight * least);
    if (partials != 0)
      inline.always(addToCluster(x, at, count, norm, weight, totals, nearest, numCols, isCosine));
  }
}
