import type { Verdict } from './case';

export type Result = { level: string; room: string; seed: number; run: string | null } & Omit<
  Verdict,
  'runText'
>;

const distinct = (names: string[]): string[] => [...new Set(names)];
const share = (part: number, whole: number): string =>
  `${part} of ${whole} (${Math.floor((1000 * part) / whole) / 10}%)`;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

function cell(results: Result[]): string {
  const times = results.flatMap(({ seconds }) => seconds ?? []);
  const verdict = results.length > 1 ? `${times.length}/${results.length}` : times.length > 0 ? 'ok' : 'NO';
  if (times.length === 0) return verdict;
  const bot = `${verdict} ${Math.round(mean(times))} s`;
  const firstTries = results.flatMap(({ firstTry }) => firstTry ?? []);
  if (firstTries.length === 0) return bot;
  const playerS = mean(results.flatMap(({ playerSeconds }) => playerSeconds ?? []));
  const cut = results.some(({ shortcut }) => shortcut) ? ' CUT' : '';
  return `${bot}, ${Math.round(playerS)} s ${Math.round(100 * mean(firstTries))}%${cut}`;
}

function table(results: Result[]): string[] {
  const rooms = distinct(results.map(({ room }) => room));
  const rows = distinct(results.map(({ level }) => level)).map((level) => [
    level,
    ...rooms.map((room) => cell(results.filter((result) => result.level === level && result.room === room))),
  ]);
  const all = [['level', ...rooms], ...rows];
  const widths = all[0].map((_, column) => Math.max(...all.map((row) => row[column].length)));
  return all.map((row) =>
    row
      .map((text, column) => text.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

/** A table of levels by rooms, every failure with its reason, and the totals. */
export function describeResults(results: Result[]): string {
  const label = ({ level, room, seed }: Result): string => `${level} in ${room}, seed ${seed}`;
  const proved = results.filter(({ ok }) => ok);
  const furnished = proved.filter((result) => result.furnished);
  const isOneLevel = results.every(({ level }) => level === results[0].level);
  const remarks = results.flatMap((result) =>
    result.ok
      ? [
          ...(isOneLevel ? (result.notes ?? []) : []).map((note) => `note  ${label(result)}: ${note}`),
          // With many levels only a short cut is spelt out, and its remark comes first.
          ...(result.remarks ?? [])
            .slice(0, isOneLevel ? undefined : Number(!!result.shortcut))
            .map((remark) => `judge ${label(result)}: ${remark}`),
        ]
      : `NO    ${label(result)}: ${result.reason}`,
  );
  const totals = [
    `Proved ${share(proved.length, results.length)}.${proved.length > 0 ? " Times are the bot's." : ''}`,
    ...(proved.some(({ firstTry }) => firstTry !== undefined)
      ? [
          "After each comes the stand-in's time, and the share of its jumps that landed first time. It is a model of a person.",
          `A short cut was found in ${share(proved.filter(({ shortcut }) => shortcut).length, proved.length)}.`,
        ]
      : []),
    ...(furnished.length > 0
      ? [
          `On real furniture in ${share(furnished.filter((each) => each.onFurniture).length, furnished.length)} furnished cases.`,
        ]
      : []),
  ];
  return [table(results), remarks, totals]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** On a terminal, one line that counts up; in a log, a line for every tenth. */
export function showProgress(done: number, total: number): void {
  const line = `Checked ${done} of ${total}`;
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${done < total ? line : ''}`);
  else if (Math.floor((10 * done) / total) > Math.floor((10 * (done - 1)) / total) && done > 0)
    process.stderr.write(`${line}\n`);
}
