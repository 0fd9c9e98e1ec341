import { isHandAct } from '../../../game/hands/places';
import type { Side } from '../../../game/state';
import { NO_HANDS, type HandInput, type Pair } from '../../../hero/intent';
import type { HandWork } from '../../../input/device';
import type { Aim, Reach } from '../../../input/frame';
import { distance, raise, type Vec3 } from '../../../math/vector';
import type { ShownHand } from '../../../view/frame';
import { gripOn, startingShare, type Grip } from './grips';
import type { HandScene, Viewer } from './scene';
import {
  isOpenHanded,
  isWork,
  targetBeside,
  targetNear,
  targetsIn,
  targetUnder,
  type Target,
} from './targets';
import { pointAlong } from './tracks';

/** A real hand this near to a target works it itself, and never by ray. */
const TOUCH_M = 0.16;
/** One this near is on its way there, so no glove is offered for its ray. */
const COMING_M = 0.35;
/** A real hand goes into the game, and so into the run, only while it is this near to something that it could do. */
const IN_PLAY_M = 0.7;
/** Eyes and rays rest on the hero, so a pinch at a toy this near to it is meant as a jump. */
const AT_HERO_M = 0.3;
/** A glove waits this far over what a pointer is on. */
const HOVER_M = { work: 0.03, pat: 0.17 };
/** A pointer that has been still for this long is only resting on the hero. */
const RESTING_S = 2.5;

const sideOf = ({ hand }: Reach): Side => (hand === 'left' ? 0 : 1);

const isClosed = (reach: Reach): boolean => reach.isClosed;
const isPlaced = ({ placed }: Reach): boolean => !!placed;
const isPlacedOn = (side: Side, reaches: readonly Reach[]): boolean =>
  reaches.some((reach) => reach.placed && sideOf(reach) === side);

interface Held {
  grip: Grip;
  target: Target;
  side: Side;
  /** The reach that holds it, until that lets go. */
  id: string | null;
  act: number;
}

/**
 * Turns what the devices offer into the game's two hands. A real hand is where it is. A pointer, a ray or a stick
 * takes hold of a target, and is kept to its track.
 */
export class PlayerHands implements HandWork {
  /** For the game's next steps. */
  inputs: Pair<HandInput> = NO_HANDS;
  /** For the view, which also shows hands that are not in the game. */
  shown: Pair<ShownHand> = NO_HANDS;
  /** The hand that is worked from a distance, for sending over the link. */
  far: (HandInput & { side: Side }) | null = null;
  /** A hand that is closed on a bull's-eye shoots at it, since not every device has a way to fire. */
  shooting: Aim | undefined;
  hasWork = false;
  private found: Target[] | null = null;
  private held: Held | null = null;
  private closed: string[] = [];
  private pointer = { at: '', stillS: 0 };

  constructor(
    private readonly scene: HandScene,
    private readonly viewer: Viewer,
  ) {}

  /** Found at most once a frame, and not at all for a player whose hands are on the keys. */
  get targets(): Target[] {
    return (this.found ??= targetsIn(this.scene));
  }

  /** The piece that a pointer, a ray or a stick has hold of. */
  get working(): Target | undefined {
    return this.held && isWork(this.held.target) ? this.held.target : undefined;
  }

  /** The player is moving a hand in the picture, which should hold still meanwhile. */
  get isDragging(): boolean {
    return !!this.held?.id && this.held.target.use !== 'pat';
  }

  wouldTake(reach: Reach): boolean {
    const touched = this.touchedBy(reach);
    if (touched) return touched.use === 'handle' || touched.use === 'toy';
    const target = this.pointedAtBy(reach);
    if (!target || !reach.aim || 'screen' in reach.aim || reach.alsoTakes === 'anything') return !!target;
    if (target.use !== 'toy') return isWork(target) || target.use === 'shoot';
    return reach.alsoTakes === 'toys' && distance(target.at, this.scene.state.hero.feet) > AT_HERO_M;
  }

  /** What is held stays so until the player has taken it again, so that a pause drops no bridge. */
  interrupt(): void {
    this.held?.grip.interrupt?.();
    if (this.held) this.held.id = null;
    this.closed.length = 0;
  }

  /** Call once a frame, before the game's steps. */
  update(reaches: readonly Reach[], seconds: number): void {
    const { course, state } = this.scene;
    this.found = null;
    this.shooting = undefined;
    this.hasWork = isHandAct(course, state);
    if (reaches.length === 0 && !this.held) {
      this.inputs = this.shown = NO_HANDS;
      this.closed.length = 0;
      return;
    }
    const inputs: [HandInput | null, HandInput | null] = [null, null];
    const shown: [ShownHand | null, ShownHand | null] = [null, null];
    if (reaches.some(isClosed)) this.close(reaches);
    else this.closed.length = 0;
    const far = this.held && this.followHeld(this.held, reaches, seconds);
    this.far = far && this.held && { ...far, side: this.held.side };
    if (far && this.held) {
      const { side, target } = this.held;
      shown[side] = { ...far, look: 'glove' };
      if (target.use !== 'pat') inputs[side] = far;
    }
    let hasHover = false;
    for (let each = 0; each < reaches.length; each++) {
      const reach = reaches[each];
      const side = sideOf(reach);
      const at = reach.placed ?? (reach.palm && this.viewer.pointInRoom(reach.palm));
      if (shown[side] || (!reach.placed && reaches.some(isPlaced) && isPlacedOn(side, reaches))) continue;
      if (at) inputs[side] = this.directInput(reach, at, reaches);
      const hover: ShownHand | null =
        this.held || hasHover || reach.isClosed ? null : this.hoverOf(reach, seconds);
      hasHover ||= !!hover;
      shown[side] =
        hover || (at ? { at, isClosed: reach.isClosed, look: reach.placed ? 'glove' : 'real' } : null);
    }
    this.inputs = inputs;
    this.shown = shown;
  }

