import { turnByYaw } from '../../math/pose';
import { clamp } from '../../math/vector';
import { actCount } from '../document/acts';
import { placeOf } from '../placing/ghost';
import type { EditSession } from '../session';
import { TOOLS, type ToolName } from '../tools';
import type { Desk } from './desk';

interface Shortcut {
  /** As `nameOf` gives them. */
  keys: string[];
  label: string;
  does: string;
  /** Where it works besides the room and the buttons: also while typing, or only in the room. */
  scope?: 'everywhere' | 'room';
  run(desk: Desk, key: string, event: KeyboardEvent): void;
}

const CURSOR_STEP = { fine: 0.015, coarse: 0.06 };
const LOOK = { degrees: 10, share: 0.06, zoom: 1.2 };
const TYPED_IN =
  'textarea, select, [contenteditable=true], input:not([type=checkbox], [type=radio], [type=file])';
const WAYS: Record<string, [right: number, down: number]> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, -1],
  arrowdown: [0, 1],
  a: [-1, 0],
  d: [1, 0],
  w: [0, -1],
  s: [0, 1],
};

export const stepsOf = ({ isSnapping }: EditSession): { metres: number; degrees: number } =>
  isSnapping.value ? { metres: 0.05, degrees: 15 } : { metres: 0.01, degrees: 1 };

/** The selection moves along whichever axis of its grid looks most like the arrow. */
function arrow({ session, camera, pointer }: Desk, key: string, { shiftKey }: KeyboardEvent): void {
  const [[right, down], place] = [WAYS[key], placeOf(session.selection.value)];
  const step = shiftKey ? CURSOR_STEP.coarse : CURSOR_STEP.fine;
  if (session.pointer.tool.value !== 'select' || place === undefined)
    return pointer.moveBy(right * step, down * step);
  const gridYaw = session.layout.value.anchors.get(place)?.yaw ?? 0;
  const yaw = gridYaw + 90 * Math.round((camera.viewpoint.value.yaw - gridYaw) / 90);
  const metres = stepsOf(session).metres * (shiftKey ? 4 : 1);
  session.nudge(turnByYaw([right * metres, 0, down * metres], yaw), 'arrows');
}

function look({ camera, pointer }: Desk, key: string, { shiftKey }: KeyboardEvent): void {
  if (!(key in WAYS)) camera.zoom(key === '-' ? LOOK.zoom : 1 / LOOK.zoom);
  else if (shiftKey) camera.pan(-WAYS[key][0] * LOOK.share, -WAYS[key][1] * LOOK.share);
  else camera.orbit(WAYS[key][0] * LOOK.degrees, WAYS[key][1] * LOOK.degrees);
  pointer.aim();
}

function click({ pointer }: Desk): void {
  if (!pointer.at.value) return pointer.moveBy(0, 0);
  pointer.press();
  pointer.release();
}

function resize({ session }: Desk, key: string): void {
  const metres = stepsOf(session).metres * ('[{'.includes(key) ? -1 : 1);
  session.resize(metres, '[]'.includes(key) ? metres : 0, 'brackets');
}

