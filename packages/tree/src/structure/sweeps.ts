import type { Routes } from "./routes.js";

/** A leaf's number has to fit in a byte. */
const MOST_LEAVES = 256;
/** A step of a walk costs about as much as this many splits of a sweep. */
const SPLITS_A_STEP = 48;

/**
 * Lays out the small trees for `assembly/tree/sweep.ts`. It begins with where each tree's program is,
 * or 0 for a tree that is better walked.
 */
export function sweepPrograms({ forKernel: { links }, depths }: Routes): Int32Array {
  const words: number[] = Array.from(depths, () => 0);
  depths.forEach((depth, tree) => {
    const program = depth < MOST_LEAVES ? programOf(links, tree) : undefined;
    if (!program || program[0] > SPLITS_A_STEP * depth) return;
    words[tree] = words.length;
    words.push(...program);
  });
  return Int32Array.from(words);
}

function programOf(links: Int32Array, root: number): number[] | undefined {
  const splits: number[] = [];
  const leaves: number[] = [];
  const visit = (route: number): void => {
    if (leaves.length > MOST_LEAVES) return;
    const [bit, left] = [links[2 * route], links[2 * route + 1]];
    if (left === route) return void leaves.push(route);
    const end = splits.push(bit >> 3, (1 << (bit & 7)) | (leaves.length << 8));
    visit(left);
    splits[end - 1] |= leaves.length << 16;
    visit(left + 1);
  };
  visit(root);
  return leaves.length > MOST_LEAVES ? undefined : [leaves.length - 1, ...splits, ...leaves];
}
