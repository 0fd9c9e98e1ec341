import { rotate, type Pose } from '../../math/pose';
import { dot, scale, subtract, type Vec3 } from '../../math/vector';
import { orNull, orNullLater } from '../or-null';
import { readPose } from '../poses';
import type { Touch } from './touch';

/** A fan of rays that fits a phone's camera held either way up, by their slopes from its axis. */
const FAN_SLOPES = [-0.27, -0.09, 0.09, 0.27];
/** A phone's hit tests land on planes that it has found, so a hit speaks for more than a point. */
const RADIUS_M = 0.16;
/** A new source may have nothing for its first few frames. */
const PROBE_FRAMES = 6;

/** A ray that was cast at the real room, in `local-floor` space, and where it landed. */
export interface Probe {
  from: Vec3;
  point: Vec3;
}

const cancel = (source: XRHitTestSource | null): void => void orNull(() => source?.cancel());

/** Rays that the device casts at the real room. */
export class HitTests {
  /** False once the device has refused one. */
  works = true;
  private fan: (XRHitTestSource | null)[] | null = null;
  private probe: { from: Vec3; source: XRHitTestSource | null; frames: number } | null = null;

  constructor(
    private readonly session: XRSession,
    private readonly space: XRReferenceSpace,
  ) {}

  /** What a fan of rays from the viewer lands on. The first call opens the fan. */
  feel(frame: XRFrame, eye: Vec3): Touch[] {
    return (this.fan ?? this.openFan()).flatMap((source) => {
      const hit = this.firstHit(frame, source);
      if (!hit) return [];
      const normal = rotate([0, 1, 0], hit.rotation);
      const facing = dot(normal, subtract(eye, hit.position)) < 0 ? -1 : 1;
      return [{ point: hit.position, normal: scale(normal, facing), radiusM: RADIUS_M }];
    });
  }

  /** Each open ray costs the device work in every frame. */
  closeFan(): void {
    this.fan?.forEach(cancel);
    this.fan = null;
  }

  /** Casts one ray, unless one is under way. `takeProbe` gives the answer some frames later. */
  startProbe(from: Vec3, target: Vec3): void {
    if (this.probe || !this.works) return;
    const probe: HitTests['probe'] = (this.probe = { from, source: null, frames: 0 });
    void this.request(this.space, from, subtract(target, from)).then((source) => (probe.source = source));
  }

  takeProbe(frame: XRFrame): Probe | null {
    const { probe } = this;
    if (!probe?.source) return null;
    const hit = this.firstHit(frame, probe.source);
    if (!hit && ++probe.frames < PROBE_FRAMES) return null;
    cancel(probe.source);
    this.probe = null;
    return hit && { from: probe.from, point: hit.position };
  }

  private openFan(): (XRHitTestSource | null)[] {
    const fan: (XRHitTestSource | null)[] = (this.fan = []);
    const open = async (viewer: XRSpace, direction: Vec3): Promise<void> => {
      const source = await this.request(viewer, [0, 0, 0], direction);
      if (this.fan === fan) fan.push(source);
      else cancel(source);
    };
    void orNullLater(() => this.session.requestReferenceSpace('viewer')).then((viewer) => {
      if (viewer) for (const x of FAN_SLOPES) for (const y of FAN_SLOPES) void open(viewer, [x, y, -1]);
    });
    return fan;
  }

  private async request(space: XRSpace, [x, y, z]: Vec3, way: Vec3): Promise<XRHitTestSource | null> {
    const source = await orNullLater(() => {
      const offsetRay = new XRRay({ x, y, z, w: 1 }, { x: way[0], y: way[1], z: way[2], w: 0 });
      return this.session.requestHitTestSource?.({ space, offsetRay });
    });
    if (!source) this.works = false;
    return source;
  }

  private firstHit(frame: XRFrame, source: XRHitTestSource | null): Pose | null {
    return source && orNull(() => readPose(frame.getHitTestResults(source).at(0)?.getPose(this.space)));
  }
}
