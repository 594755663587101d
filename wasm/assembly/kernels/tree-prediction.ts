// Walks the trees that packages/tree/src/structure lays out, in routes.ts and sweeps.ts.
import { addF64, atF64, atI32, getF64, getI32, setF64, setI32 } from "../memory";
import { answerRows, Tests } from "../tree/answers";
import { hasBit } from "../tree/records";
import { sweep, SWEEP_ROWS, toPlanes } from "../tree/sweep";

/** Rows whose tests are answered before any goes down a tree. */
const BLOCK_ROWS = SWEEP_ROWS;
/** Fewer rows than this are quicker to walk than to sweep. */
const FEWEST_SWEPT = 16;
/** So far down, stopping early would cost more in mispredicted branches than it saves. */
const UNCHECKED_LEVELS = 10;

function step(routes: usize, answers: usize, place: u32): u32 {
  return load<u32>(routes + (place << 3), 4) + hasBit(answers, load<u32>(routes + (place << 3)));
}

/** Takes rows down a tree four at a time, so that no step waits for the one before it. */
function descend(
  routes: usize,
  tree: i32,
  depth: i32,
  answers: usize,
  stride: usize,
  count: i32,
  leaves: usize,
): void {
  for (let i = 0; i < count; i += 4, answers += 4 * stride) {
    let a: u32 = tree;
    let b: u32 = tree;
    let c: u32 = tree;
    let d: u32 = tree;
    for (let level = 1; level <= depth; level++) {
      // Routes only ever lead to later ones, so an unchanged sum means that all four have arrived.
      const before = a + b + c + d;
      a = inline.always(step(routes, answers, a));
      b = inline.always(step(routes, answers + stride, b));
      c = inline.always(step(routes, answers + 2 * stride, c));
      d = inline.always(step(routes, answers + 3 * stride, d));
      if (level > UNCHECKED_LEVELS && a + b + c + d == before) break;
    }
    v128.store(atI32(leaves, i), i32x4(a, b, c, d));
  }
}

/**
 * Parallel. With `width` 0, writes the value at each tree's leaf, a row of `numTrees` for each row.
 * Otherwise adds up the `width` values at the leaves, the trees taking turns among `numOutputs` such
 * sums. `programs` is 0 if no tree is swept. The scratch space is 3 KiB, and 512 bytes for each word of answers.
 */
export function treeWalkRows(
  chunk: i32,
  leaves: usize,
  chunkRows: i32,
  numRows: i32,
  numCols: i32,
  values: usize,
  offsets: usize,
  indices: usize,
  testsAddress: usize,
  routes: usize,
  depths: usize,
  programs: usize,
  numTrees: i32,
  leafValues: usize,
  width: i32,
  numOutputs: i32,
  results: usize,
): void {
  const tests = changetype<Tests>(testsAddress);
  const spare = atI32(leaves, BLOCK_ROWS);
  const answers = spare + 512;
  const numBytes = (tests.numWords as usize) << 2;
  const stride = numBytes + 16;
  const planes = answers + BLOCK_ROWS * stride;
  const end = min(numRows, (chunk + 1) * chunkRows);
  for (let first = chunk * chunkRows; first < end; first += BLOCK_ROWS) {
    const count = min(BLOCK_ROWS, end - first);
    answerRows(tests, numCols, values, offsets, indices, first, count, answers, stride);
    // Up to three rows too many go down the trees. With this word clear, they stop at some leaf.
    for (let i = count; (i & 3) != 0; i++) setI32(answers + i * stride, 0, 0);
    const sweeps = programs != 0 && count >= FEWEST_SWEPT;
    if (sweeps) toPlanes(answers, stride, numBytes, planes, spare);
    for (let tree = 0; tree < numTrees; tree++) {
      const program = sweeps ? getI32(programs, tree) : 0;
      if (program != 0) sweep(atI32(programs, program), planes, leaves, spare);
      else descend(routes, tree, getI32(depths, tree), answers, stride, count, leaves);
      if (width == 0)
        copyLeaves(leaves, count, leafValues, atF64(results, first * numTrees + tree), numTrees);
      else {
        const sums = atF64(results, (first * numOutputs + (tree % numOutputs)) * width);
        addLeaves(leaves, count, leafValues, sums, width, width * numOutputs);
      }
    }
  }
}

function copyLeaves(
  leaves: usize,
  count: i32,
  leafValues: usize,
  results: usize,
  stride: i32,
): void {
  for (let i = 0; i < count; i++)
    setF64(results, i * stride, getF64(leafValues, getI32(leaves, i)));
}

function addLeaves(
  leaves: usize,
  count: i32,
  leafValues: usize,
  sums: usize,
  width: i32,
  stride: i32,
): void {
  for (let k = 0; k < width; k++) {
    const column = atF64(leafValues, k);
    let sum = atF64(sums, k);
    for (let at = leaves, end = atI32(leaves, count); at < end; at += 4, sum = atF64(sum, stride))
      addF64(sum, 0, getF64(column, load<i32>(at) * width));
  }
}
