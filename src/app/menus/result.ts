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
  { isFinished, seconds, coins, medal, previous, isRecord, run }: Result,
  { fit, medals = fit?.medals, pilot }: Challenge,
): string[] {
  const tally = `${coins.got} of ${coins.total} coins`;
  if (!isFinished) return [tally];
  const lines = [`${clockFace(seconds, 2)} · ${tally}`];
  if (!run) lines.push('Your room changed on the way, so this time is not kept. All that you won is.');
  if (previous) lines.push(`${isRecord ? 'Your old best' : 'Your best'}: ${clockFace(previous.seconds, 2)}`);
  const better = medal === 'silver' ? 'gold' : medal === 'bronze' ? 'silver' : 'bronze';
  if (medals && !pilot && medal !== 'gold') lines.push(`Beat ${clockFace(medals[better], 0)} for ${better}.`);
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
  const { run } = result;
  const again = ghost && result.isFinished ? 'Race the ghost' : 'Try again';
  const isOwnFinish = result.isFinished && !pilot;
  const items: (MenuItem | false)[] = [
    isOwnFinish && !!level && { label: 'Next level', choose: () => go.level(levelAfter(level, finished)) },
    {
      label: pilot ? 'Your turn' : again,
      choose: () => go.challenge({ ...challenge, pilot: undefined }),
    },
    elsewhere,
    isOwnFinish && !!run && { label: 'Save run', choose: () => download(`${title}.run.json`, writeRun(run)) },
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
