import { randomBetween, randomItem, seededRandom } from '../../math/random';
import { addScaled, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { smooth } from '../draw/ease';
import type { Glows } from '../draw/glows';
import { modelled } from '../draw/model';
import type { Rgb } from '../palette';

const MOST_PARTICLES = 240;
const MIDDLE: Vec3 = [0, 0, 0];
const BRIGHT = { glow: 0.6 };
/** A flake is this wide and thick for its length, and its edges are as round as they can be. */
const FLAKE = { size: [0.6, 0.1, 1] as Vec3, finish: { ...BRIGHT, bevel: 0.05 } };

type Model = ReturnType<typeof modelled>;

/** Gives a model for each colour, one unit across. */
function inAnyColor(draw: (brush: Brush, color: Rgb) => void): (color: Rgb) => Model {
  const models = new WeakMap<Rgb, Model>();
  return (color) => {
    if (!models.has(color))
      models.set(
        color,
        modelled((brush) => draw(brush, color)),
      );
    return models.get(color)!;
  };
}

const ballIn = inAnyColor((brush, color) => brush.ball(color, MIDDLE, 1, BRIGHT));
const leafIn = inAnyColor((brush, color) => brush.add('leaf', color, MIDDLE, FLAKE.size, BRIGHT));
const paperIn = inAnyColor((brush, color) => brush.add('box', color, MIDDLE, FLAKE.size, FLAKE.finish));
const SOLIDS: Partial<Record<Burst['form'], typeof ballIn>> = {
  puff: ballIn,
  drop: ballIn,
  leaf: leafIn,
  confetti: paperIn,
};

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
  /** For one that is not a glow. */
  model: Model | undefined;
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
      const angle = 2 * Math.PI * (firstTurn + each / thrown);
      const speed = vary(outwards, 0.5);
      const velocity: Vec3 = [speed * Math.cos(angle), vary(upwards, 0.7), speed * Math.sin(angle)];
      const headStartS = this.isStill ? 0.15 : 0;
      const color = randomItem(this.random, colors);
      this.live.push({
        form,
        flight: FLIGHT[form],
        color,
        model: SOLIDS[form]?.(color),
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

  private drawOne(particle: Particle): void {
    const { form, model, color, at, sizeM } = particle;
    const spent = particle.ageS / particle.lifeS;
    const size = sizeM * smooth(0.4 + 6 * spent) * (1 - spent * spent * spent);
    if (model) model(this.placeBrush(particle).scale(form === 'puff' ? size * (1 - spent / 2) : size));
    else if (form === 'ripple')
      this.glows.add('ripple', color, at, sizeM * (this.isStill ? 0.6 : Math.sqrt(spent)), 1 - spent);
    else this.glows.add(form === 'heart' ? 'heart' : 'sparkle', color, at, size);
  }

  /** Flakes tumble. */
  private placeBrush({ form, at, ageS, spin }: Particle): Brush {
    const brush = this.brush.place(at);
    if (form === 'puff' || form === 'drop') return brush;
    const tumble = this.isStill ? spin : spin * (1 + ageS);
    return brush.spin(tumble).tip(1.3 * tumble);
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
