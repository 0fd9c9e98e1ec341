import { turnByYaw } from '../../math/pose';
import { randomBetween, randomItem, type Random } from '../../math/random';
import { addScaled, type Vec3 } from '../../math/vector';
import { COLORS, mixColors, rgbOf } from '../palette';
import type { MakeDressing } from './dressing';
import { hex } from './paint';
import type { Sprigs } from './sprigs';

const GRASS = { root: rgbOf('#3d9c4f'), tip: rgbOf('#b5ec5e'), coolTip: rgbOf('#6fd66a') };
const PETALS = ['#ffffff', '#ffffff', '#ff8fb8', '#ffd84a', '#c3a6ff', '#ff7a66'].map(rgbOf);
/** Lower on a top, where it must not hide the hero's feet or the edge that it jumps from. */
const TALLEST_M = { floor: 0.12, top: 0.055 };

const PAINT = `
vec4 meadow(vec4 color, Place place) {
  if (!EDGES) return color;
  vec2 at = place.point.xz;
  float wide = blots(5.0 * at);
  float fine = grain(38.0 * at + 9.0 * place.point.y, wide);
  float reach = mix(0.062 + 0.025 * wide, shown(0.25 + 0.1 * wide, 0.17 + 0.06 * wide), place.onFloor) + 0.014 * fine;
  float clumps = shown(0.25 * (0.62 - blots(2.6 * at + 2.0)) + 0.012 * fine + 1.0 - place.onFloor, 1.0);
  float outside = max(min(place.toEdge - reach, clumps), 0.1 * (0.72 + 0.08 * fine - place.normal.y));
  // Turf is deep green on the floor and sunny on tops, so that heights can be told apart.
  vec3 turf = mix(${hex('#b4e86a')}, ${hex('#52bd68')}, place.onFloor);
  turf *= 1.0 + 0.06 * sin(5.0 * wide + 4.0 * at.x) + 0.02 * fine;
  turf = mix(turf * vec3(0.8, 0.88, 0.86), turf, within(outside, -0.012, place));
  vec2 daisy = dots(12.0 * at);
  float size = step(0.8, daisy.y) * within(outside, -0.03, place);
  turf = mix(turf, vec3(1.0, 0.99, 0.92), size * within(0.083 * daisy.x, 0.008, place));
  turf *= mix(vec3(0.6, 0.68, 0.74), vec3(1.0), place.light);
  if (MURALS && place.onWall > 0.0) {
    vec3 view = mix(${hex('#f4fbe4')}, ${hex('#a5dcff')}, ramp(0.6, 1.9, place.upWall));
    view = mix(view, ${hex('#b9e3c8')}, within(overHills(place, 0.85, 0.22, 1.5), 0.0, place));
    view = mix(view, ${hex('#a2db9c')}, within(overHills(place, 0.48, 0.16, 2.3), 0.0, place));
    color = mural(color, view, place);
  }
  return coat(color, turf, within(outside, 0.0, place));
}
`;

function tuft(sprigs: Sprigs, height: number, random: Random): void {
  const tip = mixColors(GRASS.tip, GRASS.coolTip, random());
  const first = 360 * random();
  for (let blade = 0; blade < 4; blade++) {
    const [yaw, tall] = [first + 97 * blade, height * randomBetween(random, 0.6, 1)];
    const end = turnByYaw([0, tall, tall * randomBetween(random, 0.25, 0.7)], yaw);
    sprigs.blade(end, 0.007 + 0.09 * height, yaw, GRASS.root, tip);
  }
}

function flower(sprigs: Sprigs, height: number, outward: Vec3, random: Random): void {
  const head = addScaled([0, height, 0], outward, -0.25 * height);
  const [radius, yaw, petal] = [0.011 + 0.13 * height, 360 * random(), randomItem(random, PETALS)];
  const heart = addScaled(head, [0, 1, 0], 0.002);
  sprigs
    .blade(head, 0.006, yaw, GRASS.root, GRASS.coolTip)
    .rosette(head, [0.45 * radius, radius, radius], 5, yaw, 0.4, [mixColors(petal, COLORS.sun, 0.3), petal])
    .rosette(heart, [0.36 * radius], 6, yaw, 0.4, [COLORS.sun, COLORS.tangerine]);
}

/** Ivy that trails from a rim. */
function trailer(sprigs: Sprigs, at: Vec3, outward: Vec3, random: Random): void {
  const leaves = Math.floor(randomBetween(random, 2, 6));
  for (let leaf = 0; leaf < leaves; leaf++) {
    const yaw = 360 * random();
    const center = addScaled(turnByYaw([0.008, -0.01 - 0.026 * leaf, 0], yaw), outward, 0.025);
    sprigs.plant(at, 0.4).rosette(center, [0.019, 0.013, 0.013], 2, yaw, 1.2, [GRASS.coolTip, GRASS.root]);
  }
}

/** Turf, grass and flowers creep in along every real edge. */
export const dress: MakeDressing = () => ({
  paint: PAINT,
  leavesSidesBare: true,
  outdoors: {
    sky: [rgbOf('#eafbd9'), rgbOf('#62c2ff')],
    board: rgbOf('#8fdc6a'),
    clouds: [1, 1, 1],
  },
  motes: {
    colors: [rgbOf('#ffd3e4'), rgbOf('#fffbe0')],
    perM2: 2.5,
    acrossM: 0.012,
    riseMPerS: -0.07,
    wanderM: 0.2,
    heightM: 1.6,
    twinkle: 0.4,
  },
  grow(sprigs, { at, outward, kind, isOnFloor }, random) {
    // Grass is lush in some stretches and short in others.
    const lush = 0.7 + 0.3 * Math.sin(7 * at[0] + 2 * Math.sin(5 * at[2]) + 4 * at[2]);
    const height = lush * (isOnFloor ? TALLEST_M.floor : TALLEST_M.top);
    const root = (inM: number): Vec3 => addScaled(at, outward, -inM * random());
    tuft(sprigs.plant(root(0.025), 1), height, random);
    if (isOnFloor && random() < 0.6) tuft(sprigs.plant(root(0.13), 1), 0.6 * height, random);
    if (random() < 0.17)
      flower(sprigs.plant(root(isOnFloor ? 0.1 : 0.03), 0.7), 1.1 * height, outward, random);
    if (kind === 'rim' && !isOnFloor && random() < 0.16) trailer(sprigs, at, outward, random);
  },
});
