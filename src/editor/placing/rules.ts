import { START, type PlaceOption } from '../../level/format/schema';
import { clamp, flatDistance } from '../../math/vector';
import type { Pin } from '../document/change';
import { snapM, type Scene } from './scene';

const NEAR_M = 1.2;
const FAR_M = 1.8;
const HIGHEST_M = 2;
const ON_THE_FLOOR: Pin['at'][] = ['under-furniture', 'behind-furniture', 'hiding-place', 'door'];

export const isOnFloor = (at: Pin['at']): boolean => at === 'floor' || ON_THE_FLOOR.includes(at);

/** It is near the place before it or near the act's beginning, or else far from that. */
function relationOf({ layout }: Scene, { position }: Pin, from: string): Partial<PlaceOption> {
  const [first = START] = layout.anchors.keys();
  const gapTo = (name: string): number => {
    const anchor = layout.anchors.get(name);
    return anchor ? flatDistance(anchor.position, position) : NaN;
  };
  const near = [from, first].find((name) => gapTo(name) < NEAR_M);
  if (near !== undefined) return { near };
  return gapTo(first) > FAR_M ? { farFrom: first } : {};
}

/** What a spot in this room means in any room, ending in a fallback that every room has. The hero comes to it from `from`. */
export function ruleFor(scene: Scene, pin: Pin, from: string): PlaceOption[] {
  const { at, position } = pin;
  const relation = relationOf(scene, pin, from);
  const height = snapM(clamp(position[1] - scene.site.start[1], 0, HIGHEST_M), true);
  if (at === 'floor') return [{ at, ...relation }];
  if (isOnFloor(at))
    return [
      { at, ...relation },
      { at: 'floor', ...relation },
    ];
  const wished = { at, height, ...relation };
  if (at === 'air') return [wished, { at: 'floor' }];
  const air = { at: 'air', height } as const;
  if (at === 'window') return [wished, { at: 'wall', height }, air];
  return at === 'wall' || at === 'furniture' || at === 'opening'
    ? [wished, air]
    : [wished, { at: 'furniture', height }, air];
}
