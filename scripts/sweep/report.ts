import { loadLevel } from '../../src/cli/level-file';
import { CAMPAIGN } from '../../src/level/campaign';
import type { Measure } from './measure';
import type { Row } from './room';

/** What was measured, its value, and the least or the most that will do. Values under 1 are shares. */
type Line = [what: string, value: number, target?: { least: number } | { most: number }];

const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1];
const shareOf = <Item>(items: Item[], holds: (item: Item) => unknown) =>
  items.filter(holds).length / items.length;

function linesOf(rows: Row[]): [shares: Line[], counts: Line[]] {
  const furnished = rows.filter((row) => row.isFurnished);
  const measures = furnished.flatMap((row) => row.measure ?? []);
  const all = rows.flatMap((row) => row.measure ?? []);
  const sum = (key: keyof Measure) => measures.reduce((total, each) => total + Number(each[key]), 0);
  const locked = CAMPAIGN.filter((name) => loadLevel(name).level.rules?.collectAll).length;
  return [
    [
      ['hops that end on real furniture', sum('hopsOntoFurniture') / sum('hops'), { least: 0.4 }],
      ['hops from one virtual piece to another', sum('hopsBetweenPieces') / sum('hops'), { most: 0.25 }],
      ["the bot's time on real furniture", sum('stepsOnFurniture') / sum('steps'), { least: 0.25 }],
      ['goals on real furniture', sum('isGoalOnFurniture') / measures.length, { least: 0.6 }],
      [
        'courses that got all that their level asked for',
        shareOf(furnished, (row) => row.notes?.length === 0),
        { least: 0.75 },
      ],
      ['proved, in every room', all.length / rows.length, { least: 0.995 }],
      [
        'courses whose every stand is clear, with the hero in front',
        shareOf(all, (each) => each.leastInView >= 0.9 && each.nearestSolidM >= 0.4),
      ],
      ['courses with all three gems', shareOf(measures, ({ gems }) => gems === 3)],
    ],
    [
      [
        "solid pieces at once in a course's busiest act, median",
        median(measures.map(({ mostSolids }) => mostSolids)),
        { most: 10 },
      ],
      [`levels of ${CAMPAIGN.length} that lock the goal until every coin is taken`, locked, { most: 3 }],
      ["the bot's seconds for a level, median", median(measures.map(({ steps }) => steps / 90))],
      ["the bot's seconds for an act, median", median(measures.flatMap(({ actSeconds }) => actSeconds))],
    ],
  ];
}

const isMet = ([, value, target]: Line) =>
  !target || ('least' in target ? value >= target.least : value <= target.most);

export function describeSweep(rows: Row[]): { text: string; isMet: boolean } {
  const [shares, counts] = linesOf(rows);
  const describe = (write: (value: number) => string) => (line: Line) => {
    const [what, value, target] = line;
    const bound =
      target && ('least' in target ? `at least ${write(target.least)}` : `at most ${write(target.most)}`);
    return `${what.padEnd(62)}${write(value).padStart(7)}  ${bound ? `${bound}: ${isMet(line) ? 'met' : 'MISSED'}` : ''}`.trimEnd();
  };
  const rooms = (some: Row[]) => new Set(some.map(({ room }) => room)).size;
  const text = [
    ...rows.flatMap(({ level, room, seed, reason }) =>
      reason ? [`NO  ${level} in ${room}, seed ${seed}: ${reason}`] : [],
    ),
    `${rows.length} courses in ${rooms(rows)} rooms, of which ${rooms(rows.filter((row) => row.isFurnished))} are furnished.`,
    ...shares.map(describe((share) => `${(100 * share).toFixed(1)}%`)),
    ...counts.map(describe((value) => String(Math.round(value)))),
  ];
  return { text: text.join('\n'), isMet: [...shares, ...counts].every(isMet) };
}
