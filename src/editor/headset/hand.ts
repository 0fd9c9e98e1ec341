import type { Pointer } from '../../input/frame';
import { addScaled, clamp, distance } from '../../math/vector';
import type { Ray } from '../placing/scene';
import type { EditSession } from '../session';
import type { ToolName } from '../tools';

/** Pulling a trigger or pinching twitches the ray by about 2°, which must not move what was only selected. */
const TWITCH = 0.035;
const REACH_M = { least: 0.1, most: 6 };

interface Hold {
  by: 'selecting' | 'squeezing';
  reachM: number;
  /** The ray that took hold, until the hand has really moved. */
  first: Ray | null;
  /** To go back to, after a grab with the grip. */
  tool: ToolName;
}

type Buttons = Pick<Pointer, 'selecting' | 'squeezing' | 'justSelected'>;

/** Works a session with one hand. The trigger or a pinch uses the tool; the grip or a fist grabs, whatever the tool. */
export class WorkingHand {
  private hold: Hold | null = null;
  private wasSqueezing = true;

  constructor(private readonly session: EditSession) {}

  get isHolding(): boolean {
    return this.hold !== null;
  }

  /** How far along its ray it is working. */
  get reachM(): number | undefined {
    return this.hold?.reachM ?? this.session.pointer.touch.value?.distance;
  }

  /** The ray is in room coordinates. Gives whether the hand has just tried something. */
  update(ray: Ray, buttons: Buttons): boolean {
    const justSqueezed = buttons.squeezing && !this.wasSqueezing;
    this.wasSqueezing = buttons.squeezing;
    if (this.hold) return this.carry(this.hold, ray, buttons[this.hold.by]);
    this.session.pointer.point(ray);
    if (buttons.justSelected) this.press(ray, 'selecting');
    else if (justSqueezed && this.session.pointer.touch.value?.target) this.press(ray, 'squeezing');
    else return false;
    return true;
  }

  /** Moves what is held along the ray. */
  push(metres: number): void {
    const { hold } = this;
    if (hold) [hold.reachM, hold.first] = [clamp(hold.reachM + metres, REACH_M.least, REACH_M.most), null];
  }

  /** The hand is out of sight or busy elsewhere. What it held stays where it was before. */
  withdraw(): void {
    if (this.hold) this.session.pointer.useTool(this.hold.tool);
    [this.hold, this.wasSqueezing] = [null, true];
    this.session.pointer.point(null);
  }

  private press(ray: Ray, by: Hold['by']): void {
    const { session } = this;
    const [tool, reachM] = [
      session.pointer.tool.value,
      session.pointer.touch.value?.distance ?? REACH_M.most,
    ];
    if (by === 'squeezing') session.pointer.useTool('select');
    const first = { ...ray, reachM };
    if (session.pointer.press(session.pointer.tool.value === 'select' ? first : ray))
      this.hold = { by, reachM, first, tool };
    else if (by === 'squeezing') session.pointer.useTool(tool);
  }

  private carry(hold: Hold, ray: Ray, isHeld: boolean): boolean {
    const { session } = this;
    if (!isHeld) {
      // Where it was last seen, since opening the fingers twitches the ray too.
      session.pointer.release();
      const refusal = session.refusal.value;
      session.pointer.useTool(hold.tool);
      [this.hold, session.refusal.value] = [null, refusal];
      return hold.first === null;
    }
    const endOf = ({ from, direction }: Ray): Ray['from'] => addScaled(from, direction, hold.reachM);
    if (hold.first && distance(endOf(hold.first), endOf(ray)) > TWITCH * hold.reachM) hold.first = null;
    session.pointer.point(hold.first ?? { ...ray, reachM: hold.reachM });
    return false;
  }
}
