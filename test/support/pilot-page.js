// Runs in the page before the game. It plugs in a gamepad, and can work it, or a headset's controllers,
// through a run. For that it also sets the clock, so that each frame lasts as long as one input is held.

(() => {
  const [STEP_MS, DEAD_ZONE] = [1000 / 90, 0.19];
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
  const pad = {
    id: 'Test pad',
    index: 0,
    connected: false,
    mapping: 'standard',
    axes: [0, 0, 0, 0],
    buttons,
    rumbles: 0,
  };
  pad.vibrationActuator = { playEffect: async () => pad.rumbles++ };
  navigator.getGamepads = () => [pad.connected ? pad : null];

  const realNow = performance.now.bind(performance);
  let [heldMs, aheadMs, flight, lastFrame] = [null, 0, null, null];
  performance.now = () => heldMs ?? realNow() + aheadMs;

  const setButton = (index, pressed) => Object.assign(buttons[index], { pressed, value: Number(pressed) });
  const DEVICES = {
    gamepad(right, back, jump, crouch) {
      pad.axes = [right, back, 0, 0];
      [jump, crouch].forEach((isDown, index) => setButton(index, isDown));
    },
    controllers(right, back, jump, crouch) {
      globalThis.emulator.setStick('left', right, back);
      globalThis.emulator.setButton('right', 'a-button', Number(jump));
      globalThis.emulator.setButton('right', 'b-button', Number(crouch));
    },
    hands(right, back, jump, crouch, isHelping) {
      const [x, y, z] = draggedTo(right, back, crouch);
      globalThis.emulator.place('left', [x, y + (jump && isHelping ? 0.07 : 0), z], [0, 0, 0, 1]);
      globalThis.emulator.setPinch('left', 1);
      if (!isHelping) globalThis.emulator.setPinch('right', Number(jump));
    },
    pinches(right, back, jump, crouch) {
      globalThis.emulator.setGazePinch('steering', draggedTo(right, back, crouch));
      globalThis.emulator.setGazePinch('jumping', jump ? draggedTo(8, 0, false) : null);
    },
    touch(right, back, jump, crouch) {
      const send = (name, type, at) =>
        document
          .querySelector(`.touch-${name}`)
          .dispatchEvent(new PointerEvent(type, { pointerType: 'touch', ...at }));
      const thumb = { pointerId: 7, clientX: 100, clientY: innerHeight - 100 };
      if (!document.querySelector('.touch-stick.touch-held')) send('stick-zone', 'pointerdown', thumb);
      send('stick-zone', 'pointermove', {
        ...thumb,
        clientX: 100 + 46 * right,
        clientY: thumb.clientY + 46 * back,
      });
      for (const [name, isDown] of Object.entries({ jump, crouch }))
        send(name, isDown ? 'pointerdown' : 'pointerup');
    },
  };

  /** Where a pinched hand is that pushes the stick so far, from a place to the left of the head. */
  function draggedTo(right, back, crouch) {
    const { position, quaternion } = globalThis.emulator.device;
    const yaw = 2 * Math.atan2(quaternion.y, quaternion.w);
    const [x, z] = [0.06 * right - 0.25, 0.06 * back - 0.3];
    const [sin, cos] = [Math.sin(yaw), Math.cos(yaw)];
    return [
      position.x + x * cos + z * sin,
      position.y - (crouch ? 0.49 : 0.4),
      position.z + z * cos - x * sin,
    ];
  }

  /** The inverse of the dead zone. A stick "at rest" is pushed a hair, which starts the game's clock. */
  function stickFor(x, z, viewYaw) {
    const length = Math.hypot(x, z);
    if (length === 0) return [DEAD_ZONE + 1e-5, 0];
    const factor = (DEAD_ZONE + length * (1 - DEAD_ZONE)) / length;
    const [sin, cos] = [Math.sin, Math.cos].map((of) => of((viewYaw * Math.PI) / 180));
    return [(x * cos - z * sin) * factor, (z * cos + x * sin) * factor];
  }

  function land() {
    DEVICES[flight.device](0, 0, false, false);
    aheadMs = heldMs - realNow();
    flight.resolve();
    flight = heldMs = null;
  }

  function steer() {
    if (heldMs === null) globalThis.pilot.huds = [];
    // One frame of no length comes first, so that the game's last frame is on our clock too.
    if (heldMs === null) return void (heldMs = performance.now());
    const { phase, play, course, xr, hud } = globalThis.roomhop.state();
    globalThis.pilot.huds[play.act] ??= hud;
    if (phase === 'paused' && flight.help?.outlastsPauses) return;
    let end = 0;
    const input = flight.inputs.find(([steps]) => (end += steps) > play.step);
    if (!input || phase !== 'playing' || play.step >= flight.untilStep) return land();
    const [, x, z, held] = input;
    // A run is in the room's coordinates, which a headset may have turned.
    const turned = xr
      ? course.pieces[0].yaw - (flight.yaw ??= globalThis.roomhop.runs().proof.course.pieces[0].yaw)
      : 0;
    const help = flight.help?.(play.step);
    const steps = Math.min(end - play.step, globalThis.pilot.mostStepsAFrame, help?.steps ?? Infinity);
    DEVICES[flight.device](
      ...stickFor(x, z, play.viewYaw - turned),
      !!(held & 1),
      !!(held & 2),
      help?.isHelping,
    );
    help?.spend(steps);
    heldMs += STEP_MS * steps;
  }

  const [requestNow, cancelNow] = [requestAnimationFrame, cancelAnimationFrame];
  /** Requests that are put off, by ids that no real one has, each with what ends its rest. */
  const resting = new Map();
  let lastRestId = 1e9;
  function request(callback) {
    const restMs = flight ? globalThis.pilot.restMs : globalThis.pilot.restMs || globalThis.pilot.dozeMs;
    if (!restMs) return requestNow(callback);
    const id = ++lastRestId;
    const resume = () => requestNow((time) => resting.delete(id) && callback(time));
    resting.set(id, resume);
    setTimeout(resume, restMs);
    return id;
  }
  globalThis.cancelAnimationFrame = (id) => void (resting.delete(id) || cancelNow(id));
  globalThis.requestAnimationFrame = (callback) =>
    request((time) => {
      for (const act of globalThis.pilot.beforeFrame.splice(0)) act();
      if (flight && time !== lastFrame) steer();
      lastFrame = time;
      callback(time);
    });

  // With no GPU, filling pixels takes most of a test's time. It is left out until a picture is wanted.
  const gl = WebGL2RenderingContext.prototype;
  for (const name of [
    'drawElements',
    'drawArrays',
    'drawElementsInstanced',
    'drawArraysInstanced',
    'clear',
  ]) {
    const draw = gl[name];
    gl[name] = function (...values) {
      if (globalThis.pilot.fillsPixels) draw.apply(this, values);
    };
  }

  // The emulator asks for the clearing values on every frame, and each answer would wait for the GPU's process.
  const { getParameter } = gl;
  const clearValues = new WeakMap();
  for (const [setter, key] of [
    ['clearColor', gl.COLOR_CLEAR_VALUE],
    ['clearDepth', gl.DEPTH_CLEAR_VALUE],
    ['clearStencil', gl.STENCIL_CLEAR_VALUE],
  ]) {
    const set = gl[setter];
    gl[setter] = function (...values) {
      if (!clearValues.has(this)) clearValues.set(this, {});
      clearValues.get(this)[key] = values.length > 1 ? Float32Array.from(values) : values[0];
      set.apply(this, values);
    };
  }
  gl.getParameter = function (key) {
    return clearValues.get(this)?.[key] ?? getParameter.call(this, key);
  };

  // Nobody listens, so sound is made at a sixth of the usual rate. `sound.test.ts` checks it at the full one.
  globalThis.AudioContext = class extends AudioContext {
    constructor(options) {
      super({ ...options, sampleRate: 8000, latencyHint: 'playback' });
    }
  };

  globalThis.pilot = {
    get isFlying() {
      return heldMs !== null;
    },
    /** A hand must have pinched before it can be dragged. */
    takeHold: (device) => DEVICES[device](0, 0, false, false),
    beforeFrame: [],
    fillsPixels: false,
    /** A page that only waits for another leaves it the processor, by resting for this long between frames. */
    restMs: 0,
    /** The same, while the test only waits for a fit or a menu. */
    dozeMs: 0,
    /** Ends a doze at once. A frame that was still put off would miss a short press. */
    wake() {
      if (this.dozeMs && !this.restMs) for (const resume of resting.values()) resume();
      this.dozeMs = 0;
    },
    mostStepsAFrame: 8,
    /** The HUD as each act of the last flight began. */
    huds: [],
    pad,
    setButton,
    /** `help` is from `pilotHand.follow`, for a run that has hands or shots. */
    fly: (inputs, device, untilStep, help) =>
      new Promise((resolve) => (flight = { inputs, device, untilStep, help, resolve })),
  };
})();
