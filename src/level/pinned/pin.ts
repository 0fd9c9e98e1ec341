import { wrapDegrees } from '../../math/trig';
import type { Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import type { LandedPlace } from '../plan/plan';
import { LIMITS } from '../format/limits';
import { START, type Pin, type Pinned } from '../format/schema';
import { landmarksOf, toMillimetres } from './landmarks';

/** By the place's name. A pin that names no kind of place has that of its place's first option. */
export type Pins = Record<string, Omit<Pin, 'at'> & Partial<Pin>>;

/** As a `Fit`'s `basis` has them. */
interface Basis {
  start: Vec3;
  eyeY: number;
  seed: number;
}

export function pinOf({ at, position, yaw }: Pick<LandedPlace, 'at' | 'position' | 'yaw'>): Pin {
  const turn = Math.round(wrapDegrees(yaw) * 100) / 100;
  return { at, position: toMillimetres(position), ...(turn !== 0 && { yaw: turn }) };
}

/** The value of a level's `pinned` that holds its start and its places where they have landed in this room. */
export function pinTo(
  roomName: string,
  survey: Survey,
  { start, eyeY, seed }: Basis,
  places: LandedPlace[],
): Pinned {
  const pins = places
    .filter(({ name }) => name !== START)
    .map((place) => [place.name, pinOf(place)] as const);
  return {
    room: roomName.slice(0, LIMITS.nameLength) || 'a room',
    start: toMillimetres(start),
    eyeHeight: Math.round((eyeY - start[1]) * 100) / 100,
    seed,
    places: Object.fromEntries(pins),
    landmarks: landmarksOf(survey),
  };
}
