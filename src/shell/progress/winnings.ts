import { MEDALS_WORST_FIRST, type LevelRecord } from '../../storage/record';

/** The best medal and all the gems that the player has won on a level, in any room. */
export type Won = Pick<LevelRecord, 'medal' | 'gems'>;

/** By the id of each level that has been finished. */
export type Winnings = ReadonlyMap<string, Won>;

/** Every level of the campaign hides this many. */
export const GEMS_A_LEVEL = 3;

const rankOf = (medal: Won['medal']): number => MEDALS_WORST_FIRST.indexOf(medal);

/** A gem that is found in two rooms counts once. */
export function winningsOf(records: readonly (Won & { level: string })[]): Winnings {
  const winnings = new Map<string, Won>();
  for (const { level, medal, gems } of records) {
    const old = winnings.get(level) ?? { medal: null, gems: [] };
    winnings.set(level, {
      medal: rankOf(medal) > rankOf(old.medal) ? medal : old.medal,
      gems: [...new Set([...old.gems, ...gems])],
    });
  }
  return winnings;
}

export const gemsIn = (winnings: Winnings, levels: readonly string[]): number =>
  levels.reduce((sum, id) => sum + Math.min(GEMS_A_LEVEL, winnings.get(id)?.gems.length ?? 0), 0);

/** The levels that have this medal or a better one. */
export const medalsIn = (
  winnings: Winnings,
  levels: readonly string[],
  least: NonNullable<Won['medal']>,
): number => levels.filter((id) => rankOf(winnings.get(id)?.medal ?? null) >= rankOf(least)).length;
