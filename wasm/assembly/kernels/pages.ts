const PAGE_BYTES = 4096;

export function clearBytes(address: usize, length: usize): void {
  memory.fill(address, 0, length);
}

/** Parallel. Writes to each page among `length` bytes, `chunkBytes` of them a chunk. */
export function touchPages(
  chunk: i32,
  _scratch: usize,
  chunkBytes: usize,
  address: usize,
  length: usize,
): void {
  const start = (chunk as usize) * chunkBytes;
  const end = start + min(chunkBytes, length - start);
  for (let at = start; at < end; at += PAGE_BYTES) store<u8>(address + at, 0);
}
