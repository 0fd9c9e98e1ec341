import type { Rgb } from '../palette';

/** What another world looks like. */
export interface Scenery {
  zenith: Rgb;
  horizon: Rgb;
  /** The sun or the moon. */
  orb: Rgb;
  /** The three ranges of land, and the trees on the middle one. */
  far: Rgb;
  middle: Rgb;
  near: Rgb;
  trees: Rgb;
  /** `wintry` has pines, snow and northern lights; `sea` has waves and sails; `dark` has stars and fireflies. */
  climate: keyof typeof CLIMATES;
}

const CLIMATES = { mild: 0, wintry: 1, sea: 2, dark: 3 };
const PAINTS = ['zenith', 'horizon', 'orb', 'far', 'middle', 'near', 'trees'] as const;

export function writeScenery(uniform: number[], scenery: Scenery): void {
  PAINTS.forEach((name, at) => {
    for (let part = 0; part < 4; part++)
      uniform[4 * at + part] = scenery[name][part] ?? CLIMATES[scenery.climate];
  });
}

/**
 * A landscape cut out of flat sheets, like a stage set. Each stands at its own depth, so two eyes see it as deep.
 * Lengths are in heights of the doorway. A line of sight passes the doorway at `door`, with a `slope`, and
 * the sheets begin `depth` behind that.
 */
