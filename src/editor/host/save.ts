import { InputError } from '../../room/input-error';
import type { Notices } from '../../shell/notices';
import type { Store } from '../../storage/store';
import type { EditSession } from '../session';
import { keepLevel } from '../share/keep';

/** Others, and the level menu, get only what can be played. */
export function playableText(session: EditSession): string {
  const [problem] = session.problems.value;
  if (problem) throw new InputError(`Mend line ${problem.line} of the JSON first: ${problem.message}`);
  if (session.level.value.routes.length === 0) throw new InputError('Give the level a goal first.');
  return session.text.value;
}

/**
 * Saves a level among the player's own, says how that went, and gives the name that it has there.
 * Saving again replaces the earlier save, `ownName`, and never another level of the same name.
 */
export async function saveLevel(
  store: Store,
  notices: Notices,
  session: EditSession,
  ownName?: string,
): Promise<string> {
  const [text, title] = [playableText(session), session.level.value.name.trim()];
  const isSameLevel = ownName !== undefined && [ownName, ownName.replace(/ \(\d+\)$/, '')].includes(title);
  const name = isSameLevel ? ownName : await keepLevel(store, title, text);
  if (isSameLevel) await store.levels.save(name, text);
  if (store.isSafe) notices.tell(`"${name}" is saved with your levels.`);
  else notices.warn('This browser is not keeping anything just now. Export the level to keep it.');
  return name;
}
