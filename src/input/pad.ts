import { axisValue, DEAD_ZONE } from './stick';

/** An axis that stays this near 0 for this long is a stick that was only being pushed when we first saw it. */
const CENTRED = { within: 0.08, forS: 0.3 };

export function buttonValue(button: GamepadButton | null | undefined): number {
  return button?.pressed ? 1 : Math.max(0, axisValue(button?.value));
}

/** Vibrates through whichever of the two haptics APIs the pad has. A refusal is not worth a message. */
export function vibrate(pad: Gamepad, strength: number, ms: number): void {
  const { hapticActuators, vibrationActuator } = pad as {
    hapticActuators?: readonly { pulse?(strength: number, ms: number): Promise<unknown> }[];
    vibrationActuator?: Partial<GamepadHapticActuator> | null;
  };
  const effect = { duration: ms, strongMagnitude: strength, weakMagnitude: strength };
  const play = async (): Promise<unknown> =>
    hapticActuators?.[0]?.pulse?.(strength, ms) ?? vibrationActuator?.playEffect?.('dual-rumble', effect);
  play().catch(() => undefined);
}

/** One gamepad's inputs. Without the standard mapping, each axis is measured from where it rests. */
export class Pad {
  private readonly rests: { value: number; centredS: number }[] = [];

  constructor(public gamepad: Gamepad) {}

  get table(): 'pad' | 'otherPad' {
    return this.gamepad.mapping === 'standard' ? 'pad' : 'otherPad';
  }

  /** How far each input is pressed, from 0 to 1, by its name in the bindings. */
  read(seconds: number): Map<string, number> {
    const values = new Map<string, number>();
    this.gamepad.buttons?.forEach((button, index) => values.set(`button${index}`, buttonValue(button)));
    this.gamepad.axes?.forEach((raw, index) => {
      const value = this.table === 'pad' ? axisValue(raw) : this.fromRest(index, axisValue(raw), seconds);
      values.set(`axis${index}+`, Math.max(0, value)).set(`axis${index}-`, Math.max(0, -value));
    });
    return values;
  }

  private fromRest(index: number, value: number, seconds: number): number {
    const rest = (this.rests[index] ??= { value: Math.abs(value) > DEAD_ZONE / 2 ? value : 0, centredS: 0 });
    if (rest.value !== 0 && Math.abs(value) < CENTRED.within) {
      rest.centredS += seconds;
      if (rest.centredS >= CENTRED.forS) rest.value = 0;
      return 0;
    }
    rest.centredS = 0;
    const travel = 1 - Math.sign(value - rest.value) * rest.value;
    return axisValue((value - rest.value) / Math.max(travel, 0.5));
  }
}
