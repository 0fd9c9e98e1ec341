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
import { groundBelow } from '../../src/view/hero/ground-below';
import { boxRoom } from '../support/shapes';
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
  ['hang', { support: 'ledge', ledge: { to: [0, 1, 0], hangSteps: 4 } }],
  ['climb', { support: 'ledge', ledge: { to: [0, 1, 0], hangSteps: 0 } }],
])('the hero acts "%s"', (clip, details) => {
  const acting = new Acting();
  acting.follow(heroWith(details), false, 0.01);
  expect(acting.clip).toBe(clip);
});

test('it stretches as it falls, squashes as it lands, and then comes to rest', () => {
  const acting = new Acting();
  acting.follow(heroWith({ support: 'air', velocity: [0, -3, 0] }), false, 0.2);
  expect(acting.stretch).toBeGreaterThan(1.1);
  for (let frame = 0; frame < 3; frame++) acting.follow(heroWith({}), false, 1 / 60);
  expect([acting.clip, acting.stretch < 0.9]).toEqual(['land', true]);
  for (let frame = 0; frame < 70; frame++) acting.follow(heroWith({}), false, 1 / 60);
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
