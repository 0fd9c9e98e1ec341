import { writeRun } from '../../game/run';
import { clockFace } from '../../shell/clock-face';
import { download } from '../../shell/download';
import type { Go } from '../../shell/go';
import { levelAfter } from '../../shell/levels';
import type { Challenge } from '../../shell/play/challenge';
import type { Menu, MenuItem } from '../../view/gui/menu';
import type { Result } from '../play/result';

function titleOf({ isFinished, isRecord, previous }: Result, { pilot }: Challenge): string {
  if (!isFinished) return 'Out of time';
  if (pilot) return 'Finished!';
  return isRecord && previous ? 'New record!' : 'You made it!';
}

function linesOf(
  { isFinished, seconds, coins, medal, previous, isRecord }: Result,
  { fit, pilot }: Challenge,
): string[] {
  const tally = `${coins.got} of ${coins.total} coins`;
  if (!isFinished) return [tally];
  const lines = [`${clockFace(seconds, 2)} · ${tally}`];
  if (previous) lines.push(`${isRecord ? 'Your old best' : 'Your best'}: ${clockFace(previous.seconds, 2)}`);
  const better = medal === 'silver' ? 'gold' : medal === 'bronze' ? 'silver' : 'bronze';
  if (fit && !pilot && medal !== 'gold')
    lines.push(`Beat ${clockFace(fit.medals[better], 0)} for ${better}.`);
  return lines;
}

/** `finished` holds the ids of the levels that have a record in this room. */
export function resultMenu(
  go: Go,
  challenge: Challenge,
  result: Result,
  finished: ReadonlySet<string>,
  elsewhere: MenuItem,
): Menu {
  const { level, pilot, ghost, title } = challenge;
  const again = ghost && result.isFinished ? 'Race the ghost' : 'Try again';
  const isOwnFinish = result.isFinished && !pilot;
  const items: (MenuItem | false)[] = [
    isOwnFinish && !!level && { label: 'Next level', choose: () => go.level(levelAfter(level, finished)) },
    {
      label: pilot ? 'Your turn' : again,
      choose: () => go.challenge({ ...challenge, pilot: undefined }),
    },
    elsewhere,
    isOwnFinish && { label: 'Save run', choose: () => download(`${title}.run.json`, writeRun(result.run)) },
    { label: 'Quit', choose: () => go.title() },
  ];
  return {
    id: 'result',
    title: titleOf(result, challenge),
    medal: result.medal,
    lines: linesOf(result, challenge),
    items: items.filter((item) => !!item),
  };
}
