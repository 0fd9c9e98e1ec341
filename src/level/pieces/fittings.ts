import type { Course, PieceKind } from '../../game/course';
import type { Move } from '../plan/plan';
import { bridge } from './bridge';
import { brute } from './brute';
import { chaser } from './chaser';
import { crumble } from './crumble';
import { cushion } from './cushion';
import { enemy } from './enemy';
import type { Fitting, Policy } from './fitting';
import { ledge } from './ledge';
import { lift } from './lift';
import { orbiter } from './orbiter';
import { platform } from './platform';
import { slider } from './slider';
import { spikes } from './spikes';
import { spring } from './spring';
import { vine } from './vine';
import { zipline } from './zipline';

/** The kinds that a route can ask for. Markers, pickups and toys are placed by their role. */
const FITTINGS: Partial<Record<PieceKind, Fitting>> = {
  platform,
  slider,
  lift,
  orbiter,
  crumble,
  ledge,
  spring,
  vine,
  cushion,
  bridge,
  zipline,
  spikes,
  enemy,
  chaser,
  brute,
};

export const fittingOf = (kind: PieceKind): Fitting => FITTINGS[kind] ?? {};

export const kindsServingAs = (job: Fitting['servesAs']): PieceKind[] =>
  (Object.keys(FITTINGS) as PieceKind[]).filter((kind) => fittingOf(kind).servesAs === job);

/** A fresh policy for a `use`. */
export function policyFor({ piece, ...move }: Move, course: Course): Policy {
  const policy = piece && fittingOf(piece.kind).policy?.({ ...move, piece }, course);
  if (!policy) throw new Error(`A ${piece?.kind} has no move of its own.`);
  return policy;
}
