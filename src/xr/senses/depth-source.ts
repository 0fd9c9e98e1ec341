import { orNull } from '../or-null';
import { mayHave } from '../session/request';

/**
 * How a texel holds a depth.
 * - `float`: in its red channel.
 * - `integer`: the same, in an integer texture.
 * - `bytes`: in two bytes, luminance low and alpha high.
 * - `inverse`: as a depth buffer with no far plane does. Quest gives this, and calls it `unsigned-short`.
 */
export type Encoding = 'float' | 'integer' | 'bytes' | 'inverse';

/** One view's depth, wherever and however the device keeps it. It must not be kept beyond its frame. */
export type DepthImage = { encoding: Encoding; metresPerUnit: number } & (
  { on: 'cpu'; info: XRCPUDepthInformation } | { on: 'gpu'; info: XRWebGLDepthInformation }
);

type QuestDepth = XRWebGLDepthInformation & { depthNear?: number; isValid?: boolean };

const GPU_ENCODINGS: Record<XRDepthDataFormat, Encoding | undefined> = {
  'luminance-alpha': 'bytes',
  float32: 'float',
  'unsigned-short': 'integer',
};

/** Gets depth from a session, in whichever usage and format it was granted. */
export class DepthSource {
  private binding: XRWebGLBinding | null = null;

  /** Null where there is no depth. */
  static of(session: XRSession): DepthSource | null {
    // These two throw where depth was not granted.
    const [usage, format] = [orNull(() => session.depthUsage), orNull(() => session.depthDataFormat)];
    return usage && format && mayHave(session, 'depth-sensing')
      ? new DepthSource(session, usage, format)
      : null;
  }

  private constructor(
    private readonly session: XRSession,
    readonly usage: XRDepthUsage,
    readonly format: XRDepthDataFormat,
  ) {}

  /** Any frame may have none. */
  read(frame: XRFrame, view: XRView, gl: WebGL2RenderingContext): DepthImage | null {
    const image = orNull(() =>
      this.usage === 'cpu-optimized' ? this.onCpu(frame, view) : this.onGpu(view, gl),
    );
    return image && image.info.width > 0 && image.info.height > 0 && image.metresPerUnit > 0 ? image : null;
  }

  /** A binding dies with its context. */
  forgetContext(): void {
    this.binding = null;
  }

  private onCpu(frame: XRFrame, view: XRView): DepthImage | null {
    const info = frame.getDepthInformation(view);
    if (!info) return null;
    const isFloat = this.format === 'float32';
    if (info.data.byteLength < info.width * info.height * (isFloat ? 4 : 2)) return null;
    return { on: 'cpu', info, encoding: isFloat ? 'float' : 'integer', metresPerUnit: info.rawValueToMeters };
  }

  private onGpu(view: XRView, gl: WebGL2RenderingContext): DepthImage | null {
    this.binding ??= new XRWebGLBinding(this.session, gl);
    const info: QuestDepth | undefined = this.binding.getDepthInformation(view);
    if (!info?.texture || info.isValid === false) return null;
    const encoding = info.depthNear ? 'inverse' : GPU_ENCODINGS[this.format];
    const metresPerUnit = (info.rawValueToMeters ?? 1) * (info.depthNear || 1);
    return encoding ? { on: 'gpu', info, encoding, metresPerUnit } : null;
  }
}
