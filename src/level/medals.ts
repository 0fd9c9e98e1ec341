export type Medal = 'gold' | 'silver' | 'bronze';

/** The longest time, in seconds, that earns each medal. */
export type Medals = Record<Medal, number>;

/** As shares of the stand-in's time with no miss. Gold needs the way to be known, and bronze allows for falls. */
const PLAYER_TIMES: Medals = { gold: 0.85, silver: 1.15, bronze: 1.8 };
/** No person is as quick as the bot, whatever the stand-in did. */
const LEAST_BOT_TIMES = 1.15;

export function medalsFor(botSeconds: number, playerSeconds: number, timeLimitS = Infinity): Medals {
  const goldS = Math.max(LEAST_BOT_TIMES * botSeconds, PLAYER_TIMES.gold * playerSeconds);
  const open = (medal: Medal): number => (goldS * PLAYER_TIMES[medal]) / PLAYER_TIMES.gold;
  // Against a clock the medals close up, so that bronze is just making it.
  const squeeze = Math.min(1, (timeLimitS - botSeconds) / (open('bronze') - botSeconds));
  const limit = (medal: Medal): number =>
    Math.min(timeLimitS, Math.ceil(botSeconds + (open(medal) - botSeconds) * squeeze));
  return { gold: limit('gold'), silver: limit('silver'), bronze: limit('bronze') };
}

export function medalWon(medals: Medals, seconds: number): Medal | null {
  return (['gold', 'silver', 'bronze'] as const).find((medal) => seconds <= medals[medal]) ?? null;
}
