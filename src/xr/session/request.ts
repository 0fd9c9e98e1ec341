/** `ar` shows the game over the real room, and `vr` inside a saved one. */
export type Mode = 'ar' | 'vr';

const ROOM_FEATURES = ['mesh-detection', 'plane-detection', 'anchors', 'hand-tracking'];
const SENSES = ['hit-test', 'light-estimation', 'bounded-floor', 'depth-sensing'];
/** The scan of a phone reads depth on the CPU. A headset that has it only on the GPU says so. */
const DEPTH_USAGES: XRDepthUsage[] = ['cpu-optimized', 'gpu-optimized'];

/** The requests to try, from the fullest to the plainest. Only `local-floor` is ever required. */
function requestsFor(mode: Mode, overlay: Element | undefined): XRSessionInit[] {
  const asking = (optionalFeatures: string[]): XRSessionInit => ({
    requiredFeatures: ['local-floor'],
    optionalFeatures,
  });
  if (mode === 'vr') return [asking(['hand-tracking']), asking([])];
  const withDepth = (dataFormatPreference: XRDepthDataFormat[]): XRSessionInit => ({
    ...asking([...ROOM_FEATURES, ...SENSES, ...(overlay ? ['dom-overlay'] : [])]),
    depthSensing: { usagePreference: DEPTH_USAGES, dataFormatPreference },
    domOverlay: overlay && { root: overlay },
  });
  return [
    withDepth(['luminance-alpha', 'float32', 'unsigned-short']),
    // A browser that is older than a format's name throws a TypeError at it, even in an optional feature.
    withDepth(['luminance-alpha', 'float32']),
    asking(ROOM_FEATURES),
  ];
}

/** The first request is made before anything is awaited, so that it falls within the click. */
export async function requestSession(xr: XRSystem, mode: Mode, overlay?: Element): Promise<XRSession> {
  const requests = requestsFor(mode, overlay);
  for (;;) {
    try {
      return await xr.requestSession(`immersive-${mode}`, requests.shift());
    } catch (error) {
      // Any other error may be the player's own "no", which must not be met with a second question.
      if ((error as Error | null)?.name !== 'TypeError' || requests.length === 0) throw error;
    }
  }
}

/** Browsers before Chromium 111 do not say what they granted, so there a feature has to be tried. */
export const mayHave = (session: XRSession, feature: string): boolean =>
  session.enabledFeatures?.includes(feature) ?? true;
