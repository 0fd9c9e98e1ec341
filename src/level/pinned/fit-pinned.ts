import { yawOf, type Head } from '../../math/pose';
import { flatDistance, raise, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { defaultHead } from '../../survey/spawn';
import type { Survey } from '../../survey/types';
import type { Misfit } from '../fit-result';
import { quote } from '../format/mistake';
import type { Level, Pin, Pinned, PlaceOption } from '../format/schema';
import { isOnWall } from '../format/lookups';
import { nameInWords } from '../format/words';
import type { Spot } from '../plan/places';
import { nodeAt } from '../site/lattice';
import { frameAt } from '../site/sills';
import type { Site } from '../site/site';
import { wallSlotsOf } from '../site/walls';
import { hasLandmarks } from './landmarks';
import type { Pins } from './pin';

/** Real ground may lie this much higher or lower in a new scan. */
const SHIFT_M = 0.05;

function onGroundAt(survey: Survey, point: Vec3): Vec3 | undefined {
  const ground = groundAt(survey, raise(point, SHIFT_M), 2 * SHIFT_M);
  return ground ? [point[0], ground.feet[1], point[2]] : undefined;
}

/** What a pinned level is fitted with, in place of the player's own seed, start and head; or why it cannot be. */
export function pinnedOptions(
  { room, landmarks, start, eyeHeight, seed }: Pinned,
  survey: Survey,
): { seed: number; start: Vec3; head: Head } | Misfit {
  if (!hasLandmarks(survey, landmarks)) {
    const reason = `This level is pinned to the room ${quote(room)}, and the walls and furniture here are not that room's. Play it there, or unpin it in the editor so that it fits any room.`;
    return { ok: false, reason, need: { type: 'place' } };
  }
  const feet = onGroundAt(survey, start);
  if (!feet) {
    const reason = `This level's start is pinned to a spot in ${quote(room)} where there is no free floor now. Clear the spot and scan again, or pin the level anew.`;
    return { ok: false, reason, need: { type: 'floor', to: start } };
  }
  // The course must be the same for every player, so it is laid for one who stands in the room's largest free area.
  const [x, , z] = defaultHead(survey).position;
  return {
    seed,
    start: feet,
    head: { position: [x, feet[1] + eyeHeight, z], yaw: yawOf([feet[0] - x, 0, feet[2] - z]) },
  };
}

/** A fit's own pins come before the level's. */
export function pinNamed(
  { level, pins }: { level: Level; pins?: Pins },
  name: string,
  options: PlaceOption[],
): Pin | undefined {
  const pin = [pins, level.pinned?.places].find((each) => each && Object.hasOwn(each, name))?.[name];
  return pin && { ...pin, at: pin.at ?? options[0].at };
}

/** The one spot that a pin allows, if the room still has it. */
export function pinnedSpots(site: Site, { at, position, yaw = 0 }: Pin): Spot[] {
  if (at === 'air') return [{ at: position, yaw }];
  const frame = isOnWall(at) && frameAt(site, position);
  if (frame) return [{ at: position, frame, wall: { at: position, normal: frame.normal, wall: -1 } }];
  if (isOnWall(at)) {
    const [nearest] = [...wallSlotsOf(site)].sort(
      (a, b) => flatDistance(a.at, position) - flatDistance(b.at, position),
    );
    return nearest ? [{ at: position, wall: { ...nearest, at: position } }] : [];
  }
  const feet = onGroundAt(site.survey, position);
  const node = feet && nodeAt(site.lattice, feet);
  return feet && node ? [{ at: feet, node, yaw }] : [];
}

export function lostPin(name: string, { at, position }: Pin, route: number): Misfit {
  const gone =
    at === 'air' ? '' : `the ${/-|door/.test(at) ? 'floor' : isOnWall(at) ? 'wall' : at} has gone, or `;
  return {
    ok: false,
    reason: `The place ${nameInWords(name)} does not fit where it was put: ${gone}something is in the way of its pieces or jumps, or it is out of the player's reach. Move it, or clear that spot.`,
    need: { type: 'place', route, place: name, to: position },
  };
}
