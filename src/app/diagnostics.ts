import type { App } from './app';
import type { Timings } from './frame-times';

/** What a bug report needs, as text. It holds counts and timings, and no geometry. */
export function diagnosticsOf(app: App, timings: Timings): string {
  const { room, stage, activity, controls, notices, player } = app;
  const report = {
    browser: navigator.userAgent,
    graphics: stage.engine.getGlInfo().renderer,
    phase: activity.phase,
    device: controls.activeDevice,
    timings,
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
