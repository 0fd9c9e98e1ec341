import type { Course } from '../../game/course';
import { floodLevel } from '../../game/flood';
import { PROJECT } from '../draw/glsl';
import { approach, RADIANS } from '../draw/ease';
import { createMesh, type Geometry } from '../draw/layer';
import { createMaterial, setUniform, type Shader } from '../draw/material';
import type { Frame } from '../frame';
import { BOARD } from '../room/backdrop';
import { IN_OPENING } from '../room/openings';
import type { MakeDressing } from './dressing';
import { CLEAR_ROUND_FEET_M, hex } from './paint';

/** The water drains, or comes to a new act's height, this quickly. While it rises it is exact. */
const DRAIN_LAG_S = 0.2;
const CORNER_STEPS = 6;

/** `tide` is the water's height, the height that it will reach, the time, and 1 while there is any. */
const PAINT = `
uniform vec4 tide;
vec4 water(vec4 color, Place place) {
  vec3 point = place.point;
  float along = point.x + point.z;
  float above = tide.w > 0.0 ? point.y - tide.x : 1.0;
  float upright = ramp(0.85, 0.6, place.normal.y);
  // A dashed line shows how high it will come.
  float dash = within(abs(point.y - tide.y), 0.007, place) * step(0.4, fract(9.0 * (point.x + 0.41 * point.z)));
  if (SIDES) color = coat(color, ${hex('#1c8fe0')}, 0.9 * dash * upright * step(0.02, above) * tide.w);
  float under = within(above, 0.0, place);
  color = coat(color, ${hex('#1478c8')}, under * shown(0.3 + 0.3 * min(1.0, -2.0 * above), 0.14));
  float caustic = abs(blots(19.0 * (point.xz + 0.5 * point.y) + 0.9 * sin(place.time + 7.0 * point.zx)));
  color = coat(color, ${hex('#c9fbff')}, under * shown(0.3, 0.16) * ramp(0.16, 0.02, caustic));
  float foam = within(abs(above - 0.004), 0.011 + 0.005 * sin(38.0 * along + 3.0 * place.time), place);
  return SIDES || EDGES ? coat(color, vec3(1.0), foam * upright) : color;
}
`;

/**
 * A pool with rounded corners. `position` is a corner's sign in X and Z and 1 on the surface, and `round` is the way out
 * from that corner. `pool` is its middle and bottom, and 1 in a headset; `poolSize` is half its sides and its turn.
 */
const SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
attribute vec3 rounding;
uniform vec4 pool;
uniform vec4 poolSize;
uniform vec4 tide;
varying vec3 vPoint;
varying vec3 vEye;
varying float vSide;
void main() {
  vec2 at = position.xz * (poolSize.xy - ${BOARD.cornerM}) + rounding.xy * ${BOARD.cornerM};
  vPoint = pool.xyz + vec3(dot(at, poolSize.zw), 0.0, at.y * poolSize.z - at.x * poolSize.w);
  // A headset draws no sides.
  vPoint.y = mix(pool.y, tide.x, max(position.y, pool.w));
  vEye = eyeInRoom();
  vSide = rounding.z;
  gl_Position = project(vPoint);
}`,
  fragment: `${IN_OPENING}
