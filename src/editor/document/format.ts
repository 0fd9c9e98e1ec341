import type { Level, PlaceOption, Route } from '../../level/format/schema';
import { optionsOf } from '../../level/format/lookups';
import { namesOf } from './routes';

const ROUTE_FIELDS: (keyof Route)[] = ['act', 'use', 'by', 'optional', 'hazards', 'timed'];
const COUNTS: (keyof Route)[] = ['jumps', 'coins', 'spikes', 'enemies', 'toys'];
const PLACES: PlaceOption['at'][] = ['bed', 'behind-furniture', 'hiding-place', 'door', 'window', 'opening'];

/** A format 1 level stays one, so that older copies of the game still play it, until it says something new. */
export function raiseFormat(level: Level): void {
  const isNew = (route: Route): boolean =>
    ROUTE_FIELDS.some((field) => route[field] !== undefined) ||
    COUNTS.some((field) => Array.isArray(route[field]));
  const hasNewPlace = namesOf(level).some((name) =>
    optionsOf(level, name).some(({ at }) => PLACES.includes(at)),
  );
  if (level.format === 1 && (level.theme ?? (hasNewPlace || level.routes.some(isNew)))) level.format = 2;
}
