// Runs in the page, beside the pilot. It works a device so that the game's hand does what a proof's hand did.
/* global IWER */

(() => {
  const mix = (from, to, share) => from.map((value, axis) => value + (to[axis] - value) * share);
  const minus = (a, b) => a.map((value, axis) => value - b[axis]);
  const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0);
  const apart = (a, b) => Math.hypot(...minus(a, b));
  const placeOf = (piece) => globalThis.roomhop.state().hands?.places.find((place) => place.piece === piece);
  /** A shot from the hero has further to go than the proof's, so it leaves this many steps sooner. */
  const SHOT_LEAD = 36;

  /** A run keeps millimetres. With the same ones, the page plays just as the proof did. */
  function shareThatRoundsTo(at, from, to) {
    let [least, most] = [0, 1];
    minus(to, from).forEach((metres, axis) => {
      const ends = [-0.0005, 0.0005].map((half) => (at[axis] + half - from[axis]) / (metres || 1e-12));
      [least, most] = [Math.max(least, Math.min(...ends)), Math.min(most, Math.max(...ends))];
    });
    if (least > most) return undefined;
    return least === 0 ? 0 : (least + most) / 2;
  }

  /** A row of a run's hands as a piece, a share of the way along its track, and whether a button is down for it. */
  function wishOf([, , x, y, z, closed, ...far], places, pieces) {
    const at = far.length > 0 ? far : [x, y, z];
    const wishes = places.map(({ piece, use }) => {
      const { from, to } = pieces[piece].track;
      const way = minus(to, from);
      const share = shareThatRoundsTo(at, from, to) ?? dot(minus(at, from), way) / dot(way, way);
      const missM = apart(at, mix(from, to, share));
      return { piece, share, missM, isClosed: !!closed, isDown: !!closed || use !== 'handle' };
    });
    return z === undefined ? null : (wishes.find(({ missM }) => missM < 0.02) ?? null);
  }

  /** Where a share of the way along a place's track is in the picture, from 0 to 1. */
  function inPicture({ picture }, share) {
    const [from, to] = [picture.from, picture.to].map(([x, y, depth]) => [x * depth, y * depth, depth]);
    const [x, y, depth] = mix(from, to, share);
    return [x / depth, y / depth];
  }
  const isInPicture = (place, share) => inPicture(place, share).every((along) => along > 0 && along < 1);

  /** A pointer on the picture. The camera holds still while it drags. */
  function pointerOn(selector, pointerType) {
    let pressed = null;
    const send = (type, at) =>
      document
        .querySelector(selector)
        .dispatchEvent(new PointerEvent(type, { pointerId: 9, pointerType, ...at }));
    return (wish) => {
      const place = wish?.isDown && placeOf(wish.piece);
      if (pressed && (!place || pressed.piece !== wish.piece)) {
        send('pointerup', pressed.at);
        send('pointerleave');
        pressed = null;
      }
      if (!place) return;
      const [x, y] = inPicture(place, wish.share);
      if (!wish.mayLeavePicture && !isInPicture(place, wish.share))
        throw new Error(`The ${place.use} is out of the picture, at ${x}, ${y}.`);
      const at = { clientX: innerWidth * x, clientY: innerHeight * y };
      send(pressed ? 'pointermove' : 'pointerdown', at);
      pressed = { piece: wish.piece, at };
    };
  }

  const POINTING_UP = [Math.SQRT1_2, 0, 0, Math.SQRT1_2];
  const offsetOf = (space) => [...space[IWER.P_SPACE].offsetMatrix.slice(12, 15)];
  const nearHead = (upM) => {
    const { x, y, z } = globalThis.emulator.device.position;
    return [x, y + upM, z];
  };

  /** A real hand goes to the place itself, and is held out of the way between times. */
  const realHand = (palmOffset, close) => (wish) => {
    const place = wish && placeOf(wish.piece);
    const at = place ? minus(mix(place.from, place.to, wish.share), palmOffset()) : nearHead(1);
    globalThis.emulator.place('right', at, place ? [0, 0, 0, 1] : POINTING_UP);
    close(!!place && wish.isClosed, !!wish);
  };
  const squeeze = (isDown) => globalThis.emulator.setButton('right', 'squeeze', Number(isDown));

  const HELPERS = {
    mouse: pointerOn('canvas', 'mouse'),
    touch: pointerOn('.touch-look', 'touch'),
    controllers: realHand(() => {
      const { gripSpace } = globalThis.emulator.device.controllers.right.inputSource;
      // IWER calls every controller's place a guess, and the game takes no guessed place for a hand.
      gripSpace[IWER.P_SPACE].emulated = false;
      const [x, y, z] = offsetOf(gripSpace);
      return [x, y + 0.04, z];
    }, squeeze),
    hands: realHand(
      () => {
        const { hand } = globalThis.emulator.device.hands.right.inputSource;
        return mix(offsetOf(hand.get('wrist')), offsetOf(hand.get('middle-finger-phalanx-proximal')), 0.65);
      },
      (isClosed, isHelping) => isHelping && globalThis.emulator.setPinch('right', Number(isClosed)),
    ),
    /** A controller that stays by the player's head. */
    ray(wish) {
      const place = wish && placeOf(wish.piece);
      const [x, y, z] = place ? minus(mix(place.from, place.to, wish.share), nearHead(0.1)) : [0, 1, 0];
      const [yaw, pitch] = [Math.atan2(-x, -z) / 2, Math.atan2(y, Math.hypot(x, z)) / 2];
      const [sy, cy, sp, cp] = [Math.sin(yaw), Math.cos(yaw), Math.sin(pitch), Math.cos(pitch)];
      globalThis.emulator.place('right', nearHead(0.1), [cy * sp, sy * cp, -sy * sp, cy * cp]);
      squeeze(!!place && wish.isDown);
    },
  };

  /** Our clock waits for a second player, at another page: for their hand to arrive, and for word from them at all. */
  const partner = { asked: 'null', creditSteps: 0 };
  const STEPS_FOR_A_MESSAGE = 8;
  const SAME_PLACE_M = 1e-6;
  const IDLE_FRAME_MS = 150;
  function helpedByPartner(wish) {
    if (JSON.stringify(wish) !== partner.asked) globalThis.askPartner(wish);
    partner.asked = JSON.stringify(wish);
    const [place, { offered }] = [wish && placeOf(wish.piece), globalThis.roomhop.state().hands];
    // A palm that stayed a few steps longer than the proof's could catch a hero that the proof lets drop.
    if (!place) return !offered[1];
    const at = mix(place.from, place.to, wish.share);
    if (!wish.isDown) return offered.every((hand) => !hand?.isClosed);
    return offered.some((hand) => hand?.isClosed === wish.isClosed && apart(hand.at, at) < SAME_PLACE_M);
  }

  /**
   * The second player's camera runs on real time, so it may be anywhere. As a person would, they wait until they can
   * see the place, and then drag on by however far their glove is from where it is wanted.
   */
  const second = { wish: null, pointerShare: null, isAtWork: false };
  function workAsSecondPlayer() {
    const { wish } = second;
    const place = wish && placeOf(wish.piece);
    const glove = globalThis.roomhop.state().hands?.offered[1];
    if (!place) second.pointerShare = null;
    else if (second.pointerShare === null)
      second.pointerShare = isInPicture(place, wish.share) ? wish.share : null;
    else if (glove) {
      const way = minus(place.to, place.from);
      second.pointerShare += wish.share - dot(minus(glove.at, place.from), way) / dot(way, way);
    }
    const share = second.pointerShare;
    HELPERS.mouse(share === null ? null : { ...wish, share, mayLeavePicture: true });
    second.isAtWork = !!wish;
    globalThis.pilot.restMs = wish ? 0 : IDLE_FRAME_MS;
    if (wish) globalThis.pilot.beforeFrame.push(workAsSecondPlayer);
  }

  // The second player's clock is set too, a little faster than ours, so that nothing of theirs is ever late.
  let sentMs = 0;
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (data) {
    if (!this.isHeard)
      this.addEventListener('message', ({ data: heard }) => {
        if (String(heard).includes('"type":"play"')) partner.creditSteps = STEPS_FOR_A_MESSAGE;
      });
    this.isHeard = true;
    const isPlay = typeof data === 'string' && data.includes('"type":"play"');
    send.call(this, isPlay ? data.replace(/"sentMs":\d+/, `"sentMs":${(sentMs += 100)}`) : data);
  };

  globalThis.pilotHand = {
    /** At a second player's page. It acts just before a frame, when the picture is as the last one left it. */
    beThePartner(wish) {
      if (!second.isAtWork) globalThis.pilot.beforeFrame.push(workAsSecondPlayer);
      Object.assign(second, { wish, isAtWork: true });
    },

    /** Gives the function that works the hand at a step, which says for how many steps that holds. */
    follow({ hands = [], shots = [], course }, helper) {
      const help = (step) => {
        const row = hands.findLast(([from]) => from <= step);
        const wish = row ? wishOf(row, globalThis.roomhop.state().hands.places, course.pieces) : null;
        const changes = [...hands.map(([from]) => from), ...shots.flatMap(([at]) => [at - SHOT_LEAD, at])];
        let steps = Math.min(...changes.filter((at) => at > step)) - step;
        const fires = shots.some(([at]) => step >= at - SHOT_LEAD && step < at);
        if (fires) dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyF' }));
        else if (shots.length > 0) dispatchEvent(new KeyboardEvent('keyup', { code: 'KeyF' }));
        if (helper !== 'partner') HELPERS[helper](wish);
        else steps = helpedByPartner(wish) ? Math.min(steps, partner.creditSteps) : 0;
        return { steps, isHelping: !!wish, spend: (taken) => (partner.creditSteps -= taken) };
      };
      return Object.assign(help, { outlastsPauses: helper === 'partner' });
    },
  };
})();
