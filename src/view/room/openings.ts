import type { Piece } from '../../game/course';
import type { GameState } from '../../game/state';
import { yawDirection } from '../../math/pose';
import { addScaled, raise, type Vec3 } from '../../math/vector';
import { isInBox } from '../cameras/sightlines';
import { RADIANS } from '../draw/ease';
import { setUniform } from '../draw/material';

/** An act with more openings than this has only its first ones cut from the room. */
export const MOST_OPENINGS = 4;

/** Two vectors for each opening: its centre and the sine of its yaw, then half its size and the cosine. `OPENINGS` says how many to test. */
export const IN_OPENING = `
uniform vec4 openings[${2 * MOST_OPENINGS}];
#ifndef OPENINGS
#define OPENINGS ${MOST_OPENINGS}
#endif
bool isInBox(vec3 point, vec4 center, vec4 reach) {
  vec3 offset = point - center.xyz;
  offset.xz = vec2(offset.x * reach.w - offset.z * center.w, offset.x * center.w + offset.z * reach.w);
  return all(lessThan(abs(offset), reach.xyz));
}
bool isInOpening(vec3 point) {
  return ${Array.from({ length: MOST_OPENINGS }, (_, at) => `(OPENINGS > ${at} && isInBox(point, openings[${2 * at}], openings[${2 * at + 1}]))`).join(' || ')};
}
`;

/** The boxes of the `opening` pieces, in which the real room is not drawn and hides nothing. */
export class Openings {
  readonly uniforms = { openings: new Array<number>(8 * MOST_OPENINGS).fill(0) };
  count = 0;

  /** With no game, as in an editor, every act's openings show. */
  update(pieces: readonly Piece[], state: GameState | undefined): void {
    const { openings } = this.uniforms;
    openings.fill(0);
    this.count = 0;
    for (let at = 0; at < pieces.length && this.count < MOST_OPENINGS; at++) {
      const { kind, center, size, yaw } = pieces[at];
      if (kind !== 'opening' || state?.pieces[at]?.status === 'away') continue;
      const first = 8 * this.count++;
      setUniform(openings, center, Math.sin(yaw * RADIANS), first);
      for (let axis = 0; axis < 3; axis++) openings[first + 4 + axis] = size[axis] / 2;
      openings[first + 7] = Math.cos(yaw * RADIANS);
    }
  }
}

/** The front of the opening that a point is in, or else the point. A wall need not go down for a hero that is in its opening. */
export function doorstep(pieces: readonly Piece[], point: Vec3): Vec3 {
  const opening = pieces.find((piece) => piece.kind === 'opening' && isInBox(piece, raise(point, 0.05)));
  return opening ? addScaled(opening.center, yawDirection(opening.yaw), opening.size[2] / 2) : point;
}
