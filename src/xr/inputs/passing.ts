import type { Hand } from '../../input/frame';
import type { Pose } from '../../math/pose';
import { poseIn } from '../poses';

/** One pinch or tap, from when it began until the game has seen it end. */
export interface Press {
  source: XRInputSource;
  /** The last poses that were known. */
  aim: Pose | null;
  grip: Pose | null;
  /** Decided once, so that it cannot change sides half-way. */
  hand?: Hand;
  /** How many frames have seen it. */
  frames: number;
  isOver: boolean;
}

/** A menu has to see a ray arrive before it sees it press, so even the shortest press is shown for two frames. */
const LEAST_FRAMES = 2;

/** Follows the input sources that last for just one press, which may begin and end between two frames. */
export class PassingSources {
  private presses: Press[] = [];
  private readonly met = new WeakSet<XRInputSource>();

  constructor(private readonly space: XRSpace) {}

  /** Such a source is pressed by being there, whether or not an event says so. */
  meet(source: XRInputSource, frame?: XRFrame): void {
    if (!this.met.has(source)) this.presses.push({ source, aim: null, grip: null, frames: 0, isOver: false });
    this.met.add(source);
    const press = this.presses.find((each) => each.source === source);
    if (!press || !frame) return;
    press.aim = poseIn(frame, source.targetRaySpace, this.space) ?? press.aim;
    press.grip = poseIn(frame, source.gripSpace, this.space) ?? press.grip;
  }

  end(source: XRInputSource): void {
    for (const press of this.presses) if (press.source === source) press.isOver = true;
  }

  /** Call once a frame, with the sources that the session lists. The oldest press comes first. */
  take(listed: XRInputSource[], frame: XRFrame): Press[] {
    if (listed.length === 0 && this.presses.length === 0) return this.presses;
    for (const source of listed) this.meet(source, frame);
    for (const press of this.presses) press.isOver ||= !listed.includes(press.source);
    this.presses = this.presses.filter((press) => !press.isOver || press.frames < LEAST_FRAMES);
    for (const press of this.presses) press.frames++;
    return this.presses;
  }

  clear(): void {
    this.presses = [];
  }
}
