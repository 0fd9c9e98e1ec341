import type { JSX } from 'preact';
import { PLOTTED_FRAMES } from './feed';

const HEIGHT = 50;
const HEADROOM = 1.15;

export interface Measure {
  title: string;
  unit: string;
  color: string;
  /** The top of the plot is never below this. */
  leastTop: number;
  /** Drawn as a dashed line. */
  budget?: { value: number; label: string };
}

/** The last ten seconds of one measure, the newest on the right. */
export function Plot({ measure, values }: { measure: Measure; values: number[] }): JSX.Element {
  const { title, unit, color, leastTop, budget } = measure;
  const worst = Math.max(0, ...values);
  const yOf = (value: number): number => HEIGHT * (1 - value / Math.max(leastTop, HEADROOM * worst));
  const left = PLOTTED_FRAMES - values.length;
  const line = values.map((value, at) => `${left + at},${yOf(value).toFixed(1)}`).join(' ');
  return (
    <figure class="plot" style={{ '--line': color }}>
      <figcaption>
        {title}
        <b>{values.length > 0 ? `${Math.round(values.at(-1)!)}${unit}` : '–'}</b>
      </figcaption>
      <svg viewBox={`0 0 ${PLOTTED_FRAMES - 1} ${HEIGHT + 1}`} preserveAspectRatio="none" aria-hidden="true">
        <polygon points={`${left},${HEIGHT + 1} ${line} ${PLOTTED_FRAMES - 1},${HEIGHT + 1}`} />
        {budget && <line x1={0} x2={PLOTTED_FRAMES} y1={yOf(budget.value)} y2={yOf(budget.value)} />}
        <polyline points={line} />
      </svg>
      <small>
        <span>{`Worst ${Math.round(worst)}${unit}`}</span>
        {budget && <span>╌ {budget.label}</span>}
      </small>
    </figure>
  );
}
