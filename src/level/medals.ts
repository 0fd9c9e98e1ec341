export type Medal = 'gold' | 'silver' | 'bronze';

/** The longest time, in seconds, that earns each medal. */
export type Medals = Record<Medal, number>;

/** The bot never hesitates, so even gold allows for a person's looking about. */
const BOT_TIMES: Medals = { gold: 1.25, silver: 1.8, bronze: 2.8 };

export function medalsFor(botSeconds: number): Medals {
  const limit = (medal: Medal): number => Math.ceil(botSeconds * BOT_TIMES[medal]);
  return { gold: limit('gold'), silver: limit('silver'), bronze: limit('bronze') };
}

export function medalWon(medals: Medals, seconds: number): Medal | null {
  return (['gold', 'silver', 'bronze'] as const).find((medal) => seconds <= medals[medal]) ?? null;
}