uniform vec4 pool;
uniform vec4 tide;
uniform vec4 heroGround;
varying vec3 vPoint;
varying vec3 vEye;
varying float vSide;
void main() {
  vec2 at = 13.0 * vPoint.xz + 1.2 * sin(5.0 * vPoint.zx + tide.z * vec2(0.9, -0.7));
  float swell = sin(at.x + 0.6 * tide.z) + sin(1.2 * at.y);
  float edge = fwidth(swell) + 0.02;
  float crest = (1.0 - smoothstep(0.0, edge, abs(swell - 0.9) - 0.05)) * smoothstep(-0.2, 0.5, sin(0.6 * at.x - 0.4 * at.y));
  vec3 color = mix(${hex('#25b4ee')}, ${hex('#5fd8f2')}, smoothstep(-edge, edge, swell - 0.2));
  float fromHero = distance(vPoint.xz, heroGround.xz);
  float wades = step(0.0, heroGround.w) * step(heroGround.y + heroGround.w, tide.x);
  crest = max(crest, wades * (1.0 - smoothstep(0.06, 0.2, fromHero)) * smoothstep(0.3, 0.7, sin(110.0 * fromHero - 7.0 * tide.z)));
  if (vSide > 0.5) {
    crest = (1.0 - smoothstep(0.016, 0.022, tide.x - vPoint.y));
    color = ${hex('#1d9be6')};
  }
  float cover = mix(0.46, 0.8, crest);
  // Over passthrough it is thin, and thinner still round the player's own feet and near their eyes.
  float clear = smoothstep(${CLEAR_ROUND_FEET_M}, ${2 * CLEAR_ROUND_FEET_M}.0, distance(vPoint.xz, vEye.xz));
  if (pool.w > 0.0) cover *= mix(0.15, 0.5, clear) * smoothstep(0.05, 0.3, vEye.y - tide.x);
  gl_FragColor = vec4(mix(color, vec3(1.0), crest), 1.0) * (isInOpening(vPoint) ? 0.0 : cover);
}`,
};

function poolGeometry(): Geometry {
  const count = 4 * (CORNER_STEPS + 1);
  const [positions, roundings, indices]: number[][] = [[], [], []];
  for (let at = 0; at < count; at++) {
    const corner = Math.floor(at / (CORNER_STEPS + 1));
    const angle = 90 * RADIANS * (corner + (at % (CORNER_STEPS + 1)) / CORNER_STEPS);
    const [x, z] = [corner % 3 === 0 ? 1 : -1, corner < 2 ? -1 : 1];
    // One vertex for the surface, then the top and the bottom of the side.
    positions.push(x, 1, z, x, 1, z, x, 0, z);
    for (const side of [0, 1, 1]) roundings.push(Math.cos(angle), -Math.sin(angle), side);
    const [here, next] = [3 * at, 3 * ((at + 1) % count)];
    if (at > 0 && next > 0) indices.push(0, here, next);
    indices.push(here + 1, here + 2, next + 2, here + 1, next + 2, next + 1);
  }
  return {
    attributes: { position: [new Float32Array(positions), 3], rounding: [new Float32Array(roundings), 3] },
    indices: new Uint16Array(indices),
  };
}

/** With no game, as in the lobby, the water stands where the first act's begins. */
function heightOf(course: Course, { current, previous = current, blend = 1 }: Frame): number | null {
  if (!current || !previous) return course.acts?.[0]?.flood?.fromY ?? null;
  const height = floodLevel(course, current);
  const before = previous.floodSince === current.floodSince ? floodLevel(course, previous) : null;
  return height === null || before === null ? height : before + (height - before) * blend;
}

/** An act's rising water: its surface, and the line that it draws round everything real. */
export const dress: MakeDressing = (root, shared) => {
  const uniforms = { tide: [0, 0, 0, 0], pool: [0, 0, 0, 0], poolSize: [0, 0, 1, 0] };
  const material = createMaterial(root.getScene(), SHADER, {
    uniforms: { ...shared, ...uniforms },
    blended: true,
  });
  const mesh = createMesh(root, 'water', material, poolGeometry());
  mesh.isVisible = false;
  return {
    paint: PAINT,
    uniforms,
    isIdle: () => !mesh.isVisible,
    draw({ frame, time, elapsedS }, setting) {
      const { tide, pool, poolSize } = uniforms;
      const wasWet = mesh.isVisible;
      mesh.isVisible = false;
      tide[3] = 0;
      if (!setting) return;
      const { course, model, isHeadset } = setting;
      const { center, size, yaw } = model.box;
      const bottom = center[1] - size[1] / 2 - BOARD.belowM;
      const height = heightOf(course, frame);
      const wanted = height ?? bottom;
      tide[0] =
        wasWet && tide[0] > wanted ? tide[0] + (wanted - tide[0]) * approach(elapsedS, DRAIN_LAG_S) : wanted;
      if (height === null && tide[0] < bottom + BOARD.belowM) return;
      tide[1] = course.acts?.[frame.current?.act ?? 0]?.flood?.toY ?? bottom;
      tide[2] = time;
      tide[3] = 1;
      setUniform(pool, center, Number(isHeadset));
      pool[1] = bottom;
      poolSize[0] = size[0] / 2 + BOARD.marginM;
      poolSize[1] = size[2] / 2 + BOARD.marginM;
      poolSize[2] = Math.cos(yaw * RADIANS);
      poolSize[3] = Math.sin(yaw * RADIANS);
      mesh.isVisible = true;
    },
  };
};
