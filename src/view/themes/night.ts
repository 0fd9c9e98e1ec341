import { turnByYaw } from '../../math/pose';
import { randomBetween, randomItem, type Random } from '../../math/random';
import { addScaled, type Vec3 } from '../../math/vector';
import { setUniform } from '../draw/material';
import { COLORS, mixColors, rgbOf, type Rgb } from '../palette';
import type { MakeDressing } from './dressing';
import { hex } from './paint';
import type { Ring, Sprigs } from './sprigs';

const LANTERN = { reachM: 1.05, aboveFeetM: 0.22, flicker: 0.025 };
const GLOWS = ['#6ff5e0', '#7cc8ff', '#ff9be0'].map(rgbOf);
const FERN = { root: rgbOf('#1d2a5e'), tip: rgbOf('#3f9fa8') };

/** `lantern` is the light's place and its reach. */
const PAINT = `
uniform vec4 lantern;
vec4 night(vec4 color, Place place) {
  vec3 toLight = lantern.xyz - place.point;
  float away = length(toLight * vec3(1.0, 0.85, 1.0)) / lantern.w;
  // The light falls off in soft bands, as in a picture book.
  float lit = 0.4 * ramp(1.05, 0.85, away) + 0.35 * ramp(0.75, 0.6, away) + 0.25 * ramp(0.55, 0.2, away);
  lit *= ramp(-0.7, 0.1, dot(place.normal, toLight) / (away + 1e-4));
  // The moon picks out tops, so that the way can be read beyond the lantern.
  float moon = GROUND ? (0.4 + 0.6 * place.open) * ramp(0.3, 0.9, place.normal.y) * (1.0 - 0.62 * place.onFloor) : 0.0;
#ifdef DOLLS_HOUSE
  float grey = dot(color.rgb, vec3(0.3, 0.5, 0.2));
  vec3 dark = mix(color.rgb, vec3(0.45 * color.a + 0.5 * grey), 0.6) * mix(vec3(0.4, 0.36, 0.72), vec3(0.7, 0.8, 1.2), moon);
  if (MURALS && place.onWall > 0.0) {
    vec3 view = mix(${hex('#6a4fb0')}, ${hex('#1f1d5e')}, ramp(0.4, 1.7, place.upWall));
    view = mix(view, ${hex('#3a3388')}, within(overHills(place, 0.72, 0.2, 1.7), 0.0, place));
    view = mix(view, ${hex('#28276b')}, within(overHills(place, 0.4, 0.14, 2.9), 0.0, place));
    dark = mix(dark, view * (0.4 + 0.7 * grey), place.onWall);
  }
  // Half way to the lantern's yellow, blue would turn grey, so the light's rim is rosy.
  dark += vec3(0.5, 0.1, 0.12) * lit * color.a;
  color.rgb = min(mix(dark, mix(color.rgb, vec3(grey), 0.3) * vec3(1.2, 0.98, 0.66) + vec3(0.08, 0.05, 0.0) * color.a, lit), color.a);
#else
  color = coat(color, mix(${hex('#0d0b33')}, ${hex('#2b3a8f')}, moon), mix(0.6, 0.48, place.onFloor) * (1.0 - lit));
  color = coat(color, ${hex('#ffc266')}, 0.3 * lit);
#endif
  // Every real edge glows, so the dark hides none of them.
  float glow = ramp(0.13, 0.02, place.toEdge) * ramp(0.0, 0.6, place.normal.y);
  if (EDGES) color = coat(color, ${hex('#62e6e0')}, shown(0.36, 0.5) * glow * glow * (1.0 - 0.7 * lit));
  if (!SIDES) return color;
  bool isOverhead = place.normal.y < -0.7;
  vec2 star = dots(5.0 * (isOverhead ? place.point.xz : vec2(place.point.x + place.point.z, place.point.y)));
  float size = (0.003 + 0.005 * star.y) * (0.8 + 0.2 * sin(2.0 * place.time + 80.0 * star.y));
  float isSky = step(place.normal.y, 0.2) * ramp(0.3, 0.38, place.toEdge) * step(0.45, star.y);
  if (MURALS) isSky *= 1.0 - place.onWall * step(overHills(place, 0.72, 0.2, 1.7), 0.0);
  return coat(color, ${hex('#fff3c4')}, isSky * (1.0 - lit) * within(0.2 * star.x, size, place));
}
`;

function toadstool(sprigs: Sprigs, base: Vec3, height: number, glow: Rgb): void {
  const stalk: Ring[] = [
    [0.13 * height, -0.01, COLORS.grape],
    [0.09 * height, 0.7 * height, COLORS.cream],
  ];
  const cap: Ring[] = [
    [0.46 * height, 0.62 * height, mixColors(glow, COLORS.grape, 0.3)],
    [0.33 * height, 0.9 * height, glow],
    [0, height, mixColors(glow, COLORS.cream, 0.8)],
  ];
  sprigs.turned(base, stalk, 3, 1).turned(base, cap, 7, 1);
}

function fern(sprigs: Sprigs, height: number, random: Random): void {
  const first = 360 * random();
  for (let yaw = first; yaw < first + 360; yaw += 120)
    sprigs.blade(turnByYaw([0, height, 0.6 * height], yaw), 0.2 * height, yaw, FERN.root, FERN.tip);
}

/** The room goes dark but for the hero's lantern, and toadstools glow along its edges. */
export const dress: MakeDressing = () => {
  const lantern = [0, 0, 0, LANTERN.reachM];
  return {
    paint: PAINT,
    uniforms: { lantern },
    outdoors: {
      sky: [rgbOf('#4a3a8c'), rgbOf('#0e0c30')],
      board: rgbOf('#2c4f7c'),
      clouds: rgbOf('#5d58a8'),
    },
    motes: {
      colors: [rgbOf('#f3ff8a'), rgbOf('#ffe07a')],
      perM2: 5,
      acrossM: 0.013,
      riseMPerS: 0.03,
      wanderM: 0.22,
      heightM: 1.3,
      twinkle: 0.9,
    },
    grow(sprigs, { at, outward, isOnFloor }, random) {
      const height = randomBetween(random, 0.55, 1) * (isOnFloor ? 0.1 : 0.045);
      const root = addScaled(at, outward, -0.4 * height);
      const chance = random();
      if (chance > 0.5) return;
      if (chance > 0.15) return fern(sprigs.plant(root, 1), height, random);
      const glow = randomItem(random, GLOWS);
      toadstool(sprigs.plant(root, 0.15), [0, 0, 0], height, glow);
      if (chance < 0.06)
        toadstool(sprigs, turnByYaw([0.55 * height, 0, 0], 360 * random()), 0.55 * height, glow);
    },
    draw({ feet, time }, setting) {
      if (!setting) return;
      const flicker = LANTERN.flicker * Math.sin(5 * time) * Math.sin(1.7 * time);
      setUniform(lantern, feet ?? setting.course.start, LANTERN.reachM * (1 + flicker));
      lantern[1] += LANTERN.aboveFeetM;
    },
  };
};
