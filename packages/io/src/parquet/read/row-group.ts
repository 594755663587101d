import { checkpoint } from "@kindling/core/internal";
import { runtime } from "@kindling/wasm";
import { Damaged, refusal, Unsupported } from "../faults.js";
import type { ColumnMetadata, RowGroup } from "../metadata.js";
import type { LeafData } from "./decode-page.js";
import { decompressPages, type PageJob } from "./decompress.js";
import { DictionaryStore } from "./dictionary-store.js";
import type { ParquetFile } from "./footer.js";
import { LeafReader } from "./leaf-reader.js";
import { PageStream } from "./page-stream.js";
import type { StoredLeaf } from "./stored-schema.js";

const BATCH_ROWS = 2 ** 16;
const BATCH_BYTES = 2 ** 23;
/** A batch ends where a page does, which saves a copy, unless that would leave it shorter than this. */
const SHORT_BATCH_ROWS = 2 ** 12;
/** Writers end a page, and give up on a dictionary, at about this size. */
const USUAL_PAGE_BYTES = 2 ** 20;
/** The pages that are in hand at once, which is enough for every core. */
const TEAM_BYTES = 2 ** 23;

/** The same rows of some leaves. */
export interface LeafBatch {
  readonly length: number;
  readonly leaves: ReadonlyMap<StoredLeaf, LeafData>;
}

function chunkOf(file: ParquetFile, group: RowGroup, leaf: StoredLeaf): ColumnMetadata {
  const { metadata, encryption, filePath } = group.columns.at(leaf.index) ?? {};
  if (metadata?.type === leaf.physical && !encryption && !filePath) return metadata;
  const fault = encryption
    ? new Unsupported("encryption")
    : filePath
      ? new Unsupported("its values in another file, as a summary file has them")
      : new Damaged("a row group does not match the schema");
  throw refusal(fault, file.name, leaf.column);
}

/** As many rows as keep a batch to a modest size, however wide the table or long its lists. */
function batchRowsOf({ numRows }: RowGroup, chunks: readonly ColumnMetadata[]): number {
  const sizes = chunks.map((chunk) => Math.max(8 * chunk.numValues, chunk.uncompressedSize, 0));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return Math.min(BATCH_ROWS, Math.ceil((BATCH_BYTES * numRows) / total));
}

/** Readers that fetch and decode together. All of a wide table's would hold its first pages three times over. */
function teamsOf(
  readers: readonly LeafReader[],
  chunks: readonly ColumnMetadata[],
): LeafReader[][] {
  const teams: LeafReader[][] = [];
  let bytes = Infinity;
  readers.forEach((reader, i) => {
    if (bytes >= TEAM_BYTES) {
      teams.push([]);
      bytes = 0;
    }
    teams[teams.length - 1].push(reader);
    bytes += Math.min(USUAL_PAGE_BYTES, chunks[i].uncompressedSize);
  });
  return teams;
}

/** Decodes pages until every reader can give `rows` rows. */
async function fill(readers: readonly LeafReader[], rows: number, fileName: string): Promise<void> {
  const fetch = async (reader: LeafReader): Promise<(PageJob & { reader: LeafReader })[]> => {
    const refuse = (cause: unknown): Error => refusal(cause, fileName, reader.leaf.column);
    const pages = await reader.fetch(rows).catch((error: unknown) => Promise.reject(refuse(error)));
    return pages.map((page) => ({ reader, page, codec: reader.codec, refuse }));
  };
  for (let hungry = readers; hungry.length > 0;) {
    const jobs = (await Promise.all(hungry.map(fetch))).flat();
    if (jobs.length === 0) return;
    await runtime.withArena(async (arena) => {
      const pages = await decompressPages(jobs, arena);
      jobs.forEach(({ reader, refuse }, i) => {
        try {
          reader.decode(pages[i]);
        } catch (error) {
          throw refuse(error);
        }
      });
    });
    hungry = [...new Set(jobs.map((job) => job.reader))];
  }
}

export async function* readRowGroup(
  file: ParquetFile,
  group: RowGroup,
  leaves: readonly StoredLeaf[],
  signal: AbortSignal | undefined,
): AsyncGenerator<LeafBatch> {
  if (group.numRows <= 0) return;
  const chunks = leaves.map((leaf) => chunkOf(file, group, leaf));
  const streams = await PageStream.openAll(file, chunks);
  const dictionaries = new DictionaryStore();
  try {
    const readers = leaves.map(
      (leaf, i) =>
        new LeafReader(leaf, chunks[i].codec, streams[i], chunks[i].numValues, dictionaries),
    );
    const teams = teamsOf(readers, chunks);
    const batchRows = batchRowsOf(group, chunks);
    for (let left = group.numRows; left > 0;) {
      await checkpoint(signal);
      const most = Math.min(left, batchRows);
      for (const team of teams) await fill(team, most, file.name);
      const inPages = readers.reduce((least, reader) => Math.min(least, reader.rowsInPage), most);
      const length = inPages >= SHORT_BATCH_ROWS ? inPages : most;
      left -= length;
      yield {
        length,
        leaves: new Map(readers.map((reader) => [reader.leaf, reader.take(length)])),
      };
    }
  } finally {
    dictionaries.release();
  }
}
