import {
  concatBuffers,
  concatColumns,
  shareDictionary,
  sliceColumn,
  type StringColumn,
} from "@kindling/columns/internal";
import { Damaged } from "../faults.js";
import { PageType } from "../metadata.js";
import { decodeDataPage, decodeDictionaryPage, type LeafData } from "./decode-page.js";
import type { OpenPage } from "./decompress.js";
import type { DictionaryStore, StoredDictionary } from "./dictionary-store.js";
import { nestingOf } from "./nesting.js";
import type { PageStream, StoredPage } from "./page-stream.js";
import type { StoredLeaf } from "./stored-schema.js";

const ROWS = { repetition: 0, slot: 0, present: 0 };

/** A decoded page that is handed out a few rows at a time. */
class PageCursor {
  /** In a leaf under lists: where each row that starts in the page does, in entries and in values. */
  private readonly starts?: { entries: Int32Array; values: Int32Array };
  private readonly rows: number;
  private taken = { rows: 0, entries: 0, values: 0 };

  constructor(
    private readonly data: LeafData,
    { levels }: StoredLeaf,
  ) {
    if (levels.repetition > 0) {
      const entries = nestingOf(data, ROWS, { ...levels, slot: 0 }).offsets;
      const isFull = data.values.length === entries.at(-1);
      this.starts = { entries, values: isFull ? entries : nestingOf(data, ROWS, levels).offsets };
    }
    this.rows = this.starts ? this.starts.entries.length - 1 : data.values.length;
  }

  get rowsLeft(): number {
    return this.rows - this.taken.rows;
  }

  /** Everything before the start of the row that follows `count` more. */
  take(count: number): LeafData {
    const { data, starts, taken: from } = this;
    const rows = from.rows + count;
    const [entries, values] = starts ? [starts.entries[rows], starts.values[rows]] : [rows, rows];
    this.taken = { rows, entries, values };
    return {
      values: sliceColumn(data.values, from.values, values),
      repetitions: data.repetitions?.subarray(from.entries, entries),
      definitions: data.definitions?.subarray(from.entries, entries),
    };
  }
}

function join(parts: readonly LeafData[]): LeafData {
  if (parts.length === 1) return parts[0];
  const levels = (name: "repetitions" | "definitions"): Uint8Array | undefined =>
    parts[0][name] && concatBuffers(parts.map((part) => part[name] as Uint8Array));
  const columns = parts.map((part) => part.values);
  const isText = columns[0].kind === "string";
  return {
    values: concatColumns(isText ? shareDictionary(columns as StringColumn[]) : columns),
    repetitions: levels("repetitions"),
    definitions: levels("definitions"),
  };
}

/** Reads one leaf of one row group. Its pages are fetched, decoded and taken in separate steps. */
export class LeafReader {
  private readonly pages: PageCursor[] = [];
  private rows = 0;
  private dictionary: StoredDictionary | undefined;

  constructor(
    readonly leaf: StoredLeaf,
    readonly codec: number,
    private readonly stream: PageStream,
    private entriesLeft: number,
    private readonly store: DictionaryStore,
  ) {}

  /** Under lists, the last row that has started may go on in the next page. */
  private get unfinishedRows(): number {
    return this.leaf.levels.repetition > 0 && this.entriesLeft > 0 ? 1 : 0;
  }

  /** How many rows can be taken without joining pages. */
  get rowsInPage(): number {
    return this.leaf.levels.repetition > 0 ? Infinity : (this.pages[0]?.rowsLeft ?? 0);
  }

  /** The next pages that `rows` rows are sure to need: none, once that many can be taken. */
  async fetch(rows: number): Promise<StoredPage[]> {
    const fetched: StoredPage[] = [];
    for (let missing = rows + this.unfinishedRows - this.rows; missing > 0;) {
      if (this.entriesLeft <= 0) {
        if (fetched.length > 0) break;
        throw new Damaged("it has fewer values than rows");
      }
      const page = await this.stream.next();
      const { type } = page.header;
      if (type === PageType.DATA || type === PageType.DATA_V2) {
        missing -= page.length;
        this.entriesLeft -= page.length;
      } else if (type !== PageType.DICTIONARY) {
        continue;
      }
      fetched.push(page);
    }
    return fetched;
  }

  decode(page: OpenPage): void {
    if (page.header.type === PageType.DICTIONARY) {
      this.dictionary = this.store.keep(decodeDictionaryPage(page, this.leaf));
    } else if (page.length > 0) {
      const cursor = new PageCursor(decodeDataPage(page, this.leaf, this.dictionary), this.leaf);
      this.pages.push(cursor);
      this.rows += cursor.rowsLeft;
    }
  }

  take(rows: number): LeafData {
    const parts: LeafData[] = [];
    this.rows -= rows;
    const mayContinue = this.leaf.levels.repetition > 0;
    for (let missing = rows; this.pages.length > 0 && (missing > 0 || mayContinue);) {
      const [page] = this.pages;
      const count = Math.min(missing, page.rowsLeft);
      parts.push(page.take(count));
      missing -= count;
      if (page.rowsLeft > 0) break;
      this.pages.shift();
    }
    return join(parts);
  }
}
