// Floats give four Euclidean distances for less than doubles give one. Less their worst rounding
// error they are lower bounds, so only the centers that they fail to rule out need exact distances.
//
// A screen holds an origin near the data as `4 * steps` doubles, then a block of floats for every
// four centers, measured from that origin: their squared norms, then four elements of each in turn.
import { atF64, atI32, getF64 } from "../memory";

const FLOAT_ROUNDING: f32 = 5.97e-8;
/** Squares from here up could overflow in a sum. */
const HUGE: f32 = 1e37;
/** Covers products that underflow. */
const TINY: f32 = 1e-36;

function stepsOf(numCols: i32): i32 {
  return (numCols + 3) >> 2;
}

/** Writes a row less the screen's origin as floats, padded with zeros, and gives its squared norm. */
export function narrowRow(x: usize, numCols: i32, screen: usize, target: usize): f32 {
  let squares = f32x4.splat(0);
  for (const end = atF64(x, numCols & ~3); x < end; x += 32, screen += 32, target += 16) {
    const front = f32x4.demote_f64x2_zero(f64x2.sub(v128.load(x), v128.load(screen)));
    const back = f32x4.demote_f64x2_zero(f64x2.sub(v128.load(x, 16), v128.load(screen, 16)));
    const lanes = v128.shuffle<f64>(front, back, 0, 2);
    v128.store(target, lanes);
    squares = f32x4.add(squares, f32x4.mul(lanes, lanes));
  }
  const rest = numCols & 3;
  if (rest > 0) {
    const lanes = f32x4(
      (getF64(x, 0) - getF64(screen, 0)) as f32,
      rest > 1 ? ((getF64(x, 1) - getF64(screen, 1)) as f32) : 0,
      rest > 2 ? ((getF64(x, 2) - getF64(screen, 2)) as f32) : 0,
      0,
    );
    v128.store(target, lanes);
    squares = f32x4.add(squares, f32x4.mul(lanes, lanes));
  }
  const halves = addPairs(squares, squares);
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/** The sums of neighbouring lanes: two from `a`, then two from `b`. */
function addPairs(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

/** Distances that the four centers from `firstCenter` on are no nearer to a narrowed row than. */
export function screenedDistances(
  row: usize,
  rowSquare: f32,
  numCols: i32,
  screen: usize,
  firstCenter: i32,
): v128 {
  const steps = stepsOf(numCols);
  const block = atI32(atF64(screen, 4 * steps), firstCenter * (1 + 4 * steps));
  let dot0 = f32x4.splat(0);
  let dot1 = dot0;
  let dot2 = dot0;
  let dot3 = dot0;
  for (let at = block + 16, end = atI32(row, 4 * steps); row < end; row += 16, at += 64) {
    const lanes = v128.load(row);
    dot0 = f32x4.add(dot0, f32x4.mul(lanes, v128.load(at)));
    dot1 = f32x4.add(dot1, f32x4.mul(lanes, v128.load(at, 16)));
    dot2 = f32x4.add(dot2, f32x4.mul(lanes, v128.load(at, 32)));
    dot3 = f32x4.add(dot3, f32x4.mul(lanes, v128.load(at, 48)));
  }
  const dots = addPairs(addPairs(dot0, dot1), addPairs(dot2, dot3));
  const squares = f32x4.add(f32x4.splat(rowSquare), v128.load(block));
  const sure = f32x4.mul(squares, f32x4.splat(1 - ((numCols + 32) as f32) * FLOAT_ROUNDING));
  const costs = f32x4.sub(f32x4.sub(sure, f32x4.add(dots, dots)), f32x4.splat(TINY));
  const isSound = v128.and(f32x4.lt(squares, f32x4.splat(HUGE)), f32x4.gt(costs, f32x4.splat(0)));
  return f32x4.sqrt(v128.and(costs, isSound));
}
