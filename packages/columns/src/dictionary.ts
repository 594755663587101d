/** Strings end to end as UTF-8: string `i` is `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
export interface Utf8Strings {
  readonly offsets: Int32Array;
  readonly bytes: Uint8Array;
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * The strings that a string column's codes stand for. They need not be distinct, nor all in use.
 * It holds JavaScript strings or UTF-8, whichever it was given, and makes the other on demand, so
 * text that is only passed along is never decoded.
 */
export class Dictionary {
  readonly length: number;
  /** Whether it was given as UTF-8. The other form is not exact for invalid bytes or half a surrogate pair. */
  readonly isUtf8: boolean;
  private decoded: readonly string[] | undefined;
  private encoded: Utf8Strings | undefined;

  constructor(entries: readonly string[] | Utf8Strings) {
    this.isUtf8 = "bytes" in entries;
    if ("bytes" in entries) this.encoded = entries;
    else this.decoded = entries;
    this.length = "bytes" in entries ? entries.offsets.length - 1 : entries.length;
  }

  /** One entry, without decoding the others. */
  at(code: number): string {
    if (this.decoded) return this.decoded[code];
    const { offsets, bytes } = this.utf8;
    return decoder.decode(bytes.subarray(offsets[code], offsets[code + 1]));
  }

  get strings(): readonly string[] {
    return (this.decoded ??= this.decode());
  }

  get utf8(): Utf8Strings {
    return (this.encoded ??= this.encode());
  }

  private decode(): string[] {
    const { offsets, bytes } = this.utf8;
    const first = offsets[0];
    const all = bytes.subarray(first, offsets[this.length]);
    const text = all.length < 2 ** 28 ? decoder.decode(all) : "";
    // With one character for each byte, one decoding serves every entry.
    const entry = (_: unknown, i: number): string =>
      text.length === all.length
        ? text.slice(offsets[i] - first, offsets[i + 1] - first)
        : this.at(i);
    return Array.from({ length: this.length }, entry);
  }

  private encode(): Utf8Strings {
    const { strings } = this;
    const encoder = new TextEncoder();
    const offsets = new Int32Array(this.length + 1);
    const characters = strings.reduce((sum, text, i) => (offsets[i + 1] = sum + text.length), 0);
    // With one byte for each character, one encoding serves every entry.
    const all = encoder.encode(characters < 2 ** 28 ? strings.join("") : "");
    if (all.length === characters) return { offsets, bytes: all };
    const bytes = new Uint8Array(3 * characters);
    strings.forEach((text, i) => {
      offsets[i + 1] = offsets[i] + encoder.encodeInto(text, bytes.subarray(offsets[i])).written;
    });
    return { offsets, bytes: bytes.slice(0, offsets[this.length]) };
  }
}
