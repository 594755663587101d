// The quicker ways for large tables grow the same trees as the plain way.
import { dataOf } from "@kindling/pipeline/internal";
import { withWorkspace } from "@kindling/pipeline/training";
import {
  DecisionTreeClassifier,
  GBTRegressor,
  RandomForestClassifier,
  RandomForestRegressor,
} from "@kindling/tree";
import { runtime } from "@kindling/wasm";
import { afterEach, expect, test, vi } from "vitest";
import { Screen } from "../src/training/screening.js";
import { MIXED_CATEGORIES, mixedSamples, samples, tableOf } from "./samples.js";

afterEach(() => {
  runtime.setThreads(undefined);
  vi.restoreAllMocks();
});

function filledTable(
  count: number,
  numClasses: number,
  categories: Record<number, number> = MIXED_CATEGORIES,
) {
  const rows = mixedSamples(count, numClasses);
  return tableOf(
    rows.map((row) => ({ ...row, features: [...row.features.map((x) => x || 0), 0] })),
    categories,
  );
}

/** The trees, and the kernels that grew them. */
async function watchedFit(stage, table) {
  const parallel = vi.spyOn(runtime, "parallel").mockClear();
  const { trees } = dataOf(await stage.fit(table));
  return { trees, kernels: parallel.mock.calls.map(([kernel]) => kernel) };
}

test.each([
  [2, { maxDepth: 12 }, MIXED_CATEGORIES, false],
  [4, { maxDepth: 6, impurity: "entropy", featureSubsetStrategy: "all" }, MIXED_CATEGORIES, false],
  [3, { maxDepth: 6, weightCol: "weight", maxBins: 256, featureSubsetStrategy: "3" }, {}, false],
  [2, { maxDepth: 7, featureSubsetStrategy: "1", seed: 7 }, MIXED_CATEGORIES, true],
  [
    0,
    {
      maxDepth: 14,
      weightCol: "weight",
      maxBins: 100,
      featureSubsetStrategy: "4",
      maxMemoryInMB: 1,
    },
    { 3: 70 },
    true,
  ],
])(
  "marching changes no forest: %i classes, %j",
  async (numClasses, params, categories, endsEarly) => {
    const table = filledTable(7000, numClasses, categories);
    const stage = new (numClasses ? RandomForestClassifier : RandomForestRegressor)({
      numTrees: 3,
      seed: 5,
      ...params,
    });
    // Trees march only if there are two for each thread.
    runtime.setThreads(2);
    const plain = await watchedFit(stage, table);
    runtime.setThreads(1);
    const marched = await watchedFit(stage, table);
    expect(plain.kernels).not.toContain("treeMarchLevel");
    expect(marched.kernels).toContain("treeMarchLevel");
    expect(marched.kernels.includes("treeDealRows")).toBe(endsEarly);
    expect(marched.trees).toEqual(plain.trees);
  },
);

test("nor do screening and bins that lie by column change boosted trees", async () => {
  const rows = samples(110_000, (uniform) => {
    const features = Array.from({ length: 21 }, () => Math.floor(50 * uniform()));
    return { label: features[20] * Math.sin(features[3]) + uniform(), features };
  });
  const [table, stage] = [
    tableOf(rows, { 5: 50 }),
    new GBTRegressor({ maxIter: 2, maxBins: 50, subsamplingRate: 0.8 }),
  ];
  const quick = await watchedFit(stage, table);
  expect(quick.kernels).toEqual(expect.arrayContaining(["treeTransposeBins", "treeSketchRows"]));
  vi.spyOn(Screen, "suits").mockReturnValue(false);
  expect(quick.trees).toEqual((await watchedFit(stage, table)).trees);
});

test.each([
  ["boosted trees", new GBTRegressor({ maxIter: 2, maxBins: 70, maxDepth: 4 }), 0],
  ["a tree of three classes", new DecisionTreeClassifier({ maxBins: 70, maxDepth: 4 }), 3],
])(
  "dividing large nodes' rows on every thread does not change %s",
  async (_, stage, numClasses) => {
    const rows = samples(70_000, (uniform) => {
      const features = [70, 4, 50, 50, 50, 50, 50].map((count) => Math.floor(count * uniform()));
      const signal =
        Math.sin(features[0]) + Math.cos(2 * features[1]) + features[2] / 50 + uniform();
      return { label: numClasses ? Math.floor(signal + 3) % 3 : signal, features };
    });
    const table = tableOf(rows, { 0: 70, 1: 4 });
    runtime.setThreads(1);
    const alone = await watchedFit(stage, table);
    runtime.setThreads(4);
    const shared = await watchedFit(stage, table);
    expect(alone.kernels).not.toContain("treeSiftRows");
    expect(shared.kernels).toContain("treeSiftRows");
    expect(shared.trees).toEqual(alone.trees);
  },
);

test("a grid bins once for each seed and maxBins, and keeps only a few such copies", async () => {
  const table = filledTable(300, 0);
  const grid = [
    {},
    { maxDepth: 2 },
    { maxBins: 16 },
    { seed: 1 },
    { seed: 2 },
    { seed: 3 },
    { seed: 3 },
    { maxBins: 16, maxDepth: 1 },
  ];
  const fitAll = async () => {
    const fits = [];
    for (const params of grid)
      fits.push(await watchedFit(new RandomForestRegressor({ numTrees: 2, ...params }), table));
    return fits;
  };
  const [apart, together] = [await fitAll(), await withWorkspace(table, fitAll)];
  expect(together.map(({ trees }) => trees)).toEqual(apart.map(({ trees }) => trees));
  expect(together.map(({ kernels }) => kernels.includes("treeBinRows"))).toEqual([
    true,
    false,
    true,
    true,
    true,
    true,
    true,
    false,
  ]);
});
