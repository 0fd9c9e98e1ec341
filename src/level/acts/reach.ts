// How the player gets at an act's pieces: by hand from its stand, or by ray.
import { isInAct, type Piece } from '../../game/course';
import type { Intent } from '../../hero/intent';
import { isOverPolygon } from '../../math/polygon';
import { yawDirection } from '../../math/pose';
import { addScaled, type Vec3 } from '../../math/vector';
import type { Played } from '../bot/follow';
import type { Job } from '../job';
import type { Stand } from '../plan/brief';
import { piecesOf, type Plan } from '../plan/plan';
import { isFreeForHand, isInReach, standsToWork } from '../site/reach';
import type { Reach } from '../space/reach';

/** A player with fewer of the survey's stands than this, half a square metre, cannot walk up to things. */
const LEAST_STANDS = 8;
/** Where a hand that points a ray may be: how far ahead of the stand, and how far under the eyes. */
const POINTING_M = [0.3, 0.15, 0].flatMap((ahead) => [0.35, 0.2, 0].map((under) => [ahead, under]));

/** Undefined for a player who is seated or has no room to walk, and so works everything by ray. */
export function reachOf({ site, player: { seated, bounds } }: Job): Reach | undefined {
  const isAllowed = (stand: Vec3): boolean => !bounds || bounds.length < 3 || isOverPolygon(stand, bounds);
  if (seated || (bounds && site.survey.people.filter(isAllowed).length < LEAST_STANDS)) return undefined;
  return { standsFor: (piece) => standsToWork(site, piece).filter(isAllowed) };
}

const canWorkAll = (stand: Vec3, pieces: Piece[]): boolean =>
  pieces.every((piece) => isInReach(stand, piece));

/** Where the hand is of a player who works things from a stand by ray. */
export function pointingHand({ site }: Job, { stand, yaw }: Stand): Vec3 {
  const points = POINTING_M.map(([ahead, under]) =>
    addScaled([stand[0], site.eyeY - under, stand[2]], yawDirection(yaw), ahead),
  );
  return points.find((point) => isFreeForHand(site, { from: point, to: point })) ?? points[0];
}

/** The bot's inputs. In an act whose pieces are out of reach of its stand, they say that the hand works by ray. */
export function intentsOfPlay(job: Job, plan: Plan, played: Played[]): Intent[] {
  const pieces = piecesOf({ ...plan, branches: [] });
  return played.flatMap(({ steps }, leg) => {
    const { act } = plan.legs[leg].task;
    const intents = steps.map(({ intent }) => intent);
    const own = pieces.filter((piece) => isInAct(piece, act));
    if (canWorkAll(plan.acts[act].stand, own)) return intents;
    const from = pointingHand(job, plan.acts[act]);
    return intents.map((intent): Intent => {
      const [left, right] = intent.hands ?? [];
      return left || right
        ? { ...intent, hands: [left ? { ...left, from } : null, right ? { ...right, from } : null] }
        : intent;
    });
  });
}
