import { StructType } from "@kindling/columns";
import type { Batch } from "@kindling/columns/internal";
import { warn } from "@kindling/core/internal";
import type { FormatReader, FormatRequest, InputFile } from "../../format.js";
import { asNullable } from "../../nullable.js";
import { Options } from "../../options.js";
import { toleranceOf } from "../../sources/tolerance.js";
import type { ScanRequest } from "../../table-source.js";
import { refusal } from "../faults.js";
import { fieldAssemblers, fieldFinder } from "./assemble.js";
import { openParquetFile, type ParquetFile } from "./footer.js";
import { mayHoldMatch } from "./prune.js";
import { readRowGroup } from "./row-group.js";
import { storedSchemaOf, type StoredStruct } from "./stored-schema.js";
import { mergeSchemas, schemaOfFile } from "./table-schema.js";

const FOOTERS_AT_ONCE = 16;

async function open(input: InputFile): Promise<[ParquetFile, StoredStruct]> {
  const file = await openParquetFile(input);
  try {
    return [file, storedSchemaOf(file)];
  } catch (error) {
    throw refusal(error, file.name);
  }
}

/** The first file's schema, as in Spark, or that of all files if they are to be merged. */
async function inferSchema(
  files: readonly InputFile[],
  request: FormatRequest,
): Promise<StructType> {
  const session = Options.ofSettings(request.settings);
  const merges =
    request.options.boolean("mergeSchema") ?? session.boolean("spark.sql.parquet.mergeSchema");
  const binaryAsString = session.boolean("spark.sql.parquet.binaryAsString") ?? false;
  const tolerate = toleranceOf(request);
  const step = merges ? FOOTERS_AT_ONCE : 1;
  let merged: StructType | undefined;
  let failure: unknown;
  for (let start = 0; start < files.length && (merges || !merged); start += step) {
    for (const result of await Promise.allSettled(files.slice(start, start + step).map(open))) {
      if (result.status === "rejected") {
        if (!tolerate((failure = result.reason))) throw failure;
        continue;
      }
      const [file, stored] = result.value;
      const schema = schemaOfFile(file, stored, binaryAsString);
      merged = merged ? mergeSchemas(merged, schema, file.name) : schema;
    }
  }
  if (merged) return merged;
  throw failure;
}

function warnOfUnreadColumns(stored: StoredStruct, schema: StructType): void {
  const known = new Set(schema.fieldNames.map((name) => name.toLowerCase()));
  const unread = stored.fields.filter(({ name }) => !known.has(name.toLowerCase()));
  if (unread.length === 0) return;
  const names = unread.map(({ name }) => `\`${name}\``).join(", ");
  warn(
    `Some Parquet files have columns that the table's first file lacks: ${names}. ` +
      "Set the option `mergeSchema` to read them.",
  );
}

async function* scanFile(
  [file, stored]: [ParquetFile, StoredStruct],
  schema: StructType,
  { columns, filters = [], signal }: ScanRequest,
): AsyncGenerator<Batch> {
  const wanted = new StructType(columns.map((column) => schema.fields[column]));
  const assemblers = fieldAssemblers(stored, wanted, file.name);
  const leaves = [...new Set(assemblers.flatMap((assembler) => assembler.leaves))];
  const find = fieldFinder(stored);
  for (const group of file.metadata.rowGroups) {
    const mayMatch = filters.every((filter) => {
      const { name, dataType } = schema.fields[filter.column];
      return mayHoldMatch(file.metadata, group, find(name), dataType, filter);
    });
    if (!mayMatch) continue;
    for await (const { length, leaves: data } of readRowGroup(file, group, leaves, signal)) {
      yield { length, columns: assemblers.map((assembler) => assembler.assemble(data, length)) };
    }
  }
}

export async function parquetReader(
  files: readonly InputFile[],
  request: FormatRequest,
): Promise<FormatReader> {
  // Jobs leave empty files in folders, and Spark passes over them. One alone gets its refusal.
  const filled = files.filter((file) => file.size > 0);
  const isPassedOver = (file: InputFile): boolean => file.size === 0 && filled.length > 0;
  const schema = request.schema
    ? asNullable(request.schema)
    : await inferSchema(filled.length > 0 ? filled : files, request);
  return {
    schema,
    async *scan(input, scan) {
      if (isPassedOver(input)) return warn(`${input.name} is empty, and is passed over.`);
      const opened = await open(input);
      if (!request.schema) warnOfUnreadColumns(opened[1], schema);
      try {
        yield* scanFile(opened, schema, scan);
      } catch (error) {
        throw refusal(error, input.name);
      }
    },
  };
}
