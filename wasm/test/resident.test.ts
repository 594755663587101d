import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { Runtime } from "@kindling/wasm";

const counting = (length, first = 0) => Float64Array.from({ length }, (_, i) => first + i);

function settled(runtime, length) {
  const resident = runtime.createResident();
  resident.append(counting(length));
  resident.settle();
  return resident;
}

/** Takes all of Wasm's addresses but a few mebibytes. No page of them is touched. */
const takeNearlyAll = (arena) => arena.reserve(Float64Array, 2 ** 29 - 2 ** 19);

describe("a resident", () => {
  it.each([true, false])(
    "is one block, whatever came between its pieces (shared: %s)",
    (shared) => {
      const runtime = new Runtime(shared);
      const steps = fc.array(fc.tuple(fc.nat(300), fc.nat(4000), fc.nat(4)), { maxLength: 20 });
      const property = fc.property(steps, fc.nat(4), (actions, survivors) => {
        const resident = runtime.createResident();
        const others = [];
        for (const [length, otherLength, victim] of actions) {
          const arena = runtime.createArena();
          others.push({ arena, block: arena.copy(new Uint8Array(otherLength).fill(7)) });
          others.splice(victim, 1)[0]?.arena.release();
          expect(resident.append(counting(length, resident.length))).toBe(true);
        }
        for (const { arena } of others.splice(survivors)) arena.release();
        resident.settle();
        runtime.withArena((arena) => {
          const block = resident.lend(arena, 0, resident.length);
          expect(block.view().findIndex((value, i) => value !== i)).toBe(-1);
        });
        for (const { arena, block } of others) {
          expect(block.view().every((byte) => byte === 7)).toBe(true);
          arena.release();
        }
        resident.release();
        expect(runtime.usage.bytesInUse).toBe(0);
      });
      fc.assert(property, { seed: 1, numRuns: 200 });
    },
  );

  it("gives copies that outlast it", () => {
    const runtime = new Runtime();
    const resident = settled(runtime, 10);
    const copy = resident.read(2, 5);
    resident.release();
    runtime.withArena((arena) => arena.zeros(Float64Array, 10));
    expect([...copy]).toEqual([2, 3, 4]);
    expect(() => resident.read(2, 5)).toThrow(/released/);
  });

  it("moves out when other work needs the memory, even while it is being filled", () => {
    const runtime = new Runtime();
    const [whole, growing] = [settled(runtime, 2 ** 20), runtime.createResident()];
    growing.append(counting(2 ** 20));
    runtime.withArena((arena) => {
      takeNearlyAll(arena)
        .view()
        .fill(-1, 0, 2 ** 21);
      expect(whole.lend(arena, 0, 1)).toBeUndefined();
    });
    expect(growing.append(counting(1))).toBe(false);
    growing.settle();
    for (const resident of [whole, growing])
      expect(resident.read(0, 2 ** 20).findIndex((value, i) => value !== i)).toBe(-1);
    expect(runtime.usage.bytesInUse).toBe(0);
  });

  it("takes no values that there is no room for", () => {
    const runtime = new Runtime();
    runtime.withArena((arena) => {
      takeNearlyAll(arena);
      const resident = runtime.createResident();
      expect([2 ** 20, 5].map((length) => resident.append(counting(length)))).toEqual([
        false,
        true,
      ]);
      expect(resident.length).toBe(5);
    });
  });

  it("moves out if its pieces cannot be joined", () => {
    const runtime = new Runtime();
    const resident = runtime.createResident();
    resident.append(counting(2 ** 18));
    runtime.withArena((arena) => {
      takeNearlyAll(arena);
      expect(resident.append(counting(2 ** 16, 2 ** 18))).toBe(true);
      resident.settle();
      expect(resident.lend(arena, 0, 1)).toBeUndefined();
    });
    expect(resident.read(0, resident.length).findIndex((value, i) => value !== i)).toBe(-1);
  });

  it("neither moves nor is freed while it is lent", () => {
    const runtime = new Runtime();
    const resident = settled(runtime, 2 ** 20);
    runtime.withArena((arena) => {
      const block = resident.lend(arena, 3, 5);
      resident.release();
      expect(() => takeNearlyAll(arena)).toThrow(/4 GiB/);
      arena.zeros(Float64Array, 10);
      expect([...block.view()]).toEqual([3, 4]);
    });
    expect(runtime.usage.bytesInUse).toBe(0);
  });

  it("is freed once nothing can reach it", async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const runtime = new Runtime();
    settled(runtime, 1000);
    expect(runtime.usage.bytesInUse).toBeGreaterThan(8000);
    await vi.waitFor(
      () => {
        collect();
        expect(runtime.usage.bytesInUse).toBe(0);
      },
      { timeout: 20_000 },
    );
  });
});
