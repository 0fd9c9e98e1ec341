import { jumpingHand, steeringHand } from '../device';
import type { ControlSettings, Device, DeviceContext, Prompted, Reading } from '../device';
import type { Action, Hand, Reach, Stick } from '../frame';
import { HandPress } from '../hand-press';
import { buttonValue, vibrate } from '../pad';
import { applyDeadZone, axisValue, stickLength } from '../stick';
import { isController, pointersOf, reachOf, type Tracked, type Tracking } from './tracked';

/** Places in the `xr-standard` mapping. */
const BUTTON = { grip: 1, touchpad: 2, stick: 3, lower: 4, upper: 5 } as const;
const FACE_NAMES = { left: { lower: 'X', upper: 'Y' }, right: { lower: 'A', upper: 'B' } };

type Role = 'steering' | 'jumping';
/** `click` is a press on the stick or on the touchpad. */
type Button = 'trigger' | 'grip' | 'click' | 'lower' | 'upper';
type Layout = Partial<Record<Action, [Role, Button]>>;

const EITHER_LAYOUT: Layout = {
  jump: ['jumping', 'lower'],
  confirm: ['jumping', 'lower'],
  crouch: ['jumping', 'upper'],
  back: ['jumping', 'upper'],
};
const TWO_HANDED: Layout = {
  ...EITHER_LAYOUT,
  roomStyle: ['steering', 'lower'],
  pause: ['steering', 'upper'],
  showMe: ['jumping', 'click'],
};
/** One flat battery must not end the game. */
const ONE_HANDED: Layout = { ...EITHER_LAYOUT, pause: ['jumping', 'click'], showMe: ['jumping', 'grip'] };
/** Many controllers for PC headsets have no face buttons. */
const PLAIN_ONE_HANDED: Layout = {
  jump: ['jumping', 'trigger'],
  crouch: ['jumping', 'grip'],
  back: ['jumping', 'grip'],
  pause: ['jumping', 'click'],
};
const PLAIN: Layout = {
  ...PLAIN_ONE_HANDED,
  confirm: ['jumping', 'click'],
  showMe: ['jumping', 'click'],
  fire: ['steering', 'trigger'],
  pause: ['steering', 'grip'],
};
/** How far the jumping hand's stick goes to turn the player, and how far back before it can again. */
const FLICK = { out: 0.7, back: 0.3, degrees: 30 };

const isPressed = (gamepad: Gamepad | null, place: number): boolean =>
  buttonValue(gamepad?.buttons?.[place]) > 0.5;

function isDown({ gamepad, selecting }: Tracked, button: Button): boolean {
  if (button === 'trigger') return selecting;
  if (button === 'click') return isPressed(gamepad, BUTTON.touchpad) || isPressed(gamepad, BUTTON.stick);
  return isPressed(gamepad, BUTTON[button]);
}

const isSqueezed = (controller: Tracked): boolean => isDown(controller, 'grip');
const hasFaceButtons = ({ gamepad }: Tracked): boolean => (gamepad?.buttons?.length ?? 0) > BUTTON.upper;
/** In `xr-standard` the first two axes are a touchpad's. Without it, only they are sure to be a stick. */
const hasStick = ({ gamepad }: Tracked): boolean =>
  gamepad?.mapping === 'xr-standard' && (gamepad.axes?.length ?? 0) >= 4;

function stickOf(controller: Tracked): Stick {
  const axes = controller.gamepad?.axes;
  const first = hasStick(controller) ? 2 : 0;
  return applyDeadZone([axisValue(axes?.[first]), -axisValue(axes?.[first + 1])]);
}

/** Or else the first. */
function controllerIn(controllers: Tracked[], hand: Hand): Tracked {
  for (let at = 0; at < controllers.length; at++) if (controllers[at].hand === hand) return controllers[at];
  return controllers[0];
}

const sideName = (hand: Hand): string => (hand === 'left' ? 'Left' : 'Right');

/** A headset's own controllers. They can play everything, as a Bluetooth pad may vanish in a headset. */
export class Controllers implements Device {
  readonly kind = 'controllers';
  private isFlicked = false;
  private readonly presses = {
    left: { grip: new HandPress(), trigger: new HandPress() },
    right: { grip: new HandPress(), trigger: new HandPress() },
  };

