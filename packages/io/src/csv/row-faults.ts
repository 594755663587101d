// What is wrong with the rows of a window, and telling the user of it during a scan.
import { type Batch, describeValue, filterBatch } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { warn } from "@kindling/core/internal";
import { type Fault, type MalformedPolicy, MalformedRows } from "../text/malformed-rows.js";
import type { CsvFile } from "./csv-file.js";
import type { Records } from "./records.js";
import { isFilled } from "./title.js";

const TOTAL = /^\s*(?:grand )?(?:totals?|sum):?\s*$/i;

/** The faults in one window. They outlast its records. */
export interface RowFaults {
  /** 0 for each malformed row, if there is any. */
  isSound?: Uint8Array;
  malformed: number;
  firstMalformed?: Fault & { readonly row: number };
  strays: number;
  firstStray?: Fault;
  /** The last row, if it seems to sum up the others. */
  total?: Fault;
  /** A fault that no mode forgives. */
  refusal?: Fault & { readonly condition: string };
}

/** A window's rows, the malformed ones included. */
export interface ParsedWindow {
  readonly batch: Batch;
  readonly faults: RowFaults;
}

/** Finds a window's faults of form, and takes note of others. */
export class RowChecker {
  readonly faults: RowFaults = { malformed: 0, strays: 0 };

  /** @param width How many fields each row should have. */
  constructor(
    private readonly file: CsvFile,
    private readonly records: Records,
    width: number,
  ) {
    const { fewestFields, mostFields, hasStray, longestRow } = records.extremes;
    if (fewestFields !== width || mostFields !== width) this.checkWidths(width);
    if (hasStray) this.checkQuotes();
    if (longestRow > file.longestValue) this.checkLengths();
    const last = records.count - 1;
    if (width > 1 && TOTAL.test(records.cells(last, 0, 3).find(isFilled) ?? ""))
      this.faults.total = this.fault(last, "");
  }

  markMalformed(row: number, reason: () => string): void {
    const { faults } = this;
    faults.isSound ??= new Uint8Array(this.records.count).fill(1);
    faults.malformed += faults.isSound[row];
    faults.isSound[row] = 0;
    if (row < (faults.firstMalformed?.row ?? Infinity))
      faults.firstMalformed = { ...this.fault(row, reason()), row };
  }

  private fault(row: number, reason: string): Fault {
    return { line: this.file.lineOf(this.records, row), reason, text: this.records.textOf(row) };
  }

  private checkWidths(width: number): void {
    const { records, file } = this;
    for (let row = 0; row < records.count; row++) {
      const fields = records.fieldCount(row);
      if (
        fields === width ||
        (fields > width && file.dialect.isForgiving && records.isBlankFrom(row, width))
      )
        continue;
      this.markMalformed(
        row,
        () => `has ${fields} field${fields === 1 ? "" : "s"} in place of ${width}`,
      );
    }
  }

  private checkQuotes(): void {
    const { records, faults } = this;
    for (let row = 0; row < records.count; row++) {
      if (!records.hasStray(row) || faults.strays++ > 0) continue;
      faults.firstStray = this.fault(
        row,
        "has an unescaped quote, which the `unescapedQuoteHandling` option forbids",
      );
      if (this.file.dialect.strays === "RAISE_ERROR")
        faults.refusal = { ...faults.firstStray, condition: "MALFORMED_CSV_RECORD" };
    }
  }

  private checkLengths(): void {
    const { records, faults } = this;
    const { longestValue } = this.file;
    for (let row = 0; row < records.count && !faults.refusal; row++) {
      if (
        records.byteLength(row) <= longestValue ||
        records.cells(row).every((cell) => cell.length <= longestValue)
      )
        continue;
      const reason = `has a value longer than the ${longestValue} characters that the \`maxCharsPerColumn\` option allows`;
      faults.refusal = { ...this.fault(row, reason), condition: "VALUE_TOO_LONG" };
    }
  }
}

/** A file's batches, with its malformed rows kept, dropped or refused, and every fault reported. */
export async function* soundBatches(
  file: CsvFile,
  mode: MalformedPolicy["mode"],
  windows: AsyncIterable<ParsedWindow>,
): AsyncGenerator<Batch> {
  const { name } = file.source;
  const malformed = new MalformedRows(name, mode);
  const found: Pick<RowFaults, "strays" | "firstStray" | "total"> = { strays: 0 };
  async function* batches(): AsyncGenerator<Batch> {
    for await (const { batch, faults } of windows) {
      const { isSound, firstMalformed, refusal } = faults;
      if (refusal)
        throw new KindlingError(
          refusal.condition,
          `Cannot read ${name}: line ${await refusal.line()} ${refusal.reason}.`,
        );
      if (firstMalformed) malformed.add(faults.malformed, firstMalformed);
      found.strays += faults.strays;
      found.firstStray ??= faults.firstStray;
      found.total = faults.total;
      const kept = isSound && mode === "DROPMALFORMED" ? filterBatch(batch, isSound) : batch;
      if (kept.length > 0) yield kept;
    }
  }
  yield* malformed.watch(batches());

  const { strays, firstStray, total } = found;
  if (!file.dialect.isForgiving) return;
  if (firstStray) {
    const first = `line ${await firstStray.line()} (${describeValue(firstStray.text)})`;
    warn(
      `${name} has quotes that do not pair up in ${strays} of its rows, which are kept as text. ` +
        `The first is on ${first}. If no value is quoted, set the \`quote\` option to "".`,
    );
  }
  if (total)
    warn(
      `The last row of ${name} looks like a row of totals (${describeValue(total.text)}), and is read as data.`,
    );
}
