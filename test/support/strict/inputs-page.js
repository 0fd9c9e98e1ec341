// Runs in the page. It adds the input sources that last for one press: a pinch with the gaze, and a tap on a screen.
/* global IWER */

globalThis.strictInputs = (rig) => {
  const { device, wrapGetter } = rig;
  const { P_DEVICE, P_SESSION, P_SPACE } = IWER;
  const pressed = new Map();

  wrapGetter(Object.getPrototypeOf(device), 'inputSources', (get) => [
    ...(rig.profile.input === 'touch' ? [] : get()),
    ...(device.visibilityState === 'visible' ? pressed.values() : []),
  ]);

  function tell(type, inputSource) {
    const session = device.activeSession;
    const frame = new XRFrame(session, 0, true, false, performance.now());
    session.dispatchEvent(new XRInputSourceEvent(type, { frame, inputSource }));
  }

  function begin(key, source) {
    pressed.set(key, source);
    device.activeSession[P_SESSION].updateActiveInputSources();
    if (!rig.state.isSilent) tell('selectstart', source);
  }

  function end(key) {
    const source = pressed.get(key);
    if (!pressed.delete(key) || !device.activeSession) return;
    for (const type of ['select', 'selectend']) tell(type, source);
    device.activeSession[P_SESSION].updateActiveInputSources();
  }

  /** From the viewer, along a direction in its own space. */
  function aim(space, [x, y, z]) {
    const degrees = (radians) => (radians * 180) / Math.PI;
    const ray = DOMMatrix.fromFloat32Array(device.viewerSpace[P_SPACE].offsetMatrix)
      .rotateAxisAngle(0, 1, 0, degrees(Math.atan2(-x, -z)))
      .rotateAxisAngle(1, 0, 0, degrees(Math.atan2(y, Math.hypot(x, z))));
    space[P_SPACE].offsetMatrix.set(ray.toFloat32Array());
  }
  const newSpace = () => new XRSpace(device[P_DEVICE].globalSpace);

  function aimThroughScreen({ targetRaySpace }, { clientX, clientY }) {
    const half = Math.tan(device.fovy / 2) / innerHeight;
    aim(targetRaySpace, [(2 * clientX - innerWidth) * half, (innerHeight - 2 * clientY) * half, -1]);
  }

  function onTouch(event) {
    if (rig.profile.input !== 'touch' || !device.activeSession) return;
    const asking = new Event('beforexrselect', { bubbles: true, cancelable: true });
    if (rig.overlay?.contains(event.target) && !event.target.dispatchEvent(asking)) return;
    const buttons = [false, false, true].map((isDown) => ({
      pressed: isDown,
      touched: isDown,
      value: Number(isDown),
    }));
    const gamepad = { mapping: '', axes: [0, 0], buttons };
    const source = new XRInputSource('none', 'screen', ['generic-touchscreen'], newSpace(), gamepad);
    aimThroughScreen(source, event);
    begin(event.pointerId, source);
  }
  addEventListener('pointerdown', onTouch, true);
  addEventListener(
    'pointermove',
    (event) => pressed.has(event.pointerId) && aimThroughScreen(pressed.get(event.pointerId), event),
    true,
  );
  for (const type of ['pointerup', 'pointercancel'])
    addEventListener(type, (event) => end(event.pointerId), true);

  return {
    /** Begins or moves a pinch at a place, or ends it. It names no hand. `gaze` is a direction in the head's space. */
    setGazePinch(key, place, gaze = [0, 0, -1]) {
      if (!place) return end(key);
      const source =
        pressed.get(key) ??
        new XRInputSource('none', 'transient-pointer', [], newSpace(), undefined, newSpace());
      source.gripSpace[P_SPACE].offsetMatrix.set(place, 12);
      if (pressed.has(key)) return;
      aim(source.targetRaySpace, gaze);
      begin(key, source);
    },
    /** It is over before the next frame. */
    flickPinch(gaze) {
      this.setGazePinch('flick', [0.2, 1.2, -0.3], gaze);
      end('flick');
    },
  };
};
