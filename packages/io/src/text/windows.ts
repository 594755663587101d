// Feeding a file to a parser a few mebibytes at a time, with what it could not finish carried over.
import { KindlingError } from "@kindling/core";
import type { Arena, Block } from "@kindling/wasm";
import type { TextSource } from "./text-input.js";

const LONGEST_LINE = 2 ** 25;
/** Kernels read this far past the end of their text. */
const OVERREAD_BYTES = 96;

/** Text that starts at the start of a line or record. */
export interface TextWindow {
  readonly pieces: readonly Uint8Array[];
  readonly length: number;
  /** Where it starts in the file's text. */
  readonly offset: number;
  readonly endsFile: boolean;
}

export interface WindowOptions {
  readonly signal?: AbortSignal;
  /** How much of the text to pass over. */
  readonly start?: number;
  readonly longestLine?: number;
  /** Ends the refusal of a line that is too long. */
  readonly advice?: string;
}

function without(pieces: readonly Uint8Array[], count: number): Uint8Array[] {
  let left = count;
  return pieces.flatMap((piece) => {
    const rest = piece.subarray(Math.max(left, 0));
    left -= piece.length;
    return rest.length > 0 ? [rest] : [];
  });
}

/**
 * Gives what `parse` makes of each window, whose pieces it must not keep. It says how many bytes it has used: at least one, in a
 * window that ends the file.
 */
export async function* parseWindows<T>(
  source: TextSource,
  { signal, start = 0, longestLine = LONGEST_LINE, advice = "" }: WindowOptions,
  parse: (window: TextWindow) => { used: number; result: T },
): AsyncGenerator<T> {
  let pieces: Uint8Array[] = [];
  let offset = start;
  let length = -start;
  const step = (endsFile: boolean): { used: number; result: T } => {
    const parsed = parse({ pieces, length, offset, endsFile });
    pieces = without(pieces, parsed.used);
    offset += parsed.used;
    length -= parsed.used;
    return parsed;
  };
  /** A chunk's memory is used again, so what is left of it is copied before the next is read. */
  async function* keepingRest(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      yield chunk;
      pieces = pieces.map((piece) =>
        piece.buffer === chunk.buffer ? new Uint8Array(piece) : piece,
      );
    }
  }
  // Waiting for twice what was left over keeps the time linear, however long a line is.
  let enough = 1;
  for await (const chunk of keepingRest(source.chunks(signal, true))) {
    pieces.push(...without([chunk], -length));
    length += chunk.length;
    if (length < enough) continue;
    let isWorthAnotherStep = true;
    while (isWorthAnotherStep) {
      const { used, result } = step(false);
      if (used > 0) yield result;
      isWorthAnotherStep = used > 0 && length > Math.min(used, longestLine);
    }
    if (length > longestLine) {
      const where = `line ${await source.lineAt(offset)} is longer than the limit of ${longestLine / 2 ** 20} MiB`;
      throw new KindlingError("LINE_TOO_LONG", `Cannot read ${source.name}: ${where}.${advice}`);
    }
    enough = Math.min(2 * length, longestLine + 1);
  }
  while (length > 0) yield step(true).result;
}

/** Puts pieces of text end to end in Wasm memory. */
export function loadText(arena: Arena, pieces: readonly Uint8Array[]): Block<Uint8Array> {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  // V8 copies into shared memory a byte at a time unless both sides are aligned alike.
  let [shift, longest, before] = [0, 0, 0];
  for (const piece of pieces) {
    if (piece.length > longest) [shift, longest] = [(piece.byteOffset - before) & 7, piece.length];
    before += piece.length;
  }
  const block = arena.reserve(Uint8Array, shift + length + OVERREAD_BYTES);
  const view = (): Uint8Array => block.view().subarray(shift, shift + length);
  let at = 0;
  for (const piece of pieces) {
    view().set(piece, at);
    at += piece.length;
  }
  block.view().fill(0, shift + length);
  return { address: block.address + shift, length, view };
}
