import fc from "fast-check";
import { afterEach, expect, it } from "vitest";
import { BoundedAssignment, Centers } from "@kindling/clustering/internal";
import { XORShiftRandom } from "@kindling/core/internal";
import { rowNorms } from "@kindling/linalg/packed";
import { runtime } from "@kindling/wasm";
import { BisectingKMeans, GaussianMixture, KMeans, LDA, SparkSession, Vectors } from "kindling";

afterEach(() => runtime.setThreads(undefined));

const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const costOf = (a, b, isCosine) =>
  isCosine
    ? 1 - dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b))
    : a.reduce((sum, x, i) => sum + (x - b[i]) ** 2, 0);

it("assigns as a search of all centers does while they move, whatever shares a bound", () => {
  const shape = fc.record({
    seed: fc.nat(),
    size: fc.integer({ min: 2, max: 9 }),
    k: fc.integer({ min: 1, max: 70 }),
    boundsPerRow: fc.constantFrom(8, 13, 100),
    scale: fc.constantFrom(1, 1e-30, 1e-20, 1e18, 1e30),
    // Two far crowds, within each of which a float cannot tell the points apart.
    gap: fc.constantFrom(0, 1e3, 1e7),
    isCosine: fc.boolean(),
  });
  const property = fc.property(shape, ({ seed, size, k, boundsPerRow, scale, gap, isCosine }) => {
    const random = new XORShiftRandom(seed);
    const point = () => new Float64Array(size).map(() => scale * random.nextGaussian());
    const member = (_, i) => point().map((x) => x + (isCosine ? 0 : scale * gap * (i % 2)));
    const rows = Array.from({ length: 41 }, member);
    let places = Array.from({ length: k }, member);
    runtime.withArena((arena) => {
      const features = {
        numRows: 41,
        numCols: size,
        values: arena.copy(Float64Array.from(rows.flatMap((row) => [...row]))),
      };
      const points = { features, norms: rowNorms(runtime, arena, features), isCosine };
      const assignment = new BoundedAssignment(arena, points, k, 41 * boundsPerRow);
      for (let round = 0; round < 6; round++) {
        assignment.assign(new Centers(places, isCosine));
        const costs = rows.map((row) => places.map((place) => costOf(row, place, isCosine)));
        expect([...assignment.clusters.view()]).toEqual(
          costs.map((own) => own.indexOf(Math.min(...own))),
        );
        places = places.map((place, index) => {
          const moved = point().map((x, i) => place[i] + 0.1 * x);
          assignment.moved(index, costOf(place, moved, isCosine));
          return moved;
        });
      }
    });
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

function table(numRows, size, density, form) {
  const random = new XORShiftRandom(3);
  const rows = Array.from({ length: numRows }, (_, row) => {
    const values = Array.from({ length: size }, (_, i) =>
      i === row % size || random.nextDouble() < density ? 3 * random.nextDouble() : 0,
    );
    return { features: Vectors.dense(values)[form] };
  });
  return SparkSession.builder().getOrCreate().createDataFrame(rows);
}

const LEARNERS = [
  [
    "KMeans",
    new KMeans({ k: 5, maxIter: 4 }),
    (model) => model.clusterCenters.flatMap((center) => center.toArray()),
  ],
  [
    "BisectingKMeans",
    new BisectingKMeans({ k: 3, maxIter: 3 }),
    (model) => model.clusterCenters.flatMap((center) => center.toArray()),
  ],
  [
    "online LDA",
    new LDA({ k: 5, maxIter: 1, subsamplingRate: 0.3, docConcentration: [5] }),
    (model) => model.topicsMatrix.toArray(),
  ],
  [
    "EM LDA",
    new LDA({ k: 5, maxIter: 2, optimizer: "em" }),
    (model) => model.topicsMatrix.toArray(),
  ],
  [
    "GaussianMixture",
    new GaussianMixture({ maxIter: 2 }),
    (model) => model.gaussians.flatMap(({ cov }) => cov.toArray()),
  ],
];

it.each(LEARNERS)(
  "%s learns the same from dense and sparse rows",
  async (_, learner, numbersOf) => {
    const dense = numbersOf(await learner.fit(table(301, 13, 0.12, "toDense")));
    const sparse = numbersOf(await learner.fit(table(301, 13, 0.12, "toSparse")));
    expect(sparse).toEqual(dense.map((value) => expect.closeTo(value, 7)));
  },
);

it.each(LEARNERS)(
  "%s gives the same bits on one thread and on two",
  async (_, learner, numbersOf) => {
    const rows = table(12_001, 15, 1, "toDense");
    runtime.setThreads(1);
    const alone = numbersOf(await learner.fit(rows));
    runtime.setThreads(2);
    expect(numbersOf(await learner.fit(rows))).toEqual(alone);
  },
);
