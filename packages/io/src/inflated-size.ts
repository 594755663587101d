// How much gzip data expands to, from its codes alone. Unpacking takes time by what comes out, and
// this by what goes in, which for a bomb is a thousandth of that.

const LONGEST_CODE = 15;
const END_OF_BLOCK = 256;
const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];
/** The order in which a block gives the lengths of the code that spells its other two codes. */
const SPELLING_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** The data ends, or stops making sense. */
class End extends Error {}

/** A canonical Huffman code. */
class Code {
  /** How many symbols have each length. */
  readonly counts = new Uint16Array(LONGEST_CODE + 1);
  /** The symbols, by length and then by value. */
  readonly symbols = new Uint16Array(320);
  private readonly next = new Uint16Array(LONGEST_CODE + 2);

  /** Becomes the code whose symbols have these lengths. One of length 0 is not in it. */
  assign(lengths: Uint8Array): this {
    const { counts, symbols, next } = this;
    counts.fill(0);
    for (let i = 0; i < lengths.length; i++) if (lengths[i] > 0) counts[lengths[i]]++;
    for (let length = 0; length <= LONGEST_CODE; length++) {
      next[length + 1] = next[length] + counts[length];
    }
    for (let i = 0; i < lengths.length; i++) if (lengths[i] > 0) symbols[next[lengths[i]]++] = i;
    return this;
  }
}

class Measurer {
  size = 0;
  /** In bits. */
  private at = 0;
  private readonly lengths = new Uint8Array(320);
  private readonly items = new Code();
  private readonly distances = new Code();
  private readonly fixedItems = new Code().assign(
    new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280),
  );
  private readonly fixedDistances = new Code().assign(new Uint8Array(30).fill(5));

  constructor(
    private readonly bytes: Uint8Array,
    private readonly enough: number,
  ) {}

  member(): void {
    if (this.bits(24) !== 0x088b1f) throw new End();
    const flags = this.bits(8);
    this.skipBytes(6);
    if (flags & HAS_EXTRA) this.skipBytes(this.bits(16));
    for (const text of [HAS_NAME, HAS_COMMENT]) while (flags & text && this.bits(8) !== 0);
    if (flags & HAS_CHECKSUM) this.skipBytes(2);
    for (let isLast = false; !isLast; this.block()) isLast = this.bits(1) === 1;
    this.skipBytes(8);
  }

  private block(): void {
    const kind = this.bits(2);
    if (kind === 1) return this.codedBlock(this.fixedItems, this.fixedDistances);
    if (kind === 2) {
      this.readCodes();
      return this.codedBlock(this.items, this.distances);
    }
    if (kind !== 0) throw new End();
    this.skipBytes(0);
    const length = this.bits(16);
    if (length + this.bits(16) !== 0xffff) throw new End();
    this.skipBytes(length);
    this.size += length;
  }

  private readCodes(): void {
    const { lengths, items, distances } = this;
    const itemCount = 257 + this.bits(5);
    const total = itemCount + 1 + this.bits(5);
    const given = 4 + this.bits(4);
    for (let i = 0; i < SPELLING_ORDER.length; i++) {
      lengths[SPELLING_ORDER[i]] = i < given ? this.bits(3) : 0;
    }
    const spelling = items.assign(lengths.subarray(0, SPELLING_ORDER.length));
    for (let at = 0; at < total;) {
      const symbol = this.symbol(spelling);
      if (symbol < 16) lengths[at++] = symbol;
      else if (symbol === 16) lengths.fill(lengths[at - 1], at, (at += 3 + this.bits(2)));
      else lengths.fill(0, at, (at += symbol === 17 ? 3 + this.bits(3) : 11 + this.bits(7)));
    }
    items.assign(lengths.subarray(0, itemCount));
    distances.assign(lengths.subarray(itemCount, total));
  }

  /** An item is a byte, or the length of a copy, whose distance follows. */
  private codedBlock(items: Code, distances: Code): void {
    for (let item; (item = this.symbol(items)) !== END_OF_BLOCK;) {
      if (item < END_OF_BLOCK) {
        this.size++;
        continue;
      }
      const rank = item - END_OF_BLOCK - 1;
      if (rank < 8) this.size += 3 + rank;
      else if (rank === 28) this.size += 258;
      else this.size += 3 + ((4 + (rank & 3)) << ((rank >> 2) - 1)) + this.bits((rank >> 2) - 1);
      const distance = this.symbol(distances);
      this.at += Math.max(0, (distance >> 1) - 1);
      if (this.size > this.enough) throw new End();
    }
  }

  private symbol({ counts, symbols }: Code): number {
    // `rank` is the place of the bits so far among the codes and prefixes of their length.
    for (let length = 1, rank = 0, shorter = 0; length <= LONGEST_CODE; length++) {
      rank = 2 * rank + this.bit();
      if (rank < counts[length]) return symbols[shorter + rank];
      rank -= counts[length];
      shorter += counts[length];
    }
    throw new End();
  }

  private bit(): number {
    const at = this.at++;
    if (at >> 3 >= this.bytes.length) throw new End();
    return (this.bytes[at >> 3] >> (at & 7)) & 1;
  }

  private bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value |= this.bit() << i;
    return value;
  }

  /** Passes over the rest of this byte, and `count` more. */
  private skipBytes(count: number): void {
    this.at = ((this.at + 7) & ~7) + 8 * count;
  }
}

/**
 * The bytes that gzip data of less than 256 MiB gives before it ends or breaks off. It checks little.
 * @param enough Counting may stop once it is past this.
 */
export function inflatedSize(bytes: Uint8Array, enough = Infinity): number {
  const measurer = new Measurer(bytes, enough);
  try {
    for (;;) measurer.member();
  } catch (error) {
    if (error instanceof End) return measurer.size;
    throw error;
  }
}
