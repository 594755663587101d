import { KindlingError } from "@kindling/core";
import { type Instance, MAX_PAGES, PAGE_BYTES, RESERVED_PAGES } from "./instance.js";

/** A cache line, so that threads writing to different blocks never share one. */
const ALIGNMENT = 64;
/** Growing has a fixed cost on every thread, so it goes in steps of at least 16 MiB. */
const GROWTH_PAGES = 256;

interface Gap {
  start: number;
  end: number;
}

/** A first-fit allocator over Wasm memory. Only the calling thread allocates; kernels never do. */
export class Heap {
  /** Free ranges in address order. The last one runs to the end of the address space. */
  private readonly gaps: Gap[] = [
    { start: RESERVED_PAGES * PAGE_BYTES, end: MAX_PAGES * PAGE_BYTES - ALIGNMENT },
  ];
  private readonly sizes = new Map<number, number>();
  /** Memory from this address on has never been handed out, so it still holds zeros. */
  private untouched = this.gaps[0].start;
  /** Why the memory last failed to grow. */
  private refusal: unknown;
  bytesInUse = 0;

  /** @param makeRoom Frees some memory that is only being kept, and tells whether there was any. */
  constructor(
    private readonly instance: Instance,
    private readonly makeRoom: () => boolean,
  ) {}

  /** The address of `byteLength` bytes, after which a kernel may read a further 16. */
  allocate(byteLength: number, zeroed: boolean): number {
    const { untouched } = this;
    let address = this.place(byteLength);
    while (address === undefined && this.makeRoom()) address = this.place(byteLength);
    if (address === undefined) throw this.exhausted(byteLength);
    if (zeroed && address < untouched) {
      this.instance.kernels.clearBytes(address, Math.min(sizeFor(byteLength), untouched - address));
    }
    return address;
  }

  /** The same with any contents and at no address below `lowest`, if there is room as things are. */
  place(byteLength: number, lowest = 0): number | undefined {
    const size = sizeFor(byteLength);
    const gap = this.gaps.find(({ start, end }) => start >= lowest && end - start >= size);
    const address = gap?.start;
    if (address === undefined || !this.take(address, size)) return undefined;
    this.sizes.set(address, size);
    return address;
  }

  /** Lengthens a block to `byteLength` where it lies, and tells whether there was room. */
  extend(address: number, byteLength: number): boolean {
    const [before, after] = [this.sizeOf(address), sizeFor(byteLength)];
    if (after > before && !this.take(address + before, after - before)) return false;
    this.sizes.set(address, after);
    return true;
  }

  free(address: number): void {
    const size = this.sizeOf(address);
    this.sizes.delete(address);
    this.bytesInUse -= size;
    const freed = { start: address, end: address + size };
    let at = this.gaps.findIndex(({ start }) => start > address);
    if (at < 0) at = this.gaps.length;
    if (this.gaps[at]?.start === freed.end) freed.end = this.gaps.splice(at, 1)[0].end;
    if (at > 0 && this.gaps[at - 1].end === freed.start) this.gaps[at - 1].end = freed.end;
    else this.gaps.splice(at, 0, freed);
  }

  private sizeOf(address: number): number {
    const size = this.sizes.get(address);
    if (size !== undefined) return size;
    throw new KindlingError("INTERNAL_ERROR", "Wasm memory was used after it was freed.");
  }

  /** Takes the front of the gap that starts at `address`, if there is one of that size. */
  private take(address: number, size: number): boolean {
    const gap = this.gaps.find(({ start }) => start === address);
    if (!gap || gap.end - address < size || !this.growTo(address + size)) return false;
    gap.start += size;
    if (gap.start === gap.end) this.gaps.splice(this.gaps.indexOf(gap), 1);
    this.untouched = Math.max(this.untouched, address + size);
    this.bytesInUse += size;
    return true;
  }

  private growTo(end: number): boolean {
    const { memory } = this.instance;
    const pages = memory.buffer.byteLength / PAGE_BYTES;
    const missing = Math.ceil(end / PAGE_BYTES) - pages;
    try {
      if (missing > 0) memory.grow(Math.min(Math.max(missing, GROWTH_PAGES), MAX_PAGES - pages));
      return true;
    } catch (cause) {
      this.refusal = cause;
      return false;
    }
  }

  private exhausted(byteLength: number): KindlingError {
    const advice = "Use fewer rows or features, or a cluster through Spark Connect.";
    const gap = this.gaps.find(({ start, end }) => end - start >= sizeFor(byteLength));
    if (gap) {
      const message = `This machine would not give ${mebibytes(gap.start + byteLength)} of memory to work in. ${advice}`;
      return new KindlingError("OUT_OF_MEMORY", message, { cause: this.refusal });
    }
    return new KindlingError(
      "OUT_OF_MEMORY",
      `This needs a further ${mebibytes(byteLength)} beside the ${mebibytes(this.bytesInUse)} in ` +
        `use, and WebAssembly's memory ends at 4 GiB. ${advice}`,
    );
  }
}

const sizeFor = (byteLength: number): number =>
  Math.ceil((byteLength + 16) / ALIGNMENT) * ALIGNMENT;

const mebibytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MiB`;
