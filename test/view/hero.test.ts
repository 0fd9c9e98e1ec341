import { readFileSync } from 'node:fs';
import { getBounds, NodeIO } from '@gltf-transform/core';
import { expect, test } from '@jest/globals';
import { buildHero } from '../../assets/hero/build';
import { makePiece } from '../../src/game/pieces/kinds';
import { createHero, type Hero } from '../../src/hero/hero';
import type { Vec3 } from '../../src/math/vector';
import { BODY } from '../../src/survey/body-size';
import { surveyRoom } from '../../src/survey/survey';
import { Acting } from '../../src/view/hero/acting';
import { Attention, type Surroundings } from '../../src/view/hero/attention';
import { dropBeside, groundBelow } from '../../src/view/hero/ground-below';
import { puppetOf } from '../../src/view/hero/load-puppet';
import { POSE } from '../../src/view/hero/puppet';
import { boxMesh, boxRoom } from '../support/shapes';
import { stateOf } from '../support/showcase';

const file = readFileSync('assets/hero.glb');
const heroWith = (details: Partial<Hero>) => ({ ...createHero([0, 0, 0]), ...details });

async function boundsIn(clip: string) {
  const root = (await new NodeIO().readBinary(file)).getRoot();
  for (const channel of root
    .listAnimations()
    .find((animation) => animation.getName() === clip)!
    .listChannels()) {
    const setter = ({ translation: 'setTranslation', rotation: 'setRotation', scale: 'setScale' } as const)[
      channel.getTargetPath() as 'scale'
    ];
    channel.getTargetNode()![setter](channel.getSampler()!.getOutput()!.getElement(0, []) as unknown as Vec3);
  }
  return getBounds(root.getDefaultScene()!);
}

test('the hero’s file is what its script makes', async () => {
  expect(file.equals(await buildHero())).toBe(true);
});

test('the model stands on its feet, and only its ears pass the height that collides', async () => {
  const [standing, crouching] = [await boundsIn('idle'), await boundsIn('crouch')];
  expect(standing.min[1]).toBeCloseTo(0, 2);
  expect(standing.max[1]).toBeGreaterThan(BODY.heightM);
  expect(standing.max[1]).toBeLessThan(BODY.heightM + 0.03);
  expect(crouching.max[1]).toBeLessThan(BODY.crouchedHeightM + 0.01);
});

test.each<[string, Partial<Hero>]>([
  ['idle', {}],
  ['run', { velocity: [1, 0, 0] }],
  ['jump', { support: 'air', velocity: [1, 2, 0] }],
  ['fall', { support: 'air', velocity: [1, -2, 0] }],
  ['crouch', { crouching: true }],
  ['crawl', { crouching: true, velocity: [0, 0, 0.5] }],
  ['scramble', { support: 'climb' }],
  ['ride', { support: 'line', velocity: [1, 0, 0] }],
  ['hang', { support: 'ledge', ledge: { to: [0, 1, 0], hangSteps: 4 } }],
  ['climb', { support: 'ledge', ledge: { to: [0, 1, 0], hangSteps: 0 } }],
])('the hero acts "%s"', (clip, details) => {
  const acting = new Acting();
  acting.follow(heroWith(details), null, 0.01);
  expect(acting.clip).toBe(clip);
});

test('it stretches as it falls, squashes as it lands, and then comes to rest', () => {
  const acting = new Acting();
  acting.follow(heroWith({ support: 'air', velocity: [0, -3, 0] }), null, 0.2);
  expect(acting.stretch).toBeGreaterThan(1.1);
  for (let frame = 0; frame < 3; frame++) acting.follow(heroWith({}), null, 1 / 60);
  expect([acting.clip, acting.stretch < 0.9]).toEqual(['land', true]);
  for (let frame = 0; frame < 70; frame++) acting.follow(heroWith({}), null, 1 / 60);
  expect(acting.clip).toBe('idle');
  expect(acting.stretch).toBeCloseTo(1, 3);
});

test('the landing mark is on whatever the hero would land on', async () => {
  const survey = await surveyRoom(boxRoom(4, 4));
  const pieces = [
    makePiece('crumble', [0, 0.5, 0], { size: [1, 0.04, 0.2], yaw: 90 }),
    makePiece('coin', [0, 0.7, 0]),
  ];
  const under = (feet: Vec3, status: 'idle' | 'gone' = 'idle') =>
    groundBelow(
      feet,
      { ...stateOf({ start: feet, pieces }, status), hero: heroWith({ support: 'air' }) },
      pieces,
      survey,
    );
  expect(under([0, 1, 0.4])).toBeCloseTo(0.52);
  expect(under([0.4, 1, 0])).toBeCloseTo(0);
  expect(under([0, 0.2, 0])).toBeCloseTo(0);
  expect(under([0, 1, 0], 'gone')).toBeCloseTo(0);
  expect(under([9, 1, 0])).toBeNull();
});

/** Follows a hero at the origin, which faces -Z, with a player off to its left. */
function watch(around: Partial<Surroundings> = {}) {
  const [attention, acting] = [new Attention(), new Acting()];
  const clips = (seconds: number, details: Partial<Hero> = {}, more: Partial<Surroundings> = {}) => {
    const hero = heroWith(details);
    const seen = Array.from({ length: 60 * seconds }, () => {
      const usual = { eye: [-2, 1.5, 0] as Vec3, hasWon: false, isOnIce: false, findDrop: () => null };
      attention.follow(hero, hero.feet, { ...usual, ...around, ...more }, 1 / 60);
      acting.follow(hero, attention.gesture, 1 / 60);
      return acting.clip;
    });
    return [...new Set(seen)];
  };
  return { attention, acting, clips };
}

