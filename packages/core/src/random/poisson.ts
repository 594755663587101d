import { KindlingError } from "../error.js";
import type { Long } from "../long.js";
import { logGamma } from "../special-functions.js";
import { WellRandom } from "./well-random.js";

/** From this mean up, multiplying uniform draws takes too many of them. */
const LARGE_MEAN = 40;
const MOST_MEAN = 2 ** 30;

/** Counts the uniform draws whose product stays above e^-mean, up to Spark's cap. */
function byProducts(random: WellRandom, mean: number): () => number {
  const floor = Math.exp(-mean);
  return () => {
    let count = 0;
    for (let product = 1; count < 1000 * mean; count++) {
      product *= random.nextDouble();
      if (product < floor) break;
    }
    return count;
  };
}

/**
 * Devroye's method (1981) for a whole mean: propose a distance from it under a normal curve or an
 * exponential tail, and accept that by its probability beside the mean's own.
 */
function byRejection(random: WellRandom, mean: number): () => number {
  const reach = Math.sqrt(mean * Math.log((32 * mean) / Math.PI + 1));
  const [width, lift] = [2 * mean + reach, 1 / (8 * mean)];
  const body = Math.sqrt(Math.PI * width) * Math.exp(lift);
  const tail = (width / reach) * Math.exp((-reach * (1 + reach)) / width);
  const logRatio = (distance: number): number =>
    distance * Math.log(mean) - logGamma(mean + distance + 1) + logGamma(mean + 1);

  const fromBody = (): number | undefined => {
    const normal = random.nextGaussian();
    const x = normal * Math.sqrt(width / 2) - 0.5;
    if (x > reach || x < -mean) return undefined;
    const distance = x < 0 ? Math.floor(x) : Math.ceil(x);
    const height = lift - (normal * normal) / 2 - random.nextExponential();
    return height < logRatio(distance) ? distance : undefined;
  };
  const fromTail = (): number | undefined => {
    const x = reach + (width / reach) * random.nextExponential();
    const height = -(reach * (x + 1)) / width - random.nextExponential();
    return height < logRatio(Math.ceil(x)) ? Math.ceil(x) : undefined;
  };
  return () => {
    for (;;) {
      const place = random.nextDouble() * (body + tail + 1);
      const distance = place <= body ? fromBody() : place <= body + tail ? fromTail() : 0;
      if (distance !== undefined) return mean + distance;
    }
  };
}

/** The Poisson counts with which Spark samples with replacement. */
export class PoissonStream {
  readonly next: () => number;

  constructor(mean: number, seed: Long) {
    if (!(mean >= 0 && mean <= MOST_MEAN)) {
      throw new KindlingError(
        "INVALID_FRACTION",
        `A Poisson mean, or a fraction to sample with replacement, must be from 0 to ${MOST_MEAN}, not ${mean}.`,
      );
    }
    const random = new WellRandom(seed);
    const whole = mean < LARGE_MEAN ? 0 : Math.floor(mean);
    const ofRest = byProducts(random, mean - whole);
    const ofWhole = whole > 0 && byRejection(random, whole);
    this.next = ofWhole ? () => ofRest() + ofWhole() : ofRest;
  }
}