export const LANDSCAPE = `
uniform vec4 scenery[${PAINTS.length}];
${PAINTS.map((name, at) => `#define ${name.toUpperCase()}_PAINT scenery[${at}].rgb`).join('\n')}
float scatter(vec2 cell) { return fract(sin(dot(cell, vec2(12.9, 78.2))) * 437.5); }
float zigzag(float x) { return abs(fract(x) - 0.5) * 2.0; }
float inside(float gap, float pixel) { return clamp(0.5 - gap / pixel, 0.0, 1.0); }
vec2 onSheet(vec2 door, vec2 slope, float depth) { return (door + slope * depth) / (1.0 + 0.42 * depth); }
float specks(vec2 at, float size, float pixel) {
  float luck = scatter(floor(at));
  vec2 away = fract(at) - 0.5 - 0.6 * (vec2(luck, fract(luck * 7.0)) - 0.5);
  return inside(length(away) - size * (0.4 + 0.6 * fract(luck * 13.0)), pixel);
}
vec3 skyAt(vec2 at, vec2 cloud, float time, float pixel) {
  float climate = scenery[0].a;
  vec3 color = mix(HORIZON_PAINT, ZENITH_PAINT, smoothstep(-0.05, 0.5, at.y));
  if (climate == ${CLIMATES.wintry}.0) {
    float band = at.y - 0.3 - 0.05 * sin(5.0 * at.x + 0.4 * time) - 0.02 * sin(13.0 * at.x - 0.3 * time);
    color = mix(color, vec3(0.45, 1.0, 0.8), 0.7 * smoothstep(-0.02, 0.0, band) * (1.0 - smoothstep(0.0, 0.16, band)));
  }
  vec2 toOrb = vec2(mod(at.x + 1.15, 1.8) - 0.9, at.y - 0.27);
  float orb = length(toOrb) - 0.085;
  color = mix(color, ORB_PAINT, 0.45 * exp(-12.0 * max(orb, 0.0)));
  if (climate == ${CLIMATES.dark}.0) {
    orb = max(orb, 0.075 - length(toOrb - vec2(0.045, 0.025)));
    color += specks(11.0 * at, 0.07, 11.0 * pixel) * (0.6 + 0.4 * sin(2.0 * time + 40.0 * at.x));
  }
  color = mix(color, ORB_PAINT, inside(orb, pixel));
  cloud.x = 1.6 * cloud.x + 0.02 * time;
  cloud = vec2((fract(cloud.x) - 0.5) / 1.6, cloud.y - 0.13 - 0.24 * scatter(vec2(floor(cloud.x), 3.0)));
  float puffs = min(length(cloud) - 0.06, length(vec2(abs(cloud.x + 0.005) - 0.07, cloud.y + 0.012)) - 0.04);
  return mix(color, mix(HORIZON_PAINT, vec3(1.0), climate == ${CLIMATES.dark}.0 ? 0.15 : 0.92), inside(max(puffs, -0.03 - cloud.y), pixel));
}
float hillTop(float x) { return -0.07 + 0.045 * sin(5.5 * x + 1.0) + 0.02 * sin(12.0 * x); }
vec3 landscape(vec2 door, vec2 slope, float depth, float time) {
  float climate = scenery[0].a;
  bool isSea = climate == ${CLIMATES.sea}.0;
  bool isWintry = climate == ${CLIMATES.wintry}.0;
  vec2 at = onSheet(door, slope, depth + 9.0);
  float pixel = length(fwidth(at)) + 1e-5;
  vec3 color = skyAt(at, onSheet(door, slope, depth + 4.0), time, pixel);

  at = onSheet(door, slope, depth + 2.5);
  float peak = 0.17 * zigzag(1.7 * at.x + 0.2) + 0.06 * zigzag(4.3 * at.x) - 0.06;
  if (isSea) peak = 0.11 * sin(5.0 * at.x + 2.0) + 0.02 * sin(17.0 * at.x) - 0.05;
  float cap = isSea ? 0.0 : inside((isWintry ? 0.03 : 0.09) + 0.025 * zigzag(18.0 * at.x) - at.y, pixel);
  vec3 paint = mix(mix(HORIZON_PAINT, FAR_PAINT, smoothstep(-0.25, 0.05, at.y)), vec3(1.0), cap * (climate == ${CLIMATES.dark}.0 ? 0.3 : 0.9));
  color = mix(color, paint, inside(at.y - peak, 1.3 * pixel));

  at = onSheet(door, slope, depth + 1.0);
  float drift = isSea ? 0.012 * time : 0.0;
  float plot = floor(7.0 * (at.x + drift));
  float luck = scatter(vec2(plot, 1.0));
  float root = (plot + 0.5) / 7.0;
  vec2 tree = vec2(at.x + drift - root, at.y - (isSea ? -0.045 + 0.004 * sin(2.0 * time + plot) : hillTop(root)));
  float crown = length(tree - vec2(0.0, 0.055)) - 0.028 - 0.014 * luck;
  if (climate != ${CLIMATES.mild}.0) crown = max(0.016 - tree.y, abs(tree.x) - 0.34 * (0.08 + 0.06 * luck - tree.y) - (isSea ? 0.0 : 0.012 * fract(-32.0 * tree.y) - 0.006));
  float trunk = max(abs(tree.x) - (isSea ? 0.035 + tree.y : 0.005), max(tree.y - (isSea ? 0.011 : 0.03), -0.03 - tree.y));
  if (luck > (isSea ? 0.72 : 0.35)) {
    color = mix(color, isSea ? vec3(1.0, 0.42, 0.34) : vec3(0.45, 0.3, 0.28), inside(trunk, pixel));
    color = mix(color, TREES_PAINT * (tree.x > 0.0 ? 1.0 : 0.88), inside(crown, pixel));
  }
  float below = (isSea ? -0.05 : hillTop(at.x)) - at.y;
  color = mix(color, mix(MIDDLE_PAINT, HORIZON_PAINT, min(0.5, 1.3 * below)), inside(-below, pixel));

  for (float range = 0.0; range < 2.0; range++) {
    at = onSheet(door, slope, depth + 0.45 - 0.4 * range);
    float swell = isSea ? -0.03 * abs(sin(17.0 * at.x + (1.0 - 2.0 * range) * time)) : 0.04 * sin(6.5 * at.x + 4.0 + 2.5 * range);
    below = swell - 0.19 - 0.13 * range - at.y;
    paint = mix(MIDDLE_PAINT, NEAR_PAINT, 0.55 + 0.45 * range);
    paint = mix(paint, vec3(1.0), (isSea ? 0.85 : 0.2) * inside(below - 0.012, pixel));
    if (!isSea && !isWintry) paint = mix(paint, ORB_PAINT, specks(vec2(13.0, 19.0) * at, 0.1, 16.0 * pixel) * (climate == ${CLIMATES.dark}.0 ? 0.5 + 0.5 * sin(3.0 * time + 30.0 * at.x) : 1.0));
    color = mix(color, paint, inside(-below, pixel));
  }
  if (isWintry) color = mix(color, vec3(1.0), specks(9.0 * at + vec2(0.2 * sin(time), 0.5 * time), 0.06, 9.0 * pixel));
  return min(color, 1.0);
}
`;
