import { KindlingError } from "@kindling/core";
import type { Heap } from "./heap.js";

/** The arrays that a block can be seen as. */
export type NumericArray =
  Float64Array | Float32Array | BigInt64Array | Int32Array | Uint32Array | Uint16Array | Uint8Array;

/** The constructor of a {@link NumericArray}. */
export interface ArrayKind<T extends NumericArray> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
}

/** An array in Wasm memory. Kernels take its `address`. */
export interface Block<T extends NumericArray> {
  readonly address: number;
  readonly length: number;
  /** Its elements. Ask again after any allocation: growing unshared memory detaches views. */
  view(): T;
}

/** Owns blocks of Wasm memory, and frees them together. */
export class Arena {
  /** What gives back each block. */
  private returns: (() => void)[] | undefined = [];

  constructor(
    private readonly heap: Heap,
    private readonly memory: WebAssembly.Memory,
    private readonly touch: (address: number, byteLength: number) => void,
  ) {}

  /** A block of zeros. */
  zeros<T extends NumericArray>(kind: ArrayKind<T>, length: number): Block<T> {
    return this.allocate(kind, length, true);
  }

  /** A block with any contents, for a caller who writes all of it. */
  reserve<T extends NumericArray>(kind: ArrayKind<T>, length: number): Block<T> {
    return this.allocate(kind, length, false);
  }

  /** The same for a block that this thread fills alone. A large one's pages are fetched on every thread first. */
  reserveWarm<T extends NumericArray>(kind: ArrayKind<T>, length: number): Block<T> {
    const block = this.reserve(kind, length);
    this.touch(block.address, length * kind.BYTES_PER_ELEMENT);
    return block;
  }

  /** A block that holds a copy of `values`. */
  copy<T extends NumericArray>(values: T): Block<T> {
    const block = this.reserveWarm(values.constructor as ArrayKind<T>, values.length);
    block.view().set(values as never);
    return block;
  }

  /** A block that another owns, who is told when this arena has done with it. */
  borrow<T extends NumericArray>(
    kind: ArrayKind<T>,
    address: number,
    length: number,
    giveBack: () => void,
  ): Block<T> {
    this.live().push(giveBack);
    const view = (): T => {
      this.live();
      return new kind(this.memory.buffer, address, length);
    };
    return { address, length, view };
  }

  /** Frees every block. Prefer `runtime.withArena`, which cannot forget to. */
  release(): void {
    this.returns?.forEach((giveBack) => giveBack());
    this.returns = undefined;
  }

  private allocate<T extends NumericArray>(
    kind: ArrayKind<T>,
    length: number,
    zeroed: boolean,
  ): Block<T> {
    if (!Number.isInteger(length) || length < 0) {
      throw new KindlingError("INTERNAL_ERROR", `A block cannot have ${length} elements.`);
    }
    this.live();
    const address = this.heap.allocate(length * kind.BYTES_PER_ELEMENT, zeroed);
    return this.borrow(kind, address, length, () => this.heap.free(address));
  }

  private live(): (() => void)[] {
    if (this.returns) return this.returns;
    throw new KindlingError("INTERNAL_ERROR", "Wasm memory was used after its release.");
  }
}
