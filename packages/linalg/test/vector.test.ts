import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DenseVector, SparseVector, Vectors } from "@kindling/linalg";

const cell = fc.oneof(fc.constant(0), fc.integer({ min: -9, max: 9 }));
const forms = (values) => [Vectors.dense(values), Vectors.dense(values).toSparse];
const sum = (terms) => terms.reduce((total, term) => total + term, 0);

describe("vectors", () => {
  it("measure the same dense or sparse", () => {
    const property = fc.property(fc.array(fc.tuple(cell, cell)), (pairs) => {
      const [xs, ys] = [pairs.map(([x]) => x), pairs.map(([, y]) => y)];
      for (const x of forms(xs)) {
        expect(xs.map((_, i) => x.apply(i))).toEqual(xs);
        expect(x.argmax).toBe(xs.indexOf(Math.max(...xs)));
        expect(Vectors.norm(x, 1)).toBe(sum(xs.map(Math.abs)));
        expect(x.equals(Vectors.dense(xs))).toBe(true);
        for (const y of forms(ys)) {
          expect(x.dot(y)).toBe(sum(pairs.map(([a, b]) => a * b)));
          expect(Vectors.sqdist(x, y)).toBe(sum(pairs.map(([a, b]) => (a - b) ** 2)));
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it("have the usual norms", () => {
    expect([2, Infinity].map((p) => Vectors.norm(Vectors.dense(3, -4), p))).toEqual([5, 4]);
  });

  it("print as Spark's do", () => {
    expect(String(Vectors.dense(1, 0.5))).toBe("[1.0,0.5]");
    expect(
      String(
        Vectors.sparse(4, [
          [3, 2],
          [0, 1],
        ]),
      ),
    ).toBe("(4,[0,3],[1.0,2.0])");
  });

  it("turn sparse only when that is smaller on the JVM", () => {
    expect(Vectors.dense(0, 0).compressed).toBeInstanceOf(DenseVector);
    expect(Vectors.dense(1, 0, 0).compressed).toBeInstanceOf(DenseVector);
    expect(Vectors.dense(1, 0, 0, 0).compressed).toBeInstanceOf(SparseVector);
  });

  it.each([
    [() => Vectors.sparse(3, [1, 1], [1, 2]), "Indices must rise"],
    [() => Vectors.sparse(3, [3], [1]), "Index 3 is outside"],
    [() => Vectors.sparse(3, [0], [1, 2]), "1 indices for 2 values"],
    [() => Vectors.dense([1, "2"]), "Element 1 must be a number"],
    [() => Vectors.dense(1).dot(Vectors.dense(1, 2)), "1 and 2"],
  ])("refuse bad input (%#)", (make, message) => {
    expect(make).toThrow(message);
  });
});

it("multiplies and searches sparse vectors that are too large to be made dense", () => {
  const size = 2 ** 31 - 1;
  const vector = Vectors.sparse(size, [0, 1, size - 1], [-1, -2, -3]);
  expect(vector.dot(Vectors.sparse(size, [1, 7], [5, 9]))).toBe(-10);
  expect(vector.argmax).toBe(2);
});

it("finds the first largest element, dense or sparse", () => {
  const property = fc.property(fc.array(fc.integer({ min: -2, max: 1 })), (values) => {
    const expected = values.indexOf(Math.max(...values));
    expect([Vectors.dense(values).argmax, Vectors.dense(values).toSparse.argmax]).toEqual([
      expected,
      expected,
    ]);
  });
  fc.assert(property, { seed: 1 });
});
