import type { Heap } from "./heap.js";
import { type Piece, Resident } from "./resident.js";

/** Half of Wasm's memory. Past this, they would seldom get through a fit without moving out. */
const MOST_BYTES = 2 ** 31;

/** The residents of one heap. It frees those that nothing can reach, and moves the rest out on demand. */
export class Residents {
  private readonly owners = new Map<Piece[], WeakRef<Resident>>();
  private readonly finalizer = new FinalizationRegistry((pieces: Piece[]) => this.forget(pieces));

  constructor(
    private readonly heap: Heap,
    private readonly memory: WebAssembly.Memory,
  ) {}

  /** How much of the heap their values take. */
  get bytes(): number {
    return [...this.owners.keys()].flat().reduce((sum, { length }) => sum + 8 * length, 0);
  }

  create(): Resident {
    const pieces: Piece[] = [];
    const hasRoomFor = (byteLength: number): boolean => this.bytes + byteLength <= MOST_BYTES;
    const resident = new Resident(this.heap, this.memory, pieces, hasRoomFor);
    this.owners.set(pieces, new WeakRef(resident));
    this.finalizer.register(resident, pieces);
    return resident;
  }

  /** Frees the memory of the oldest one that can give it up, and tells whether there was one. */
  evictOne(): boolean {
    for (const [pieces, owner] of this.owners) {
      if (pieces.length === 0) continue;
      const resident = owner.deref();
      if (resident) resident.moveOut();
      else this.forget(pieces);
      if (pieces.length === 0) return true;
    }
    return false;
  }

  private forget(pieces: Piece[]): void {
    for (const { address } of pieces.splice(0)) this.heap.free(address);
    this.owners.delete(pieces);
  }
}
