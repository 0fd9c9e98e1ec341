/** One measurement beside its baseline, both taken in the same run. A list has a figure for each repeat. */
export interface Row {
  name: string;
  unit: string;
  ours: number | number[];
  baseline: number | number[];
  /** Left out where a row is only for information. It is judged on the medians. */
  target?: Target;
}

export interface Target {
  words: string;
  isMet(ours: number, baseline: number): boolean;
}

export const atMostTimes = (ratio: number): Target => ({
  words: `ratio at most ${ratio}`,
  isMet: (ours, baseline) => ours <= ratio * baseline,
});

export const atMost = (most: number, unit: string): Target => ({
  words: `at most ${most} ${unit}`,
  isMet: (ours) => ours <= most,
});

export const noGrowth = (noise: number, unit: string): Target => ({
  words: `no growth, within ${noise} ${unit}`,
  isMet: (ours, baseline) => ours <= baseline + noise,
});

export function percentile(values: number[], fraction: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(fraction * sorted.length))];
}

export const median = (values: number | number[]): number => percentile([values].flat(), 0.5);

const figure = (value: number) => String(Number(value.toPrecision(3)));

/** The median, with the least and the most where the repeats differ. */
function withSpread(values: number | number[], unit: string): string {
  const [least, most] = [0, 1].map((fraction) => figure(percentile([values].flat(), fraction)));
  return `${figure(median(values))} ${unit}${least === most ? '' : ` (${least} to ${most})`}`;
}

export function formatRows(rows: Row[]): string {
  const lines = rows.map(({ name, unit, ours, baseline, target }) => [
    name,
    withSpread(ours, unit),
    withSpread(baseline, unit),
    median(baseline) === 0 ? '' : figure(median(ours) / median(baseline)),
    target ? `${target.words}: ${target.isMet(median(ours), median(baseline)) ? 'met' : 'MISSED'}` : '',
  ]);
  const table = [['measure', 'ours', 'baseline', 'ratio', 'target'], Array(5).fill('---'), ...lines];
  const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
  return table
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}
