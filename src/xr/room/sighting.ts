import type { Pose } from '../../math/pose';
import { poseIn } from '../poses';
import { mayHave } from '../session/request';
import { isMesh, type Detected, type DetectedSet, type Sighting } from './detected';

const KINDS = [
  { feature: 'mesh-detection', name: 'detectedMeshes' },
  { feature: 'plane-detection', name: 'detectedPlanes' },
] as const;
const REFUSALS = ['SecurityError', 'NotAllowedError'];

export interface Detection {
  sighting: Sighting;
  canDetect: boolean;
  isRefused: boolean;
}

/** Looks into the browser's own sets. Copying them on every frame would cost a large home more than a small room. */
class FrameSighting implements Sighting, DetectedSet {
  readonly sets: ReadonlySet<Detected>[] = [];
  readonly detected: DetectedSet = this;

  constructor(
    private readonly frame: XRFrame,
    private readonly space: XRReferenceSpace,
  ) {}

  has(each: Detected): boolean {
    for (const set of this.sets) if (set.has(each)) return true;
    return false;
  }

  [Symbol.iterator](): Iterator<Detected> {
    return this.sets.flatMap((set) => [...set]).values();
  }

  poseOf(each: Detected): Pose | null {
    return poseIn(this.frame, isMesh(each) ? each.meshSpace : each.planeSpace, this.space);
  }
}

/** A refusal is not announced. It shows as a browser that knows of such data, and has granted none of it. */
const isWithheld = (frame: XRFrame): boolean =>
  KINDS.some(({ name }) => name in frame) && KINDS.every(({ feature }) => !mayHave(frame.session, feature));

/** Reads the meshes and planes of one frame. Without its feature, a set may be missing, be empty or throw. */
export function detect(frame: XRFrame, space: XRReferenceSpace): Detection {
  const sighting = new FrameSighting(frame, space);
  let wasDenied = false;
  for (const { feature, name } of KINDS) {
    try {
      const set = mayHave(frame.session, feature) ? frame[name] : undefined;
      if (set) sighting.sets.push(set);
    } catch (error) {
      wasDenied ||= REFUSALS.includes((error as Error).name);
    }
  }
  const canDetect = sighting.sets.length > 0;
  return { sighting, canDetect, isRefused: !canDetect && (wasDenied || isWithheld(frame)) };
}
