// Small helps for placing the parts of a look.
import type { Piece } from '../../game/course';
import type { Survey } from '../../survey/types';
import type { Turn } from '../draw/part-frame';

/** Both sides of something symmetrical. */
export const SIDES = [-1, 1] as const;

/** The centres of the equal cells, each about `cell` long, that fill a side. */
export function cellsAlong(side: number, cell: number, most: number): number[] {
  const count = Math.min(most, Math.max(1, Math.round(side / cell)));
  const centres: number[] = [];
  for (let at = 0; at < count; at++) centres.push(side * ((at + 0.5) / count - 0.5));
  return centres;
}

/** From 0 to 1. It looks random, and is the same on every frame. */
export const quirkOf = (seed: number): number => Math.abs(437.5 * Math.sin(12.9 * seed + 1)) % 1;

/** Stands a flat shape against a wall on its +Z side. Its tip points this many degrees round from straight up, towards +X. */
export const onWall = (degrees: number, glow = 0): Required<Turn> & { glow: number } => ({
  yaw: -90,
  pitch: 90 - degrees,
  roll: -90,
  glow,
});

/** Works something out once for each piece in each room. */
export function oncePerPiece<Made>(
  make: (piece: Piece, survey: Survey | null) => Made,
): (sitting: { piece: Piece; survey: Survey | null }) => Made {
  const known = new WeakMap<Piece, { survey: Survey | null; made: Made }>();
  return ({ piece, survey }) => {
    if (known.get(piece)?.survey !== survey) known.set(piece, { survey, made: make(piece, survey) });
    return known.get(piece)!.made;
  };
}
