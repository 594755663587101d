// From what the user named to the files of a table.
import { KindlingError } from "@kindling/core";
import { parseTimestamp, warn } from "@kindling/core/internal";
import { DECOMPRESSED_LIMIT_KEY } from "../expansion-limit.js";
import {
  canonicalPath,
  displayPath,
  type FileStatus,
  type FileSystem,
  fileSystemFor,
  isHidden,
  withOptions,
} from "../files/index.js";
import type { FormatRequest } from "../format.js";
import { memoryFile, type SourceFile, storedFile } from "../input-file.js";
import { Options, zoneOf } from "../options.js";
import { expandGlob, isGlob, nameMatcher } from "./glob.js";
import { isPartitionFolder } from "./partition-path.js";
import { SettledView } from "./settled-view.js";

/** A file of a table. */
export interface ListedFile {
  readonly file: SourceFile;
  readonly isInMemory: boolean;
  /** The names of the `key=value` folders above it, outermost first. */
  readonly partitions: readonly string[];
}

interface Found {
  readonly status: FileStatus;
  /** The folders between the one that was named and the file. */
  readonly folders: readonly string[];
}

function warnOfSkipped(entries: readonly FileStatus[], reason: string, advice: string): void {
  if (entries.length === 0) return;
  const others = entries.length > 1 ? ` and ${entries.length - 1} more` : "";
  warn(`Passing over ${displayPath(entries[0].path)}${others}: ${reason}. ${advice}`);
}

const warnOfFolders = (entries: readonly FileStatus[]): void =>
  warnOfSkipped(
    entries,
    "a table takes in only the folders that are named `key=value`",
    "Set the option `recursiveFileLookup` to read the others.",
  );

/** Spark's generic options that choose among files. */
function fileFilterOf(request: FormatRequest): (file: FileStatus) => boolean {
  const { options } = request;
  const pattern = options.string("pathGlobFilter");
  const matches = pattern === undefined ? undefined : nameMatcher(pattern);
  const [after, before] = ["modifiedAfter", "modifiedBefore"].map((name) => {
    const text = options.string(name);
    if (text === undefined) return NaN;
    const microseconds = parseTimestamp(text, zoneOf(request));
    if (microseconds === undefined) throw options.invalid(name, "a time like 2020-06-01T13:00:00");
    return Number(microseconds) / 1000;
  });
  return ({ name, modified = NaN }) =>
    (matches?.(name) ?? true) && !(modified <= after) && !(modified >= before);
}

class Walker {
  private readonly isRecursive: boolean;
  private readonly accepts: (file: FileStatus) => boolean;
  private readonly view: SettledView;

  constructor(system: FileSystem, request: FormatRequest) {
    this.view = new SettledView(system);
    this.isRecursive = request.options.boolean("recursiveFileLookup") ?? false;
    this.accepts = fileFilterOf(request);
  }

  /** @param isNamed Whether the user gave its very path, and not a pattern. */
  async filesOf(root: FileStatus, isNamed: boolean): Promise<Found[]> {
    if (!root.isDirectory) {
      const files = this.accepts(root) ? [{ status: root, folders: [] }] : [];
      return isNamed ? files : this.view.withoutUnfinished(files);
    }
    const found = await this.view.withoutUnfinished(await this.walk(root, []));
    if (this.isRecursive) return found.map(({ status }) => ({ status, folders: [] }));
    const isPartitioned = ({ folders }: Found): boolean => folders.some(isPartitionFolder);
    const statuses = (some: readonly Found[]): FileStatus[] => some.map(({ status }) => status);
    if (!found.some(isPartitioned)) {
      warnOfFolders(statuses(found.filter(({ folders }) => folders.length > 0)));
      return found.filter(({ folders }) => folders.length === 0);
    }
    warnOfSkipped(
      statuses(found.filter((file) => !isPartitioned(file))),
      "the table is partitioned, and that is in no partition",
      "Move it into one, or read it by its own path.",
    );
    return found.filter(isPartitioned);
  }

  private async walk(folder: FileStatus, folders: readonly string[]): Promise<Found[]> {
    const entries = (await this.view.list(folder.path)).filter((entry) => !isHidden(entry));
    const isWanted = (entry: FileStatus): boolean =>
      !entry.isDirectory && !Number.isNaN(entry.size) && this.accepts(entry);
    // Partitions may lie deeper, but a folder that holds files is not searched for them.
    const searches = this.isRecursive || !entries.some(isWanted);
    const isEntered = (entry: FileStatus): boolean => searches || isPartitionFolder(entry.name);
    warnOfFolders(entries.filter((entry) => entry.isDirectory && !isEntered(entry)));
    const below = entries.map(async (entry) => {
      if (!entry.isDirectory) return isWanted(entry) ? [{ status: entry, folders }] : [];
      return isEntered(entry) ? this.walk(entry, [...folders, entry.name]) : [];
    });
    return (await Promise.all(below)).flat();
  }
}

/** What a path names. A name that exists is taken as it is, even if it could be a pattern. */
async function rootsOf(system: FileSystem, path: string): Promise<FileStatus[]> {
  const isPattern = isGlob(path) && !/^https?:/i.test(path);
  const status = await system.status(path);
  const roots = status ? [status] : isPattern ? await expandGlob(system, path) : [];
  if (roots.length > 0) return roots;
  const fault = isPattern ? "No file matches the pattern" : "Path does not exist:";
  throw new KindlingError("PATH_NOT_FOUND", `${fault} ${displayPath(path)}`);
}

/** The folders from the option `basePath` down to a file or folder that was named. */
async function foldersAbove(system: FileSystem, root: FileStatus, base: string): Promise<string[]> {
  const [outer, inner] = await Promise.all([base, root.path].map((p) => canonicalPath(system, p)));
  if (!`${inner}/`.startsWith(`${outer}/`)) {
    const message = `The option \`basePath\` is ${displayPath(base)}, which does not hold ${displayPath(root.path)}.`;
    throw new KindlingError("INVALID_OPTION_VALUE", message);
  }
  return inner
    .slice(outer.length)
    .split("/")
    .slice(1, root.isDirectory ? undefined : -1);
}

async function listSource(
  source: string | Uint8Array,
  request: FormatRequest,
): Promise<ListedFile[]> {
  const { options, settings } = request;
  const limit = Options.ofSettings(settings).integer(DECOMPRESSED_LIMIT_KEY, 1);
  if (source instanceof Uint8Array) {
    return [{ file: memoryFile(source, undefined, limit), isInMemory: true, partitions: [] }];
  }
  const system = await fileSystemFor(
    source,
    withOptions(settings, (key) => options.string(key)),
  );
  const walker = new Walker(system, request);
  const base = options.boolean("recursiveFileLookup") ? undefined : options.string("basePath");
  const listRoot = async (root: FileStatus): Promise<ListedFile[]> => {
    const above = base === undefined ? [] : await foldersAbove(system, root, base);
    const listed = (await walker.filesOf(root, !isGlob(source) || root.path === source)).map(
      async ({ status, folders }) => ({
        file: await storedFile(system, status, limit),
        isInMemory: false,
        partitions: [...above, ...folders].filter(isPartitionFolder),
      }),
    );
    return Promise.all(listed);
  };
  return (await Promise.all((await rootsOf(system, source)).map(listRoot))).flat();
}

/** The files of each source in turn, and those of a folder in name order. */
export async function listFiles(
  sources: readonly (string | Uint8Array)[],
  request: FormatRequest,
): Promise<ListedFile[]> {
  return (await Promise.all(sources.map((source) => listSource(source, request)))).flat();
}
