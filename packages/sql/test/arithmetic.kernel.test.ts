import fc from "fast-check";
import { expect, it } from "vitest";
import { combineNumbers, Operation } from "../src/kernels/arithmetic.js";

const REFERENCES = [
  [Operation.add, (a, b) => a + b],
  [Operation.subtract, (a, b) => a - b],
  [Operation.multiply, (a, b) => a * b],
  [Operation.divide, (a, b) => a / b],
  [Operation.remainder, (a, b) => a % b],
] as const;

const pairsOf = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<[T, T][]> =>
  fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 37 });

it.each([8, 16, 32, 64])(
  "wraps whole numbers of %i bits, and marks overflows and zero divisors",
  (bits) => {
    const limit = 2n ** BigInt(bits - 1);
    const whole = fc.oneof(
      fc.constantFrom(0n, 1n, -1n, -limit, limit - 1n),
      fc.bigInt(-limit, limit - 1n),
      fc.bigInt(-99n, 99n),
    );
    const column = (values: bigint[]) =>
      bits === 64 ? BigInt64Array.from(values) : Int32Array.from(values, Number);
    const property = fc.property(
      pairsOf(whole),
      fc.constantFrom(...REFERENCES),
      fc.boolean(),
      (pairs, [operation, reference], isConstant) => {
        const left = pairs.map(([a]) => a);
        const right = pairs.map(([, b]) => (isConstant ? pairs[0][1] : b));
        const { values, sound } = combineNumbers(
          operation,
          column(left),
          isConstant ? column(right)[0] : column(right),
          bits,
        );
        const exact = left.map((a, i) =>
          operation >= Operation.divide && right[i] === 0n ? undefined : reference(a, right[i]),
        );
        expect(values).toEqual(column(exact.map((x) => BigInt.asIntN(bits, x ?? 0n))));
        expect([...(sound ?? new Uint8Array(values.length).fill(1))]).toEqual(
          exact.map((x) => Number(x >= -limit && x < limit)),
        );
      },
    );
    fc.assert(property, { seed: bits, numRuns: 150 });
  },
);

it("computes doubles as JavaScript does, and marks zero divisors", () => {
  const double = fc.oneof(fc.double(), fc.constantFrom(0, -0, 2.5));
  const property = fc.property(
    pairsOf(double),
    fc.constantFrom(...REFERENCES),
    (pairs, [operation, reference]) => {
      const [left, right] = [0, 1].map((side) => Float64Array.from(pairs, (pair) => pair[side]));
      const { values, sound } = combineNumbers(operation, left, right, 32);
      expect([...values]).toEqual(pairs.map(([a, b]) => reference(a, b)));
      expect([...(sound ?? new Uint8Array(values.length).fill(1))]).toEqual(
        pairs.map(([, b]) => Number(operation < Operation.divide || b !== 0)),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
