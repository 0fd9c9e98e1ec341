// Runs in the page, after IWER and its room module. `emulator.ts` is its face in the tests.
/* global IWER, IWER_SEM, startStrictRig */

globalThis.startEmulator = (firstSetUp) => {
  const { metaQuest3, P_SESSION, P_SPACE } = IWER;
  const supportedFeatures = [];
  const device = new IWER.XRDevice({ ...metaQuest3, supportedFeatures });
  device.installRuntime({ forceInstall: true });
  const inputs = [...Object.values(device.controllers), ...Object.values(device.hands)];
  const homes = new Map([device, ...inputs].map((thing) => [thing, thing.position.clone()]));
  let log, origin, tracked, roomShown, room;
  const rig = firstSetUp.profile && startStrictRig(device, () => log);
  // IWER's own depth and hit tests draw and search the whole room in every frame, which is slow without a GPU.
  const USUAL = metaQuest3.supportedFeatures.filter((name) => !['depth-sensing', 'hit-test'].includes(name));

  function setUp({ room: json, without = [], capture, captured, stereo = false, profile }) {
    log = { sessions: 0, captures: 0, pulses: 0, frames: 0, layers: 0, rooms: log?.rooms ?? 0 };
    [origin, tracked, roomShown] = [
      new XRRigidTransform({ x: 0, y: profile?.floorErrorM ?? 0, z: 0 }),
      true,
      false,
    ];
    supportedFeatures.splice(
      0,
      Infinity,
      ...(profile?.features ?? USUAL).filter((name) => !without.includes(name)),
    );
    Object.assign(device, { stereoEnabled: stereo, primaryInputMode: 'controller' });
    rig?.become(profile);
    device.updateVisibilityState('visible');
    for (const [thing, home] of homes) {
      thing.position.copy(home);
      thing.quaternion.set(0, 0, 0, 1);
    }
    letGo();
    setRoom(json);
    const initiateRoomCapture = async function () {
      if (this.hasCaptured) throw new DOMException('A session captures only once.', 'InvalidStateError');
      this.hasCaptured = true;
      log.captures++;
      setRoom(capture ? captured : room);
    };
    XRSession.prototype.initiateRoomCapture = (capture || profile?.captures) && initiateRoomCapture;
  }

  function letGo() {
    for (const hand of Object.values(device.hands)) hand.updatePinchValue(0);
    for (const controller of Object.values(device.controllers)) {
      controller.updateAxes('thumbstick', 0, 0);
      for (const button of controller.gamepadConfig.buttons)
        if (button) controller.updateButtonValue(button.id, 0);
    }
  }

  // The room module opens a WebGL context of its own, which pages that never enter need not pay for.
  function installRoomModule() {
    device.installSEM(IWER_SEM.SyntheticEnvironmentModule);
    const draw = device.sem.render.bind(device.sem);
    device.sem.render = () => roomShown && draw();
    rig?.onRoomModule();
    setRoom(room);
  }

  function setRoom(json) {
    room = json;
    if (json) device.sem?.loadEnvironment(JSON.parse(json));
    else device.sem?.deleteAll();
    log.rooms++;
    if (device.sem) rig?.onRoomLoaded();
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
    if (!device.sem) installRoomModule();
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
  setUp(firstSetUp);

  return {
    ...rig?.actions,
    device,
    setUp,
    setRoom,
    log: () => log,
    async frames(count) {
      // A strict device skips the page's frames that fall between its own, and gives none while it is hidden.
      const until = log.frames + count;
      const isBehind = () => rig && log.frames < until && device.visibilityState !== 'hidden';
      for (let frame = 0; (frame < count || isBehind()) && device.activeSession; frame++) {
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
        if (space === device.viewerSpace || 'boundsGeometry' in space) continue;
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
