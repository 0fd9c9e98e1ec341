import type { Controls } from '../../input/controls';
import type { Go } from '../../shell/go';
import type { Player } from '../../shell/player';
import type { ScanWatch } from '../../survey/scan-watch';
import type { ScanMeasure } from '../../survey/types';
import type { Menu, MenuItem } from '../../view/gui/menu';

export interface ScanMenuNeeds {
  player: Player;
  controls: Controls;
  go: Go;
}

/** A scan under way, as its menus see and work it. */
export interface ScanProgress {
  readonly watch: ScanWatch;
  readonly measure: ScanMeasure | null;
  goesOn: boolean;
  start(): void;
  restart(): void;
  startClockAgain(): void;
}

const sentence = (steps: string[]): string =>
  `${steps.join(', and ').replace(/^./, (first) => first.toUpperCase())}.`;

/** While the device has given no room at all, or the player has asked for a new one. */
export function captureMenu({ player: { headset }, go }: ScanMenuNeeds): Menu | null {
  if (!headset || headset.room.stage === 'found' || headset.room.stage === 'bare') return null;
  const { room } = headset;
  const decline = room.hasRoom
    ? { label: 'Keep this scan', choose: () => room.advance({ type: 'declined' }) }
    : { label: 'Use a bare floor', choose: () => room.useBareFloor() };
  const items =
    room.stage === 'offering' ? [{ label: 'Scan my room', choose: () => go.captureRoom() }, decline] : [];
  return {
    id: room.stage,
    title: 'Your room',
    lines: [room.message ?? ''],
    items,
    aside: headset.isHandheld,
  };
}

function linesWhileScanning(
  { player: { headset }, controls }: ScanMenuNeeds,
  { watch, measure }: ScanProgress,
): string[] {
  if (headset?.room.message) return [headset.room.message];
  const seen = `Floor ${(measure?.floor?.area ?? 0).toFixed(0)} m² · Walls ${(measure?.area.wall ?? 0).toFixed(0)} m²`;
  const sweep = headset?.isHandheld ? ['Sweep your phone slowly over the floor and the furniture.'] : [];
  const advice = watch.missing.length > 0 && sweep.length === 0 ? [sentence(watch.missing)] : sweep;
  const [move, look] = [controls.promptFor('move'), controls.promptFor('look')];
  const how = headset || !move || !look ? [] : [`Walk: ${move} · Look: ${look}`];
  return [...advice, seen, ...how];
}

function timedOutMenu(
  { player: { headset }, go }: ScanMenuNeeds,
  scanning: ScanProgress,
  start: MenuItem[],
): Menu {
  const { watch } = scanning;
  const again = (): void => {
    if (!headset) return scanning.restart();
    if (headset.hasCapture) go.captureRoom();
    scanning.startClockAgain();
  };
  const bare =
    headset && !watch.canStart
      ? [{ label: 'Use a bare floor', choose: () => headset.room.useBareFloor() }]
      : [];
  return {
    id: 'scan-timed-out',
    title: watch.canStart ? 'Not enough of the room yet' : 'Not enough floor yet',
    lines: [sentence(watch.missing)],
    progress: watch.progress,
    aside: true,
    isLive: true,
    items: [
      { label: 'Scan again', choose: again },
      ...start,
      ...bare,
      { label: 'Leave', choose: () => go.title() },
    ],
  };
}

export function scanMenu(needs: ScanMenuNeeds, scanning: ScanProgress): Menu {
  const { status, canStart, progress } = scanning.watch;
  const start = canStart ? [{ label: 'Start now', choose: () => scanning.start() }] : [];
  if (status === 'timed-out') return timedOutMenu(needs, scanning, start);
  const more =
    canStart && !scanning.goesOn ? [{ label: 'Keep scanning', choose: () => (scanning.goesOn = true) }] : [];
  return {
    id: 'scan',
    title: status === 'complete' ? 'Your room is ready!' : 'Scanning your room',
    lines: linesWhileScanning(needs, scanning),
    progress: Math.round(progress * 25) / 25,
    aside: true,
    isLive: true,
    items: [...start, ...more],
    back: needs.player.headset ? undefined : () => needs.go.title(),
  };
}
