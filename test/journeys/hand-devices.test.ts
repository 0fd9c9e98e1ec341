import { describe, expect, test } from '@jest/globals';
import { BUBBLE } from '../../src/game/blaster';
import type { Course } from '../../src/game/course';
import { sampleHands } from '../../src/game/hands/record';
import { kindsWithRole, makePiece, PIECE_KINDS } from '../../src/game/pieces/kinds';
import { playRun } from '../../src/game/replay';
import type { GameState } from '../../src/game/state';
import { createHero } from '../../src/hero/hero';
import { STEP_S, stepsIn } from '../../src/hero/tuning';
import { Controls } from '../../src/input/controls';
import type { Aim } from '../../src/input/frame';
import { toIntent } from '../../src/input/intent';
import { fittingOf } from '../../src/level/pieces/fittings';
import { turnByYaw, yawDirection, yawOf } from '../../src/math/pose';
import { add, addScaled, dot, lerp, normalize, raise, subtract, type Vec3 } from '../../src/math/vector';
import { helpAim } from '../../src/shell/play/hands/aim-help';
import { PlayerHands } from '../../src/shell/play/hands/player-hands';
import { Play } from '../../src/shell/play/play';
import { FollowCamera } from '../../src/view/cameras/follow';
import { lookDirection, type Viewpoint } from '../../src/view/cameras/viewpoint';
import { wayThrough } from '../../src/view/cameras/way';
import { across, home } from '../level/hand-levels';
import { HEADSET_RIGS, SCREEN_RIGS, type Wish } from '../support/device-rigs';

const RIGS = { ...SCREEN_RIGS, ...HEADSET_RIGS };
const AT_REST: Wish = { move: [0, 0], jump: false };
const { survey, world } = home;

/** The picture of a viewpoint, on a screen of 16:9. */
function lensOf({ eye, yaw, pitch, fov }: Viewpoint) {
  const half = Math.tan((fov * Math.PI) / 360);
  const [ahead, right, up] = [
    lookDirection(yaw, pitch),
    lookDirection(yaw - 90, 0),
    lookDirection(yaw, pitch + 90),
  ];
  return {
    inPicture(point: Vec3): [number, number] {
      const offset = subtract(point, eye);
      const span = 2 * half * dot(offset, ahead);
      return [0.5 + (9 * dot(offset, right)) / (16 * span), 0.5 - dot(offset, up) / span];
    },
    rayAt: ([x, y]: number[]) => ({
      from: eye,
      direction: normalize(
        addScaled(addScaled(ahead, right, ((2 * x - 1) * half * 16) / 9), up, (1 - 2 * y) * half),
      ),
    }),
  };
}

/** The whole way from a device to the game, one step to a frame. A screen has the game's own camera. */
function playWith(name: string, leftHanded: boolean, course: Course, stand: Vec3, state?: GameState) {
  const [play, controls, camera] = [
    new Play(course, world),
    new Controls({ leftHanded }),
    new FollowCamera(),
  ];
  if (state) play.changeCourse(course, state);
  const rig = RIGS[name](controls.settings);
  const removals = rig.devices.map((device) => controls.addDevice(device));
  const head = {
    eye: raise(stand, 1.5),
    yaw: yawOf(subtract(play.state.hero.feet, stand)),
    pitch: -45,
    fov: 90,
  };
  let lens = lensOf(head);
  const viewer = {
    viewYaw: head.yaw,
    rayOf: (aim: Aim) =>
      'ray' in aim ? { from: aim.ray.origin, direction: aim.ray.direction } : lens.rayAt(aim.screen),
    pointInRoom: (point: Vec3) => point,
  };
  const hands = (controls.handWork = new PlayerHands(play, viewer));
  const isClear = (from: Vec3, to: Vec3) => !world.castSphere(from, to, BUBBLE.radiusM);

  function frame(wishOf: (viewYaw: number) => Wish) {
    const { hero } = play.state;
    if (name in SCREEN_RIGS) {
      camera.holdsStill = hands.isDragging;
      lens = lensOf(
        camera.update(hero, hero.feet, false, survey, STEP_S, wayThrough(course, play.state, survey, [])),
      );
      viewer.viewYaw = camera.yaw;
    }
    const { viewYaw } = viewer;
    rig.work(wishOf(viewYaw), { eye: head.eye, viewYaw, inPicture: lens.inPicture, glove: hands.far?.at });
    const input = controls.poll(STEP_S);
    hands.update(input.reaches, STEP_S);
    const aim = hands.shooting ?? input.aim;
    const pointing = aim && viewer.rayOf(aim);
    const wanted =
      aim && 'ray' in aim ? pointing : { from: raise(hero.feet, 0.1), direction: yawDirection(hero.facing) };
    const shot = input.fire || hands.shooting ? helpAim(wanted, pointing, hands.targets, isClear) : undefined;
    return play.advance(STEP_S, (now) => [
      { ...toIntent(input, viewYaw), hands: sampleHands(now, hands.inputs) },
      shot,
    ]);
  }
  const hold = (seconds: number, wish: (share: number) => Wish = () => AT_REST) => {
    for (let step = 1; step <= stepsIn(seconds); step++) frame(() => wish(step / stepsIn(seconds)));
  };
  const end = () => [...removals, () => play.dispose()].forEach((remove) => remove());
  return { play, frame, hold, end };
}

