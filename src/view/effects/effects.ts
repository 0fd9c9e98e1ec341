import { BUBBLE } from '../../game/blaster';
import type { GameEvent, GameState } from '../../game/state';
import type { Theme } from '../../game/theme';
import { length, raise, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import type { Glows } from '../draw/glows';
import { above } from '../draw/scratch';
import { blendPoints, type Frame, type Moment } from '../frame';
import type { Caress } from '../hero/fondness';
import type { ClipName } from '../hero/puppet';
import { COLORS } from '../palette';
import { ARRIVAL, BURSTS, CARESSES, LANDINGS, SPLASH, TRAILS } from './bursts';
import { Particles } from './particles';

const OFF_GROUND_M = 0.012;
const HANDS_M = 0.16;
const OVER_HEAD_M = 0.27;
const SOFT_LANDING_M_PER_S = 0.9;
const RESTING_M_PER_S = 0.1;
const PLUMB_GAP_M = 0.045;
const MOST_PLUMB_DOTS = 30;
/** Events pile up while nothing is drawn, as in a hidden tab. */
const MOST_WAITING_EVENTS = 64;

function placeOf(event: GameEvent, state: GameState, feet: Vec3): Vec3 | undefined {
  // What the hero holds may be long, so its middle says nothing of where the hands are.
  if (event.type === 'hold' || event.type === 'release') return raise(feet, HANDS_M);
  if ('piece' in event) return state.pieces[event.piece]?.center;
  if ('at' in event) return event.at;
  return raise('from' in event ? event.from : feet, OFF_GROUND_M);
}

/** What flies about: dust, sparkles, confetti, bubbles, and the dotted line under a hero in the air. */
export class Effects {
  readonly particles: Particles;
  private waiting: GameEvent[] = [];
  private sinceTrailS = 0;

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

  caress(caress: Caress, feet: Vec3): void {
    for (const burst of CARESSES[caress]) this.particles.throw(burst, raise(feet, OVER_HEAD_M));
  }

  private greet(feet: Vec3): void {
    for (const burst of ARRIVAL) this.particles.throw(burst, raise(feet, OFF_GROUND_M));
  }

  /** `clip` is what the hero is doing. */
  draw({ frame, feet, elapsedS }: Moment, clip: ClipName, theme?: Theme): void {
    if (frame.current && feet) {
      for (let at = 0; at < this.waiting.length; at++)
        this.burst(this.waiting[at], frame.current, feet, theme);
      const trail = TRAILS[clip];
      const isResting = clip === 'scramble' && length(frame.current.hero.velocity) < RESTING_M_PER_S;
      this.sinceTrailS += elapsedS;
      if (trail && !isResting && this.sinceTrailS > trail.everyS) {
        this.particles.throw(trail.burst, raise(feet, OFF_GROUND_M + trail.aboveM));
        this.sinceTrailS = 0;
      }
    }
    this.waiting.length = 0;
    this.particles.draw(elapsedS);
    if (frame.current?.bubbles.length) this.drawBubbles(frame);
  }

  drawPlumbLine(feet: Vec3, groundY: number): void {
    const dots = Math.min(MOST_PLUMB_DOTS, (feet[1] - groundY) / PLUMB_GAP_M - 0.5);
    const at = above(feet, 0);
    for (let dot = 1; dot < dots; dot++) {
      at[1] = groundY + dot * PLUMB_GAP_M;
      this.glows.add('dot', COLORS.cream, at, 0.011, Math.min(1, dots - dot));
    }
  }

  private burst(event: GameEvent, state: GameState, feet: Vec3, theme?: Theme): void {
    const at = placeOf(event, state, feet);
    if (event.type === 'respawn') this.greet(feet);
    if (!at || (event.type === 'land' && event.speed < SOFT_LANDING_M_PER_S)) return;
    const isSplash = event.type === 'respawn' && event.cause === 'flood';
    for (const burst of isSplash ? SPLASH : (BURSTS[event.type] ?? [])) this.particles.throw(burst, at);
    if (theme && event.type === 'land') this.particles.throw(LANDINGS[theme], at);
  }

  private drawBubbles({ previous, current, blend = 1 }: Frame): void {
    for (const { firedAt, center } of current?.bubbles ?? []) {
      const before = previous?.bubbles.find((bubble) => bubble.firedAt === firedAt)?.center ?? center;
      this.glows.add('bubble', COLORS.sky, blendPoints(before, center, blend), 2 * BUBBLE.radiusM);
    }
  }
}
