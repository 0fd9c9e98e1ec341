import { writeRun } from '../../game/run';
import type { Menu, MenuItem } from '../../view/gui/menu';
import type { App } from '../app';
import { clockFace } from '../clock-face';
import { download } from '../download';
import { levelAfter } from '../levels';
import type { Challenge } from '../play/challenge';
import type { Result } from '../play/result';
import { elsewhereItem } from './pause';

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

export function resultMenu(app: App, challenge: Challenge, result: Result): Menu {
  const { level, pilot, ghost, title } = challenge;
  const finished = new Set(app.room?.records.keys());
  const again = ghost && result.isFinished ? 'Race the ghost' : 'Try again';
  const isOwnFinish = result.isFinished && !pilot;
  const items: (MenuItem | false)[] = [
    isOwnFinish &&
      !!level && { label: 'Next level', choose: () => app.go.level(levelAfter(level, finished)) },
    {
      label: pilot ? 'Your turn' : again,
      choose: () => app.go.challenge({ ...challenge, pilot: undefined }),
    },
    elsewhereItem(app, challenge),
    isOwnFinish && { label: 'Save run', choose: () => download(`${title}.run.json`, writeRun(result.run)) },
    { label: 'Quit', choose: () => app.go.title() },
  ];
  return {
    id: 'result',
    title: titleOf(result, challenge),
    medal: result.medal,
    lines: linesOf(result, challenge),
    items: items.filter((item) => !!item),
  };
}
