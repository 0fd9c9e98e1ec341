// Each real input device, worked as a person would work it, with no browser.
import type { Track } from '../../src/game/course';
import { shareAlong } from '../../src/game/hands/handle';
import { jumpingHand, steeringHand, type ControlSettings, type Device } from '../../src/input/device';
import type { Ray, Stick } from '../../src/input/frame';
import { Gamepads } from '../../src/input/gamepads';
import { Controllers } from '../../src/input/headset/controllers';
import { Hands } from '../../src/input/headset/hands';
import { ScreenTaps } from '../../src/input/headset/screen-taps';
import type { Tap } from '../../src/input/headset/tracked';
import { Keyboard } from '../../src/input/keyboard';
import { Mouse } from '../../src/input/mouse';
import { DEAD_ZONE, stickLength } from '../../src/input/stick';
import { PartnerDevice } from '../../src/link/host/partner/partner-device';
import { messageSchema } from '../../src/link/messages';
import { Peer } from '../../src/link/peer';
import { PhoneDevice } from '../../src/link/phone/phone-device';
import { IDENTITY_POSE, turnByYaw } from '../../src/math/pose';
import { add, clamp, distance, lerp, normalize, subtract, type Vec3 } from '../../src/math/vector';
import { pushAlong } from '../../src/shell/play/hands/tracks';
import { fakeController, fakeHand, fakePad, plugIn } from './fake-devices';

/** What the person sees. */
export interface Sight {
  eye: Vec3;
  viewYaw: number;
  inPicture(point: Vec3): [x: number, y: number];
  /** Where the glove is, while something is held from a distance. */
  glove: Vec3 | undefined;
}

/** What they want for one frame. `hand` is on a track, and a button is down for it if it `isHeld`. */
export interface Wish {
  move: Stick;
  jump: boolean;
  hand?: { track: Track; at: Vec3; isClosed: boolean; isHeld: boolean };
  fireAt?: Vec3;
}

export interface Rig {
  devices: Device[];
  work(wish: Wish, sight: Sight): void;
}

const page = new EventTarget();
Object.assign(globalThis, {
  addEventListener: page.addEventListener.bind(page),
  Element: class {},
  innerWidth: 800,
  innerHeight: 450,
});
const send = (target: EventTarget, type: string, details: object) =>
  target.dispatchEvent(Object.assign(new Event(type), details));

function pastDeadZone(stick: Stick): Stick {
  const size = stickLength(stick);
  const factor = size && (DEAD_ZONE + Math.min(1, size) * (1 - DEAD_ZONE)) / size;
  return [stick[0] * factor, stick[1] * factor];
}

const rayThrough = (origin: Vec3, point: Vec3): Ray => ({
  origin,
  direction: normalize(subtract(point, origin)),
});
const byHead = ({ eye, viewYaw }: Sight, offset: Vec3) => add(eye, turnByYaw(offset, viewYaw));
const metresToGo = ({ track, at }: Wish['hand'], glove: Vec3) =>
  (shareAlong(track, at) - shareAlong(track, glove)) * distance(track.from, track.to);

/** The push that takes the glove towards where it is wanted, along the track as it is seen. */
function pushFor(hand: Wish['hand'], { glove, viewYaw }: Sight): Stick {
  if (!hand?.isHeld || !glove) return [0, 0];
  const push = clamp(metresToGo(hand, glove) / 0.012, -1, 1);
  return [push * pushAlong(hand.track, [1, 0], viewYaw), push * pushAlong(hand.track, [0, 1], viewYaw)];
}

/** Holds WASD or IJKL for the nearest of eight directions. */
function keysFor([right, forward]: Stick, [up, left, down, across]: string): string[] {
  const least = Math.max(0.15, 0.38 * stickLength([right, forward]));
  const pushes = { [up]: forward, [left]: -right, [down]: -forward, [across]: right };
  return Object.keys(pushes).flatMap((key) => (pushes[key] > least ? `Key${key}` : []));
}

