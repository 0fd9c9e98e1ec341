import { jumpingHand, steeringHand } from '../device';
import type { ControlSettings, Device, DeviceContext, Prompted, Reading } from '../device';
import type { Action, Hand, Stick } from '../frame';
import { buttonValue, vibrate } from '../pad';
import { applyDeadZone, axisValue, stickLength } from '../stick';
import { pointersOf, type Tracked, type Tracking } from './tracked';

/** Places in the `xr-standard` mapping. */
const BUTTON = { grip: 1, stick: 3, lower: 4, upper: 5 } as const;
const FACE_NAMES = { left: { lower: 'X', upper: 'Y' }, right: { lower: 'A', upper: 'B' } };

type Role = 'steering' | 'jumping';
type Layout = Partial<Record<Action, [Role, keyof typeof BUTTON]>>;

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
  showMe: ['jumping', 'stick'],
};
/** One flat battery must not end the game. */
const ONE_HANDED: Layout = { ...EITHER_LAYOUT, pause: ['jumping', 'stick'], showMe: ['jumping', 'grip'] };

const isDown = ({ gamepad }: Tracked, button: keyof typeof BUTTON): boolean =>
  buttonValue(gamepad?.buttons?.[BUTTON[button]]) > 0.5;

function stickOf({ gamepad }: Tracked): Stick {
  return applyDeadZone([axisValue(gamepad?.axes?.[2]), -axisValue(gamepad?.axes?.[3])]);
}

const sideName = (hand: Hand): string => (hand === 'left' ? 'Left' : 'Right');

/** A headset's own controllers. They can play everything, as a Bluetooth pad may vanish in a headset. */
export class Controllers implements Device {
  readonly kind = 'controllers';

  constructor(private readonly tracking: Tracking) {}

  read(context: DeviceContext): Reading | null {
    const { controllers } = this;
    if (controllers.length === 0) return null;
    const { layout, roles } = this.assign(context);
    const inRole = (role: Role): Tracked =>
      controllers.find(({ hand }) => hand === roles[role]) ?? controllers[0];
    const held = Object.entries(layout)
      .filter(([, [role, button]]) => isDown(inRole(role), button))
      .map(([action]) => action as Action);
    const firing = [inRole('jumping'), inRole('steering')].find((controller) => controller.selecting);
    if (firing) held.push('fire');
    const steered = stickOf(inRole('steering'));
    const ray = (firing ?? inRole('jumping')).ray;
    return {
      move: context.inMenu && stickLength(steered) === 0 ? stickOf(inRole('jumping')) : steered,
      held,
      aim: ray ? { ray } : undefined,
      pointers: pointersOf(controllers, (controller) => isDown(controller, 'grip')),
    };
  }

  promptFor(action: Prompted, settings: ControlSettings): string | null {
    const { layout, roles } = this.assign(settings);
    if (action === 'move') return `${sideName(roles.steering)} stick`;
    if (action === 'fire') return 'Trigger';
    const place = action === 'look' ? undefined : layout[action];
    if (!place) return null;
    const [hand, button] = [roles[place[0]], place[1]];
    if (button === 'grip') return `${sideName(hand)} grip`;
    return button === 'stick' ? `${sideName(hand)} stick click` : FACE_NAMES[hand][button];
  }

  rumble(strength: number, ms: number): void {
    for (const { gamepad } of this.controllers) if (gamepad) vibrate(gamepad, strength, ms);
  }

  private get controllers(): Tracked[] {
    return this.tracking.inputs.filter((input) => input.gamepad);
  }

  private assign(settings: ControlSettings): { layout: Layout; roles: Record<Role, Hand> } {
    const { controllers } = this;
    if (controllers.length === 1) {
      const [{ hand }] = controllers;
      return { layout: ONE_HANDED, roles: { steering: hand, jumping: hand } };
    }
    return {
      layout: TWO_HANDED,
      roles: { steering: steeringHand(settings), jumping: jumpingHand(settings) },
    };
  }
}
