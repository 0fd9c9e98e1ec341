// Runs in the page, after the emulator. It marks in the trace where the emulator's work begins and ends, counts what
// each headset frame draws, and works the controllers through a run at no more cost than setting them.

(() => {
  const [STEP_MS, DEAD_ZONE, CATCH_UP] = [1000 / 90, 0.19, 0.015];
  const probe = (globalThis.probe = {
    most: { drawCalls: 0, triangles: 0 },
    fitMs: [],
    fitsUnderWay: 0,
    actSteps: [],
  });
  const VIEWER = {};
  const mark = (name) => console.timeStamp(name);
  let [draws, corners, flight, displayMs, aheadMs, isHeld] = [0, 0, null, 0, 0, false];

  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced']) {
    const draw = gl[name];
    gl[name] = function (a, b, c, d, e) {
      draws++;
      corners += (name.includes('Elements') ? b : c) * (name.includes('Instanced') ? (e ?? d) : 1);
      draw.call(this, a, b, c, d, e);
    };
  }

  /** Marks the time within a call as that side's. */
  let side = 'page';
  function as(inner, call) {
    return function (...values) {
      const outer = side;
      if (inner !== outer) mark((side = inner));
      try {
        return call.apply(this, values);
      } finally {
        if (inner !== outer) mark((side = outer));
      }
    };
  }

  // The emulator works out each pose in script, and a mark takes time too. So a pose that was asked for in the last
  // frame is worked out before this frame begins, and only the other poses need marks.
  let [poses, asked] = [new Map(), []];
  const { getPose, getViewerPose } = XRFrame.prototype;
  const findPose = function (space, base) {
    return space === VIEWER ? getViewerPose.call(this, base) : getPose.call(this, space, base);
  };
  const findMarked = as('emulator', findPose);
  function poseOf(frame, space, base) {
    const known = poses.get(space);
    if (known?.frame !== frame || known.base !== base) {
      asked.push({ space, base });
      return findMarked.call(frame, space, base);
    }
    known.wasAsked = true;
    return known.pose;
  }
  function preparePoses(frame) {
    const wanted = [...asked, ...[...poses.values()].filter(({ wasAsked }) => wasAsked)];
    [poses, asked] = [new Map(), []];
    for (const { space, base } of wanted)
      poses.set(space, { space, base, frame, pose: findPose.call(frame, space, base), wasAsked: false });
  }
  XRFrame.prototype.getPose = function (space, base) {
    return poseOf(this, space, base);
  };
  XRFrame.prototype.getViewerPose = function (base) {
    return poseOf(this, VIEWER, base);
  };

  const requestSession = as('emulator', navigator.xr.requestSession);
  navigator.xr.requestSession = function (...values) {
    mark('session');
    displayMs = performance.now();
    return requestSession.apply(this, values);
  };

  // In a flight, frames follow each other without waiting for the screen, and the page's clock is put on to match.
  const now = Performance.prototype.now.bind(performance);
  performance.now = () => now() + aheadMs;
  const request = requestAnimationFrame;
  let nextFrame, lastFrameMs;
  const { port1, port2 } = new MessageChannel();
  globalThis.requestAnimationFrame = (callback) => {
    if (callback !== globalThis.emulator.device.activeSession?.[IWER.P_SESSION].onDeviceFrame)
      return request(callback);
    const deviceFrame = as('emulator', () => {
      // Showing frames one step apart also keeps the game from lowering its effects.
      displayMs += STEP_MS;
      if (flight) aheadMs += Math.max(0, STEP_MS - (now() - lastFrameMs));
      lastFrameMs = now();
      if (flight) steer();
      callback();
    });
    nextFrame = deviceFrame;
    if (isHeld) return;
    if (!flight) return request(() => isHeld || deviceFrame());
    port1.onmessage = deviceFrame;
    port2.postMessage(null);
  };
  Object.defineProperty(XRFrame.prototype, 'predictedDisplayTime', { get: () => displayMs });

  const requestInSession = XRSession.prototype.requestAnimationFrame;
  XRSession.prototype.requestAnimationFrame = function (callback) {
    const frame = as('page', (time, xrFrame) => {
      draws = corners = 0;
      callback(time, xrFrame);
      if (!flight) return;
      probe.most.drawCalls = Math.max(probe.most.drawCalls, draws);
      probe.most.triangles = Math.max(probe.most.triangles, corners / 3);
    });
    return requestInSession.call(this, (time, xrFrame) => {
      preparePoses(xrFrame);
      frame(time, xrFrame);
    });
  };

  function hold([x, z, buttons]) {
    // The inverse of the dead zone. A stick "at rest" is pushed a hair, which starts the game's clock.
    const length = Math.hypot(x, z);
    const factor = (DEAD_ZONE + length * (1 - DEAD_ZONE)) / length;
    const [sin, cos] = [Math.sin, Math.cos].map((of) => of(((flight.yaw + flight.headYaw) * Math.PI) / 180));
    const stick = length
      ? [(x * cos - z * sin) * factor, (z * cos + x * sin) * factor]
      : [DEAD_ZONE + 1e-5, 0];
    globalThis.emulator.setStick('left', ...stick);
    globalThis.emulator.setButton('right', 'a-button', buttons & 1);
    globalThis.emulator.setButton('right', 'b-button', (buttons & 2) >> 1);
  }

  function steer() {
    const { steps, step, resolve } = flight;
    if (step === steps.length) {
      hold([0, 0, 0]);
      flight = null;
      return resolve();
    }
    mark('frame');
    if (step % 90 === 0 && globalThis.roomhop) probe.actSteps[globalThis.roomhop.state().play.act] ??= step;
    moveHead(step);
    hold(steps[flight.step++]);
  }

  /** As a player does, it walks to each act's stand and turns its way, swaying and nodding all the while. */
  function moveHead(step) {
    const { position, quaternion } = globalThis.emulator.device;
    const { stand, yaw } = flight.acts[probe.actSteps.findLastIndex((first) => first <= step)];
    position.x += CATCH_UP * (stand[0] - position.x);
    position.z += CATCH_UP * (stand[2] - position.z);
    position.y += 0.0002 * Math.cos(step / 40);
    flight.headYaw += CATCH_UP * (((yaw - flight.headYaw + 900) % 360) - 180);
    const [turn, nod] = [(flight.headYaw * Math.PI) / 360, 0.2 * (Math.cos(step / 90) - 1)];
    const { sin, cos } = Math;
    quaternion.set(cos(turn) * sin(nod), sin(turn) * cos(nod), -sin(turn) * sin(nod), cos(turn) * cos(nod));
  }

  /** One step on each frame. `yaw` is where forward on the stick points before the head has turned. */
  probe.fly = (steps, acts, yaw) => {
    mark('pilot');
    return new Promise((resolve) => (flight = { steps, acts, yaw, headYaw: 0, step: 0, resolve }));
  };

  /** A task that does this is the benchmark's own. */
  probe.proof = () => {
    mark('pilot');
    return globalThis.roomhop.runs().proof;
  };

  /** Stops the frames for good, but for these, whose pixels are filled before it returns. */
  probe.fill = (count) => {
    isHeld = globalThis.pilot.fillsPixels = true;
    const { context } = globalThis.emulator.device.activeSession.renderState.baseLayer;
    for (let frame = 0; frame < count; frame++) {
      nextFrame();
      context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
    }
  };

  /** Presses the button that chooses "Next level", and times the wait from the frame that reads it. */
  probe.timeNextLevel = async () => {
    const { level } = globalThis.roomhop.state();
    const frame = () => new Promise((resolve) => request(resolve));
    const isOver = (state) => state.level !== level && state.phase === 'playing';
    await frame();
    globalThis.emulator.setButton('right', 'a-button', 1);
    await frame();
    const pressedMs = lastFrameMs;
    while (!isOver(globalThis.roomhop.state())) await frame();
    return now() - pressedMs;
  };

  /** The title's demo is fitted too, but for nobody's head. */
  const isForPlayer = (message) => message?.path?.[0] === 'fit' && message.argumentList[1].value.head;

  // How long each fit takes, from asking the worker to its answer. A fit that is given takes the place of the first.
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    const askedMs = now();
    const hear = ({ data }) => {
      if (data.id !== message.id) return;
      probe.fitsUnderWay--;
      if (isForPlayer(message)) probe.firstFit ??= data.value;
      probe.fitMs.push(now() - askedMs);
      this.removeEventListener('message', hear);
    };
    if (probe.givenFit && isForPlayer(message)) {
      const data = { id: message.id, type: 'RAW', value: probe.givenFit };
      probe.givenFit = null;
      return void setTimeout(() => this.dispatchEvent(new MessageEvent('message', { data })));
    }
    if (message?.path?.[0] === 'fit') {
      probe.fitsUnderWay++;
      this.addEventListener('message', hear);
    }
    post.call(this, message, ...rest);
  };
})();
