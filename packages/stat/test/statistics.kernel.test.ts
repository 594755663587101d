import fc from "fast-check";
import { afterEach, expect, it } from "vitest";
import { buildColumn, denseVectorColumn } from "@kindling/columns/internal";
import { Monitor, XORShiftRandom } from "@kindling/core/internal";
import { symmetricEigen } from "@kindling/linalg/internal";
import { packRows } from "@kindling/linalg/packed";
import { UnpackedRows } from "@kindling/pipeline/training";
import {
  chiSquareTests,
  correlationMatrix,
  principalComponents,
  principalComponentsOfRows,
  sampleCovariance,
  VectorSummary,
} from "@kindling/stat/internal";
import { runtime } from "@kindling/wasm";
import { Vectors, VectorType } from "kindling";

const monitor = new Monitor("Test");
const range = (length) => Array.from({ length }, (_, i) => i);
const sum = (values) => values.reduce((total, x) => total + x, 0);
const columnOf = (rows) =>
  buildColumn(
    rows.map((row) => Vectors.dense(row).compressed),
    VectorType,
    "v",
  );
const withRows = (rows, work) =>
  runtime.withArena((arena) => work(packRows(arena, [columnOf(rows)], rows[0].length), arena));

afterEach(() => runtime.setThreads(undefined));

/** Small tables with many ties, some mostly zeros. */
const tables = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.constantFrom(0, 8))
  .chain(([size, zeros]) => {
    const value = fc.oneof(
      { weight: zeros, arbitrary: fc.constant(0) },
      fc.integer({ min: -3, max: 3 }).map((x) => x / 2),
    );
    return fc.array(fc.array(value, { minLength: size, maxLength: size }), {
      minLength: 2,
      maxLength: 29,
      size: "max",
    });
  });

it("gives as Spearman's correlation Pearson's of the mean ranks", () =>
  fc.assert(
    fc.asyncProperty(tables, async (rows) => {
      const ranks = rows.map((row) =>
        row.map((x, j) => sum(rows.map((other) => (Math.sign(x - other[j]) + 1) / 2))),
      );
      const actual = await withRows(rows, (matrix) =>
        correlationMatrix(matrix, "spearman", monitor),
      );
      const expected = await withRows(ranks, (matrix) =>
        correlationMatrix(matrix, "pearson", monitor),
      );
      expect(actual.toArray()).toEqual(
        expected.toArray().map((x) => (Number.isNaN(x) ? x : expect.closeTo(x, 11))),
      );
    }),
    { seed: 1, numRuns: 80 },
  ));

it("sums chi-squared over every cell of each feature's table", () => {
  const property = fc.property(tables, (rows) => {
    const labels = rows.map((_, i) => ((i * i) % 5) - 1.5);
    const count = (passes) => rows.filter(passes).length;
    const expected = rows[0].map((_, j) => {
      const cells = [...new Set(rows.map((row) => row[j]))].flatMap((x) =>
        [...new Set(labels)].map((y) => {
          const mean =
            (count((row) => row[j] === x) * count((_, i) => labels[i] === y)) / rows.length;
          return (count((row, i) => row[j] === x && labels[i] === y) - mean) ** 2 / mean;
        }),
      );
      return expect.closeTo(sum(cells), 10);
    });
    const { statistics } = withRows(rows, (features, arena) =>
      chiSquareTests({ features, labels: arena.copy(new Float64Array(labels)) }),
    );
    expect([...statistics]).toEqual(expected);
  });
  fc.assert(property, { seed: 2, numRuns: 80 });
});