function keys(): Rig {
  let down: string[] = [];
  return {
    devices: [new Keyboard()],
    work({ move, jump, hand, fireAt }, sight) {
      const buttons = Object.entries({ Space: jump, ShiftLeft: hand?.isHeld, KeyF: fireAt });
      const wanted = [
        ...keysFor(move, 'WASD'),
        ...keysFor(pushFor(hand, sight), 'IJKL'),
        ...buttons.flatMap(([code, isDown]) => (isDown ? code : [])),
      ];
      for (const code of down) if (!wanted.includes(code)) send(page, 'keyup', { code });
      for (const code of wanted) if (!down.includes(code)) send(page, 'keydown', { code });
      down = wanted;
    },
  };
}

function gamepad({ leftHanded }: ControlSettings): Rig {
  const pad = fakePad();
  plugIn(pad);
  return {
    devices: [new Gamepads()],
    work({ move, jump, hand, fireAt }, sight) {
      const sticks = [move, pushFor(hand, sight)].map(pastDeadZone).map(([right, up]) => [right, -up]);
      pad.axes.splice(0, 4, ...(leftHanded ? sticks.reverse() : sticks).flat());
      pad.set(0, jump);
      pad.set(6, !!hand?.isHeld);
      pad.set(7, !!fireAt);
    },
  };
}

/** A pad steers. A finger's drag is read by the same code as the mouse's. */
function mouse(settings: ControlSettings): Rig {
  const [steering, canvas] = [gamepad(settings), new EventTarget()];
  Object.assign(canvas, { getBoundingClientRect: () => ({ left: 0, top: 0, width: 800, height: 450 }) });
  let wasDown = false;
  let last = {};
  return {
    devices: [...steering.devices, new Mouse(canvas as HTMLElement)],
    work({ move, jump, hand, fireAt }, sight) {
      steering.work({ move, jump }, sight);
      const point = hand?.isHeld ? hand.at : !wasDown && fireAt;
      if (point) {
        const [x, y] = sight.inPicture(point);
        if (!wasDown && ![x, y].every((share) => share > 0 && share < 1))
          throw new Error('It is out of the picture.');
        last = { pointerId: 1, pointerType: 'mouse', button: 0, clientX: 800 * x, clientY: 450 * y };
      }
      if (point || wasDown)
        send(canvas, !point ? 'pointerup' : wasDown ? 'pointermove' : 'pointerdown', last);
      wasDown = !!point;
    },
  };
}

/** `reaches` puts the controller itself there. One that `isPlain` has no face buttons. */
const controllers =
  ({ reaches = false, isPlain = false, isAlone = false }) =>
  (settings: ControlSettings): Rig => {
    const helping = fakeController(jumpingHand(settings));
    const steering = isAlone ? helping : fakeController(steeringHand(settings));
    const inputs = [...new Set([steering, helping])];
    for (const { gamepad } of inputs) gamepad.buttons.length = isPlain ? 4 : 6;
    return {
      devices: [new Controllers({ inputs, headYaw: 0 })],
      work({ move, jump, hand, fireAt }, sight) {
        const [right, forward] = pastDeadZone(move);
        steering.gamepad.axes.splice(2, 2, right, -forward);
        helping.palm = reaches && hand ? hand.at : byHead(sight, [0, 0.2, 0]);
        helping.ray = rayThrough(
          helping.palm,
          (reaches ? undefined : hand?.at) ?? fireAt ?? byHead(sight, [0, 1, 0]),
        );
        helping.gamepad.set(1, reaches ? !!hand?.isClosed : !!hand?.isHeld || (isPlain && !!fireAt));
        helping.selecting = isPlain ? jump : !!fireAt;
        if (!isPlain) helping.gamepad.set(4, jump);
      },
    };
  };

