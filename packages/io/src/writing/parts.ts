import type { Batch } from "@kindling/columns/internal";
import type { WritePlan } from "./write-plan.js";

/** A file to write. */
export interface Part {
  readonly folder: string;
  /** Its path below the table's folder. */
  readonly path: string;
  readonly content: AsyncIterable<Uint8Array>;
}

/** The files of one job, numbered from `first` so that name order is the order of the rows. */
export async function* partsOf(
  plan: WritePlan,
  batches: AsyncIterable<Batch>,
  job: string = crypto.randomUUID(),
  first = 0,
): AsyncGenerator<Part> {
  let number = first;
  for await (const { folder, batches: rows } of plan.split(batches)) {
    const name = `part-${String(number++).padStart(5, "0")}-${job}-c000${plan.extension}`;
    yield { folder, path: folder ? `${folder}/${name}` : name, content: plan.encode(rows) };
  }
}
