import type { Pose } from '../../math/pose';
import { poseIn } from '../poses';
import { mayHave } from '../session/request';
import { isMesh, type Detected, type DetectedSet, type Sighting } from './detected';

const MESHES = { feature: 'mesh-detection', name: 'detectedMeshes' } as const;
const PLANES = { feature: 'plane-detection', name: 'detectedPlanes' } as const;
const KINDS = [MESHES, PLANES];
const REFUSALS = ['SecurityError', 'NotAllowedError'];

/** A refusal is not announced. It shows as a browser that knows of such data, and has granted none of it. */
const isWithheld = (frame: XRFrame): boolean =>
  KINDS.some(({ name }) => name in frame) && KINDS.every(({ feature }) => !mayHave(frame.session, feature));

/** The meshes and planes of one frame. It looks into the browser's own sets, as copying them would cost a large home more than a small room. */
export class FrameSighting implements Sighting, DetectedSet {
  readonly detected: DetectedSet = this;
  private wasDenied = false;
  private readonly meshes: ReadonlySet<Detected> | undefined;
  private readonly planes: ReadonlySet<Detected> | undefined;

  constructor(
    private readonly frame: XRFrame,
    private readonly space: XRReferenceSpace,
  ) {
    this.meshes = this.read(MESHES);
    this.planes = this.read(PLANES);
  }

  get canDetect(): boolean {
    return !!(this.meshes ?? this.planes);
  }

  get isRefused(): boolean {
    return !this.canDetect && (this.wasDenied || isWithheld(this.frame));
  }

  has(each: Detected): boolean {
    return !!(this.meshes?.has(each) || this.planes?.has(each));
  }

  [Symbol.iterator](): Iterator<Detected> {
    return [...(this.meshes ?? []), ...(this.planes ?? [])].values();
  }

  poseOf(each: Detected): Pose | null {
    return poseIn(this.frame, isMesh(each) ? each.meshSpace : each.planeSpace, this.space);
  }

  /** Without its feature, a set may be missing, be empty or throw. */
  private read({ feature, name }: (typeof KINDS)[number]): ReadonlySet<Detected> | undefined {
    try {
      return (mayHave(this.frame.session, feature) && this.frame[name]) || undefined;
    } catch (error) {
      this.wasDenied ||= REFUSALS.includes((error as Error).name);
      return undefined;
    }
  }
}
