import type { JSX } from 'preact';
import type { PieceKind } from '../../game/course';
import { StrokeIcon } from '../../shell/page/stroke-icon';
import { barStroke, discStroke, type Stroke } from '../../view/icon';
import { iconOf } from '../../view/pieces/looks';
import { TOOLS, type ToolName } from '../tools';

/** The tools and the kinds of piece bring their own. */
const ICONS = {
  picture: [
    ['M3 5h18v14H3z', 'cream'],
    ['M4 18l5-7 4 5 3-3 4 5z', 'mint'],
  ],
  group: [barStroke(4, 'mint'), barStroke(15, 'biscuit')],
  start: [discStroke(12, 13, 7.5, 'coral'), ['M9.5 11.5v2M14.5 11.5v2']],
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
  reach: [discStroke(12, 12, 8), discStroke(12, 12, 2.5)],
  names: [['M4 6h12l5 6-5 6H4zM8 12h5']],
  shuffle: [['M3 7h3c6 0 5 10 11 10h4M3 17h3c6 0 5-10 11-10h4M18 4l3 3-3 3M18 14l3 3-3 3']],
  frame: [['M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5']],
  proved: [['M5 13l5 5 9-11']],
  failed: [['M6 6l12 12M18 6 6 18']],
  proving: [['M20 12a8 8 0 1 1-8-8']],
  empty: [['M6 12h12']],
} satisfies Record<string, Stroke[]>;

export type IconName = keyof typeof ICONS | ToolName | PieceKind;

function strokesOf(name: IconName): Stroke[] {
  if (name in ICONS) return ICONS[name as keyof typeof ICONS];
  return name in TOOLS ? TOOLS[name as ToolName].icon : iconOf(name as PieceKind);
}

export function Icon({ name }: { name: IconName }): JSX.Element {
  return <StrokeIcon strokes={strokesOf(name)} />;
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
