/** One measurement beside its baseline, both taken in the same run. */
export interface Row {
  name: string;
  unit: string;
  ours: number;
  baseline: number;
  /** In words, such as "at most 0.5 of the baseline". Left out where a row is only for information. */
  target?: string;
  met?: boolean;
}

const figure = (value: number) => String(Number(value.toPrecision(3)));

export function formatRows(rows: Row[]): string {
  const lines = rows.map(({ name, unit, ours, baseline, target, met }) => [
    name,
    `${figure(ours)} ${unit}`,
    `${figure(baseline)} ${unit}`,
    baseline === 0 ? '' : figure(ours / baseline),
    target ? `${target}: ${met ? 'met' : 'MISSED'}` : '',
  ]);
  const table = [['measure', 'ours', 'baseline', 'ratio', 'target'], Array(5).fill('---'), ...lines];
  const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
  return table
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}

export function percentile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(fraction * sorted.length))];
}
