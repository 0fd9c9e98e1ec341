import { KERB_M, MOST_WALLS } from '../modelling/walls';

/**
 * `cut.x` is the height above which the house is cut away, and `cut.y` is its floor's. `nearSideX` and `nearSideZ`
 * give the heights that it slopes down to along the two sides nearest the eye, but only walls go below `cut.z`.
 * `cut.w` is the radius cleared round the eye. `peephole` is the hero's middle, and the radius of the hole through
 * whatever hides it. `toCut` gives the distance to the nearest cut, which is negative in what is cut away. `wall` is 1
 * and the height that it stands to for a wall, and 0 for anything else. `glassBeforeHero` is the share of glass that is drawn,
 * which is small where it would veil the hero.
 */
export const CUTAWAY = `
uniform vec4 cut;
uniform vec4 peephole;
uniform vec4 nearSideX;
uniform vec4 nearSideZ;
float nearSideHeight(vec3 point) { return min(dot(nearSideX, vec4(point, 1.0)), dot(nearSideZ, vec4(point, 1.0))); }
float toCut(vec3 point, vec3 eye, vec2 wall) {
  float lowered = max((wall.x > 0.5 ? cut.y + ${KERB_M} : cut.z) - point.y, 0.45 * (nearSideHeight(point) - point.y));
  if (wall.x > 0.5) lowered = min(lowered, wall.y - point.y);
  float gap = min(min(cut.x - point.y, lowered), 5.0 * (distance(point, eye) - cut.w));
  if (peephole.w == 0.0) return gap;
  vec3 sight = eye - peephole.xyz;
  vec3 offset = point - peephole.xyz;
  float along = clamp(dot(offset, sight) / dot(sight, sight), 0.0, 1.0);
  float outside = length(offset - along * sight) - peephole.w * (1.0 - 0.55 * along);
  return min(gap, 3.0 * max(outside, max(-0.06 - offset.y, 0.04 - along)));
}
float glassBeforeHero(vec3 point, vec3 eye) {
  vec3 sight = eye - peephole.xyz;
  vec3 offset = point - peephole.xyz;
  float along = dot(offset, sight) / (dot(sight, sight) + 1e-6);
  float before = smoothstep(0.0, 0.02, along) * smoothstep(-0.1, -0.04, offset.y);
  return 1.0 - 0.85 * before * (1.0 - smoothstep(0.15, 0.45, length(offset - along * sight) / max(1.0 - along, 0.1)));
}
`;

/** For a vertex shader: the `wall` that `toCut` takes, from a vertex's parts. */
export const WALL_OF_VERTEX = `
attribute vec4 parts;
uniform vec4 wallHeights[${(MOST_WALLS + 1) / 4}];
vec2 wallOfVertex() {
  int number = int(255.0 * parts.x + 0.5);
  return vec2(number > 0, wallHeights[number / 4][number % 4]);
}
`;
