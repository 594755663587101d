// Alternating least squares, with the penalty scaled by each row's number of ratings (Zhou and others,
// 2008), for explicit ratings or for implicit ones (Hu, Koren and Volinsky, 2008).
import { KindlingError, type Long } from "@kindling/core";
import { type Monitor, XORShiftRandom } from "@kindling/core/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import type { Factorization, Factors } from "./factors.js";
import { firstFactors } from "./first-factors.js";
import type { NumberedIds, Ratings } from "./ratings.js";

export interface Settings {
  readonly rank: number;
  readonly maxIter: number;
  readonly regParam: number;
  readonly implicitPrefs: boolean;
  readonly alpha: number;
  readonly nonnegative: boolean;
  readonly seed: Long;
  readonly numUserBlocks: number;
  readonly numItemBlocks: number;
}

/** The factors that are widened to doubles at a time: few enough to stay in cache. */
const TILE_ROWS = 48;
/** Multiplications that make a chunk worth another thread. */
const CHUNK_WORK = 2 ** 21;
const MAX_PRODUCT_CHUNKS = 16;

/** The stride of a square of products: even, with room for one more column. */
const widthOf = (rank: number): number => (rank + 2) & ~1;

/** The users or the items: each one's ratings, and its factor. */
class Side {
  readonly factors: Block<Float32Array>;
  private readonly ids: Int32Array;
  private readonly offsets: Block<Int32Array>;
  private readonly indices: Block<Int32Array>;
  private readonly ratings: Block<Float32Array>;
  private readonly cuts: Block<Int32Array>;

  constructor(
    arena: Arena,
    private readonly noun: string,
    [own, other]: readonly NumberedIds[],
    values: Float32Array,
    private readonly settings: Settings,
  ) {
    this.ids = own.ids;
    this.factors = arena.zeros(Float32Array, own.ids.length * settings.rank);
    this.offsets = arena.zeros(Int32Array, own.ids.length + 1);
    this.indices = arena.reserve(Int32Array, values.length);
    this.ratings = arena.reserve(Float32Array, values.length);
    this.sortRatings(own.positions, other.positions, values);
    this.cuts = arena.copy(this.evenCuts());
  }

  get result(): Factors {
    return { ids: this.ids, values: this.factors.view().slice() };
  }

  /** Gives each row the factor that best fits its ratings of the other side. */
  solve(other: Side): void {
    const { rank, implicitPrefs, alpha, regParam, nonnegative } = this.settings;
    const width = widthOf(rank);
    runtime.withArena((arena) => {
      const background = implicitPrefs ? other.products(arena).address : 0;
      const work = {
        chunks: this.cuts.length - 1,
        scratchBytes: 8 * width * (TILE_ROWS + rank + 6),
      };
      const failures = arena.copy(new Int32Array(work.chunks).fill(-1));
      const rows = [
        this.cuts.address,
        this.offsets.address,
        this.indices.address,
        this.ratings.address,
      ] as const;
      runtime.parallel(
        "solveFactors",
        work,
        ...rows,
        other.factors.address,
        rank,
        width,
        TILE_ROWS,
        background,
        alpha,
        regParam,
        nonnegative,
        this.factors.address,
        failures.address,
      );
      const failed = failures.view().find((row) => row >= 0);
      if (failed === undefined) return;
      throw new KindlingError(
        "SINGULAR_MATRIX",
        `ALS cannot find ${rank} factors for ${this.noun} ${this.ids[failed]} with ` +
          `regParam ${regParam}. Raise regParam, lower rank, or scale huge ratings down.`,
      );
    });
  }

  /** The sum of the factors' outer products. */
  private products(arena: Arena): Block<Float64Array> {
    const { rank } = this.settings;
    const [numRows, width] = [this.ids.length, widthOf(rank)];
    const size = rank * width;
    const chunks = Math.min(MAX_PRODUCT_CHUNKS, Math.ceil((numRows * size) / CHUNK_WORK));
    const partials = arena.reserve(Float64Array, chunks * size);
    const work = { chunks, scratchBytes: 8 * width * (TILE_ROWS + 1) };
    runtime.parallel(
      "factorProducts",
      work,
      Math.ceil(numRows / chunks),
      numRows,
      this.factors.address,
      rank,
      width,
      TILE_ROWS,
      partials.address,
    );
    runtime.parallel("addPartialSums", { chunks: 1 }, size, partials.address, size, size, chunks);
    return partials;
  }

  private sortRatings(rows: Int32Array, columns: Int32Array, values: Float32Array): void {
    const [offsets, indices, ratings] = [
      this.offsets.view(),
      this.indices.view(),
      this.ratings.view(),
    ];
    for (let e = 0; e < rows.length; e++) offsets[rows[e] + 1]++;
    for (let row = 1; row < offsets.length; row++) offsets[row] += offsets[row - 1];
    const next = offsets.slice();
    for (let e = 0; e < rows.length; e++) {
      const at = next[rows[e]]++;
      indices[at] = columns[e];
      ratings[at] = values[e];
    }
  }

  /** Runs of rows that take about equally long. */
  private evenCuts(): Int32Array {
    const { rank } = this.settings;
    const offsets = this.offsets.view();
    const cuts = [0];
    for (let row = 0, work = 0; row < this.ids.length; row++) {
      work += rank * rank * (offsets[row + 1] - offsets[row] + rank);
      if (work < CHUNK_WORK && row + 1 < this.ids.length) continue;
      cuts.push(row + 1);
      work = 0;
    }
    return Int32Array.from(cuts);
  }
}

export function factorize(
  ratings: Ratings,
  settings: Settings,
  monitor: Monitor,
): Promise<Factorization> {
  const { rank, maxIter, numUserBlocks, numItemBlocks } = settings;
  return runtime.withArena(async (arena) => {
    const users = new Side(arena, "user", [ratings.users, ratings.items], ratings.values, settings);
    const items = new Side(arena, "item", [ratings.items, ratings.users], ratings.values, settings);
    const seeds = new XORShiftRandom(settings.seed);
    users.factors
      .view()
      .set(firstFactors(ratings.users.ids, rank, numUserBlocks, seeds.nextLong()));
    if (maxIter === 0)
      items.factors
        .view()
        .set(firstFactors(ratings.items.ids, rank, numItemBlocks, seeds.nextLong()));
    for (let half = 1; half <= 2 * maxIter; half++) {
      if (half % 2 === 1) items.solve(users);
      else users.solve(items);
      await monitor.step(half >> 1, maxIter);
    }
    return { rank, users: users.result, items: items.result };
  });
}
