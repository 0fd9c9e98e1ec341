import type { Verdict } from './case';

export type Result = { level: string; room: string; seed: number; run: string | null } & Omit<
  Verdict,
  'runText'
>;

const distinct = (names: string[]): string[] => [...new Set(names)];
const share = (part: number, whole: number): string =>
  `${part} of ${whole} (${Math.floor((1000 * part) / whole) / 10}%)`;

function cell(results: Result[]): string {
  const times = results.flatMap(({ seconds }) => seconds ?? []);
  const verdict = results.length > 1 ? `${times.length}/${results.length}` : times.length > 0 ? 'ok' : 'NO';
  if (times.length === 0) return verdict;
  return `${verdict} ${Math.round(times.reduce((sum, time) => sum + time) / times.length)} s`;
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
      ? (isOneLevel ? (result.notes ?? []) : []).map((note) => `note  ${label(result)}: ${note}`)
      : `NO    ${label(result)}: ${result.reason}`,
  );
  const totals = [
    `Proved ${share(proved.length, results.length)}.${proved.length > 0 ? " Times are the bot's." : ''}`,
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
