import { displayPath } from "./display-path.js";

/** A file or folder. */
export interface FileStatus {
  /** Its whole path or URL, which its file system accepts back. */
  readonly path: string;
  /** The last part of the path. */
  readonly name: string;
  readonly isDirectory: boolean;
  /** NaN for a file that can only be read whole, such as a pipe. */
  readonly size: number;
  /** When it last changed, in milliseconds since 1970, if that is known. */
  readonly modified?: number;
}

/**
 * One kind of storage, for tables and models alike. Every failure is a `KindlingError` that names
 * the path; a missing file has the condition `PATH_NOT_FOUND`.
 */
export interface FileSystem {
  /** Whether it is a web server, which has files but no folders. */
  readonly isWeb?: boolean;
  /** What is at a path, or `undefined` if nothing is. */
  status(path: string): Promise<FileStatus | undefined>;
  /** A folder's entries, in name order. */
  list(path: string): Promise<FileStatus[]>;
  /**
   * A file's bytes: all of them, or those that it has from `start` up to `end`. They may be put in
   * `into`, which is long enough.
   */
  read(
    path: string,
    range?: { start: number; end: number; into?: Uint8Array },
  ): Promise<Uint8Array>;
  /** Writes a file, making the folders above it. */
  write(path: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void>;
  /** Removes a file or a whole folder, if it is there. */
  remove(path: string): Promise<void>;
  /**
   * Has `produce` write a file or folder at a temporary path, then puts that in the place of
   * whatever is at `path`. If anything fails, what was at `path` stays whole.
   */
  replace(path: string, produce: (temporary: string) => Promise<void>): Promise<void>;
  /** Renames a file in one step, making the folders above its new place, where that can be done. */
  move?(from: string, to: string): Promise<void>;
  /** The one spelling of a path, where it can have several. */
  resolve?(path: string): Promise<string>;
}

/** A path in a form that can be compared: with `/` between its parts, and none at its end. */
export async function canonicalPath(system: FileSystem, path: string): Promise<string> {
  return displayPath((await system.resolve?.(path)) ?? path).replace(/\/$/, "");
}

/** A path below a folder, on any file system. */
export function joinPath(folder: string, ...names: string[]): string {
  return [folder.replace(/\/$/, ""), ...names].join("/");
}

/** Whether Spark passes over a file when it reads a folder, as it does `_SUCCESS` and `.crc` files. */
export const isHidden = ({ name }: FileStatus): boolean =>
  name.startsWith(".") ||
  name.endsWith("._COPYING_") ||
  (name.startsWith("_") && !name.includes("="));
