import { writeRun } from '../../game/run';
import { clockFace } from '../../shell/clock-face';
import { download } from '../../shell/download';
import type { Go } from '../../shell/go';
import { campaign, levelAfter } from '../../shell/levels';
import type { Challenge } from '../../shell/play/challenge';
import type { Prize } from '../../shell/progress/prizes';
import type { Progress } from '../../shell/progress/progress';
import { WARDROBE } from '../../shell/progress/wardrobe';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import { GUI_ICONS } from '../../view/gui/icons';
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

function shownPrize({ hat, title }: Prize): NonNullable<Menu['prizes']>[number] {
  return hat
    ? { icon: WARDROBE[hat].icon, text: `New hat: ${title}` }
    : { icon: GUI_ICONS.open, text: `${title} is open` };
}

/** Where a level still hides gems, what the next few would win. */
function lureOf({ prizes }: Progress, { gems, prizes: won }: Result): string[] {
  const next = prizes.find(({ isWon, gemsShort }) => !isWon && gemsShort);
  if (!next?.gemsShort || won.length > 0 || !gems.includes('hidden')) return [];
  return [`Hidden gems win hats: ${next.gemsShort} to go for the ${next.title.toLowerCase()}.`];
}

export interface ResultMenuNeeds {
  go: Go;
  progress: Progress;
  activeRoom: ActiveRoom;
}

export function resultMenu(
  { go, progress, activeRoom }: ResultMenuNeeds,
  challenge: Challenge,
  result: Result,
  elsewhere: MenuItem,
): Menu {
  const { level, pilot, ghost, title } = challenge;
  const { run } = result;
  const again = ghost && result.isFinished ? 'Race the ghost' : 'Try again';
  const isOwnFinish = result.isFinished && !pilot;
  const isInCampaign = isOwnFinish && campaign.some(({ id }) => id === level?.recordId);
  const finished = new Set(activeRoom.now?.records.keys());
  const items: (MenuItem | false)[] = [
    isOwnFinish &&
      !!level && { label: 'Next level', choose: () => go.level(levelAfter(level, finished, progress)) },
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
    gems: result.isFinished ? result.gems : [],
    lines: [...linesOf(result, challenge), ...(isInCampaign ? lureOf(progress, result) : [])],
    prizes: result.prizes.map(shownPrize),
    sparesHero: true,
    items: items.filter((item) => !!item),
  };
}
