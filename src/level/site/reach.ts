// Where a person can stand, and what they can be asked to reach from there.
import type { Piece, Track } from '../../game/course';
import { shareAlong } from '../../game/hands/handle';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { yawOf } from '../../math/pose';
import { distance, flatDistance, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import { PERSON } from '../../survey/body-size';
import { isBoxClear } from '../../survey/queries/clearance';
import { isOverDrop } from '../../survey/queries/drop';
import { ROOM_GAP_M } from './clearance';
import { nodesAround, type Node } from './lattice';
import { perSite, type Site } from './site';

/** What a hand may be asked for. Distances from the stand are seen from above. */
export const ARM = {
  reachM: 0.65,
  /** It never comes nearer than this to the real room, nor lower than this over the floor. */
  fromRoomM: 0.15,
  kneeM: 0.5,
  /** A handle stays this far from the stand, and a hand that the hero goes along with stays further. */
  nearestM: { handle: 0.2, shoot: 0.15, palm: 0.36, shield: 0.36 },
} as const;

/** So that rounding cannot matter. */
const SPARE_M = 0.005;
/** Real floors are not quite level, so tracks keep this far above the knee. */
const OVER_KNEE_M = 0.04;
const PROBE_EVERY_M = 0.06;
const PERSON_BOX = { fromM: 0.1, fromDropM: 0.4 } as const;

/** The lowest that a track goes. */
export const lowestHandY = ({ start }: Site): number => start[1] + ARM.kneeM + OVER_KNEE_M;

/** The part of a piece's track that the hand itself goes along. A shot is fired from the end of its track. */
export function handTrackOf({ kind, track }: Piece): Track | undefined {
  const use = PIECE_KINDS[kind].worked?.use;
  return use && track && (use === 'shoot' ? { from: track.to, to: track.to } : track);
}

/** Whether a hand can go along a track under the eyes, and well clear of the real room. */
export function isFreeForHand({ survey, eyeY }: Site, { from, to }: Track): boolean {
  const sideM = 2 * (ARM.fromRoomM + ROOM_GAP_M + SPARE_M);
  const probes = Math.ceil(distance(from, to) / PROBE_EVERY_M);
  const yaw = flatDistance(from, to) > 0 ? yawOf(subtract(to, from)) : 0;
  for (let probe = 0; probe <= probes; probe++) {
    const center = lerp(from, to, probe / (probes || 1));
    if (center[1] > eyeY || !isBoxClear(survey, { center, size: [sideM, sideM, sideM], yaw })) return false;
  }
  return true;
}

/** Whether a person at a stand can work a piece with no ray. */
export function isInReach(stand: Vec3, piece: Piece): boolean {
  const [track, use] = [handTrackOf(piece), PIECE_KINDS[piece.kind].worked?.use];
  if (!track || !use) return true;
  const ends = [track.from, track.to];
  const [from, to] = ends.map(([x, , z]): Vec3 => [x, stand[1], z]);
  return (
    ends.every((end) => flatDistance(end, stand) <= ARM.reachM - SPARE_M) &&
    ends.every((end) => end[1] - stand[1] >= ARM.kneeM + SPARE_M) &&
    distance(stand, lerp(from, to, shareAlong({ from, to }, stand))) >= ARM.nearestM[use]
  );
}

const knownStands = perSite(() => new Map<Node, boolean>());

function hasRoomToStand(site: Site, node: Node): boolean {
  const { at, heightM, headroom, margin } = node;
  if (heightM > 0 || headroom < PERSON.heightM || margin < PERSON.radiusM / 2) return false;
  const known = knownStands(site);
  if (!known.has(node)) {
    const tallM = PERSON.heightM - PERSON_BOX.fromM;
    const center = raise(at, PERSON_BOX.fromM + tallM / 2);
    // Four planks, turned 45° apart, cover a round body.
    const isFree = [0, 45, 90, 135].every((yaw) =>
      isBoxClear(site.survey, { center, size: [2 * PERSON.radiusM, tallM, PERSON.radiusM * 0.83], yaw }),
    );
    known.set(node, isFree && !isOverDrop(site.survey, raise(at, PERSON_BOX.fromM), PERSON_BOX.fromDropM));
  }
  return known.get(node) === true;
}

/** The free floor from which a piece can be worked. It is found more finely than other stands, as it is scarce. */
export function standsToWork(site: Site, piece: Piece): Vec3[] {
  const track = handTrackOf(piece);
  return (track ? nodesAround(site.lattice, track.from, ARM.reachM) : [])
    .filter((node) => isInReach(node.at, piece) && hasRoomToStand(site, node))
    .map(({ at }) => at);
}
