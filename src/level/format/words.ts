import { START, type PlaceOption, type Route } from './schema';

const NOUNS: Record<PlaceOption['at'], [any: string, best: string]> = {
  floor: ['open floor', 'floor'],
  table: ['a table', 'table'],
  seat: ['a seat', 'seat'],
  bed: ['a bed', 'bed'],
  shelf: ['a shelf', 'shelf'],
  furniture: ['the top of any furniture', 'furniture'],
  'under-furniture': ['a space under furniture', 'space under furniture'],
  'behind-furniture': ['a place behind furniture', 'place behind furniture'],
  'hiding-place': ['a hiding place', 'hiding place'],
  door: ['the floor at a door', 'door'],
  window: ['a window', 'window'],
  opening: ['an opening in a wall', 'opening in a wall'],
  wall: ['a place on a wall', 'place on a wall'],
  air: ['free air', 'free air'],
};

export const nameInWords = (name: string): string => (name === START ? 'the start' : `"${name}"`);

function optionInWords({ at, prefer, height, minHeight, maxHeight, near, farFrom }: PlaceOption): string {
  return [
    prefer ? `the ${prefer} ${NOUNS[at][1]}` : NOUNS[at][0],
    height !== undefined && `at about ${height} m`,
    minHeight !== undefined && `at least ${minHeight} m up`,
    maxHeight !== undefined && `at most ${maxHeight} m up`,
    near !== undefined && `near ${nameInWords(near)}`,
    farFrom !== undefined && `far from ${nameInWords(farFrom)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** "the highest table, else a seat, else free air at about 0.8 m" */
export const placeInWords = (options: PlaceOption[]): string => options.map(optionInWords).join(', else ');

export const metres = (value: number): string => `${Math.abs(value).toFixed(2)} m`;

export const routeInWords = ({ index, route }: { index: number; route: Pick<Route, 'to'> }): string =>
  `Route ${index + 1}, to ${nameInWords(route.to)},`;
