import { DynamicTexture } from '@babylonjs/core/Materials/Textures/dynamicTexture';
import { Quaternion } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { invertPose, multiplyRotations, rotate, type Pose } from '../../math/pose';
import { addScaled, dot, normalize, subtract, type Vec3 } from '../../math/vector';
import { LENS } from '../draw/glsl';
import { createMesh, type Geometry, type ShaderMesh } from '../draw/layer';
import { createMaterial, setUniform } from '../draw/material';
import { COLORS, glslColor } from '../palette';
import { directionOf, spotsOfStops, spotToFace, turnTowards, type Spot } from './globe-layout';
import { MAP, paintMap } from './globe-map';
import type { GlobeChoice } from './menu';
import type { Ray } from './sheet';

const MERIDIANS = 64;
const PARALLELS = 32;
const TURN_PER_S = 7;

const vertex = `${LENS}
attribute vec3 position;
attribute vec2 uv;
varying vec3 onGlobe, facing, toEye;
varying vec2 onMap;
void main() {
  // The globe is lit from the eye's upper left, so it needs the eye's own axes.
  vec3 back = -normalize(vec3(lens[0].w, lens[1].w, lens[2].w));
  vec3 up = normalize(cross(back, vec3(lens[0].x, lens[1].x, lens[2].x)));
  mat3 axes = mat3(cross(up, back), up, back);
  onGlobe = position;
  onMap = uv;
  facing = position * axes;
  toEye = (lens[4].xyz - position) * axes;
  gl_Position = project(position);
}`;

/** `chosen` is the direction of the chosen stop, and its ring's pulse from -1 to 1. */
const fragment = `
uniform sampler2D map;
uniform vec4 chosen;
varying vec3 onGlobe, facing, toEye;
varying vec2 onMap;
void main() {
  vec3 color = texture2D(map, onMap).rgb;
  vec3 normal = normalize(facing);
  float front = dot(normal, normalize(toEye));
  float ring = abs(distance(normalize(onGlobe), chosen.xyz) - 0.175 - 0.008 * chosen.w);
  color = mix(vec3(1.0), color, smoothstep(0.02, 0.026, ring));
  color = mix(${glslColor(COLORS.coral)}, color, smoothstep(0.01, 0.016, ring));
  float light = smoothstep(-0.35, 0.75, dot(normal, vec3(-0.4, 0.5, 0.77)));
  color *= mix(vec3(0.55, 0.5, 0.85), vec3(1.0), light);
  color = mix(color, vec3(0.85, 0.95, 1.0), 0.7 * pow(1.0 - clamp(front, 0.0, 1.0), 3.0));
  gl_FragColor = vec4(color, 1.0) * smoothstep(0.0, 0.12, front);
}`;

function sphere(): Geometry {
  const [positions, uvs, indices]: number[][] = [[], [], []];
  for (let row = 0; row <= PARALLELS; row++) {
    for (let column = 0; column <= MERIDIANS; column++) {
      const [u, v] = [column / MERIDIANS, row / PARALLELS];
      positions.push(...directionOf({ latitude: 180 * v - 90, longitude: 360 * u }));
      uvs.push(u, v);
      const [here, above] = [row, row + 1].map((at) => at * (MERIDIANS + 1) + column);
      if (row < PARALLELS && column < MERIDIANS)
        indices.push(here, here + 1, above + 1, here, above + 1, above);
    }
  }
  return {
    attributes: { position: [new Float32Array(positions), 3], uv: [new Float32Array(uvs), 2] },
    indices: new Uint16Array(indices),
  };
}

/** The toy planet on which levels are chosen. */
export class Globe {
  private readonly mesh: ShaderMesh;
  private readonly chosen = [0, 0, 0, 0];
  private readonly map: DynamicTexture;
  private readonly rotation = Quaternion.Identity();
  private painted = '';
  private spots: Spot[] = [];
  private ageS = 0;

  constructor(scene: Scene) {
    this.map = new DynamicTexture('globe', MAP, scene, true);
    const material = createMaterial(
      scene,
      { vertex, fragment },
      { uniforms: { chosen: this.chosen }, isOverlay: true },
    );
    this.mesh = createMesh(
      scene,
      'globe',
      material.followTexture('map', () => this.map),
      sphere(),
    );
    this.mesh.rotationQuaternion = this.rotation;
    this.hide();
  }

  hide(): void {
    this.mesh.setEnabled(false);
  }

  /** Turns the chosen stop's land towards the eye, with north at the top of its view. `seconds` is the frame's length; Infinity skips the animation. */
  show(choice: GlobeChoice, center: Vec3, radius: number, eye: Pose, seconds: number): void {
    this.paint(choice);
    const spot = this.spots[choice.chosen];
    const toEye = rotate(subtract(eye.position, center), invertPose(eye).rotation);
    const turn = turnTowards(spotToFace(choice.stops, this.spots, choice.chosen), toEye);
    const wanted = Quaternion.FromArray(multiplyRotations(eye.rotation, turn));
    Quaternion.SlerpToRef(this.rotation, wanted, 1 - Math.exp(-TURN_PER_S * seconds), this.rotation);
    if (Number.isFinite(seconds)) this.ageS += seconds;
    setUniform(this.chosen, directionOf(spot), Math.sin(4 * this.ageS));
    this.mesh.position.fromArray(center);
    this.mesh.scaling.setAll(radius);
    this.mesh.setEnabled(true);
  }

  /** The stop nearest to where a ray meets the globe. */
  hit({ from, direction }: Ray): { stop: number; distance: number } | null {
    if (!this.mesh.isEnabled()) return null;
    const toCenter = subtract(this.mesh.position.asArray(), from);
    const along = dot(toCenter, direction);
    const inside = this.mesh.scaling.x ** 2 - dot(toCenter, toCenter) + along ** 2;
    if (inside < 0 || along < 0) return null;
    const distance = along - Math.sqrt(inside);
    const outwards = normalize(subtract(addScaled([0, 0, 0], direction, distance), toCenter));
    const onGlobe = rotate(outwards, this.rotation.conjugate().asArray());
    const nearness = this.spots.map((spot) => dot(onGlobe, directionOf(spot)));
    return { stop: nearness.indexOf(Math.max(...nearness)), distance };
  }

  private paint({ lands, stops, pins = [] }: GlobeChoice): void {
    const looks = JSON.stringify([lands, stops, pins]);
    if (looks === this.painted) return;
    [this.painted, this.spots] = [looks, spotsOfStops(stops)];
    paintMap(this.map.getContext() as CanvasRenderingContext2D, lands, stops, pins);
    this.map.update();
  }
}
