// How every command gives a table: to a file, as JSON, drawn for a person, or as CSV.
import { StructField, StructType } from "@kindling/columns";
import { type Batch, kindOf } from "@kindling/columns/internal";
import { formatNamed, formatOfName, Options } from "@kindling/io/internal";
import { col, type DataFrame } from "@kindling/sql";
import { stageAccess } from "@kindling/sql/stage-contract";
import { type Call, type Flag, type Terminal, UsageError, wholeNumber } from "./command.js";

export const OUTPUT_FLAGS: Readonly<Record<string, Flag>> = {
  json: { description: "Print the rows as a JSON array" },
  rows: { value: "N", description: "How many rows a terminal shows (default 40)" },
  out: { value: "FILE", description: "Write a .csv, .tsv, .json or .parquet file instead" },
  overwrite: { description: "Let --out replace a file" },
};

const SHOWN_ROWS = 40;
const SHOWN_WIDTH = 60;
const LINE_FEED = 10;

/** RFC 4180, which other tools expect, and every value as it is. */
const WRITER_OPTIONS = new Map([
  ["header", "true"],
  ["escape", '"'],
  ["ignoreleadingwhitespace", "false"],
  ["ignoretrailingwhitespace", "false"],
  ["ignorenullfields", "false"],
]);

/** The columns under names that cannot clash. For CSV, nested values become the text that `show` gives. */
function byPosition(frame: DataFrame, format: string): DataFrame {
  const { fields } = frame.schema;
  const columns = fields.map(({ dataType }, i) => {
    const isNested = ["list", "struct", "vector", "matrix"].includes(kindOf(dataType));
    return isNested && format === "csv" ? col(`c${i}`).cast("string").as(`c${i}`) : col(`c${i}`);
  });
  return frame.toDF(...fields.map((_, i) => `c${i}`)).select(...columns);
}

async function* encoded(frame: DataFrame, format: string): AsyncGenerator<Uint8Array> {
  const plain = byPosition(frame, format);
  const fields = frame.columns.map(
    (name, i) => new StructField(name, plain.schema.fields[i].dataType),
  );
  const writer = await (
    await formatNamed(format)
  ).writer({
    schema: new StructType(fields),
    options: new Options(WRITER_OPTIONS),
    settings: (key) => frame.sparkSession.conf.getOption(key),
  });
  // The first rows are computed before the header is printed, so that a failing query prints nothing.
  const batches = plain[stageAccess].batches(plain.columns)[Symbol.asyncIterator]();
  async function* all(first: IteratorResult<Batch>): AsyncGenerator<Batch> {
    for (let next = first; !next.done; next = await batches.next()) yield next.value;
  }
  yield* writer.encode(all(await batches.next()));
}

/** Prints JSON lines as one array. A value never holds a raw line feed. */
async function printArray(lines: AsyncIterable<Uint8Array>, terminal: Terminal): Promise<void> {
  const decoder = new TextDecoder();
  let pending = "[\n";
  for await (const bytes of lines) {
    if (bytes.length === 0) continue;
    const endsRow = bytes.at(-1) === LINE_FEED;
    const text = decoder.decode(endsRow ? bytes.subarray(0, -1) : bytes, { stream: true });
    await terminal.output(pending + text.replaceAll("\n", ",\n"));
    pending = endsRow ? ",\n" : "";
  }
  await terminal.output(pending === "[\n" ? "[]\n" : "\n]\n");
}

function save(frame: DataFrame, path: string, format: string, overwrites: boolean): Promise<void> {
  const { write } = format === "csv" ? byPosition(frame, format).toDF(...frame.columns) : frame;
  for (const [key, value] of WRITER_OPTIONS) write.option(key, value);
  if (/\.tsv(\.gz)?$/i.test(path)) write.option("sep", "\t");
  write.format(format).option("singleFile", true);
  return write.mode(overwrites ? "overwrite" : "errorifexists").save(path);
}

/** Checks the flags now, before any work, and gives what delivers the table. */
export function tableOutput(call: Call, terminal: Terminal): (frame: DataFrame) => Promise<void> {
  const rows = wholeNumber(call, "rows", SHOWN_ROWS, 2 ** 31 - 1);
  const path = call.value("out");
  if (path !== undefined) {
    const format = formatOfName(path);
    if (format) return (frame) => save(frame, path, format, call.has("overwrite"));
    throw new UsageError("--out takes a name that ends in .csv, .tsv, .json or .parquet.");
  }
  return async (frame) => {
    if (call.has("json")) return printArray(encoded(frame, "json"), terminal);
    // A statement such as CREATE VIEW has no result.
    if (frame.columns.length === 0) return;
    if (terminal.isInteractive) return terminal.output(await frame.showString(rows, SHOWN_WIDTH));
    for await (const bytes of encoded(frame, "csv")) await terminal.output(bytes);
  };
}
