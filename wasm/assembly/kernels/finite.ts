import { atF64, getF64, setI32 } from "../memory";

function firstNonFinite(values: usize, from: i32, to: i32): i32 {
  let i = from;
  // `x - x` is 0 for a finite number and NaN for any other.
  for (; i + 4 <= to; i += 4) {
    const front = v128.load(atF64(values, i));
    const back = v128.load(atF64(values, i), 16);
    if (v128.any_true(v128.or(f64x2.sub(front, front), f64x2.sub(back, back)))) break;
  }
  for (; i < to; i++) if (!isFinite(getF64(values, i))) return i;
  return -1;
}

/** Parallel. Writes for each chunk of `span` values the index of its first NaN or infinity, or -1. */
export function findNonFinite(
  chunk: i32,
  _scratch: usize,
  span: i32,
  values: usize,
  length: i32,
  findings: usize,
): void {
  assert(length >= 0);
  setI32(findings, chunk, firstNonFinite(values, chunk * span, min(length, (chunk + 1) * span)));
}
