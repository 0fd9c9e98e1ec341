import { clamp, type Vec3 } from '../../math/vector';
import { orNull, orNullLater } from '../or-null';
import { mayHave } from '../session/request';

/** The first spherical harmonic, and the mean share of a lamp's light that falls on a ball. */
const SHARES = { ambient: 0.2821, lamp: 0.25 };
/** Pieces have their own colours in light of this strength or more. */
const FULL_LIGHT = 0.6;
/** However dark or orange the room, a player must still tell the pieces and their colours apart. */
const LEAST_BRIGHTNESS = 0.6;
const MOST_TINT = 0.35;
const LAG_S = 0.5;

/** What to multiply a colour by, so that it looks lit by that light. Null for an estimate that says nothing. */
export function tintOf({
  sphericalHarmonicsCoefficients: ambient,
  primaryLightIntensity: lamp,
}: XRLightEstimate): Vec3 | null {
  const light = [lamp.x, lamp.y, lamp.z].map((part, at) =>
    Math.max(0, SHARES.ambient * ambient[at] + SHARES.lamp * part),
  );
  const strongest = Math.max(...light);
  if (!(strongest > 0 && strongest < Infinity)) return null;
  const brightness = clamp(Math.cbrt(strongest / FULL_LIGHT), LEAST_BRIGHTNESS, 1);
  return light.map((part) => brightness * (1 - MOST_TINT * (1 - part / strongest))) as Vec3;
}

/** Follows the strength and the colour of the real room's light. */
export class RealLight {
  readonly tint: Vec3 = [1, 1, 1];
  isEstimated = false;
  private probe: XRLightProbe | null = null;

  constructor(session: XRSession) {
    if (!mayHave(session, 'light-estimation')) return;
    void orNullLater(() => session.requestLightProbe()).then((probe) => (this.probe = probe));
  }

  update(frame: XRFrame, seconds: number): void {
    const { probe, tint } = this;
    const estimate = probe && orNull(() => frame.getLightEstimate(probe));
    const wanted = estimate && tintOf(estimate);
    if (!wanted) return;
    const share = this.isEstimated ? Math.min(1, seconds / LAG_S) : 1;
    for (let part = 0; part < 3; part++) tint[part] += (wanted[part] - tint[part]) * share;
    this.isEstimated = true;
  }
}
