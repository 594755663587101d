// A table changes file by file, yet Kindling reads it as it was before a write or as it is after.
//
// A writer leaves marks in the table's folder, which Spark passes over. While `_adding-<job>` is there,
// the files with that job in their names do not count. Once it is gone they do, and those that
// `_replaced-<job>` lists do not. So removing the first mark is the one step that makes the change.
import { KindlingError } from "@kindling/core";
import type { FileStatus, FileSystem } from "../files/index.js";

const JOB = "[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}";
export const WRITE_MARK = new RegExp(`^_(adding|replaced)-(${JOB})$`);
const PART_OF_JOB = new RegExp(`^part-\\d+-(${JOB})-c000\\.`);

export const addingMark = (job: string): string => `_adding-${job}`;
export const replacedMark = (job: string): string => `_replaced-${job}`;

/** A file by its name and the partition folders that it lies in. */
export interface TablePath {
  readonly name: string;
  readonly folders: readonly string[];
}

/** A file's line in a list of those replaced. */
export const lineOf = ({ name, folders }: TablePath): string => [...folders, name].join("/");

/** A write that is going on, or was cut short. */
export interface UnfinishedWrite {
  readonly job: string;
  readonly mark: FileStatus;
  /** Whether it has taken effect, and only the files that it replaces are left to remove. */
  readonly isCommitted: boolean;
  /** Whether it keeps a file out of the table. */
  excludes(file: TablePath): boolean;
}

async function linesIn(system: FileSystem, { path }: FileStatus): Promise<Set<string>> {
  try {
    return new Set(new TextDecoder().decode(await system.read(path)).split("\n"));
  } catch (error) {
    // Its writer has just finished.
    if (error instanceof KindlingError && error.condition === "PATH_NOT_FOUND") return new Set();
    throw error;
  }
}

/** The writes that have marks among the entries of a table's folder. */
export async function unfinishedWrites(
  system: FileSystem,
  entries: readonly FileStatus[],
): Promise<UnfinishedWrite[]> {
  const writes: UnfinishedWrite[] = [];
  for (const mark of entries) {
    const [, kind, job] = WRITE_MARK.exec(mark.name) ?? [];
    if (kind === "adding") {
      const excludes = ({ name }: TablePath): boolean => PART_OF_JOB.exec(name)?.[1] === job;
      writes.push({ job, mark, isCommitted: false, excludes });
    } else if (kind && !entries.some(({ name }) => name === addingMark(job))) {
      const lines = await linesIn(system, mark);
      writes.push({ job, mark, isCommitted: true, excludes: (file) => lines.has(lineOf(file)) });
    }
  }
  return writes;
}
