import { NEW_LEVEL } from '../../editor/document/text';
import { setPinned } from '../../editor/pinning';
import type { EditSession } from '../../editor/session';
import { keepLevel } from '../../editor/share/keep';
import type { Menu, MenuItem } from '../../view/gui/menu';
import { Lobby } from '../activities/lobby';
import type { App } from '../app';
import type { OpenSession } from './session';

async function save(app: App, open: OpenSession): Promise<void> {
  const { level, text } = open.session;
  const store = await app.store;
  if (open.ownName) await store.levels.save(open.ownName, text.value);
  else open.ownName = await keepLevel(store, level.value.name, text.value);
  app.notices.tell(`Saved among your levels as "${open.ownName}".`);
}

function pinItem(app: App, session: EditSession): MenuItem | false {
  const isPinned = !!session.level.value.pinned;
  if (!isPinned && session.proof.value.status !== 'proved') return false;
  const choose = (): void => void setPinned(session, app.room!.name, !isPinned);
  return { label: isPinned ? 'Unpin' : 'Pin to this room', choose };
}

/** `reopen` edits another text in this one's place. */
export function editingMenu(app: App, open: OpenSession, reopen: (text: string) => void): Menu {
  const { session } = open;
  const { name, routes, pinned } = session.level.value;
  const back = (): void => app.closeMenu();
  const andGoBack = (label: string, act: () => void): MenuItem => ({ label, choose: () => (back(), act()) });
  const hasRoutes = routes.length > 0;
  const items = [
    { label: 'Resume', choose: back },
    hasRoutes &&
      andGoBack('Save', () => void save(app, open).catch((error: unknown) => app.notices.report(error))),
    pinItem(app, session),
    hasRoutes && !pinned && andGoBack('Try another layout', () => session.shuffle()),
    { label: 'New level', choose: () => reopen(NEW_LEVEL) },
    { label: 'Leave', choose: () => app.go.attempts.switchTo(() => new Lobby(app)) },
  ];
  const where = pinned
    ? `Pinned to ${pinned.room}: it comes back just here.`
    : 'It finds its own places in every room.';
  return {
    id: 'editing',
    title: name,
    lines: [where, 'Every change is kept as a draft.'],
    items: items.filter((item) => !!item),
    back,
  };
}
