import { checkLevelSize, readLevel } from '../../level/format/read';
import type { Picture } from '../../level/format/schema';
import { decodeText } from '../../room/text';
import { download } from '../../shell/download';
import type { Notices } from '../../shell/notices';
import type { Store } from '../../storage/store';
import type { EditorHost } from '../host/host';
import { playableText } from '../host/save';
import { shareLink } from '../share/link';
import { imageFromFile } from '../share/picture-file';
import { library, type Shelf } from './library';

export interface LevelFilesNeeds {
  store: Promise<Store>;
  notices: Notices;
}

/** A level with mistakes is taken, to be mended here. What is no level at all is refused, with the reader's reason. */
async function readLevelFile(file: File): Promise<string> {
  checkLevelSize(file.size, file.name);
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (!/"(routes|places|groups)"/.test(text)) readLevel(text, file.name);
  return text;
}

/** The ways that a level, or a picture for it, comes into the desktop editor and leaves it. */
export class LevelFiles {
  constructor(
    private readonly needs: LevelFilesNeeds,
    private readonly host: EditorHost,
  ) {}

  async library(): Promise<Shelf[]> {
    return library(await this.needs.store, (source) => this.host.edit(source));
  }

  importLevel(file: File): void {
    this.host.reportFailure(readLevelFile(file).then((text) => this.host.edit({ text })));
  }

  exportLevel(): void {
    const { level, text } = this.host.session;
    const stem = level.value.name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '');
    download(`${stem || 'level'}.json`, text.value);
  }

  readPicture(file: File, use: (picture: Picture) => void): void {
    const { host } = this;
    host.reportFailure(imageFromFile(file, host.session.level.value).then((image) => use({ image })));
  }

  copyLink(): void {
    this.host.reportFailure(this.copyOrOfferLink());
  }

  private async copyOrOfferLink(): Promise<void> {
    const { notices } = this.needs;
    const link = await shareLink(playableText(this.host.session), location.href);
    try {
      await navigator.clipboard.writeText(link);
      notices.tell('The link is copied. It carries the whole level.');
    } catch {
      notices.warn('This browser would not let the link be copied.', {
        label: 'Save it as a file',
        choose: () => download('link.txt', link),
      });
    }
  }
}
