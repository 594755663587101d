// What can be learnt from all of a chunk's values at once: a dictionary, and their bounds.
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { Physical, type Statistics } from "../metadata.js";
import { Region } from "../region.js";
import type { PlainBytes } from "./plain-bytes.js";

const MAX_ENTRIES = 2 ** 16;
const MAX_DICTIONARY_BYTES = 2 ** 20;
/** Longer bounds would swell the footer. */
const MAX_BOUND_BYTES = 256;
const FLOATING: readonly number[] = [Physical.FLOAT, Physical.DOUBLE];

/** Plain values in Wasm memory. */
export interface Values {
  readonly count: number;
  readonly bytes: Region;
}

export interface ValueDictionary {
  readonly entries: Values;
  /** The code of each of the chunk's values, and how many bits a code takes. */
  readonly codes: Block<Int32Array>;
  readonly width: number;
}

export function joinValues(parts: readonly PlainBytes[], arena: Arena): Values {
  const bytes = Region.reserve(
    arena,
    parts.reduce((sum, part) => sum + part.bytes.length, 0),
  );
  let at = 0;
  for (const part of parts) {
    bytes.write(at, part.bytes);
    at += part.bytes.length;
  }
  return { bytes, count: parts.reduce((sum, part) => sum + part.length, 0) };
}

function joinOffsets(parts: readonly PlainBytes[], count: number, arena: Arena): Block<Int32Array> {
  const block = arena.zeros(Int32Array, count + 1);
  const joined = block.view();
  let at = 0;
  for (const { offsets, length } of parts) {
    const shift = joined[at];
    for (let i = 1; offsets && i <= length; i++) joined[++at] = offsets[i] + shift;
  }
  return block;
}

/** A dictionary for the values, if they take less room with one. */
export function buildDictionary(
  { count, bytes }: Values,
  parts: readonly PlainBytes[],
  arena: Arena,
): ValueDictionary | undefined {
  if (count === 0) return undefined;
  const varies = parts[0].offsets !== undefined;
  const maxEntries = Math.min(MAX_ENTRIES, count);
  const table = arena.zeros(Int32Array, 2 ** Math.ceil(Math.log2(2 * maxEntries)));
  const entries = Region.reserve(arena, Math.min(MAX_DICTIONARY_BYTES, bytes.length));
  const [starts, codes] = [maxEntries + 1, count].map((size) => arena.reserve(Int32Array, size));
  const found = runtime.kernels.parquetBuildDictionary(
    bytes.address,
    varies ? joinOffsets(parts, count, arena).address : 0,
    varies ? 0 : bytes.length / count,
    count,
    table.address,
    table.length,
    maxEntries,
    entries.length,
    entries.address,
    starts.address,
    codes.address,
  );
  if (found < 0) return undefined;
  const [used, width] = [starts.view()[found], Math.max(1, 32 - Math.clz32(found - 1))];
  if (used + (count * width) / 8 >= bytes.length) return undefined;
  return { entries: { count: found, bytes: entries.part(0, used) }, codes, width };
}

function boundsOf({ count, bytes }: Values, physical: number, arena: Arena): Statistics {
  if (count === 0 || physical === Physical.BOOLEAN || physical === Physical.FIXED_LEN_BYTE_ARRAY) {
    return {};
  }
  const { kernels } = runtime;
  const bounds = Region.reserve(arena, 16);
  if (physical === Physical.BYTE_ARRAY) {
    kernels.parquetFindByteArrayBounds(bytes.address, count, bounds.address);
    const [min, max] = [0, 4].map((at) => bytes.part(bounds.int32(at)).afterLength());
    const areShort = Math.max(min.length, max.length) <= MAX_BOUND_BYTES;
    return areShort ? { min: min.toBytes(), max: max.toBytes() } : {};
  }
  const size = bytes.length / count;
  const isFloating = FLOATING.includes(physical);
  if (!kernels.findNumberBounds(bytes.address, count, size, isFloating, bounds.address)) return {};
  const [min, max] = [0, size].map((at) => bounds.part(at, size).toBytes());
  // The format asks that a bound of zero be -0 below and +0 above.
  const isZero = (bound: Uint8Array): boolean =>
    isFloating && bound.every((byte, i) => (i === size - 1 ? byte & 0x7f : byte) === 0);
  if (isZero(min)) min[size - 1] = 0x80;
  if (isZero(max)) max[size - 1] = 0;
  return { min, max };
}

function countNaN({ bytes }: Values, physical: number): number {
  const { buffer } = bytes.toBytes();
  const numbers = physical === Physical.FLOAT ? new Float32Array(buffer) : new Float64Array(buffer);
  let count = 0;
  for (let i = 0; i < numbers.length; i++) if (Number.isNaN(numbers[i])) count++;
  return count;
}

/** What a chunk's metadata says of the values that are not null. */
export function statisticsOf(
  values: Values,
  dictionary: ValueDictionary | undefined,
  physical: number,
  arena: Arena,
): Statistics {
  const bounds = boundsOf(dictionary?.entries ?? values, physical, arena);
  if (!FLOATING.includes(physical)) return bounds;
  // Numbers have no bounds only where one of them is NaN.
  return { ...bounds, nanCount: bounds.min ? 0 : countNaN(values, physical) };
}
