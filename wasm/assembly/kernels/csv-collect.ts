import { atI32, getI32, setI32 } from "../memory";
import { byteAt, copyRoughly, hashOf, sameBytes } from "../text/bytes";
import { addressIn, Row, State, Target } from "../text/csv-layout";

function collectColumn(rows: usize, rowCount: i32, target: usize, table: usize, slots: i32): void {
  const position = getI32(target, Target.Position) as usize;
  const wanted = getI32(target, Target.Collected);
  const states = addressIn(target, Target.States);
  const codes = addressIn(target, Target.Codes);
  const offsets = addressIn(target, Target.Offsets);
  const bytes = addressIn(target, Target.Bytes);
  memory.fill(table, 0xff, (slots as usize) << 2);
  setI32(offsets, 0, 0);
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    if (byteAt(states + row) != wanted) {
      setI32(codes, row, 0);
      continue;
    }
    const twin = wanted == State.Value ? getI32(codes, row) : row;
    if (twin != row) {
      setI32(codes, row, getI32(codes, twin));
      continue;
    }
    const field = addressIn(rows, row * Row.Size + Row.Fields) + (position << 3);
    const start = load<u32>(field) as usize;
    const length = (load<u32>(field, 4) - start) as i32;
    let code = -1;
    // A column that fills half of the table hardly repeats, so the rest of it is only copied.
    if (2 * count < slots) {
      let slot = inline.always(hashOf(start, length)) & (slots - 1);
      for (; (code = getI32(table, slot)) >= 0; slot = (slot + 1) & (slots - 1)) {
        const offset = getI32(offsets, code);
        if (
          getI32(offsets, code + 1) - offset == length &&
          inline.always(sameBytes(start, bytes + offset, length))
        )
          break;
      }
      if (code < 0) setI32(table, slot, count);
    }
    if (code < 0) {
      code = count++;
      copyRoughly(bytes + getI32(offsets, code), start, length);
      setI32(offsets, count, getI32(offsets, code) + length);
    }
    setI32(codes, row, code);
  }
  setI32(target, Target.Distinct, count);
}

/**
 * Parallel. Dictionary-codes the cells of `chunkTargets` targets a chunk, where they have room for
 * it. The scratch space is a hash table of `slots` integers, a power of two.
 */
export function csvCollect(
  chunk: i32,
  scratch: usize,
  slots: i32,
  rows: usize,
  rowCount: i32,
  targets: usize,
  targetCount: i32,
  chunkTargets: i32,
): void {
  assert(popcnt(slots) == 1);
  const end = min(targetCount, (chunk + 1) * chunkTargets);
  for (let i = chunk * chunkTargets; i < end; i++) {
    const target = atI32(targets, i * Target.Size);
    if (getI32(target, Target.Offsets) != 0) collectColumn(rows, rowCount, target, scratch, slots);
  }
}
