// The one step by which every text format gets from a file's bytes to valid UTF-8.
import { concatBuffers } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { warn } from "@kindling/core/internal";
import type { InputFile } from "../format.js";
import { refuseOtherFormat, SNIFFED_BYTES } from "../sniff.js";
import { loadEncodings, markedEncoding, unmarkedUtf16, UTF8 } from "./encoding.js";
import { characterLength, encodeUtf8, isAscii, isUtf8, surveyUtf8, wholeLength } from "./utf8.js";

type Chunks = AsyncGenerator<Uint8Array, void>;

const LF = 0x0a;
const CR = 0x0d;
const DETECTION_BYTES = 2 ** 20;

/** Joins the next chunks to `first` until there are `length` bytes or no more. */
async function gather(
  first: Uint8Array,
  rest: AsyncIterator<Uint8Array>,
  length: number,
): Promise<Uint8Array> {
  let bytes = first;
  while (bytes.length < length) {
    const next = await rest.next();
    if (next.done) break;
    bytes = bytes.length === 0 ? next.value : concatBuffers([bytes, next.value]);
  }
  return bytes;
}

async function* prepend(first: Uint8Array, rest: AsyncIterator<Uint8Array>): Chunks {
  yield first;
  for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
}

/** Moves the cuts between chunks so that none falls inside a character of UTF-8. */
async function* onCharacters(chunks: Chunks): Chunks {
  let held: Uint8Array = new Uint8Array(0);
  for await (let chunk of chunks) {
    if (held.length > 0) {
      const missing = characterLength(held[0]) - held.length;
      held = concatBuffers([held, chunk.subarray(0, missing)]);
      if (chunk.length < missing) continue;
      yield held;
      chunk = chunk.subarray(missing);
    }
    const whole = wholeLength(chunk);
    held = new Uint8Array(chunk.subarray(whole));
    if (whole > 0) yield chunk.subarray(0, whole);
  }
  if (held.length > 0) yield held;
}

/** The number of the line that holds a byte, found by reading again, so that scans need not count. */
async function lineNumber(chunks: AsyncIterable<Uint8Array>, offset: number): Promise<number> {
  let [line, left, previous] = [1, offset, 0];
  for await (const chunk of chunks) {
    const length = Math.min(chunk.length, left);
    for (let i = 0; i < length; previous = chunk[i++]) {
      if (chunk[i] === CR || (chunk[i] === LF && previous !== CR)) line++;
    }
    if ((left -= length) === 0) break;
  }
  return line;
}

/** A file's text. */
export interface TextSource {
  readonly name: string;
  /** Valid UTF-8 without a byte-order mark, cut between characters. `areBrief` is as for an {@link InputFile}. */
  chunks(signal?: AbortSignal, areBrief?: boolean): AsyncIterable<Uint8Array>;
  /** The number of the line at an offset into the chunks. */
  lineAt(offset: number): Promise<number>;
}

export class TextInput implements TextSource {
  readonly name: string;

  /**
   * @param format What the file is being read as, such as "CSV".
   * @param encoding The user's choice. Without one it is detected.
   */
  constructor(
    private readonly file: InputFile,
    private readonly format: string,
    private readonly encoding?: string,
  ) {
    this.name = file.name;
  }

  async *chunks(signal?: AbortSignal, areBrief = false): Chunks {
    const stored = this.file.chunks(signal, areBrief)[Symbol.asyncIterator]();
    try {
      const head = await gather(new Uint8Array(0), stored, SNIFFED_BYTES);
      // Markup is a mistake where a table is expected, but it is fine as plain text.
      const start = head.subarray(0, SNIFFED_BYTES);
      if (
        this.format !== "text" ||
        start.some((byte) => byte < 8) ||
        !isUtf8(start.subarray(0, wholeLength(start)))
      ) {
        refuseOtherFormat(this.name, head, this.format);
      }
      const marked = markedEncoding(head);
      const encoding = this.encoding ?? marked ?? unmarkedUtf16(head) ?? UTF8;
      if (encoding !== UTF8) yield* this.transcode(prepend(head, stored), encoding, 0);
      else
        yield* this.validate(
          prepend(head.subarray(marked === UTF8 ? 3 : 0), stored),
          marked === UTF8,
        );
    } finally {
      await stored.return?.();
    }
  }

  lineAt(offset: number): Promise<number> {
    return lineNumber(this.chunks(), offset);
  }

