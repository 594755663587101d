import { Damaged } from "../faults.js";

/** A copy is at most 64 bytes long and takes at least three to write. */
const MAX_RATIO = 22;

/** From this many bytes on, one call to copy them is quicker than a loop that is not yet compiled. */
const BULK = 4;

const damage = (): Error => new Damaged("a page cannot be decompressed");

function numberAt(bytes: Uint8Array, at: number, width: number): number {
  let value = 0;
  for (let i = width - 1; i >= 0; i--) value = 256 * value + bytes[at + i];
  return value;
}

/** Snappy without Wasm. */
export function unsnappy(packed: Uint8Array, length: number): Uint8Array {
  const end = packed.length;
  if (length < 0 || length > MAX_RATIO * end) throw damage();
  // With the packed bytes behind the unpacked ones, a literal is a copy like any other.
  const bytes = new Uint8Array(length + end);
  bytes.set(packed, length);
  let at = 0;
  // The length comes first, which the page's header has given already.
  while (packed[at++] >= 128);
  let filled = 0;
  while (at < end) {
    const tag = packed[at++];
    const kind = tag & 3;
    let count = 1 + (tag >> 2);
    let from: number;
    if (kind === 0) {
      if (count > 60) {
        const width = count - 60;
        count = 1 + numberAt(packed, at, width);
        at += width;
      }
      from = length + at;
      at += count;
    } else {
      if (kind === 1) {
        count = 4 + ((tag >> 2) & 7);
        from = filled - ((tag >> 5) << 8) - packed[at++];
      } else {
        from = filled - (kind === 2 ? packed[at] + (packed[at + 1] << 8) : numberAt(packed, at, 4));
        at += 2 * kind - 2;
      }
      if (!(from >= 0 && from < filled)) throw damage();
    }
    const stop = filled + count;
    if (!(at <= end && stop <= length)) throw damage();
    // A copy that overlaps its source repeats it, which `copyWithin` would not.
    if (count >= BULK && (kind === 0 || from + count <= filled))
      bytes.copyWithin(filled, from, from + count);
    else while (filled < stop) bytes[filled++] = bytes[from++];
    filled = stop;
  }
  if (filled < length) throw damage();
  return bytes.subarray(0, length);
}
