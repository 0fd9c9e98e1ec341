import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { randomBetween, randomItem, seededRandom } from '../../math/random';
import { add, distance, type Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import { PROJECT } from '../draw/glsl';
import { createMaterial, setUniform, type Shader, type Uniforms } from '../draw/material';
import type { ThriftyMaterial } from '../draw/thrifty-material';
import { placesRound } from '../modelling/chunks';
import type { FringeSpot } from '../modelling/fringe';
import { columnAt, type SightPlan } from '../modelling/sight-plan';
import { ChunkedMesh } from '../room/chunked-mesh';
import { CUTAWAY } from '../room/cut-shader';
import { IN_OPENING } from '../room/openings';
import type { Outlook } from '../room/outlook';
import type { Dressing, Motes } from './dressing';
import { Sprigs } from './sprigs';

/** In a home with more edges than this allows, those nearest the course are dressed. */
export const MOST_SPRIG_TRIANGLES = 24_000;
const MOST_MOTES = 400;
/** The survey has one place for a person in each square of this side. */
const PLACE_M = 0.25;
/** Growing pauses after this many spots, so that no frame waits for it. */
const SPOTS_AT_A_TIME = 120;
/** The spots in a cube of this side are one chunk. */
const CHUNK_M = 0.6;
/** No sprig reaches further than this from its spot. */
const REACH_M = { aside: 0.2, up: 0.26, down: 0.17 };
const EVERYWHERE = [0, 0, 0, 1000, 1000, 1000];

/**
 * `position` is a thing's root, and `offset` a corner's place from there, with how far it bends. A mote bends by -1.
 * `drift` is the motes' rise, wander, height and twinkle. `breeze` starts with the time.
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
#ifdef DOLLS_HOUSE
  size *= clamp(30.0 * toCut(position, eye, vec2(0.0)), 0.0, 1.0);
#endif
#ifndef NO_OPENINGS
  if (isInOpening(position)) size = 0.0;
#endif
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

/** The spots of each chunk, in the order in which the chunks are first met. */
function inChunks(spots: FringeSpot[]): FringeSpot[][] {
  const chunks = new Map<number, FringeSpot[]>();
  for (const spot of spots) {
    const key = spot.at.reduce((sum, value) => 256 * sum + (Math.floor(value / CHUNK_M) & 255), 0);
    if (!chunks.get(key)?.push(spot)) chunks.set(key, [spot]);
  }
  return [...chunks.values()];
}

function boxRound(spots: FringeSpot[]): number[] {
  const { aside, up, down } = REACH_M;
  const least = [aside, down, aside].map(
    (reach, axis) => Math.min(...spots.map(({ at }) => at[axis])) - reach,
  );
  const most = [aside, up, aside].map((reach, axis) => Math.max(...spots.map(({ at }) => at[axis])) + reach);
  return [
    ...least.map((low, axis) => (low + most[axis]) / 2),
    ...least.map((low, axis) => (most[axis] - low) / 2),
  ];
}

function placesOf(spots: FringeSpot[], plan: SightPlan | null): number[] {
  if (!plan) return [0];
  const columns = new Set(spots.map(({ at }) => columnAt(plan, at[0], at[2])));
  return [...new Set([...columns].flatMap((column) => placesRound(plan, column)))];
}

/** All that a theme grows in a room, nearest to a point first. The same spot always grows the same thing. */
export async function growSprigs(
  theme: Dressing,
  { people }: Pick<Survey, 'people'>,
  fringe: FringeSpot[],
  from: Vec3,
  plan: SightPlan | null = null,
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
  sprigs.endChunk(EVERYWHERE, [0]);
  let count = 0;
  for (const spots of inChunks(nearestFirst(fringe, ({ at }) => at))) {
    if (sprigs.triangles >= MOST_SPRIG_TRIANGLES) break;
    for (const spot of spots) {
      if (sprigs.triangles >= MOST_SPRIG_TRIANGLES) break;
      if (count++ % SPOTS_AT_A_TIME === 0) await new Promise((resolve) => setTimeout(resolve));
      theme.grow?.(sprigs, spot, seededRandom(...spot.at.map((value) => Math.round(1000 * value))));
    }
    sprigs.endChunk(boxRound(spots), placesOf(spots, plan));
  }
  return sprigs;
}

/** Draws a theme's sprigs and motes in one call. They are opaque and small, so they cost little fill. */
export class Growth {
  private readonly own = { drift: [0, 0, 1, 0], breeze: [0, 0, 0, 0] };
  private readonly materials: Record<'inHouse' | 'withOpenings' | 'plain', ThriftyMaterial>;
  private grown: ChunkedMesh | null = null;

  constructor(
    private readonly root: TransformNode,
    shared: Uniforms,
    private readonly outlook: Outlook,
  ) {
    const make = (...defines: string[]): ThriftyMaterial => {
      const material = createMaterial(root.getScene(), SHADER, {
        uniforms: { ...shared, ...this.own },
        defines,
      });
      material.backFaceCulling = false;
      return material;
    };
    this.materials = { inHouse: make('DOLLS_HOUSE'), withOpenings: make(), plain: make('NO_OPENINGS') };
  }

  show(sprigs: Sprigs | null, motes?: Motes): void {
    const geometry = sprigs?.triangles ? sprigs.geometry() : null;
    this.grown?.mesh.dispose();
    this.grown =
      geometry &&
      new ChunkedMesh(
        this.root,
        'dressing',
        this.materials.plain,
        geometry.attributes,
        geometry.chunks,
        this.outlook,
      );
    if (motes) setUniform(this.own.drift, [motes.riseMPerS, motes.wanderM, motes.heightM], motes.twinkle);
  }

  /** Below a `share` of 1, the furthest are left out. */
  draw(time: number, isHeadset: boolean, hasOpening: boolean, share: number): void {
    const { grown, own } = this;
    if (!grown) return;
    own.breeze[0] = time;
    const { inHouse, withOpenings, plain } = this.materials;
    // Asking compiles it, so it is there before an act needs it.
    const isCut = isHeadset && plain.isReady() && withOpenings.isReady() && hasOpening;
    grown.mesh.material = isHeadset ? (isCut ? withOpenings : plain) : inHouse;
    grown.mesh.isVisible = share > 0;
    if (share > 0) grown.list.share = share;
  }
}
