import type { Box, SurfaceKind, Thing } from '../../survey/types';
import { COLORS, mixColors, rgbOf, type Rgb } from '../palette';

/** The colours of one doll's house. All are quieter than any toy, so that the course stands out. */
export interface Scheme {
  wall: Rgb;
  floor: Rgb;
  wood: Rgb;
  couch: Rgb;
  chair: Rgb;
  cupboard: Rgb;
}

const scheme = (...colors: string[]): Scheme => {
  const [wall, floor, wood, couch, chair, cupboard] = colors.map(rgbOf);
  return { wall, floor, wood, couch, chair, cupboard };
};

/** No large thing is coral or mint, which are the hero's and the platforms' colours. */
const SCHEMES = [
  scheme('#d3e4f2', '#f1dcbd', '#c98f62', '#e5bb68', '#d99cb4', '#8fb3c7'),
  scheme('#dcedd0', '#efd9be', '#c28a63', '#7f9fd6', '#e7b17d', '#e3b876'),
  scheme('#f8e2d6', '#e9dcc8', '#bd8a66', '#8f9bd9', '#d98fa3', '#a9bf8f'),
  scheme('#cfe8e6', '#f0dcc0', '#c48c62', '#b497d6', '#e9bd63', '#8fa9d6'),
];

/** For what has no kind. */
const ODDMENTS = ['#b7a9de', '#f0b99b', '#9cc7b4', '#a3bfe6', '#e8aec2'].map(rgbOf);
const CLUTTER = rgbOf('#b9bfe6');
const TRIM = { depthM: 0.4, apartM: 0.25, riseM: 0.55 };
export const WHITE = rgbOf('#fffaf2');
/** Of a wall where it is cut through. */
export const SECTION = rgbOf('#8f88b3');

/** A room keeps its scheme, and the next room most likely has another. */
export const schemeFor = ({ size }: Box): Scheme => SCHEMES[Math.round(size[0] + size[2]) % SCHEMES.length];

export const oddment = (number: number): Rgb => ODDMENTS[number % ODDMENTS.length];
export const darker = (color: Rgb, share = 0.25): Rgb => mixColors(color, COLORS.ink, share);
export const paler = (color: Rgb, share = 0.3): Rgb => mixColors(color, WHITE, share);

/** The back or the arm of a couch can be a thing of its own to the survey: a narrow top, beside and above a soft one. */
function isTrimOfCouch({ kind, label, tops: [top], gaps }: Thing, things: Thing[]): boolean {
  if (label || kind === 'table' || top.area > TRIM.depthM * top.rectangle.size[0]) return false;
  return gaps.some(({ to, widthM }) => {
    const rise = top.y - things[to].tops[0].y;
    return (
      things[to].soft && things[to].kind === 'seat' && widthM < TRIM.apartM && rise > 0 && rise < TRIM.riseM
    );
  });
}

/** Things of a kind match, as a home's furniture does. Past the things are the lumps, which are all of one quiet colour. */
export function colorOfOwner(colors: Scheme, things: Thing[], number: number): Rgb {
  const thing = things.at(number);
  if (!thing) return mixColors(CLUTTER, colors.wall, 0.3);
  if (thing.soft || isTrimOfCouch(thing, things)) return colors.couch;
  if (thing.kind === 'table') return colors.wood;
  if (thing.kind === 'seat') return colors.chair;
  return thing.kind === 'shelf' ? colors.cupboard : oddment(number);
}

/** The pattern that the shader gives a thing, in shades of its own colour. Its straight lines steady a lumpy shape. */
export const FINISH = { plain: 0, check: 1, boards: 2, panels: 3, dots: 4 } as const;

export function finishOfOwner(things: Thing[], number: number): number {
  const thing = things.at(number);
  if (!thing) return FINISH.dots;
  if (thing.soft || thing.kind === 'seat' || isTrimOfCouch(thing, things)) return FINISH.check;
  if (thing.kind === 'table') return FINISH.boards;
  return thing.kind === 'shelf' ? FINISH.panels : FINISH.dots;
}

/** Lines are bright, to show over passthrough. */
export const LINE_COLORS: Record<SurfaceKind | Thing['kind'], Rgb> = {
  floor: COLORS.mint,
  wall: COLORS.sky,
  ceiling: COLORS.haze,
  table: COLORS.sun,
  seat: COLORS.berry,
  bed: COLORS.berry,
  shelf: COLORS.tangerine,
  other: COLORS.grape,
};
