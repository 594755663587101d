import { KindlingError } from "@kindling/core";
import type { FileStatus, FileSystem } from "./file-system.js";
import { recover, remove, replaceAt } from "./local-replace.js";

// Asked for at run time, so that a bundler for browsers sees no import of Node's.
const fs = process.getBuiltinModule("node:fs/promises");
const { basename, dirname, join, resolve, sep } = process.getBuiltinModule("node:path");
const { closeSync, openSync, read: readWithCallback } = process.getBuiltinModule("node:fs");
const readAt = process.getBuiltinModule("node:util").promisify(readWithCallback);
const { fileURLToPath } = process.getBuiltinModule("node:url");

const CONDITIONS: Readonly<Record<string, [condition: string, reason: string]>> = {
  ENOENT: ["PATH_NOT_FOUND", "it does not exist"],
  ENOTDIR: ["PATH_NOT_FOUND", "a part of it is a file, not a folder"],
  EACCES: ["ACCESS_DENIED", "permission is denied"],
  EPERM: ["ACCESS_DENIED", "permission is denied"],
  ENOSPC: ["DISK_FULL", "the disk is full"],
  EDQUOT: ["DISK_FULL", "the disk quota is used up"],
  EFBIG: ["DISK_FULL", "a file would be larger than this system allows"],
};

const localPath = (path: string): string => (/^file:\//i.test(path) ? fileURLToPath(path) : path);

/** Runs `work` on the path as Node takes it, and names the path in any failure of the system's. */
async function attempt<T>(
  verb: string,
  path: string,
  work: (local: string) => Promise<T>,
): Promise<T> {
  try {
    return await work(localPath(path));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === undefined) throw cause;
    const [condition, reason] = CONDITIONS[code] ?? ["IO_ERROR", message];
    throw new KindlingError(condition, `Cannot ${verb} ${path}: ${reason}.`, { cause });
  }
}

async function status(path: string): Promise<FileStatus | undefined> {
  try {
    const stats = await fs.stat(path);
    const isDirectory = stats.isDirectory();
    const size = isDirectory || stats.isFile() ? stats.size : NaN;
    return { path, name: basename(path), isDirectory, size, modified: stats.mtimeMs };
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? ""))
      return undefined;
    throw error;
  }
}

/** The same for a path that a user names, at which an overwrite may have been cut short. */
async function recoveredStatus(path: string): Promise<FileStatus | undefined> {
  const found = await status(path);
  if (found) return found;
  // A link to the place is left dangling meanwhile.
  const target = resolve(dirname(path), await fs.readlink(path).catch(() => resolve(path)));
  return recover(target) ? status(path) : undefined;
}

async function list(path: string): Promise<FileStatus[]> {
  const names = (await fs.readdir(path)).sort();
  const entries = await Promise.all(names.map((name) => status(join(path, name))));
  return entries.filter((entry) => entry !== undefined);
}

type ByteRange = NonNullable<Parameters<FileSystem["read"]>[1]>;

async function readRange(path: string, { start, end, into }: ByteRange): Promise<Uint8Array> {
  // Opening at once lets the read go on while the caller works, with no turn of the event loop between.
  const file = openSync(path, "r");
  try {
    const bytes = into?.subarray(0, end - start) ?? Buffer.allocUnsafeSlow(end - start);
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await readAt(
        file,
        bytes,
        filled,
        bytes.length - filled,
        start + filled,
      );
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(file);
  }
}

async function read(path: string, range?: ByteRange): Promise<Uint8Array> {
  const bytes = await (range ? readRange(path, range) : fs.readFile(path));
  // Not a Buffer, whose `slice` shares memory where every other array's copies.
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

async function write(path: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
  await fs.mkdir(dirname(path), { recursive: true });
  await fs.writeFile(path, content);
}

/** The absolute path, with links followed if it exists. */
const realPath = (path: string): Promise<string> => fs.realpath(path).catch(() => resolve(path));

async function replace(path: string, produce: (temporary: string) => Promise<void>): Promise<void> {
  // A link is followed, so that the new content lands where the old one was.
  const target = await realPath(path);
  if (Number.isNaN((await status(path))?.size)) {
    throw new KindlingError("INVALID_PATH", `Cannot write ${path}: it is a device or a pipe.`);
  }
  await replaceAt(target, produce);
}

async function move(from: string, to: string): Promise<void> {
  await fs.mkdir(dirname(to), { recursive: true });
  await fs.rename(from, to);
}

/** This machine's disks, by path or `file:` URL. */
export const localFileSystem: FileSystem = {
  status: (path) => attempt("look at", path, recoveredStatus),
  list: (path) => attempt("list", path, list),
  read: (path, range) => attempt("read", path, (local) => read(local, range)),
  write: (path, content) => attempt("write", path, (local) => write(local, content)),
  remove: (path) => attempt("remove", path, remove),
  replace: (path, produce) => attempt("write", path, (local) => replace(local, produce)),
  move: (from, to) => attempt("write", to, (local) => move(localPath(from), local)),
  resolve: (path) =>
    attempt("look at", path, async (local) => (await realPath(local)).replaceAll(sep, "/")),
};
