import type { Piece } from '../../game/course';
import { roleOf } from '../../game/pieces/kinds';
import { siteFor, spaceOfAct } from '../acts/briefs';
import type { Progress } from '../acts/progress';
import { hasSeveralActs, mostOf } from '../format/lookups';
import { routeInWords } from '../format/words';
import type { Job } from '../job';
import { shortOf } from '../plan/lacks';
import { isClearOfRoom } from '../site/clearance';
import { canHold, fitsSpace, withPieces } from '../space/space';
import { barFloorFor } from './aloft';
import { coinsAlong } from './coins';
import { keyFor } from './keys';
import { toysAlong } from './toys';

/** The keys, toys and coins of each of an act's legs. They change nothing that the hero does, so they come last. */
export function trinketsOfAct(
  job: Job,
  progress: Progress,
  act: number,
): { trinkets: Piece[][]; notes: string[] } {
  const [{ old, level }, { plan, played }] = [job, progress];
  const hasActs = hasSeveralActs(level);
  let space = spaceOfAct(job, plan, act);
  const [trinkets, notes]: [Piece[][], string[]] = [[], []];
  for (const [index, { task, moves, pieces }] of plan.legs.entries()) {
    if (task.act !== act) continue;
    const site = siteFor(job, task, moves[0]?.from ?? plan.start);
    const before = old?.basis.trinkets[index] ?? [];
    const key = keyFor(job, progress, index, (piece) => canHold(site, space, piece));
    const keys = key ? [key] : [];
    space = withPieces(space, keys);
    const toys =
      old?.basis.plan.legs[index]?.pieces === pieces
        ? before.filter(
            (piece) => roleOf(piece) === 'toy' && isClearOfRoom(site, piece) && fitsSpace(space, piece),
          )
        : toysAlong(site, space, moves, mostOf(task.route.toys));
    space = withPieces(space, toys);
    const keptCoins = before.filter(({ kind }) => kind === 'coin');
    const coins = coinsAlong(site, space, played[index], mostOf(task.route.coins), keptCoins);
    space = withPieces(space, coins);
    barFloorFor(job, progress, index, [...pieces, ...coins]);
    if (hasActs) for (const piece of [...keys, ...toys, ...coins]) piece.acts = [act];
    trinkets.push([...keys, ...toys, ...coins]);
    const built = pieces.filter(({ kind }) => kind === 'coin').length;
    const lacks = [
      ...shortOf('coins', built + coins.length, task.route.coins),
      ...shortOf('toys', toys.length, task.route.toys),
    ];
    notes.push(...lacks.map((lack) => `${routeInWords(task)} ${lack}.`));
  }
  return { trinkets, notes };
}
