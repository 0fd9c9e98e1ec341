import type { Piece } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { VINE } from '../../game/pieces/vine';
import { isGrounded } from '../../hero/hero';
import { NO_INTENT } from '../../hero/intent';
import { BODY, JUMP, RUN } from '../../hero/tuning';
import { turnByYaw, yawDirection, yawOf } from '../../math/pose';
import {
  add,
  addScaled,
  clamp,
  flatDistance,
  flatLength,
  lerp,
  raise,
  subtract,
  type Vec3,
} from '../../math/vector';
import { raycast } from '../../survey/queries/raycast';
import { groundAt } from '../../survey/queries/ground';
import { isOnTarget } from '../bot/landing';
import { fullTilt, Thumbs } from '../bot/thumbs';
import type { Move, Path } from '../plan/plan';
import { isClearOfRoom } from '../site/clearance';
import type { Site } from '../site/site';
import { BODY_M, FOOT_M } from '../space/lanes';
import { gapsOnWalls, isRaised, laneBetween, sidesOf, type Side, type WallGap } from './ends';
import type { Fitting, Range } from './fitting';

const THICKNESS_M = PIECE_KINDS.vine.size[2];
const WIDTHS_M = [0.44, 0.26];
/** It stands off the real thing by the least of these that clears it. */
const OFF_SIDE_M = [0.02, 0.04, 0.07, 0.11, 0.16];
const OFF_WALL_M = [0.024, 0.04, 0.07];
/** Scans flare where a side meets the floor, so it may have to start a little higher. */
const ROOTS_M = [0.025, 0.09];
const RUN_UP_M = 0.2;
const ON_WALL = { nearM: 0.3, shortOfEndsM: 0.22, overEndsM: 0.42, underEndsM: 0.1 } as const;
/** The hero keeps this far inside its sides, and leaps from this far above its landing. */
const INSET_M = 0.05;
const LEAP_FROM_M = 0.1;
const ARRIVED_M = 0.04;
const HEADROOM_M = BODY.heightM + 0.02;

/** A vine with its back to a point, standing off it as little as the room allows. */
function grow(
  site: Site,
  [x, , z]: Vec3,
  normal: Vec3,
  widthM: number,
  [bottom, top]: Range,
  offsetsM: number[],
): Piece | undefined {
  return offsetsM
    .map((offM) =>
      makePiece('vine', addScaled([x, (bottom + top) / 2, z], normal, offM), {
        size: [widthM, top - bottom, THICKNESS_M],
        yaw: yawOf(normal),
      }),
    )
    .find((piece) => isClearOfRoom(site, piece));
}

/** The hero's place in front of a vine, so far to one side of its middle. */
const inFrontOf = ({ center, yaw }: Piece, asideM: number, outM = BODY_M / 2 + THICKNESS_M): Vec3 =>
  add(center, turnByYaw([asideM, 0, -outM], yaw));

function* upSide(site: Site, { rim, landing: { hold: to }, footY, launchNear }: Side): Generator<Path> {
  for (const widthM of WIDTHS_M) {
    const piece = ROOTS_M.reduce<Piece | undefined>(
      (found, rootM) =>
        found ?? grow(site, rim.at, rim.edge.outward, widthM, [footY + rootM, rim.at[1]], OFF_SIDE_M),
      undefined,
    );
    const from = piece && launchNear(inFrontOf(piece, 0, RUN_UP_M))?.hold;
    if (!piece || !from) continue;
    const [front, vaultY] = [inFrontOf(piece, 0), rim.at[1] - VINE.underTopM + VINE.vaultM + HEADROOM_M];
    const lanes = [
      laneBetween(front, front, [footY + FOOT_M, vaultY], BODY_M),
      laneBetween(front, to.at, [Math.max(rim.at[1], to.at[1]) + FOOT_M, vaultY], BODY_M),
    ];
    yield { pieces: [piece], moves: [{ type: 'use', from, to, piece, lanes }] };
  }
}

