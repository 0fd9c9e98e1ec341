/** "1:07.3", or with two decimals for a result. It never rounds up, as a stopwatch does not. */
export function clockFace(seconds: number, decimals = 1): string {
  const perSecond = 10 ** decimals;
  const ticks = Math.floor(Math.max(0, seconds) * perSecond + 1e-6);
  const rest = ((ticks % (60 * perSecond)) / perSecond).toFixed(decimals);
  return `${Math.floor(ticks / (60 * perSecond))}:${rest.padStart(decimals > 0 ? 3 + decimals : 2, '0')}`;
}
