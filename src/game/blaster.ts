import { STEP_S, stepsIn } from '../hero/tuning';
import { addScaled, dot, length, normalize, raise, scale, type Vec3 } from '../math/vector';
import type { Play } from './pieces/behaviour';
import { PIECE_KINDS } from './pieces/kinds';
import { isPresent, type Bubble, type Shot } from './state';
import { touchesBox } from './touch';

export const BUBBLE = {
  radiusM: 0.035,
  speedMps: 4.5,
  /** A bubble hardly sinks, so it goes where it is aimed. */
  gravityMps2: 0.5,
  /** The share of its speed that it keeps in a bounce. */
  bounciness: 0.8,
  bounces: 4,
  lifeS: 2.5,
  reloadS: 0.2,
  /** Aim from an arm's length is rough, so a near miss counts. */
  aimAidM: 0.03,
} as const;

export function fire({ state, events }: Play, { from, direction }: Shot): void {
  if (state.step < state.reloadedAt || !(length(direction) > 0)) return;
  state.reloadedAt = state.step + stepsIn(BUBBLE.reloadS);
  const velocity = scale(normalize(direction), BUBBLE.speedMps);
  state.bubbles = [...state.bubbles, { firedAt: state.step, center: [...from], velocity, bounces: 0 }];
  events.push({ type: 'shot', at: from });
}

function fly({ world, events }: Play, bubble: Bubble): Bubble {
  const velocity = raise(bubble.velocity, -BUBBLE.gravityMps2 * STEP_S);
  const center = addScaled(bubble.center, velocity, STEP_S);
  const hit = world.castSphere(bubble.center, center, BUBBLE.radiusM);
  if (!hit) return { ...bubble, center, velocity };
  events.push({ type: 'bounce', at: hit.point });
  // It turns where it is, so it is never put on the far side of a thin surface.
  const mirrored = addScaled(velocity, hit.normal, -2 * dot(velocity, hit.normal));
  return { ...bubble, velocity: scale(mirrored, BUBBLE.bounciness), bounces: bubble.bounces + 1 };
}

function strike(play: Play, center: Vec3): boolean {
  const { course, state } = play;
  const reach = BUBBLE.radiusM + BUBBLE.aimAidM;
  return course.pieces.some(({ kind, size }, index) => {
    const behaviour = PIECE_KINDS[kind];
    const now = state.pieces[index];
    if (!behaviour.shot || !isPresent(now) || !touchesBox(center, reach, reach, now, size)) return false;
    behaviour.shot(play, index);
    return true;
  });
}

export function moveBubbles(play: Play): void {
  const { state, events } = play;
  if (state.bubbles.length === 0) return;
  state.bubbles = state.bubbles
    .map((bubble) => fly(play, bubble))
    .filter(({ center, bounces, firedAt }) => {
      const pops =
        strike(play, center) || bounces > BUBBLE.bounces || (state.step - firedAt) * STEP_S >= BUBBLE.lifeS;
      if (pops) events.push({ type: 'pop', at: center });
      return !pops;
    });
}
