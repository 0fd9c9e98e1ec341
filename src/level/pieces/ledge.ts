import type { Piece } from '../../game/course';
import { yawDirection } from '../../math/pose';
import { addScaled, flatDistance, lerp } from '../../math/vector';
import { raycast } from '../../survey/queries/raycast';
import { movesThrough, onTopOf, type Foothold } from '../plan/plan';
import { LEDGE_SIZE, ledgeAt, WIDEST_WALL_GAP_M } from '../site/walls';
import { gapsOnWalls, isRaised } from './ends';
import type { Fitting } from './fitting';

/** An end this near to a wall is one jump from a ledge on it. */
const NEAR_WALL_M = 0.42;
const USUAL_JUMPS = [3, 5] as const;
const OVER_FLOOR_M = 0.21;

/** A row of ledges along one real wall, or a staircase up it. */
export const ledge: Fitting = {
  *crossings(setting, ends) {
    const { site, difficulty } = setting;
    const [[least, most], [shortest, longest]] = [setting.jumps ?? USUAL_JUMPS, difficulty.strideM];
    const gaps = gapsOnWalls(setting, ends, NEAR_WALL_M, {
      spanM: [least * shortest, most * longest],
      riseM: [-most * difficulty.riseM, most * difficulty.riseM],
      worth: ({ from, to }) => Number(isRaised(from)) + Number(isRaised(to)),
    });
    for (const { from, to, riseM, normal, onWall } of gaps) {
      const lengthM = flatDistance(...onWall);
      const jumps = Math.max(
        least,
        Math.ceil(lengthM / (0.92 * longest)),
        Math.ceil(riseM / difficulty.riseM),
      );
      if (jumps > most || lengthM / jumps < 0.9 * shortest) continue;
      const pieces: Piece[] = [];
      for (let index = 1; index < jumps && pieces.length === index - 1; index++) {
        const at = addScaled(lerp(...onWall, index / jumps), normal, LEDGE_SIZE[2] / 2);
        const piece = ledgeAt(site, { at, normal }, Math.max(at[1], site.start[1] + OVER_FLOOR_M));
        if (piece) pieces.push(piece);
      }
      if (pieces.length < jumps - 1) continue;
      const holds: Foothold[] = [...pieces.map(onTopOf), to.hold];
      yield {
        pieces,
        moves: movesThrough(from.hold, ...holds.map((hold): ['jump', Foothold] => ['jump', hold])),
      };
    }
  },
  isHeld: ({ survey }, { center, yaw }) =>
    !!raycast(survey, center, yawDirection(yaw + 180), LEDGE_SIZE[2] / 2 + 2 * WIDEST_WALL_GAP_M),
};
