import { flatDistance, type Vec3 } from '../math/vector';
import { bodyOf, sweep, sweepVertically, type Solids } from './body';
import type { Hero } from './hero';
import { slideVertically } from './slide';
import { BODY, SKIN_M } from './tuning';

const RISE_M = BODY.heightM - BODY.crouchedHeightM - SKIN_M;
/** A scanned wall leans and bulges. The hero shuffles this far from it rather than stay down. */
const SHUFFLE_M = 0.015;

/** Where a crouching hero can stand up, here or a shuffle away. */
function roomToStand(feet: Vec3, world: Solids): Vec3 | null {
  const body = bodyOf({ crouching: true }, world);
  const { feet: top, stop, firstTouch } = slideVertically(body, feet, RISE_M);
  if (!firstTouch) return feet;
  if (stop || flatDistance(top, feet) > SHUFFLE_M) return null;
  const aside = sweep(body, feet, [top[0] - feet[0], 0, top[2] - feet[2]]).feet;
  return sweepVertically(body, aside, RISE_M).hit ? null : aside;
}

/** Crouching is instant. Standing up waits for room. */
export function takePosture(hero: Hero, wantsCrouch: boolean, world: Solids): void {
  if (wantsCrouch) hero.crouching = true;
  if (wantsCrouch || !hero.crouching) return;
  const place = roomToStand(hero.feet, world);
  if (!place) return;
  hero.feet = place;
  hero.crouching = false;
}
