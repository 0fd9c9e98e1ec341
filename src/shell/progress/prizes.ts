import type { Theme } from '../../game/theme';
import type { CampaignWorld } from '../../level/campaign';
import { HAT_NAMES, type HatName } from '../../view/hero/hat-names';
import { counted } from '../counted';
import { WARDROBE } from './wardrobe';
import { gemsIn, medalsIn, type Winnings } from './winnings';

/** Prizes are stored by these ids, so none may change. */
export type PrizeId = `${'world' | 'finale' | 'endless'}:${Theme}` | `hat:${HatName}`;

export interface Prize {
  id: PrizeId;
  title: string;
  isWon: boolean;
  /** A sentence that says how to win it, and how far the player has got. */
  howToWin: string;
  hat?: HatName;
  /** How many more of the campaign's gems would win it, wherever they are found. */
  gemsShort?: number;
}

/** Medals open the second world with this many, the third with twice as many, and so on. */
const MEDALS_A_WORLD = 4;
/** Of a world's own gems. */
const GEMS = { finale: 6, endless: 9 };

const soFar = (count: number): string => `You have ${count || 'none'} so far.`;

/** A world and a finale can each be won in two ways, so that no one level can bar the player's way. */
function prizesOfWorld(worlds: readonly CampaignWorld[], index: number, winnings: Winnings): Prize[] {
  const { theme, title, levels } = worlds[index];
  const before = worlds[index - 1] as CampaignWorld | undefined;
  const isFinished = (id: string): boolean => winnings.has(id);
  const gems = gemsIn(winnings, levels);
  const medals = medalsIn(
    winnings,
    worlds.flatMap((world) => world.levels),
    'bronze',
  );
  const medalsNeeded = MEDALS_A_WORLD * index;
  return [
    {
      id: `world:${theme}`,
      title,
      isWon: medals >= medalsNeeded || [...(before?.levels.slice(-1) ?? []), ...levels].some(isFinished),
      howToWin: `Finish the finale of ${before?.title}, or win ${medalsNeeded} medals. ${soFar(medals)}`,
    },
    {
      id: `finale:${theme}`,
      title: `The finale of ${title}`,
      isWon: gems >= GEMS.finale || levels.slice(0, -1).every(isFinished),
      howToWin: `Finish this world’s other levels, or find ${GEMS.finale} of its gems. ${soFar(gems)}`,
    },
    {
      id: `endless:${theme}`,
      title: `Endless ${theme}`,
      isWon: gems >= GEMS.endless,
      howToWin: `Find ${GEMS.endless} gems in ${title}. ${soFar(gems)}`,
    },
  ];
}

/** Such as "10 gems", or "5 silver medals". */
export function priceOf(hat: HatName): string {
  const [count, of] = WARDROBE[hat].price;
  return counted(count, of === 'gem' ? of : `${of} medal`);
}

function prizeOfHat(hat: HatName, levels: readonly string[], winnings: Winnings): Prize {
  const {
    title,
    price: [count, of],
  } = WARDROBE[hat];
  const held = of === 'gem' ? gemsIn(winnings, levels) : medalsIn(winnings, levels, of);
  return {
    id: `hat:${hat}`,
    title,
    hat,
    isWon: held >= count,
    howToWin: `${of === 'gem' ? 'Find' : 'Win'} ${priceOf(hat)}. ${soFar(held)}`,
    ...(of === 'gem' && { gemsShort: count - held }),
  };
}

/** All that the campaign's finishes, medals and gems can open. */
export function prizesOf(worlds: readonly CampaignWorld[], winnings: Winnings): Prize[] {
  const levels = worlds.flatMap((world) => world.levels);
  return [
    ...worlds.flatMap((_, index) => prizesOfWorld(worlds, index, winnings)),
    ...HAT_NAMES.map((hat) => prizeOfHat(hat, levels, winnings)),
  ];
}
