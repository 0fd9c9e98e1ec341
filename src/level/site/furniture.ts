import type { Surface, Survey } from '../../survey/types';
import type { Node } from './lattice';

/** Real ground this far above the floor is furniture. */
export const FURNITURE_M = 0.25;
/** Enough for the hero to land on and turn round. */
const LEAST_AREA_M2 = 0.06;
const HIGHEST_M = 1.2;
const LEVEL_NORMAL_Y = 0.9;

export const isOnFurniture = (node: Node | undefined): boolean => !!node && node.heightM >= FURNITURE_M;

/** The raised surfaces that are large enough to stand on, at a height where a course may go. */
export function furnitureOf({ surfaces }: Survey, floorY: number): Surface[] {
  return surfaces.filter(
    ({ kind, center: [, y], normal, area }) =>
      kind !== 'floor' &&
      normal[1] > LEVEL_NORMAL_Y &&
      area >= LEAST_AREA_M2 &&
      y >= floorY + FURNITURE_M &&
      y <= floorY + HIGHEST_M,
  );
}

export const isFurnished = (survey: Survey): boolean =>
  !!survey.floor && furnitureOf(survey, survey.floor.y).length > 0;
