import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { columnMoments, covariance, LossSum, PartialSums } from "@kindling/optim";
import { runtime } from "@kindling/wasm";
import { dot, expectNear, pack, randomTable, range, shapes, slopesOf, sum } from "./rows.js";

const forShapes = (test) =>
  fc.assert(
    fc.asyncProperty(shapes, (shape) => runtime.withArena(async (arena) => test(shape, arena))),
    { seed: 1, numRuns: 12 },
  );

function plainMoments({ x, y, w = x.map(() => 1) }) {
  const columns = [...x[0].map((_, j) => x.map((row) => row[j])), y];
  const mean = columns.map((column) => dot(column, w) / sum(w));
  const product = (a, b) =>
    sum(w.map((weight, i) => weight * (columns[a][i] - mean[a]) * (columns[b][i] - mean[b])));
  return {
    mean,
    std: x[0].map((_, j) => Math.sqrt(product(j, j) / (sum(w) - dot(w, w) / sum(w)))),
    triangle: mean.flatMap((_, a) => range(a + 1, (b) => product(a, b) / sum(w))),
  };
}

describe("column moments and covariance", () => {
  it("agree with plain sums", () =>
    forShapes(async (shape, arena) => {
      const table = randomTable(shape);
      const [rows, expected] = [pack(arena, table, shape.isSparse), plainMoments(table)];
      expectNear(columnMoments(rows).mean, expected.mean.slice(0, -1));
      expectNear(columnMoments(rows).std, expected.std);
      expectNear((await covariance(rows)).triangle, expected.triangle);
    }));

  it("agree with plain sums when threads share a wide matrix", () =>
    runtime.withArena(async (arena) => {
      const table = randomTable({ seed: 2, numRows: 37, numCols: 261, isWeighted: true });
      const { triangle } = await covariance(pack(arena, table, false));
      expectNear(triangle, plainMoments(table).triangle);
    }));

  it.each([false, true])("keep a small spread about a huge mean (sparse: %s)", (isSparse) =>
    runtime.withArena(async (arena) => {
      const x = range(8, (i) => [1e12 + (i % 2), 0.1]);
      const rows = pack(arena, { x, y: range(8, (i) => i % 2), w: range(8, () => 0.3) }, isSparse);
      expectNear(columnMoments(rows).variance, [0.25, 0], 1e-15);
      expect(columnMoments(rows).std[1]).toBe(0);
      expectNear((await covariance(rows)).triangle, [0.25, 0, 0, 0.25, 0, 0.25], 1e-15);
    }),
  );
});

const SCALE = 0.7;
/** Each loss of a row, as its textbook gives it. */
const definitions = [
  [{ kind: "logistic" }, ([m], y, w) => w * Math.log1p(Math.exp(y ? -m : m))],
  [{ kind: "hinge" }, ([m], y, w) => w * Math.max(0, 1 - (y ? m : -m))],
  ...[2, 3, 5].map((numClasses) => [
    { kind: "softmax", numClasses },
    (m, y, w) => w * (Math.log(sum(m.map(Math.exp))) - m[y]),
  ]),
  [
    { kind: "squared", labelCentre: 0.25, labelStd: 2 },
    ([m], y, w) => (w * (m - (y - 0.25) / 2) ** 2) / 2,
  ],
  [
    { kind: "huber", epsilon: 1.5 },
    ([m], y, w, scale) => {
      const z = Math.abs(y - m) / scale;
      return (w * scale * (1 + (z < 1.5 ? z * z : 3 * z - 2.25))) / 2;
    },
  ],
  [
    { kind: "survival" },
    ([m], y, event, logScale) => {
      const z = (y - m) / Math.exp(logScale);
      return event * (logScale - z) + Math.exp(z);
    },
  ],
];

describe("the fused loss", () => {
  it.each(definitions)("of %j matches its definition and that one's slope", (loss, ofRow) =>
    forShapes((shape, arena) => {
      const margins = loss.numClasses ?? 1;
      const isWeighted = shape.isWeighted || loss.kind === "survival";
      const table = randomTable({ ...shape, isWeighted, numClasses: loss.numClasses });
      const rows = pack(arena, table, shape.isSparse);
      const centres = new Float64Array(shape.numCols).fill(shape.seed % 2 ? 3.5 : 0, 0, 1);
      const point = range((shape.numCols + 1) * margins, () => table.random.nextGaussian() / 2);
      const total = (at) =>
        sum(
          table.x.map((row, i) => {
            const inputs = [...row.map((value, j) => value - centres[j]), 1];
            const m = range(margins, (k) => sum(inputs.map((x, j) => x * at[j * margins + k])));
            return ofRow(m, table.y[i], table.w?.[i] ?? 1, at.at(-1));
          }),
        );
      const at = [...point, SCALE];

      const fused = new LossSum(arena, rows, { ...loss, events: rows.weights }, centres);
      fused.coefficients.view().set(point);
      const result = [...fused.evaluate(SCALE)];
      expectNear(result.splice(-2, 1), [total(at)], 1e-13);
      expectNear(result, slopesOf(total, at), 1e-5);
    }),
  );

  it.each([
    [2, 4099, 23],
    [4, 151, 1],
    [7, 2500, 50],
    [10, 96, 8],
    [3, 5, 2 ** 14 + 1],
  ])(
    "of %i classes is the same for %i dense rows of %i as for sparse ones",
    (numClasses, numRows, numCols) =>
      runtime.withArena((arena) => {
        const table = randomTable({
          seed: 3,
          numRows,
          numCols,
          numClasses,
          isWeighted: numRows % 2 === 1,
        });
        const point = range(
          (numCols + 1) * numClasses,
          () => table.random.nextGaussian() / Math.sqrt(numCols),
        );
        const [dense, sparse] = [false, true].map((isSparse) => {
          const rows = pack(arena, table, isSparse);
          const fused = new LossSum(
            arena,
            rows,
            { kind: "softmax", numClasses },
            new Float64Array(numCols),
          );
          fused.coefficients.view().set(point);
          return [...fused.evaluate()];
        });
        expectNear(dense, sparse);
      }),
  );

  it("is exact to rounding for logistic margins of any size", () =>
    runtime.withArena((arena) => {
      const rows = pack(arena, { x: [[1]], y: [0] }, false);
      const fused = new LossSum(arena, rows, { kind: "logistic" }, new Float64Array(1));
      for (const margin of [...range(400, (i) => (i - 200) / 19), -700, 700, 1e300]) {
        fused.coefficients.view()[0] = margin;
        const [slope, , loss] = fused.evaluate();
        const expected = Math.max(margin, 0) + Math.log1p(Math.exp(-Math.abs(margin)));
        expectNear([loss / expected, slope * (1 + Math.exp(-margin))], [1, 1], 1e-15);
      }
    }));
});

describe("partial sums", () => {
  const chunksFor = (numRows, stored, length) =>
    runtime.withArena((arena) => {
      return new PartialSums(arena, { numRows, values: { length: stored } }, length).chunks;
    });

  it("make one chunk of a small input, and many of a large one", () => {
    expect([chunksFor(1000, 50_000, 52), chunksFor(1e6, 5e7, 52)]).toEqual([1, 64]);
  });

  it("take less room than wide sparse data itself", () => {
    expect(chunksFor(1e5, 5e6, 2 ** 18) * 2 ** 18).toBeLessThan(5e6 / 2);
  });
});
