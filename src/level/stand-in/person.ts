import { copyState, movedPiece } from '../../game/copy-state';
import type { Game } from '../../game/game';
import type { GameEvent, GameState } from '../../game/state';
import { copyHero, type Hero } from '../../hero/hero';
import { NO_INTENT, type HandInput, type Intent } from '../../hero/intent';
import { RUN, STEP_S, stepsIn } from '../../hero/tuning';
import { yawDirection, yawOf } from '../../math/pose';
import { cosDeg } from '../../math/trig';
import { add, addScaled, flatDistance, scale, subtract, type Vec3 } from '../../math/vector';
import { Bot, isHurt } from '../bot/bot';
import { turnStick } from '../bot/slips';
import { AT_REST, fullTilt, pushing, type Stick } from '../bot/thumbs';
import { HUMAN, type Errors } from './errors';

/** A stick goes any way. Keys go eight ways, and both are used at full tilt. */
export type Controls = 'stick' | 'keys';

const STILL: Vec3 = [0, 0, 0];
const KEYS_APART_DEG = 45;
/** A smaller change of mind than this does not move the thumb. */
const SAME_WAY = cosDeg(10);
/** A larger one is a new push, with errors of its own. */
const NEW_WAY = cosDeg(40);

const asVector = ({ x, z }: Stick): Vec3 => [x, 0, z];
const isPushed = ({ x, z }: Stick): boolean => x !== 0 || z !== 0;
const likeness = (a: Stick, b: Stick): number => a.x * b.x + a.z * b.z;

/**
 * Stands between what a player means to do and the game. The player knows what they asked for at once, but sees
 * what their errors did only a reaction time later. So they steer a hero that is not quite the real one.
 */
export class Person {
  /** It keeps the steps of the act, and can take back a jump that was only imagined. */
  readonly bot: Bot;
  private meant = AT_REST;
  /** What the player believes the controls are doing, and what they are doing. */
  private felt = AT_REST;
  private real = AT_REST;
  private heldSteps = Infinity;
  private aimDeg = 0;
  /** Letting go this much early is the same as believing the hero this much further on. */
  private earlyS = 0;
  private ahead = STILL;
  private misjudged = STILL;
  private handOff = STILL;
  /** How far each of the last steps has put the hero from where it is believed to be. */
  private readonly unseen: Vec3[] = [];
  private allUnseen = STILL;
  /** The pieces on each of those steps. */
  private readonly sights: GameState['pieces'][] = [];

  constructor(
    readonly game: Game,
    readonly errors: Errors,
    private readonly controls: Controls,
  ) {
    this.bot = new Bot(game);
  }

  /** The hero as the player believes it to be. */
  get hero(): Hero {
    const hero = copyHero(this.game.state.hero);
    hero.feet = add(subtract(hero.feet, add(this.allUnseen, this.misjudged)), this.ahead);
    return hero;
  }

  /** The game as the player believes it to be. What keeps to a beat is foreseen, and what gives chase is seen late. */
  get view(): GameState {
    const { state, course } = this.game;
    const [seen = state.pieces] = this.sights;
    const pieces = state.pieces.map((now, index) =>
      now.center === seen[index].center || course.pieces[index].motion || course.pieces[index].solid
        ? now
        : movedPiece(now, seen[index].center, now.yaw),
    );
    return Object.assign(copyState(state), { hero: this.hero, pieces });
  }

  beginMove(tries: number): void {
    const { errors } = this;
    errors.beginMove(tries);
    this.handOff = [errors.of(HUMAN.handM), errors.of(HUMAN.handM), errors.of(HUMAN.handM)];
    this.meant = AT_REST;
    this.misjudged = STILL;
  }

  /** The hero is this far from where the player takes it to be, until the next move. */
  misjudge(by: Vec3): void {
    this.misjudged = by;
  }

