// Gaps for the pieces that the player works, and the level decks that some of them lay across one.
import type { Piece, PieceKind } from '../../game/course';
import { JUMP } from '../../hero/tuning';
import { yawDirection, yawOf } from '../../math/pose';
import { addScaled, clamp, flatDistance, lerp, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { groundAt } from '../../survey/queries/ground';
import type { Box } from '../../survey/types';
import { onTopOf, platformAt, topOf, type Foothold } from '../plan/plan';
import { isClearOfRoom } from '../site/clearance';
import { BODY_M, FOOT_M, lanesOf } from '../space/lanes';
import { gapBetween, gapsOf, laneBetween, type Gap, type GapWish } from './ends';
import type { End, Ends, Setting } from './fitting';

/** A gap. Where the way is too long for the piece, it ends on a pier, from which the fitter goes on. */
export interface Span extends Gap {
  piers: Piece[];
}

const PIER = { sideM: 0.3, leastLeftM: 0.45, mostLeftM: 1.8, lowestM: 0.3, most: 16 } as const;

/** Gaps of the wished size between real things, best first, and then the first stretches of longer ones. */
export function* spansOf(setting: Setting, ends: Ends, wish: GapWish): Generator<Span> {
  for (const gap of gapsOf(setting, ends, wish)) yield { ...gap, piers: [] };
  const [shortestM, longestM] = wish.spanM;
  const longer = {
    ...wish,
    spanM: [shortestM + PIER.leastLeftM, longestM + PIER.mostLeftM],
    riseM: [-Infinity, Infinity],
    worth: ({ spanM }) => -spanM,
  } satisfies GapWish;
  for (const { from, way, spanM, riseM } of gapsOf(setting, ends, longer, PIER.most)) {
    const lengthM = Math.min((shortestM + longestM) / 2, spanM - PIER.leastLeftM);
    const [x, y, z] = addScaled(from.hold.at, way, lengthM);
    const topY = Math.max(y + clamp(riseM, ...wish.riseM), setting.site.start[1] + PIER.lowestM);
    const pier = platformAt([x, topY, z], PIER.sideM, { yaw: yawOf(way) });
    yield { ...gapBetween(from, { hold: onTopOf(pier), cost: 0 }), piers: [pier] };
  }
}

/** The gaps that a deck can cross. A shorter one could be jumped. */
export const DECK_GAP: GapWish = {
  spanM: [1.2, 2],
  riseM: [-0.9 * JUMP.heightM, 0.9 * JUMP.heightM],
  raised: 'both',
  worth: ({ riseM }) => -2 * Math.abs(riseM),
};

export const DECK = { thicknessM: 0.02, insetM: 0.14, liftsM: [0.036, 0.07, 0.12] } as const;
/** From a foothold to the deck's end: over real ground, beside a piece, and where the hero hops. */
const SHORT_OF_M = { resting: 0.06, piece: 0.21, hop: 0.26 } as const;

/** How the hero gets onto a deck. */
export const stepOnto = (from: Foothold, { at }: Pick<Foothold, 'at'>): 'walk' | 'jump' =>
  !from.piece && at[1] - from.at[1] < BODY.stepM ? 'walk' : 'jump';

/** Where the hero gets on a deck, and where it gets off. */
export const endsOfDeck = (piece: Piece): Foothold[] =>
  [-1, 1].map((end) => ({
    at: addScaled(topOf(piece), yawDirection(piece.yaw), end * (piece.size[2] / 2 - DECK.insetM)),
    piece,
  }));

/** A level deck. Its back rests on the span's start, and its front stops one hop short of the end. */
export function deckAcross(
  { site, difficulty }: Setting,
  { from, to, way }: Gap,
  kind: PieceKind,
): Piece | undefined {
  for (const liftM of DECK.liftsM) {
    const y = from.hold.at[1] + (from.hold.piece ? 0 : liftM);
    const endAt = ({ hold: { at } }: End, metres: number): Vec3 => addScaled([at[0], y, at[2]], way, metres);
    const stepOn = stepOnto(from.hold, { at: endAt(from, 0) });
    const back = endAt(from, SHORT_OF_M[from.hold.piece ? 'piece' : stepOn === 'walk' ? 'resting' : 'hop']);
    const front = endAt(to, -SHORT_OF_M.hop);
    const legM = (end: Vec3): number =>
      Math.max(0, y - (groundAt(site.survey, end)?.feet[1] ?? site.start[1]));
    const piece = platformAt(lerp(back, front, 0.5), 0, {
      kind,
      size: [0.8 * difficulty.platformM, DECK.thicknessM, flatDistance(back, front)],
      yaw: yawOf(way),
      legsM: [legM(back), legM(front)],
    });
    if (isClearOfRoom(site, piece)) return piece;
  }
  return undefined;
}

/** The space that a hop passes through. */
export const hopLanes = (from: Vec3, to: Vec3): Box[] =>
  lanesOf({ type: 'jump', from: { at: from, piece: null }, to: { at: to, piece: null } }, 'room').map(
    ({ center, size, yaw }) => ({ center, size, yaw }),
  );

/** The space that the hero passes through upright, on its way from one point to another. */
export const uprightLane = (from: Vec3, to: Vec3): Box =>
  laneBetween(from, to, [Math.min(from[1], to[1]) + FOOT_M, Math.max(from[1], to[1]) + BODY.heightM], BODY_M);
