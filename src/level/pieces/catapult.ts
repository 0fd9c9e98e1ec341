import type { Piece } from '../../game/course';
import { cupAt, flightFrom } from '../../game/pieces/catapult';
import { flyOneStep, launchSpeed } from '../../hero/arc';
import { isGrounded } from '../../hero/hero';
import { STEP_S } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { addScaled, raise, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { canBeSeen } from '../../survey/queries/sight';
import type { Box } from '../../survey/types';
import { PACE, scripted } from '../bot/handiwork';
import { platformAt, topOf } from '../plan/plan';
import { isFreeForHand, lowestHandY } from '../site/reach';
import { isRaised } from './ends';
import type { Fitting } from './fitting';
import { hopLanes, spansOf, uprightLane } from './spans';

const CUP = { sideM: 0.24, fromLaunchM: 0.42, overFloorM: 0.14 } as const;
/** The handle is over the head of a hero in the cup, and is drawn back this far. */
const HANDLE = { overCupM: 0.32, behindM: 0.04, drawM: 0.24 } as const;
/** The flight peaks this far over the higher of its ends, and more if it is long. */
const ARCH = { leastM: 0.3, perMetre: 0.08 } as const;
const LANE_STEPS = 8;

/** The space that the flight passes through, and its highest point. */
function flightOf(piece: Piece): { lanes: Box[]; peakY: number } {
  const start = topOf({ center: cupAt(piece, 1), size: piece.size });
  const { drift, steps } = flightFrom(start, piece);
  const lanes: Box[] = [];
  let [feet, last, speed] = [start, start, launchSpeed(piece.bounceM ?? 0)];
  for (let step = 1; step < steps; step++) {
    const next = flyOneStep(speed, true);
    [feet, speed] = [raise(addScaled(feet, drift, STEP_S), next.rise), next.speed];
    if (step % LANE_STEPS > 0 && step < steps - 1) continue;
    lanes.push(uprightLane(last, feet));
    last = feet;
  }
  return { lanes, peakY: start[1] + (piece.bounceM ?? 0) };
}

/** It stands on the floor, or on legs beside a real top, and throws the hero to another top. */
export const catapult: Fitting = {
  *crossings(setting, ends) {
    const { site } = setting;
    const spans = spansOf(
      setting,
      // The flight cannot be steered, so it ends well inside an edge.
      { ...ends, landings: ends.landings.filter((end) => isRaised(end) && (end.node?.margin ?? 1) >= 0.075) },
      {
        spanM: [1.3, 2.6],
        riseM: [-0.5, 0.95],
        worth: ({ spanM, from, to }) =>
          spanM / 2 + Number(isRaised(from)) + 8 * Math.min(to.node?.margin ?? 0, 0.15),
      },
    );
    for (const { from, to, way, spanM, piers } of spans) {
      const top = raise(addScaled(from.hold.at, way, CUP.fromLaunchM), isRaised(from) ? 0 : CUP.overFloorM);
      const [x, , z] = addScaled(top, way, -HANDLE.behindM);
      const handle: Vec3 = [x, Math.max(top[1] + HANDLE.overCupM, lowestHandY(site)), z];
      const track = { from: handle, to: addScaled(handle, way, -HANDLE.drawM) };
      const legM = Math.max(0, top[1] - (groundAt(site.survey, top)?.feet[1] ?? site.start[1]));
      const piece = platformAt(top, CUP.sideM, {
        kind: 'catapult',
        yaw: yawOf(way),
        track,
        aim: to.hold.at,
        bounceM: Math.max(0, to.hold.at[1] - top[1]) + ARCH.leastM + ARCH.perMetre * spanM,
        legsM: [legM, legM],
      });
      const flight = flightOf(piece);
      if (flight.peakY > site.eyeY || !isFreeForHand(site, track)) continue;
      if (!flight.lanes.every(({ center }) => canBeSeen(site.survey, center))) continue;
      const lanes = [...hopLanes(from.hold.at, top), ...flight.lanes];
      yield {
        pieces: [piece, ...piers],
        moves: [{ type: 'use', from: from.hold, to: to.hold, piece, lanes }],
      };
    }
  },
  policy: ({ to, piece }, { pieces }) =>
    scripted(piece, pieces, function* (work) {
      if (!(yield* work.hop({ at: topOf(piece), piece })) || !(yield* work.pull())) return false;
      yield* work.wait(PACE.pauseS);
      yield* work.setClosed(false);
      work.withdraw();
      return (yield* work.until(() => isGrounded(work.hero))) && work.isOn(to);
    }),
};
