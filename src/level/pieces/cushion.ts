import type { Piece } from '../../game/course';
import { CUSHION } from '../../game/pieces/cushion';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { rangeM, REACH } from '../../hero/reach';
import { turnByYaw, yawOf } from '../../math/pose';
import { addScaled, clamp, flatDistance, raise } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { movesThrough, onTopOf, platformAt, type Foothold, type Path } from '../plan/plan';
import { isClearOfRoom, LIFT_OFF_GROUND_M } from '../site/clearance';
import { isOnFurniture } from '../site/furniture';
import type { Node } from '../site/lattice';
import { thingAt } from '../site/rims';
import { isFitGround, perSite } from '../site/site';
import { bestOf, gapBetween, isWithin } from './ends';
import type { End, Fitting, Range, Setting } from './fitting';

const SIDE_M: Range = [0.16, 0.3];
const HOP_ON_M: Range = [0.45 * REACH.levelM, 0.7 * REACH.levelM];
/** A landing lies this far under the top of the bounce, at least. */
const SPARE_M = 0.14;
/** Where nothing real is in reach of the bounce, it throws the hero to a platform this high and this far. */
const PERCH = { upM: 0.45, awayM: 0.5, turns: [0, 45, -45, 90, -90] } as const;
const MOST_CUSHIONS = 10;

/** The roomy parts of seats and beds. */
const softNodes = perSite((site): Node[] =>
  site.lattice.nodes.filter((node) => {
    const thing = isOnFurniture(node) && node.margin >= SIDE_M[0] / 2 ? thingAt(site, node) : undefined;
    return (
      !!thing &&
      (thing.soft || thing.kind === 'seat' || thing.kind === 'bed') &&
      node.headroom > CUSHION.bounceM
    );
  }),
);

function cushionAt({ site }: Setting, { at, margin }: Node): Piece | undefined {
  const [side, thicknessM] = [clamp(1.4 * margin, ...SIDE_M), PIECE_KINDS.cushion.size[1]];
  return [1, 2, 3]
    .map((lifts) =>
      makePiece('cushion', raise(at, lifts * LIFT_OFF_GROUND_M + thicknessM / 2), {
        size: [side, thicknessM, side],
      }),
    )
    .find((each) => isClearOfRoom(site, each));
}

function* flightsFrom(setting: Setting, bounce: End, landings: End[]): Generator<Path> {
  const gaps = landings.map((landing) => gapBetween(bounce, landing));
  const inReach = gaps.filter(
    ({ spanM, riseM }) =>
      isWithin(riseM, [-0.1, CUSHION.bounceM - SPARE_M]) &&
      isWithin(spanM, [0.38, 0.75 * rangeM(CUSHION.bounceM, riseM)]),
  );
  for (const { to } of bestOf(setting, inReach, 2, ({ to, riseM }) => to.cost - 3 * riseM))
    yield { pieces: [], moves: movesThrough(bounce.hold, ['jump', to.hold]) };
  const [onward] = bestOf(setting, gaps, 1, ({ to, spanM }) => to.cost + spanM);
  const y = Math.min(setting.site.topY, bounce.hold.at[1] + PERCH.upM);
  for (const turn of onward ? PERCH.turns : []) {
    const way = turnByYaw(onward.way, turn);
    const [x, , z] = addScaled(bounce.hold.at, way, PERCH.awayM);
    const perch = platformAt([x, y, z], setting.difficulty.platformM + 0.04, { yaw: yawOf(way) });
    yield { pieces: [perch], moves: movesThrough(bounce.hold, ['jump', onTopOf(perch)]) };
  }
}

/** It makes part of a real seat or bed bounce, up to something that a jump does not reach. */
export const cushion: Fitting = {
  *crossings(setting, { launches, landings }) {
    const { site, difficulty } = setting;
    const [target] = bestOf(setting, landings, 1, ({ cost }) => cost);
    if (!target) return;
    const costOf = ({ at, margin }: Node): number =>
      Math.abs(flatDistance(at, target.hold.at) - 0.7) - 4 * Math.min(margin, 0.2);
    for (const node of bestOf(setting, softNodes(site), MOST_CUSHIONS, costOf)) {
      const hops = launches.filter(
        ({ hold: { at } }) =>
          isWithin(flatDistance(at, node.at), HOP_ON_M) &&
          isWithin(node.at[1] - at[1], [-0.4, difficulty.climbM]),
      );
      const [launch] = bestOf(
        setting,
        hops,
        1,
        ({ cost, hold }) => cost + 6 * Math.max(0, node.at[1] - hold.at[1]),
      );
      const piece = launch && isFitGround(site, node) && cushionAt(setting, node);
      if (!piece) continue;
      const hold: Foothold = { at: node.at, piece };
      for (const { pieces, moves } of flightsFrom(setting, { hold, cost: 0 }, landings))
        yield { pieces: [piece, ...pieces], moves: [...movesThrough(launch.hold, ['jump', hold]), ...moves] };
    }
  },
  isHeld: ({ survey }, { center }) => !!groundAt(survey, center, 0.1),
};