/** With `gaze`, a pinch's ray starts at the eyes and stays where they first looked, and no joints are seen. */
const bareHands =
  (way: 'touch' | 'ray' | 'gaze') =>
  (settings: ControlSettings): Rig => {
    const [steering, helping] = [fakeHand(steeringHand(settings)), fakeHand(jumpingHand(settings))];
    const tracking = { inputs: [steering, helping], headYaw: 0 };
    let first: Vec3 | undefined;
    return {
      devices: [new Hands(tracking)],
      work({ move, jump, hand, fireAt }, sight) {
        tracking.headYaw = sight.viewYaw;
        const [right, forward] = pastDeadZone(move);
        steering.selecting = true;
        steering.grip = byHead(sight, [0.06 * right, 0.2 + (jump && hand ? 0.07 : 0), -0.06 * forward]);
        const rest = byHead(sight, [0.3, 0.2, 0]);
        const pointedAt = fireAt ?? (way !== 'touch' && hand?.isHeld ? hand.at : undefined);
        first = pointedAt && (first ?? pointedAt);
        helping.selecting = !!pointedAt || (hand ? way === 'touch' && hand.isClosed : jump);
        helping.palm = way === 'gaze' ? undefined : way === 'touch' && hand ? hand.at : rest;
        helping.ray = rayThrough(
          way === 'gaze' ? sight.eye : rest,
          (way === 'gaze' ? first : pointedAt) ?? byHead(sight, [0, 1, 0]),
        );
        if (way === 'gaze')
          helping.grip = add(rest, first ? lerp([0, 0, 0], subtract(pointedAt, first), 1 / 2.5) : [0, 0, 0]);
      },
    };
  };

/** A phone with no DOM overlay, which is held so that the finger's work begins in the middle of its screen. */
function phone({ leftHanded }: ControlSettings): Rig {
  const tracking = { taps: [] as Tap[] };
  let fingers: Record<string, object> = {};
  return {
    devices: [new ScreenTaps(tracking)],
    work({ move, jump, hand, fireAt }, { eye }) {
      const [right, forward] = fingers.thumb ? pastDeadZone(move) : [0, 0];
      const pointedAt = fireAt ?? (hand?.isHeld ? hand.at : undefined);
      const places = {
        thumb: [(leftHanded ? 0.8 : 0.2) + (right * 0.12 * 450) / 800, 0.8 - forward * 0.12],
        jump: jump && [leftHanded ? 0.2 : 0.8, 0.75],
        hand: pointedAt && [0.5, 0.5],
      };
      const down = Object.keys(places).filter((name) => places[name]);
      fingers = Object.fromEntries(down.map((name) => [name, fingers[name] ?? {}]));
      tracking.taps = down.map((name) => ({
        finger: fingers[name],
        at: places[name],
        ray: rayThrough(eye, name === 'hand' ? pointedAt : add(eye, [0, 1, 0])),
        selecting: true,
        isChoosing: true,
      }));
    },
  };
}

/** The player in the headset steers, and a second player's messages are the hand. */
const secondPlayer =
  (role: 'phone' | 'desktop') =>
  (settings: ControlSettings): Rig => {
    const [steering, peer] = [
      controllers({})(settings),
      new Peer({ key: '', side: 0, peer: role }, () => undefined),
    ];
    const device =
      role === 'phone'
        ? new PhoneDevice(
            peer,
            () => null,
            () => 0,
          )
        : new PartnerDevice(peer, { viewYaw: 0, roomPose: IDENTITY_POSE }, () => 0);
    peer.isHere.value = true;
    return {
      devices: [...steering.devices, device],
      work({ move, jump, hand, fireAt }, sight) {
        steering.work({ move, jump }, sight);
        const said =
          role === 'phone'
            ? { type: 'input', look: [0, 0], hand: hand?.isHeld ? pushFor(hand, sight) : undefined }
            : {
                type: 'play',
                hand: hand && { side: jumpingHand(settings), at: hand.at, isClosed: hand.isClosed },
                shot: fireAt && { from: sight.eye, direction: rayThrough(sight.eye, fireAt).direction },
              };
        peer.receive(messageSchema.parse({ ...said, sentMs: 0, move: [0, 0], held: fireAt ? ['fire'] : [] }));
      },
    };
  };

export const SCREEN_RIGS = { keys, 'a gamepad': gamepad, 'a mouse': mouse };
export const HEADSET_RIGS = {
  controllers: controllers({ reaches: true }),
  'a controller’s ray': controllers({}),
  'one controller with no face buttons': controllers({ isPlain: true, isAlone: true }),
  'bare hands': bareHands('touch'),
  'a bare hand’s ray': bareHands('ray'),
  'gaze and pinch': bareHands('gaze'),
  'a phone’s taps': phone,
  'a linked phone': secondPlayer('phone'),
  'a linked desktop': secondPlayer('desktop'),
};
