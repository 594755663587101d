import type { Vector } from "@kindling/linalg";
import { rowDoubles } from "@kindling/linalg/internal";
import { matrixArguments, type PackedMatrix } from "@kindling/linalg/packed";
import type { Arena, Runtime } from "@kindling/wasm";
import type { LeafFiller, Routes } from "./routes.js";
import type { SplitTests } from "./split-tests.js";
import { sweepPrograms } from "./sweeps.js";

/** A chunk takes about this many steps down trees, and at least this many rows. */
const CHUNK_STEPS = 2 ** 18;
const CHUNK_ROWS = 2048;

/** Reads some values, `width` of them, off the leaves that a row reaches. */
export class LeafReader {
  private readonly table: Float64Array;
  private programs: Int32Array | undefined;

  constructor(
    private readonly routes: Routes,
    private readonly width: number,
    fill: LeafFiller,
    /** The trees take turns to add to this many sums. */
    private readonly numOutputs = 1,
  ) {
    this.table = routes.tabulate(width, fill);
  }

  /** The sum over the trees of a single value. */
  sum(features: Vector): number {
    const { table } = this;
    const leaves = this.routes.walk(features);
    let sum = 0;
    for (let tree = 0; tree < leaves.length; tree++) sum += table[leaves[tree]];
    return sum;
  }

  /** The sum over the trees of each value. */
  sums(features: Vector): Float64Array {
    const { table, width, numOutputs } = this;
    const leaves = this.routes.walk(features);
    const sums = rowDoubles(width * numOutputs);
    for (let tree = 0, at = 0; tree < leaves.length; tree++) {
      for (let k = 0; k < width; k++) sums[at++] += table[leaves[tree] * width + k];
      if (at === sums.length) at = 0;
    }
    return sums;
  }

  /** A single value from each tree. */
  each(features: Vector): Float64Array {
    return Float64Array.from(this.routes.walk(features), (leaf) => this.table[leaf]);
  }

  /** {@link sums} for many rows, one after another. */
  sumsOfRows(features: PackedMatrix, runtime: Runtime): Float64Array {
    return this.walkRows(features, runtime, this.width);
  }

  /** {@link each} for many rows, one after another. */
  eachOfRows(features: PackedMatrix, runtime: Runtime): Float64Array {
    return this.walkRows(features, runtime, 0);
  }

  private walkRows(features: PackedMatrix, runtime: Runtime, width: number): Float64Array {
    const { depths, forKernel } = this.routes;
    const { links, tests } = forKernel;
    const numTrees = depths.length;
    const programs = (this.programs ??= sweepPrograms(this.routes));
    const steps = depths.reduce((sum, depth) => sum + depth, tests.groups.length + 1);
    const chunkRows = Math.max(CHUNK_ROWS, Math.ceil(CHUNK_STEPS / steps));
    return runtime.withArena((arena) => {
      const results = arena.zeros(
        Float64Array,
        features.numRows * (width * this.numOutputs || numTrees),
      );
      runtime.parallel(
        "treeWalkRows",
        {
          chunks: Math.ceil(features.numRows / chunkRows),
          scratchBytes: 3072 + 512 * tests.ofZeros.length,
        },
        chunkRows,
        ...matrixArguments(features),
        writeTests(arena, tests),
        arena.copy(links).address,
        arena.copy(depths).address,
        programs.length > numTrees ? arena.copy(programs).address : 0,
        numTrees,
        arena.copy(this.table).address,
        width,
        this.numOutputs,
        results.address,
      );
      return results.view().slice();
    });
  }
}

/** Copies the tests into Wasm memory, and gives the address of the record that the kernel takes. */
function writeTests(arena: Arena, tests: SplitTests): number {
  const [groups, keys, patterns, ofZeros] = [
    tests.groups,
    tests.keys,
    tests.patterns,
    tests.ofZeros,
  ].map((array) => arena.copy(array).address);
  return arena.copy(
    Uint32Array.of(groups, tests.numGroups, keys, patterns, ofZeros, tests.ofZeros.length),
  ).address;
}
