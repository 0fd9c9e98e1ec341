import type { Vec3 } from '../../math/vector';
import { BODY } from '../body-size';
import type { Survey, Thing } from '../types';
import { nearestSpot } from './ground';

type Furnished = Pick<Survey, 'ground' | 'things' | 'thingOfSpot'>;

/** The hero can stand with its middle past a rim. */
const REACH_M = BODY.radiusM + BODY.stepM;

/** The thing that feet at this point stand on, if any. */
export const thingAt = (survey: Furnished, feet: Vec3): Thing | undefined =>
  survey.things[survey.thingOfSpot[nearestSpot(survey, feet, REACH_M)]];
