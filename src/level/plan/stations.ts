import { clamp, type Vec3 } from '../../math/vector';
import type { SteppingKind } from '../format/schema';
import type { Outline } from './outlines';

/** A platform with a hazard in its middle is named for the hazard. */
export type StationKind = SteppingKind | 'spikes' | 'enemy';

/** One piece of a figure, with the points where the hero gets on and off. */
export interface Station {
  kind: StationKind;
  on: Vec3;
  off: Vec3;
}

/** These take up a whole stride of the outline. */
export const isLong = (kind: StationKind): boolean => ['slider', 'orbiter', 'spikes', 'enemy'].includes(kind);
const isMover = (kind?: StationKind): boolean => kind === 'slider' || kind === 'orbiter' || kind === 'lift';
const isHurried = (kind?: StationKind): boolean => kind === 'crumble' || kind === 'spring';

/** The kinds of a figure's pieces in order: the route's cycle, with its hazards spread along it. */
export function kindsFor(cycle: SteppingKind[], hazards: StationKind[], count: number): StationKind[] {
  const kinds: StationKind[] = Array.from({ length: count }, (_, index) => cycle[index % cycle.length]);
  const spread = hazards.slice(0, Math.ceil(count / 2));
  spread.forEach((hazard, index) => {
    kinds[clamp(Math.floor(((index + 0.5) * count) / spread.length), 0, count - 1)] = hazard;
  });
  // A ledge cannot hang in open air, and a player has to be able to wait for a moving piece.
  return kinds.map((kind, index) =>
    kind === 'ledge' || (isMover(kind) && isHurried(kinds[index - 1])) ? 'platform' : kind,
  );
}

/** Deals kinds out along an outline. */
export function stationsAlong(outline: Outline, kinds: StationKind[]): Station[] {
  let point = 1;
  return kinds.map((kind) => {
    const on: Vec3 = [...outline[point++]];
    return { kind, on, off: [...(isLong(kind) ? outline[point++] : on)] };
  });
}
