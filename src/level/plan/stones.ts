import type { PieceKind } from '../../game/course';
import { PIECE_KINDS, roleOf } from '../../game/pieces/kinds';
import { clamp, type Vec3 } from '../../math/vector';
import { fittingOf } from '../pieces/fittings';
import type { Outline } from './outlines';

/** One piece of a figure, with the points where the hero gets on and off. A platform with a hazard on it has the hazard's kind. */
export interface Stone {
  kind: PieceKind;
  on: Vec3;
  off: Vec3;
}

/** Whether it takes up a whole stride of the outline. */
export const isLong = (kind: PieceKind): boolean =>
  roleOf({ kind }) === 'hazard' || !!fittingOf(kind).stone?.isLong;

const isHurried = (kind?: PieceKind): boolean =>
  !!kind && !!(PIECE_KINDS[kind].givesWay ?? PIECE_KINDS[kind].throwsM);

/** The kinds of a figure's pieces in order: the route's cycle, with its hazards spread along it. */
export function kindsFor(cycle: PieceKind[], hazards: PieceKind[], count: number): PieceKind[] {
  // What cannot hang in open air gives way to a platform.
  const kinds = Array.from({ length: count }, (_, index) => cycle[index % cycle.length]).map(
    (kind): PieceKind => (fittingOf(kind).stone ? kind : 'platform'),
  );
  const spread = hazards.slice(0, Math.ceil(count / 2));
  spread.forEach((hazard, index) => {
    kinds[clamp(Math.floor(((index + 0.5) * count) / spread.length), 0, count - 1)] = hazard;
  });
  // A player has to be able to wait for a moving piece.
  return kinds.map((kind, index) =>
    PIECE_KINDS[kind].needs === 'motion' && isHurried(kinds[index - 1]) ? 'platform' : kind,
  );
}

export const stridesOf = (kinds: PieceKind[]): number => kinds.length + 1 + kinds.filter(isLong).length;

/** Deals kinds out along an outline. */
export function stonesAlong(outline: Outline, kinds: PieceKind[]): Stone[] {
  let point = 1;
  return kinds.map((kind) => {
    const on: Vec3 = [...outline[point++]];
    return { kind, on, off: [...(isLong(kind) ? outline[point++] : on)] };
  });
}
