import { JavaRandom } from "./java-random.js";
import { fractionSampler, partitionSeed } from "./samplers.js";

/** The chance that Spark accepts of drawing too few, and so of having to draw again. */
const SHORTFALL = 1e-4;

/** A fraction that almost always yields at least `size` of `count` elements. */
function generousFraction(withReplacement: boolean, size: number, count: number): number {
  if (withReplacement)
    return (size + (size < 6 ? 12 : size < 16 ? 9 : 6) * Math.sqrt(size)) / count;
  const [share, margin] = [size / count, -Math.log(SHORTFALL) / count];
  return Math.min(1, share + margin + Math.sqrt(margin * margin + 2 * margin * share));
}

/** Which of `count` elements Spark's `takeSample` takes from one partition, in its order. */
export function sampleIndices(
  withReplacement: boolean,
  size: number,
  count: number,
  seed: bigint,
): number[] {
  if (size === 0 || count === 0) return [];
  const random = new JavaRandom(seed);
  const fraction = generousFraction(withReplacement, size, count);

  const takesAll = !withReplacement && size >= count;
  let taken = takesAll ? Array.from({ length: count }, (_, index) => index) : [];
  while (!takesAll && taken.length < size) {
    const copies = fractionSampler(
      withReplacement,
      fraction,
      partitionSeed(BigInt(random.nextInt())),
    );
    taken = [];
    for (let index = 0; index < count; index++) {
      for (let left = copies(); left > 0; left--) taken.push(index);
    }
  }
  for (let last = taken.length - 1; last > 0; last--) {
    const other = random.nextInt(last + 1);
    [taken[last], taken[other]] = [taken[other], taken[last]];
  }
  return taken.slice(0, size);
}
