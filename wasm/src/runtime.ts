import { KindlingError } from "@kindling/core";
import { Arena } from "./arena.js";
import { Chore } from "./chore.js";
import type { Kernels } from "./generated/kernels.js";
import { Heap } from "./heap.js";
import { hostCores } from "./host-threads.js";
import { type Instance, instantiate } from "./instance.js";
import { type Job, kernelFailure, Pool } from "./pool.js";
import type { Resident } from "./resident.js";
import { Residents } from "./residents.js";

/** The arguments of a parallel kernel after its first two, `chunk` and `scratch`. */
type ChunkArguments<K extends keyof Kernels> =
  Parameters<Kernels[K]> extends [number, number, ...infer Rest extends (number | boolean)[]]
    ? Rest
    : never;

/** How a parallel kernel's work is cut up. */
export interface Work {
  /**
   * How many times to call the kernel. It must follow from the data alone, never from the thread
   * count, and partial sums must be added in chunk order: then every thread count gives the same
   * bits. A single chunk starts no worker.
   */
  readonly chunks: number;
  /** Bytes that each thread has to itself. They are not cleared. */
  readonly scratchBytes?: number;
}

/**
 * How far to keep what one thread writes again and again from what others use. A cache line is not
 * enough: a processor fetches ahead to the end of the page, and so takes lines from its neighbour.
 */
export const THREAD_GAP_BYTES = 4096;

/** Small tables are worth starting workers for once their jobs have taken this long in all. */
const SPARING_MILLISECONDS = 2000;
/** What one page table covers, so that threads seldom wait for the same one. */
const TOUCH_CHUNK_BYTES = 2 ** 21;
const FEWEST_TOUCH_CHUNKS = 8;

/** The kernels, their memory and the threads that run them. All of it starts on first use. */
export class Runtime {
  private state:
    { instance: Instance; heap: Heap; residents: Residents; pool: Pool | undefined } | undefined;
  private threadLimit: number | undefined;
  private isPoolTaken = false;
  private sparingTasks = 0;
  private sparingMilliseconds = 0;
  private chore: Chore<unknown> | undefined;

  constructor(private readonly shared = typeof SharedArrayBuffer !== "undefined") {}

  /** The kernels, to call on this thread. */
  get kernels(): Kernels {
    return this.started().instance.kernels;
  }

  /** How many threads share parallel work, this one included. */
  get threads(): number {
    return (this.threadLimit ??= hostCores());
  }

  /** Sets the thread count; `undefined` means one for each core. */
  setThreads(count: number | undefined): void {
    if (count !== undefined && !(Number.isInteger(count) && count >= 1)) {
      const message = `The thread count must be a whole number from 1 up, not ${count}.`;
      throw new KindlingError("INVALID_THREAD_COUNT", message);
    }
    this.threadLimit = count;
  }

  /** What has been used so far, for tests and benchmarks. */
  get usage(): { bytesInUse: number; workers: number; chunksByWorkers: number } {
    const { heap, pool } = this.state ?? {};
    return {
      bytesInUse: heap?.bytesInUse ?? 0,
      workers: pool?.workers ?? 0,
      chunksByWorkers: pool?.chunksByWorkers ?? 0,
    };
  }

  /** An arena that the caller must release. */
  createArena(): Arena {
    const { heap, instance } = this.started();
    return new Arena(heap, instance.memory, this.touchPages);
  }

  /** An empty resident, which lasts until it is released or nothing can reach it. */
  createResident(): Resident {
    return this.started().residents.create();
  }

  /** Gives `work` an arena, and frees it when `work` ends or the promise that it returns settles. */
  withArena<T>(work: (arena: Arena) => T): T {
    const arena = this.createArena();
    let result: T | undefined;
    try {
      result = work(arena);
      return result instanceof Promise ? (result.finally(() => arena.release()) as T) : result;
    } finally {
      if (!(result instanceof Promise)) arena.release();
    }
  }

  /** Calls `kernel(chunk, scratch, ...args)` for every chunk, on every thread, and waits for all. */
  parallel<K extends keyof Kernels>(kernel: K, work: Work, ...args: ChunkArguments<K>): void {
    const { instance, heap, pool } = this.started();
    const { chunks, scratchBytes = 0 } = work;
    const isShareable = chunks > 1 && this.threads > 1 && !this.isPoolTaken;
    const isSpared = isShareable && this.isSparing;
    const team = isShareable && !isSpared ? pool : undefined;
    team?.resize(this.threads);
    const scratchStride = Math.ceil(scratchBytes / 64) * 64 + THREAD_GAP_BYTES;
    const space = heap.allocate(
      THREAD_GAP_BYTES + scratchStride * (1 + (team?.workers ?? 0)),
      false,
    );
    const scratch = space + THREAD_GAP_BYTES;
    const values = (args as (number | boolean)[]).map(Number);
    try {
      if (team) {
        const { chore } = this;
        this.chore = undefined;
        return this.share(team, { kernel, chunks, scratch, scratchStride, args: values }, chore);
      }
      const call = instance.kernels[kernel] as unknown as (...args: number[]) => void;
      const start = isSpared ? performance.now() : 0;
      for (let chunk = 0; chunk < chunks; chunk++) call(chunk, scratch, ...values);
      if (isSpared) this.sparingMilliseconds += performance.now() - start;
    } catch (error) {
      throw error instanceof KindlingError ? error : kernelFailure(kernel, error);
    } finally {
      heap.free(space);
    }
  }

  /**
   * Puts off `work`, such as a copy that only this thread can make, until the workers have the next
   * parallel job to get on with, or until its result is asked for.
   */
  defer<T>(work: () => T): Chore<T> {
    const chore = new Chore(work);
    this.chore = chore;
    return chore;
  }

  /** Does `work` on a small table, which uses workers that are running but does not pay to start them. */
  async sparingWorkers<T>(work: () => Promise<T>): Promise<T> {
    this.sparingTasks++;
    try {
      return await work();
    } finally {
      this.sparingTasks--;
    }
  }

  /** Getting a new page from the system takes several times as long as filling it. */
  private readonly touchPages = (address: number, byteLength: number): void => {
    const chunks = Math.ceil(byteLength / TOUCH_CHUNK_BYTES);
    if (chunks < FEWEST_TOUCH_CHUNKS || this.threads === 1) return;
    this.parallel("touchPages", { chunks }, TOUCH_CHUNK_BYTES, address, byteLength);
  };

  private get isSparing(): boolean {
    const hasWorkers = (this.state?.pool?.workers ?? 0) > 0;
    return this.sparingTasks > 0 && !hasWorkers && this.sparingMilliseconds < SPARING_MILLISECONDS;
  }

  /** Posts a job, does a chore alone, then joins in the job. */
  private share(pool: Pool, job: Job, chore: Chore<unknown> | undefined): void {
    pool.post(job);
    this.isPoolTaken = true;
    chore?.run();
    this.isPoolTaken = false;
    pool.finish(job);
  }

  private started(): NonNullable<Runtime["state"]> {
    if (!this.state) {
      const instance = instantiate(this.shared);
      const heap = new Heap(instance, () => residents.evictOne());
      const residents: Residents = new Residents(heap, instance.memory);
      this.state = { instance, heap, residents, pool: Pool.create(instance) };
    }
    return this.state;
  }
}

/** The process's one runtime. */
export const runtime: Runtime = new Runtime();
