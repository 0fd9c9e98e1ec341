import type { Controls } from '../input/controls';
import type { Director } from '../shell/director';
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

/** What a bug report needs, as text. It holds counts and timings, and no geometry. */
export function diagnosticsOf(needs: DiagnosticsNeeds): string {
  const { activeRoom, stage, director, controls, notices, player, times } = needs;
  const room = activeRoom.now;
  const report = {
    browser: navigator.userAgent,
    graphics: stage.engine.getGlInfo().renderer,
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
    errors: notices.errors,
  };
  return JSON.stringify(report, null, 2);
}
