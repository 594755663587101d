// The files of a saved model, which spark.ml and mllib lay out alike: a line of JSON under
// `metadata`, and folders of Parquet.
import type { StructType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { messageOf } from "@kindling/core/internal";
import {
  displayPath,
  type FileStatus,
  type FileSystem,
  fileSystemFor,
  isHidden,
  joinPath,
  type Settings,
} from "@kindling/io/files";
import { fromJson, toJson } from "./json.js";
import { decodeSchema, decodeTable, MAX_TABLE_BYTES } from "./read-table.js";
import type { NumberColumns, NumberTable, SavedTable, TableOptions } from "./storage.js";

const MAX_METADATA_BYTES = 256 * 2 ** 20;

/** What a model needs of the place where it is kept. */
export interface ModelFiles extends Pick<FileSystem, "status" | "list" | "read"> {
  write?(path: string, content: Uint8Array): Promise<void>;
  /** Why a file may seem to be missing, where there is more to say than that it is. */
  readonly missingAdvice?: string;
}

/** The error for a saved model that makes no sense. The reason follows "because". */
export function unusableModel(path: string, reason: string, cause?: unknown): KindlingError {
  const message = `Cannot use the model in ${displayPath(path)}, because ${reason}.`;
  return new KindlingError("INVALID_SAVED_MODEL", message, { cause });
}

/** As much of a `SparkSession` as storage needs. */
export interface StorageSession {
  readonly conf: { getOption(key: string): string | undefined };
}

export const settingsOf =
  (session: StorageSession): Settings =>
  (key) =>
    session.conf.getOption(key);

export class ModelFolder {
  constructor(
    private readonly files: ModelFiles,
    readonly path: string,
  ) {}

  /** @param settings Those of the active session, unless given. */
  static async open(path: string, settings?: Settings): Promise<ModelFolder> {
    return new ModelFolder(await fileSystemFor(path, settings), path);
  }

  /** Refuses now what `create` would refuse, for work that takes long before it saves. */
  static async checkDestination(path: string, overwrite: boolean): Promise<void> {
    await (await ModelFolder.open(path)).checkReplaceable(overwrite);
  }

  /** Has `fill` write a new folder, and only then puts it at `path`. */
  static async create(
    path: string,
    overwrite: boolean,
    fill: (folder: ModelFolder) => Promise<void>,
    settings?: Settings,
  ): Promise<void> {
    const files = await fileSystemFor(path, settings);
    await new ModelFolder(files, path).checkReplaceable(overwrite);
    await files.replace(path, (temporary) => fill(new ModelFolder(files, temporary)));
  }

  /** A folder below this one. The name may come from a saved model, so it cannot lead outside. */
  child(name: string): ModelFolder {
    if (name.split("/").some((part) => /^\.*$|[\\\0]/.test(part))) {
      throw this.invalid(`it names the folder ${JSON.stringify(name)}, which is not inside it`);
    }
    return new ModelFolder(this.files, joinPath(this.path, name));
  }

  invalid(reason: string, cause?: unknown): KindlingError {
    return unusableModel(this.path, reason, cause);
  }

  async hasMetadata(): Promise<boolean> {
    return (await this.parts("metadata")).some(({ name }) => name.startsWith("part-"));
  }

  /** A small file of this folder, if it is there. */
  async readText(name: string): Promise<string | undefined> {
    const file = await this.files.status(joinPath(this.path, name));
    if (!file || file.isDirectory) return undefined;
    return new TextDecoder().decode(await this.files.read(file.path));
  }

  async readMetadata(): Promise<Record<string, unknown> & { class: string }> {
    const part = (await this.parts("metadata")).find(({ size }) => size > 0);
    if (!part && !(await this.files.status(this.path))) {
      const message = `There is no saved model at ${displayPath(this.path)}: it does not exist.`;
      throw new KindlingError("PATH_NOT_FOUND", message);
    }
    if (!part) {
      const advice = this.files.missingAdvice ?? "give the folder that `save` made";
      throw this.invalid(`it has no metadata/part-00000; ${advice}`);
    }
    if (part.size > MAX_METADATA_BYTES)
      throw this.invalid("its metadata is past the limit of 256 MiB");
    const text = new TextDecoder().decode(await this.files.read(part.path));
    let metadata: { class?: unknown } | null;
    try {
      metadata = fromJson(text) as typeof metadata;
    } catch (error) {
      throw this.invalid(`its metadata is not JSON (${messageOf(error)})`, error);
    }
    if (typeof metadata?.class !== "string") throw this.invalid("its metadata names no class");
    return metadata as { class: string };
  }

  async readTable<Row>(
    name: string,
    schema: StructType,
    options: TableOptions = {},
  ): Promise<Row[]> {
    const tables = await this.decodeParts(name, (bytes) => decodeTable(bytes, schema, options));
    return tables.flat() as Row[];
  }

  async readNumberTable(
    name: string,
    schema: StructType,
    options: TableOptions = {},
  ): Promise<NumberColumns> {
    const { decodeNumberTable, joinNumberTables } = await import("./read-number-table.js");
    return joinNumberTables(
      await this.decodeParts(name, (bytes) => decodeNumberTable(bytes, schema, options)),
    );
  }

  async readSchema(name: string): Promise<StructType> {
    const [part] = await this.parts(name);
    if (!part) throw this.missingTable(name);
    return decodeSchema(await this.files.read(part.path));
  }

  async writeMetadata(metadata: object): Promise<void> {
    const line = new TextEncoder().encode(`${toJson(metadata)}\n`);
    await this.write("metadata", "part-00000", line);
  }

  /** @param library Which of Spark's two libraries is to own the table's vectors. */
  async writeTable(
    name: string,
    table: SavedTable | NumberTable,
    library?: SavedTable["library"],
  ): Promise<void> {
    const bytes =
      "columns" in table
        ? (await import("./write-number-table.js")).encodeNumberTable(table)
        : await (
            await import("./write-table.js")
          ).encodeTable(table, library ?? table.library ?? "ml");
    await this.write(name, "part-00000.parquet", bytes);
  }

  private async decodeParts<T>(
    name: string,
    decode: (bytes: Uint8Array) => Promise<T>,
  ): Promise<T[]> {
    const parts = await this.parts(name);
    if (parts.length === 0) throw this.missingTable(name);
    const tables: T[] = [];
    for (const part of parts) {
      if (part.size >= MAX_TABLE_BYTES)
        throw this.invalid(`${name}/${part.name} is past the limit of 2 GiB`);
      const bytes = await this.files.read(part.path);
      try {
        tables.push(await decode(bytes));
      } catch (error) {
        throw this.invalid(
          `${name}/${part.name} cannot be read: ${messageOf(error).replace(/\.$/, "")}`,
          error,
        );
      }
    }
    return tables;
  }

  private missingTable(name: string): KindlingError {
    const { missingAdvice } = this.files;
    return this.invalid(
      `its table \`${name}\` is missing${missingAdvice ? `; ${missingAdvice}` : ""}`,
    );
  }

  private async write(folder: string, name: string, content: Uint8Array): Promise<void> {
    if (!this.files.write) throw this.invalid("it can only be read");
    await this.files.write(joinPath(this.path, folder, name), content);
  }

  private async parts(name: string): Promise<FileStatus[]> {
    const { path } = this.child(name);
    if (!(await this.files.status(path))?.isDirectory) return [];
    return (await this.files.list(path)).filter((entry) => !entry.isDirectory && !isHidden(entry));
  }

  private async checkReplaceable(overwrite: boolean): Promise<void> {
    const existing = await this.files.status(this.path);
    if (!existing || (existing.isDirectory && (await this.files.list(this.path)).length === 0))
      return;
    if (!overwrite) {
      const message = `${displayPath(this.path)} already exists. To replace it, use write.overwrite().save(path).`;
      throw new KindlingError("PATH_ALREADY_EXISTS", message);
    }
    await this.readMetadata().catch((cause: unknown) => {
      // A model that cannot be reached just now may well be one.
      if (cause instanceof KindlingError && cause.condition !== "INVALID_SAVED_MODEL") throw cause;
      const message = `${displayPath(this.path)} is not a saved model, so it will not be overwritten. Remove it yourself, or choose another path.`;
      throw new KindlingError("PATH_ALREADY_EXISTS", message, { cause });
    });
  }
}
