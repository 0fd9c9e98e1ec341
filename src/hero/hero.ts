import { copy, type Vec3 } from '../math/vector';

/** What holds the hero. `ledge` is hanging from an edge or pulling up over it. On `climb` and `line`, a piece moves it. */
export type Support = 'room' | 'piece' | 'ledge' | 'climb' | 'line' | 'air';

/** A ledge that the hero hangs from or is climbing. */
export interface Ledge {
  /** Where the feet will stand. */
  readonly to: Vec3;
  /** How far above that the hands reached, and so the highest lip that it may have to cross. */
  readonly lipM: number;
  /** The steps of hanging that are left before the climb. */
  readonly hangSteps: number;
}

/** The hero's whole state, as plain data that can be copied and put back. */
export interface Hero {
  feet: Vec3;
  /** Its own, without what `carried` adds. */
  velocity: Vec3;
  /** The yaw it looks along. */
  facing: number;
  support: Support;
  /** The index of the piece that it stands on or hangs from. */
  piece: number | null;
  crouching: boolean;
  /** The velocity of the piece that holds it, kept through a jump until it lands. */
  carried: Vec3;
  /** Where that piece was on the last step. */
  pieceWas: { readonly center: Vec3; readonly yaw: number } | null;
  /** The height of the last ground that it could stand on, from which a step up is measured. */
  groundY: number;
  ledge: Ledge | null;
  /** `held`: a jump whose button is still down. `thrown`: by a piece, whatever the button does. */
  flight: 'held' | 'thrown' | 'free';
  wasJumpDown: boolean;
  /** Until its first step, which finds out what it stands on. */
  isNew: boolean;
  /** These count down, in steps. */
  coyoteSteps: number;
  bufferSteps: number;
  pressSteps: number;
  regrabSteps: number;
}

export type HeroEvent =
  | { type: 'jump'; high: boolean }
  | { type: 'land'; speed: number }
  | { type: 'grab' }
  | { type: 'climbed' }
  | { type: 'bonk' }
  | { type: 'crushed' };

export function createHero(feet: Vec3, facing = 0): Hero {
  return {
    feet: copy(feet),
    velocity: [0, 0, 0],
    facing,
    support: 'room',
    piece: null,
    crouching: false,
    carried: [0, 0, 0],
    pieceWas: null,
    groundY: feet[1],
    ledge: null,
    flight: 'free',
    wasJumpDown: false,
    isNew: true,
    coyoteSteps: 0,
    bufferSteps: 0,
    pressSteps: 0,
    regrabSteps: 0,
  };
}

/**
 * `pieceWas` and `ledge` are replaced, never changed, so a copy can share them. The fields are listed in the order of
 * `createHero`, because V8 gives a spread copy a layout of its own, and code that meets many layouts runs slowly.
 */
export function copyHero(hero: Hero): Hero {
  return {
    feet: copy(hero.feet),
    velocity: copy(hero.velocity),
    facing: hero.facing,
    support: hero.support,
    piece: hero.piece,
    crouching: hero.crouching,
    carried: copy(hero.carried),
    pieceWas: hero.pieceWas,
    groundY: hero.groundY,
    ledge: hero.ledge,
    flight: hero.flight,
    wasJumpDown: hero.wasJumpDown,
    isNew: hero.isNew,
    coyoteSteps: hero.coyoteSteps,
    bufferSteps: hero.bufferSteps,
    pressSteps: hero.pressSteps,
    regrabSteps: hero.regrabSteps,
  };
}

export const isGrounded = (hero: Hero): boolean => hero.support === 'room' || hero.support === 'piece';
