import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import { DynamicTexture } from '@babylonjs/core/Materials/Textures/dynamicTexture';
import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Scene } from '@babylonjs/core/scene';
import { invertPose, multiplyRotations, rotate, type Pose } from '../../math/pose';
import { addScaled, dot, normalize, subtract, type Vec3 } from '../../math/vector';
import { COLORS, glslColor } from '../palette';
import { directionOf, spotsOfStops, spotToFace, turnTowards, type Spot } from './globe-layout';
import { MAP, paintMap } from './globe-map';
import type { GlobeChoice } from './menu';
import { drawAsOverlay, OVERLAY_ORDER } from './overlay';
import type { Ray } from './sheet';

const MERIDIANS = 64;
const PARALLELS = 32;
const TURN_PER_S = 7;

const vertexSource = `
attribute vec3 position;
attribute vec2 uv;
uniform mat4 world, view, viewProjection;
varying vec3 onGlobe, facing, toEye;
varying vec2 onMap;
void main() {
  vec4 place = world * vec4(position, 1.0);
  onGlobe = position;
  onMap = uv;
  facing = mat3(view) * mat3(world) * position;
  toEye = -(view * place).xyz;
  gl_Position = viewProjection * place;
}`;

const fragmentSource = `
uniform sampler2D map;
uniform vec3 chosen;
uniform float pulse;
varying vec3 onGlobe, facing, toEye;
varying vec2 onMap;
void main() {
  vec3 color = texture2D(map, onMap).rgb;
  vec3 normal = normalize(facing);
  float front = dot(normal, normalize(toEye));
  float ring = abs(distance(normalize(onGlobe), chosen) - 0.175 - 0.008 * pulse);
  color = mix(vec3(1.0), color, smoothstep(0.02, 0.026, ring));
  color = mix(${glslColor(COLORS.coral)}, color, smoothstep(0.01, 0.016, ring));
  float light = smoothstep(-0.35, 0.75, dot(normal, vec3(-0.4, 0.5, 0.77)));
  color *= mix(vec3(0.55, 0.5, 0.85), vec3(1.0), light);
  color = mix(color, vec3(0.85, 0.95, 1.0), 0.7 * pow(1.0 - clamp(front, 0.0, 1.0), 3.0));
  gl_FragColor = vec4(color, 1.0) * smoothstep(0.0, 0.12, front);
}`;

function createSphere(scene: Scene): Mesh {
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
  const mesh = new Mesh('globe', scene);
  mesh.setVerticesData('position', positions);
  mesh.setVerticesData('uv', uvs);
  mesh.setIndices(indices);
  return mesh;
}

/** The toy planet on which levels are chosen. */
export class Globe {
  private readonly mesh: Mesh;
  private readonly material: ShaderMaterial;
  private readonly map: DynamicTexture;
  private readonly rotation = Quaternion.Identity();
  private painted = '';
  private spots: Spot[] = [];
  private ageS = 0;

  constructor(scene: Scene) {
    this.mesh = createSphere(scene);
    this.mesh.rotationQuaternion = this.rotation;
    this.map = new DynamicTexture('globe', MAP, scene, true);
    this.material = drawAsOverlay(this.mesh, OVERLAY_ORDER.globe, {
      vertexSource,
      fragmentSource,
      attributes: ['position', 'uv'],
      uniforms: ['world', 'view', 'viewProjection', 'chosen', 'pulse'],
      samplers: ['map'],
    }).setTexture('map', this.map);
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
    this.material.setVector3('chosen', Vector3.FromArray(directionOf(spot)));
    this.material.setFloat('pulse', Math.sin(4 * this.ageS));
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
