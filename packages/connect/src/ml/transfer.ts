// Models cross as Spark's saved folder, which the cluster itself writes and reads: the two sides
// share no disk.
import { BinaryType, type DataType, StringType } from "@kindling/columns";
import {
  type Batch,
  buildColumn,
  buildColumns,
  type ColumnVector,
  doubleColumn,
  sliceBatch,
  valuesOf,
} from "@kindling/columns/internal";
import { load, type Model } from "@kindling/pipeline";
import {
  dataOf,
  type NumberTable,
  type SavedTable,
  type StageSink,
  struct,
  toJson,
  writeStage,
} from "@kindling/pipeline/internal";
import type { Watch } from "../client/client.js";
import { rowsOf } from "../plan/download.js";
import { columnOf } from "../plan/literals.js";
import { relationOfRows } from "../plan/upload.js";
import { type Message, pairsOf } from "../protocol/messages.js";
import type { Remote } from "../remote.js";
import { decodeValue } from "./values.js";

/** The models that Spark loads as DataFrames, which read their files at each use. */
const READS_LATER = /\.(ALS|FPGrowth|Imputer|DistributedLDA)Model$/;
const MODEL = 4;
const BATCH_ROWS = 2 ** 16;
const ERROR_IF_EXISTS = 3;
const FILES = struct({ path: StringType, content: BinaryType });
const LINES = struct({ value: StringType });

/** The model that the server holds under `model`, as an ordinary one. */
export function bringHome(remote: Remote, model: Message<"Ref">, watch: Watch): Promise<Model> {
  const { client, scratch } = remote;
  return scratch.lend(async (path) => {
    await client.ml({ save: { model, path } }, watch);
    const options = pairsOf([["recursiveFileLookup", "true"]]);
    const input = { read: { files: { format: "binaryFile", paths: [path], options } } };
    const relation = { project: { input, columns: FILES.fieldNames.map(columnOf) } };
    const folder = path.slice(path.lastIndexOf("/"));
    const files = new Map<string, Uint8Array>();
    for await (const { columns } of rowsOf(client, relation, FILES, watch)) {
      const contents = valuesOf(columns[1], BinaryType) as Uint8Array[];
      (valuesOf(columns[0], StringType) as string[]).forEach((name, row) =>
        files.set(name.slice(name.indexOf(folder) + folder.length + 1), contents[row]),
      );
    }
    return withScale(remote, (await load(files)) as Model, model, watch);
  });
}

/** The server saves a copy of its model, and Spark's copy of a linear regression forgets Huber's scale. */
async function withScale(
  remote: Remote,
  home: Model,
  model: Message<"Ref">,
  watch: Watch,
): Promise<Model> {
  if (home.className.endsWith(".LinearRegressionModel") && home.get("loss") === "huber") {
    const { value } = await remote.client.ml(
      { fetch: { model, methods: [{ name: "scale" }] } },
      watch,
    );
    Object.assign(dataOf(home) as object, { scale: decodeValue(value) });
  }
  return home;
}

function numberColumn(table: NumberTable, name: string, type: DataType): ColumnVector {
  const { length } = table;
  if (type.typeName === "struct") {
    const fields = type.fields.map((field) => numberColumn(table, field.name, field.dataType));
    return { kind: "struct", length, fields };
  }
  const { values, offsets } = table.columns[name];
  if (offsets) return { kind: "list", length, offsets, elements: doubleColumn(values) };
  return buildColumn(Array.from(values), type, name);
}

function* batchesOf(table: SavedTable | NumberTable): Generator<Batch> {
  const { schema } = table;
  if ("columns" in table) {
    const { length } = table;
    const columns = schema.fields.map(({ name, dataType }) => numberColumn(table, name, dataType));
    for (let start = 0; start < length; start += BATCH_ROWS)
      yield sliceBatch({ length, columns }, start, Math.min(length, start + BATCH_ROWS));
    return;
  }
  for (let start = 0; start < table.rows.length; start += BATCH_ROWS) {
    const part = table.rows.slice(start, start + BATCH_ROWS);
    yield { length: part.length, columns: buildColumns(part, schema) };
  }
}

/** Has the cluster write a stage's parts below `path`. The writes run side by side. */
function sinkAt(remote: Remote, path: string, writes: Promise<unknown>[], watch: Watch): StageSink {
  const send = async (
    name: string,
    format: string,
    table: SavedTable | NumberTable,
  ): Promise<void> => {
    const { schema } = table;
    const library = "rows" in table ? table.library : undefined;
    const rows = await relationOfRows(
      remote.client,
      schema,
      batchesOf(table),
      watch.signal,
      library,
    );
    const input = { repartition: { input: rows, count: 1, shuffle: false } };
    const write = { input, format, path: `${path}/${name}`, mode: ERROR_IF_EXISTS };
    await remote.client.run({ command: { write } }, watch);
  };
  const start = (...part: Parameters<typeof send>): Promise<void> => {
    const write = send(...part);
    write.catch(() => undefined);
    writes.push(write);
    return Promise.resolve();
  };
  return {
    child: (name) => sinkAt(remote, `${path}/${name}`, writes, watch),
    writeMetadata: (metadata) =>
      start("metadata", "text", { schema: LINES, rows: [{ value: toJson(metadata) }] }),
    writeTable: (name, table) => start(name, "parquet", table),
  };
}

/** Has the server hold a model, and gives its name there. */
export function sendOut(remote: Remote, model: Model, watch: Watch): Promise<Message<"Ref">> {
  return remote.scratch.lend(async (path) => {
    const writes: Promise<unknown>[] = [];
    try {
      await writeStage(model, sinkAt(remote, path, writes, watch), new Map());
    } finally {
      // The folder is removed next, so no write may still be on its way.
      await Promise.allSettled(writes);
    }
    await Promise.all(writes);
    const stage = { className: model.className, type: MODEL };
    const { model: loaded } = await remote.client.ml({ load: { stage, path } }, watch);
    return { id: loaded?.ref?.id };
  }, READS_LATER.test(model.className));
}
