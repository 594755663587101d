import { constants, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inflatedSize } from "../src/inflated-size.js";
import { memoryFile } from "../src/input-file.js";

const runs = fc
  .array(fc.tuple(fc.uint8Array({ maxLength: 300, size: "max" }), fc.integer({ min: 1, max: 40 })))
  .map((parts) => Buffer.concat(parts.flatMap(([bytes, times]) => Array(times).fill(bytes))));
const options = fc.record({
  level: fc.constantFrom(0, 1, 9),
  memLevel: fc.constantFrom(1, 8),
  strategy: fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_RLE),
});

test("the size of any members is counted without unpacking them", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(runs, options), { maxLength: 3 }), (members) => {
      const packed = Buffer.concat(members.map((member) => gzipSync(...member)));
      const size = members.reduce((sum, [bytes]) => sum + bytes.length, 0);
      expect(inflatedSize(packed)).toBe(size);
      expect(inflatedSize(packed.subarray(0, packed.length >> 1))).toBeLessThanOrEqual(size);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("a header's optional fields are passed over", () => {
  const packed = gzipSync("a,b\n".repeat(99));
  packed[3] = 2 + 4 + 8 + 16;
  const fields = Buffer.from("\x03\0a\0bname\0note\0ck", "latin1");
  expect(inflatedSize(Buffer.concat([packed.subarray(0, 10), fields, packed.subarray(10)]))).toBe(
    396,
  );
});

const member = gzipSync(Buffer.alloc(2 ** 20, "1,2\n"));
const ordinary = gzipSync(Array.from({ length: 20_000 }, (_, i) => Math.sin(i)).join("\n"));

test.each([
  ["of many members", [], 1100],
  ["that is large itself", [], 20_000],
  ["that starts like an ordinary table", [ordinary], 1100],
])("a bomb %s is refused after a few of its mebibytes", async (_, start, members) => {
  const file = memoryFile(Buffer.concat([...start, ...Array<Buffer>(members).fill(member)]));
  let given = 0;
  const reading = async () => {
    for await (const chunk of file.chunks()) given += chunk.length;
  };
  await expect(reading()).rejects.toThrow(`limit of ${2 ** 30} bytes`);
  expect(given).toBeLessThan(2 ** 25);
});
