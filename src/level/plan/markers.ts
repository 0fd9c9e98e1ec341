import type { Piece } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { turnByYaw } from '../../math/pose';
import { add, raise, type Vec3 } from '../../math/vector';
import { channelOf } from '../format/lookups';
import { LIFT_OFF_GROUND_M } from '../site/clearance';
import { canHold, type Space } from '../space/space';
import type { Brief } from './brief';
import { isRestful, type Foothold } from './plan';

const CAGE = { sideM: 0.26, heightM: 0.34, barM: 0.02 } as const;
const SEAM_M = 0.002;
/** A cushion is not flat, so a marker may have to float a little. */
const LIFTS_M = [1, 2, 3].map((times) => times * LIFT_OFF_GROUND_M);

const standing = (kind: Piece['kind'], base: Vec3, details: Partial<Piece>): Piece =>
  makePiece(kind, raise(base, PIECE_KINDS[kind].size[1] / 2), details);

/** One gate in open air could be jumped round, so four of them and a lid close a place in. */
function cage(base: Vec3, yaw: number, channel: number): Piece[] {
  const { sideM, heightM, barM } = CAGE;
  const sides = [0, 90, 180, 270].map((turn) => {
    const offset = turnByYaw([(barM + SEAM_M) / 2, heightM / 2, (sideM - barM) / 2], yaw + turn);
    return makePiece('gate', add(base, offset), {
      yaw: yaw + turn,
      channel,
      size: [sideM - barM - SEAM_M, heightM, barM],
    });
  });
  return [
    ...sides,
    makePiece('gate', raise(base, heightM + barM / 2 + SEAM_M), { yaw, channel, size: [sideM, barM, sideM] }),
  ];
}

function markersOn(
  { level, task: { route, marker } }: Brief,
  base: Vec3,
  yaw: number,
  withCheckpoint: boolean,
): Piece[] {
  const overSwitchM = route.switch === undefined ? 0 : PIECE_KINDS.switch.size[1] + SEAM_M;
  return [
    ...(marker ? [standing(marker, base, { yaw })] : []),
    ...(route.switch === undefined
      ? []
      : [standing('switch', base, { yaw, channel: channelOf(level, route.switch) })]),
    ...(route.gate === undefined ? [] : cage(base, yaw, channelOf(level, route.gate))),
    ...(withCheckpoint ? [standing('checkpoint', raise(base, overSwitchM), { yaw })] : []),
  ];
}

/** The flag, switch, gates and checkpoint that a route asks for at its end; null if they do not fit there. Only a checkpoint can be done without. */
export function markersAt(brief: Brief, space: Space, hold: Foothold): Piece[] | null {
  const { site, task } = brief;
  // The next act begins there, so the ground under a flag must stay put.
  if (task.marker === 'flag' && !isRestful(hold)) return null;
  const wantsCheckpoint = !!task.route.checkpoint && !task.marker && isRestful(hold);
  for (const withCheckpoint of wantsCheckpoint ? [true, false] : [false]) {
    for (const liftM of hold.piece ? [SEAM_M] : LIFTS_M) {
      const markers = markersOn(brief, raise(hold.at, liftM), hold.piece?.yaw ?? 0, withCheckpoint);
      if (markers.every((piece) => canHold(site, space, piece))) return markers;
    }
  }
  return null;
}
