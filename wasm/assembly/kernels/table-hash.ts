// A hash table that numbers distinct keys in the order in which they come. A key is `width` words.
// A slot holds a tag, the key's number plus one, and its first word; `rest` holds the other words.
import { getI32, setI32 } from "../memory";
import { getU64, isPresent, setU64, wordAt } from "../table";

const SLOT_SHIFT: usize = 4;
const NULL_WORD: u64 = 0x6e756c6c6e756c6c;
const GOLDEN: u64 = 0x9e3779b97f4a7c15;

/**
 * Writes one column's word of each row's key. A null also flips a bit of the row's `nulls`, which
 * goes into the tag, and so tells it from a value with the same word.
 */
export function packKeyColumn(
  storage: i32,
  values: usize,
  valid: usize,
  length: i32,
  position: i32,
  width: i32,
  words: usize,
  nulls: usize,
): void {
  assert(position < width);
  for (let row = 0; row < length; row++) {
    const present = isPresent(valid, row);
    setU64(
      words,
      row * width + position,
      present ? inline.always(wordAt(storage, values, row)) : NULL_WORD,
    );
    if (!present) setI32(nulls, row, getI32(nulls, row) ^ (1 << position));
  }
}

function tagOf(key: usize, width: i32, nulls: i32): u32 {
  let hash: u64 = 0;
  for (let k = 0; k < width; k++) {
    hash ^= getU64(key, k);
    hash = (hash ^ (hash >> 32)) * GOLDEN;
  }
  return ((((hash ^ (hash >> 29)) * GOLDEN) >> 32) as u32) ^ (nulls as u32);
}

/** The slot that holds a key, or the empty one where it belongs. */
function findSlot(slots: usize, mask: u32, rest: usize, key: usize, width: i32, tag: u32): usize {
  let index = tag & mask;
  while (true) {
    const slot = slots + ((index as usize) << SLOT_SHIFT);
    const code = load<i32>(slot, 4) - 1;
    if (code < 0) return slot;
    if (load<u32>(slot) == tag && load<u64>(slot, 8) == load<u64>(key)) {
      let k = 1;
      while (k < width && getU64(rest, code * (width - 1) + k - 1) == getU64(key, k)) k++;
      if (k == width) return slot;
    }
    index = (index + 1) & mask;
  }
}

/** As many rows as have their slots fetched together. */
const BLOCK_ROWS = 256;

/**
 * Replaces the `nulls` of some rows with their tags, and reads their slots, since loads that wait on
 * no branch miss the cache side by side. What it returns serves only to keep those loads.
 */
function tagRows(
  slots: usize,
  mask: u32,
  words: usize,
  nulls: usize,
  width: i32,
  from: i32,
  to: i32,
): i32 {
  for (let row = from; row < to; row++) {
    const key = words + (((row * width) as usize) << 3);
    setI32(nulls, row, inline.always(tagOf(key, width, getI32(nulls, row))));
  }
  let seen = 0;
  for (let row = from; row < to; row++)
    seen |= load<i32>(slots + (((getI32(nulls, row) & mask) as usize) << SLOT_SHIFT));
  return seen;
}

/**
 * Parallel. Gives each row its key's number or -1, `chunkRows` rows a chunk. It leaves their tags in
 * place of their `nulls`. The scratch space is one integer.
 */
export function findKeys(
  chunk: i32,
  scratch: usize,
  chunkRows: i32,
  slots: usize,
  capacity: i32,
  rest: usize,
  words: usize,
  nulls: usize,
  width: i32,
  length: i32,
  codes: usize,
): void {
  const mask = capacity - 1;
  const end = min(length, (chunk + 1) * chunkRows);
  for (let from = chunk * chunkRows; from < end; from += BLOCK_ROWS) {
    const to = min(end, from + BLOCK_ROWS);
    store<i32>(scratch, tagRows(slots, mask, words, nulls, width, from, to));
    for (let row = from; row < to; row++) {
      const key = words + (((row * width) as usize) << 3);
      const slot = inline.always(findSlot(slots, mask, rest, key, width, getI32(nulls, row)));
      setI32(codes, row, load<i32>(slot, 4) - 1);
    }
  }
}

/** Numbers the rows that `findKeys` left at -1, and lists those that bring a new key. Returns the new size. */
export function insertKeys(
  slots: usize,
  capacity: i32,
  rest: usize,
  words: usize,
  tags: usize,
  width: i32,
  length: i32,
  codes: usize,
  size: i32,
  firstRows: usize,
  rowOffset: i32,
): i32 {
  assert(size + length < capacity);
  let count = size;
  for (let row = 0; row < length; row++) {
    if (getI32(codes, row) >= 0) continue;
    const key = words + (((row * width) as usize) << 3);
    const tag = getI32(tags, row);
    const slot = inline.always(findSlot(slots, capacity - 1, rest, key, width, tag));
    if (load<i32>(slot, 4) == 0) {
      for (let k = 1; k < width; k++) setU64(rest, count * (width - 1) + k - 1, getU64(key, k));
      setI32(firstRows, count - size, rowOffset + row);
      store<u32>(slot, tag);
      store<i32>(slot, ++count, 4);
      store<u64>(slot, load<u64>(key), 8);
    }
    setI32(codes, row, load<i32>(slot, 4) - 1);
  }
  return count;
}

/** Moves every key into a larger, empty table. */
export function rehashKeys(from: usize, fromCapacity: i32, to: usize, capacity: i32): void {
  assert(capacity > fromCapacity);
  for (let i = 0; i < fromCapacity; i++) {
    const slot = from + ((i as usize) << SLOT_SHIFT);
    if (load<i32>(slot, 4) == 0) continue;
    let index = load<i32>(slot) & (capacity - 1);
    while (load<i32>(to + ((index as usize) << SLOT_SHIFT), 4) != 0)
      index = (index + 1) & (capacity - 1);
    v128.store(to + ((index as usize) << SLOT_SHIFT), v128.load(slot));
  }
}