  private async *validate(stored: Chunks, isMarked: boolean): Chunks {
    const chunks = onCharacters(stored);
    let isSurelyUtf8 = isMarked;
    let offset = 0;
    for await (const chunk of chunks) {
      if (isSurelyUtf8 || !isAscii(chunk)) {
        if (!isUtf8(chunk)) return yield* this.recover(chunk, chunks, offset, isSurelyUtf8);
        // Two bytes of a code page can pass for one character of UTF-8, but a whole chunk cannot.
        isSurelyUtf8 = true;
      }
      offset += chunk.length;
      yield chunk;
    }
  }

  /** Goes on from a chunk that is not UTF-8, before which there was only ASCII unless `isSurelyUtf8`. */
  private async *recover(
    chunk: Uint8Array,
    rest: Chunks,
    offset: number,
    isSurelyUtf8: boolean,
  ): Chunks {
    if (this.encoding) return yield* this.transcode(prepend(chunk, rest), UTF8, offset);
    const sample = await gather(new Uint8Array(chunk), rest, chunk.length + DETECTION_BYTES);
    const { firstFault, valid, faults } = surveyUtf8(sample);
    const isDamaged = isSurelyUtf8 || valid >= faults;
    const likely = isDamaged
      ? []
      : (await loadEncodings().then(() => import("./legacy-encoding.js"))).likelyEncodings(sample);
    if (likely.length === 1) {
      warn(
        `${this.name} is not UTF-8, so it is read as ${likely[0]}. If that is wrong, set the \`encoding\` option.`,
      );
      return yield* this.transcode(prepend(sample, rest), likely[0], offset);
    }
    const line = await this.lineBefore(offset, sample.subarray(0, firstFault));
    const byte = `the byte 0x${sample[firstFault].toString(16)} on line ${line} is not UTF-8`;
    const guess =
      likely.length > 0 ? `it could be ${likely.join(" or ")}` : "its encoding is unclear";
    throw this.refusal(
      isDamaged
        ? `${byte}, although other text in it is. Mend that line, or set the \`encoding\` option to UTF-8 to have such bytes replaced`
        : `${byte}, and ${guess}. Name it with the \`encoding\` option, such as windows-1252, CP949 or Shift_JIS`,
    );
  }

  private async *transcode(chunks: Chunks, encoding: string, start: number): Chunks {
    const decoder = (await loadEncodings()).getDecoder(encoding as "utf8", {
      stripBOM: start === 0,
    });
    let offset = start;
    // The first half of a surrogate pair waits for the second.
    let held = "";
    for (let isDone = false; !isDone;) {
      const next = await chunks.next();
      isDone = next.done === true;
      const text =
        held + (next.done ? (decoder.end() ?? "") : decoder.write(Buffer.from(next.value)));
      held = !isDone && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      const whole = text.slice(0, text.length - held.length);
      // In Unicode's wide encodings U+FFFD may be meant; there only half a pair is a fault.
      const fault = whole.search(/^utf-?(16|32)/.test(encoding) ? /\p{Cs}/u : /\ufffd/);
      if (fault >= 0) await this.reportFault(encoding, offset, whole.slice(0, fault));
      const bytes = encodeUtf8(whole);
      offset += bytes.length;
      if (bytes.length > 0) yield bytes;
    }
  }

  private async reportFault(encoding: string, offset: number, before: string): Promise<void> {
    if (this.encoding) {
      warn(
        `${this.name} has bytes that are not ${encoding}, which are read as U+FFFD. Check the \`encoding\` option.`,
      );
      return;
    }
    const line = await this.lineBefore(offset, encodeUtf8(before));
    throw this.refusal(
      `it starts as ${encoding}, but line ${line} is not. Name its encoding with the \`encoding\` option`,
    );
  }

  /** The line that follows `offset` bytes already given out and then `more`. */
  private async lineBefore(offset: number, more: Uint8Array): Promise<number> {
    const given = offset > 0 ? await this.lineAt(offset) : 1;
    const endsLine = (byte: number, i: number): boolean =>
      byte === LF || (byte === CR && more[i + 1] !== LF);
    return given + more.filter(endsLine).length;
  }

  private refusal(reason: string): KindlingError {
    return new KindlingError("MALFORMED_CHARACTER_CODING", `Cannot read ${this.name}: ${reason}.`);
  }
}
