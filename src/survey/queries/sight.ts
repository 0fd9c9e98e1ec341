import { flatDistance, raise, type Vec3 } from '../../math/vector';
import { PERSON } from '../body-size';
import { LOWEST_STOREY_M } from '../floor/floors';
import type { Survey } from '../types';
import { isLineClear } from './raycast';

/** Further than this, the hero is too small to play. */
const SIGHT_M = 5;
/** Stepping through the places by a prime tries far-apart ones first. */
const STRIDE = 7919;

/** Whether a person can stand somewhere and see a point. Ask about a point just off a surface, not on it. */
export function canBeSeen(survey: Survey, point: Vec3): boolean {
  const { people } = survey;
  const stride = people.length % STRIDE === 0 ? 1 : STRIDE;
  for (let tried = 0; tried < people.length; tried++) {
    const feet = people[(tried * stride) % people.length];
    if (Math.abs(point[1] - feet[1]) > LOWEST_STOREY_M || flatDistance(feet, point) > SIGHT_M) continue;
    // From the point outwards, a blocked ray ends soonest.
    if (isLineClear(survey, point, raise(feet, PERSON.eyeHeightM))) return true;
  }
  return false;
}
