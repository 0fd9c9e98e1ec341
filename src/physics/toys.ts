import type { Pose } from '../math/pose';
import {
  addScaled,
  clamp,
  distance,
  dot,
  length,
  normalize,
  raise,
  scale,
  subtract,
  type Vec3,
} from '../math/vector';
import { BODY } from '../survey/body-size';
import { PieceBodies } from './piece-bodies';
import { poseOf, type Box } from './piece-box';
import { toTransform, toUnits, UNITS_PER_METRE, type Collider } from './space';
import type { World } from './world';

/** Where a toy is, with its index among the course's pieces. */
export interface ToyPose extends Pose {
  piece: number;
}

/** What toys need to know of the hero. */
interface Kicker {
  feet: Vec3;
  velocity: Vec3;
  crouching: boolean;
}

/** What they need to know of a hand. */
export interface Thrower {
  at: Vec3;
  velocity: Vec3;
  isClosed: boolean;
}

const MATERIALS = {
  block: { friction: 0.6, bounce: 0.2, spinDamping: 0.3 },
  ball: { friction: 0.6, bounce: 0.6, spinDamping: 2.5 },
};
const GRAVITY_M_PER_S2 = 7;
const TOP_SPEED_M_PER_S = 6;
const TOP_SPIN_RAD_PER_S = 80;
/** A kicked toy leaves this much faster than the hero came, and this part of that speed upwards. */
const KICK = { gain: 1.6, lift: 0.5, leastMPerS: 0.25 };
const SHOT_M_PER_S = 1.6;
const REBOUND_M_PER_S = 1;
const IN_HAND = {
  /** A closed hand picks up a toy from this far away, and loses one that the room holds back this far. */
  takeM: 0.1,
  keepM: 0.45,
  /** A held toy is drawn to the hand in about this long. It is never put there, so the room still stops it. */
  lagS: 0.04,
  /** A throw goes further than the hand alone would send it, so nobody has to swing. */
  throwGain: 1.7,
  /** An open hand bats a toy that it comes this near to, if it moves at least this fast. */
  batM: 0.05,
  batMPerS: 0.3,
} as const;
/** A toy this far below where it began, with nothing under it, has left the room and goes back. */
const LOST_M = 1;
/** Once no toy has moved further than this for so many steps, Havok is left alone until something comes this near. */
const REST = { withinM: 1e-5, steps: 45, nearM: 0.15 };

interface Toy extends Collider {
  piece: number;
  radius: number;
  bounce: number;
  home: Pose;
  /** Replaced when it moves. */
  pose: ToyPose;
  /** Whether it may have a speed. */
  isStirring: boolean;
}

/**
 * The loose blocks and balls of a course. They are not part of the game's state: the hero and the hands push
 * them and never feel them, so no run depends on them. Dispose of them before their world.
 */
export class Toys {
  private readonly toys: Toy[] = [];
  private readonly platforms: PieceBodies;
  /** Null once a toy has moved. */
  private knownPoses: ToyPose[] | null = null;
  /** By hand. */
  private readonly held: (Toy | undefined)[] = [];
  private stillSteps = 0;
  /** The space's revision after the last step. */
  private revision = -1;

  /** Takes all the pieces of a course, and makes a toy of each block and ball. */
  constructor(
    private readonly world: World,
    pieces: readonly (Box & { kind: string })[],
  ) {
    const { havok, id } = world.space;
    this.platforms = new PieceBodies(world);
    havok.HP_World_SetGravity(id, toUnits([0, -GRAVITY_M_PER_S2, 0]));
    havok.HP_World_SetSpeedLimit(id, TOP_SPEED_M_PER_S * UNITS_PER_METRE, TOP_SPIN_RAD_PER_S);
    pieces.forEach((piece, index) => {
      if (piece.kind === 'block' || piece.kind === 'ball') this.addToy(index, piece.kind, piece);
    });
  }

  get isEmpty(): boolean {
    return this.toys.length === 0;
  }

  get poses(): ToyPose[] {
    return (this.knownPoses ??= this.toys.map(({ pose }) => pose));
  }

