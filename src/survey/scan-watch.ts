import {
  DEFAULT_SCAN_SETTINGS,
  isPlayable,
  LOOK_AT_THE_FLOOR,
  LOOK_AT_THE_WALLS,
  type ScanSettings,
} from './scan';
import type { ScanMeasure } from './types';

/** A scan over time. A scan that timed out still completes if the rest of the room turns up. */
export interface ScanWatch {
  status: 'scanning' | 'complete' | 'timed-out';
  /** There is enough floor, and it is wide enough, so the player may start without waiting. */
  canStart: boolean;
  missing: string[];
  /** From 0 to 1. The last tenth is the wait for the room to stop growing. */
  progress: number;
  startedS: number;
  /** When the room last grew by much, and its area then. */
  grewS: number;
  grewToM2: number;
}

const SETTLING_SHARE = 0.1;

export function startScanWatch(seconds: number): ScanWatch {
  return {
    status: 'scanning',
    canStart: false,
    missing: [LOOK_AT_THE_FLOOR, LOOK_AT_THE_WALLS],
    progress: 0,
    startedS: seconds,
    grewS: seconds,
    grewToM2: 0,
  };
}

export function watchScan(
  watch: ScanWatch,
  seconds: number,
  { area, scan, progress }: ScanMeasure,
  settings?: Partial<ScanSettings>,
): ScanWatch {
  const { settleS, settledGrowth, timeoutS } = { ...DEFAULT_SCAN_SETTINGS, ...settings };
  const grew = area.total > watch.grewToM2 * (1 + settledGrowth);
  const grewS = grew ? seconds : watch.grewS;
  const quietS = seconds - grewS;
  const settledShare = quietS >= settleS ? 1 : quietS / settleS;
  const isLate = !scan.complete && seconds - watch.startedS >= timeoutS;
  return {
    status: scan.complete && quietS >= settleS ? 'complete' : isLate ? 'timed-out' : 'scanning',
    canStart: isPlayable(scan),
    missing: scan.missing,
    progress: progress * (1 - SETTLING_SHARE) + (scan.complete ? settledShare * SETTLING_SHARE : 0),
    startedS: watch.startedS,
    grewS,
    grewToM2: grew ? area.total : Math.min(area.total, watch.grewToM2),
  };
}
