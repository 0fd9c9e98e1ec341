import type { Theme } from '../../game/theme';
import {
  campaign,
  endlessId,
  isEndless,
  nextEndless,
  titleOfEndless,
  USUAL_SEED,
  type LevelChoice,
} from '../../shell/levels';
import type { Prize } from '../../shell/progress/prizes';
import type { Progress } from '../../shell/progress/progress';
import { GEMS_A_LEVEL, gemsIn } from '../../shell/progress/winnings';
import type { GemMark } from '../../view/gui/icons';
import type { GlobeLand, GlobeStop } from '../../view/gui/menu';

/** A place on the globe, with all that its menu says of it. */
export interface Stop {
  onGlobe: GlobeStop;
  /** Left out for the stop that leads to the player's own levels. */
  choice?: LevelChoice;
  caption: string;
  title: string;
  description?: string;
  /** What it waits for, if it is locked. */
  lock?: Prize;
}

const BEYOND = 'Beyond';
const UNWON = { medal: null, gems: [], isFinale: false, isLocked: false };

export const landsOf = ({ worlds }: Progress): GlobeLand[] => [
  ...worlds.map(({ title, theme }) => ({ title, theme })),
  { title: BEYOND },
];

function levelStops(progress: Progress, land: number): Stop[] {
  const { winnings, worlds } = progress;
  const { title, levels } = worlds[land];
  const tally = `${gemsIn(winnings, levels)} of ${GEMS_A_LEVEL * levels.length} gems`;
  return levels.map((id, index) => {
    const { name, description } = campaign.find((entry) => entry.id === id)!.level;
    const [won, lock, isFinale] = [winnings.get(id), progress.lockOn(id), index === levels.length - 1];
    const gems = Array.from({ length: GEMS_A_LEVEL }, (_, gem): GemMark =>
      won?.gems.includes(gem) ? 'found' : 'hidden',
    );
    return {
      onGlobe: {
        badge: String(index + 1),
        land,
        medal: won?.medal ?? null,
        gems,
        isFinale,
        isLocked: !!lock,
      },
      choice: { id, seed: USUAL_SEED },
      caption: `World ${land + 1}: ${title}${isFinale ? ', the finale' : ''} · ${tally}`,
      title: name,
      description,
      lock,
    };
  });
}

/** `finished` holds the ids of the open room's records. With no theme, endless levels take any. */
export function stopsOf(progress: Progress, finished: ReadonlySet<string>, theme?: Theme): Stop[] {
  const land = progress.worlds.length;
  const endless = nextEndless(finished, endlessId(theme));
  return [
    ...progress.worlds.flatMap((_, index) => levelStops(progress, index)),
    {
      onGlobe: { ...UNWON, badge: '∞', land },
      choice: endless,
      caption: BEYOND,
      title: titleOfEndless(endless),
      description: 'A new level every time you finish one.',
      lock: theme && progress.lacking(`endless:${theme}`),
    },
    {
      onGlobe: { ...UNWON, badge: '+', land },
      caption: BEYOND,
      title: 'Your levels',
      description: 'Make your own, or play one from a friend.',
    },
  ];
}

/** Every level has a stop: one that is neither in the campaign nor endless is among the player's own levels. */
export function isAtStop(id: string, { choice }: Stop): boolean {
  if (choice) return isEndless(choice.id) ? isEndless(id) : id === choice.id;
  return !isEndless(id) && !campaign.some((entry) => entry.id === id);
}
