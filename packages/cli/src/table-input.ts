// How every command reads tables.
import { fileSystemFor, type Settings } from "@kindling/io/files";
import { formatOfName, guessFormat } from "@kindling/io/internal";
import { type DataFrame, SparkSession } from "@kindling/sql";
import { type Call, type Flag, pairsOf, type Terminal } from "./command.js";

export const CONF_FLAG: Flag = {
  value: "KEY=VALUE",
  description: "A session's setting, such as a storage key",
};

export const INPUT_FLAGS: Readonly<Record<string, Flag>> = {
  format: { value: "NAME", description: "Read as csv, json, parquet, libsvm or text" },
  option: { value: "KEY=VALUE", description: "A reader's option, such as sep=; or header=false" },
  conf: CONF_FLAG,
};

export function sessionFor(call: Call): SparkSession {
  return SparkSession.builder()
    .config(new Map(pairsOf(call, "conf")))
    .create();
}

/** For a command that has no session of its own: models reach storage with the active one's settings. */
export function applySettings(call: Call): void {
  if (call.has("conf"))
    SparkSession.builder()
      .config(new Map(pairsOf(call, "conf")))
      .getOrCreate();
}

/** The path, or the content of what can be read only once, such as a pipe. */
async function sourceOf(path: string, settings: Settings): Promise<string | Uint8Array> {
  const system = await fileSystemFor(path, settings);
  return Number.isNaN((await system.status(path))?.size) ? system.read(path) : path;
}

/** The table at a path, or on stdin for `-`, with its header read and its types inferred. */
export async function readTable(
  spark: SparkSession,
  path: string,
  call: Call,
  terminal: Terminal,
): Promise<DataFrame> {
  const conf = new Map(pairsOf(call, "conf"));
  const settings: Settings = (key) => conf.get(key);
  const options = new Map(
    pairsOf(call, "option").map(([key, value]) => [key.toLowerCase(), value]),
  );
  const named = call.value("format") ?? formatOfName(path);
  const source =
    path === "-" ? await terminal.input() : named ? path : await sourceOf(path, settings);
  const reader = spark.read.option("header", true).option("inferSchema", true);
  for (const [key, value] of options) reader.option(key, value);
  return reader.format(named ?? (await guessFormat(source, options, settings))).load(source);
}
