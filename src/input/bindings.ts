import { InputError } from '../room/input-error';
import type { Action, Stick } from './frame';

/** What can be rebound, in the order and the words of a settings page. */
export const CONTROL_TITLES = {
  forward: 'Forward',
  left: 'Left',
  backward: 'Backward',
  right: 'Right',
  jump: 'Jump',
  crouch: 'Crouch',
  fire: 'Fire',
  hand: 'Use the hand',
  lookLeft: 'Look left',
  lookRight: 'Look right',
  lookUp: 'Look up',
  lookDown: 'Look down',
  roomStyle: 'Room style',
  showMe: 'Show me',
  pause: 'Pause',
} as const;

export type Control = keyof typeof CONTROL_TITLES;

/** Each control's inputs, the main one first: key codes, or a pad's `button3`, `axis1-` or `axis1+`. */
export type BindingTable = Record<Control, string[]>;

export interface Bindings {
  keys: BindingTable;
  pad: BindingTable;
  /** For pads without the standard mapping, whose buttons and axes may be anywhere. */
  otherPad: BindingTable;
}

export interface BoundInput {
  table: keyof Bindings;
  input: string;
}

const CONTROLS = Object.keys(CONTROL_TITLES) as Control[];
const BOUND_ACTIONS = ['jump', 'crouch', 'fire', 'roomStyle', 'showMe', 'pause'] as const;
const MOST_INPUTS = 4;
const PAD_INPUT = /^(button\d{1,2}|axis\d{1,2}[+-])$/;
const INPUT_PATTERNS = { keys: /^[A-Z][A-Za-z0-9]{1,30}$/, pad: PAD_INPUT, otherPad: PAD_INPUT };

const PAD_BUTTONS = {
  jump: ['button0'],
  hand: ['button6'],
  crouch: ['button1'],
  showMe: ['button3'],
  roomStyle: ['button8'],
  pause: ['button9'],
};

export const DEFAULT_BINDINGS: Bindings = {
  keys: {
    forward: ['KeyW', 'ArrowUp'],
    left: ['KeyA', 'ArrowLeft'],
    backward: ['KeyS', 'ArrowDown'],
    right: ['KeyD', 'ArrowRight'],
    jump: ['Space'],
    crouch: ['KeyC'],
    fire: ['KeyF'],
    hand: ['ShiftLeft', 'KeyO'],
    lookLeft: ['KeyQ', 'KeyJ'],
    lookRight: ['KeyE', 'KeyL'],
    lookUp: ['KeyI'],
    lookDown: ['KeyK'],
    roomStyle: ['KeyV'],
    showMe: ['KeyH'],
    pause: ['Escape', 'KeyP'],
  },
  pad: {
    ...PAD_BUTTONS,
    forward: ['axis1-', 'button12'],
    left: ['axis0-', 'button14'],
    backward: ['axis1+', 'button13'],
    right: ['axis0+', 'button15'],
    fire: ['button2', 'button7'],
    lookLeft: ['axis2-'],
    lookRight: ['axis2+'],
    lookUp: ['axis3-'],
    lookDown: ['axis3+'],
  },
  otherPad: {
    ...PAD_BUTTONS,
    forward: ['axis1-'],
    left: ['axis0-'],
    backward: ['axis1+'],
    right: ['axis0+'],
    fire: ['button2'],
    // Axes 2 and 3 of such a pad are as often triggers as a stick.
    lookLeft: ['button4'],
    lookRight: ['button5'],
    lookUp: [],
    lookDown: [],
  },
};

/** Makes `input` the control's main input. A control that it is taken from gets the old one in return. */
export function rebind(bindings: Bindings, control: Control, { table, input }: BoundInput): Bindings {
  const before = bindings[table];
  const [main, ...spares] = before[control];
  const after = { ...before };
  for (const other of CONTROLS) {
    after[other] = before[other].flatMap((bound) => (bound === input ? (main ?? []) : bound));
  }
  after[control] = [input, ...spares.map((spare) => (spare === input ? main : spare))];
  return { ...bindings, [table]: after };
}

/** Checks stored bindings. A control that they lack gets those of its defaults that are still free. */
export function readBindings(data: unknown): Bindings {
  const tables = asRecord(data, 'The bindings');
  return {
    keys: readTable(tables.keys, 'keys'),
    pad: readTable(tables.pad, 'pad'),
    otherPad: readTable(tables.otherPad, 'otherPad'),
  };
}

function asRecord(data: unknown, what: string): Record<string, unknown> {
  if (typeof data === 'object' && data !== null && !Array.isArray(data)) return { ...data };
  throw new InputError(`${what} must be an object. Reset the controls in the settings.`);
}

function readTable(data: unknown, name: keyof Bindings): BindingTable {
  const stored = asRecord(data ?? {}, `The bindings in "${name}"`);
  const taken = new Set(CONTROLS.flatMap((control) => stored[control]));
  const isInput = (input: unknown): input is string =>
    typeof input === 'string' && INPUT_PATTERNS[name].test(input);
  const table = { ...DEFAULT_BINDINGS[name] };
  for (const control of CONTROLS) {
    const inputs = stored[control] ?? table[control].filter((input) => !taken.has(input));
    if (!Array.isArray(inputs) || inputs.length > MOST_INPUTS || !inputs.every(isInput)) {
      throw new InputError(
        `The binding "${name}.${control}" must list at most ${MOST_INPUTS} inputs such as ` +
          `"${DEFAULT_BINDINGS[name].jump[0]}". Reset the controls in the settings.`,
      );
    }
    table[control] = [...inputs];
  }
  return table;
}

/** Reads a table through `valueOf`, which says how far an input is pressed, from 0 to 1. */
export function readControls(
  table: BindingTable,
  valueOf: (input: string) => number,
): { move: Stick; look: Stick; held: Action[]; holdsHand: boolean } {
  const value = (control: Control): number => Math.max(0, ...table[control].map(valueOf));
  return {
    move: [value('right') - value('left'), value('forward') - value('backward')],
    look: [value('lookRight') - value('lookLeft'), value('lookUp') - value('lookDown')],
    held: BOUND_ACTIONS.filter((action) => value(action) > 0.5),
    holdsHand: value('hand') > 0.5,
  };
}
