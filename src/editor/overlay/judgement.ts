import type { Judgement } from '../../level/judge';
import { distance, raise } from '../../math/vector';
import { COLORS } from '../../view/palette';
import { drawDots, drawRing, RED, type Pens } from './marks';

const MISS = { leastM: 0.16, mostM: 0.42, crossM: 0.07, overM: 0.16 } as const;
const SHORTCUT = { gapM: 0.07, dotM: 0.045, liftM: 0.03 } as const;

/** An orange ring and a cross where the stand-in missed, larger the more often, and a short cut as a red trail. */
export function drawJudgement(pens: Pens, { troubles, shortcut }: Judgement, act: number): void {
  for (const { from, to, move, missesPerGo } of troubles.filter((trouble) => trouble.act === act)) {
    const weight = Math.min(1, missesPerGo);
    drawRing(pens, to, COLORS.tangerine, MISS.leastM + weight * (MISS.mostM - MISS.leastM));
    drawDots(pens, from, to, COLORS.tangerine, 0.03, move === 'jump' ? 0.25 : 0.03);
    const armM = MISS.crossM * (0.6 + weight);
    for (const [x, z] of [
      [1, 1],
      [1, -1],
    ])
      pens.brush
        .place(raise(to, MISS.overM))
        .rod(
          COLORS.tangerine,
          [(-x * armM) / 2, 0, (-z * armM) / 2],
          [(x * armM) / 2, 0, (z * armM) / 2],
          0.018,
          1,
        );
  }
  if (shortcut?.act !== act) return;
  let [last] = shortcut.path;
  for (const feet of shortcut.path) {
    if (distance(last, feet) < SHORTCUT.gapM) continue;
    pens.glows.add('dot', RED, raise((last = feet), SHORTCUT.liftM), SHORTCUT.dotM);
  }
}
