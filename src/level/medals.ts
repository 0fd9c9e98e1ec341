export type Medal = 'gold' | 'silver' | 'bronze';

/** The longest time, in seconds, that earns each medal. */
export type Medals = Record<Medal, number>;

/** The bot never hesitates, so even gold allows for a person's looking about. */
const BOT_TIMES: Medals = { gold: 1.5, silver: 2.1, bronze: 3.2 };

export function medalsFor(botSeconds: number, timeLimitS = Infinity): Medals {
  // Against a clock the medals close up, so that bronze is just making it.
  const squeeze = Math.min(1, (timeLimitS / botSeconds - 1) / (BOT_TIMES.bronze - 1));
  const limit = (medal: Medal): number =>
    Math.min(timeLimitS, Math.ceil(botSeconds * (1 + (BOT_TIMES[medal] - 1) * squeeze)));
  return { gold: limit('gold'), silver: limit('silver'), bronze: limit('bronze') };
}

export function medalWon(medals: Medals, seconds: number): Medal | null {
  return (['gold', 'silver', 'bronze'] as const).find((medal) => seconds <= medals[medal]) ?? null;
}
