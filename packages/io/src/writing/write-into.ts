// Changing a table in place, under the marks that `unfinished-writes.ts` describes.
import type { Batch } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { messageOf, warn } from "@kindling/core/internal";
import { displayPath, type FileStatus, type FileSystem, joinPath } from "../files/index.js";
import {
  addingMark,
  lineOf,
  replacedMark,
  unfinishedWrites,
} from "../sources/unfinished-writes.js";
import { requireSamePartitions, surveyTable, type TableFile } from "./guards.js";
import { type Part, partsOf } from "./parts.js";
import type { WritePlan } from "./write-plan.js";

/** Others may be appending too, so only its age tells that a write is dead. */
const ABANDONED_MILLISECONDS = 24 * 3_600_000;

const stagingOf = (table: string, job: string): string => joinPath(table, `.part-${job}`);

/** Removes the files that a job keeps out of the table, and then the marks that do so. */
async function clear(
  system: FileSystem,
  table: string,
  job: string,
  paths: readonly string[],
): Promise<void> {
  const marks = [replacedMark(job), addingMark(job)].map((name) => joinPath(table, name));
  for (const path of [...paths, stagingOf(table, job), ...marks]) await system.remove(path);
}

/** The table's files, once what dead writers left is gone. */
async function settledFiles(system: FileSystem, table: string): Promise<TableFile[]> {
  const writes = await unfinishedWrites(system, await system.list(table));
  const { files } = await surveyTable(system, table);
  for (const { job, mark, isCommitted, excludes } of writes) {
    if (!isCommitted && !(Date.now() - (mark.modified ?? NaN) > ABANDONED_MILLISECONDS)) continue;
    await clear(
      system,
      table,
      job,
      files.filter(excludes).map(({ path }) => path),
    );
  }
  return files.filter((file) => !writes.some(({ excludes }) => excludes(file)));
}

/**
 * Where files can be moved, none is until all are written, which leaves other readers little to see.
 * @param added Gets each part that may have to be removed again.
 */
async function addParts(
  system: FileSystem,
  table: string,
  staging: string,
  parts: AsyncIterable<Part>,
  added: Part[],
): Promise<void> {
  for await (const part of parts) {
    added.push(part);
    const write = (path: string): Promise<void> => system.write(path, part.content);
    await (system.move
      ? write(joinPath(staging, part.path))
      : system.replace(joinPath(table, part.path), write));
  }
  for (const { path } of added) await system.move?.(joinPath(staging, path), joinPath(table, path));
}

/** Adds files to a table, perhaps in the place of those in their partitions: all of them, or none. */
export async function writeInto(
  system: FileSystem,
  { path: table, isDirectory }: FileStatus,
  replacesPartitions: boolean,
  plan: WritePlan,
  batches: AsyncIterable<Batch>,
): Promise<void> {
  if (plan.isSingleFile || !isDirectory) {
    throw new KindlingError(
      "PATH_ALREADY_EXISTS",
      `Cannot add to ${displayPath(table)}: only a table that is a folder can grow, and not ` +
        "with the option `singleFile`.",
    );
  }
  const files = await settledFiles(system, table);
  requireSamePartitions(
    table,
    files,
    plan.keys.map(({ field }) => field.name),
  );
  const numberOf = ({ name }: FileStatus): number => Number(/^part-(\d{5})\D/.exec(name)?.[1] ?? 0);
  const last = files.reduce((highest, file) => Math.max(highest, numberOf(file)), -1);

  const job = crypto.randomUUID();
  const adding = joinPath(table, addingMark(job));
  const added: Part[] = [];
  let replaced: TableFile[];
  try {
    await system.write(adding, new Uint8Array(0));
    const parts = partsOf(plan, batches, job, last + 1);
    await addParts(system, table, stagingOf(table, job), parts, added);
    const partitions = new Set(replacesPartitions ? added.map(({ folder }) => folder) : []);
    replaced = files.filter(({ folders }) => partitions.has(folders.join("/")));
    if (replaced.length > 0) {
      const list = new TextEncoder().encode(replaced.map(lineOf).join("\n"));
      await system.write(joinPath(table, replacedMark(job)), list);
    }
    if (!(await system.status(adding))) {
      const message = `Cannot add to ${displayPath(table)}: another write has replaced the table, or took this one for dead after a day.`;
      throw new KindlingError("IO_ERROR", message);
    }
  } catch (error) {
    // Whatever cannot be removed keeps its mark.
    const paths = added.map(({ path }) => joinPath(table, path));
    await clear(system, table, job, paths).catch(() => undefined);
    throw error;
  }
  await system.remove(adding);
  // The write has happened. To fail now would have the caller make it twice.
  await clear(
    system,
    table,
    job,
    replaced.map(({ path }) => path),
  ).catch((error: unknown) =>
    warn(
      `The rows are in ${displayPath(table)}, but what they replace is not all gone. ${messageOf(error)}`,
    ),
  );
}
