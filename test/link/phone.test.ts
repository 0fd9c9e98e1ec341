import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { DEFAULT_BINDINGS } from '../../src/input/bindings';
import { Peer } from '../../src/link/peer';
import { PhoneDevice } from '../../src/link/phone/phone-device';
import { bearingOf, Wand } from '../../src/link/phone/wand';
import { readTicket } from '../../src/link/tickets';
import { yawOf } from '../../src/math/pose';

const CONTEXT = { inMenu: false, leftHanded: false, bindings: DEFAULT_BINDINGS, capture: null };
/** The phone's clock is nowhere near the game's. */
const CLOCK_GAP_MS = 1.7e12;

function linkedPhone() {
  const sent = [];
  const peer = new Peer({ key: '', side: 0, peer: 'phone' }, (message) => sent.push(message));
  let nowMs = 0;
  const device = new PhoneDevice(
    peer,
    () => null,
    () => nowMs,
  );
  peer.isHere.value = true;
  return {
    peer,
    device,
    sent,
    say: (input: object, tookMs = 5) =>
      peer.receive({
        type: 'input',
        sentMs: CLOCK_GAP_MS + nowMs - tookMs,
        move: [0, 0],
        look: [0, 0],
        held: [],
        ...input,
      }),
    frame(seconds = 0.01) {
      nowMs += 1000 * seconds;
      return device.read(CONTEXT, seconds);
    },
  };
}

test('a tap between two frames is not lost, and a late one is dropped', () => {
  const { say, frame } = linkedPhone();
  say({ held: ['jump'] });
  say({ move: [1, 0] });
  expect(frame()).toMatchObject({ move: [1, 0], held: ['jump', 'confirm'] });
  say({ held: ['jump'] }, 400);
  expect(frame().held).toEqual([]);
});

test('a silent phone first releases everything, and is then lost', () => {
  const { say, frame } = linkedPhone();
  say({ move: [0, 1], held: ['crouch'] });
  expect(frame(0.4).held).toContain('crouch');
  expect(frame(0.7)).toMatchObject({ move: [0, 0], held: [] });
  expect(frame()).toBeNull();
});

test('a phone that disconnects is lost at once, and a rumble reaches one that is there', () => {
  const { peer, device, sent, say, frame } = linkedPhone();
  say({ held: ['jump'] });
  device.rumble(0.5, 30);
  peer.isHere.value = false;
  device.rumble(1, 1);
  expect(frame()).toBeNull();
  expect(sent).toEqual([{ type: 'buzz', strength: 0.5, ms: 30 }]);
});

test('a wand starts at the middle of the screen, turns across north, and recentres', () => {
  const wand = new Wand();
  const aim = (alpha: number, beta: number, recentres = 0) =>
    wand.aim({ ...bearingOf(alpha, beta), recentres }, null, 'right')['screen'];
  expect(aim(5, 20)).toEqual([0.5, 0.5]);
  expect(aim(354, 27)).toEqual([expect.closeTo(0.75), expect.closeTo(0.25)]);
  expect(aim(354, 27, 1)).toEqual([0.5, 0.5]);
});

test('in a headset a wand starts the way the head looks, and does not follow the head', () => {
  const wand = new Wand();
  const yawAt = (alpha: number, yaw: number) =>
    yawOf(
      wand.aim({ ...bearingOf(alpha, 0), recentres: 0 }, { position: [0, 1.6, 0], yaw }, 'right')['ray']
        .direction,
    );
  expect(yawAt(200, 40)).toBeCloseTo(40);
  expect(yawAt(230, -90)).toBeCloseTo(70);
});

test('a ticket of version 1 is read for 30 days, and a damaged one is not', () => {
  const text = readFileSync('test/stored/ticket-1.json', 'utf8');
  const { usedMs, key } = JSON.parse(text);
  const DAY_MS = 86_400_000;
  expect(readTicket(text, usedMs + 29 * DAY_MS)).toEqual({ key, side: 1, peer: 'headset' });
  expect(readTicket(text, usedMs + 31 * DAY_MS)).toBeNull();
  for (const damaged of ['', 'null', text.slice(0, 30), text.replace(key, 'x')])
    expect(readTicket(damaged, usedMs)).toBeNull();
});
