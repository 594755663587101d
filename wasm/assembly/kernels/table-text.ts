// A hash table that numbers ASCII strings from 1. A slot holds a string's hash, its number, and the
// address and length of a copy of it, so `rehashKeys` serves this table too.
import { getI32, setI32 } from "../memory";
import { copyRoughly, hashOf, sameBytes } from "../text/bytes";

const SLOT_SHIFT: usize = 4;
const MISSING = -1;
const NOT_ASCII = 0;

function isAscii(start: usize, length: i32): bool {
  for (let i = 0; i < length; i += 16) {
    const high = i8x16.bitmask(v128.load(start + i));
    if (high != 0) return i + ctz(high) >= length;
  }
  return true;
}

/** The slot that holds a string, or the empty one where it belongs. */
function findSlot(slots: usize, mask: u32, start: usize, length: i32, hash: u32): usize {
  let index = hash & mask;
  while (true) {
    const slot = slots + ((index as usize) << SLOT_SHIFT);
    if (load<i32>(slot, 4) == 0) return slot;
    const mayMatch = load<u32>(slot) == hash && load<i32>(slot, 12) == length;
    if (mayMatch && inline.always(sameBytes(start, load<u32>(slot, 8), length))) return slot;
    index = (index + 1) & mask;
  }
}

/** As many strings as have their slots fetched together. */
const BLOCK_TEXTS = 128;

/** Writes the hashes of some strings, and reads their first slots and the copies that those lead to. */
function fetchSlots(
  slots: usize,
  mask: u32,
  offsets: usize,
  bytes: usize,
  from: i32,
  to: i32,
  hashes: usize,
): void {
  for (let i = from; i < to; i++) {
    const start = bytes + getI32(offsets, i);
    const length = getI32(offsets, i + 1) - getI32(offsets, i);
    setI32(hashes, i, inline.always(hashOf(start, length)));
  }
  // Loads that wait on no branch miss the cache side by side. An empty slot leads to address 0.
  for (let i = from; i < to; i++) {
    load<u8>(load<u32>(slots + (((getI32(hashes, i) & mask) as usize) << SLOT_SHIFT), 8));
  }
}

/** Parallel. Gives each string its number, or -1 if it has none, or 0 if it is not ASCII. */
export function findTexts(
  chunk: i32,
  _scratch: usize,
  chunkTexts: i32,
  slots: usize,
  capacity: i32,
  offsets: usize,
  bytes: usize,
  count: i32,
  numbers: usize,
): void {
  const end = min(count, (chunk + 1) * chunkTexts);
  for (let from = chunk * chunkTexts; from < end; from += BLOCK_TEXTS) {
    const to = min(end, from + BLOCK_TEXTS);
    fetchSlots(slots, capacity - 1, offsets, bytes, from, to, numbers);
    for (let i = from; i < to; i++) {
      const start = bytes + getI32(offsets, i);
      const length = getI32(offsets, i + 1) - getI32(offsets, i);
      const hash = getI32(numbers, i);
      const number = load<i32>(
        inline.always(findSlot(slots, capacity - 1, start, length, hash)),
        4,
      );
      setI32(numbers, i, number != 0 ? number : isAscii(start, length) ? MISSING : NOT_ASCII);
    }
  }
}

/** Numbers the strings that `findTexts` left at -1. `state` holds the table's size, and the address for the next copy. */
export function insertTexts(
  slots: usize,
  capacity: i32,
  offsets: usize,
  bytes: usize,
  count: i32,
  numbers: usize,
  state: usize,
): void {
  let size = load<i32>(state);
  let copy = load<u32>(state, 4) as usize;
  assert(size + count < capacity);
  for (let i = 0; i < count; i++) {
    if (getI32(numbers, i) != MISSING) continue;
    const offset = getI32(offsets, i);
    const length = getI32(offsets, i + 1) - offset;
    const hash = hashOf(bytes + offset, length);
    const slot = findSlot(slots, capacity - 1, bytes + offset, length, hash);
    if (load<i32>(slot, 4) == 0) {
      copyRoughly(copy, bytes + offset, length);
      v128.store(slot, i32x4(hash, ++size, copy as i32, length));
      copy += length;
    }
    setI32(numbers, i, load<i32>(slot, 4));
  }
  store<i32>(state, size);
  store<u32>(state, copy as u32, 4);
}
