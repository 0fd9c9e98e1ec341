import type { JSX } from 'preact';
import { PALETTE } from '../../view/palette';

/** On a 24 by 24 grid. A stroke with a colour is filled with it. */
type Stroke = [path: string, fill?: keyof typeof PALETTE];

const deck = (y: number, fill: Stroke[1]): Stroke => [
  `M5 ${y}h14a2.5 2.5 0 0 1 0 5H5a2.5 2.5 0 0 1 0-5z`,
  fill,
];
const disc = (x: number, y: number, r: number, fill?: Stroke[1]): Stroke => [
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
  fill,
];

const ICONS = {
  select: [['M6 3v16l4.5-4 3 6 3-1.5-3-5.5H19z', 'cream']],
  goal: [['M7 4h13l-3.5 4.5L20 13H7z', 'coral'], ['M7 3v18M4 21h7']],
  place: [['M12 21c-5-5-7-8-7-11a7 7 0 0 1 14 0c0 3-2 6-7 11z', 'grape'], disc(12, 10, 2.5, 'cream')],
  air: [['M7 18a4 4 0 0 1-.5-8 5.5 5.5 0 0 1 10.5-1 4.5 4.5 0 0 1 0 9z', 'sky']],
  route: [['M5 15C6 4 16 2 19 11'], disc(5, 18, 2.7, 'mint'), disc(19, 14, 2.7, 'coral')],
  platform: [deck(10, 'mint')],
  slider: [deck(14, 'sky'), ['M4 7h16M7 4 4 7l3 3M17 4l3 3-3 3']],
  lift: [deck(15, 'tangerine'), ['M12 12V3M8.5 6.5 12 3l3.5 3.5']],
  orbiter: [deck(15, 'grape'), ['M5 10c0-7 13-8 14 0M16 8l3 3 2.5-3.5']],
  crumble: [deck(7, 'biscuit'), ['M12 7l-2 2.5 3 2.5M8 16v1M13 18v2M17 15v1']],
  ledge: [['M4 9h14a2.5 2.5 0 0 1 0 5H4z', 'sun'], ['M4 3v18M4 20l7-6']],
  spring: [deck(3, 'berry'), ['M16 10l-8 2.5 8 2.5-8 2.5 8 2.5M6 21h12']],
  coin: [disc(12, 12, 8, 'sun'), ['M12 8.5v7']],
  spikes: [['M2 19l3.5-11L9 19l3-14 3 14 3.5-11L22 19z', 'berry']],
  enemy: [['M4 19v-5a8 8 0 0 1 16 0v5z', 'berry'], ['M8 11.5l2.5 1.5M16 11.5 13.5 13']],
  checkpoint: [['M8 4l11 4.5L8 13z', 'mint'], ['M8 3v18M5 21h7']],
  switch: [['M7 15v-2a3 3 0 0 1 3-3h4a3 3 0 0 1 3 3v2z', 'coral'], deck(15, 'haze')],
  gate: [['M4 20V10a8 7 0 0 1 16 0v10z', 'haze'], ['M9.5 4v16M14.5 4v16M4 13h16']],
  block: [
    ['M5 5h14v14H5z', 'tangerine'],
    ['M9.5 9.5h5v5h-5z', 'cream'],
  ],
  ball: [disc(12, 12, 8, 'sky'), ['M5 8c5 1 9 5 10 11']],
  picture: [
    ['M3 5h18v14H3z', 'cream'],
    ['M4 18l5-7 4 5 3-3 4 5z', 'mint'],
  ],
  group: [deck(4, 'mint'), deck(15, 'biscuit')],
  start: [disc(12, 13, 7.5, 'coral'), ['M9.5 11.5v2M14.5 11.5v2']],
  back: [['M14 5l-7 7 7 7']],
  undo: [['M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-3']],
  redo: [['M16 5l4 4-4 4M20 9H10a5 5 0 0 0 0 10h3']],
  play: [['M7 4l13 8-13 8z', 'ink']],
  up: [['M6 15l6-6 6 6']],
  down: [['M6 9l6 6 6-6']],
  copy: [['M9 9h11v11H9zM5 15H4V4h11v1']],
  bin: [['M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13']],
  raise: [['M12 4v16M8 8l4-4 4 4M8 16l4 4 4-4']],
  turn: [['M19 12a7 7 0 1 1-2.5-5.4M18 3v5h-5']],
  resize: [['M5 19 19 5M12 5h7v7M5 12v7h7']],
  snap: [['M9 4v16M15 4v16M4 9h16M4 15h16']],
  reach: [disc(12, 12, 8), disc(12, 12, 2.5)],
  names: [['M4 6h12l5 6-5 6H4zM8 12h5']],
  shuffle: [['M3 7h3c6 0 5 10 11 10h4M3 17h3c6 0 5-10 11-10h4M18 4l3 3-3 3M18 14l3 3-3 3']],
  frame: [['M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5']],
  proved: [['M5 13l5 5 9-11']],
  failed: [['M6 6l12 12M18 6 6 18']],
  proving: [['M20 12a8 8 0 1 1-8-8']],
  empty: [['M6 12h12']],
} satisfies Record<string, Stroke[]>;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  const strokes: Stroke[] = ICONS[name];
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {strokes.map(([path, fill]) => (
        <path key={path} d={path} fill={fill ? PALETTE[fill] : 'none'} />
      ))}
    </svg>
  );
}

export function IconButton({
  icon,
  label,
  onClick,
  disabled,
}: {
  icon: IconName;
  label: string;
  onClick: () => void;
  disabled?: boolean;
}): JSX.Element {
  return (
    <button class="icon-button" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
