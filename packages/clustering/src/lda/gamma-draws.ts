// The random numbers from which topics and documents start.
import { CommonsRandom } from "@kindling/core/internal";

const WORDS = 624;

/** Matsumoto and Nishimura's MT19937, keyed by a long as Commons Math keys it. */
class MersenneTwister extends CommonsRandom {
  private readonly state = new Int32Array(WORDS);
  private position = 0;

  constructor(seed: bigint) {
    super();
    const { state } = this;
    const key = [seed >> 32n, seed].map((half) => Number(BigInt.asIntN(32, half)));
    const spread = (i: number, factor: number): number =>
      Math.imul(state[i - 1] ^ (state[i - 1] >>> 30), factor);
    state[0] = 19650218;
    for (let i = 1; i < WORDS; i++) state[i] = spread(i, 1812433253) + i;
    for (let turn = 0; turn < 2 * WORDS - 1; turn++) {
      const i = 1 + (turn % (WORDS - 1));
      state[i] =
        turn < WORDS
          ? (state[i] ^ spread(i, 1664525)) + key[turn & 1] + (turn & 1)
          : (state[i] ^ spread(i, 1566083941)) - i;
      if (i === WORDS - 1) state[0] = state[i];
    }
    state[0] = 0x80000000;
  }

  protected nextInt(): number {
    const { state, position } = this;
    this.position = (position + 1) % WORDS;
    const joined = (state[position] & 0x80000000) | (state[this.position] & 0x7fffffff);
    let word = state[(position + 397) % WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[position] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }
}

/** Draws with mean 1 from the gamma distribution of a shape above 1, by Marsaglia and Tsang's method. */
export function gammaDraws(count: number, shape: number, seed: bigint): Float64Array {
  const random = new MersenneTwister(seed);
  const mode = shape - 1 / 3;
  const slope = 1 / Math.sqrt(9 * mode);
  const draws = new Float64Array(count);
  for (let drawn = 0; drawn < count;) {
    const normal = random.nextGaussian();
    const root = 1 + slope * normal;
    if (root <= 0) continue;
    const [cube, square, uniform] = [root * root * root, normal * normal, random.nextDouble()];
    const isAccepted =
      uniform < 1 - 0.0331 * square * square ||
      Math.log(uniform) < square / 2 + mode * (1 - cube + Math.log(cube));
    if (isAccepted) draws[drawn++] = (mode * cube) / shape;
  }
  return draws;
}
