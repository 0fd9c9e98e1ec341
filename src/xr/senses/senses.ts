import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine';
import { IDENTITY_POSE } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { orNull } from '../or-null';
import { readTransform } from '../poses';
import { contextOf } from '../session/layer';
import { mayHave } from '../session/request';
import { feelDepth, feelTowards, type DepthView } from './depth-feel';
import { DepthMap, type RealDepth, type Spared } from './depth-map';
import { DepthSource, type DepthImage } from './depth-source';
import { HitTests, type Probe } from './hit-tests';
import { RealLight } from './light';
import type { Touch } from './touch';

/** What a device senses of the room as it is this moment: depth, hit tests and light. Any of them may be missing. */
export class Senses {
  /** Null in a frame that has none. */
  depth: RealDepth | null = null;
  /** Null while nothing is shown that depth could hide. */
  spared: Spared | null = { roomPose: IDENTITY_POSE, floorY: 0, boxes: [] };
  readonly light: RealLight;
  readonly source: DepthSource | null;
  /** Counts, for a report on the device. */
  readonly seen = { frames: 0, framesWithDepth: 0, probes: 0, depthSize: '' };
  private readonly hitTests: HitTests | null;
  private readonly map: DepthMap;
  private readonly images = new Map<XRView, DepthImage>();
  private target: Vec3 | null = null;
  private probe: Probe | null = null;

  constructor(
    session: XRSession,
    space: XRReferenceSpace,
    private readonly engine: AbstractEngine,
    ended: AbortSignal,
  ) {
    this.source = DepthSource.of(session);
    this.hitTests = mayHave(session, 'hit-test') ? new HitTests(session, space) : null;
    this.light = new RealLight(session);
    this.map = new DepthMap(engine);
    const forgetContext = (): void => {
      this.depth = null;
      this.map.dispose();
      this.source?.forgetContext();
    };
    const lost = engine.onContextLostObservable.add(forgetContext);
    ended.addEventListener('abort', () => (lost.remove(), forgetContext()));
  }

  /** Whether there is anything to build a room from, apart from planes. */
  get canFeel(): boolean {
    return this.source?.usage === 'cpu-optimized' || !!this.hitTests?.works;
  }

  /** Asks what is really there in the direction of a point in `local-floor` space. `takeProbe` gives the answer. */
  probeTowards(target: Vec3): void {
    this.target = target;
  }

  takeProbe(): Probe | null {
    const { probe } = this;
    this.probe = null;
    return probe;
  }

  update(frame: XRFrame, views: readonly XRView[], layer: XRWebGLLayer | null, seconds: number): void {
    const { images, source, seen } = this;
    this.depth = null;
    if (images.size > 0) images.clear();
    this.light.update(frame, seconds);
    for (let eye = 0; source && layer && eye < views.length; eye++) {
      const view = views[eye];
      const image = source.read(frame, view, contextOf(this.engine));
      if (image) images.set(view, image);
      if (image) seen.depthSize = `${image.info.width} × ${image.info.height}`;
    }
    seen.frames++;
    if (images.size > 0) seen.framesWithDepth++;
    this.answerProbe(frame, views.at(0));
    if (layer && this.spared) this.depth = this.map.draw(layer, images, this.spared);
  }

  /** Patches of the real surfaces in view. Call it after `update`, in the same frame, for as long as they are wanted. */
  feel(frame: XRFrame, eye: Vec3): Touch[] {
    const view = this.readableView();
    const touches = view ? feelDepth(view, this.seen.frames) : [];
    // Hit tests are far coarser than depth, and would only round off its edges.
    return touches.length > 0 ? touches : (this.hitTests?.feel(frame, eye) ?? []);
  }

  stopFeeling(): void {
    this.hitTests?.closeFan();
  }

  private answerProbe(frame: XRFrame, first: XRView | undefined): void {
    const { target, hitTests } = this;
    this.target = null;
    const view = target && this.readableView();
    const point = view && feelTowards(view, target);
    const eye = target && !view && first && readTransform(first.transform);
    if (eye) hitTests?.startProbe(eye.position, target);
    const probe = point ? { from: view.pose.position, point } : hitTests?.takeProbe(frame);
    if (!probe) return;
    this.probe = probe;
    this.seen.probes++;
  }

  private readableView(): DepthView | null {
    for (const [view, image] of this.images) {
      const pose = image.on === 'cpu' && readTransform(view.transform);
      if (!pose) continue;
      const metresAt = (x: number, y: number): number => orNull(() => image.info.getDepthInMeters(x, y)) ?? 0;
      return { pose, projection: view.projectionMatrix, metresAt };
    }
    return null;
  }
}