  constructor(private readonly tracking: Tracking) {}

  read(context: DeviceContext): Reading | null {
    const { controllers } = this;
    if (controllers.length === 0) return null;
    const { layout, roles } = this.assign(context);
    const steering = controllerIn(controllers, roles.steering);
    const jumping = controllerIn(controllers, roles.jumping);
    const triggerJumps = layout.jump?.[1] === 'trigger';
    const reaches = controllers.map((controller) =>
      this.reachOf(controller, triggerJumps && controller.hand === roles.jumping, context),
    );
    const held: Action[] = [];
    for (const action in layout) {
      const place = layout[action as Action]!;
      if (this.isFree(place[0] === 'steering' ? steering : jumping, place[1])) held.push(action as Action);
    }
    const firing = this.isFree(jumping, 'trigger')
      ? jumping
      : this.isFree(steering, 'trigger')
        ? steering
        : null;
    if (firing && !triggerJumps) held.push('fire');
    const steered = stickOf(steering);
    const { ray } = layout.fire ? steering : (firing ?? jumping);
    const turns = controllers.length > 1 && !context.inMenu;
    return {
      move: context.inMenu && stickLength(steered) === 0 ? stickOf(jumping) : steered,
      look: [this.flick(turns ? stickOf(jumping)[0] : 0), 0],
      held,
      aim: ray ? { ray } : undefined,
      pointers: pointersOf(controllers, isSqueezed),
      reaches,
    };
  }

  promptFor(action: Prompted, settings: ControlSettings): string | null {
    const { layout, roles } = this.assign(settings);
    const stick = this.controllers.every(hasStick) ? 'stick' : 'touchpad';
    if (action === 'move') return `${sideName(roles.steering)} ${stick}`;
    if (action === 'hand') return 'Grip';
    if (action === 'fire' && layout.jump?.[1] !== 'trigger') return 'Trigger';
    const place = action === 'look' || action === 'jumpWhileHelping' ? undefined : layout[action];
    if (!place) return null;
    const [hand, button] = [roles[place[0]], place[1]];
    if (button === 'grip' || button === 'trigger') return `${sideName(hand)} ${button}`;
    return button === 'click' ? `${sideName(hand)} ${stick} click` : FACE_NAMES[hand][button];
  }

  rumble(strength: number, ms: number): void {
    for (const { gamepad } of this.controllers) if (gamepad) vibrate(gamepad, strength, ms);
  }

  private get controllers(): Tracked[] {
    const { inputs } = this.tracking;
    return inputs.every(isController) ? inputs : inputs.filter(isController);
  }

  /** Whether a button is down, and the hand has not taken that press. */
  private isFree(controller: Tracked, button: Button): boolean {
    const isTaken =
      (button === 'grip' || button === 'trigger') && this.presses[controller.hand][button].isTaken;
    return !isTaken && isDown(controller, button);
  }

  /** The grip closes the hand. So does a trigger that is pulled on something to take, unless it `jumps`. */
  private reachOf(controller: Tracked, jumps: boolean, context: DeviceContext): Reach {
    const { grip, trigger } = this.presses[controller.hand];
    const reach = reachOf(controller);
    const isGripped = isDown(controller, 'grip');
    grip.follow(isGripped, reach, context);
    reach.isClosed = trigger.follow(controller.selecting && !jumps, reach, context) || isGripped;
    return reach;
  }

  /** One turn for each push. A smooth turn makes people sick. */
  private flick(across: number): number {
    const wasFlicked = this.isFlicked;
    this.isFlicked = Math.abs(across) > (wasFlicked ? FLICK.back : FLICK.out);
    return this.isFlicked && !wasFlicked ? Math.sign(across) * FLICK.degrees : 0;
  }

  private assign(settings: ControlSettings): { layout: Layout; roles: Record<Role, Hand> } {
    const { controllers } = this;
    const isPlain = !controllers.every(hasFaceButtons);
    if (controllers.length === 1) {
      const [{ hand }] = controllers;
      return { layout: isPlain ? PLAIN_ONE_HANDED : ONE_HANDED, roles: { steering: hand, jumping: hand } };
    }
    return {
      layout: isPlain ? PLAIN : TWO_HANDED,
      roles: { steering: steeringHand(settings), jumping: jumpingHand(settings) },
    };
  }
}