describe.each(kindsWithRole('worked'))('the hero gets across by a %s', (kind) => {
  const { course, proof, basis } = home.fit(across(kind));
  const move = basis.plan.legs.flatMap(({ moves }) => moves).find(({ piece }) => piece?.kind === kind);
  const { track } = move.piece;
  let start: GameState;
  for (const { state } of playRun(proof, world))
    if (state.act === 1) start ??= { ...structuredClone(state), hero: createHero(move.from.at) };
  start.hero.facing = yawOf(subtract(move.to.at, move.from.at));

  // The bot's script says what the person wants on each frame, from what they see of the game.
  test.each(Object.keys(RIGS))('with %s, for either handedness', (name) => {
    for (const leftHanded of [false, true]) {
      const { play, frame, hold, end } = playWith(name, leftHanded, course, course.acts[1].stand, start);
      hold(1);
      const policy = fittingOf(kind).policy(move as never, course);
      const happened = [];
      let [wanted, firesUntil] = [policy(play.state, []), 0];
      while (typeof wanted !== 'boolean') {
        const { x, z, jump, hands: [, hand] = [], shot } = wanted;
        if (shot) firesUntil = play.state.step + stepsIn(0.1);
        const events = frame((viewYaw) => {
          const [right, , back] = turnByYaw([x, 0, z], -viewYaw);
          const isHeld = hand && (hand.isClosed || PIECE_KINDS[kind].worked.use !== 'handle');
          const fireAt = play.state.step < firesUntil ? track.from : undefined;
          return { move: [right, -back], jump, hand: hand && { ...hand, track, isHeld }, fireAt };
        });
        happened.push(...events.map(({ type }) => type));
        wanted = policy(play.state, events);
      }
      const isAcross = wanted || play.state.outcome === 'finished';
      end();
      expect({ leftHanded, isAcross }).toEqual({ leftHanded, isAcross: true });
      expect(happened).not.toContain('respawn');
    }
  });
});

test.each(Object.keys(RIGS))('a ball is picked up and thrown with %s', (name) => {
  const ball = makePiece('ball', [0, 0.05, 0.2]);
  const course = { start: [0, 0, 0.55] as Vec3, pieces: [ball, makePiece('goal', [0, 0.2, -0.4])] };
  const { play, hold, end } = playWith(name, false, course, [0, 0, 1.2]);
  hold(1);
  const from = play.toyPoses[0].position;
  const track = { from, to: add(from, [0.4, 0, 0]) };
  const swing = (share: number): Wish => ({
    ...AT_REST,
    hand: { track, at: lerp(track.from, track.to, share), isClosed: true, isHeld: true },
  });
  hold(0.3, () => swing(0));
  hold(0.25, swing);
  const letGoAt = play.toyPoses[0].position;
  hold(0.05, () => ({ ...AT_REST, hand: { ...swing(1).hand, isClosed: false, isHeld: false } }));
  hold(0.3);
  const [carriedM, flownM] = [letGoAt[0] - from[0], play.toyPoses[0].position[0] - letGoAt[0]];
  end();
  expect(carriedM).toBeGreaterThan(0.15);
  expect(flownM).toBeGreaterThan(0.4);
});
