import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Runtime } from "@kindling/wasm";

/** Multiplies a matrix whose row i is [i, 1, 2] by [1, 2, 3], which gives i + 8. */
function multiply(runtime, numRows, chunkRows) {
  return runtime.withArena((arena) => {
    const cell = (_, at) => (at % 3 === 0 ? at / 3 : at % 3);
    const values = arena.copy(Float64Array.from({ length: 3 * numRows }, cell)).address;
    const weights = arena.copy(Float64Array.of(1, 2, 3)).address;
    const out = arena.zeros(Float64Array, numRows);
    const work = { chunks: Math.ceil(numRows / chunkRows) };
    runtime.parallel(
      "multiplyRows",
      work,
      chunkRows,
      numRows,
      3,
      values,
      0,
      0,
      weights,
      out.address,
    );
    return out.view().every((product, i) => product === i + 8);
  });
}

describe("the runtime", () => {
  it("starts no worker for a single chunk, or on one thread", () => {
    const runtime = new Runtime();
    runtime.setThreads(2);
    expect(multiply(runtime, 1001, 1001)).toBe(true);
    runtime.setThreads(1);
    expect(multiply(runtime, 1001, 10)).toBe(true);
    expect(runtime.usage.workers).toBe(0);
  });

  it("shares chunks with workers, also in memory that grew after they started", () => {
    const runtime = new Runtime();
    runtime.setThreads(3);
    while (runtime.usage.chunksByWorkers === 0) expect(multiply(runtime, 20_001, 7)).toBe(true);
    expect(multiply(runtime, 1_000_001, 1000)).toBe(true);
    expect(runtime.usage).toMatchObject({ workers: 2, bytesInUse: 0 });
  });

  it.each([1, 2])(
    "does a deferred chore once on %i thread(s), and keeps its failure for its owner",
    (threads) => {
      const runtime = new Runtime();
      runtime.setThreads(threads);
      let calls = 0;
      const chore = runtime.defer(() => multiply(runtime, 1001, 7) && ++calls);
      expect(multiply(runtime, 20_001, 7)).toBe(true);
      expect(calls).toBe(threads - 1);
      expect([chore.result(), chore.result()]).toEqual([1, 1]);

      const failing = runtime.defer(() => JSON.parse("{"));
      expect(multiply(runtime, 20_001, 7)).toBe(true);
      expect(() => failing.result()).toThrow(SyntaxError);

      runtime.defer(() => ++calls).drop();
      expect(multiply(runtime, 20_001, 7)).toBe(true);
      expect(calls).toBe(1);
    },
  );

  it("starts no worker for work that spares them, even work that fails, and starts one afterwards", async () => {
    const runtime = new Runtime();
    runtime.setThreads(2);
    expect(await runtime.sparingWorkers(async () => multiply(runtime, 1001, 7))).toBe(true);
    await expect(runtime.sparingWorkers(async () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    expect(runtime.usage.workers).toBe(0);
    expect(multiply(runtime, 1001, 7)).toBe(true);
    expect(runtime.usage.workers).toBe(1);
  });

  it("runs the same kernels without shared memory", () => {
    const runtime = new Runtime(false);
    runtime.setThreads(2);
    expect(multiply(runtime, 1_000_001, 1000)).toBe(true);
    expect(runtime.usage.workers).toBe(0);
  });

  it.each([1, 2])("reports a trap on %i thread(s), and works afterwards", (threads) => {
    const runtime = new Runtime();
    runtime.setThreads(threads);
    const outside = 2 ** 31;
    expect(() =>
      runtime.parallel("multiplyRows", { chunks: 9 }, 1, 9, 1, outside, 0, 0, outside, outside),
    ).toThrow(/multiplyRows failed/);
    expect(multiply(runtime, 101, 10)).toBe(true);
  });

  it("frees an arena when its work throws or rejects", async () => {
    const runtime = new Runtime();
    const fail = (arena) => {
      arena.zeros(Uint8Array, 10);
      throw new Error("stop");
    };
    expect(() => runtime.withArena(fail)).toThrow("stop");
    await expect(runtime.withArena(async (arena) => fail(await arena))).rejects.toThrow("stop");
    expect(runtime.usage.bytesInUse).toBe(0);
  });

  it("refuses more memory than Wasm has, naming the limit", () => {
    const reserve = (arena) => arena.reserve(Float64Array, 2 ** 29);
    expect(() => new Runtime().withArena(reserve)).toThrow(/4 GiB/);
  });

  it("hands out zeroed blocks that never overlap, and reuses what is freed", () => {
    const runtime = new Runtime();
    const first = runtime.withArena((arena) => arena.zeros(Uint8Array, 1).address);
    const steps = fc.array(fc.tuple(fc.nat(5000), fc.nat(20)), { maxLength: 40 });
    const property = fc.property(steps, (actions) => {
      const live = [];
      actions.forEach(([length, victim], mark) => {
        const arena = runtime.createArena();
        const block = arena.zeros(Uint8Array, length);
        expect(block.view().some(Boolean)).toBe(false);
        block.view().fill(mark + 1);
        live.push({ arena, block, mark });
        live.splice(victim, 1)[0]?.arena.release();
      });
      for (const { arena, block, mark } of live) {
        expect(block.view().every((byte) => byte === mark + 1)).toBe(true);
        arena.release();
      }
      expect(runtime.withArena((arena) => arena.zeros(Uint8Array, 1e6).address)).toBe(first);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
