import { KindlingError } from "@kindling/core";
import type { InputFile } from "./format.js";
import { inflatedSize } from "./inflated-size.js";

/** The setting that replaces the default limit on what one gzip file may expand to. */
export const DECOMPRESSED_LIMIT_KEY = "kindling.io.maxDecompressedBytes";

const LEAST_LIMIT = 2 ** 30;
/** Tables seldom shrink by more than the first of these ratios, and nothing by more than the second. */
const [USUAL_RATIO, MOST_DEFLATE_RATIO] = [200, 1032];
/** Once a file has given this much, its first bytes are tried for how far they expand. */
const [SUSPECT_BYTES, SAMPLE_BYTES] = [2 ** 21, 2 ** 15];
/** Once a file has given this many times its size, measuring it costs little beside the parsing. */
const SUSPECT_RATIO = 16;
const MOST_MEASURED_BYTES = 2 ** 25;

/** Holds a gzip file to its limit. Parsing that much takes many seconds, so it looks ahead. */
export class ExpansionLimit {
  private startChecked: Promise<void> | undefined;
  private wholeChecked: Promise<void> | undefined;

  constructor(
    private readonly file: Pick<InputFile, "name" | "size" | "read">,
    private readonly setting: number | undefined,
  ) {}

  /** Refuses the file if the `total` that it has given is past the limit, or is sure to get there. */
  async check(total: number): Promise<void> {
    const { size } = this.file;
    if (total > this.limitFor(size)) throw this.refusal(size);
    if (total > SUSPECT_BYTES) await (this.startChecked ??= this.checkStart());
    if (total > SUSPECT_RATIO * size) await (this.wholeChecked ??= this.checkFirst(size));
  }

  private limitFor(storedBytes: number): number {
    return this.setting ?? Math.max(LEAST_LIMIT, USUAL_RATIO * storedBytes);
  }

  private async checkStart(): Promise<void> {
    const { size, read } = this.file;
    if (size * MOST_DEFLATE_RATIO <= this.limitFor(size)) return;
    if (inflatedSize(await read(0, SAMPLE_BYTES)) <= (USUAL_RATIO / 2) * SAMPLE_BYTES) return;
    await this.checkFirst(Math.min(size, Math.floor(LEAST_LIMIT / USUAL_RATIO)));
  }

  private async checkFirst(length: number): Promise<void> {
    const limit = this.limitFor(length);
    if (length * MOST_DEFLATE_RATIO <= limit || length > MOST_MEASURED_BYTES) return;
    if (inflatedSize(await this.file.read(0, length), limit) > limit) throw this.refusal(length);
  }

  private refusal(length: number): KindlingError {
    const { name, size } = this.file;
    const subject = length < size ? `its first ${length} bytes expand` : "it expands";
    return new KindlingError(
      "FILE_TOO_LARGE",
      `Cannot read ${name}: ${subject} past the limit of ${this.limitFor(length)} bytes. If that ` +
        `is expected, raise the setting ${DECOMPRESSED_LIMIT_KEY}.`,
    );
  }
}
