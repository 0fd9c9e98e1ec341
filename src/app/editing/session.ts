import { NEW_LEVEL, rewrite } from '../../editor/document/text';
import type { EditRoom } from '../../editor/prover';
import { EditSession } from '../../editor/session';
import { CAMPAIGN } from '../../level/campaign';
import type { App } from '../app';
import { findLevel, ownLevelId, type LevelChoice } from '../levels';
import { editedSession } from '../linking/edited';
import type { OpenRoom } from '../rooms/open-room';
import { Solver } from '../workers/solver';
import { DraftKeeper } from './drafts';

/** What to edit. With none of these, the last draft, or else a new level. */
export interface Source {
  level?: LevelChoice;
  text?: string;
  /** The name that a draft is stored under. */
  draft?: string;
}

/** A session in the app's room, with a worker to prove in and a draft that saves itself. */
export interface OpenSession {
  session: EditSession;
  draft: DraftKeeper;
  /** The name that it has among the player's own levels, if it is one. */
  ownName?: string;
  moveTo(room: OpenRoom): void;
  close(): void;
}

type Found = Pick<OpenSession, 'ownName'> & { text: string; draft?: string };

/** As it was written, which the parsed level that the game plays no longer is. */
async function campaignText(id: string): Promise<string> {
  const file = (await import(`../../../levels/${id}.json`, { with: { type: 'text' } })) as {
    default: string;
  };
  return file.default;
}

async function find(app: App, { level, text, draft }: Source): Promise<Found> {
  if (text !== undefined) return { text };
  const store = await app.store;
  if (!level) {
    const name = draft ?? (await store.drafts.list()).at(0)?.name;
    const kept = name === undefined ? null : await store.drafts.load(name);
    return kept === null ? { text: NEW_LEVEL } : { text: kept, draft: name };
  }
  if (CAMPAIGN.includes(level.id)) return { text: await campaignText(level.id) };
  const ownName = (await store.levels.list()).find(({ name }) => ownLevelId(name) === level.id)?.name;
  const own = ownName === undefined ? null : await store.levels.load(ownName);
  if (own !== null) return { text: own, ownName };
  const entry = await findLevel(level.id, level.seed, app);
  return { text: rewrite(NEW_LEVEL, (blank) => void Object.assign(blank, entry.level)) };
}

export async function openSession(app: App, source: Source): Promise<OpenSession> {
  const { text, draft: draftName, ownName } = await find(app, source);
  let solver: Solver | undefined;
  const editRoom = ({ survey }: OpenRoom): EditRoom => ({
    survey,
    head: app.player.head ?? undefined,
    fit: (level, options) => (solver ??= new Solver()).runIn(survey, (tasks) => tasks.fit(level, options)),
  });
  const session = new EditSession({ text, room: editRoom(app.room!), seed: source.level?.seed });
  const draft = new DraftKeeper(app, session, draftName);
  editedSession.value = session;
  const close = (): void => {
    if (editedSession.peek() === session) editedSession.value = null;
    draft.stop();
    session.dispose();
    solver?.dispose();
  };
  return { session, draft, ownName, close, moveTo: (room) => session.setRoom(editRoom(room)) };
}
