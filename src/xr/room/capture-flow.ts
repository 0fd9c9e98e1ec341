/** `offering` asks the player whether to scan; `bare` plays on the floor alone. */
export type CaptureStage = 'waiting' | 'offering' | 'capturing' | 'found' | 'bare';

export interface CaptureFlow {
  stage: CaptureStage;
  /** Time in this stage, counted only while the player can see the game. */
  seconds: number;
  offered: boolean;
  /** The player asked for a new scan, so the old one does not count as an answer. */
  isAgain: boolean;
}

export type CaptureEvent =
  | {
      type: 'frame';
      seconds: number;
      hasRoom: boolean;
      canDetect: boolean;
      canCapture: boolean;
      isHandheld?: boolean;
    }
  | { type: 'capture-started' | 'capture-ended' | 'declined' | 'asked-again' };

/** Nothing says that a room is on its way, so all we can do is wait a while. A phone must be moved about first. */
const WAIT_S = { worn: 3, handheld: 10 };
/** The system's own scan hides the game. If we are still seen for this long, it never opened. */
const STALLED_CAPTURE_S = 20;

export const CAPTURE_START: CaptureFlow = { stage: 'waiting', seconds: 0, offered: false, isAgain: false };

const ON_BARE_FLOOR = 'so you are playing on a bare floor. Keep clear of real furniture.';

/** What to tell the player, if anything. */
export function captureMessage(
  { stage, isAgain }: CaptureFlow,
  { isHandheld, isRefused }: { isHandheld: boolean; isRefused: boolean },
): string | null {
  switch (stage) {
    case 'waiting':
      return isHandheld ? 'Point your phone at the floor, and move it slowly.' : 'Looking for your room…';
    case 'offering':
      return isAgain
        ? 'Your headset keeps one scan of this room. Make a new one, with the furniture as it is now?'
        : 'Your headset has no scan of this room. Scan it now, so that the hero can climb your furniture?';
    case 'capturing':
      return 'Follow your headset’s steps to scan the room.';
    case 'found':
      return null;
    case 'bare':
      if (!isRefused)
        return `Your ${isHandheld ? 'phone' : 'headset'} gave no scan of this room, ${ON_BARE_FLOOR}`;
      return (
        `This site was refused your room’s spatial data, ${ON_BARE_FLOOR} ` +
        'To play on your furniture, allow spatial data in this site’s permissions, and enter again.'
      );
  }
}

/** There is at most one offer unasked, and only a room that really arrives leaves `bare`, so this cannot loop. */
export function advanceCapture(flow: CaptureFlow, event: CaptureEvent): CaptureFlow {
  const enter = (stage: CaptureStage, isAgain = false): CaptureFlow =>
    stage === flow.stage
      ? flow
      : { stage, seconds: 0, offered: flow.offered || stage === 'offering', isAgain };
  switch (event.type) {
    case 'asked-again':
      return enter('offering', flow.stage === 'found');
    case 'capture-started':
      return { ...enter('capturing', flow.isAgain || flow.stage === 'found'), offered: true };
    case 'capture-ended':
      return flow.stage === 'capturing' ? enter('waiting') : flow;
    case 'declined':
      return enter(flow.isAgain ? 'found' : 'bare');
    case 'frame':
      break;
  }
  const seconds = flow.seconds + event.seconds;
  const isStalled = flow.stage === 'capturing' && seconds >= STALLED_CAPTURE_S;
  if (event.hasRoom && (!flow.isAgain || isStalled)) return enter('found');
  if (flow.stage === 'found') return enter('waiting');
  if (isStalled) return enter('bare');
  if (
    flow.stage === 'waiting' &&
    (seconds >= WAIT_S[event.isHandheld ? 'handheld' : 'worn'] || !event.canDetect)
  ) {
    return enter(event.canCapture && !flow.offered ? 'offering' : 'bare');
  }
  return { ...flow, seconds };
}
