/** `offering` asks the player whether to scan; `bare` plays on the floor alone. */
export type CaptureStage = 'waiting' | 'offering' | 'capturing' | 'found' | 'bare';

export interface CaptureFlow {
  stage: CaptureStage;
  /** Time in this stage, counted only while the player can see the game. */
  seconds: number;
  offered: boolean;
}

export type CaptureEvent =
  | { type: 'frame'; seconds: number; hasRoom: boolean; canDetect: boolean; canCapture: boolean }
  | { type: 'capture-started' | 'capture-ended' | 'declined' };

/** Nothing says that a room is on its way, so all we can do is wait a while. */
const WAIT_S = 3;
/** The system's own scan hides the game. If we are still seen for this long, it never opened. */
const STALLED_CAPTURE_S = 20;

export const CAPTURE_START: CaptureFlow = { stage: 'waiting', seconds: 0, offered: false };

export const STAGE_MESSAGES: Record<CaptureStage, string | null> = {
  waiting: 'Looking for your room…',
  offering: 'Your headset has no scan of this room. Scan it now, so that the hero can climb your furniture?',
  capturing: 'Follow your headset’s steps to scan the room.',
  found: null,
  bare: 'Your headset gave no scan of this room, so you are playing on a bare floor. Keep clear of real furniture.',
};

/** There is at most one offer, and only a room that really arrives leaves `bare`, so this cannot loop. */
export function advanceCapture(flow: CaptureFlow, event: CaptureEvent): CaptureFlow {
  const enter = (stage: CaptureStage): CaptureFlow =>
    stage === flow.stage ? flow : { stage, seconds: 0, offered: flow.offered || stage === 'offering' };
  switch (event.type) {
    case 'capture-started':
      return { ...enter('capturing'), offered: true };
    case 'capture-ended':
      return flow.stage === 'capturing' ? enter('waiting') : flow;
    case 'declined':
      return enter('bare');
    case 'frame':
      break;
  }
  const seconds = flow.seconds + event.seconds;
  if (event.hasRoom) return enter('found');
  if (flow.stage === 'found') return enter('waiting');
  if (flow.stage === 'capturing' && seconds >= STALLED_CAPTURE_S) return enter('bare');
  if (flow.stage === 'waiting' && (seconds >= WAIT_S || !event.canDetect)) {
    return enter(event.canCapture && !flow.offered ? 'offering' : 'bare');
  }
  return { ...flow, seconds };
}