it.each([
  [1, 11, "toDense"],
  [7, 40, "toDense"],
  [37, 9001, "toDense"],
  [37, 9001, "compressed"],
])("summarizes %i slots of %i rows, %s, to the bit as it does row by row", (size, length, form) => {
  const random = new XORShiftRandom(size);
  const vectors = range(length).map(
    () => Vectors.dense(range(size).map(() => random.nextInt(3) * random.nextGaussian()))[form],
  );
  const weights = new Float64Array(length).map(() => random.nextInt(4) / 3);
  const [whole, byRow] = [new VectorSummary("Test", "v"), new VectorSummary("Test", "v")];
  runtime.setThreads(2);
  whole.addAll(buildColumn(vectors, VectorType, "v"), weights);
  vectors.forEach((vector, row) => byRow.add(vector, weights[row]));
  for (const metric of [
    "count",
    "mean",
    "variance",
    "numNonZeros",
    "min",
    "max",
    "normL1",
    "normL2",
  ])
    expect(whole[metric]).toEqual(byRow[metric]);
});

it("finds by iteration the components that a full decomposition does", async () => {
  const random = new XORShiftRandom(3);
  const rows = range(80).map(() =>
    range(261).map((j) => 5 + random.nextGaussian() * (1 + 3 / (j + 1))),
  );
  await withRows(rows, async (matrix) => {
    const { values, vectors } = symmetricEigen(await sampleCovariance(matrix, monitor), 261);
    const { pc, explainedVariance } = await principalComponents(matrix, 3, monitor);
    expect(explainedVariance.toArray()).toEqual(
      range(3).map((k) => expect.closeTo(values[k] / sum(values), 12)),
    );
    expect(pc.toArray().map(Math.abs)).toEqual(
      range(3 * 261).map((i) => expect.closeTo(Math.abs(vectors[i]), 9)),
    );
  });
});

it.each([3, 4])(
  "finds %i components of wide sparse rows of rank 3, two of them tied",
  async (k) => {
    const rows = [
      [7, 2],
      [7, -2],
      [4500, 2],
      [4500, -2],
      [90, 1],
      [90, -1],
    ].map(([slot, x]) => range(5001).map((j) => (j === slot ? x : 0)));
    const { pc, explainedVariance } = await withRows(rows, (matrix) =>
      principalComponents(matrix, k, monitor),
    );
    expect(explainedVariance.toArray()).toEqual(
      [4 / 9, 4 / 9, 1 / 9, 0].slice(0, k).map((x) => expect.closeTo(x, 12)),
    );
    expect(pc.apply(90, 2)).toBeCloseTo(1, 12);
  },
);

/** Three slices of rows that are far from zero and drift, so that the first slice's means are not the table's. */
function driftingRows() {
  const [numRows, size] = [400_001, 5];
  const random = new XORShiftRandom(9);
  const values = new Float64Array(numRows * size).map((_, at) =>
    at % size === 4 ? 1e9 + 0.1 : 1e7 + (at % size) * (random.nextDouble() + at / 1e6),
  );
  return { values, column: denseVectorColumn(values, numRows), size };
}

it("finds the same components in one streamed pass as from packed rows, on any number of threads", async () => {
  const { column, size } = driftingRows();
  const rows = new UnpackedRows([column], size);
  const packed = await runtime.withArena((arena) =>
    principalComponents(rows.pack(arena), 3, monitor),
  );
  const results = [];
  for (const threads of [1, 2]) {
    runtime.setThreads(threads);
    results.push(await principalComponentsOfRows(rows, 3, monitor));
  }
  expect(results[1]).toEqual(results[0]);
  for (const name of ["pc", "explainedVariance"])
    expect([...results[0][name].values]).toEqual(
      [...packed[name].values].map((x) => expect.closeTo(x, 10)),
    );
  expect(runtime.usage.bytesInUse).toBe(0);
});

it("checks streamed rows once their sums are not finite", async () => {
  const { values, column, size } = driftingRows();
  values[values.length - 2] = Infinity;
  const rows = new UnpackedRows([column], size, (slice) => {
    if (slice.values.view().includes(Infinity)) throw new Error("found");
  });
  await expect(principalComponentsOfRows(rows, 3, monitor)).rejects.toThrow("found");
  expect(runtime.usage.bytesInUse).toBe(0);
});
