import type { Piece } from '../game/course';
import { PIECE_KINDS } from '../game/pieces/kinds';
import { flatDistance } from '../math/vector';
import { adviceFor } from '../survey/scan';
import type { Survey } from '../survey/types';
import type { Misfit } from './fit-result';
import type { Level } from './format/schema';
import { groupNamed, optionsOf } from './format/lookups';
import { metres, nameInWords, placeInWords, routeInWords } from './format/words';
import { lostPin, pinNamed } from './pinned/fit-pinned';
import type { Brief } from './plan/brief';
import type { Arrival, Foothold, Move } from './plan/plan';

const footing = ({ piece }: Foothold): string =>
  piece ? `${/^[aeiou]/.test(piece.kind) ? 'an' : 'a'} ${piece.kind}` : 'real ground';

export const poorScan = ({ scan }: Survey): Misfit => ({
  ok: false,
  reason: `No level can be played in this scan: ${adviceFor(scan)}.`,
  need: { type: 'floor' },
});

export function noFloor({ scan: { missing } }: Survey): Misfit {
  const advice = missing.length > 0 ? ` The scan is not complete: ${missing.join(' ')}` : '';
  return {
    ok: false,
    reason: `There is no free floor for the hero to start on.${advice}`,
    need: { type: 'floor' },
  };
}

export function groupClash(level: Level, name: string, pair: [number, number]): Misfit {
  const [first, second] = pair.map(
    (index) => `piece ${index + 1} (${groupNamed(level, name)?.pieces[index].kind})`,
  );
  return {
    ok: false,
    reason: `In the group ${nameInWords(name)}, ${first} and ${second} cut each other.`,
    need: { type: 'place', place: name, piece: pair[1] },
  };
}

export function noPlace({ level, pins, task, from, lowestY }: Brief): Misfit {
  const name = task.route.to;
  const options = optionsOf(level, name);
  const pin = pinNamed({ level, pins }, name, options);
  if (pin) return lostPin(name, pin, task.index);
  const wanted = placeInWords(options);
  const reason = groupNamed(level, name)
    ? `The group ${nameInWords(name)} fits nowhere in this room: it needs ${wanted}, with space for all its pieces and jumps.`
    : `The place ${nameInWords(name)} needs ${wanted}, and this room has none that is free, in sight and within the player's reach${lowestY > -Infinity ? ' over the lava' : ''}.`;
  return {
    ok: false,
    reason,
    need: { type: 'place', route: task.index, place: name, from: from.at },
  };
}

export function noRoute(brief: Brief, { entry }: Arrival): Misfit {
  const from = brief.from.at;
  const riseM = entry.at[1] - from[1];
  return {
    ok: false,
    reason: `${routeInWords(brief.task)} has no clear way: it must go ${metres(flatDistance(from, entry.at))} across and ${metres(riseM)} ${riseM < 0 ? 'down' : 'up'}, and there is no space for platforms between.`,
    need: { type: 'route', route: brief.task.index, place: brief.task.route.to, from, to: entry.at },
  };
}

export const inTheWay = ({ task, from }: Brief): Misfit => ({
  ok: false,
  reason: `${routeInWords(task)} gets in the way of an earlier route of its act.`,
  need: { type: 'route', route: task.index, place: task.route.to, from: from.at },
});

/** A hazard of a hand-built group that the hero cannot get past. */
function tooLarge({ task }: Brief, hazard: Piece, index: number): Misfit {
  const usual = PIECE_KINDS[hazard.kind].size;
  const isLarge = hazard.size.some((side, axis) => side > usual[axis]);
  const advice = isLarge
    ? `It is ${metres(hazard.size[1])} high and ${metres(Math.min(hazard.size[0], hazard.size[2]))} across, where the usual size is [${usual.join(', ')}].`
    : 'It needs 0.3 m of free platform before it and after it.';
  return {
    ok: false,
    reason: `In the group ${nameInWords(task.route.to)}, the hero cannot be sure of getting past piece ${index + 1} (${hazard.kind}). ${advice}`,
    need: { type: 'jump', route: task.index, place: task.route.to, piece: index, to: hazard.center },
  };
}

export function failedMove(brief: Brief, { type, from, to, piece }: Move, arrival: Arrival): Misfit {
  const built = piece && groupNamed(brief.level, brief.task.route.to) ? arrival.pieces.indexOf(piece) : -1;
  if (piece && built >= 0) return tooLarge(brief, piece, built);
  const count = groupNamed(brief.level, brief.task.route.to)?.pieces.length ?? 0;
  const landing = arrival.pieces.slice(0, count).indexOf(to.piece as Piece);
  const riseM = to.at[1] - from.at[1];
  const span = `${metres(flatDistance(from.at, to.at))} across and ${metres(riseM)} ${riseM < 0 ? 'down' : 'up'}`;
  const what =
    type === 'jump'
      ? `a jump that human hands cannot be sure of: from ${footing(from)} to ${footing(to)}, ${span}`
      : `a ${type === 'use' ? piece?.kind : type} that the hero cannot get past, ${span}`;
  return {
    ok: false,
    reason: `${routeInWords(brief.task)} has ${what}.`,
    need: {
      type: 'jump',
      route: brief.task.index,
      place: brief.task.route.to,
      ...(landing >= 0 && { piece: landing }),
      from: from.at,
      to: to.at,
    },
  };
}

export function missedPiece(brief: Brief, { pieces }: Arrival, index: number): Misfit {
  const {
    index: route,
    route: { to: place },
  } = brief.task;
  if (pieces[index].kind === brief.task.marker || !groupNamed(brief.level, place)) {
    const reason = `${routeInWords(brief.task)} ends with its ${pieces[index].kind} still out of the hero's reach, or locked by an enemy that is off its way.`;
    return { ok: false, reason, need: { type: 'place', route, place, to: pieces[index].center } };
  }
  return {
    ok: false,
    reason: `In the group ${nameInWords(place)}, piece ${index + 1} (${pieces[index].kind}) is off the hero's way. Put it over a platform or in the arc of a jump, and list it in the order that it is met.`,
    need: { type: 'coin', route, place, piece: index, to: pieces[index].center },
  };
}
