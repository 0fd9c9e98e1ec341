import type { Hero } from '../../hero/hero';
import { add, addScaled, clamp, distance, lerp, raise, scale, subtract, type Vec3 } from '../../math/vector';
import { isBoxClear } from '../../survey/queries/clearance';
import type { Survey } from '../../survey/types';
import { approach, smooth } from '../draw/ease';
import { boomToShow, FOLLOW_FOV } from './framing';
import { Turning } from './turning';
import { lookDirection, type Viewpoint } from './viewpoint';
import type { Way } from './way';

const BOOM_M = { usual: 2.05, shortest: 0.8, longest: 6, winner: 1.15 };
/** The boom grows to at most this many times the player's length: for the next foothold, and for those after it. */
const MOST_STRETCH = { next: 2.9, later: 1.9 };
const LAG_S = { across: 0.16, up: 0.28, boom: 0.14, boomBack: 0.9, lean: 0.18 };
/** It looks where the hero will be after this long. */
const LEAD_S = 0.18;
/** It looks this share of the way from the hero to the middle of what it shows. */
const LEAN = 0.85;
const ABOVE_FEET_M = 0.2;
/** The hero is never further from the middle of the picture than this share of the boom. */
const SLACK = 0.24;
/** A jump lower than this does not lift the camera, so that the platforms hold still to aim at. */
const QUIET_JUMP_M = 0.3;
/** An act opens with a look at all of it, which a jump or a turn of the camera cuts short. */
const LOOK_AHEAD_S = { whole: 2.2, easing: 0.6 };
const CLEARANCE: Vec3 = [0.14, 0.14, 0.14];
/** Any shorter, and a hero at the end of its slack would leave the picture. */
const SHORTEST_SHARE = 0.72;
/** A camera that holds still lets the hero go this much further out than usual. */
const HELD_STRETCH = 1.25;
const BOOM_STEP_M = 0.05;
const MOST_BOOM_STEPS = 30;

/** The nearest length that is clear, shorter first. */
function clearLength(length: number, isClear: (length: number) => boolean): number {
  for (let step = 0; step <= MOST_BOOM_STEPS; step++) {
    const [shorter, longer] = [length - step * BOOM_STEP_M, length + step * BOOM_STEP_M];
    if (shorter >= SHORTEST_SHARE * length && isClear(shorter)) return shorter;
    if (step > 0 && isClear(longer)) return longer;
  }
  return length;
}

function middleOf(points: readonly Vec3[]): Vec3 {
  const middle = (axis: number): number => {
    const values = points.map((point) => point[axis]);
    return (Math.min(...values) + Math.max(...values)) / 2;
  };
  return [middle(0), middle(1), middle(2)];
}

/**
 * Looks down on the hero from a boom, which turns and stretches to show the way unless the player has taken it.
 * The house is cut away, so the boom may pass over furniture and out through a wall, but its end keeps clear of
 * every surface.
 */
export class FollowCamera {
  /** The picture's width over its height. */
  aspect = 16 / 9;
  /** With reduced motion it turns slowly, and opens no act with a look ahead. */
  isCalm = false;
  /** It stays as it is, for as long as the hero is in the picture and the player does not turn it. */
  holdsStill = false;
  private last: Viewpoint | null = null;
  private readonly turning = new Turning();
  private wantedBoom = BOOM_M.usual;
  private boom = BOOM_M.usual;
  private focus: Vec3 | null = null;
  /** From the hero towards what it is being shown. */
  private lean: Vec3 = [0, 0, 0];
  private groundY = 0;
  private choosesYaw = true;
  private hasGivenYaw = false;
  private act = -1;
  private lookLeftS = 0;
  private wasInAir = false;

  /** Where forward on the stick points. The camera never changes it while the hero is in the air. */
  get yaw(): number {
    return this.turning.stickYaw;
  }

  turn(left: number, up: number): void {
    if (left || up) this.last = null;
    this.turning.turn(left, up);
  }

  /** Above 1 moves away. */
  zoom(factor: number): void {
    this.wantedBoom = clamp(this.wantedBoom * factor, BOOM_M.shortest, BOOM_M.longest);
  }

  /** Cuts to the hero on the next frame, looking along a yaw, or else at the way ahead. */
  reset(yaw?: number): void {
    this.turning.face(yaw ?? this.yaw);
    this.choosesYaw = yaw === undefined;
    this.hasGivenYaw = !this.choosesYaw;
    this.act = -1;
    this.cut();
  }

  /** Jumps to the hero on the next frame. */
  cut(): void {
    this.focus = this.last = null;
  }

