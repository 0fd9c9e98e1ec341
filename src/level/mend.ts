import { raise } from '../math/vector';
import type { World } from '../physics/world';
import { nodeAt } from './site/lattice';
import { findSpawn, defaultHead } from '../survey/spawn';
import type { Survey } from '../survey/types';
import { noFloor } from './failures';
import { fitToSite } from './fit-level';
import type { Fit, Misfit } from './fit-result';
import { stillStands } from './plan/keep';
import { onGround } from './plan/plan';
import { relinkPieces } from './relink';
import { siteOf } from './site/site';

/** A course proved again after its room changed. */
export interface Mended extends Fit {
  /** For each piece, its index in the old course, or null if it is new. */
  origins: (number | null)[];
  /** Whether any piece was added, moved or taken away. */
  isChanged: boolean;
}

/**
 * Proves a course again in a room that has changed. Routes that still hold keep their pieces where they
 * were, and only those that broke are laid again. `world` must hold the new `survey.collision`.
 */
export function mendCourse(
  kept: Fit,
  survey: Survey,
  world: World,
  onProgress?: (fraction: number) => void,
): Mended | Misfit {
  if (!survey.floor) return noFloor(survey);
  const old = relinkPieces(kept);
  const { level, seed, start, eyeY, player } = old.basis;
  let site = siteOf(survey, start, eyeY);
  if (!stillStands(site, onGround(start)) || !nodeAt(site.lattice, start)) {
    const spawn =
      findSpawn(survey, { ...defaultHead(survey), position: raise(start, eyeY - start[1]) }) ??
      findSpawn(survey, defaultHead(survey));
    if (!spawn) return noFloor(survey);
    site = siteOf(survey, spawn, eyeY);
  }
  const fit = fitToSite({ level, seed, site, world, player, old, onProgress });
  if (!fit.ok) return fit;
  const origins = fit.course.pieces.map((piece) =>
    old.course.pieces.includes(piece) ? old.course.pieces.indexOf(piece) : null,
  );
  return {
    ...fit,
    origins,
    isChanged:
      origins.length !== old.course.pieces.length || origins.some((origin, index) => origin !== index),
  };
}
