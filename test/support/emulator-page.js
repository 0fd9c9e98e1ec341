// Runs in the page, after IWER and its room module. `emulator.ts` is its face in the tests.
/* global IWER, IWER_SEM */

globalThis.startEmulator = ({ room, without = [], capture, captured, stereo = false }) => {
  const { metaQuest3, P_SESSION, P_SPACE } = IWER;
  const supportedFeatures = metaQuest3.supportedFeatures.filter((name) => !without.includes(name));
  const device = new IWER.XRDevice({ ...metaQuest3, supportedFeatures }, { stereoEnabled: stereo });
  device.installRuntime({ forceInstall: true });
  const log = { sessions: 0, captures: 0, pulses: 0 };
  let origin = new XRRigidTransform();
  let tracked = true;
  let roomShown = false;

  // The room module opens a WebGL context of its own, which pages that never enter need not pay for.
  function environment() {
    if (device.sem) return device.sem;
    device.installSEM(IWER_SEM.SyntheticEnvironmentModule);
    const draw = device.sem.render.bind(device.sem);
    device.sem.render = () => roomShown && draw();
    if (room) device.sem.loadEnvironment(JSON.parse(room));
    return device.sem;
  }

  function setRoom(json) {
    if (json) environment().loadEnvironment(JSON.parse(json));
    else environment().deleteAll();
  }

  function wrap(owner, name, wrapper) {
    const original = owner[name];
    owner[name] = function (...values) {
      return wrapper.call(this, () => original.apply(this, values), ...values);
    };
  }

  wrap(navigator.xr, 'requestSession', (request) => {
    // A real browser insists on this, and IWER does not.
    if (!navigator.userActivation.isActive) {
      return Promise.reject(new DOMException('An XR session needs a click.', 'SecurityError'));
    }
    environment();
    log.sessions++;
    return request();
  });
  wrap(XRSession.prototype, 'requestReferenceSpace', async (request, type) => {
    const space = await request();
    if (type === 'local-floor') space[P_SPACE].offsetMatrix.set(origin.matrix);
    return space;
  });
  wrap(XRFrame.prototype, 'getViewerPose', (get) => (tracked ? get() : null));
  for (const { inputSource } of Object.values(device.controllers)) {
    wrap(inputSource.gamepad.hapticActuators[0], 'pulse', (pulse) => (log.pulses++, pulse()));
  }
  if (capture) {
    XRSession.prototype.initiateRoomCapture = async () => {
      log.captures++;
      setRoom(captured);
    };
  }

  return {
    device,
    setRoom,
    log: () => log,
    async frames(count) {
      for (let frame = 0; frame < count && device.activeSession; frame++) {
        await new Promise(requestAnimationFrame);
      }
    },
    place(what, position, rotation) {
      for (const thing of what === 'head' ? [device] : [device.controllers[what], device.hands[what]]) {
        thing.position.set(...position);
        thing.quaternion.set(...rotation);
      }
    },
    moveOrigin([x, y, z], [, qy, , qw], announced) {
      origin = new XRRigidTransform({ x, y, z }, { x: 0, y: qy, z: 0, w: qw });
      for (const space of device.activeSession?.[P_SESSION].referenceSpaces ?? []) {
        if (space === device.viewerSpace) continue;
        space[P_SPACE].offsetMatrix.set(origin.matrix);
        if (announced) space.dispatchEvent(new XRReferenceSpaceEvent('reset', { referenceSpace: space }));
      }
    },
    setStick: (hand, x, y) => device.controllers[hand].updateAxes('thumbstick', x, y),
    setButton: (hand, id, value) => device.controllers[hand].updateButtonValue(id, value),
    setPinch: (hand, value) => device.hands[hand].updatePinchValue(value),
    setHandShape: (hand, shape) => void (device.hands[hand].poseId = shape),
    setConnected: (hand, on) => void (device.controllers[hand].connected = device.hands[hand].connected = on),
    use: (mode) => void (device.primaryInputMode = mode),
    setVisibility: (state) => device.updateVisibilityState(state),
    setTracking: (on) => void (tracked = on),
    showRoom: (shown) => void (roomShown = shown),
    endSession: () => device.activeSession?.end(),
  };
};