  update(
    hero: Hero,
    feet: Vec3,
    hasWon: boolean,
    survey: Survey | null,
    elapsedS: number,
    way: Way | null = null,
  ): Viewpoint {
    const { turning } = this;
    if (this.holdsStill && this.last && this.shows(feet)) return this.last;
    const isCut = this.focus === null;
    const shown = hasWon ? null : way;
    const body = raise(feet, ABOVE_FEET_M / 2);
    this.steer(hero, body, shown, elapsedS);
    if (hero.support !== 'air' || isCut) this.groundY = feet[1];
    this.groundY = clamp(this.groundY, feet[1] - QUIET_JUMP_M, feet[1]);
    const standing: Vec3 = [feet[0], this.groundY + ABOVE_FEET_M / 2, feet[2]];
    if (turning.isPlayers) this.lookLeftS = 0;
    const points =
      shown && !turning.isPlayers ? this.pointsToShow(hero, standing, shown, elapsedS) : [standing];
    const lean = scale(subtract(middleOf(points), standing), LEAN);
    this.lean = lerp(this.lean, lean, isCut ? 1 : approach(elapsedS, LAG_S.lean));
    const focus = this.nextFocus(hero, feet, elapsedS);

    const { yaw, pitch } = turning.looking;
    const forward = lookDirection(yaw, pitch);
    const eyeAt = (length: number): Vec3 => addScaled(this.focus!, forward, -length);
    const isClear = (length: number): boolean =>
      !survey || isBoxClear(survey, { center: eyeAt(length), size: CLEARANCE, yaw });
    this.focus = focus;
    const stretched = this.boomFor(points, 2 + (shown?.work?.length ?? 0), focus);
    const wanted = clearLength(hasWon ? Math.min(this.wantedBoom, BOOM_M.winner) : stretched, isClear);
    // It comes back in slowly, or it would pump in and out at every foothold.
    const lagS = points.length > 1 && wanted < this.boom ? LAG_S.boomBack : LAG_S.boom;
    this.boom += (wanted - this.boom) * (isCut ? 1 : approach(elapsedS, lagS));
    this.focus = this.withinSlack(focus, feet);
    return (this.last = { eye: eyeAt(clearLength(this.boom, isClear)), yaw, pitch, fov: FOLLOW_FOV });
  }

  private shows(feet: Vec3): boolean {
    const { focus, turning, aspect, boom } = this;
    return !!focus && boomToShow([feet], focus, turning.looking, aspect) < HELD_STRETCH * boom;
  }

  /** The first `urgent` points are the hero, the next foothold and any work for the hand. */
  private boomFor(points: Vec3[], urgent: number, focus: Vec3): number {
    const { wantedBoom, turning, aspect } = this;
    if (points.length < 2) return wantedBoom;
    const toShow = (some: Vec3[], most: number): number =>
      clamp(boomToShow(some, focus, turning.looking, aspect), wantedBoom, most * wantedBoom);
    return Math.max(toShow(points.slice(0, urgent), MOST_STRETCH.next), toShow(points, MOST_STRETCH.later));
  }

  private steer(hero: Hero, body: Vec3, way: Way | null, elapsedS: number): void {
    const { turning, focus, boom } = this;
    if (this.choosesYaw) turning.face(hero.facing);
    this.choosesYaw = false;
    if (way) {
      const subjects = {
        hero: body,
        ahead: way.ahead,
        work: way.work,
        focus: focus ?? body,
        boom,
        standYaw: way.standYaw,
      };
      if (focus) turning.think(way.scenery, subjects, elapsedS);
      else if (!this.hasGivenYaw) turning.cutTo(way.scenery, subjects);
    }
    this.hasGivenYaw = false;
    turning.move(hero.support === 'air', this.isCalm, elapsedS);
  }

  /** The hero and the next foothold; and as an act opens, all the others too, which come and go gradually. */
  private pointsToShow(
    hero: Hero,
    body: Vec3,
    { act, ahead, whole, work = [] }: Way,
    elapsedS: number,
  ): Vec3[] {
    const hasJumped = hero.support === 'air' && !this.wasInAir && hero.velocity[1] > 0;
    this.wasInAir = hero.support === 'air';
    if (act !== this.act) [this.act, this.lookLeftS] = [act, this.isCalm ? 0 : LOOK_AHEAD_S.whole];
    else this.lookLeftS = Math.min(this.lookLeftS - elapsedS, hasJumped ? LOOK_AHEAD_S.easing : Infinity);
    // The hop after next is kept in view, so that the picture is ready when the hero lands.
    const points = [body, ahead[0], ...work, ahead[1] ?? ahead[0]];
    if (this.lookLeftS <= 0) return points;
    const share = smooth(Math.min(this.lookLeftS, LOOK_AHEAD_S.whole - this.lookLeftS) / LOOK_AHEAD_S.easing);
    return [...points, ...whole.map((foothold) => lerp(body, foothold, share))];
  }

  private nextFocus(hero: Hero, feet: Vec3, elapsedS: number): Vec3 {
    const [x, , z] = addScaled(add(feet, this.lean), hero.velocity, LEAD_S);
    const y = this.groundY + ABOVE_FEET_M + this.lean[1];
    const from = this.focus ?? [x, y, z];
    const focus = lerp(from, [x, from[1], z], approach(elapsedS, LAG_S.across));
    focus[1] += (y - from[1]) * approach(elapsedS, LAG_S.up);
    return this.withinSlack(focus, feet);
  }

  private withinSlack(focus: Vec3, feet: Vec3): Vec3 {
    const middle: Vec3 = [feet[0], feet[1] + ABOVE_FEET_M / 2, feet[2]];
    return lerp(middle, focus, Math.min(1, (SLACK * this.boom) / (distance(middle, focus) || 1)));
  }
}
