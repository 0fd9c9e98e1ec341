import { randomBetween, type Random } from '../../math/random';
import { addScaled, scale } from '../../math/vector';
import { rgbOf } from '../palette';
import type { MakeDressing } from './dressing';
import { hex } from './paint';
import type { Ring, Sprigs } from './sprigs';

const SNOW = { lit: rgbOf('#ffffff'), shaded: rgbOf('#e2eeff') };
const ICICLE = { root: rgbOf('#f4fcff'), tip: rgbOf('#7fd4ff') };
const FIR = rgbOf('#2f8f83');

const PAINT = `
vec4 frost(vec4 color, Place place) {
  vec2 at = place.point.xz;
  float wide = blots(4.5 * at);
  float fine = grain(32.0 * at, wide);
  color.rgb *= vec3(0.88, 0.95, 1.04);
  color = coat(color, ${hex('#bcd8ff')}, shown(0.16, 0.08));
  if (MURALS && place.onWall > 0.0) {
    vec3 view = mix(${hex('#ffe6f0')}, ${hex('#a9c4fa')}, ramp(0.7, 1.9, place.upWall));
    vec2 ridge = abs(fract(vec2(0.55, 1.3) * (at.x + 0.8 * at.y)) - 0.5);
    float overPeaks = place.upWall - 0.62 - 1.1 * ridge.x - 0.3 * ridge.y;
    vec3 peaks = mix(vec3(1.0), ${hex('#a9b8ee')}, within(place.upWall, 0.93 + 0.025 * sin(30.0 * (at.x + at.y)), place));
    view = mix(view, peaks, within(overPeaks, 0.0, place));
    view = mix(view, ${hex('#cfdcfb')}, within(overHills(place, 0.42, 0.12, 2.1), 0.0, place));
    color = mural(color, view, place);
  }
  if (!EDGES) return color;
  // Snow lies on whatever faces up, and laps a little way over its rim.
  float onTop = max(0.1 * (0.34 + 0.05 * fine - place.normal.y), place.onFloor - 0.5);
  // On the floor it drifts against walls and furniture, and none falls under a table.
  float drifted = min(place.toEdge - 0.2 - 0.08 * wide, shown(0.2 * (0.55 + 0.25 * wide - place.open), 1.0));
  float outside = min(onTop, max(drifted + 0.008 * fine, 0.5 - place.onFloor));
  float dunes = ramp(-0.9, 0.7, grain(vec2(4.0, 10.0) * at, 0.4 * wide));
  float bright = place.light * (0.84 + 0.14 * dunes) * min(1.0, 0.3 + 0.75 * place.normal.y);
  // The floor's snow is bluer, so that tops stand out from it.
  vec3 snow = mix(${hex('#9db4ee')}, vec3(1.0), min(1.0, bright + mix(0.06, shown(-0.3, 0.1), place.onFloor)));
  snow = mix(${hex('#b4cbf7')}, snow, within(outside, -0.008, place));
  vec2 glint = dots(16.0 * at);
  snow += 0.3 * step(0.75, glint.y) * within(glint.x / 16.0, 0.004 * sin(2.0 * place.time + 90.0 * glint.y), place);
  return coat(color, min(snow, 1.0), within(outside, 0.0, place));
}
`;

function heap(sprigs: Sprigs, radius: number, height: number): void {
  const rings: Ring[] = [
    [radius, -0.012, SNOW.shaded],
    [0.8 * radius, 0.5 * height, SNOW.shaded],
    [0.45 * radius, 0.87 * height, SNOW.lit],
    [0, height, SNOW.lit],
  ];
  sprigs.turned([0, 0, 0], rings, 10, 0.6);
}

function fir(sprigs: Sprigs, random: Random): void {
  const height = randomBetween(random, 0.13, 0.24);
  for (let tier = 0; tier < 3; tier++) {
    const radius = height * (0.3 - 0.07 * tier);
    const rings: Ring[] = [
      [radius, 0, FIR],
      [0.6 * radius, 0.17 * height, tier === 2 ? SNOW.lit : FIR],
      [0, 0.44 * height, SNOW.lit],
    ];
    sprigs.turned([0, height * (0.04 + 0.26 * tier), 0], rings, 6);
  }
}

/** Snow lies on real tops and drifts against real sides, and icicles hang from the rims. */
export const dress: MakeDressing = () => ({
  paint: PAINT,
  outdoors: {
    sky: [rgbOf('#f3e6ff'), rgbOf('#7c9fe8')],
    board: rgbOf('#eef4ff'),
    clouds: rgbOf('#f1f4ff'),
  },
  motes: {
    colors: [SNOW.lit],
    perM2: 18,
    acrossM: 0.012,
    riseMPerS: -0.2,
    wanderM: 0.07,
    heightM: 1.9,
    twinkle: 0,
  },
  grow(sprigs, { at, outward, kind, isOnFloor }, random) {
    sprigs.plant(at);
    if (kind === 'rim' && !isOnFloor) {
      const length = 0.035 + 0.12 * random() ** 2;
      const icicle: Ring[] = [
        [0, -length, ICICLE.tip],
        [0.006 + 0.06 * length, -0.008, ICICLE.root],
      ];
      sprigs.turned(scale(outward, 0.014), icicle, 4, 0.4);
    } else if (isOnFloor && random() < 0.04) fir(sprigs.plant(addScaled(at, outward, -0.06), 0.1), random);
    else if (isOnFloor && kind === 'foot' && random() < 0.13) {
      const radius = randomBetween(random, 0.03, 0.065);
      heap(sprigs.plant(addScaled(at, outward, -radius)), radius, 0.7 * radius);
    }
  },
});
