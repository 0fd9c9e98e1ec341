/**
 * `cut.x` is the height above which the house is cut away, and `cut.y` is its floor's. `nearSideX` and `nearSideZ` give the
 * heights that it slopes down to along the two sides nearest the eye, but only walls go below `cut.z`.
 * `cut.w` is the radius cleared round the eye. `peephole` is the hero's middle, and the radius of the hole through whatever hides it.
 * Gives the distance to the nearest cut, which is negative in what is cut away.
 */
export const CUTAWAY = `
uniform vec4 cut;
uniform vec4 peephole;
uniform vec4 nearSideX;
uniform vec4 nearSideZ;
float toCut(vec3 point, vec3 eye, float wall) {
  float slope = min(dot(nearSideX, vec4(point, 1.0)), dot(nearSideZ, vec4(point, 1.0))) - point.y;
  float lowest = mix(cut.z, cut.y + 0.08, smoothstep(0.1, 0.3, wall));
  float gap = min(cut.x - point.y, max(lowest - point.y, 0.45 * slope));
  gap = min(gap, 5.0 * (distance(point, eye) - cut.w));
  if (peephole.w == 0.0) return gap;
  vec3 sight = eye - peephole.xyz;
  vec3 offset = point - peephole.xyz;
  float along = clamp(dot(offset, sight) / dot(sight, sight), 0.0, 1.0);
  float outside = length(offset - along * sight) - peephole.w * (1.0 - 0.55 * along);
  return min(gap, 3.0 * max(outside, max(-0.06 - offset.y, 0.04 - along)));
}
`;