export const SHORTCUTS: Shortcut[] = [
  {
    keys: ['arrowleft', 'arrowright', 'arrowup', 'arrowdown'],
    label: 'Arrows',
    does: 'Move the selection, or the cursor. With Shift, further',
    scope: 'room',
    run: arrow,
  },
  { keys: ['enter', ' '], label: 'Enter', does: 'Click at the cursor', scope: 'room', run: click },
  {
    keys: ['e', 'q'],
    label: 'E, Q',
    does: 'Raise, lower. Or Shift and the wheel',
    run: ({ session }, key) => session.lift(stepsOf(session).metres * (key === 'e' ? 1 : -1), 'raise'),
  },
  {
    keys: ['r'],
    label: 'R',
    does: 'Turn. With Shift, the other way',
    run: ({ session }, _, { shiftKey }) =>
      session.turn(stepsOf(session).degrees * (shiftKey ? -1 : 1), 'turn'),
  },
  {
    keys: ['[', ']', '{', '}'],
    label: '[ ]',
    does: 'Shrink, grow. With Shift, the width alone',
    run: resize,
  },
  { keys: ['mod+d'], label: 'Ctrl D', does: 'Duplicate', run: ({ session }) => session.duplicate() },
  { keys: ['delete', 'backspace'], label: 'Delete', does: 'Delete', run: ({ session }) => session.remove() },
  {
    keys: ['mod+z'],
    label: 'Ctrl Z',
    does: 'Undo. With Shift, redo',
    run: ({ session }, _, { shiftKey }) => (shiftKey ? session.redo() : session.undo()),
  },
  { keys: ['mod+y'], label: 'Ctrl Y', does: 'Redo', run: ({ session }) => session.redo() },
  {
    keys: ['escape'],
    label: 'Esc',
    does: 'Put down the tool, or select the whole level',
    run: ({ session }) => session.pointer.cancel(),
  },
  { keys: ['w', 'a', 's', 'd'], label: 'W A S D', does: 'Orbit, or drag. With Shift, pan', run: look },
  { keys: ['+', '=', '-'], label: '+ −', does: 'Zoom, or use the wheel', run: look },
  {
    keys: ['f'],
    label: 'F',
    does: 'Frame the selection, or the whole room',
    run: (desk) => desk.camera.frame(desk.selectedPoint),
  },
  {
    keys: [',', '.'],
    label: ', .',
    does: 'Show the act before, or the next',
    run: ({ session }, key) =>
      session.showAct(
        clamp(session.act.value + (key === '.' ? 1 : -1), 0, actCount(session.level.value) - 1),
      ),
  },
  {
    keys: ['x'],
    label: 'X',
    does: 'Snap on or off',
    run: ({ session }) => void (session.isSnapping.value = !session.isSnapping.value),
  },
  {
    keys: ['p'],
    label: 'P',
    does: 'Play from the cursor, and come back',
    run: (desk) => desk.playFromCursor(),
  },
  {
    keys: ['j'],
    label: 'J',
    does: 'JSON, or properties',
    run: ({ tab }) => void (tab.value = tab.value === 'json' ? 'properties' : 'json'),
  },
  {
    keys: ['mod+s'],
    label: 'Ctrl S',
    does: 'Save to my levels',
    scope: 'everywhere',
    run: ({ host }) => host.save(),
  },
  { keys: ['?'], label: '?', does: 'This list', run: ({ dialog }) => void (dialog.value = 'keys') },
];

/** AltGr, which some layouts need for brackets, is reported as Ctrl and Alt. */
const nameOf = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): string =>
  ((ctrlKey || metaKey) && !altKey ? 'mod+' : '') + key.toLowerCase();

/** Gives whether the key was the editor's. */
export function handleKey(desk: Desk, event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  const isOn = (selector: string): boolean => target instanceof Element && target.matches(selector);
  if (
    desk.dialog.value ||
    event.defaultPrevented ||
    (event.altKey && !event.ctrlKey && /^(\w|Arrow\w+)$/.test(event.key))
  )
    return false;
  const key = nameOf(event);
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (isOn(TYPED_IN) && shortcut?.scope !== 'everywhere') return false;
  if (shortcut?.scope === 'room' && !isOn('.picture, body')) return false;
  const tool = (Object.keys(TOOLS) as ToolName[]).find((name) => TOOLS[name].key === key);
  // A field keeps what was typed in it when it loses the focus.
  if (shortcut && isOn('input, textarea') && isOn(TYPED_IN)) (target as HTMLElement).blur();
  if (tool) useTool(desk, tool, true);
  shortcut?.run(desk, key, event);
  return !!(shortcut ?? tool);
}

/** A tool that is taken by keyboard brings the keyboard to the room, with a cursor there. */
export function useTool({ session, pointer }: Desk, tool: ToolName, isByKeyboard: boolean): void {
  session.pointer.useTool(tool);
  if (!isByKeyboard) return;
  document.querySelector<HTMLElement>('.picture')?.focus({ focusVisible: !pointer.at.value });
  if (!pointer.at.value) pointer.moveBy(0, 0);
}
