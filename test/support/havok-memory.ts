import type { Havok } from '../../src/physics/havok';

const PROBE_BYTES = [1 << 20, 1 << 14, 1 << 8];
/** What the allocator keeps beside each block. */
const HEADER_BYTES = 8;

/** Havok has no count of its memory, so this fills every free gap in its heap and counts what is left. */
export function usedHavokBytes(havok: Havok): number {
  const end = havok.HEAPU8.length - 2 * PROBE_BYTES[0];
  const blocks: number[] = [];
  let used = end;
  for (const size of PROBE_BYTES) {
    for (;;) {
      const address = havok._malloc(size);
      if (address + size > end) {
        havok._free(address);
        break;
      }
      blocks.push(address);
      used -= size + HEADER_BYTES;
    }
  }
  for (const address of blocks) havok._free(address);
  return used;
}
