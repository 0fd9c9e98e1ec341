// What a leg did not get of its route's wishes. Each is words that follow "Route 2, to "top", …".
import type { Piece, PieceKind } from '../../game/course';
import { yawOf } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { flatDistance, subtract } from '../../math/vector';
import { hazardsOf, leastOf, mostOf, optionsOf } from '../format/lookups';
import type { Count, Route } from '../format/schema';
import { metres, nameInWords, placeInWords } from '../format/words';
import { fittingOf } from '../pieces/fittings';
import { pinNamed } from '../pinned/fit-pinned';
import type { Approached } from './approaches';
import type { Brief } from './brief';
import type { Figure } from './figures';
import type { Arrival, Move } from './plan';
import { positionOf } from './rank';

/** "About" a height is within this. "Near" is within the first, and "far" beyond the second. */
const ABOUT_M = 0.15;
const [NEAR_M, FAR_M] = [1.6, 1.2];

const USE_WORDS = {
  up: 'does not go up a side from the floor, as no side there is free',
  along: 'does not run along an edge, as no free edge there is long enough',
  across: 'does not cross from another thing, as none is in reach',
  under: 'passes under nothing, as no furniture has a free way beneath it',
  round: 'does not go round its place, as its sides are not free',
} as const;

export function shortOf(what: string, got: number, wished: Count | undefined): string[] {
  return got < leastOf(wished) ? [`had room for ${got} of its ${leastOf(wished)} ${what}`] : [];
}

/** How the place differs from the first option that the level gave for it. */
export function placeLacks(brief: Brief, { place, exit }: Arrival): string[] {
  const { level, site, plan } = brief;
  const options = optionsOf(level, place.name);
  const isRevisit = !!positionOf({ plan }, place.name);
  if (isRevisit || pinNamed(brief, place.name, options)) return [];
  const { at, height, near, farFrom } = options[place.option];
  const heightM = place.position[1] - site.start[1];
  const awayM = (name?: string): number => flatDistance(exit.at, positionOf(brief, name) ?? exit.at);
  const isOff = height !== undefined && at !== 'under-furniture' && Math.abs(heightM - height) > ABOUT_M;
  const isCapped = isOff && height > heightM && place.position[1] >= site.topY - 0.01;
  return [
    place.option > 0 &&
      `ends at its fallback, ${placeInWords([options[place.option]])}, as it found no free way to ${placeInWords(options.slice(0, 1))}`,
    isOff &&
      `ends ${metres(heightM)} up, not about ${height} m${isCapped ? ", to stay under the player's eyes" : ''}`,
    near !== undefined &&
      awayM(near) > NEAR_M &&
      `ends ${metres(awayM(near))} from ${nameInWords(near)}, which is not near`,
    farFrom !== undefined &&
      awayM(farFrom) < FAR_M &&
      `ends only ${metres(awayM(farFrom))} from ${nameInWords(farFrom)}`,
  ].filter((lack) => lack !== false);
}

/** How many times a figure goes round. */
function turnsOf(moves: Move[]): number {
  const headings = moves
    .filter(({ from, to }) => flatDistance(from.at, to.at) > 0.1)
    .map(({ from, to }) => yawOf(subtract(to.at, from.at)));
  const degrees = headings
    .slice(1)
    .reduce((sum, heading, index) => sum + wrapDegrees(heading - headings[index]), 0);
  return (Math.abs(degrees) * headings.length) / Math.max(1, headings.length - 1) / 360;
}

function figureLacks({ site, task: { route } }: Brief, figure: Figure | undefined): string[] {
  const { shape = 'direct', peak, pieces = [] } = route;
  if (shape === 'direct' && !(route.by && route.jumps)) return [];
  if (!figure) return shape === 'direct' ? [] : [`had no room for its ${shape}, and takes the plainest way`];
  const jumps = figure.moves.filter(({ type, piece }) => type === 'jump' && !piece).length;
  const peakM = Math.max(...figure.moves.flatMap(({ from, to }) => [from.at[1], to.at[1]])) - site.start[1];
  const followsWalls = pieces.some((kind) => !fittingOf(kind).stone) && !figure.shape;
  return [
    ...(shape === 'direct' || figure.shape === shape || followsWalls
      ? []
      : [`is ${figure.shape ?? 'a winding line'} in shape, not ${shape}`]),
    ...(shape === 'spiral' && figure.shape === shape && turnsOf(figure.moves) < 0.98
      ? [`turns only ${Math.round(360 * turnsOf(figure.moves))}° of a full circle`]
      : []),
    ...shortOf('jumps', jumps, route.jumps),
    ...(route.jumps && jumps > mostOf(route.jumps)
      ? [`needs ${jumps} jumps, not ${mostOf(route.jumps)}`]
      : []),
    ...(peak !== undefined && Math.abs(peakM - peak) > ABOUT_M
      ? [`peaks at ${metres(peakM)}, not ${peak} m`]
      : []),
  ];
}

function kindLacks(route: Route, pieces: Piece[], figure: Figure | undefined): string[] {
  const count = (kind: PieceKind): number => pieces.filter((piece) => piece.kind === kind).length;
  const cycle = figure && (route.shape ?? 'direct') !== 'direct' ? (route.pieces ?? []) : [];
  const stones =
    (figure?.pieces ?? []).filter(({ solid }) => solid).length -
    hazardsOf(route).reduce((sum, [kind]) => sum + count(kind), 0);
  const dueOf = (kind: PieceKind): number =>
    Math.max(1, Math.floor((stones * cycle.filter((each) => each === kind).length) / cycle.length));
  return [
    ...(route.by && !route.by.some((kind) => figure && count(kind) > 0)
      ? [`had room for no ${route.by.join(' or ')}`]
      : []),
    ...[...new Set(cycle)].flatMap((kind) =>
      count(kind) >= dueOf(kind)
        ? []
        : [
            count(kind) === 0
              ? `had room for no ${kind}`
              : `has ${count(kind)} of kind ${kind} where ${dueOf(kind)} were due`,
          ],
    ),
    ...hazardsOf(route).flatMap(([kind, wished]) =>
      shortOf(
        kind === 'spikes' ? 'rows of spikes' : kind === 'enemy' ? 'enemies' : `${kind}s`,
        count(kind),
        wished,
      ),
    ),
  ];
}

/** `pieces` are all of the leg's. */
export function wayLacks(brief: Brief, { crossing, hasUse }: Approached, pieces: Piece[]): string[] {
  const { route, marker } = brief.task;
  return [
    ...(route.use && !hasUse ? [USE_WORDS[route.use]] : []),
    ...figureLacks(brief, crossing),
    ...kindLacks(route, pieces, crossing),
    ...(route.checkpoint && !marker && !pieces.some(({ kind }) => kind === 'checkpoint')
      ? ['had room for no new checkpoint']
      : []),
  ];
}
