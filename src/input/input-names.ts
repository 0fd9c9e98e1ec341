import type { Bindings, BindingTable, Control } from './bindings';

const KEY_NAMES: Record<string, string> = {
  Escape: 'Esc',
  ShiftLeft: 'Shift',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};
const SHOULDERS_AND_ON = [
  'Left stick click',
  'Right stick click',
  'D-pad ↑',
  'D-pad ↓',
  'D-pad ←',
  'D-pad →',
];
const XBOX_BUTTONS = [...'A B X Y LB RB LT RT View Menu'.split(' '), ...SHOULDERS_AND_ON];
const PLAYSTATION_BUTTONS = [...'✕ ○ □ △ L1 R1 L2 R2 Share Options'.split(' '), ...SHOULDERS_AND_ON];
const PLAYSTATION_PAD = /054c|dualsense|dualshock|playstation/i;

function padInputName(input: string, standard: boolean, padId: string): string {
  const index = Number(/\d+/.exec(input)?.[0]);
  if (input.startsWith('button')) {
    const names = PLAYSTATION_PAD.test(padId) ? PLAYSTATION_BUTTONS : XBOX_BUTTONS;
    return (standard && names[index]) || `Button ${index + 1}`;
  }
  if (!standard || index > 3) return `Axis ${index + 1} ${input.slice(-1)}`;
  const arrow = (index % 2 ? '↑↓' : '←→')[input.endsWith('+') ? 1 : 0];
  return `${index < 2 ? 'Left' : 'Right'} stick ${arrow}`;
}

/** What is printed on a key or a button. */
export function inputName(table: keyof Bindings, input: string, padId = ''): string {
  if (table !== 'keys') return padInputName(input, table === 'pad', padId);
  return KEY_NAMES[input] ?? input.replace(/^(Key|Digit)/, '').replace(/([a-z])([A-Z\d])/g, '$1 $2');
}

const DIRECTIONS: Record<string, Control[] | undefined> = {
  move: ['forward', 'left', 'backward', 'right'],
  look: ['lookLeft', 'lookRight'],
  push: ['lookUp', 'lookLeft', 'lookDown', 'lookRight'],
};

/** Names a control's main input, or those of a whole stick: "W A S D", "Left stick", "LT + Right stick". */
export function boundPrompt(
  table: BindingTable,
  control: Control | 'move' | 'look' | 'jumpWhileHelping',
  nameOf: (input: string) => string,
): string | null {
  if (control === 'jumpWhileHelping') return null;
  if (control !== 'hand') return namesOf(table, control, nameOf);
  const button = namesOf(table, control, nameOf);
  return button && [button, namesOf(table, 'push', nameOf)].filter(Boolean).join(' + ');
}

function namesOf(table: BindingTable, control: string, nameOf: (input: string) => string): string | null {
  const controls = DIRECTIONS[control] ?? [control as Control];
  // The spare keys for looking lie together, under the hand that is not steering.
  const pick = (inputs: string[]): string[] => (control === 'push' ? inputs.slice(-1) : inputs.slice(0, 1));
  const names = controls.flatMap((each) => pick(table[each])).map(nameOf);
  const sticks = new Set(names.map((name) => name.replace(/ [←→↑↓]$/, '')));
  return (names.length > 1 && sticks.size === 1 ? [...sticks] : names).join(' ') || null;
}
