import { turnByYaw } from '../../math/pose';
import { randomBetween, randomItem, type Random } from '../../math/random';
import { addScaled, type Vec3 } from '../../math/vector';
import { COLORS, mixColors, rgbOf } from '../palette';
import type { MakeDressing } from './dressing';
import { hex } from './paint';
import type { Ring, Sprigs } from './sprigs';

const WEED = { root: rgbOf('#14806f'), tip: rgbOf('#62dfa0') };
const CORALS = ['#ff7f8e', '#ffa45c', '#c58cff'].map(rgbOf);
const SHELL = rgbOf('#ffe3d6');

const PAINT = `
vec4 flood(vec4 color, Place place) {
  vec2 at = place.point.xz;
  float wide = blots(4.3 * at + 1.0);
  float bank = 0.19 - 0.07 * wide + 0.004 * sin(27.0 * at.x + 31.0 * at.y + 9.0 * wide);
  float outside = EDGES ? max(place.toEdge - bank, 0.5 - place.onFloor) : 1.0;
  vec3 shade = mix(vec3(0.66, 0.68, 0.82), vec3(1.0), place.light);
  // Light thrown up by the water plays on the walls.
  vec2 wall = vec2(9.0 * (at.x + at.y), 16.8 * place.point.y);
  wall += vec2(1.2, 1.4) * sin(0.8 * place.time + vec2(0.55 * wall.y + 3.0 * at.x, 0.63 * wall.x));
  float gleam = ramp(0.44, 0.0, abs(sin(wall.x) + sin(wall.y))) * ramp(0.6, 0.3, abs(place.normal.y));
  if (MURALS && place.onWall > 0.0) {
    vec3 view = mix(${hex('#5cc4dc')}, ${hex('#d2fbf2')}, ramp(0.1, 1.9, place.upWall));
    view = mix(view, ${hex('#62b6d8')}, within(overHills(place, 0.6, 0.2, 2.6), 0.0, place));
    view = mix(view, ${hex('#4fa2cf')}, within(overHills(place, 0.33, 0.12, 4.1), 0.0, place));
    color = mural(color, view, place);
  }
  if (SIDES) color = coat(color, ${hex('#e2fffb')}, shown(0.07 + 0.15 * place.onWall, 0.12) * gleam);
  if (!GROUND) return color;
  if (MURALS) color = coat(color, ${hex('#8fdde0')} * shade, 0.5 * place.onFloor);
  // Rock pools lie on the open floor, with ripples that run out to their rims. They are small and pale, unlike water that harms.
  float pool = max(0.25 * (0.6 - wide), max(0.03 - outside, 0.5 - place.onFloor));
  float ripple = abs(fract(22.0 * pool - 0.3 * place.time) - 0.5);
  float ring = ramp(0.07, 0.02, ripple) * clamp(-7.0 * pool, 0.0, 0.5);
  vec3 puddle = mix(${hex('#b4f0ea')}, ${hex('#84dbe8')}, within(pool, -0.04, place));
  puddle = mix(puddle, vec3(1.0), max(ring, 0.8 * (1.0 - within(pool, -0.007, place))));
  color = coat(color, puddle * shade, shown(0.8, 0.3) * within(pool, 0.0, place));
  if (!EDGES) return color;
  vec3 sand = mix(${hex('#ffe7a8')}, ${hex('#f6d28a')}, ramp(0.3, 0.6, sin(130.0 * outside)));
  // The tide has left a wet shine along the rims of furniture.
  float wet = ramp(0.11, 0.02, place.toEdge) * ramp(0.6, 0.85, place.normal.y) * (1.0 - place.onFloor);
  color = coat(color, ${hex('#dffcf4')}, 0.55 * wet);
  return coat(color, sand * shade, within(outside, 0.0, place));
}
`;

function weed(sprigs: Sprigs, height: number, random: Random): void {
  for (let frond = 0; frond < 3; frond++) {
    const [yaw, tall] = [360 * random(), height * randomBetween(random, 0.55, 1)];
    sprigs.blade(turnByYaw([0, tall, 0.25 * tall], yaw), 0.16 * height, yaw, WEED.root, WEED.tip);
  }
}

function coral(sprigs: Sprigs, height: number, random: Random): void {
  const color = randomItem(random, CORALS);
  for (let tube = 0; tube < 3; tube++) {
    const [tall, radius] = [height * (1 - 0.25 * tube), 0.17 * height];
    const rings: Ring[] = [
      [0.55 * radius, -0.01, color],
      [radius, tall, mixColors(color, COLORS.cream, 0.45)],
      [0, 0.85 * tall, mixColors(color, COLORS.ink, 0.5)],
    ];
    sprigs.turned(turnByYaw([1.15 * radius, 0, 0], 120 * tube), rings, 6);
  }
}

function flotsam(sprigs: Sprigs, size: number, random: Random): void {
  const [above, yaw]: [Vec3, number] = [[0, 0.008, 0], 360 * random()];
  if (random() < 0.55) sprigs.rosette(above, [size, 0.42 * size], 5, yaw, 0.1, [COLORS.sun, COLORS.coral]);
  else {
    const rings: Ring[] = [
      [0.6 * size, -0.004, CORALS[0]],
      [0.45 * size, 0.4 * size, SHELL],
      [0, 0.7 * size, COLORS.cream],
    ];
    sprigs.turned([0, 0, 0], rings, 6);
  }
}

/** The sea has been in: sand banks up along real edges, with weed, coral and starfish. The water is `water.ts`. */
export const dress: MakeDressing = () => ({
  paint: PAINT,
  outdoors: {
    sky: [rgbOf('#c9f7ee'), rgbOf('#2f9fd6')],
    board: rgbOf('#fbe2a4'),
    clouds: rgbOf('#e9fbff'),
  },
  motes: {
    colors: [rgbOf('#d5fbff'), rgbOf('#9fe8ff')],
    perM2: 4,
    acrossM: 0.012,
    riseMPerS: 0.1,
    wanderM: 0.04,
    heightM: 1.2,
    twinkle: 0.2,
  },
  grow(sprigs, { at, outward, isOnFloor }, random) {
    const size = randomBetween(random, 0.6, 1) * (isOnFloor ? 1 : 0.42);
    const root = addScaled(at, outward, -randomBetween(random, 0.03, 0.09) * size);
    const chance = random() * (isOnFloor ? 1 : 1.7);
    if (chance < 0.34) weed(sprigs.plant(root, 1), 0.21 * size, random);
    else if (chance < 0.43) coral(sprigs.plant(root, 0.15), 0.11 * size, random);
    else if (chance < 0.54)
      flotsam(sprigs.plant(addScaled(root, outward, -0.07 * size)), 0.018 + 0.025 * size, random);
  },
});
