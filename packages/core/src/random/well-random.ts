import type { Long } from "../long.js";
import { CommonsRandom } from "./commons-random.js";

const WORDS = 624;

/** The 624 words with which Commons Math starts a WELL19937c generator. */
export function wellState(seed: Long): Int32Array {
  const state = new Int32Array(WORDS);
  state[0] = Number(BigInt.asIntN(32, BigInt(seed) >> 32n));
  state[1] = Number(BigInt.asIntN(32, BigInt(seed)));
  for (let i = 2; i < WORDS; i++) {
    state[i] = Math.imul(1812433253, state[i - 2] ^ (state[i - 2] >> 30)) + i;
  }
  return state;
}

/** WELL19937c (Panneton, L'Ecuyer and Matsumoto), from which Spark draws Poisson counts. */
export class WellRandom extends CommonsRandom {
  private readonly state: Int32Array;
  private position = 0;

  constructor(seed: Long) {
    super();
    this.state = wellState(seed);
  }

  nextInt(): number {
    const { state, position } = this;
    const previous = (position + WORDS - 1) % WORDS;
    const beforePrevious = (position + WORDS - 2) % WORDS;
    const a = state[(position + 70) % WORDS];
    const b = state[(position + 179) % WORDS];
    const c = state[(position + 449) % WORDS];

    const joined = (state[previous] & 0x80000000) ^ (state[beforePrevious] & 0x7fffffff);
    const left = state[position] ^ (state[position] << 25) ^ a ^ (a >>> 27);
    const right = (b >>> 9) ^ c ^ (c >>> 1);
    const mixed = left ^ right;
    let word = joined ^ left ^ (left << 9) ^ right ^ (right << 21) ^ mixed ^ (mixed >>> 21);
    state[position] = mixed;
    state[previous] = word;
    state[beforePrevious] &= 0x80000000;
    this.position = previous;

    word ^= (word << 7) & 0xe46e1700;
    return word ^ ((word << 15) & 0x9b868000);
  }

  /** An exponential draw with a mean of 1, by Ahrens and Dieter's algorithm SA (1972). */
  nextExponential(): number {
    // Each leading zero of a uniform draw is worth ln 2, and the bits after the first one choose the rest.
    const draw = this.nextDouble() || 2 ** -52;
    let zeros = 0;
    while (draw * 2 ** zeros < 0.5) zeros++;
    const rest = draw * 2 ** (zeros + 1) - 1;
    if (rest <= Math.LN2) return zeros * Math.LN2 + rest;
    let least = this.nextDouble();
    for (let k = 2, term = Math.LN2, sum = term; rest > sum && term > 0; k++) {
      least = Math.min(least, this.nextDouble());
      sum += term *= Math.LN2 / k;
    }
    return (zeros + least) * Math.LN2;
  }
}