  /** Does nothing for so many steps, and says whether that did no harm. */
  pause(steps: number): boolean {
    for (let step = 0; step < steps && !this.bot.hasFinished; step++)
      if (isHurt(this.step(NO_INTENT))) return false;
    return true;
  }

  /** Reacts to what comes next, and sizes it up. */
  look(): boolean {
    const { least, most } = HUMAN.lookS;
    return this.pause(HUMAN.reactionSteps + stepsIn(least + (most - least) * this.errors.random()));
  }

  /** One tap towards a point that is very near, and a moment to see where that led. */
  shuffleTo(point: Vec3): boolean {
    const { feet } = this.game.state.hero;
    const stick = fullTilt(point[0] - feet[0], point[2] - feet[2]);
    const steps = stepsIn(
      RUN.startS / 2 + flatDistance(feet, point) / RUN.speedMPerS + this.errors.of(HUMAN.pressS) / 2,
    );
    for (let step = 0; step < steps; step++) if (isHurt(this.step(pushing(stick)))) return false;
    return this.pause(HUMAN.reactionSteps);
  }

  step(wanted: Intent): GameEvent[] {
    this.steer(wanted);
    const { jump, crouch, shot } = wanted;
    const place = (hand: HandInput | null): HandInput | null =>
      hand && { ...hand, at: add(hand.at, this.handOff) };
    const hands = wanted.hands && ([place(wanted.hands[0]), place(wanted.hands[1])] as const);
    const events = this.bot.step({ x: this.real.x, z: this.real.z, jump, crouch, hands, shot });
    const { hero, pieces } = this.game.state;
    const error = scale(subtract(asVector(this.real), asVector(this.felt)), RUN.speedMPerS * STEP_S);
    const isOld = this.unseen.push(error) > HUMAN.reactionSteps;
    this.allUnseen = subtract(add(this.allUnseen, error), (isOld && this.unseen.shift()) || STILL);
    if (this.sights.push(pieces.slice()) > HUMAN.reactionSteps) this.sights.shift();
    if (isPushed(this.real))
      this.ahead = addScaled(STILL, [hero.velocity[0], 0, hero.velocity[2]], this.earlyS);
    else if (this.heldSteps >= HUMAN.reactionSteps) this.ahead = STILL;
    return events;
  }

  private steer({ x, z }: Stick): void {
    const wanted = { x, z };
    this.heldSteps++;
    if (!isPushed(wanted)) {
      if (isPushed(this.real)) this.heldSteps = 0;
      this.meant = this.felt = this.real = AT_REST;
      return;
    }
    const isSame = likeness(wanted, this.meant) > SAME_WAY;
    const isInAir = this.game.state.hero.support === 'air';
    if (isSame || this.heldSteps < (isInAir ? HUMAN.reactionSteps : HUMAN.changeSteps)) return;
    if (isInAir || likeness(wanted, this.meant) < NEW_WAY)
      [this.aimDeg, this.earlyS] = [this.errors.of(HUMAN.aimDeg), this.errors.of(HUMAN.pressS)];
    const aimed = turnStick(pushing(wanted), this.aimDeg);
    this.real = this.controls === 'keys' ? this.nearestKeys(aimed) : { x: aimed.x, z: aimed.z };
    // The player knows that keys go only eight ways, but not that the aim is off.
    const felt = turnStick(pushing(this.real), -this.aimDeg);
    this.felt = { x: felt.x, z: felt.z };
    this.meant = this.controls === 'keys' ? this.felt : wanted;
    this.heldSteps = 0;
  }

  /** Keys go by the view, which is taken to be that from the act's stand. */
  private nearestKeys(stick: Stick): Stick {
    const viewYaw = this.game.course.acts?.[this.game.state.act]?.yaw ?? 0;
    const turns = Math.round((yawOf(asVector(stick)) - viewYaw) / KEYS_APART_DEG);
    const [x, , z] = yawDirection(viewYaw + turns * KEYS_APART_DEG);
    return { x, z };
  }
}
