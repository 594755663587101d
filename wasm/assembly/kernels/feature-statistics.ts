import { atF64, getI32, setF64 } from "../memory";
import { radixSort, TALLY_BYTES } from "../radix-sort";

const SIGN: u64 = 0x8000000000000000;

/**
 * Parallel, a chunk for each run. Sorts the doubles from `starts[chunk]` up to `starts[chunk + 1]`,
 * with -0 before 0. None may be NaN.
 * @param scratch 1024 bytes, and room for the longest run.
 */
export function sortDoubleRuns(chunk: i32, scratch: usize, starts: usize, values: usize): void {
  const run = atF64(values, getI32(starts, chunk));
  const length = getI32(starts, chunk + 1) - getI32(starts, chunk);
  for (let i = 0; i < length; i++) {
    const bits = load<i64>(atF64(run, i));
    store<i64>(atF64(run, i), bits ^ ((bits >> 63) | SIGN));
  }
  radixSort<u64>(run, scratch + TALLY_BYTES, length, scratch);
  for (let i = 0; i < length; i++) {
    const key = load<i64>(atF64(run, i));
    setF64(run, i, reinterpret<f64>(key ^ ((~key >> 63) | SIGN)));
  }
}
