import { warn } from "@kindling/core/internal";
import { displayPath, type FileStatus, type FileSystem } from "../files/index.js";
import { isPartitionFolder } from "./partition-path.js";
import { type TablePath, type UnfinishedWrite, unfinishedWrites } from "./unfinished-writes.js";

/** The folder of the table that a file would be part of, and where in that it lies. */
function placeOf({ path, name }: FileStatus): { table: string; path: TablePath } {
  const folders: string[] = [];
  let above = path.slice(0, path.length - name.length);
  for (let last; (last = /([^\\/]+)[\\/]$/.exec(above)) && isPartitionFolder(last[1]);) {
    folders.unshift(last[1]);
    above = above.slice(0, last.index);
  }
  return { table: above || ".", path: { name, folders } };
}

/** Folders as one reader sees them. Each is listed once, for both its files and its marks. */
export class SettledView {
  private readonly listings = new Map<string, Promise<FileStatus[]>>();
  private readonly writes = new Map<string, Promise<UnfinishedWrite[]>>();

  constructor(private readonly system: FileSystem) {}

  list(folder: string): Promise<FileStatus[]> {
    const key = folder.replace(/(?<=.)[\\/]$/, "");
    const listing = this.listings.get(key) ?? this.system.list(folder);
    this.listings.set(key, listing);
    return listing;
  }

  /** The files that no unfinished write keeps out of their tables. */
  async withoutUnfinished<File extends { status: FileStatus }>(
    files: readonly File[],
  ): Promise<File[]> {
    const kept: File[] = [];
    for (const file of files) {
      const { table, path } = placeOf(file.status);
      const write = (await this.writesIn(table)).find(({ excludes }) => excludes(path));
      if (!write) kept.push(file);
      else
        warn(
          `A write to ${displayPath(table)} is going on or was cut short, so the table is read as it ` +
            `${write.isCommitted ? "is after" : "was before"} that write. Other programs may see a part of it.`,
        );
    }
    return kept;
  }

  private writesIn(table: string): Promise<UnfinishedWrite[]> {
    // A reader of one partition may have no right to list the folder above it.
    const writes =
      this.writes.get(table) ??
      this.list(table).then(
        (entries) => unfinishedWrites(this.system, entries),
        () => [],
      );
    this.writes.set(table, writes);
    return writes;
  }
}
