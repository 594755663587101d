import { type Arena, type Block, runtime } from "@kindling/wasm";
import type { ByteBins } from "../training/byte-bins.js";
import { bestChoice, BIN_BYTES, type Choice, CHOICE_DOUBLES, TILE_COLUMNS } from "./records.js";
import type { RowList } from "../training/dividing.js";

/** The most memory for the histograms that leaves keep, to subtract from when they split. */
const KEPT_BYTES = 2 ** 28;
/** Adding this many bins to a histogram, or searching this much of one, is worth another thread. */
const PART_ADDITIONS = 2 ** 17;
const CHUNK_BYTES = 2 ** 16;

/** Where each tile of a histogram starts, and the last one ends. A tile's first column has the most bins. */
export function tileStartsOf({ columns, rowBytes }: ByteBins): Uint32Array {
  const starts = new Uint32Array(rowBytes / TILE_COLUMNS + 1);
  for (let tile = 1; tile < starts.length; tile++)
    starts[tile] =
      starts[tile - 1] + BIN_BYTES * (columns.at((tile - 1) * TILE_COLUMNS)?.numBins ?? 1);
  return starts;
}

/** Builds histograms of gradients, and searches them for splits. */
export class Histograms {
  private readonly numTiles: number;
  private readonly bytes: number;
  private readonly choices: Block<Float64Array>;
  private readonly free: number[] = [];
  private numAllocated = 0;

  constructor(
    private readonly arena: Arena,
    private readonly booster: number,
    tileStarts: Uint32Array,
  ) {
    this.numTiles = tileStarts.length - 1;
    this.bytes = tileStarts[this.numTiles];
    this.choices = arena.reserve(Float64Array, 2 * this.numTiles * CHOICE_DOUBLES);
  }

  /** Whether a leaf can keep its histogram and still leave room for the next one. */
  get hasRoom(): boolean {
    return this.free.length > 0 || this.numAllocated * this.bytes < KEPT_BYTES;
  }

  release(histogram: number): void {
    if (histogram !== 0) this.free.push(histogram);
  }

  /**
   * Builds the histogram of some rows, and finds their best split.
   * @param parent Unless 0, their parent's histogram, which becomes their sibling's.
   */
  search(
    rows: RowList,
    parent: number,
  ): { histogram: number; choice: Choice; siblingChoice?: Choice } {
    const { booster, numTiles, bytes, choices } = this;
    const histogram = this.free.pop() ?? this.allocate();
    // The sums are exact, so the cut into parts may follow the thread count and change no bit.
    const worthwhile =
      (rows.length * numTiles * TILE_COLUMNS) / Math.max(PART_ADDITIONS, bytes / 4);
    const numParts = Math.max(1, Math.min(runtime.threads, Math.floor(worthwhile)));
    runtime.withArena((arena) => {
      const parts = numParts > 1 ? arena.reserve(Uint8Array, (numParts - 1) * bytes).address : 0;
      const filling = { chunks: numParts, scratchBytes: 8256 * (1 + Math.ceil(numTiles / 4)) };
      const chunkRows = Math.ceil(rows.length / numParts);
      runtime.parallel(
        "boosterFillHistogram",
        filling,
        chunkRows,
        booster,
        rows.address,
        rows.length,
        histogram,
        parts,
      );
      const chunkTiles = Math.ceil(numTiles / Math.max(1, Math.floor(bytes / CHUNK_BYTES)));
      const choosing = { chunks: Math.ceil(numTiles / chunkTiles), scratchBytes: 5120 };
      runtime.parallel(
        "boosterChooseSplits",
        choosing,
        chunkTiles,
        booster,
        histogram,
        parts,
        numParts,
        parent,
        choices.address,
      );
    });
    const found = choices.view();
    return {
      histogram,
      choice: bestChoice(found, 0),
      siblingChoice: parent ? bestChoice(found, 1) : undefined,
    };
  }

  private allocate(): number {
    this.numAllocated++;
    return this.arena.reserve(Uint8Array, this.bytes).address;
  }
}
