import { expect, test } from '@jest/globals';
import { makePiece } from '../../src/game/pieces/kinds';
import { handPlaces } from '../../src/game/hands/places';
import { Controls } from '../../src/input/controls';
import { Controllers } from '../../src/input/headset/controllers';
import { toIntent } from '../../src/input/intent';
import { PartnerDevice } from '../../src/link/host/partner/partner-device';
import { messageSchema } from '../../src/link/messages';
import { Peer } from '../../src/link/peer';
import { PhoneDevice } from '../../src/link/phone/phone-device';
import { watchedFrameSchema } from '../../src/link/watch/frame-schema';
import { FrameWriter } from '../../src/link/watch/frame-writer';
import { Mirror } from '../../src/link/watch/mirror';
import { IDENTITY_POSE } from '../../src/math/pose';
import { hold, startGame } from '../game/play';
import { fakeController } from '../support/fake-devices';

const VIEW_YAW = 70;
const HAND = { side: 'right', at: [0, 1, 0], isClosed: true };

/** A player in a headset, and a second one over the link. */
function twoPlayers(role: 'desktop' | 'phone') {
  const peer = new Peer({ key: '', side: 0, peer: role }, () => undefined);
  const [controls, left] = [new Controls(), fakeController('left')];
  const clock = () => 0;
  controls.addDevice(new Controllers({ inputs: [left, fakeController('right')], headYaw: 0 }));
  const unlink = controls.addDevice(
    role === 'phone'
      ? new PhoneDevice(peer, () => null, clock)
      : new PartnerDevice(peer, { viewYaw: VIEW_YAW, roomPose: IDENTITY_POSE }, clock),
  );
  controls.handWork = { hasWork: true, wouldTake: () => true };
  peer.isHere.value = true;
  const type = role === 'phone' ? 'input' : 'play';
  const say = (said: object) =>
    peer.receive(messageSchema.parse({ type, sentMs: 0, move: [0, 0], look: [0, 0], held: [], ...said }));
  return { peer, controls, left, say, unlink, poll: () => controls.poll(0.1) };
}

test("a desktop steers the way that it meant in the room, wherever the headset's player looks", () => {
  const { controls, say, poll } = twoPlayers('desktop');
  say({ move: [0.6, -0.8], held: ['jump'] });
  expect(toIntent(poll(), VIEW_YAW)).toMatchObject({
    x: expect.closeTo(0.6),
    z: expect.closeTo(-0.8),
    jump: true,
  });
  expect(controls.activeDevice).toBe('controllers');
  controls.inMenu = true;
  say({ move: [1, 0], held: ['jump'] });
  expect(poll()).toMatchObject({ menu: null, confirm: false });
});

test.each([
  ['desktop', HAND],
  ['phone', [0, 1]],
] as const)('a %s that falls silent keeps hold until the game has paused, whoever steers', (role, hand) => {
  const { left, say, poll } = twoPlayers(role);
  say({ hand });
  poll();
  left.gamepad.axes[2] = 1;
  const frames = Array.from({ length: 20 }, poll);
  const lostAt = frames.findIndex(({ deviceLost }) => deviceLost);
  expect(frames.filter(({ deviceLost }) => deviceLost)).toHaveLength(1);
  expect(frames.slice(0, lostAt).every(({ reaches }) => reaches.some(({ isClosed }) => isClosed))).toBe(true);
});

test('a second player who drops out or is unlinked pauses the game at once, and one who only watches does not', () => {
  for (const leave of [({ peer }) => (peer.isHere.value = false), ({ unlink }) => unlink()]) {
    for (const plays of [true, false]) {
      const players = twoPlayers('desktop');
      if (plays) players.say({});
      players.poll();
      leave(players);
      expect(players.poll().deviceLost).toBe(plays);
    }
  }
});

test('a desktop that stalls before its player has done anything does not pause the game', () => {
  const { say, poll } = twoPlayers('desktop');
  say({});
  expect(Array.from({ length: 20 }, poll).some(({ deviceLost }) => deviceLost)).toBe(false);
});

test('a watcher sees the hands and what they hold, and a frame of release 0.1 has none', () => {
  const track = { from: [1, 0.6, 0], to: [1, 0.84, 0] } as never;
  const game = startGame({ pieces: [makePiece('drawbridge', [1, 0.5, 0], { track })] });
  hold(game, 0.3, { hands: [null, { at: [1, 0.7, 0], isClosed: true }] });
  const frame = {
    type: 'frame',
    phase: 'playing',
    load: { frameMs: 0, drawCalls: 0, colliders: 0 },
    head: null,
  };
  const written = new FrameWriter(1).write(game.state);
  const mirror = new Mirror({ id: 1, title: '', course: game.course, pictures: [] });
  mirror.take(watchedFrameSchema.parse({ ...frame, game: written }).game, 0);
  expect(handPlaces(game.course, mirror.current)).toEqual(handPlaces(game.course, game.state));
  expect(mirror.current.hands[1]).toMatchObject({ at: game.state.hands[1].at, isClosed: true });
  mirror.take(watchedFrameSchema.parse({ ...frame, game: { ...written, hands: undefined } }).game, 0);
  expect(mirror.current.hands).toEqual([null, null]);
});
