import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { randomBetween, randomItem, seededRandom } from '../../math/random';
import { add, distance, type Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import { PROJECT } from '../draw/glsl';
import { createMesh } from '../draw/layer';
import { createMaterial, setUniform, type Shader, type Uniforms } from '../draw/material';
import type { FringeSpot } from '../modelling/fringe';
import { CUTAWAY } from '../room/cut-shader';
import { IN_OPENING } from '../room/openings';
import type { Dressing, Motes } from './dressing';
import { Sprigs } from './sprigs';

/** In a home with more edges than this allows, those nearest the course are dressed. */
export const MOST_SPRIG_TRIANGLES = 24_000;
const MOST_MOTES = 400;
/** The survey has one place for a person in each square of this side. */
const PLACE_M = 0.25;
/** Growing pauses after this many spots, so that no frame waits for it. */
const SPOTS_AT_A_TIME = 120;

/**
 * `position` is a thing's root, and `offset` a corner's place from there, with how far it bends. A mote bends by -1.
 * `drift` is the motes' rise, wander, height and twinkle. `breeze` is the time, and 1 in the doll's house.
 */
const SHADER: Shader = {
  vertex: `${PROJECT}${CUTAWAY}${IN_OPENING}
attribute vec3 position;
attribute vec4 offset;
attribute vec4 paint;
uniform vec4 spread;
uniform vec4 heroGround;
uniform vec4 drift;
uniform vec4 breeze;
varying vec3 vColor;
vec3 sprig(float size) {
  vec3 fromHero = position - heroGround.xyz;
  float trodden = heroGround.w < 0.0 ? 0.0 : 1.0 - smoothstep(0.04, 0.16, length(fromHero) + heroGround.w);
  float gust = sin(1.9 * breeze.x + 5.0 * position.x + 3.0 * position.z);
  vec2 lean = vec2(0.2, 0.12) * gust + 0.9 * trodden * normalize(fromHero.xz + 1e-4);
  return position + size * (offset.xyz + vec3(lean.x, -0.5 * trodden, lean.y) * offset.y * offset.w);
}
vec3 mote(float size, vec3 eye) {
  float phase = 60.0 * offset.z + breeze.x * (0.6 + 0.5 * offset.z);
  float risen = fract(17.0 * offset.z + breeze.x * drift.x * (0.7 + 0.6 * offset.z) / drift.z);
  vec3 center = position + vec3(drift.y * sin(phase), risen * drift.z, drift.y * cos(0.7 * phase));
  size *= min(1.0, 40.0 * risen * (1.0 - risen)) * (1.0 - drift.w * (0.5 + 0.5 * sin(3.0 * phase)));
  // Nothing flies into the player's face.
  size *= smoothstep(0.5, 1.0, distance(center, eye));
  vec3 toEye = normalize(eye - center);
  vec3 right = normalize(vec3(toEye.z + 1e-5, 0.0, -toEye.x));
  return center + size * (right * offset.x + cross(toEye, right) * offset.y);
}
void main() {
  vec3 eye = eyeInRoom();
  float left = 1.0 - clamp(1.5 * (spread.w - distance(position, spread.xyz)), 0.0, 1.0);
  float size = 1.0 - left * left * (3.0 * left - 2.0);
  if (breeze.y > 0.0) size *= clamp(30.0 * toCut(position, eye, vec2(0.0)), 0.0, 1.0);
  if (isInOpening(position)) size = 0.0;
  vColor = paint.rgb;
  gl_Position = project(offset.w < 0.0 ? mote(size, eye) : sprig(size));
}`,
  fragment: 'varying vec3 vColor;\nvoid main() {\ngl_FragColor = vec4(vColor, 1.0);\n}',
};

function scatterMotes(sprigs: Sprigs, { colors, perM2, acrossM }: Motes, places: Vec3[]): void {
  const random = seededRandom(places.length);
  const count = Math.min(MOST_MOTES, perM2 * places.length * PLACE_M ** 2);
  const near = places.slice(0, count / perM2 / PLACE_M ** 2);
  const aside = (): number => randomBetween(random, -PLACE_M, PLACE_M);
  for (let mote = 0; mote < count && near.length > 0; mote++) {
    sprigs
      .plant(add(randomItem(random, near), [aside(), 0, aside()]))
      .mote(acrossM * randomBetween(random, 0.6, 1.2), randomItem(random, colors), random());
  }
}

/** All that a theme grows in a room, nearest to a point first. The same spot always grows the same thing. */
export async function growSprigs(
  theme: Dressing,
  { people }: Pick<Survey, 'people'>,
  fringe: FringeSpot[],
  from: Vec3,
): Promise<Sprigs> {
  const nearestFirst = <Item>(items: Item[], placeOf: (item: Item) => Vec3): Item[] =>
    items
      .map((item) => ({ item, away: distance(placeOf(item), from) }))
      .sort((a, b) => a.away - b.away)
      .map(({ item }) => item);
  const sprigs = new Sprigs();
  if (theme.motes)
    scatterMotes(
      sprigs,
      theme.motes,
      nearestFirst(people, (place) => place),
    );
  for (const [count, spot] of nearestFirst(fringe, ({ at }) => at).entries()) {
    if (sprigs.triangles >= MOST_SPRIG_TRIANGLES) break;
    if (count % SPOTS_AT_A_TIME === 0) await new Promise((resolve) => setTimeout(resolve));
    theme.grow?.(sprigs, spot, seededRandom(...spot.at.map((value) => Math.round(1000 * value))));
  }
  return sprigs;
}

/** Draws a theme's sprigs and motes in one call. They are opaque and small, so they cost little fill. */
export class Growth {
  private readonly own = { drift: [0, 0, 1, 0], breeze: [0, 0, 0, 0] };
  private readonly material: ShaderMaterial;
  private mesh: Mesh | null = null;

  constructor(
    private readonly root: TransformNode,
    shared: Uniforms,
  ) {
    this.material = createMaterial(root.getScene(), SHADER, { uniforms: { ...shared, ...this.own } });
    this.material.backFaceCulling = false;
  }

  show(sprigs: Sprigs | null, motes?: Motes): void {
    this.mesh?.dispose();
    this.mesh = sprigs?.triangles
      ? createMesh(this.root, 'dressing', this.material, sprigs.geometry())
      : null;
    if (motes) setUniform(this.own.drift, [motes.riseMPerS, motes.wanderM, motes.heightM], motes.twinkle);
  }

  /** Below a `share` of 1, the furthest are left out. */
  draw(time: number, isHeadset: boolean, share: number): void {
    const { mesh, own } = this;
    if (!mesh) return;
    own.breeze[0] = time;
    own.breeze[1] = Number(!isHeadset);
    mesh.isVisible = share > 0;
    mesh.subMeshes[0].indexCount = 3 * Math.ceil((share * mesh.getTotalIndices()) / 3);
  }
}
