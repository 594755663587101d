import type { StructType } from "@kindling/columns";
import {
  type Batch,
  concatBatches,
  concatBuffers,
  sliceBatch,
  sliceColumn,
  SPARK_SCHEMA_KEY,
  typeToJson,
} from "@kindling/columns/internal";
import { batchSizeOf, plainSizeOf } from "../../batch-size.js";
import type { FormatRequest, FormatWriter } from "../../format.js";
import { asNullable } from "../../nullable.js";
import { Options } from "../../options.js";
import { type Compressor, compressorFor, WRITTEN_CODECS } from "../codecs.js";
import { FileMetadata, MAGIC, type RowGroup } from "../metadata.js";
import { encodeChunk } from "./column-chunk.js";
import { flatten, type Layout, layoutOf } from "./layout.js";
import { type LeafPage, shred } from "./shred.js";
import { thriftBytes } from "./thrift-writer.js";

const PAGE_BYTES = 2 ** 20;
const [MIN_PAGE_ROWS, MAX_PAGE_ROWS] = [2 ** 12, 2 ** 16];
const GROUP_BYTES = 2 ** 26;
const GROUP_ROWS = 2 ** 20;
const MAGIC_BYTES = new TextEncoder().encode(MAGIC);

/** The same rows, in batches that make pages of a sensible length. */
async function* evenBatches(
  batches: AsyncIterable<Batch>,
  schema: StructType,
): AsyncGenerator<Batch> {
  let held: Batch[] = [];
  let [rows, bytes] = [0, 0];
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    held.push(batch);
    rows += batch.length;
    if (rows < MIN_PAGE_ROWS && (bytes += batchSizeOf(batch)) < GROUP_BYTES / 8) continue;
    const joined = concatBatches(held, schema);
    const step = Math.min(MAX_PAGE_ROWS, Math.ceil((rows * GROUP_BYTES) / batchSizeOf(joined)));
    for (let at = 0; at < rows; at += step) yield sliceBatch(joined, at, Math.min(rows, at + step));
    [held, rows, bytes] = [[], 0, 0];
  }
  if (rows > 0) yield concatBatches(held, schema);
}

/** The rows of a row group, until it is written. */
class PendingGroup {
  readonly pages = new Map<Layout, LeafPage[]>();
  rows = 0;
  private bytes = 0;

  constructor(private readonly layouts: readonly Layout[]) {}

  get isFull(): boolean {
    return this.rows >= GROUP_ROWS || this.bytes >= GROUP_BYTES;
  }

  add({ length, columns }: Batch): void {
    this.rows += length;
    columns.forEach((column, i) => {
      const size = plainSizeOf(column);
      this.bytes += size;
      const step = Math.ceil(length / Math.ceil(size / PAGE_BYTES));
      for (let at = 0; at < length; at += step) {
        const slice = sliceColumn(column, at, Math.min(length, at + step));
        for (const page of shred(slice, this.layouts[i])) {
          if (!this.pages.get(page.leaf)?.push(page)) this.pages.set(page.leaf, [page]);
        }
      }
    });
  }
}

function footerOf(
  schema: StructType,
  layouts: readonly Layout[],
  rowGroups: RowGroup[],
): Uint8Array {
  const elements = layouts.flatMap(flatten).map((layout) => layout.element);
  const footer = thriftBytes(FileMetadata, {
    version: 1,
    schema: [{ name: "spark_schema", numChildren: layouts.length }, ...elements],
    numRows: rowGroups.reduce((sum, group) => sum + group.numRows, 0),
    rowGroups,
    keyValues: [
      // From this, Spark knows that dates before 1582 are Gregorian.
      { key: "org.apache.spark.version", value: "3.5.0" },
      { key: SPARK_SCHEMA_KEY, value: JSON.stringify(typeToJson(schema)) },
    ],
    // Spark's reader trusts the bounds of text only if this has the form "name version x".
    createdBy: "kindling version 1",
    columnOrders: elements.filter((e) => e.type !== undefined).map(() => ({ typeDefined: {} })),
  });
  return concatBuffers([footer, new Uint8Array(Int32Array.of(footer.length).buffer), MAGIC_BYTES]);
}

async function* encodeFile(
  batches: AsyncIterable<Batch>,
  schema: StructType,
  layouts: readonly Layout[],
  compressor: Compressor,
): AsyncGenerator<Uint8Array> {
  const rowGroups: RowGroup[] = [];
  let offset = MAGIC_BYTES.length;

  async function* encodeGroup({ pages, rows }: PendingGroup): AsyncGenerator<Uint8Array> {
    const group = { columns: [] as RowGroup["columns"], numRows: rows, totalByteSize: 0 };
    for (const leafPages of pages.values()) {
      const chunk = await encodeChunk(leafPages, compressor);
      const metadata = chunk.metadataAt(offset);
      group.columns.push({ fileOffset: 0, metadata });
      group.totalByteSize += metadata.uncompressedSize;
      offset += metadata.compressedSize;
      yield concatBuffers(chunk.parts);
    }
    rowGroups.push(group);
  }

  yield MAGIC_BYTES;
  let pending = new PendingGroup(layouts);
  for await (const batch of evenBatches(batches, schema)) {
    pending.add(batch);
    if (!pending.isFull) continue;
    yield* encodeGroup(pending);
    pending = new PendingGroup(layouts);
  }
  if (pending.rows > 0) yield* encodeGroup(pending);
  yield footerOf(schema, layouts, rowGroups);
}

export async function parquetWriter(request: Required<FormatRequest>): Promise<FormatWriter> {
  const { options, settings } = request;
  const compressor = await compressorFor(
    options.choice("compression", WRITTEN_CODECS) ??
      Options.ofSettings(settings).choice("spark.sql.parquet.compression.codec", WRITTEN_CODECS) ??
      "snappy",
  );
  // A column's promise to hold no null is not checked anywhere, and readers ignore it.
  const schema = asNullable(request.schema);
  const layouts = schema.fields.map((field) => layoutOf(field));
  return {
    extension: `${compressor.suffix}.parquet`,
    compressesItself: true,
    encode: (batches) => encodeFile(batches, schema, layouts, compressor),
  };
}
