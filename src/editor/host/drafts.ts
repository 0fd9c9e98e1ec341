import { signal } from '@preact/signals';
import type { Notices } from '../../shell/notices';
import { copyName } from '../../storage/level-texts';
import type { Store } from '../../storage/store';
import type { LevelDocument } from '../document/document';

/** Writes every edit to the device as it is made, broken JSON too. A level that is only looked at leaves no draft. */
export class DraftKeeper {
  readonly state = signal<'untouched' | 'saving' | 'saved' | 'failed'>('untouched');
  readonly stop: () => void;
  private unsaved: string | null = null;

  /** `name` is that of the draft being carried on. It does not follow the level's, which changes as it is typed. */
  constructor(
    private readonly store: Promise<Store>,
    private readonly notices: Notices,
    private readonly document: LevelDocument,
    public name?: string,
  ) {
    this.stop = document.subscribe(() => this.keep());
  }

  keep(): void {
    const [text, { name }] = [this.document.text.peek(), this.document.level.peek()];
    this.name ??= copyName(name.slice(0, 30), { text, savedAt: Date.now() });
    this.unsaved = text;
    if (this.state.peek() !== 'saving') void this.saveAll(this.name);
  }

  private async saveAll(name: string): Promise<void> {
    this.state.value = 'saving';
    try {
      const store = await this.store;
      for (let text = this.unsaved; text !== null; text = this.unsaved) {
        this.unsaved = null;
        await store.drafts.save(name, text);
      }
      this.state.value = store.isSafe ? 'saved' : 'failed';
    } catch (error) {
      this.state.value = 'failed';
      this.notices.report(error);
    }
  }
}
