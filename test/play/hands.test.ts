import { describe, expect, test } from '@jest/globals';
import type { Piece } from '../../src/game/course';
import { sampleHands } from '../../src/game/hands/record';
import { makePiece } from '../../src/game/pieces/kinds';
import { playRun } from '../../src/game/replay';
import { NO_INTENT } from '../../src/hero/intent';
import type { Reach } from '../../src/input/frame';
import { add, distance, lerp, normalize, subtract, type Vec3 } from '../../src/math/vector';
import { helpAim } from '../../src/shell/play/hands/aim-help';
import { PlayerHands } from '../../src/shell/play/hands/player-hands';
import { Play } from '../../src/shell/play/play';
import { testWorld } from '../game/play';

const FRAME_S = 1 / 60;
const track = (from: Vec3, to: Vec3) => ({ track: { from, to } });
const DRAWER = makePiece('drawer', [0.5, 0.5, -1], track([0.5, 0.6, -0.9], [0.5, 0.6, -0.5]));
const BRIDGE = makePiece('drawbridge', [1, 0.5, 0], track([1, 0.6, -0.4], [1, 0.84, -0.4]));
const CATAPULT = makePiece('catapult', [0, 0.3, 0], {
  ...track([0, 0.6, 0], [0, 0.6, 0.3]),
  aim: [0, 0, -1.5],
});
const PALM = makePiece('palm', [0.4, 0.3, 0], { size: [1, 0.3, 0.3], ...track([0, 0.4, 0], [0.8, 0.4, 0]) });

/** A game with a player whose eye can be moved. */
function reachInto(pieces: Piece[], start: Vec3 = [-1, 0, 0]) {
  const world = testWorld();
  const play = new Play({ start, pieces }, world);
  const viewer = {
    eye: [0.3, 1.6, 2] as Vec3,
    viewYaw: 0,
    rayOf: ({ ray }) => ({ from: viewer.eye, direction: ray.direction }),
    pointInRoom: (point: Vec3) => point,
  };
  const hands = new PlayerHands(play, viewer);
  const events = [];
  const pass = (seconds: number, reaches: (share: number) => Reach[] = () => []) => {
    const frames = Math.max(1, Math.round(seconds / FRAME_S));
    for (let frame = 1; frame <= frames; frame++) {
      hands.update(reaches(frame / frames), FRAME_S);
      events.push(
        ...play.advance(FRAME_S, (state) => [{ ...NO_INTENT, hands: sampleHands(state, hands.inputs) }]),
      );
    }
  };
  const pointer = (at: Vec3, isClosed = true): Reach => ({
    id: 'pointer',
    hand: 'right',
    aim: { ray: { origin: viewer.eye, direction: normalize(subtract(at, viewer.eye)) } },
    isClosed,
  });
  const drag = ({ track: { from, to } }: Piece, seconds: number) => {
    pass(0, () => [pointer(from)]);
    pass(seconds, (share) => [pointer(lerp(from, to, share))]);
  };
  return { play, world, viewer, hands, pass, pointer, drag, happened: () => events.map(({ type }) => type) };
}

const stick = (right: number, up: number): Reach[] => [
  { id: 'pad', hand: 'right', push: [right, up], isClosed: true },
];
const real = (hand: Reach['hand'], palm: Vec3, isClosed = false): Reach => ({
  id: hand,
  hand,
  palm,
  isClosed,
});

describe.each([0.02, 1])('a drag that takes %s s', (seconds) => {
  test('pulls a drawer out, and the run replays', () => {
    const { play, world, pass, drag } = reachInto([DRAWER]);
    drag(DRAWER, seconds);
    pass(1);
    expect(play.state.pieces[0].travel).toBe(1);
    expect(play.state.hands).toEqual([null, null]);
    expect([...playRun(play.recorder.toRun(), world)].at(-1).state.pieces[0].travel).toBe(1);
  });

  test('fires a catapult as it is let go', () => {
    const { pass, drag, happened } = reachInto([CATAPULT], [0, 0.33, 0]);
    pass(0.3);
    drag(CATAPULT, seconds);
    expect(happened()).not.toContain('launch');
    pass(0.8);
    expect(happened()).toContain('launch');
  });
});

test('a press beside a handle is left to the camera', () => {
  const { hands, pass, pointer } = reachInto([DRAWER]);
  pass(0);
  expect(hands.wouldTake(pointer(add(DRAWER.track.from, [0.08, 0, 0])))).toBe(true);
  expect(hands.wouldTake(pointer(add(DRAWER.track.from, [0.4, 0, 0])))).toBe(false);
});

test('a camera that moves under a still pointer does not move the hand', () => {
  const { play, viewer, pass, pointer, drag } = reachInto([BRIDGE]);
  drag(BRIDGE, 0.5);
  const still = pointer(BRIDGE.track.to);
  pass(1, () => ((viewer.eye = add(viewer.eye, [0, -0.01, 0])), [still]));
  expect(play.state.pieces[0]).toMatchObject({ travel: 1, isFirm: true });
});

