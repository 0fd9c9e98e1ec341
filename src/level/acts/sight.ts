// What the real room lets a player see from a stand.
import type { Piece } from '../../game/course';
import { roleOf } from '../../game/pieces/kinds';
import { yawDirection } from '../../math/pose';
import { addScaled, dot, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isLineClear } from '../../survey/queries/raycast';
import type { Stand } from '../plan/brief';
import type { Site } from '../site/site';
import { contains, sweepOf, type Volume } from '../space/volume';

const WAY_POINTS = 12;
/** A vine takes little of the hero's time, but an act whose vine is round the back looks empty. */
const PIECES_SHARE = 0.35;
/** Something this near, and this little under the eyes, fills the view even if it hides nothing of the act. */
const CROWDING = { nearM: 0.65, underEyesM: 0.3, turnsDeg: [-40, -20, 0, 20, 40] } as const;

const eyeOver = ({ eyeY }: Site, [x, , z]: Vec3): Vec3 => [x, eyeY, z];

const shareOf = <Item>(items: readonly Item[], isCounted: (item: Item) => boolean): number =>
  items.filter(isCounted).length / items.length;

/** Where the line from a point inside an opening to an eye has come out into the room. Null if the wall is in its way. */
function wayOutOf(hole: Volume, point: Vec3, eye: Vec3): Vec3 | null {
  const [pointOutM, eyeOutM] = [point, eye].map(
    (each) => dot(subtract(each, hole.center), yawDirection(hole.yaw)) - hole.size[2] / 2,
  );
  const whereOut = (metres: number): Vec3 => lerp(point, eye, (metres - pointOutM) / (eyeOutM - pointOutM));
  return eyeOutM > BODY.radiusM && contains(hole, whereOut(-BODY.radiusM)) ? whereOut(BODY.radiusM) : null;
}

/** The share of an act's way and pieces that can be seen. */
export function sightOf(site: Site, stand: Vec3, way: Vec3[], pieces: Piece[]): number {
  const eye = eyeOver(site, stand);
  const holes = pieces.filter((piece) => roleOf(piece) === 'portal').flatMap(sweepOf);
  const isSeen = (point: Vec3): boolean => {
    const hole = holes.find((volume) => contains(volume, point));
    const inRoom = hole ? wayOutOf(hole, point, eye) : point;
    return !!inRoom && isLineClear(site.survey, inRoom, eye);
  };
  const every = Math.ceil(way.length / WAY_POINTS / (1 + holes.length));
  const sampled = way.filter((_, index) => index % every === 0);
  const ofWay = shareOf(sampled, (feet) => isSeen(raise(feet, BODY.heightM / 2)));
  const ofPieces = pieces.length > 0 ? shareOf(pieces, ({ center }) => isSeen(center)) : ofWay;
  return ofWay + PIECES_SHARE * (ofPieces - ofWay);
}

/** The share of the view ahead that is taken by a wall or tall furniture just in front of the player's face. */
export function crowdingAt(site: Site, { stand, yaw }: Stand): number {
  const eye = eyeOver(site, stand);
  const chest = raise(eye, -CROWDING.underEyesM);
  return shareOf(
    CROWDING.turnsDeg,
    (turn) => !isLineClear(site.survey, eye, addScaled(chest, yawDirection(yaw + turn), CROWDING.nearM)),
  );
}
