import fc from "fast-check";
import { expect, it } from "vitest";
import { runtime } from "@kindling/wasm";

it("finds the first NaN or infinity at any position", () => {
  const value = fc.oneof(
    { weight: 9, arbitrary: fc.double() },
    { weight: 1, arbitrary: fc.constantFrom(NaN, Infinity, -Infinity) },
  );
  const property = fc.property(fc.array(value, { maxLength: 23, size: "max" }), (values) =>
    runtime.withArena((arena) => {
      const { address } = arena.copy(Float64Array.of(...values, NaN));
      const [span, chunks] = [9, Math.ceil(values.length / 9)];
      const findings = arena.reserve(Int32Array, chunks);
      runtime.parallel("findNonFinite", { chunks }, span, address, values.length, findings.address);
      expect(findings.view().find((at) => at >= 0) ?? -1).toBe(
        values.findIndex((x) => !Number.isFinite(x)),
      );
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
