import { KindlingError } from "@kindling/core";
import type { Arena, Block } from "./arena.js";
import type { Heap } from "./heap.js";

/** From 32 MiB up, an allocator hands out new pages, which need no clearing, in place of used ones. */
const UNTOUCHED_LENGTH = 2 ** 22;

/** A block of the heap, and how many doubles it holds. */
export interface Piece {
  readonly address: number;
  length: number;
}

/**
 * Doubles that stay in Wasm memory from one piece of work to the next, where kernels read them with
 * no copy. They are appended, then settled, and never change after that. They move out when the
 * memory runs short, so no view of them may be kept unless it is lent.
 */
export class Resident {
  length = 0;
  /**
   * Where they go if they move out. It is made beforehand and takes no pages until then, so that the
   * garbage collector, which frees a resident, knows its size.
   */
  private outside: Float64Array | undefined;
  private state: "filling" | "settled" | "outside" | "released" = "filling";
  private isReleaseDue = false;
  private loans = 0;

  /** @param pieces Its blocks in address order, which stays the order of their contents. */
  constructor(
    private readonly heap: Heap,
    private readonly memory: WebAssembly.Memory,
    private readonly pieces: Piece[],
    private readonly hasRoomFor: (byteLength: number) => boolean,
  ) {}

  /** Adds values at the end, and tells whether there was room for them. */
  append(values: Float64Array): boolean {
    const { heap, pieces } = this;
    if (this.state !== "filling" || !this.hasRoomFor(values.byteLength)) return false;
    let last = pieces.at(-1);
    if (!last || !heap.extend(last.address, 8 * last.length + values.byteLength)) {
      const address = heap.place(values.byteLength, last?.address);
      if (address === undefined) return false;
      pieces.push((last = { address, length: 0 }));
    }
    this.doublesAt(last.address + 8 * last.length, values.length).set(values);
    last.length += values.length;
    this.length += values.length;
    return true;
  }

  /** Ends the appending, and slides the pieces together. That takes no more memory if only gaps part them. */
  settle(): void {
    if (this.state !== "filling") return;
    this.outside = new Float64Array(Math.max(this.length, UNTOUCHED_LENGTH));
    this.state = "settled";
    if (this.pieces.length <= 1) return;
    const pieces = this.vacate();
    const address = this.heap.place(8 * this.length);
    if (address === undefined) return this.copyOut(pieces);
    let end = address;
    const moves = pieces.map(({ address: from, length }) => {
      const to = end;
      end += 8 * length;
      return { from, to, length };
    });
    // In this order none is overwritten before it has moved.
    const down = moves.filter(({ from, to }) => to < from);
    const up = moves.filter(({ from, to }) => to > from).reverse();
    const all = new Float64Array(this.memory.buffer);
    for (const { from, to, length } of [...down, ...up])
      all.copyWithin(to / 8, from / 8, from / 8 + length);
    this.pieces.push({ address, length: this.length });
  }

  /** Some of the values, to be read before anything is allocated or awaited. */
  peek(start: number, end: number): Float64Array {
    if (this.state === "outside" && this.outside) return this.outside.subarray(start, end);
    if (this.state === "settled") return this.doublesAt(this.addressOf(start), end - start);
    throw new KindlingError("INTERNAL_ERROR", `A resident was read while ${this.state}.`);
  }

  /** Some of the values, to keep. */
  read(start: number, end: number): Float64Array {
    const values = this.peek(start, end);
    return this.state === "outside" ? values : values.slice();
  }

  /** Some of the values as a block that lasts as long as `arena`, unless they have moved out. */
  lend(arena: Arena, start: number, end: number): Block<Float64Array> | undefined {
    if (this.state !== "settled") return undefined;
    const block = arena.borrow(Float64Array, this.addressOf(start), end - start, () => {
      this.loans--;
      if (this.isReleaseDue) this.release();
    });
    this.loans++;
    return block;
  }

  /** Gives up its Wasm memory, unless some is lent. */
  moveOut(): void {
    if (this.loans > 0 || this.pieces.length === 0) return;
    this.outside ??= new Float64Array(this.length);
    this.copyOut(this.vacate());
  }

  /** Frees it once its loans have ended, without waiting for the garbage collector. */
  release(): void {
    this.isReleaseDue = true;
    if (this.loans > 0) return;
    this.vacate();
    this.outside = undefined;
    this.state = "released";
  }

  /** Frees the pieces, whose contents last until something else is written there. */
  private vacate(): Piece[] {
    for (const { address } of this.pieces) this.heap.free(address);
    return this.pieces.splice(0);
  }

  private copyOut(pieces: readonly Piece[]): void {
    let at = 0;
    for (const { address, length } of pieces) {
      this.outside?.set(this.doublesAt(address, length), at);
      at += length;
    }
    this.state = "outside";
  }

  private addressOf(index: number): number {
    return (this.pieces.at(0)?.address ?? 0) + 8 * index;
  }

  private doublesAt(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }
}
