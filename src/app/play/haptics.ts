import type { GameEvent } from '../../game/state';
import type { Controls } from '../../input/controls';
import type { Caress } from '../../view/hero/fondness';

type Pulse = [strength: number, ms: number];

/** A landing at this speed, in metres a second, is felt at full strength. */
const HARDEST_LANDING = 5;

const PULSES: Partial<Record<GameEvent['type'], Pulse>> = {
  coin: [0.15, 20],
  shot: [0.2, 25],
  tick: [0.2, 20],
  release: [0.2, 25],
  grip: [0.4, 40],
  drop: [0.15, 20],
  latch: [0.7, 70],
  flick: [0.7, 50],
  shield: [0.3, 120],
  hold: [0.35, 45],
  notice: [0.45, 90],
  key: [0.4, 70],
  gem: [0.5, 180],
  shut: [0.6, 110],
  act: [0.65, 260],
  hit: [0.95, 140],
  grab: [0.25, 30],
  bonk: [0.3, 30],
  kick: [0.3, 30],
  checkpoint: [0.4, 80],
  switch: [0.5, 60],
  stun: [0.5, 60],
  launch: [0.6, 70],
  stomp: [0.7, 70],
  respawn: [0.9, 160],
  goal: [0.8, 300],
};

const CARESSES: Record<Caress, Pulse> = { pat: [0.2, 90], 'high-five': [0.9, 60] };

export const feelCaress = (caress: Caress, controls: Pick<Controls, 'rumble'>): void =>
  controls.rumble(...CARESSES[caress]);

/** Plays the strongest of a frame's pulses. */
export function feel(events: GameEvent[], controls: Pick<Controls, 'rumble'>): void {
  if (events.length === 0) return;
  const pulses = events.flatMap((event): Pulse[] => {
    const pulse = event.type === 'land' ? ([event.speed / HARDEST_LANDING, 50] as Pulse) : PULSES[event.type];
    return pulse ? [pulse] : [];
  });
  if (pulses.length > 0) controls.rumble(...pulses.reduce((a, b) => (b[0] > a[0] ? b : a)));
}
