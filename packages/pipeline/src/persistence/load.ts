import type { StructType } from "@kindling/columns";
import { KindlingError } from "@kindling/core";
import { messageOf, warn } from "@kindling/core/internal";
import { displayPath, type Settings } from "@kindling/io/files";
import { checkDenseSize } from "@kindling/linalg/internal";
import {
  definitionOf,
  type Params,
  paramState,
  shortName,
  type StageDefinition,
} from "../params/params.js";
import { fittedTypes, restoreTypes } from "../fitted-types.js";
import type { Model } from "../model.js";
import { modelNames, restoreNames } from "../model-names.js";
import type { ModelFolder } from "./model-folder.js";
import { type LoadableClass, registeredStages, stageClass } from "./registry.js";
import { type ModelSource, openSource } from "./sources.js";
import type { NumberColumns, SavedStage, TableOptions } from "./storage.js";

type Json = Readonly<Record<string, unknown>>;
type Kind<T> = (abstract new (...args: never[]) => T) & { readonly definition?: StageDefinition };

const MAX_NESTING = 32;
const MAX_LOADS = 3;
/** Keys of `paramMap` that are not params. */
const BOOKKEEPING = ["stageUids", "language"];

const objectIn = (json: unknown): Json =>
  typeof json === "object" && json !== null ? (json as Json) : {};

function setParamsIn(metadata: Json): Json {
  return { ...objectIn(metadata.paramMap), ...objectIn(objectIn(metadata.kindling).paramMap) };
}

/** Gives a stage the uid and params that a piece of saved metadata holds. */
export function restoreParams<T extends Params>(stage: T, metadata: Json): T {
  const { params, className } = definitionOf(stage);
  const decode = (saved: Json): Json => {
    const known = Object.entries(saved).filter(
      ([name, json]) => stage.hasParam(name) && !params[name].store && json !== null,
    );
    return Object.fromEntries(
      known.map(([name, json]) => [name, stage.getParam(name).w(params[name].decode(json)).value]),
    );
  };
  const set = setParamsIn(metadata);
  for (const name of Object.keys(set).filter(
    (key) => !stage.hasParam(key) && !BOOKKEEPING.includes(key),
  )) {
    warn(
      `A saved ${shortName(className)} sets \`${name}\`, which is not one of its params here, and is ignored.`,
    );
  }
  stage[paramState] = {
    uid: typeof metadata.uid === "string" ? metadata.uid : stage.uid,
    set: { ...stage[paramState].set, ...decode(set) },
    defaults: decode(objectIn(metadata.defaultParamMap)),
  };
  return stage;
}

class StageReader implements SavedStage {
  readonly paramMap: Json;

  constructor(
    private readonly folder: ModelFolder,
    readonly metadata: Json,
    private readonly depth: number,
  ) {
    this.paramMap = { ...objectIn(metadata.defaultParamMap), ...setParamsIn(metadata) };
  }

  get path(): string {
    return displayPath(this.folder.path);
  }

  isBefore(major: number, minor = 0): boolean {
    const [savedMajor, savedMinor] = String(this.metadata.sparkVersion).split(".").map(Number);
    return savedMajor < major || (savedMajor === major && savedMinor < minor);
  }

  table<Row>(name: string, schema: StructType, options?: TableOptions): Promise<Row[]> {
    return this.folder.readTable(name, schema, options);
  }

  numberTable(name: string, schema: StructType, options?: TableOptions): Promise<NumberColumns> {
    return this.folder.readNumberTable(name, schema, options);
  }

  async row<Row>(name: string, schema: StructType, options?: TableOptions): Promise<Row> {
    const rows = await this.table<Row>(name, schema, options);
    if (rows.length !== 1)
      throw this.invalid(`its table \`${name}\` has ${rows.length} rows, not one`);
    return rows[0];
  }

  schemaOf(name: string): Promise<StructType> {
    return this.folder.readSchema(name);
  }

  innerMetadata(name: string): Promise<Json> {
    return this.folder.child(name).readMetadata();
  }

  stage<T extends Params>(name: string, kind: Kind<T>): Promise<T> {
    return readStage(this.folder.child(name), kind, this.depth + 1);
  }

  invalid(reason: string): KindlingError {
    return this.folder.invalid(reason);
  }
}

