import { signal } from '@preact/signals';
import type { MessageOf } from '../../messages';
import { bearingOf } from '../wand';

const PATIENCE_MS = 2000;
const NO_SENSOR = 'This browser gives no motion data. Allow "motion sensors" in its settings for this site.';

/** Which way the phone points. */
export class Compass {
  readonly problem = signal<string | null>(null);
  bearing: MessageOf<'input'>['wand'];
  private recentres = 0;

  constructor() {
    addEventListener('deviceorientation', ({ alpha, beta }) => {
      if (alpha === null || beta === null) return;
      this.bearing = { ...bearingOf(alpha, beta), recentres: this.recentres };
      this.problem.value = null;
    });
  }

  /** Call it straight from a tap, as iOS asks the owner first. */
  async start(): Promise<void> {
    this.recentre();
    const sensor = globalThis.DeviceOrientationEvent as { requestPermission?(): Promise<string> } | undefined;
    await sensor?.requestPermission?.().catch(() => undefined);
    setTimeout(() => (this.problem.value = this.bearing ? null : NO_SENSOR), PATIENCE_MS);
  }

  recentre(): void {
    this.recentres++;
    this.bearing &&= { ...this.bearing, recentres: this.recentres };
  }
}
