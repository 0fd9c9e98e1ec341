import type { Piece } from '../../game/course';
import { makePiece } from '../../game/pieces/kinds';
import { yawOf } from '../../math/pose';
import { addScaled, dot, flatLength, raise, subtract, type Vec3 } from '../../math/vector';
import type { Opening } from '../../survey/types';
import type { Site } from './site';
import { LEDGE_SIZE, ledgeAt, type WallSlot } from './walls';

/** A real window's frame is no flat wall, so a sill stands off it by one of these. */
const OFF_FRAME_M = [0.02, 0.05, 0.1];
/** A point is in a frame from this far in front of it, and from this far over its edges. */
const IN_FRAME_M = { out: 0.3, past: 0.05 } as const;

/** The real door or window that a point on a wall, or on a sill, is in. */
export const frameAt = ({ survey }: Site, point: Vec3): Opening | undefined =>
  survey.openings.find(({ center, normal, size }) => {
    const offset = subtract(point, center);
    const outM = dot(offset, normal);
    const [x, y, z] = addScaled(offset, normal, -outM);
    const pastM = Math.max(flatLength(x, z) - size[0] / 2, Math.abs(y) - size[1] / 2);
    return Math.abs(outM) < IN_FRAME_M.out && pastM < IN_FRAME_M.past;
  });

/** The ledges that could have their top at a point of a wall, best first. */
export function sillsAt(site: Site, at: Vec3, wall: Omit<WallSlot, 'wall'>, frame?: Opening): Piece[] {
  const inFrame = ({ normal }: Opening): Piece[] =>
    OFF_FRAME_M.map((offM) =>
      makePiece('ledge', raise(addScaled(at, normal, offM), -LEDGE_SIZE[1] / 2), {
        size: [...LEDGE_SIZE],
        yaw: yawOf(normal),
      }),
    );
  return [ledgeAt(site, wall, at[1]) ?? [], frame ? inFrame(frame) : []].flat();
}
