import { EDGE_REACH_M } from '../modelling/light';
import { glslColor, rgbOf } from '../palette';

/**
 * The most of passthrough that paint may cover, so that a player still sees what lies on the real floor and
 * furniture. Round their own feet the floor is left almost clear.
 */
export const MOST_COVER = { floor: 0.5, elsewhere: 0.78, atFeet: 0.15 };
export const CLEAR_ROUND_FEET_M = 0.5;

/** A colour such as `#ffcc00` as a GLSL constant. */
export const hex = (color: string): string => glslColor(rgbOf(color));

/**
 * What every dressing paints with. `spread` is the point from which the theme spreads, and how far it has come.
 * `shown(house, real)` gives the first number in the doll's house, and the second over passthrough.
 *
 * Paint that only some of the room can wear goes in `if (SIDES)`, `if (GROUND)`, `if (EDGES)` or `if (MURALS)`. These are
 * constants, so a zone's shader leaves the rest out. `EDGES` is every top, and the floor within `FRINGE_M` of an edge.
 */
const TOOLS = `
uniform vec4 spread;
#if defined(ZONE_SIDES)
const bool SIDES = true, GROUND = false, EDGES = false;
#elif defined(ZONE_EDGES)
const bool SIDES = false, GROUND = true, EDGES = true;
#elif defined(ZONE_OPEN)
const bool SIDES = false, GROUND = true, EDGES = false;
#else
const bool SIDES = true, GROUND = true, EDGES = true;
#endif
struct Place {
  vec3 point;
  vec3 normal;
  // 1 on a floor, and 0 on furniture and walls.
  float onFloor;
  // 1 on a wall of the clay model, which a theme may paint a view on, and the metres above its foot.
  float onWall;
  float upWall;
  vec3 eye;
  // Metres to the nearest real edge.
  float toEdge;
  // How much of the sky is open above it, and how brightly it is lit, both 0 to 1.
  float open;
  float light;
  // The pixels that a metre takes, by which outlines are smoothed.
  float pixelsPerM;
  float time;
};
#ifdef DOLLS_HOUSE
const bool MURALS = true;
#define shown(house, real) (house)
#else
const bool MURALS = false;
#define shown(house, real) (real)
#endif
vec4 coat(vec4 under, vec3 paint, float cover) { return under + (vec4(paint, 1.0) - under) * cover; }
float within(float metres, float limit, Place place) { return clamp(0.5 + (limit - metres) * place.pixelsPerM, 0.0, 1.0); }
// Rounded blots from -1 to 1, about six units apart.
float blots(vec2 at) {
  vec2 bent = at + 0.9 * sin(0.63 * at.yx + vec2(1.3, 4.1));
  return 0.5 * (sin(bent.x) + sin(1.17 * bent.y));
}
// Like blots, at half the cost. Larger blots bend it, and so hide its grid.
float grain(vec2 at, float bend) {
  return 0.5 * (sin(at.x + 0.5 * at.y + 3.0 * bend) + sin(1.17 * at.y - 0.4 * at.x - 2.0 * bend));
}
// How far above a skyline a point of a wall is, in metres. The skyline rolls about a height, by a swell either way.
float overHills(Place place, float height, float swell, float perM) {
  vec2 at = perM * place.point.xz + 9.0 * height;
  return place.upWall - height - swell * (0.6 * sin(at.x + 0.6 * at.y) + 0.4 * sin(1.9 * at.y - 1.2 * at.x));
}
// A view keeps the wall's own light and shade, and leaves its skirting board bare.
vec4 mural(vec4 wall, vec3 view, Place place) {
  float shade = min(1.0, 0.4 + 0.7 * dot(wall.rgb, vec3(0.3, 0.5, 0.2)));
  return coat(wall, vec3(shade, shade, sqrt(shade)) * view, 0.85 * place.onWall * within(0.1, place.upWall, place));
}
// One dot in each unit square: the distance to it, and a random number of its own.
vec2 dots(vec2 at) {
  vec3 seed = fract(floor(at).xyx * vec3(0.1031, 0.1130, 0.0973));
  seed += dot(seed, seed.yzx + 33.33);
  seed = fract((seed.xxy + seed.yzz) * seed.zyx);
  return vec2(distance(fract(at), 0.25 + 0.5 * seed.xy), seed.z);
}
`;

export interface Paint {
  name: string;
  glsl: string;
  /** A theme spreads out from the start. Ice and water matter to play, so they show at once. */
  spreads: boolean;
}

/**
 * GLSL for `dress`, which lays the paints over the room in order. `part` is a place's `onFloor`, `onWall` and `upWall`,
 * and `baked` is a cell of the light's volume.
 */
export function dressWith(paints: Paint[]): string {
  const coats = paints.map(({ name, spreads }) =>
    spreads
      ? `color = mix(color, ${name}(color, place), reached);`
      : `#ifndef THEME_ALONE\ncolor = ${name}(color, place);\n#endif`,
  );
  return `${TOOLS}${paints.map(({ glsl }) => glsl).join('')}
vec4 dress(vec4 color, vec3 point, vec3 normal, vec3 part, vec4 baked, vec3 eye, float time) {
  float open = ramp(0.3, 0.85, baked.g);
  float light = 0.5 * open + 0.5 * ramp(0.17, 0.78, baked.r);
  vec3 pixel = fwidth(point);
  float pixelsPerM = 1.67 * inversesqrt(dot(pixel, pixel) + 1e-10);
  float onFloor = !GROUND ? 0.0 : EDGES ? part.x : 1.0;
  Place place = Place(point, normal, onFloor, part.y, part.z, eye, ${EDGE_REACH_M} * (1.0 - baked.b), open, light, pixelsPerM, time);
#ifdef ZONE
  vec2 away = vAway;
#else
  vec2 away = vec2(spread.w - distance(point, spread.xyz), distance(point.xz, eye.xz));
#endif
  float reached = clamp(4.0 * away.x, 0.0, 1.0);
${coats.join('\n')}
#ifndef DOLLS_HOUSE
  float most = ${MOST_COVER.elsewhere};
  if (GROUND) {
    float clear = ramp(${CLEAR_ROUND_FEET_M}, ${2 * CLEAR_ROUND_FEET_M}.0, away.y);
    most += onFloor * (${MOST_COVER.atFeet} + (${MOST_COVER.floor} - ${MOST_COVER.atFeet}) * clear - most);
  }
  color *= most / max(most, color.a);
#endif
  return color;
}
`;
}
