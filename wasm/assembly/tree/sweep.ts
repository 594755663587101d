// A tree of at most 256 leaves takes 64 rows down at once, a byte each, by visiting all its splits in
// preorder. A row's byte is the first leaf that it can still reach, so it is at a split just when that is
// the split's own first leaf. That is less work than a walk, which can only take a row at a time.
import { atI32, getI32, setI32 } from "../memory";

/** The rows of a sweep, which are also the bytes of a plane. */
export const SWEEP_ROWS = 64;

/** As packages/tree/src/structure/sweeps.ts writes it. */
class Split {
  /** Which byte of a row's answers has the test. */
  plane: u32 = 0;
  bit: u8 = 0;
  firstLeaf: u8 = 0;
  firstOnRight: u8 = 0;
  padding: u8 = 0;
}

/** Deals sixteen vectors as a deck is riffled. Four riffles transpose their bytes. */
function riffle(from: usize, fromStride: usize, to: usize, toStride: usize): void {
  for (let i: usize = 0; i < 8; i++) {
    const a = v128.load(from + i * fromStride);
    const b = v128.load(from + (i + 8) * fromStride);
    const low = i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    const high = i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    v128.store(to + 2 * i * toStride, low);
    v128.store(to + (2 * i + 1) * toStride, high);
  }
}

/**
 * Turns the answers of 64 rows into planes: the first byte of each row, then the second, and so on to a
 * multiple of sixteen. `spare` has 512 bytes.
 */
export function toPlanes(
  answers: usize,
  stride: usize,
  numBytes: usize,
  planes: usize,
  spare: usize,
): void {
  for (let row: usize = 0; row < (SWEEP_ROWS as usize); row += 16) {
    for (let byte: usize = 0; byte < numBytes; byte += 16) {
      inline.always(riffle(answers + row * stride + byte, stride, spare, 16));
      inline.always(riffle(spare, 16, spare + 256, 16));
      inline.always(riffle(spare + 256, 16, spare, 16));
      inline.always(riffle(spare, 16, planes + byte * SWEEP_ROWS + row, SWEEP_ROWS));
    }
  }
}

function pass(places: v128, answers: v128, bit: v128, firstLeaf: v128, firstOnRight: v128): v128 {
  const isHere = v128.and(i8x16.eq(places, firstLeaf), bit);
  const goesRight = i8x16.eq(v128.and(isHere, answers), bit);
  return i8x16.max_u(places, v128.and(goesRight, firstOnRight));
}

/** Writes the routes of the leaves that 64 rows reach. A `program` is a count, that many splits, then each leaf's route. */
export function sweep(program: usize, planes: usize, leaves: usize, spare: usize): void {
  const routes = program + 4 + getI32(program, 0) * offsetof<Split>();
  let a = i8x16.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let at = program + 4; at < routes; at += offsetof<Split>()) {
    const plane = planes + changetype<Split>(at).plane * SWEEP_ROWS;
    const bit = v128.load8_splat(at, offsetof<Split>("bit"));
    const first = v128.load8_splat(at, offsetof<Split>("firstLeaf"));
    const right = v128.load8_splat(at, offsetof<Split>("firstOnRight"));
    a = inline.always(pass(a, v128.load(plane), bit, first, right));
    b = inline.always(pass(b, v128.load(plane, 16), bit, first, right));
    c = inline.always(pass(c, v128.load(plane, 32), bit, first, right));
    d = inline.always(pass(d, v128.load(plane, 48), bit, first, right));
  }
  v128.store(spare, a);
  v128.store(spare, b, 16);
  v128.store(spare, c, 32);
  v128.store(spare, d, 48);
  for (let i = 0; i < SWEEP_ROWS; i += 4) {
    const four = load<u32>(spare + i);
    setI32(leaves, i, getI32(routes, four & 255));
    setI32(atI32(leaves, 1), i, getI32(routes, (four >> 8) & 255));
    setI32(atI32(leaves, 2), i, getI32(routes, (four >> 16) & 255));
    setI32(atI32(leaves, 3), i, getI32(routes, four >> 24));
  }
}
