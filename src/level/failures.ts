import { flatDistance } from '../math/vector';
import type { Misfit } from './fit-result';
import type { Level } from './format/schema';
import { nameInWords, placeInWords } from './format/words';
import { lostPin, pinNamed } from './pinned/fit-pinned';
import { groupNamed, optionsOf } from './plan/arrivals';
import type { Draft } from './plan/draft';
import { endOf, type Arrival, type Foothold, type Move } from './plan/plan';

const metres = (value: number): string => `${Math.abs(value).toFixed(2)} m`;
const footing = ({ piece }: Foothold): string =>
  piece ? `${/^[aeiou]/.test(piece.kind) ? 'an' : 'a'} ${piece.kind}` : 'real ground';
const routeInWords = ({ stage }: Draft): string =>
  `Route ${stage.index + 1}, to ${nameInWords(stage.route.to)},`;

export function noFloor(missing: string[]): Misfit {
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
    need: { type: 'place', place: name },
  };
}

export function noPlace({ level, pins, stage, plan, lavaY }: Draft): Misfit {
  const name = stage.route.to;
  const options = optionsOf(level, name);
  const pin = pinNamed({ level, pins }, name, options);
  if (pin) return lostPin(name, pin, stage.index);
  const wanted = placeInWords(options);
  const hasFallback = options.some(
    ({ at, minHeight, maxHeight }) => at === 'air' && minHeight === undefined && maxHeight === undefined,
  );
  const advice = hasFallback
    ? ''
    : ` Add a fallback such as { "at": "air" }${lavaY > -Infinity ? ', as the floor is lava' : ''}.`;
  const reason = groupNamed(level, name)
    ? `The group ${nameInWords(name)} fits nowhere in this room: it needs ${wanted}, with space for all its pieces and jumps. Make it smaller.${advice}`
    : `The place ${nameInWords(name)} needs ${wanted}, and this room has none that is free, in sight and within the player's reach.${advice}`;
  return {
    ok: false,
    reason,
    need: { type: 'place', route: stage.index, place: name, from: endOf(plan).at },
  };
}

export function noRoute(draft: Draft, { entry }: Arrival): Misfit {
  const from = endOf(draft.plan).at;
  const riseM = entry.at[1] - from[1];
  return {
    ok: false,
    reason: `${routeInWords(draft)} has no clear way: it must go ${metres(flatDistance(from, entry.at))} across and ${metres(riseM)} ${riseM < 0 ? 'down' : 'up'}, and there is no space for platforms between.`,
    need: { type: 'route', route: draft.stage.index, place: draft.stage.route.to, from, to: entry.at },
  };
}

export function failedMove(draft: Draft, { type, from, to }: Move): Misfit {
  const riseM = to.at[1] - from.at[1];
  const span = `${metres(flatDistance(from.at, to.at))} across and ${metres(riseM)} ${riseM < 0 ? 'down' : 'up'}`;
  const what =
    type === 'jump'
      ? `a jump that human hands cannot be sure of: from ${footing(from)} to ${footing(to)}, ${span}`
      : `a ${type} that is blocked, ${span}`;
  return {
    ok: false,
    reason: `${routeInWords(draft)} has ${what}.`,
    need: { type: 'jump', route: draft.stage.index, place: draft.stage.route.to, from: from.at, to: to.at },
  };
}

export function missedPiece(draft: Draft, { pieces }: Arrival, index: number): Misfit {
  const {
    index: route,
    route: { to: place },
  } = draft.stage;
  return {
    ok: false,
    reason: `In the group ${nameInWords(place)}, piece ${index + 1} (${pieces[index].kind}) is off the hero's way. Put it over a platform or in the arc of a jump, and list it in the order that it is met.`,
    need: { type: 'coin', route, place, to: pieces[index].center },
  };
}
