// What a write refuses before it touches anything.
import { KindlingError } from "@kindling/core";
import {
  canonicalPath,
  displayPath,
  type FileStatus,
  type FileSystem,
  isHidden,
} from "../files/index.js";
import { isPartitionFolder, parsePartitionFolder } from "../sources/partition-path.js";
import { WRITE_MARK } from "../sources/unfinished-writes.js";

/** What Spark, Hadoop, an interrupted write or a file browser leaves beside a table's files. */
const MARKER =
  /^(_SUCCESS|_(common_)?metadata|_temporary|_(committed|started)_.*|\..*\.crc|\.part-.*|\.DS_Store)$/;
const DATA_FILE = /\.(parquet|csv|json|txt|libsvm)(\.gz)?$/;

/** A file of a stored table. */
export interface TableFile extends FileStatus {
  /** The partition folders that it lies in, outermost first. */
  readonly folders: readonly string[];
}

/** A folder's files and those of its partitions, and whatever else is there. */
export async function surveyTable(
  system: FileSystem,
  path: string,
  folders: readonly string[] = [],
): Promise<{ files: TableFile[]; others: FileStatus[] }> {
  const surveys = (await system.list(path)).map(async (entry) => {
    const { name, isDirectory } = entry;
    if (MARKER.test(name) || WRITE_MARK.test(name)) return { files: [], others: [] };
    if (isDirectory && isPartitionFolder(name)) {
      return surveyTable(system, entry.path, [...folders, name]);
    }
    const isData = name.startsWith("part-") || (folders.length > 0 && DATA_FILE.test(name));
    const isOwn = isData && !isDirectory && !isHidden(entry);
    return isOwn ? { files: [{ ...entry, folders }], others: [] } : { files: [], others: [entry] };
  });
  const all = await Promise.all(surveys);
  return { files: all.flatMap(({ files }) => files), others: all.flatMap(({ others }) => others) };
}

async function isSavedModel(system: FileSystem, entries: readonly FileStatus[]): Promise<boolean> {
  const metadata = entries.find(({ name }) => name === "metadata");
  if (!metadata || entries.some((entry) => !entry.isDirectory || isHidden(entry))) return false;
  return (await system.list(metadata.path)).some(({ name }) => name.startsWith("part-"));
}

/** Refuses to replace a folder that holds anything but a table or a saved model. */
export async function requireReplaceable(system: FileSystem, target: FileStatus): Promise<void> {
  if (!target.isDirectory) return;
  const { others } = await surveyTable(system, target.path);
  if (others.length === 0 || (await isSavedModel(system, others))) return;
  throw new KindlingError(
    "UNSUPPORTED_OVERWRITE.PATH",
    `Will not overwrite ${displayPath(target.path)}: it holds ${displayPath(others[0].path)}, which ` +
      "is no part of a saved table or model. Choose another path, or remove the folder yourself.",
  );
}

/** Refuses to replace files that the rows come from. */
export async function requireUnread(
  system: FileSystem,
  target: FileStatus,
  inputFiles: readonly string[],
): Promise<void> {
  const place = `${await canonicalPath(system, target.path)}/`;
  const inputs = await Promise.all(inputFiles.map((file) => canonicalPath(system, file)));
  if (!inputs.some((input) => `${input}/`.startsWith(place))) return;
  throw new KindlingError(
    "UNSUPPORTED_OVERWRITE.PATH",
    `Cannot overwrite ${displayPath(target.path)}, since the rows being written are read from it. ` +
      "Write to another path.",
  );
}

/** Refuses to add files that could not be read together with those that are there. */
export function requireSamePartitions(
  path: string,
  files: readonly TableFile[],
  keys: readonly string[],
): void {
  if (files.length === 0) return;
  const listed = (names: readonly string[]): string =>
    names.map((name) => `\`${name}\``).join(", ") || "nothing";
  const existing = listed(files[0].folders.map((name) => parsePartitionFolder(name).column));
  if (existing.toLowerCase() === listed(keys).toLowerCase()) return;
  throw new KindlingError(
    "CONFLICTING_PARTITION_COLUMN_NAMES",
    `The table at ${displayPath(path)} is partitioned by ${existing}, but these rows by ` +
      `${listed(keys)}. Give \`partitionBy\` the same columns.`,
  );
}
