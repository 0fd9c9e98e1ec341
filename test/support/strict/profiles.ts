/** How a device gives depth. `quest` is its own encoding, and `turned` an image that lies on its side. */
export interface DepthProfile {
  usage: 'cpu-optimized' | 'gpu-optimized';
  format: 'luminance-alpha' | 'float32' | 'unsigned-short';
  array?: boolean;
  quest?: boolean;
  turned?: boolean;
  /** As a share of each depth. */
  noise?: number;
}

/** What a device has and does. `docs/webxr.md` gives the source of each fact. */
export interface Profile {
  modes: ('immersive-ar' | 'immersive-vr')[];
  features: string[];
  /** Whether its scan is stored and comes at once, or grows as the player looks. */
  room: 'stored' | 'chunks' | 'growing-planes';
  input: 'controllers' | 'hands' | 'pinches' | 'touch';
  hz: number;
  /** Left out, the session has neither `frameRate` nor a way to change it. */
  rates?: number[];
  depth?: DepthProfile;
  /** It has `initiateRoomCapture`. */
  captures?: boolean;
  persistentAnchors?: boolean;
  throwsBehindMenu?: boolean;
  /** How far above the real floor its `local-floor` lies. */
  floorErrorM?: number;
  /** Everything that came after this version is taken out of the page and its workers. */
  chromium?: number;
}

const EVERY_DEVICE = ['viewer', 'local', 'local-floor'];
const BOTH_MODES: Profile['modes'] = ['immersive-ar', 'immersive-vr'];

const quest2: Profile = {
  modes: BOTH_MODES,
  features: [...EVERY_DEVICE, 'bounded-floor', 'anchors', 'plane-detection', 'hit-test', 'hand-tracking'],
  room: 'stored',
  input: 'controllers',
  hz: 72,
  rates: [60, 72, 80, 90, 120],
  captures: true,
  persistentAnchors: true,
  throwsBehindMenu: true,
};

export const PROFILES = {
  'Quest 3': {
    ...quest2,
    features: [...quest2.features, 'mesh-detection', 'depth-sensing'],
    hz: 90,
    depth: { usage: 'gpu-optimized', format: 'unsigned-short', array: true, quest: true, noise: 0.01 },
  },
  'Quest 2': quest2,
  Pico: {
    modes: BOTH_MODES,
    features: [...EVERY_DEVICE, 'bounded-floor', 'hand-tracking'],
    room: 'stored',
    input: 'controllers',
    hz: 72,
    chromium: 105,
  },
  'Android XR': {
    modes: BOTH_MODES,
    features: [
      ...EVERY_DEVICE,
      'anchors',
      'mesh-detection',
      'hit-test',
      'hand-tracking',
      'depth-sensing',
      'light-estimation',
    ],
    room: 'chunks',
    input: 'hands',
    hz: 72,
    depth: { usage: 'cpu-optimized', format: 'float32', noise: 0.01 },
  },
  'Android phone': {
    modes: ['immersive-ar'],
    features: [
      ...EVERY_DEVICE,
      'anchors',
      'plane-detection',
      'hit-test',
      'dom-overlay',
      'depth-sensing',
      'light-estimation',
    ],
    room: 'growing-planes',
    input: 'touch',
    hz: 30,
    depth: { usage: 'cpu-optimized', format: 'luminance-alpha', turned: true, noise: 0.01 },
    floorErrorM: 0.3,
  },
  'Vision Pro': {
    modes: ['immersive-vr'],
    features: [...EVERY_DEVICE, 'hand-tracking'],
    room: 'stored',
    input: 'pinches',
    hz: 90,
  },
} satisfies Record<string, Profile>;

export type DeviceName = keyof typeof PROFILES;
