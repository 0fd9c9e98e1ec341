import { afterEach } from '@jest/globals';
import { copyHero, createHero, type Hero, type HeroEvent } from '../../src/hero/hero';
import { NO_INTENT, type Intent } from '../../src/hero/intent';
import { stepHero } from '../../src/hero/step';
import type { Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';
import type { RoomMesh } from '../../src/room/room';
import { worldOf } from '../support/havok';
import { FLOOR } from './scenery';

const worlds: World[] = [];
afterEach(() => worlds.splice(0).forEach((world) => world.dispose()));

/** A world that is disposed of when the test ends. */
export function testWorld(...meshes: RoomMesh[]): World {
  worlds.push(worldOf(meshes));
  return worlds.at(-1)!;
}

export const furnished = (...meshes: RoomMesh[]) => testWorld(FLOOR, ...meshes);

export type Script = [steps: number, intent?: Partial<Intent>][];
export type TracedStep = Hero & { events: HeroEvent['type'][] };

/** The hero after each step. `beforeStep` moves the pieces, or changes the room. */
export function play(world: World, start: Vec3 | Hero, script: Script, beforeStep?: (step: number) => void) {
  const hero = Array.isArray(start) ? createHero(start) : copyHero(start);
  const trace: TracedStep[] = [];
  for (const [steps, intent] of script) {
    for (let step = 0; step < steps; step++) {
      beforeStep?.(trace.length + 1);
      const events = stepHero(hero, { ...NO_INTENT, ...intent }, world).map((event) => event.type);
      trace.push({ ...copyHero(hero), events });
    }
  }
  return trace;
}

export const last = (trace: TracedStep[]) => trace.at(-1)!;
export const peak = (trace: TracedStep[]) => Math.max(...trace.map((frame) => frame.feet[1]));
export const supports = (trace: TracedStep[]) => [...new Set(trace.map((frame) => frame.support))];
export const eventsOf = (trace: TracedStep[]) => trace.flatMap((frame) => frame.events);
export const placesOf = (trace: TracedStep[]) => new Set(trace.map((frame) => String(frame.feet))).size;