test('a pause drops no bridge, and it can be taken again and let down', () => {
  const { play, hands, pass, pointer, drag } = reachInto([BRIDGE]);
  drag(BRIDGE, 0.5);
  hands.interrupt();
  pass(3);
  expect(play.state.pieces[0].isFirm).toBe(true);
  pass(0.1, () => [pointer(BRIDGE.track.to)]);
  pass(2);
  expect(play.state.pieces[0].isFirm).toBe(false);
});

test('a stick moves a handle the way that it is seen to go, from either side', () => {
  for (const [viewYaw, push] of [
    [0, [0, -1]],
    [90, [-1, 0]],
    [180, [0, 1]],
  ] as const) {
    const { play, viewer, pass } = reachInto([DRAWER]);
    viewer.viewYaw = viewYaw;
    pass(0.5, () => stick(-push[0], -push[1]));
    expect(play.state.pieces[0].travel).toBe(0);
    pass(1, () => stick(push[0], push[1]));
    expect(play.state.pieces[0].travel).toBe(1);
  }
});

test('a palm stays where the finger left it, catches the hero, and carries on when it is taken again', () => {
  const { play, pass, pointer } = reachInto([PALM], [0, 0.7, 0]);
  pass(0, () => [pointer([0.08, 0.42, 0])]);
  pass(2);
  expect(play.state.hero.piece).toBe(0);
  pass(0, () => [pointer([0.1, 0.4, 0])]);
  pass(0.1, (share) => [pointer([0.1 + 2 * share, 0.4, 0])]);
  pass(2);
  expect(distance(play.state.hero.feet, PALM.track.to)).toBeLessThan(0.02);
});

test('a palm goes once the hero has left it and the player has let go', () => {
  const { play, hands, pass, pointer } = reachInto([PALM], [0, 0.7, 0]);
  pass(1, () => [pointer(PALM.track.from)]);
  Object.assign(play.state.hero, { feet: [-1, 0, 0], piece: null, support: 'air' });
  pass(0.5, () => [pointer(PALM.track.from)]);
  expect(hands.working).toBeDefined();
  pass(0.1);
  expect(hands.working).toBeUndefined();
});

test('a gaze and a pinch work a handle by how the fingers move', () => {
  const { play, pass, pointer } = reachInto([BRIDGE]);
  pass(0.8, (share) => [{ ...pointer(BRIDGE.track.from), grip: [0, 1 + 0.11 * share, 1.8] }]);
  expect(play.state.pieces[0].isFirm).toBe(true);
});

test.each(['left', 'right'] as const)(
  'the %s hand is the palm, even gripped, while the other rests near',
  (hand) => {
    const { play, pass } = reachInto([PALM], [0, 0.7, 0]);
    const resting = real(hand === 'left' ? 'right' : 'left', [0.4, 0.2, 0.2]);
    pass(1, () => [resting, real(hand, PALM.track.from, true)]);
    expect([play.state.hero.piece, play.state.pieces[0].heldBy]).toEqual([0, hand === 'left' ? 0 : 1]);
  },
);

test('real hands that are far from any work stay out of the run', () => {
  const { play, pass } = reachInto([DRAWER]);
  pass(1, (share) => [real('left', [-1, 1, share]), real('right', [2, 1, share])]);
  expect(play.recorder.toRun().hands).toBeUndefined();
});

test('a click on an enemy flicks it where the hand has work, and is a shot elsewhere', () => {
  const enemy = makePiece('enemy', [0, 0.06, 1]);
  const { play, pass, pointer } = reachInto([enemy, DRAWER]);
  pass(0, () => [pointer(enemy.center)]);
  pass(0.6);
  expect(play.state.pieces[0].status).toBe('gone');
  const plain = reachInto([enemy]);
  plain.pass(0);
  expect(plain.hands.wouldTake(plain.pointer(enemy.center))).toBe(false);
});

test("a shot that cannot be aimed finds a bull's-eye, by way of the proof's place if the room is in the way", () => {
  const target = makePiece('target', [0, 0.5, -1], track([0.5, 0.9, -1.5], [1.5, 0.9, -1.5]));
  for (const isClear of [true, false]) {
    const { play, hands, pass } = reachInto([target]);
    pass(0);
    const shot = helpAim({ from: [-1, 0.1, 0], direction: [0, 0, -1] }, null, hands.targets, () => isClear);
    expect(shot.from[0]).toBe(isClear ? -1 : 1.5);
    play.advance(FRAME_S, () => [NO_INTENT, shot]);
    pass(1);
    expect(play.state.pieces[0].isFirm).toBe(true);
  }
});