/** It covers the wall between two ends. The hero jumps onto it, climbs across, and leaps off. */
function alongWall(site: Site, { from, to, normal, onWall }: WallGap): Path | undefined {
  const widthM = flatDistance(...onWall) - 2 * ON_WALL.shortOfEndsM;
  const [low, high] = [Math.min(from.hold.at[1], to.hold.at[1]), Math.max(from.hold.at[1], to.hold.at[1])];
  const [middle, top] = [lerp(...onWall, 0.5), high + ON_WALL.overEndsM];
  const face = raycast(
    site.survey,
    addScaled([middle[0], high + 0.2, middle[2]], normal, 0.2),
    yawDirection(yawOf(normal) + 180),
    0.3,
  );
  for (const bottom of face ? [site.start[1] + ROOTS_M[1], low + ON_WALL.underEndsM] : []) {
    const piece = face && grow(site, face.point, normal, widthM, [bottom, top], OFF_WALL_M);
    if (!piece) continue;
    const [first, last] = [from, to].map(({ hold }) => inFrontOf(piece, asideOf(piece, hold.at)));
    const lanes = [
      laneBetween(first, last, [low + ON_WALL.underEndsM + FOOT_M, high + LEAP_FROM_M + HEADROOM_M], BODY_M),
      laneBetween(
        from.hold.at,
        first,
        [from.hold.at[1] + FOOT_M, from.hold.at[1] + JUMP.heightM + HEADROOM_M],
        BODY_M,
      ),
      laneBetween(
        last,
        to.hold.at,
        [to.hold.at[1] + FOOT_M, to.hold.at[1] + LEAP_FROM_M + JUMP.heightM + HEADROOM_M],
        BODY_M,
      ),
    ];
    return { pieces: [piece], moves: [{ type: 'use', from: from.hold, to: to.hold, piece, lanes }] };
  }
  return undefined;
}

const localTo = ({ center, yaw }: Piece, point: Vec3): Vec3 => turnByYaw(subtract(point, center), -yaw);

/** How far to one side of a vine's middle the hero gets on or off for a point. */
const asideOf = (piece: Piece, point: Vec3): number =>
  clamp(localTo(piece, point)[0], INSET_M - piece.size[0] / 2, piece.size[0] / 2 - INSET_M);

const climb: NonNullable<Fitting['policy']> = ({ from, to, piece }: Move & { piece: Piece }) => {
  const thumbs = new Thumbs();
  const [, toY, toZ] = localTo(piece, to.at);
  const isVault = toZ > 0;
  const exit = [asideOf(piece, to.at), isVault ? piece.size[1] : toY + LEAP_FROM_M];
  // The hands take hold only of a vine that the hero is pushed against.
  const entry = inFrontOf(piece, asideOf(piece, from.at), 0);
  let hasHeld = false;
  return ({ hero }) => {
    if (hero.support === 'climb') {
      hasHeld = true;
      const [x, y] = localTo(piece, hero.feet);
      const [across, up] = [exit[0] - x, exit[1] - y];
      const [stickX, , stickZ] = turnByYaw([across, 0, up], piece.yaw);
      const isThere = flatLength(across, up) < ARRIVED_M;
      return { ...NO_INTENT, ...(!isThere && fullTilt(stickX, stickZ)), jump: thumbs.jump(hero, isThere) };
    }
    if (hasHeld && isGrounded(hero)) return isOnTarget(hero, to);
    const stick = hasHeld
      ? thumbs.towards(hero, to.at, RUN.airControl)
      : fullTilt(entry[0] - hero.feet[0], entry[2] - hero.feet[2]);
    return { ...NO_INTENT, ...stick, jump: thumbs.jump(hero, !isVault && !hasHeld && isGrounded(hero)) };
  };
};

/** It grows up a real side to its top, or over a real wall between two places. */
export const vine: Fitting = {
  servesAs: 'way-up',
  *crossings(setting, ends) {
    const { site } = setting;
    const onWalls = (isFromAbove: boolean): Path[] => {
      const launches = ends.launches.filter((end) => isRaised(end) === isFromAbove);
      const gaps = gapsOnWalls(
        setting,
        { launches, landings: ends.landings.filter(isRaised) },
        ON_WALL.nearM,
        {
          spanM: [0.8, 2.2],
          riseM: [-0.6, 1.2],
        },
      );
      return [...gaps].flatMap((gap) => alongWall(site, gap) ?? []);
    };
    for (const side of sidesOf(setting, ends)) yield* upSide(site, side);
    yield* onWalls(true);
    yield* onWalls(false);
  },
  policy: climb,
  isHeld({ survey }, piece) {
    const behind = raise(inFrontOf(piece, 0, -0.25), piece.size[1] / 2 + FOOT_M);
    return (
      !!groundAt(survey, behind, 0.2) || !!raycast(survey, piece.center, yawDirection(piece.yaw + 180), 0.25)
    );
  },
};
