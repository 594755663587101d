import {
  type BinaryColumn,
  type Dictionary,
  takeColumn,
  type Utf8Strings,
} from "@kindling/columns/internal";
import { type Arena, type Block, runtime } from "@kindling/wasm";
import { type Slots, slotsFor } from "./slots.js";
import { addressOf, computeArray, SHARED_ROWS } from "./storage.js";

/** Some entries of a dictionary, or else all, as strings from 0. */
function entriesOf({ length, utf8 }: Dictionary, codes: Int32Array | undefined): Utf8Strings {
  const { offsets, bytes } = utf8;
  if (codes) return takeColumn({ kind: "binary", length, offsets, bytes }, codes) as BinaryColumn;
  const [first] = offsets;
  return {
    offsets: first === 0 ? offsets : offsets.map((offset) => offset - first),
    bytes: bytes.subarray(first, offsets[length]),
  };
}

/**
 * Numbers distinct ASCII strings from 1, without decoding them. Other text is left to the caller,
 * since its bytes and its JavaScript string need not agree on which values are equal.
 */
export class TextTable {
  private slots: Slots | undefined;
  /** The table's size, and the address for the next copy of a string. */
  private readonly state: Block<Uint32Array>;
  private copiesEnd = 0;

  constructor(private readonly arena: Arena) {
    this.state = arena.zeros(Uint32Array, 2);
  }

  /** The number of each of some entries, or else of all: 0 if it is not ASCII, and -1 if it is new and may not be added. */
  numbersOf(dictionary: Dictionary, codes: Int32Array | undefined, mayAdd: boolean): Int32Array {
    const { offsets, bytes } = entriesOf(dictionary, codes);
    const length = offsets.length - 1;
    const table = mayAdd ? this.reserve(length, bytes.length) : this.reserve(0, 0);
    return computeArray(Int32Array, length, undefined, (numbers, arena) => {
      const at = (array: Int32Array | Uint8Array): number => addressOf(arena, array);
      const args = [...table, at(offsets), at(bytes), length, numbers] as const;
      runtime.parallel(
        "findTexts",
        { chunks: Math.ceil(length / SHARED_ROWS) },
        SHARED_ROWS,
        ...args,
      );
      if (mayAdd) runtime.kernels.insertTexts(...args, this.state.address);
    });
  }

  private reserve(count: number, bytes: number): [slots: number, capacity: number] {
    const [size, nextCopy] = this.state.view();
    if (nextCopy === 0 || nextCopy + bytes > this.copiesEnd) {
      const { address, length } = this.arena.reserve(Uint8Array, 2 * bytes);
      this.state.view()[1] = address;
      this.copiesEnd = address + length;
    }
    this.slots = slotsFor(this.arena, this.slots, size + count);
    return [this.slots.address, this.slots.capacity];
  }
}
