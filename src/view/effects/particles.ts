import { randomBetween, randomItem, seededRandom } from '../../math/random';
import { addScaled, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { smooth } from '../draw/ease';
import type { Glows } from '../draw/glows';
import type { Rgb } from '../palette';

const MOST_PARTICLES = 240;
const MIDDLE: Vec3 = [0, 0, 0];
const BRIGHT = { glow: 0.6 };

/** A handful of particles thrown out in a ring. Speeds are in metres a second. */
export interface Burst {
  form: 'puff' | 'sparkle' | 'confetti' | 'leaf' | 'drop' | 'ripple' | 'heart';
  colors: Rgb[];
  count: number;
  sizeM: number;
  lifeS: number;
  outwards?: number;
  upwards?: number;
}

interface Particle {
  form: Burst['form'];
  flight: { drag: number; gravity: number };
  color: Rgb;
  sizeM: number;
  lifeS: number;
  ageS: number;
  at: Vec3;
  velocity: Vec3;
  spin: number;
}

/** How quickly the air slows each form, in 1/s, and how hard it falls, in m/s². */
const FLIGHT = {
  puff: { drag: 6, gravity: -0.25 },
  sparkle: { drag: 4, gravity: 0.2 },
  confetti: { drag: 2.6, gravity: 0.9 },
  leaf: { drag: 3.5, gravity: 0.8 },
  drop: { drag: 0.8, gravity: 3 },
  heart: { drag: 3, gravity: -0.5 },
  ripple: { drag: 0, gravity: 0 },
};

/** Dust, sparkles and confetti, drawn with the toys at no further calls. */
export class Particles {
  /** The share of each burst that is thrown, 0 to 1. */
  amount = 1;
  /** Particles fade where they appear, for those whom motion troubles. */
  isStill = false;
  private live: Particle[] = [];
  private readonly random = seededRandom(1);

  constructor(
    private readonly brush: Brush,
    private readonly glows: Glows,
  ) {}

  throw({ form, colors, count, sizeM, lifeS, outwards = 0, upwards = 0 }: Burst, from: Vec3): void {
    const vary = (value: number, by: number): number => value * randomBetween(this.random, 1 - by, 1 + by);
    const thrown = Math.min(Math.ceil(count * this.amount), MOST_PARTICLES - this.live.length);
    const firstTurn = this.random();
    for (let each = 0; each < thrown; each++) {
      const [angle, speed] = [2 * Math.PI * (firstTurn + each / thrown), vary(outwards, 0.5)];
      const velocity: Vec3 = [speed * Math.cos(angle), vary(upwards, 0.7), speed * Math.sin(angle)];
      const headStartS = this.isStill ? 0.15 : 0;
      this.live.push({
        form,
        flight: FLIGHT[form],
        color: randomItem(this.random, colors),
        sizeM: vary(sizeM, form === 'ripple' ? 0 : 0.3),
        lifeS: vary(lifeS, 0.25),
        ageS: 0,
        at: addScaled(from, velocity, headStartS),
        velocity,
        spin: vary(500, 0.6),
      });
    }
  }

  clear(): void {
    this.live = [];
  }

  draw(elapsedS: number): void {
    const { live } = this;
    let kept = 0;
    for (let at = 0; at < live.length; at++) {
      const particle = live[at];
      particle.ageS += elapsedS;
      if (particle.ageS >= particle.lifeS) continue;
      live[kept++] = particle;
      if (!this.isStill) fly(particle, elapsedS);
      this.drawOne(particle);
    }
    if (kept < live.length) live.length = kept;
  }

  private drawOne({ form, color, at, sizeM, ageS, lifeS, spin }: Particle): void {
    const spent = ageS / lifeS;
    const size = sizeM * smooth(0.4 + 6 * spent) * (1 - spent * spent * spent);
    const tumble = this.isStill ? spin : spin * (1 + ageS);
    if (form === 'sparkle' || form === 'heart') this.glows.add(form, color, at, size);
    else if (form === 'ripple')
      this.glows.add('ripple', color, at, sizeM * (this.isStill ? 0.6 : Math.sqrt(spent)), 1 - spent);
    else if (form === 'puff') this.brush.place(at).ball(color, MIDDLE, size * (1 - spent / 2), BRIGHT);
    else if (form === 'drop') this.brush.place(at).ball(color, MIDDLE, size, BRIGHT);
    else
      this.brush
        .place(at, tumble)
        .add(form === 'leaf' ? 'leaf' : 'box', color, MIDDLE, [0.6 * size, size / 10, size], {
          pitch: 1.3 * tumble,
          glow: 0.6,
        });
  }
}

function fly({ flight, at, velocity }: Particle, elapsedS: number): void {
  const kept = Math.exp(-flight.drag * elapsedS);
  velocity[1] -= flight.gravity * elapsedS;
  for (let axis = 0; axis < 3; axis++) {
    velocity[axis] *= kept;
    at[axis] += velocity[axis] * elapsedS;
  }
}
