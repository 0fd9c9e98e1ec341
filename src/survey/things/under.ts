import { spotPosition } from '../queries/ground';
import type { Under } from '../types';
import type { Mapped, MappedTop } from './tops';

const SMALLEST_M2 = 0.04;
/** Floor that goes on no further than this beyond a thing is shut in under it. */
const WAY_OUT_M2 = 0.3;

/** The floor beneath a thing's tops. Its middle is as far from the legs as from the daylight. */
export function spaceUnder({ ground }: Mapped, tops: MappedTop[]): Under | null {
  const { firstSpot, column, margin, patch, patches, cellSize } = ground;
  const beneath = new Map<number, { spots: Set<number>; middle: number; room: number }>();
  for (const spot of tops.flatMap((top) => top.spots)) {
    for (let below = spot - 1; below >= firstSpot[column[spot]]; below--) {
      if (patches[patch[below]].kind !== 'floor') continue;
      let space = beneath.get(patch[below]);
      if (!space) beneath.set(patch[below], (space = { spots: new Set(), middle: below, room: -1 }));
      space.spots.add(below);
      const room = Math.min(margin[spot], margin[below]);
      if (room > space.room) Object.assign(space, { middle: below, room });
      break;
    }
  }
  const [largest] = [...beneath]
    .map(([floor, { spots, middle }]) => ({ floor, middle, area: spots.size * cellSize * cellSize }))
    .filter(({ floor, area }) => area >= SMALLEST_M2 && patches[floor].area >= area + WAY_OUT_M2)
    .sort((a, b) => b.area - a.area);
  if (!largest) return null;
  const { middle, area } = largest;
  return { middle: spotPosition(ground, middle), area, headroomM: ground.headroom[middle] };
}
