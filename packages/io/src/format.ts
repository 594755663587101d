// What a file format implements. Listing, partitions, gzip and safe writing are not its concern.
import type { StructType } from "@kindling/columns";
import type { Batch } from "@kindling/columns/internal";
import type { Settings } from "./files/index.js";
import type { Options } from "./options.js";
import type { ScanRequest } from "./table-source.js";

/** One file of a table, wherever it is stored. */
export interface InputFile {
  /** Its path as messages show it, which holds no secret. */
  readonly name: string;
  /** How many bytes are stored, before any decompression. */
  readonly size: number;
  /** The stored bytes from `start` up to `end`. */
  read(start: number, end: number): Promise<Uint8Array>;
  /**
   * The content from its start, decompressed if it is gzip, in pieces of at most a few mebibytes
   * that are never empty. The caller may keep them but not change them, and may stop early.
   * @param areBrief Whether the caller is done with each by the time that it asks for the next.
   */
  chunks(signal?: AbortSignal, areBrief?: boolean): AsyncIterable<Uint8Array>;
}

/** What the user has asked of a format. */
export interface FormatRequest {
  readonly options: Options;
  readonly settings: Settings;
  /** The declared schema, or that of the rows to write. Partition columns are left out of it. */
  readonly schema?: StructType;
}

/** Reads the files of one table. */
export interface FormatReader {
  readonly schema: StructType;
  /** One file's rows, in batches that hold only the wanted columns, in the order asked for. */
  scan(file: InputFile, request: ScanRequest): AsyncIterable<Batch>;
}

/** Writes the files of one table. */
export interface FormatWriter {
  /** The end of each file's name, such as `.csv`. */
  readonly extension: string;
  /** Whether the format acts on the `compression` option. Otherwise its bytes are gzipped for it. */
  readonly compressesItself?: boolean;
  /** One whole file. It is called for each file, also for several at once and with no batch. */
  encode(batches: AsyncIterable<Batch>): AsyncIterable<Uint8Array>;
}

/** A way to store tables in files. `formats.ts` lists them. */
export interface FileFormat {
  /**
   * Checks the options and settles the schema, inferring it from the files unless it is declared.
   * There is at least one file unless a schema is declared.
   */
  reader(files: readonly InputFile[], request: FormatRequest): Promise<FormatReader>;
  /** Checks the options and the schema, before anything is written. */
  writer(request: Required<FormatRequest>): FormatWriter | Promise<FormatWriter>;
}
