import type { Controls } from '../input/controls';
import type { Director } from '../shell/director';
import { download } from '../shell/download';
import type { Notices } from '../shell/notices';
import type { Player } from '../shell/player';
import type { ActiveRoom } from '../shell/rooms/active-room';
import type { Stage } from '../view/stage';
import type { FrameTimes } from './frame-times';

export interface DiagnosticsNeeds {
  activeRoom: ActiveRoom;
  stage: Stage;
  director: Director;
  controls: Controls;
  notices: Notices;
  player: Player;
  times: FrameTimes;
}

export function describePage({ stage, notices }: DiagnosticsNeeds): Record<string, unknown> {
  return {
    browser: navigator.userAgent,
    graphics: stage.engine.getGlInfo().renderer,
    errors: notices.errors,
  };
}

/** A browser that will not open its clipboard gets the text as a file. */
export async function copyText(notices: Notices, fileName: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notices.tell('Copied. Paste it into your bug report.');
  } catch {
    download(fileName, text);
    notices.tell('The browser kept its clipboard shut, so the text was saved as a file.');
  }
}

/** What a bug report needs, as text. It holds counts and timings, and no geometry. */
export function diagnosticsOf(needs: DiagnosticsNeeds): string {
  const { activeRoom, stage, director, controls, player, times } = needs;
  const room = activeRoom.now;
  const report = {
    ...describePage(needs),
    phase: director.activity.phase,
    device: controls.activeDevice,
    timings: times.lastSecond,
    frame: stage.frame,
    room: room && {
      parts: room.room.parts.length,
      triangles: room.survey.triangles,
      surfaces: room.survey.surfaces.length,
    },
    headset: player.headset?.diagnostics() ?? player.lastHeadsetReport,
  };
  return JSON.stringify(report, null, 2);
}
