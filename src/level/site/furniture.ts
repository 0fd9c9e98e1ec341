import type { Survey } from '../../survey/types';
import type { Node } from './lattice';
import type { Site } from './site';

/** Real ground this far above the floor is furniture. */
export const FURNITURE_M = 0.25;
/** Enough for the hero to land on and turn round. */
const LEAST_AREA_M2 = 0.06;
const HIGHEST_M = 1.2;

export function isFloor({ survey, start }: Site, { spot, at }: Node): boolean {
  return (
    at[1] - start[1] < FURNITURE_M &&
    (survey.ground.patches[survey.ground.patch[spot]].kind === 'floor' || at[1] - start[1] < 0.05)
  );
}

/** Whether there is any raised surface, at a height where a course may go, that is large enough to stand on. */
export function isFurnished({ floor, surfaces }: Survey): boolean {
  return surfaces.some(
    ({ kind, center, normal, area }) =>
      floor &&
      kind !== 'floor' &&
      normal[1] > 0.9 &&
      area >= LEAST_AREA_M2 &&
      center[1] >= floor.y + FURNITURE_M &&
      center[1] <= floor.y + HIGHEST_M,
  );
}
