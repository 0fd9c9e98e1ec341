import { START, type PlaceOption } from './schema';

const NOUNS: Record<PlaceOption['at'], [any: string, best: string]> = {
  floor: ['open floor', 'floor'],
  table: ['a table', 'table'],
  seat: ['a seat', 'seat'],
  shelf: ['a shelf', 'shelf'],
  furniture: ['the top of any furniture', 'furniture'],
  'under-furniture': ['a space under furniture', 'space under furniture'],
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
