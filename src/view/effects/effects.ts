import { BUBBLE } from '../../game/blaster';
import type { GameEvent, GameState } from '../../game/state';
import { raise, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import type { Glows } from '../draw/glows';
import { blendPoints, type Frame, type Moment } from '../frame';
import { COLORS } from '../palette';
import { ARRIVAL, BURSTS, FOOTSTEP } from './bursts';
import { Particles } from './particles';

const FOOTSTEP_S = 0.17;
const OFF_GROUND_M = 0.012;
const SOFT_LANDING_M_PER_S = 0.9;
const PLUMB_GAP_M = 0.045;
const MOST_PLUMB_DOTS = 30;
/** Events pile up while nothing is drawn, as in a hidden tab. */
const MOST_WAITING_EVENTS = 64;

function placeOf(event: GameEvent, state: GameState, feet: Vec3): Vec3 | undefined {
  if ('piece' in event) return state.pieces[event.piece]?.center;
  if ('at' in event) return event.at;
  return raise('from' in event ? event.from : feet, OFF_GROUND_M);
}

/** What flies about: dust, sparkles, confetti, bubbles, and the dotted line under a hero in the air. */
export class Effects {
  readonly particles: Particles;
  private waiting: GameEvent[] = [];
  private sinceFootstepS = 0;

  constructor(
    brush: Brush,
    private readonly glows: Glows,
  ) {
    this.particles = new Particles(brush, glows);
  }

  /** They are shown with the next frame, which says where things are. */
  show(events: readonly GameEvent[]): void {
    this.waiting = [...this.waiting, ...events].slice(-MOST_WAITING_EVENTS);
  }

  /** Clears what the last game left, and greets the hero. */
  begin(feet: Vec3): void {
    this.particles.clear();
    this.greet(feet);
  }

  private greet(feet: Vec3): void {
    for (const burst of ARRIVAL) this.particles.throw(burst, raise(feet, OFF_GROUND_M));
  }

  draw({ frame, feet, elapsedS }: Moment, isRunning: boolean): void {
    if (frame.current && feet) {
      for (const event of this.waiting) this.burst(event, frame.current, feet);
      this.sinceFootstepS += elapsedS;
      if (isRunning && this.sinceFootstepS > FOOTSTEP_S) {
        this.particles.throw(FOOTSTEP, raise(feet, OFF_GROUND_M));
        this.sinceFootstepS = 0;
      }
    }
    this.waiting.length = 0;
    this.particles.draw(elapsedS);
    this.drawBubbles(frame);
  }

  drawPlumbLine([x, y, z]: Vec3, groundY: number): void {
    const dots = Math.min(MOST_PLUMB_DOTS, (y - groundY) / PLUMB_GAP_M - 0.5);
    for (let dot = 1; dot < dots; dot++)
      this.glows.add('dot', COLORS.cream, [x, groundY + dot * PLUMB_GAP_M, z], 0.011, dots - dot);
  }

  private burst(event: GameEvent, state: GameState, feet: Vec3): void {
    const at = placeOf(event, state, feet);
    if (event.type === 'respawn') this.greet(feet);
    if (!at || (event.type === 'land' && event.speed < SOFT_LANDING_M_PER_S)) return;
    for (const burst of BURSTS[event.type] ?? []) this.particles.throw(burst, at);
  }

  private drawBubbles({ previous, current, blend = 1 }: Frame): void {
    for (const { firedAt, center } of current?.bubbles ?? []) {
      const before = previous?.bubbles.find((bubble) => bubble.firedAt === firedAt)?.center ?? center;
      this.glows.add('bubble', COLORS.sky, blendPoints(before, center, blend), 2 * BUBBLE.radiusM);
    }
  }
}
