import { START, type PlaceOption, type Route } from '../../level/format/schema';
import { FURNITURE_M } from '../../level/site/furniture';
import { clamp, flatDistance } from '../../math/vector';
import type { Pin } from '../document/change';
import { startOf } from '../document/routes';
import { snapM, type Scene } from './scene';

const NEAR_M = 1.2;
const FAR_M = 1.8;
const HIGHEST_M = 2;
const JUMP = { strideM: 0.5, riseM: 0.17, fewest: 3, most: 8 };

function relationOf({ level, layout }: Scene, { position }: Pin, route: number): Partial<PlaceOption> {
  const gapTo = (name: string): number => {
    const anchor = layout.anchors.get(name);
    return anchor ? flatDistance(anchor.position, position) : NaN;
  };
  const near = [startOf(level, route), START].find((name) => gapTo(name) < NEAR_M);
  if (near !== undefined) return { near };
  return gapTo(START) > FAR_M ? { farFrom: START } : {};
}

/** What a spot in this room means in any room, ending in a fallback that every room has. `route` leads to it. */
export function ruleFor(scene: Scene, pin: Pin, route: number): PlaceOption[] {
  const { at, position } = pin;
  const relation = relationOf(scene, pin, route);
  const height = snapM(clamp(position[1] - scene.site.start[1], 0, HIGHEST_M), true);
  if (at === 'floor') return [{ at, ...relation }];
  if (at === 'under-furniture')
    return [
      { at, ...relation },
      { at: 'floor', ...relation },
    ];
  const wished = { at, height, ...relation };
  if (at === 'air') return [wished, { at: 'floor' }];
  const air = { at: 'air', height } as const;
  return at === 'wall' || at === 'furniture' ? [wished, air] : [wished, { at: 'furniture', height }, air];
}

/** A walk to the floor, and an arc of jumps to anywhere higher. */
export function routeFor({ layout, site }: Scene, from: string, to: string, { position }: Pin): Route {
  const start = layout.anchors.get(from)?.position ?? site.start;
  if (position[1] - site.start[1] < FURNITURE_M + 0.1) return { to, coins: 3 };
  const needed = Math.max(
    flatDistance(start, position) / JUMP.strideM,
    (position[1] - start[1]) / JUMP.riseM,
  );
  return { to, shape: 'arc', jumps: clamp(Math.ceil(needed), JUMP.fewest, JUMP.most), coins: 5 };
}
