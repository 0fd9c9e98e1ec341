// An act's ice, flood and timed switches, set from how the bot played it.
import type { Flood } from '../../game/course';
import { WADING_M } from '../../game/flood';
import { secondsOf } from '../../game/run';
import { isInside, type Bounds, type Vec3 } from '../../math/vector';
import type { Step } from '../bot/bot';
import type { Played } from '../bot/follow';
import type { Leg } from '../plan/plan';
import { isOnFurniture } from '../site/furniture';
import { SPACING_M } from '../site/lattice';
import { perSite } from '../site/site';

/** An act that keeps off the floor brings the hero back from ground that is less than this above it. */
export const RETURN_M = 0.15;
const ICE_DEPTH_M = 0.06;
const SMALLEST_SHEET_NODES = 3;
/** What a player needs beyond the bot's time, to see what is going on. */
const GRACE_S = 3;
const FLOOD = { leastM: 0.2, underFlagM: 0.04, overFloorM: 0.13, quickestS: 4, lowM: 0.15 } as const;

/** A sheet over every real top. */
export const iceOnTops = perSite(({ lattice }): Bounds[] =>
  [...new Set(lattice.nodes.map(({ island }) => island))]
    .filter((island) => island.length >= SMALLEST_SHEET_NODES && island.every(isOnFurniture))
    .map((island) => {
      const corner = (pick: (a: number, b: number) => number, sign: number): Vec3 =>
        [SPACING_M, ICE_DEPTH_M, SPACING_M].map((spareM, axis) => {
          const most = island.reduce((soFar, { at }) => pick(soFar, at[axis]), island[0].at[axis]);
          return Math.round(1000 * (most + sign * spareM)) / 1000;
        }) as Vec3;
      return { min: corner(Math.min, -1), max: corner(Math.max, 1) };
    }),
);

export const iceTrodden = (sheets: Bounds[], steps: Step[]): Bounds[] =>
  sheets.filter((sheet) => steps.some(({ feet, support }) => support === 'room' && isInside(feet, sheet)));

/** Water that stays just behind a player who takes `patience` times as long as the bot. Null if the act ends too low. */
export function floodBehind(steps: Step[], floorY: number, patience: number): Flood | null {
  const toY = steps[steps.length - 1].feet[1] - FLOOD.underFlagM;
  const lowestY = steps.reduce((least, { feet }) => Math.min(least, feet[1]), Infinity);
  const fromY = lowestY - floorY > FLOOD.leastM ? floorY + FLOOD.overFloorM : floorY - 0.02;
  if (toY - floorY < FLOOD.leastM) return null;
  const limits = steps
    .map(({ feet }, step) => ({
      dueS: patience * secondsOf(step) + GRACE_S,
      riseM: feet[1] + WADING_M / 2 - fromY,
    }))
    .filter(({ riseM }) => fromY + riseM < toY);
  const waitS = limits.reduce(
    (most, { dueS, riseM }) => (riseM < FLOOD.lowM ? Math.max(most, dueS) : most),
    1,
  );
  const riseS = limits.reduce(
    (most, { dueS, riseM }) =>
      dueS > waitS ? Math.max(most, ((dueS - waitS) * (toY - fromY)) / riseM) : most,
    FLOOD.quickestS as number,
  );
  return { fromY, toY, waitS: Math.ceil(waitS), riseS: Math.ceil(riseS) };
}

/** Gives each timed switch of an act long enough for a player to reach its gate. */
export function setTimers(legs: Leg[], played: Played[]): void {
  legs.forEach(({ task, arrival }, index) => {
    const piece = arrival.pieces.find(({ kind }) => kind === 'switch');
    const gated = legs.findIndex(
      ({ pieces }, at) =>
        at > index && pieces.some(({ kind, channel }) => kind === 'gate' && channel === piece?.channel),
    );
    if (!task.route.timed || !piece || gated < 0) return;
    const botS = secondsOf(played[gated].state.step - played[index].state.step);
    piece.holdS = Math.max(piece.holdS ?? 0, Math.ceil(botS * task.difficulty.patience + GRACE_S / 2));
  });
}
