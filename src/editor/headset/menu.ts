import type { Go } from '../../shell/go';
import type { Menus } from '../../shell/menus';
import type { Menu, MenuItem } from '../../view/gui/menu';
import { NEW_LEVEL } from '../document/text';
import type { EditorHost } from '../host/host';
import { setPinned } from '../pinning';
import { difficultyInWords } from '../referee';

const NOT_KEPT = 'This browser is not keeping your changes. Leave the headset, and export the level.';

function pinItem({ session, room }: EditorHost): MenuItem | false {
  const isPinned = !!session.level.value.pinned;
  if (!isPinned && session.proof.value.status !== 'proved') return false;
  const choose = (): void => void setPinned(session, room.value.name, !isPinned);
  return { label: isPinned ? 'Unpin' : 'Pin to this room', choose };
}

function notesMenu(notes: string[], menus: Menus): Menu {
  const back = (): void => menus.close();
  return {
    id: 'notes',
    title: 'How it came out here',
    lines: notes,
    items: [{ label: 'Back', choose: back }],
    back,
  };
}

function templatesMenu(host: EditorHost, menus: Menus): Menu {
  const back = (): void => menus.close();
  const items = host.templates.map(({ name, text }) => ({ label: name, choose: () => host.edit({ text }) }));
  return {
    id: 'templates',
    title: 'Start from a template',
    items: [...items, { label: 'Back', choose: back }],
    back,
  };
}

export function editingMenu(host: EditorHost, menus: Menus, go: Go): Menu {
  const { session, draft } = host;
  const { name, routes, pinned } = session.level.value;
  const back = (): void => menus.close();
  const andGoBack = (label: string, act: () => void): MenuItem => ({ label, choose: () => (back(), act()) });
  const hasRoutes = routes.length > 0;
  const { result } = session.proof.value;
  const judgement = session.judgement.value;
  const notes = [
    ...(result?.ok ? result.notes : []),
    ...(judgement ? [difficultyInWords(judgement), ...judgement.remarks] : []),
  ];
  const items = [
    { label: 'Resume', choose: back },
    hasRoutes && andGoBack('Save', () => host.save()),
    notes.length > 0 && { label: 'Notes', choose: () => menus.open(() => notesMenu(notes, menus)) },
    !!judgement?.shortcut && andGoBack('Play the short cut', () => host.playTest({ watch: 'shortcut' })),
    pinItem(host),
    hasRoutes && !pinned && andGoBack('Try another layout', () => session.shuffle()),
    { label: 'New level', choose: () => host.edit({ text: NEW_LEVEL }) },
    { label: 'Templates', choose: () => menus.open(() => templatesMenu(host, menus)) },
    { label: 'Leave', choose: () => go.lobby() },
  ];
  const where = pinned
    ? `Pinned to ${pinned.room}: it comes back just here.`
    : 'It finds its own places in every room.';
  return {
    id: 'editing',
    title: name,
    lines: [where, draft.state.value === 'failed' ? NOT_KEPT : 'Every change is kept as a draft.'],
    items: items.filter((item) => !!item),
    back,
  };
}