  /** Call after each step of the game. Gives the toys that were kicked. */
  step(seconds: number, hero: Kicker): number[] {
    const { toys } = this;
    const { space } = this.world;
    const kicked: number[] = [];
    for (let at = 0; at < toys.length; at++) if (this.kick(toys[at], hero)) kicked.push(toys[at].piece);
    if (this.isEmpty || this.isAtRest) return kicked;
    this.stillSteps++;
    for (let at = 0; at < toys.length; at++)
      if (toys[at].isStirring && !this.held.includes(toys[at])) this.rebound(toys[at], seconds);
    this.platforms.follow();
    this.revision = space.revision;
    space.step(seconds);
    for (let at = 0; at < toys.length; at++) this.follow(toys[at]);
    return kicked;
  }

  /** Knocks away the toys that a shot touches, and gives them. */
  knock(center: Vec3, radius: number, direction: Vec3): number[] {
    const struck = this.toysNear(center, radius);
    for (const toy of struck) this.push(toy, normalize(direction), SHOT_M_PER_S, SHOT_M_PER_S);
    return struck.map((toy) => toy.piece);
  }

  /** Call before `step`. Lets hands pick toys up, throw them and bat them, and gives those that were sent flying. */
  handle(hands: readonly (Thrower | null)[]): number[] {
    const sent: number[] = [];
    for (let side = 0; side < hands.length; side++) {
      const hand = hands[side];
      if (hand?.isClosed) this.hold(hand, side);
      else if (this.held[side] || (hand && length(hand.velocity) >= IN_HAND.batMPerS))
        sent.push(...this.letFly(hand, side));
    }
    return sent;
  }

  dispose(): void {
    for (const collider of this.toys.splice(0)) this.world.space.remove(collider);
    this.platforms.dispose();
    this.knownPoses = null;
  }

  private get isAtRest(): boolean {
    if (this.stillSteps < REST.steps || this.revision !== this.world.space.revision) return false;
    return !this.platforms.hasChangedNear(this.toys, REST.nearM);
  }

  /** Takes up where Havok's step has put a toy. */
  private follow(toy: Toy): void {
    const pose = this.world.bodies.newPoseOf(toy.body, toy.pose);
    toy.isStirring = !!pose && distance(pose.position, toy.pose.position) > REST.withinM;
    if (!pose) return;
    if (toy.isStirring) this.stillSteps = 0;
    this.setPose(toy, pose);
    const hasDropped = pose.position[1] < toy.home.position[1] - LOST_M;
    if (hasDropped && !this.world.hasGroundBelow(pose.position)) this.sendHome(toy);
  }

  private setPose(toy: Toy, { position, rotation }: Pose): void {
    toy.pose = { piece: toy.piece, position, rotation };
    this.knownPoses = null;
  }

  /** Havok slows a fast toy just before it touches, and so would let it drop dead from a wall. */
  private rebound({ body, pose, radius, bounce }: Toy, seconds: number): void {
    const { havok } = this.world.space;
    const velocity = this.world.bodies.velocityOf(body);
    if (length(velocity) < REBOUND_M_PER_S) return;
    const hit = this.world.castSphere(pose.position, addScaled(pose.position, velocity, seconds), radius);
    const closing = hit ? -dot(velocity, hit.normal) : 0;
    if (!hit || closing < REBOUND_M_PER_S) return;
    havok.HP_Body_SetLinearVelocity(body, toUnits(addScaled(velocity, hit.normal, (1 + bounce) * closing)));
  }

  private toysNear(point: Vec3, metres: number): Toy[] {
    return this.toys.filter((toy) => distance(toy.pose.position, point) < metres + toy.radius);
  }

  private stir(toy: Toy): void {
    toy.isStirring = true;
    this.stillSteps = 0;
  }

  private setVelocity(toy: Toy, velocity: Vec3): void {
    const { havok } = this.world.space;
    const { body } = toy;
    this.stir(toy);
    havok.HP_Body_SetLinearVelocity(body, toUnits(velocity));
    havok.HP_Body_SetAngularVelocity(body, [0, 0, 0]);
    havok.HP_Body_SetActivationState(body, havok.ActivationState.ACTIVE);
  }