  /** A hand that has just closed takes what it is on, and one that is closed on a bull's-eye shoots. */
  private close(reaches: readonly Reach[]): void {
    const closed = reaches.filter(isClosed);
    for (const reach of closed) if (!this.closed.includes(reach.id)) this.take(reach);
    this.closed = closed.map(({ id }) => id);
    for (const reach of closed)
      if (this.hasWork && !this.held?.id && this.pointedAtBy(reach)?.use === 'shoot')
        this.shooting = reach.aim;
  }

  private touchedBy({ palm }: Reach, withinM = TOUCH_M): Target | undefined {
    return palm && targetNear(this.targets, this.viewer.pointInRoom(palm), withinM);
  }

  /** Where only the hero has work to do, a click on an enemy is still a shot. */
  private pointedAtBy(reach: Reach): Target | undefined {
    const isRay = !!reach.aim && 'ray' in reach.aim;
    const targets = this.targets.filter(({ use }) =>
      use === 'shoot' ? isRay : use !== 'flick' || this.hasWork,
    );
    if (reach.push) return targetBeside(targets, this.scene.state.hero.feet);
    return reach.aim && targetUnder(targets, this.viewer.rayOf(reach.aim));
  }

  private take(reach: Reach): void {
    const { state } = this.scene;
    const target = !this.held?.id && !this.touchedBy(reach) && this.pointedAtBy(reach);
    if (!target || target.use === 'shoot' || state.outcome !== 'playing') return;
    const { held, viewer } = this;
    // A palm with the hero aboard, or a handle that was kept through a pause, goes on from where it is.
    const goesOn = reach.push || target.use === 'handle' || state.hero.piece === target.piece;
    if (held?.target.piece === target.piece && isWork(target) && goesOn) return void (held.id = reach.id);
    if (held && state.hero.piece === held.target.piece) return;
    const side = sideOf(reach);
    const grip = gripOn(target, reach, side, { state, viewer });
    this.held = { grip, target, side, id: reach.id, act: state.act };
  }

  private followHeld(held: Held, reaches: readonly Reach[], seconds: number): HandInput | null {
    const { viewer } = this;
    const { state } = this.scene;
    const reach = reaches.find((each) => each.isClosed && each.id === held.id);
    if (!reach) held.id = null;
    const target = this.targets.find(({ piece }) => piece === held.target.piece);
    const isOver = held.act !== state.act || state.outcome !== 'playing' || this.isTakenOver(held, reaches);
    const hand = isOver ? null : held.grip.follow({ reach, target, state, viewer, seconds });
    if (!hand) return (this.held = null);
    const from = reach && this.rayStart(reach);
    return from ? { ...hand, from } : hand;
  }

  /** A hand that was left somewhere gives way to a real one, or to a second player's. */
  private isTakenOver({ id, target }: Held, reaches: readonly Reach[]): boolean {
    if (id !== null || this.scene.state.hero.piece === target.piece) return false;
    return reaches.some((reach) => reach.placed || this.touchedBy(reach)?.piece === target.piece);
  }

  private rayStart({ aim, palm }: Reach): Vec3 | undefined {
    return aim && 'ray' in aim ? this.viewer.pointInRoom(palm ?? aim.ray.origin) : undefined;
  }

  /** A hand that only rests near a track must not take the palm from the hand that is meant to be it. */
  private directInput(reach: Reach, at: Vec3, reaches: readonly Reach[]): HandInput | null {
    const { state } = this.scene;
    const target = targetNear(this.targets, at, IN_PLAY_M);
    if (!target) return null;
    if (!isOpenHanded(target)) return { at, isClosed: reach.isClosed };
    const isCarrying =
      state.hero.piece === target.piece && state.pieces[target.piece].heldBy === sideOf(reach);
    const isMeant = (other: Reach): boolean => !!other.placed || this.touchedBy(other) === target;
    const givesWay = this.held?.target.piece === target.piece || (!isMeant(reach) && reaches.some(isMeant));
    // A controller is gripped as a matter of course, and is a palm all the same.
    return givesWay && !isCarrying ? null : { at, isClosed: false };
  }

  private hoverOf(reach: Reach, seconds: number): ShownHand | null {
    const { aim } = reach;
    const mayHover = aim && (this.hasWork || 'screen' in aim) && !this.touchedBy(reach, COMING_M);
    const target = mayHover && this.pointedAtBy(reach);
    if (!target) return null;
    const { state } = this.scene;
    if (isWork(target)) {
      if (state.pieces[target.piece].heldBy !== undefined) return null;
      const at = raise(pointAlong(target, startingShare(target, reach, state, this.viewer)), HOVER_M.work);
      return {
        at,
        isClosed: false,
        look: target.use === 'palm' ? 'offer' : 'glove',
        from: this.rayStart(reach),
      };
    }
    if (!('screen' in aim)) return null;
    const at = aim.screen.join();
    this.pointer = { at, stillS: at === this.pointer.at ? this.pointer.stillS + seconds : 0 };
    if (this.pointer.stillS > RESTING_S) return null;
    return { at: raise(target.at, HOVER_M.pat), isClosed: false, look: 'glove' };
  }
}
