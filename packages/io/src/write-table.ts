import type { Batch } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import {
  displayPath,
  type FileSystem,
  fileSystemFor,
  joinPath,
  withOptions,
} from "./files/index.js";
import type { WriteRequest } from "./table-source.js";
import { requireReplaceable, requireUnread } from "./writing/guards.js";
import { partsOf } from "./writing/parts.js";
import { writeInto } from "./writing/write-into.js";
import { planWrite, type WritePlan } from "./writing/write-plan.js";

const alreadyExists = (path: string): KindlingError =>
  new KindlingError(
    "PATH_ALREADY_EXISTS",
    `Path ${displayPath(path)} already exists. Set the mode to "overwrite" to replace it.`,
  );

/** Writes the whole table beside the path, and then moves it there. */
function writeWhole(
  system: FileSystem,
  { path, mode }: WriteRequest,
  plan: WritePlan,
  batches: AsyncIterable<Batch>,
): Promise<void> {
  return system.replace(path, async (temporary) => {
    if (plan.isSingleFile) {
      await system.write(temporary, plan.encode(batches));
    } else {
      for await (const part of partsOf(plan, batches)) {
        await system.write(joinPath(temporary, part.path), part.content);
      }
      await system.write(joinPath(temporary, "_SUCCESS"), new Uint8Array(0));
    }
    // Another writer may have come first.
    if (mode !== "overwrite" && (await system.status(path))) throw alreadyExists(path);
  });
}

/** Writes rows as a folder that Spark reads, or as one file. A failure leaves what was there whole. */
export async function writeTable(
  request: WriteRequest,
  batches: AsyncIterable<Batch>,
): Promise<void> {
  const { path, mode } = request;
  const settings = withOptions(request.settings, (key) => request.options.get(key));
  const system = await fileSystemFor(path, settings);
  const plan = await planWrite(request);
  const target = await system.status(path);
  if (!target) return writeWhole(system, request, plan, batches);
  if (mode === "ignore") return;
  if (mode === "errorifexists") throw alreadyExists(path);
  if (mode === "append") return writeInto(system, target, false, plan, batches);
  await requireUnread(system, target, request.inputFiles);
  await requireReplaceable(system, target);
  if (plan.isDynamic) return writeInto(system, target, true, plan, batches);
  return writeWhole(system, request, plan, batches);
}