  private hold({ at }: Thrower, side: number): void {
    const toy = this.held[side] ?? this.toysNear(at, IN_HAND.takeM).find((each) => !this.held.includes(each));
    const offset = toy && subtract(at, toy.pose.position);
    this.held[side] = offset && length(offset) < IN_HAND.keepM ? toy : undefined;
    if (offset && this.held[side]) this.setVelocity(this.held[side], scale(offset, 1 / IN_HAND.lagS));
  }

  /** A hand that is lost drops its toy, and one that opens throws it. */
  private letFly(hand: Thrower | null, side: number): number[] {
    const toy = this.held[side];
    this.held[side] = undefined;
    if (toy) this.setVelocity(toy, hand ? scale(hand.velocity, IN_HAND.throwGain) : [0, 0, 0]);
    const speed = hand ? length(hand.velocity) : 0;
    if (!hand || speed < IN_HAND.batMPerS) return [];
    if (toy) return [toy.piece];
    return this.toysNear(hand.at, IN_HAND.batM)
      .filter((each) => this.push(each, normalize(hand.velocity), KICK.gain * speed, speed))
      .map((each) => each.piece);
  }

  private addToy(piece: number, kind: keyof typeof MATERIALS, box: Box): void {
    const { space } = this.world;
    const { havok } = space;
    const { friction, bounce, spinDamping } = MATERIALS[kind];
    const { GEOMETRIC_MEAN, MAXIMUM } = havok.MaterialCombine;
    const radius = Math.max(...box.size) / 2;
    const shape =
      kind === 'ball'
        ? havok.HP_Shape_CreateSphere([0, 0, 0], radius * UNITS_PER_METRE)[1]
        : space.boxShape(box.size);
    havok.HP_Shape_SetMaterial(shape, [friction, friction, bounce, GEOMETRIC_MEAN, MAXIMUM]);
    const home = poseOf(box);
    const { body } = space.add(shape, 'toy', home);
    const [middle, , inertia, axes] = havok.HP_Shape_BuildMassProperties(shape)[1];
    // With a mass of 1, an impulse is a change of velocity.
    havok.HP_Body_SetMassProperties(body, [middle, 1, inertia, axes]);
    havok.HP_Body_SetAngularDamping(body, spinDamping);
    this.toys.push({ body, shape, piece, radius, bounce, home, pose: { piece, ...home }, isStirring: true });
  }

  private kick(toy: Toy, { feet, velocity, crouching }: Kicker): boolean {
    const { position } = toy.pose;
    const reachM = BODY.radiusM + toy.radius;
    if (Math.abs(position[0] - feet[0]) > reachM || Math.abs(position[2] - feet[2]) > reachM) return false;
    const height = crouching ? BODY.crouchedHeightM : BODY.heightM;
    const nearest = raise(feet, clamp(position[1] - feet[1], BODY.radiusM, height - BODY.radiusM));
    const offset = subtract(position, nearest);
    if (length(offset) > reachM) return false;
    const away = normalize([offset[0], 0, offset[2]]);
    const speed = KICK.gain * dot(velocity, away);
    return this.push(toy, away, Math.max(KICK.leastMPerS, speed), speed) && speed > KICK.leastMPerS;
  }

  /** Brings a toy up to a speed, unless it is leaving fast enough. It is struck high, so that it tumbles. */
  private push(toy: Toy, away: Vec3, speed: number, force: number): boolean {
    const { body, pose, radius } = toy;
    const { havok } = this.world.space;
    const velocity = this.world.bodies.velocityOf(body);
    const lacking = speed - dot(velocity, away);
    if (lacking < speed / 2) return false;
    const impulse = raise(scale(away, lacking), Math.max(0, KICK.lift * force - velocity[1]));
    const where = raise(pose.position, radius / 4);
    this.stir(toy);
    havok.HP_Body_ApplyImpulse(body, toUnits(where), toUnits(impulse));
    return true;
  }

  private sendHome(toy: Toy): void {
    const { havok } = this.world.space;
    havok.HP_Body_SetQTransform(toy.body, toTransform(toy.home));
    havok.HP_Body_SetLinearVelocity(toy.body, [0, 0, 0]);
    havok.HP_Body_SetAngularVelocity(toy.body, [0, 0, 0]);
    this.setPose(toy, toy.home);
  }
}
