import { clamp, type Vec3 } from '../../math/vector';
import type { SteppingKind } from '../format/schema';
import type { WallSlot } from '../site/walls';
import type { Outline } from './outlines';

/** A platform with a hazard in its middle is named for the hazard. */
export type StationKind = SteppingKind | 'spikes' | 'enemy';

/** One piece of a figure, with the points where the hero gets on and off. */
export interface Station {
  kind: StationKind;
  on: Vec3;
  off: Vec3;
  wall?: WallSlot;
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
  return kinds;
}

/** Deals kinds out along an outline. Where one cannot go, a fixed platform does. */
export function stationsAlong(outline: Outline, kinds: StationKind[]): Station[] {
  const stations: Station[] = [];
  for (let point = 1; point < outline.length - 1; point++) {
    const { at, wall } = outline[point];
    let kind = wall ? 'ledge' : (kinds[stations.length % kinds.length] ?? 'platform');
    // A player has to be able to wait for a moving piece.
    const isUnfair = isMover(kind) && isHurried(stations.at(-1)?.kind);
    const lacksRoom = isLong(kind) && (point === outline.length - 2 || !!outline[point + 1].wall);
    if (isUnfair || lacksRoom || (kind === 'ledge' && !wall)) kind = 'platform';
    if (isLong(kind)) point++;
    stations.push({ kind, on: [...at], off: [...outline[point].at], wall });
  }
  return stations;
}
