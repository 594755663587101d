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
  bytesInUse = 0;

  constructor(private readonly instance: Instance) {}

  /** The address of `byteLength` bytes, after which a kernel may read a further 16. */
  allocate(byteLength: number, zeroed: boolean): number {
    const size = Math.ceil((byteLength + 16) / ALIGNMENT) * ALIGNMENT;
    const gap = this.gaps.find(({ start, end }) => end - start >= size);
    if (!gap) throw this.exhausted(byteLength);
    const address = gap.start;
    this.growTo(address + size);
    gap.start += size;
    if (gap.start === gap.end) this.gaps.splice(this.gaps.indexOf(gap), 1);
    if (zeroed && address < this.untouched) {
      this.instance.kernels.clearBytes(address, Math.min(size, this.untouched - address));
    }
    this.untouched = Math.max(this.untouched, address + size);
    this.sizes.set(address, size);
    this.bytesInUse += size;
    return address;
  }

  free(address: number): void {
    const size = this.sizes.get(address);
    if (size === undefined) throw new KindlingError("INTERNAL_ERROR", "Wasm memory freed twice.");
    this.sizes.delete(address);
    this.bytesInUse -= size;
    const freed = { start: address, end: address + size };
    let at = this.gaps.findIndex(({ start }) => start > address);
    if (at < 0) at = this.gaps.length;
    if (this.gaps[at]?.start === freed.end) freed.end = this.gaps.splice(at, 1)[0].end;
    if (at > 0 && this.gaps[at - 1].end === freed.start) this.gaps[at - 1].end = freed.end;
    else this.gaps.splice(at, 0, freed);
  }

  private growTo(end: number): void {
    const { memory } = this.instance;
    const pages = memory.buffer.byteLength / PAGE_BYTES;
    const missing = Math.ceil(end / PAGE_BYTES) - pages;
    if (missing <= 0) return;
    try {
      memory.grow(Math.min(Math.max(missing, GROWTH_PAGES), MAX_PAGES - pages));
    } catch (cause) {
      const message = `This machine would not give ${mebibytes(end)} of memory to work in. Use fewer rows or features, or a cluster through Spark Connect.`;
      throw new KindlingError("OUT_OF_MEMORY", message, { cause });
    }
  }

  private exhausted(byteLength: number): KindlingError {
    return new KindlingError(
      "OUT_OF_MEMORY",
      `This needs a further ${mebibytes(byteLength)} beside the ${mebibytes(this.bytesInUse)} in ` +
        "use, and WebAssembly's memory ends at 4 GiB. Use fewer rows or features, or a cluster through Spark Connect.",
    );
  }
}

const mebibytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MiB`;
