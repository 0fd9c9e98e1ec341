import { signal } from '@preact/signals';
import { DEFAULT_SETTINGS, type Settings } from '../storage/settings';
import type { Store } from '../storage/store';

/** The settings in force. A change shows at once and is saved behind the scenes. */
export class Preferences {
  private readonly settings = signal(DEFAULT_SETTINGS);
  private readonly calm = matchMedia('(prefers-reduced-motion: reduce)');
  /** Asking the browser on every frame is slow. */
  private readonly isCalm = signal(this.calm.matches);

  constructor(private readonly store: Promise<Store>) {
    this.calm.addEventListener('change', () => (this.isCalm.value = this.calm.matches));
  }

  get now(): Settings {
    return this.settings.value;
  }

  get reducedMotion(): boolean {
    return this.now.reducedMotion ?? this.isCalm.value;
  }

  async load(): Promise<void> {
    this.settings.value = await (await this.store).settings.load();
  }

  change(changes: Partial<Settings>): void {
    this.settings.value = { ...this.now, ...changes };
    void this.store.then(({ settings }) => settings.save(changes));
  }
}
