import type { Host, Openable } from '../../editor/desktop/desk';
import { readDraft } from '../../editor/document/text';
import { keepLevel } from '../../editor/share/keep';
import { shareLink } from '../../editor/share/link';
import { checkLevelSize, readLevel } from '../../level/format/read';
import { InputError } from '../../room/input-error';
import { decodeText } from '../../room/text';
import type { App } from '../app';
import { download } from '../download';
import { campaign, ownLevelId, USUAL_SEED } from '../levels';
import type { OpenSession, Source } from './session';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A level with mistakes is taken, to be mended here. What is no level at all is refused, with the reader's reason. */
export async function readLevelFile(file: File): Promise<string> {
  checkLevelSize(file.size, file.name);
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (!/"(routes|places|groups)"/.test(text)) readLevel(text, file.name);
  return text;
}

export function exportLevel({ session }: OpenSession): void {
  const stem = session.level.value.name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  download(`${stem || 'level'}.json`, session.text.value);
}

/** Others, and the level menu, get only what can be played. */
function playableText({ session }: OpenSession): string {
  const [problem] = session.problems.value;
  if (problem) throw new InputError(`Mend line ${problem.line} of the JSON first: ${problem.message}`);
  if (session.level.value.routes.length === 0) throw new InputError('Give the level a goal first.');
  return session.text.value;
}

/** Saving again replaces the earlier save, and never another level of the same name. */
export async function saveLevel(app: App, open: OpenSession): Promise<void> {
  const [text, store, { name }] = [playableText(open), await app.store, open.session.level.value];
  const isSameLevel = open.ownName?.replace(/ \(\d+\)$/, '') === name.trim();
  if (isSameLevel) await store.levels.save(open.ownName!, text);
  else open.ownName = await keepLevel(store, name, text);
  if (store.isSafe) app.notices.tell(`"${open.ownName}" is saved with your levels.`);
  else app.notices.warn('This browser is not keeping anything just now. Export the level to keep it.');
}

export async function copyLink(app: App, open: OpenSession): Promise<void> {
  const link = await shareLink(playableText(open), location.href);
  try {
    await navigator.clipboard.writeText(link);
    app.notices.tell('The link is copied. It carries the whole level.');
  } catch {
    app.notices.warn('This browser would not let the link be copied.', {
      label: 'Save it as a file',
      choose: () => download('link.txt', link),
    });
  }
}

export async function library(app: App, edit: (source: Source) => void): ReturnType<Host['library']> {
  const store = await app.store;
  const [drafts, own] = await Promise.all([store.drafts.list(), store.levels.list()]);
  const level = (id: string) => (): void => edit({ level: { id, seed: USUAL_SEED } });
  return [
    {
      heading: 'Drafts',
      levels: drafts.map(({ name, text, savedAt }): Openable => ({
        title: readDraft(text).level?.name ?? name,
        note: WHEN.format(savedAt),
        open: () => edit({ draft: name }),
        remove: () => store.drafts.delete(name),
      })),
    },
    {
      heading: 'My levels',
      levels: own.map(({ name, savedAt }) => ({
        title: name,
        note: WHEN.format(savedAt),
        open: level(ownLevelId(name)),
        remove: () => store.levels.delete(name),
      })),
    },
    {
      heading: 'Campaign',
      levels: campaign.map(({ id, level: { name, difficulty = 2 } }) => ({
        title: name,
        note: `difficulty ${difficulty}`,
        open: level(id),
      })),
    },
  ];
}
