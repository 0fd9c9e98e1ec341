// Each cube of the index is cut into eight slices along each axis. One number holds a bit for each slice that
// something reaches into, so that most triangles can be passed over without reading their corners.

export const SLICE_BITS = 3;
const LAST = (1 << SLICE_BITS) - 1;
/** Each axis has ten bits, of which the ninth takes a carry. */
const AXIS_BITS = 10;
const ALL = 0xff | (0xff << AXIS_BITS) | (0xff << (2 * AXIS_BITS));
const CARRIES = 0x100 | (0x100 << AXIS_BITS) | (0x100 << (2 * AXIS_BITS));

/** The bits of one axis, within one cube, for the slices from `low` to `high` of the whole index. */
export function slicesBetween(low: number, high: number, cube: number, axis: number): number {
  const from = Math.min(LAST, Math.max(0, low - (cube << SLICE_BITS)));
  const to = Math.min(LAST, Math.max(0, high - (cube << SLICE_BITS)));
  return ((2 << to) - (1 << from)) << (AXIS_BITS * axis);
}

/** Whether two things share a slice along each of the three axes. */
export const shareSlices = (a: number, b: number): boolean => (((a & b) + ALL) & CARRIES) === CARRIES;