test('left alone it looks at the player, turns and waves, and faces its way again as soon as it runs', () => {
  const { attention, clips } = watch();
  expect(clips(2)).toEqual(['idle']);
  expect([attention.facing, attention.gaze.yaw > 60, attention.gaze.pitch < -25]).toEqual([0, true, true]);
  expect(clips(2)).toEqual(['idle', 'greet']);
  expect(attention.facing).toBeCloseTo(90, 0);
  expect(clips(0.2, { velocity: [0, 0, -1] })).toEqual(['run']);
  expect(attention.facing).toBeCloseTo(0, 0);
});

test('it waves once at a player who leans in', () => {
  const { clips } = watch({ eye: [-0.3, 0.3, 0] });
  expect(clips(2.2)).toEqual(['idle', 'greet']);
  expect(clips(0.5)).toEqual(['idle']);
});

test('it skates on ice, and a winner flips, poses and boogies', () => {
  expect(watch({ isOnIce: true }).clips(0.5, { velocity: [1, 0, 0] })).toEqual(['skate']);
  const { acting, clips } = watch({ hasWon: true });
  clips(1);
  expect([acting.stunt.hopM > 0.15, acting.stunt.flip < -90]).toEqual([true, true]);
  expect(clips(4)).toEqual(expect.arrayContaining(['triumph', 'boogie', 'cheer']));
});

test('it teeters facing the drop at a table’s edge, but not in its middle, at a wall or where a bridge begins', async () => {
  const survey = await surveyRoom(boxRoom(4, 4, [boxMesh([0, 0.35, 0], [1, 0.7, 1])]));
  const pieces = [makePiece('bridge', [0, 0.69, 1])];
  const state = stateOf({ start: [0, 0, 0], pieces });
  const findDrop = (feet: Vec3) => dropBeside(feet, state, pieces, survey);
  const { attention, clips } = watch({ findDrop });
  expect(clips(2, { feet: [0.49, 0.7, 0] })).toEqual(['idle', 'teeter']);
  expect(attention.facing).toBeCloseTo(-90, 0);
  expect(
    (
      [
        [0, 0.7, 0],
        [0, 0.7, 0.49],
        [1.94, 0, 0],
        [0.56, 0, 0],
      ] as Vec3[]
    ).map(findDrop),
  ).toEqual([null, null, null, null]);
});

test('it reaches for a hand that comes near, tires of it, likes a pat, and minds no hand while it runs', () => {
  const { attention, clips } = watch();
  const [near, onHead]: Vec3[][] = [[[0.3, 0.25, 0]], [[0.02, 0.25, 0]]];
  expect(clips(1, {}, { hands: near })).toEqual(['idle', 'reach']);
  expect(attention.facing).toBeCloseTo(-90, -1);
  expect(clips(2, {}, { hands: near }).at(-1)).not.toBe('reach');
  expect(clips(1 / 60, {}, { hands: onHead })).toEqual(['patted']);
  expect(attention.fondness.caress).toBe('pat');
  expect(clips(0.5, { velocity: [0, 0, -1] }, { hands: onHead })).toEqual(['run']);
});

test('a winner gives one high five to a hand that is held out, and dances on', () => {
  const { attention, clips } = watch({ hasWon: true, hands: [[0.15, 0.25, 0]] });
  const frames = Array.from({ length: 100 }, () => [clips(1 / 60)[0], attention.fondness.caress]);
  expect(frames.filter(([, caress]) => caress)).toEqual([['five', 'high-five']]);
  expect(frames.at(-1)[0]).not.toBe('five');
});

test('the page’s small reader finds in the model what a whole glTF library does', async () => {
  const root = (await new NodeIO().readBinary(file)).getRoot();
  const { limbs, geometry, spans, clips } = puppetOf(new Uint8Array(file).buffer);
  const { whole, afar, silhouette } = spans;
  expect(silhouette.first + silhouette.count).toBe(geometry.indices.length);
  expect(Math.max(afar.count / whole.count, silhouette.count / afar.count)).toBeLessThan(0.5);
  const nodes = limbs.map(({ name }) => root.listNodes().find((node) => node.getName() === name));
  expect(nodes).toHaveLength(root.listNodes().length);
  expect(limbs.map(({ parent }) => parent)).toEqual(nodes.map((node) => nodes.indexOf(node.getParentNode())));
  const points = nodes.flatMap((node) => [
    ...node.getMesh().listPrimitives()[0].getAttribute('POSITION').getArray(),
  ]);
  expect(geometry.attributes.position[0]).toEqual(new Float32Array([...points, ...points]));
  const places = { translation: POSE.position, rotation: POSE.rotationQuaternion, scale: POSE.scaling };
  for (const animation of root.listAnimations()) {
    const { seconds, poses } = clips[animation.getName()];
    for (const channel of animation.listChannels()) {
      const [times, values] = [channel.getSampler().getInput(), channel.getSampler().getOutput()];
      const at = nodes.indexOf(channel.getTargetNode()) * POSE.floats + places[channel.getTargetPath()];
      const last = values.getElement(values.getCount() - 1, []);
      expect(times.getMax([])[0]).toBeLessThanOrEqual(seconds);
      expect([...poses.at(-1).subarray(at, at + last.length)]).toEqual(last);
    }
  }
});
