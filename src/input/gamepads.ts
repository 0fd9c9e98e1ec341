import { readControls } from './bindings';
import type { ControlSettings, Device, DeviceContext, Prompted, Reading } from './device';
import { stickReach } from './hand-press';
import { boundPrompt, inputName } from './input-names';
import { Pad, vibrate } from './pad';
import { applyDeadZone, stickLength } from './stick';

const LOOK_DEGREES_PER_S = { across: 170, up: 100 };
/** How far an input must go to be chosen in rebinding. */
const CHOSEN = 0.6;
const MENU_BUTTONS = { confirm: 'button0', back: 'button1' } as const;

/** Exchanges the two sticks of a standard pad. It is its own inverse. */
function mirror(input: string, pad: Pad, { leftHanded }: ControlSettings): string {
  if (!leftHanded || pad.table !== 'pad') return input;
  return input.replace(/(?<=^axis)[0-3](?=\D)/, (axis) => String(Number(axis) ^ 2));
}

function connectedGamepads(): Gamepad[] {
  try {
    const listed = navigator.getGamepads();
    if (!Array.prototype.some.call(listed, Boolean)) return [];
    return Array.from(listed).filter(
      (gamepad): gamepad is Gamepad =>
        !!gamepad && gamepad.connected !== false && gamepad.mapping !== 'xr-standard',
    );
  } catch {
    return []; // Insecure pages lack the call, and an embedding page can forbid it.
  }
}

/** Every gamepad, found by polling because connect events are not always sent. The last one touched plays. */
export class Gamepads implements Device {
  readonly kind = 'gamepad';
  private pads = new Map<string, Pad>();
  private inUse: Pad | undefined;
  private readonly wasPressed = new WeakMap<Pad, string[]>();

  read(context: DeviceContext, seconds: number): Reading | null {
    this.findPads();
    if (this.pads.size === 0 && !this.inUse) return null;
    if (this.inUse && ![...this.pads.values()].includes(this.inUse)) {
      this.inUse = undefined;
      return null;
    }
    let reading: Reading | null = this.pads.size > 0 ? {} : null;
    for (const pad of this.pads.values()) {
      const values = pad.read(seconds);
      const padReading = interpret(pad, values, context, seconds);
      const chosen = this.newlyPressed(pad, values);
      if (chosen || (!this.inUse && stickLength(padReading.move) + stickLength(padReading.look) > 0))
        this.inUse = pad;
      if (pad === this.inUse) reading = padReading;
      if (chosen && context.capture?.kind === this.kind) {
        context.capture.finish({ table: pad.table, input: mirror(chosen, pad, context) });
      }
    }
    return reading;
  }

  promptFor(action: Prompted, settings: ControlSettings): string | null {
    const pad = this.inUse ?? [...this.pads.values()].at(0);
    if (!pad) return null;
    const nameOf = (input: string): string =>
      inputName(pad.table, mirror(input, pad, settings), pad.gamepad.id);
    if (action === 'confirm' || action === 'back') return nameOf(MENU_BUTTONS[action]);
    return boundPrompt(settings.bindings[pad.table], action, nameOf);
  }

  rumble(strength: number, ms: number): void {
    if (this.inUse) vibrate(this.inUse.gamepad, strength, ms);
  }

  private findPads(): void {
    const before = this.pads;
    const connected = connectedGamepads();
    if (connected.length === 0 && before.size === 0) return;
    this.pads = new Map();
    for (const gamepad of connected) {
      const key = `${gamepad.index} ${gamepad.id}`;
      const pad = before.get(key) ?? new Pad(gamepad);
      pad.gamepad = gamepad;
      this.pads.set(key, pad);
    }
  }

  private newlyPressed(pad: Pad, values: Map<string, number>): string | undefined {
    const before = this.wasPressed.get(pad) ?? [];
    const pressed = [...values].filter(([, value]) => value > CHOSEN).map(([input]) => input);
    this.wasPressed.set(pad, pressed);
    return pressed.find((input) => !before.includes(input));
  }
}

function interpret(
  pad: Pad,
  values: Map<string, number>,
  settings: DeviceContext,
  seconds: number,
): Reading & Required<Pick<Reading, 'move' | 'look'>> {
  const valueOf = (input: string): number => values.get(mirror(input, pad, settings)) ?? 0;
  const { move, look, held, holdsHand } = readControls(settings.bindings[pad.table], valueOf);
  if (valueOf(MENU_BUTTONS.confirm) > 0.5) held.push('confirm');
  if (valueOf(MENU_BUTTONS.back) > 0.5) held.push('back');
  const [across, up] = applyDeadZone(look);
  const reaches = holdsHand && stickReach('gamepad', [across, up], settings);
  if (reaches) return { move: applyDeadZone(move), look: [0, 0], held, reaches };
  return {
    move: applyDeadZone(move),
    look: [across * LOOK_DEGREES_PER_S.across * seconds, up * LOOK_DEGREES_PER_S.up * seconds],
    held,
  };
}