async function classIn<T>(
  folder: ModelFolder,
  savedName: string,
  kind: Kind<T>,
): Promise<LoadableClass> {
  // A class can load itself without being registered.
  if (kind.definition?.className === savedName) return kind as unknown as LoadableClass;
  const found = await stageClass(savedName);
  if (found === (kind as unknown) || found.prototype instanceof kind) return found;
  const { formerly } = found.definition;
  if (formerly?.prototype instanceof kind) return formerly as LoadableClass;
  const name = shortName(savedName);
  const wanted = kind.definition ? shortName(kind.definition.className) : kind.name;
  const inner =
    "bestModel" in found.prototype ? " The model that it chose is its `bestModel`." : "";
  throw new KindlingError(
    "UNEXPECTED_STAGE_CLASS",
    `${displayPath(folder.path)} holds a ${name}, not a ${wanted}. Open it with ${name}.load(path) or load(path).${inner}`,
  );
}

/** The richer class of a stage that was saved under one of Spark's names, if it is known and will do. */
async function ownClassIn<T>(metadata: Json, kind: Kind<T>): Promise<LoadableClass | undefined> {
  const name = objectIn(metadata.kindling).class;
  if (typeof name !== "string" || !registeredStages().includes(name)) return undefined;
  const own = await stageClass(name);
  return own === (kind as unknown) || own.prototype instanceof kind ? own : undefined;
}

async function readStage<T extends Params>(
  folder: ModelFolder,
  kind: Kind<T>,
  depth: number,
  known?: Json & { class: string },
): Promise<T> {
  if (depth > MAX_NESTING)
    throw folder.invalid(`its stages are nested past the limit of ${MAX_NESTING}`);
  const metadata = known ?? (await folder.readMetadata());
  const found = (await ownClassIn(metadata, kind)) ?? (await classIn(folder, metadata.class, kind));
  const { params, storage } = found.definition;
  const saved = new StageReader(folder, metadata, depth);
  try {
    // A stage that made up a uid would first load Node's crypto.
    const uid = typeof metadata.uid === "string" ? metadata.uid : undefined;
    const args = (storage ? [await storage.read(saved), uid] : [uid]) as never[];
    const stage = restoreParams(new found(...args), metadata);
    for (const [name, { store }] of Object.entries(params)) {
      if (store) stage.set(name, await store.read(saved, name, stage[paramState].set));
    }
    const { numFeatures } = stage as { numFeatures?: unknown };
    if (typeof numFeatures === "number") checkDenseSize(numFeatures, `The model in ${saved.path}`);
    const names = restoreNames(objectIn(metadata.kindling).names);
    if (storage && names?.size === numFeatures) (stage as Model)[modelNames] = names;
    const { columnTypes } = objectIn(metadata.kindling);
    if (columnTypes) (stage as Model)[fittedTypes] = restoreTypes(columnTypes);
    return stage as T;
  } catch (error) {
    const isExplained = error instanceof KindlingError && !error.condition.startsWith("INVALID_");
    if (isExplained || (error as KindlingError).condition === "INVALID_SAVED_MODEL") throw error;
    throw folder.invalid(`it is damaged: ${messageOf(error).replace(/\.$/, "")}`, error);
  }
}

/** A folder that is overwritten while it is read can give parts of two models. */
async function isStillSaved(folder: ModelFolder, before: Json): Promise<boolean> {
  try {
    const { uid, timestamp } = await folder.readMetadata();
    return String(uid) === String(before.uid) && String(timestamp) === String(before.timestamp);
  } catch (error) {
    if (
      /^(PATH_NOT_FOUND|INVALID_SAVED_MODEL|FAILED_READ_FILE)/.test(
        (error as KindlingError).condition,
      )
    )
      return false;
    throw error;
  }
}

/** Opens a saved stage, which must be of the given class or one derived from it. */
export async function loadStage<T extends Params>(
  source: ModelSource,
  kind: Kind<T>,
  settings?: Settings,
): Promise<T> {
  const mayChange = typeof source === "string" || source instanceof URL;
  for (let attempt = 1; ; attempt++) {
    const folder = await openSource(source, settings);
    const metadata = await folder.readMetadata();
    const [outcome] = await Promise.allSettled([readStage(folder, kind, 0, metadata)]);
    if (!mayChange || (await isStillSaved(folder, metadata))) {
      if (outcome.status === "fulfilled") return outcome.value;
      throw outcome.reason;
    }
    if (attempt < MAX_LOADS) continue;
    const message = `${displayPath(folder.path)} was overwritten each time that it was being loaded.`;
    throw new KindlingError("FAILED_READ_FILE.FILE_CHANGED", message);
  }
}
