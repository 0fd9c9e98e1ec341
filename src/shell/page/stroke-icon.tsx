import type { JSX } from 'preact';
import { ICON, type Stroke } from '../../view/icon';
import { PALETTE } from '../../view/palette';

export function StrokeIcon({ strokes, opacity }: { strokes: Stroke[]; opacity?: number }): JSX.Element {
  return (
    <svg class="icon" viewBox={`0 0 ${ICON.grid} ${ICON.grid}`} opacity={opacity} aria-hidden="true">
      {strokes.map(([path, fill]) => (
        <path key={path} d={path} fill={fill ? PALETTE[fill] : 'none'} />
      ))}
    </svg>
  );
}
