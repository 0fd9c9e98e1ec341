import { LEVEL_NORMAL_Y } from '../mesh/triangles';
import { UP } from '../queries/raycast';
import { surfaceKindAt } from '../queries/surface-kind';
import { thingAt } from '../queries/things';
import { pointOn } from '../surfaces/rectangle';
import type { Surface, SurfaceKind, Survey, Thing } from '../types';
import type { Mapped } from './tops';

type Furnished = Mapped & Pick<Survey, 'things' | 'thingOfSpot'>;

const ACROSS = [-0.4, -0.2, 0, 0.2, 0.4];
const MAIN_TOP_M = 0.08;

/** Names level surfaces, and the ground on them, after the things that they belong to. */
export function nameAfterThings(furnished: Furnished): Pick<Survey, 'surfaces' | 'ground'> {
  const surfaces = furnished.surfaces.map((surface) => ({ ...surface, kind: kindOf(furnished, surface) }));
  const named = { ...furnished, surfaces };
  const patches = furnished.ground.patches.map((patch) =>
    patch.kind === 'floor' ? patch : { ...patch, kind: surfaceKindAt(named, patch.middle, UP) },
  );
  return { surfaces, ground: { ...furnished.ground, patches } };
}

function kindOf(furnished: Furnished, { kind, normal, center, rectangle }: Surface): SurfaceKind {
  if (kind === 'floor' || normal[1] < LEVEL_NORMAL_Y) return kind;
  // One surface can run on from a desk over a sideboard. It goes to the thing that has most of it.
  const votes = new Map<Thing, number>();
  for (const u of ACROSS) {
    for (const v of ACROSS) {
      const thing = thingAt(furnished, pointOn(rectangle, u * rectangle.size[0], v * rectangle.size[1]));
      if (thing) votes.set(thing, (votes.get(thing) ?? 0) + 1);
    }
  }
  const thing = [...votes].sort(([, a], [, b]) => b - a)[0]?.[0];
  if (!thing || thing.kind === 'other') return kind;
  if (thing.kind === 'bed') return 'other';
  if (Math.abs(center[1] - thing.tops[0].y) <= MAIN_TOP_M) return thing.kind;
  return thing.kind === 'seat' ? 'other' : kind;
}
