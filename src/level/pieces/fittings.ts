import type { Course, PieceKind } from '../../game/course';
import type { Move } from '../plan/plan';
import { bridge } from './bridge';
import { brute } from './brute';
import { catapult } from './catapult';
import { chaser } from './chaser';
import { cloud } from './cloud';
import { crate } from './crate';
import { crumble } from './crumble';
import { cushion } from './cushion';
import { drawbridge } from './drawbridge';
import { drawer } from './drawer';
import { enemy } from './enemy';
import type { Fitting, Policy } from './fitting';
import { ledge } from './ledge';
import { lift } from './lift';
import { orbiter } from './orbiter';
import { palm } from './palm';
import { platform } from './platform';
import { slider } from './slider';
import { spikes } from './spikes';
import { spring } from './spring';
import { target } from './target';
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
  palm,
  drawer,
  crate,
  drawbridge,
  catapult,
  cloud,
  target,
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
