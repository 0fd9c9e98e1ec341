// Runs in the page. It makes IWER's sessions and frames behave as those of `rig.profile` do.
/* global IWER */

globalThis.strictSession = (rig) => {
  const { device, wrap, wrapGetter, state } = rig;
  const { P_DEVICE, P_FRAME, P_SESSION } = IWER;
  const fail = (name, message) => {
    throw new DOMException(message, name);
  };
  const isOld = () => rig.profile.chromium < 111;
  const isPhone = () => rig.profile.input === 'touch';
  rig.has = (session, feature) => session[P_SESSION].enabledFeatures.includes(feature);

  wrap(
    navigator.xr,
    'isSessionSupported',
    async (ask, mode) => (await ask()) && rig.profile.modes.includes(mode),
  );
  wrap(navigator.xr, 'requestSession', async (request, mode, init = {}) => {
    if (isOld() && init.depthSensing?.dataFormatPreference.includes('unsigned-short'))
      throw new TypeError("'unsigned-short' is not a valid enum value of type XRDepthDataFormat.");
    const session = await request();
    // Depth is made by `senses-page.js` instead.
    session[P_SESSION].hasDepth = false;
    if (rig.has(session, 'dom-overlay')) session.domOverlayState = { type: 'screen' };
    rig.overlay = session.domOverlayState && init.domOverlay.root;
    if (!rig.profile.persistentAnchors) session.restorePersistentAnchor = undefined;
    if (!rig.profile.rates) session.updateTargetFrameRate = undefined;
    return session;
  });

  const sessions = XRSession.prototype;
  wrapGetter(sessions, 'enabledFeatures', (get) => (isOld() ? undefined : get()));
  wrapGetter(sessions, 'interactionMode', () => (isPhone() ? 'screen-space' : 'world-space'));
  wrapGetter(sessions, 'frameRate', (get) => rig.profile.rates && get());
  wrapGetter(sessions, 'supportedFrameRates', () => rig.profile.rates && new Float32Array(rig.profile.rates));
  wrap(sessions, 'requestReferenceSpace', async (request, type) => {
    const space = await request();
    if (type === 'bounded-floor')
      Object.defineProperty(space, 'boundsGeometry', {
        get: () => state.bounds.map(([x, z]) => ({ x, y: 0, z })),
      });
    return space;
  });

  /** A frame is shown at the next tick of the display, unless a test's pilot is setting the clock. */
  function displayTime(session) {
    const periodMs = 1000 / (session.frameRate ?? rig.profile.hz);
    if (state.keepsPace) return (session.shownMs ?? 0) + 1000 / 90;
    return globalThis.pilot?.isFlying
      ? performance.now()
      : Math.floor(performance.now() / periodMs) * periodMs;
  }

  wrap(sessions, 'requestAnimationFrame', function (_, callback) {
    const request = () => rig.original(sessions, 'requestAnimationFrame').call(this, onFrame);
    const onFrame = (_, frame) => {
      const timeMs = displayTime(this);
      const isDue = timeMs !== this.shownMs || globalThis.pilot?.isFlying;
      if (this.visibilityState === 'hidden' || !isDue) return void request();
      this.shownMs = frame[P_FRAME].predictedDisplayTime = timeMs;
      // Callbacks start late, and by no fixed amount.
      for (const until = Date.now() + state.lateMs * Math.random(); Date.now() < until;);
      const layer = this.renderState.baseLayer;
      rig.log().frames++;
      layer.begin();
      try {
        callback(isOld() ? timeMs : performance.now(), frame);
      } finally {
        layer.present();
      }
    };
    return request();
  });

  const frames = XRFrame.prototype;
  wrapGetter(frames, 'predictedDisplayTime', (get) => (isOld() ? undefined : get()));
  wrap(frames, 'getViewerPose', function (get) {
    if (rig.profile.throwsBehindMenu && this.session.visibilityState === 'visible-blurred')
      fail('SecurityError', 'Poses cannot be reported behind the system menu.');
    const pose = get();
    if (!pose) return null;
    const onScreen = () => new XRView('none', pose.views[0].projectionMatrix, pose.transform, this.session);
    return new XRViewerPose(pose.transform, isPhone() ? [onScreen()] : pose.views, state.isGuessing);
  });
  for (const [name, feature] of Object.entries({
    detectedMeshes: 'mesh-detection',
    detectedPlanes: 'plane-detection',
  })) {
    wrapGetter(frames, name, function (get) {
      if (isOld()) return undefined;
      return rig.has(this.session, feature) ? get() : fail('NotSupportedError', `${feature} is not enabled.`);
    });
  }

  rig.setUpSession = () => {
    device[P_DEVICE].internalNominalFrameRate = rig.profile.hz;
    device.fovy = ((isPhone() ? 62 : 90) * Math.PI) / 180;
  };
  return {
    /** Poses go on, with `emulatedPosition` set. */
    setGuessing: (isGuessing) => void (state.isGuessing = isGuessing),
    /** Each frame is shown one step of the game after the last, however late its callback starts. */
    keepPace: (lateMs) => void Object.assign(state, { keepsPace: true, lateMs }),
    setBounds: (bounds) => void (state.bounds = bounds),
  };
};
