// mllib's folders: a line of JSON with a class and a format version, and tables.
import type { StructType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import {
  ModelFolder,
  type SavedTable,
  shortName,
  type TableOptions,
} from "@kindling/pipeline/internal";
import { SparkContext } from "@kindling/sql";
import { invalidArgument } from "./checks.js";

const VERSION = "1.0";

function checkArguments(sc: SparkContext, path: string): void {
  if (sc instanceof SparkContext && typeof path === "string") return;
  throw invalidArgument("An mllib model is saved and loaded with (spark.sparkContext, path).");
}

const isTable = (tables: object): tables is SavedTable => "schema" in tables;

export async function saveModel(
  sc: SparkContext,
  path: string,
  className: string,
  metadata: object,
  tables: SavedTable | Readonly<Record<string, SavedTable>>,
): Promise<void> {
  checkArguments(sc, path);
  try {
    await ModelFolder.create(
      path,
      false,
      async (folder) => {
        await folder.writeMetadata({ class: className, version: VERSION, ...metadata });
        for (const [name, table] of Object.entries(isTable(tables) ? { data: tables } : tables))
          await folder.writeTable(name, table, "mllib");
      },
      sc.session.settings,
    );
  } catch (cause) {
    if (!(cause instanceof KindlingError && cause.condition === "PATH_ALREADY_EXISTS")) throw cause;
    // The usual advice, `write.overwrite()`, is not something that these models have.
    const message = `${path} already exists. Remove it, or choose another path.`;
    throw new KindlingError(cause.condition, message, { cause });
  }
}

/** Opens a folder, which must hold a model of the given class, in one of the given formats. */
export async function openModel(
  sc: SparkContext,
  path: string,
  className: string,
  versions: readonly string[] = [VERSION],
): Promise<{ folder: ModelFolder; metadata: Readonly<Record<string, unknown>> }> {
  checkArguments(sc, path);
  const folder = await ModelFolder.open(path, sc.session.settings);
  const metadata = await folder.readMetadata();
  if (metadata.class !== className) {
    const found = shortName(metadata.class);
    const call = metadata.class.includes(".mllib.")
      ? `mllib.${found}.load(sc, path)`
      : "load(path)";
    const message = `${path} holds a ${found}, not an mllib ${shortName(className)}. Open it with ${call}.`;
    throw new KindlingError("UNEXPECTED_STAGE_CLASS", message);
  }
  if (!versions.includes(metadata.version as string)) {
    throw folder.invalid(
      `its format has the version ${String(metadata.version)}, not ${versions.join(" or ")}`,
    );
  }
  return { folder, metadata };
}

/** The row of a `data` table that must have exactly one. */
export async function readRow<Row>(
  folder: ModelFolder,
  schema: StructType,
  options?: TableOptions,
): Promise<Row> {
  const rows = await folder.readTable<Row>("data", schema, options);
  if (rows.length === 1) return rows[0];
  throw folder.invalid(`its table \`data\` has ${rows.length} rows, not one`);
}

/** Builds a model from saved values, so that what its constructor refuses is blamed on the folder. */
export function restoring<Model>(folder: ModelFolder, build: () => Model): Model {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof KindlingError) || error.condition === "INVALID_SAVED_MODEL") throw error;
    throw folder.invalid(
      `its values do not fit together (${error.message.replace(/\.$/, "")})`,
      error,
    );
  }
}
